import type { Work } from "../../values/shared/calendar/distribute.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { readDate } from "../../../locale/formatting/parse-date.js";
import type { Runtime } from "../../../run/runtime.js";
import { wholeNumber } from "../../../tables/kernels/numbers.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { isSymbol, resolveColumn } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { B4PDate } from "../../../values/date.js";
import { toText } from "../../../values/text.js";
import { numberIn, stringIn, type Value } from "../../../values/value.js";

/** Each is a header, or one value for all rows. */
interface WorkArguments {
  readonly total: Value;
  readonly batchSize: Value;
  readonly start: Value;
  readonly end: Value;
}

function textReader(
  source: Table,
  name: string,
  value: Value,
  type: string,
  isConstant: boolean,
): (row: number) => string {
  if (isConstant) return () => toText(value);
  if (stringIn(value) === undefined) throw badArgument(name, `a header name or ${type}`, value);
  const cells = columnAt(source, resolveColumn(source, value));
  return (row) => cells.text(row);
}

const amountIn = (text: string): number => (text === "" ? 0 : wholeNumber(text));

/** Reads each row's work. A row whose cells make no sense has none. */
export function workReader(
  rt: Runtime,
  source: Table,
  { total, batchSize, start, end }: WorkArguments,
  inAdvance: boolean,
): (row: number) => Work | undefined {
  const isNumber = (value: Value): boolean => numberIn(value) !== undefined;
  const totalAt = textReader(source, "total", total, "a numeral", isNumber(total) || isSymbol(total, "#days"));
  const batchAt = textReader(source, "batch size", batchSize, "a numeral", isNumber(batchSize));
  const startAt = textReader(source, "start", start, "a date", start instanceof B4PDate);
  const endAt = textReader(source, "end", end, "a date or a capacity", isNumber(end) || end instanceof B4PDate);
  if (start instanceof B4PDate && end instanceof B4PDate && (end.day ?? NaN) < (start.day ?? NaN)) {
    throw badCall("The end date is earlier than the start date.");
  }
  const dayIn = (text: string): number | undefined => {
    const detected = readDate(rt, text);
    return typeof detected === "string" ? undefined : detected.date.day;
  };
  return (row) => {
    const amount = totalAt(row) === "#days" ? "#days" : amountIn(totalAt(row));
    const size = amountIn(batchAt(row));
    const firstDay = dayIn(startAt(row));
    const capacity = wholeNumber(endAt(row));
    const lastDay = Number.isNaN(capacity) ? dayIn(endAt(row)) : undefined;
    const hasEnd = lastDay !== undefined || (capacity > 0 && amount !== "#days");
    if (Number.isNaN(amount) || Number.isNaN(size) || firstDay === undefined || !hasEnd) return undefined;
    const until = lastDay === undefined ? { capacity } : { day: lastDay };
    return { total: amount, batchSize: size, start: firstDay, end: until, inAdvance };
  };
}
