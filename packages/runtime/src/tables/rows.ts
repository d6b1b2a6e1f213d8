import { BLANK } from "./column.js";
import type { Table } from "./table.js";

/** Rebuilds `target` from the given rows of `source`, in one pass. A negative row number gives an empty row. */
export function gatherRows(source: Table, rows: ArrayLike<number>, target: Table = source): void {
  const widths = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) widths[index] = rows[index] < 0 ? 0 : source.width(rows[index]);
  target.replace(
    source.columns.map((column) => column.gather(rows)),
    widths,
  );
}

/** Moves the rows from `from` to the end so that they start at `to`, and blanks what they leave behind. */
function shiftRows(table: Table, from: number, to: number): void {
  const end = table.length;
  const newEnd = end + to - from;
  if (newEnd > end) table.extendRow(newEnd - 1, 0);
  const [vacatedStart, vacatedEnd] = to > from ? [from, to] : [newEnd, end];
  for (const column of table.columns) {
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
