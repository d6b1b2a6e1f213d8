import { BLANK } from "./column.js";
import { gatherInPlace, suitsStorage } from "./gather-in-place.js";
import type { Table } from "./table.js";
import { pickCells } from "./copy-column.js";

/** Rebuilds `target` from the given rows of `source`, in one pass. A negative row number gives an empty row. */
export function gatherRows(source: Table, rows: ArrayLike<number>, target: Table = source): void {
  if (target === source && rows instanceof Int32Array && suitsStorage(source, rows)) return gatherInPlace(source, rows);
  const widths = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) widths[index] = rows[index] < 0 ? 0 : source.width(rows[index]);
  // Replacing the columns one by one lets the old ones be collected on the way.
  const columns = target === source ? source.columns : source.columns.slice();
  for (let index = 0; index < columns.length; index++) columns[index] = pickCells(columns[index], rows);
  target.replace(columns, widths);
}

/** The row numbers from `first` up to but excluding `end`. */
export function rowRange(first: number, end: number): Int32Array {
  const rows = new Int32Array(Math.max(0, end - first));
  for (let index = 0; index < rows.length; index++) rows[index] = first + index;
  return rows;
}

export const dataRows = (table: Table): Int32Array => rowRange(1, table.length);

/** `rows` after the header row, if the table has one. */
export function withHeaderRow(table: Table, rows: Int32Array): Int32Array {
  if (table.length === 0) return rows;
  const all = new Int32Array(rows.length + 1);
  all.set(rows, 1);
  return all;
}

/** The table's rows that are not among `rows`, ascending. */
export function otherRows(table: Table, rows: Int32Array): Int32Array {
  const isListed = new Uint8Array(table.length);
  for (let index = 0; index < rows.length; index++) isListed[rows[index]] = 1;
  return rowsWhere(0, table.length, (row) => isListed[row] === 0);
}

export function rowsWhere(first: number, end: number, test: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(Math.max(0, end - first));
  let count = 0;
  for (let row = first; row < end; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

/** Puts the row `rows[i]` at `places[i]`; all other rows stay where they are. */
export function permuteRows(table: Table, places: Int32Array, rows: Int32Array): void {
  const order = rowRange(0, table.length);
  for (let index = 0; index < places.length; index++) order[places[index]] = rows[index];
  gatherRows(table, order);
}

export function maxWidth({ widths, length }: Table): number {
  let widest = 0;
  for (let row = 0; row < length; row++) if (widths[row] > widest) widest = widths[row];
  return widest;
}

export function minWidth({ widths, length }: Table): number {
  let narrowest = length > 0 ? widths[0] : 0;
  for (let row = 1; row < length; row++) if (widths[row] < narrowest) narrowest = widths[row];
  return narrowest;
}

/** Moves the rows from `from` to the end so that they start at `to`, and blanks what they leave behind. */
function shiftRows(table: Table, from: number, to: number): void {
  const end = table.length;
  const newEnd = end + to - from;
  if (newEnd > end) table.extendRow(newEnd - 1, 0);
  const [vacatedStart, vacatedEnd] = to > from ? [from, to] : [newEnd, end];
  for (const column of table.columns) {
    column.watcher = undefined;
    column.reserve(table.length);
    column.numbers.copyWithin(to, from, end);
    column.codes.copyWithin(to, from, end).fill(BLANK, vacatedStart, vacatedEnd);
  }
  table.widths.copyWithin(to, from, end).fill(0, vacatedStart, vacatedEnd);
  table.length = newEnd;
  if (from === 0 || to === 0) table.layoutChanged();
}

export function insertRows(table: Table, at: number, count: number): void {
  if (count <= 0) return;
  if (at >= table.length) table.extendRow(at + count - 1, 0);
  else shiftRows(table, at, at + count);
}

export function deleteRows(table: Table, at: number, count: number): void {
  if (at < table.length && count > 0) shiftRows(table, Math.min(at + count, table.length), at);
}

/** Cuts a row down to `width` cells. */
export function truncateRow(table: Table, row: number, width: number): void {
  if (width >= table.width(row)) return;
  for (let column = width; column < table.width(row); column++) table.columns[column].setText(row, "");
  table.widths[row] = width;
  if (row === 0) table.layoutChanged();
}
