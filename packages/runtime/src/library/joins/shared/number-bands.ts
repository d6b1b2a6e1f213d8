import { BLANK, FIRST_TEXT, type Column } from "../../../tables/column.js";
import type { Groups } from "../../../tables/key-index.js";
import type { Table } from "../../../tables/table.js";
import { numberBounds } from "./rules.js";

/** The numbers, ascending, at which any of a column's rules may change its answer; undefined if that is not known. */
export function boundsOfRules(table: Table, column: number): Float64Array | undefined {
  const bounds = new Set<number>();
  for (let row = 1; row < table.length; row++) {
    const own = numberBounds(table.text(row, column));
    if (!own) return undefined;
    for (const bound of own) bounds.add(bound);
  }
  return Float64Array.from(bounds).sort();
}

/** Each bound is a band, and so is what lies between two. */
function bandOf(number: number, bounds: Float64Array): number {
  let low = 0;
  for (let high = bounds.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (bounds[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low < bounds.length && bounds[low] === number ? 2 * low + 1 : 2 * low;
}

/** Groups numbers by their bands, and other cells by their codes. Some groups are empty. */
export function groupByBand({ codes, numbers, dictionary }: Column, rows: Int32Array, bounds: Float64Array): Groups {
  const bands = 2 * bounds.length + 1;
  const groupOf = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const code = rows[index] < codes.length ? codes[rows[index]] : BLANK;
    groupOf[index] = code !== BLANK && code < FIRST_TEXT ? bandOf(numbers[rows[index]], bounds) : bands + code;
  }
  return { rows, groupOf, count: bands + FIRST_TEXT + dictionary.size };
}
