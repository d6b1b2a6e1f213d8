import type { Value } from "../../values/value.js";
import { pickCells } from "../kernels/gather.js";
import { rowRange } from "../kernels/row-lists.js";
import { copyCells, filledColumn } from "../kernels/scatter.js";
import type { Table } from "../storage/table.js";
import { checkShape, columnAt, writableColumn } from "./columns.js";
import { maxWidth } from "./rows.js";

// Moving the cells of some columns up or down, or those of some rows left or right.

/** `sources[row]` says which row's cell comes to `row`. Rows from `at` on grow to hold what arrives. */
function rearrangeCells(table: Table, column: number, sources: Int32Array, at: number): void {
  const { widths, length } = table;
  const cells = (table.columns[column] = pickCells(table.columns[column], sources));
  for (let row = at; row < length; row++) if (widths[row] <= column && !cells.isBlank(row)) widths[row] = column + 1;
  table.layoutChanged();
}

/** Removes `count` cells from row `at` on. The table keeps its length. */
export function shiftCellsUp(table: Table, columns: readonly number[], at: number, count: number): void {
  const shift = Math.min(count, table.length);
  const sources = rowRange(0, table.length).map((row) => (row < at ? row : row + shift));
  for (const column of columns) if (column < table.columns.length) rearrangeCells(table, column, sources, at);
}

/** Inserts `count` cells of `filler` at row `at`. The table grows by as many rows. */
export function shiftCellsDown(
  table: Table,
  columns: readonly number[],
  at: number,
  count: number,
  filler: Value,
): void {
  if (count <= 0 || columns.length === 0) return;
  table.extendRow(Math.max(at, table.length) + count - 1, 0);
  const inserted = rowRange(at, at + count);
  const sources = rowRange(0, table.length).map((row) => (row < at ? row : row < at + count ? -1 : row - count));
  for (const column of columns) {
    writableColumn(table, column, inserted);
    rearrangeCells(table, column, sources, at);
    fillCells(table, column, inserted, filler);
  }
}

function fillCells(table: Table, column: number, rows: Int32Array, filler: Value): void {
  copyCells(
    writableColumn(table, column, rows),
    rows,
    filledColumn("", filler, 2),
    new Int32Array(rows.length).fill(1),
  );
}

function moveAcross(table: Table, rows: Int32Array, from: number, to: number): void {
  copyCells(table.columns[to], rows, columnAt(table, from), rows);
}

/** Removes `count` cells from column `at` on. */
export function shiftCellsLeft(table: Table, rows: Int32Array, at: number, count: number): void {
  const { widths } = table;
  for (let column = at, end = maxWidth(table); column < end; column++) moveAcross(table, rows, column + count, column);
  for (const row of rows) if (widths[row] > at) widths[row] = Math.max(at, widths[row] - count);
  table.layoutChanged();
}

/** Inserts `count` cells of `filler` at column `at`. */
export function shiftCellsRight(table: Table, rows: Int32Array, at: number, count: number, filler: Value): void {
  const end = rows.reduce((widest, row) => Math.max(widest, table.width(row)), at);
  if (rows.length === 0) return;
  checkShape(table.length, end + count);
  for (const row of rows) table.extendRow(row, Math.max(at, table.width(row)) + count);
  for (let column = end - 1; column >= at; column--) moveAcross(table, rows, column, column + count);
  for (let column = at; column < at + count; column++) fillCells(table, column, rows, filler);
  table.layoutChanged();
}
