import { checkSize, MAX_ROWS } from "../../errors/limits.js";
import { Gatherer } from "../kernels/gather.js";
import { picked, rowRun, areWithin, isRun } from "../kernels/row-lists.js";
import { moveCells, blankCells } from "../kernels/scatter.js";
import type { Table } from "../storage/table.js";
import { checkShape } from "./columns.js";

const FEW_ROWS = 16;

/**
 * Rebuilds `target` from the given rows of `source`, in one pass. A negative row number gives an empty row. If the two
 * are one table, the columns that it had must not be used again.
 */
export function gatherRows(source: Table, rows: Int32Array, target: Table = source): void {
  const { columns, shape, length } = source;
  const staysEven = typeof shape === "number" && areWithin(rows, length);
  const widths = staysEven ? shape : picked(source.widths, rows);
  const gatherer = new Gatherer(rows);
  const gathered = columns.map((column) => {
    const cells = gatherer.gather(column);
    if (target === source) gatherer.recycle(column);
    return cells;
  });
  target.replace(gathered, widths, rows.length);
}

/** Puts the row `rows[order[i]]` where `rows[i]` is; all other rows stay where they are. */
export function permuteRows(table: Table, rows: Int32Array, order: Int32Array): void {
  const sources = rowRun(0, table.length).slice();
  const first = isRun(rows) ? rows[0] : -1;
  if (first >= 0) for (let index = 0; index < order.length; index++) sources[first + index] = first + order[index];
  else for (let index = 0; index < order.length; index++) sources[rows[index]] = rows[order[index]];
  gatherRows(table, sources);
}

export function maxWidth({ shape, length }: Table): number {
  if (typeof shape === "number") return length > 0 ? shape : 0;
  let widest = 0;
  for (let row = 0; row < length; row++) if (shape[row] > widest) widest = shape[row];
  return widest;
}

export function minWidth({ shape, length }: Table): number {
  if (typeof shape === "number" || length === 0) return length > 0 ? (shape as number) : 0;
  let narrowest = shape[0];
  for (let row = 1; row < length; row++) if (shape[row] < narrowest) narrowest = shape[row];
  return narrowest;
}

/** Moves the rows from `from` to the end so that they start at `to`, and blanks what they leave behind. */
function shiftRows(table: Table, from: number, to: number): void {
  const end = table.length;
  const newEnd = end + to - from;
  if (newEnd > end) table.extendRow(newEnd - 1, 0);
  const [vacatedStart, vacatedEnd] = to > from ? [from, to] : [newEnd, end];
  for (const column of table.columns) {
    const first = from === 0 || to === 0 ? column.text(from) : undefined;
    moveCells(column, to, from, end);
    blankCells(column, vacatedStart, vacatedEnd);
    if (first === undefined) continue;
    blankCells(column, 0, 1);
    column.setText(0, "");
    column.setText(to, first);
  }
  if (to > from || table.raggedWidths) table.widths.copyWithin(to, from, end).fill(0, vacatedStart, vacatedEnd);
  table.length = newEnd;
  if (from === 0 || to === 0) table.layoutChanged();
}

export function insertRows(table: Table, at: number, count: number): void {
  if (count <= 0) return;
  if (at >= table.length) table.extendRow(at + count - 1, 0);
  else shiftRows(table, at, at + count);
}

export function deleteRows(table: Table, at: number, count: number): void {
  const end = Math.min(at + count, table.length);
  if (at >= end) return;
  if (at > 0 && end === table.length && end - at <= FEW_ROWS) dropLastRows(table, at);
  else shiftRows(table, end, at);
}

/** Cell by cell, which keeps the columns' indexes. */
function dropLastRows(table: Table, at: number): void {
  for (const column of table.columns) for (let row = at; row < table.length; row++) column.setText(row, "");
  table.raggedWidths?.fill(0, at, table.length);
  table.length = at;
}

/** Adds blank rows of this width, and gives their numbers. */
export function appendBlankRows(table: Table, count: number, width: number): Int32Array {
  const { columns, shape, length } = table;
  checkShape(checkSize("table rows", length + count, MAX_ROWS), Math.max(width, columns.length));
  if (shape === width && length > 0) table.length += count;
  else if (count > 0) {
    table.extendRow(length + count - 1, width);
    table.widths.fill(width, length, length + count);
  }
  // A table that gains few rows at a time is left to grow by itself. One that gains many may well do so again.
  if (4 * count >= length)
    for (const column of columns) column.reserve(table.length + (count > length ? 0 : 2 * count));
  return rowRun(length, length + count);
}

/** Cuts a row down to `width` cells. */
export function truncateRow(table: Table, row: number, width: number): void {
  if (width >= table.width(row)) return;
  for (let column = width; column < table.width(row); column++) table.columns[column].setText(row, "");
  table.widths[row] = width;
  if (row === 0) table.layoutChanged();
}
