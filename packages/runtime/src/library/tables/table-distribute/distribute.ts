import { didYouMean } from "../../../errors/nearest.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { columnAt, insertColumns } from "../../../tables/edit/columns.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { holidayDates, intervalParameter, Timeline, usanceParameter } from "../../values/shared/calendar/distribute.js";
import { calendarDate } from "../../values/shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, table, validValue } from "../../declare/parameters.js";
import { missingHeader } from "../../../errors/catalogue/language.js";
import { formatValue } from "../../../locale/formatting/format-value.js";
import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import { insertionColumn, optionalColumn, skipMissingHeader } from "../../../tables/access/column-arguments.js";
import { filledColumn } from "../../../tables/kernels/scatter.js";
import { commaList } from "../shared/options.js";
import { forEachRow, withContext } from "../../../tables/access/selection.js";
import { isSymbol, sequence } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { B4PDate } from "../../../values/date.js";
import { toText } from "../../../values/text.js";
import { stringIn, toSet, type Value } from "../../../values/value.js";
import { workReader } from "./work.js";

interface Layout {
  readonly periods: readonly number[];
  readonly earlier: number | undefined;
  readonly later: number | undefined;
}

/** Headers such as "Jan" may repeat, so each is looked for to the right of the one before. */
function existingPeriods(target: Table, headers: readonly string[]): number[] {
  const present = target.headers();
  let column = -1;
  return headers.map((header) => {
    column = present.indexOf(header, column + 1);
    if (column < 0) throw missingHeader(target.name, header, didYouMean(header, present));
    return column;
  });
}

/** Inserts the periods' columns unless they exist, and missing columns for the two sums on either side of them. */
function layOut(target: Table, headers: readonly string[], destination: Value, sums: readonly Value[]): Layout {
  let periods: readonly number[] = isSymbol(destination, "#existing") ? existingPeriods(target, headers) : [];
  let sumColumns = sums.map((specifier) => optionalColumn(target, specifier, skipMissingHeader));
  const insert = (at: number, names: readonly string[]): void => {
    const moved = (column: number): number => (column >= at ? column + names.length : column);
    insertColumns(
      target,
      at,
      names.map((name) => filledColumn(name, "", 1)),
    );
    periods = periods.map(moved);
    sumColumns = sumColumns.map((column) => (column === undefined ? undefined : moved(column)));
  };
  if (periods.length === 0) {
    const at = insertionColumn(target, destination);
    insert(at, headers);
    periods = sequence(at, at + headers.length - 1);
  }
  sums.forEach((specifier, side) => {
    if (sumColumns[side] !== -1) return;
    const at = side === 0 ? periods[0] : periods[periods.length - 1] + 1;
    insert(at, [toText(toSet(specifier)[0])]);
    sumColumns[side] = at;
  });
  return { periods, earlier: sumColumns[0], later: sumColumns[1] };
}

function distributor(name: string): Builtin {
  const inAdvance = name.includes(" advance");
  const accumulates = name.includes(" accumulate");
  return builtin(
    {
      name,
      summary: `Spreads each row's total over columns of periods${inAdvance ? ", counting batches when they begin" : ""}${accumulates ? ", adding to what is there" : ""}.`,
      parameters: [
        table("table"),
        validValue("total"),
        validValue("batch size"),
        validValue("start"),
        validValue("end or capacity"),
        intervalParameter,
        usanceParameter,
        calendarDate("output start"),
        calendarDate("output end"),
        optional(validValue("header format"), []),
        optional(columns("destination"), -1),
        optional(columns("earlier sum"), []),
        optional(columns("later sum"), []),
        optional(holidayDates("bank holidays"), []),
        optional(holidayDates("school holidays"), []),
      ],
      returns: "boolean",
      tableSteps: [{ does: "writes" }],
    },
    (rt, target, total, batchSize, start, end, interval, usance, from, to, ...rest) => {
      const [format, destination, earlierSum, laterSum, holidays, vacations] = rest;
      const timeline = new Timeline(interval, usance, from, to, holidays, vacations);
      const workAt = workReader(rt, target, { total, batchSize, start, end }, inAdvance);
      const [template = "", locale, placeholder] = commaList(format);
      const headers = timeline.starts.map((day) =>
        formatValue(
          rt,
          new B4PDate(day, undefined),
          stringIn(template) === "" ? undefined : template,
          locale,
          placeholder,
        ),
      );
      target.extendRow(0, 0);
      const { periods, earlier, later } = layOut(target, headers, destination, [earlierSum, laterSum]);

      for (const column of accumulates ? [earlier, ...periods, later] : []) {
        if (column !== undefined)
          warnOfTextAsNumber(rt, target.name, columnAt(target, column), dataRows(target), leadingNumber);
      }
      let isComplete = true;
      const write = (row: number, column: number | undefined, value: number): void => {
        if (column === undefined) isComplete &&= Math.abs(value) <= rt.settings.epsilon;
        else target.set(row, column, accumulates ? leadingNumber(target.text(row, column)) + value : value);
      };
      withContext(rt, target, 1, undefined, (context) =>
        forEachRow(rt, context, 1, (row) => {
          const work = workAt(row);
          const distribution = work && timeline.distribute(work);
          if (!distribution) return void (isComplete = false);
          write(row, earlier, distribution.earlier);
          distribution.values.forEach((value, period) => write(row, periods[period], value));
          write(row, later, distribution.later);
        }),
      );
      return isComplete;
    },
  );
}

export const tableDistribute = distributor("table distribute");
export const tableDistributeAccumulate = distributor("table distribute accumulate");
export const tableDistributeAdvance = distributor("table distribute advance");
export const tableDistributeAdvanceAccumulate = distributor("table distribute advance accumulate");
