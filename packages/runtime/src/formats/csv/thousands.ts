import { markAsDecimal, splitNumber } from "../../errors/catalogue/warnings.js";
import { localeOf } from "../../locale/locales.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import type { ReadColumn } from "./column-reader.js";

/** An unquoted 1,355.90 becomes two cells. That shows where a row is wider than the header, and most others are not. */
function warnOfSplitNumber(rt: Runtime, table: Table, path: string): void {
  const { widths, length } = table;
  const width = table.width(0);
  let suspect: { row: number; written: string } | undefined;
  let regular = 0;
  for (let row = 1; row < length && width > 1; row++) {
    if (widths[row] === width) regular++;
    if (widths[row] <= width || suspect || table.text(row, widths[row] - 1) === "") continue;
    const [, written] = /(?:^|,)(-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?)(?:,|$)/.exec(table.rowTexts(row).join(",")) ?? [];
    if (written) suspect = { row, written };
  }
  if (suspect && regular * 3 >= length - 1) rt.warn(splitNumber(path, suspect.row, suspect.written));
}

/** Warns of the first 2,590 or 2.590 that the other numbers and the locale do not show to be a decimal. */
export function warnOfThousands(
  rt: Runtime,
  table: Table,
  path: string,
  readers: readonly ReadColumn[],
  separator: string | undefined,
): void {
  if (separator === ",") warnOfSplitNumber(rt, table, path);
  const fileHas = (mark: "points" | "commas"): boolean => readers.some((reader) => reader[mark].isDecimal);
  // Semicolons separate the fields where the comma is the decimal mark.
  const isCommaExpected = (): boolean =>
    separator === ";" && (fileHas("commas") || (!fileHas("points") && localeOf(rt).decimalSeparator === ","));
  // With a decimal point, 950 would have been written 950.000 like its neighbours.
  const hasWholeNumbers = (column: number): boolean => {
    for (let row = 1; row < table.length; row++) if (/^-?[1-9]\d{0,2}$/.test(table.text(row, column))) return true;
    return false;
  };
  const report = (row: number, column: number, mark: string): void => {
    const text = table.text(row, column);
    const cell = row === 0 ? "row 0" : `row ${row} of '${table.text(0, column)}'`;
    rt.warn(markAsDecimal(path, cell, text.replace(".", mark), Number(text)));
  };
  for (const [column, { points, commas }] of readers.entries()) {
    if (commas.doubtfulRow >= 0 && (points.isDecimal || !(commas.isDecimal || isCommaExpected()))) {
      return report(commas.doubtfulRow, column, ",");
    }
    if (points.doubtfulRow < 0 || points.isDecimal) continue;
    if (commas.isDecimal || isCommaExpected() || (separator === ";" && !fileHas("points") && hasWholeNumbers(column))) {
      return report(points.doubtfulRow, column, ".");
    }
  }
}
