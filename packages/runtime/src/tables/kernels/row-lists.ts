// Lists of row numbers, which every kernel takes. None changes a list that it is given.
//
// The busiest loops of the kernels read four elements before they write any. Where a processor holds loads back behind
// stores, as hardened cloud machines do, that makes them three times as fast.

import { resized } from "../../values/bytes.js";
import type { Table } from "../storage/table.js";

/** A shorter list is looked through faster than its buffer is found. */
const MANY_ROWS = 256;

// 0, 1, 2 and so on. Its contents never change, so all runs share it, until a pause lets it be collected.
let counting: WeakRef<Int32Array> | undefined;

/** The row numbers from `first` up to but excluding `end`, in a list of the caller's own. */
export function rowRange(first: number, end: number): Int32Array {
  const rows = new Int32Array(Math.max(0, end - first));
  for (let index = 0; index < rows.length; index++) rows[index] = first + index;
  return rows;
}

/** The same, only to be read, which costs nothing. */
export function rowRun(first: number, end: number): Int32Array {
  let all = counting?.deref();
  if (all === undefined || all.length < end) {
    if (2 * first > end) return rowRange(first, end);
    counting = new WeakRef((all = rowRange(0, Math.max(end + (end >> 3), MANY_ROWS))));
  }
  return all.subarray(first, Math.max(first, end));
}

export const dataRows = (table: Table): Int32Array => rowRun(1, table.length);

/** Whether each row is the one below the last. */
export function isRun(rows: Int32Array): boolean {
  if (rows.length === 0 || rows[rows.length - 1] - rows[0] !== rows.length - 1) return false;
  return (rows.length > MANY_ROWS && rows.buffer === counting?.deref()?.buffer) || ascends(rows);
}

function ascends(rows: Int32Array): boolean {
  for (let index = 1; index < rows.length; index++) if (rows[index] <= rows[index - 1]) return false;
  return true;
}

export function areWithin(rows: Int32Array, length: number): boolean {
  for (let index = 0; index < rows.length; index++) if (rows[index] < 0 || rows[index] >= length) return false;
  return true;
}

/** `rows` after the header row, if the table has one. */
export function withHeaderRow(table: Table, rows: Int32Array): Int32Array {
  if (table.length === 0) return rows;
  const all = new Int32Array(rows.length + 1);
  all.set(rows, 1);
  return all;
}

/** The table's rows that are not among `rows`, ascending. */
export function otherRows({ length }: Table, rows: Int32Array): Int32Array {
  const isListed = new Uint8Array(length);
  for (let index = 0; index < rows.length; index++) isListed[rows[index]] = 1;
  const others = new Int32Array(length + 1);
  let count = 0;
  for (let row = 0; row < length; row++) {
    others[count] = row;
    count += isListed[row] ^ 1;
  }
  return others.subarray(0, count);
}

export function rowsWhere(first: number, end: number, test: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(Math.max(0, end - first));
  let count = 0;
  for (let row = first; row < end; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

export function joined(first: Int32Array, second: Int32Array): Int32Array {
  const both = resized(first, first.length + second.length);
  both.set(second, first.length);
  return both;
}

/** `list[positions[i]]` for each i, and `missing` for a position outside the list. */
export function picked(
  list: Int32Array,
  positions: Int32Array,
  missing = 0,
  into: Int32Array = new Int32Array(positions.length),
): Int32Array {
  const { length } = list;
  const at = (position: number): number => (position >= 0 && position < length ? list[position] : missing);
  let index = 0;
  for (; index + 3 < positions.length; index += 4) {
    const a = at(positions[index]);
    const b = at(positions[index + 1]);
    const c = at(positions[index + 2]);
    const d = at(positions[index + 3]);
    into[index] = a;
    into[index + 1] = b;
    into[index + 2] = c;
    into[index + 3] = d;
  }
  for (; index < positions.length; index++) into[index] = at(positions[index]);
  return into;
}
