import { checkSize, MAX_CELLS, MAX_COLUMNS } from "../../errors/limits.js";
import { copyBetween } from "../kernels/scatter.js";
import { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";
import { maxWidth } from "./rows.js";

/** A column to read. One past the table's last is blank. */
export const columnAt = (table: Table, column: number): Column => table.columns[column] ?? new Column();

export function checkShape(rows: number, columns: number): void {
  checkSize("table columns", columns, MAX_COLUMNS);
  checkSize("table cells", rows * columns, MAX_CELLS);
}

/** A column to write these existing rows of, which grow to reach it. Writing row 0 needs `layoutChanged`. */
export function writableColumn(table: Table, column: number, rows: Int32Array): Column {
  if (rows.length === 0) return new Column();
  table.extendRow(rows[0], column + 1);
  const { shape } = table;
  if (typeof shape !== "number")
    for (let index = 0; index < rows.length; index++) if (shape[rows[index]] <= column) shape[rows[index]] = column + 1;
  return table.columns[column];
}

/** Copies one cell, growing the target table to reach it. */
export function copyCell(table: Table, row: number, column: number, source: Column, sourceRow: number): void {
  table.extendRow(row, column + 1);
  copyBetween(table.columns[column], row, source, sourceRow);
  if (row === 0) table.layoutChanged();
}

/** Whether a cell has nothing but white space. */
export const looksBlank = (column: Column, row: number): boolean =>
  column.isBlank(row) || (Number.isNaN(column.exactNumber(row)) && column.text(row).trim() === "");

/** Each row's width, changed by a function that is asked about once for each width. */
function changedWidths({ shape, length }: Table, change: (width: number) => number): Int32Array | number {
  if (typeof shape === "number") return change(shape);
  const widths = new Int32Array(length);
  for (let row = 0; row < length; row++)
    widths[row] = row > 0 && shape[row] === shape[row - 1] ? widths[row - 1] : change(shape[row]);
  return widths;
}

/** Inserts columns before column `at`. Shorter rows grow to reach them. */
export function insertColumns(table: Table, at: number, inserted: readonly Column[]): void {
  if (inserted.length === 0) return;
  const { columns, length } = table;
  checkShape(length, Math.max(at, columns.length) + inserted.length);
  while (columns.length < at) columns.push(new Column());
  const widths = changedWidths(table, (width) => Math.max(width, at) + inserted.length);
  table.replace(columns.slice(0, at).concat(inserted, columns.slice(at)), widths, length);
}

/** Rebuilds `target` from the given columns of `source`. Each row ends at the last cell that it had. */
export function gatherColumns(source: Table, order: readonly number[], target: Table = source): void {
  const { length } = source;
  checkShape(length, order.length);
  const newWidth = new Int32Array(source.columns.length + 1);
  order.forEach((column, position) => {
    if (column < source.columns.length) newWidth[column + 1] = position + 1;
  });
  for (let width = 1; width < newWidth.length; width++)
    newWidth[width] = Math.max(newWidth[width], newWidth[width - 1]);
  const widths = changedWidths(source, (width) => newWidth[width]);

  const taken = new Set<number>();
  const columns = order.map((column) => {
    const isShared = target !== source || taken.has(column);
    taken.add(column);
    return isShared ? columnAt(source, column).clone() : columnAt(source, column);
  });
  target.replace(columns, widths, length);
}

/** The numbers of the first `width` columns that are not among `columns`. */
export function otherColumns(width: number, columns: Iterable<number>): number[] {
  const listed = new Set(columns);
  return Array.from({ length: width }, (_, column) => column).filter((column) => !listed.has(column));
}

/** Returns how many of them existed. */
export function deleteColumns(table: Table, columns: Iterable<number>): number {
  const width = maxWidth(table);
  const kept = otherColumns(width, columns);
  if (kept.length < width) gatherColumns(table, kept);
  return width - kept.length;
}

export const columnsAt = (table: Table, columns: readonly number[]): Column[] =>
  columns.map((column) => columnAt(table, column));

/** For each header of `table`, the column of `other` that has it, or -1. A repeated header pairs up in order. */
export function columnsByHeader(table: Table, other: Table): number[] {
  const waiting = new Map<string, number[]>();
  for (let column = other.width(0) - 1; column >= 0; column--) {
    const header = other.text(0, column);
    if (!waiting.get(header)?.push(column)) waiting.set(header, [column]);
  }
  return table.headers().map((header) => waiting.get(header)?.pop() ?? -1);
}
