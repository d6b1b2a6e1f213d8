import { groupAlike } from "../../../tables/kernels/distinct.js";
import type { Groups } from "../../../tables/kernels/groups.js";
import { rowsWhere, picked } from "../../../tables/kernels/row-lists.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { firstAtLeast } from "../../../values/order.js";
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

/** Groups numbers by their bands, and other cells by their texts. Each bound is a band, and so is what lies between two. */
export function groupByBand(column: Column, rows: Int32Array, bounds: Float64Array): Groups {
  const bands = 2 * bounds.length + 1;
  const groupOf = new Int32Array(rows.length);
  const others = rowsWhere(0, rows.length, (index) => {
    const number = column.exactNumber(rows[index]);
    const bound = firstAtLeast(bounds, number);
    groupOf[index] = bound < bounds.length && bounds[bound] === number ? 2 * bound + 1 : 2 * bound;
    return Number.isNaN(number);
  });
  const texts = groupAlike(column, picked(rows, others));
  others.forEach((index, at) => (groupOf[index] = bands + texts.groupOf[at]));
  return { rows, groupOf, count: bands + texts.count };
}
