import { exactNumber } from "../../locale/formatting/parse-number.js";
import { Column } from "../storage/column.js";
import { cellsAt } from "./gather.js";

/** How a calculation reads a cell that is not stored as a number. NaN leaves it out. */
export type TextReader = (text: string) => number;

/** The number that is all of a text, scientific notation included; otherwise NaN. */
export const wholeNumber: TextReader = (text) => exactNumber(text) ?? NaN;

/** The lowest and the highest of the first numbers. NaN does not count. */
export function rangeOf(numbers: Float64Array, count = numbers.length): [number, number] {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let index = 0; index < count; index++) {
    if (numbers[index] < lowest) lowest = numbers[index];
    if (numbers[index] > highest) highest = numbers[index];
  }
  return [lowest, highest];
}

export function hasGaps(numbers: Float64Array): boolean {
  for (let index = 0; index < numbers.length; index++) if (numbers[index] !== numbers[index]) return true;
  return false;
}

/**
 * These rows' cells as numbers, only to be read, and only until the column changes. `fromText` reads those that are not
 * stored as one, blanks included. `skipsBlanks` says that NaN will do for a blank.
 */
export function cellNumbers(column: Column, rows: Int32Array, fromText: TextReader, skipsBlanks = false): Float64Array {
  const { numbers, numberEnd, codes, dictionary } = cellsAt(column, rows);
  const blank = fromText("");
  const isWhole = numberEnd === rows.length && numbers.length === numberEnd;
  if (isWhole && ((codes.length === 0 && (skipsBlanks || Number.isNaN(blank))) || !hasGaps(numbers))) return numbers;
  const values = new Float64Array(rows.length);
  for (let index = 0; index < values.length; index++) {
    const number = index < numberEnd ? numbers[index] : NaN;
    const code = index < codes.length ? codes[index] : 0;
    values[index] = number === number ? number : code === 0 ? blank : fromText(dictionary.text(code));
  }
  return values;
}

/** Results without a header, which takes the list over. NaN is a blank. */
export function numberColumn(numbers: Float64Array): Column {
  const column = new Column(0).hold(numbers);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    if ((number | 0) === number) numbers[row] = number | 0;
    else if (number === number) column.setNumber(row, number);
  }
  return column;
}
