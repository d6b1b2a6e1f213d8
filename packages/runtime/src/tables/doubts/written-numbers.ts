import { textAsNumber } from "../../errors/catalogue/warnings.js";
import { otherDecimalSymbol } from "../../locale/formatting/decimal-symbol.js";
import { findNumber, leadingNumber } from "../../locale/formatting/parse-number.js";
import type { Runtime } from "../../run/runtime.js";
import { stringIn, type Value } from "../../values/value.js";
import { rowsWithText } from "../kernels/distinct.js";
import { isWorthALook } from "./patience.js";

/** 1,250.50, 1.5E+03, $ 200, (75.00) or 12-, but no code such as 12E5 or A7, and no list. */
const WRITTEN_NUMBER =
  /^\s*[-−+(]?(\p{Sc}|[A-Z]{3} )? ?[-−]?(\d{1,3}([,.'’\s]\d{3})+|\d+)([.,]\d+([eE]\d+)?)?([eE][-+]\d+)?( ?\p{Sc}| [A-Z]{3})?[-)]?\s*$/u;
/** A column that needs converting has much text, and its first cells show how that is written. */
const SAMPLED_TEXTS = 1000;

/** The number that is all of a text, as a person would read it. */
export const writtenNumber = (text: string): number | undefined =>
  WRITTEN_NUMBER.test(text) ? findNumber(text, otherDecimalSymbol(text, ".") ?? ".", false)?.value : undefined;

/** Stands before a statement that gives each cell of a column to `num`, which stops at a separator or a currency sign. */
export function checkConverted(rt: Runtime, tableName: Value, header: string): null {
  const table = rt.tables.get(stringIn(tableName) ?? "");
  const column = table && !table.gap ? table.columns[table.findColumn(header)] : undefined;
  if (!table || !column || column.kind === "numbers" || !isWorthALook(column, table.length)) return null;
  for (const row of rowsWithText(column, table.length).subarray(0, SAMPLED_TEXTS)) {
    const text = column.text(row);
    const read = leadingNumber(text);
    if ((writtenNumber(text) ?? read) === read) continue;
    rt.warn(textAsNumber(table.name, header, row, text, read));
    break;
  }
  return null;
}
