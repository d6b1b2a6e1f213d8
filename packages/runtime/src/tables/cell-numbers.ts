import { exactNumber } from "../locale/formatting/parse-number.js";
import { BLANK, FIRST_TEXT, type Column } from "./column.js";

/** The number that is all of a text, scientific notation included; otherwise NaN. */
export const wholeNumber = (text: string): number => exactNumber(text) ?? NaN;

/** These rows' cells as numbers. `fromText` reads those that are not stored as one, blanks included. */
export function cellNumbers(
  column: Column,
  rows: Int32Array,
  fromText: (text: string) => number,
  values: Float64Array = new Float64Array(rows.length),
): Float64Array {
  const { codes, numbers } = column;
  const blank = fromText("");
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const code = row < codes.length ? codes[row] : BLANK;
    values[index] = code === BLANK ? blank : code < FIRST_TEXT ? numbers[row] : fromText(column.text(row));
  }
  return values;
}
