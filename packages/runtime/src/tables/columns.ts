import { checkSize, MAX_CELLS, MAX_COLUMNS } from "../errors/limits.js";
import type { Value } from "../values/value.js";
import { copyBetween, BLANK, Column, FIRST_TEXT } from "./column.js";
import { maxWidth } from "./rows.js";
import type { Table } from "./table.js";
import { cloneColumn } from "./copy-column.js";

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
  const { widths } = table;
  for (let index = 0; index < rows.length; index++) if (widths[rows[index]] <= column) widths[rows[index]] = column + 1;
  table.columns[column].reserve(table.length);
  return table.columns[column];
}

/** Copies one cell, growing the target table to reach it. */
export function copyCell(table: Table, row: number, column: number, source: Column, sourceRow: number): void {
  table.extendRow(row, column + 1);
  copyBetween(table.columns[column], row, source, sourceRow);
  if (row === 0) table.layoutChanged();
}

/** Sharing a dictionary is worth it from this many texts on. */
const MANY_TEXTS = 1024;

/** Copies cell `sourceRows[i]` to `rows[i]`, which `target` must reach; a negative source row gives a blank. */
export function copyCells(target: Column, rows: Int32Array, source: Column, sourceRows: Int32Array): void {
  const { codes, numbers, dictionary } = source;
  const texts = Math.min(dictionary.size, rows.length);
  if (texts >= MANY_TEXTS && texts > 8 * target.dictionary.size && 8 * rows.length > target.codes.length)
    target.moveTextsTo(dictionary);
  const isShared = dictionary === target.dictionary;
  // Each text is looked up in the target's dictionary once.
  const translated = new Uint32Array(isShared ? 0 : Math.min(FIRST_TEXT + dictionary.size, 16 * rows.length));
  for (let index = 0; index < rows.length; index++) {
    const row = sourceRows[index];
    target.watcher?.noteWrite(rows[index]);
    const code = row >= 0 && row < codes.length ? codes[row] : BLANK;
    if (code !== BLANK && code < FIRST_TEXT) target.storeNumber(rows[index], numbers[row], code);
    else if (code === BLANK || isShared) target.codes[rows[index]] = code;
    else if (code >= translated.length) target.codes[rows[index]] = target.dictionary.codeOf(source.text(row));
    else target.codes[rows[index]] = translated[code] ||= target.dictionary.codeOf(source.text(row));
  }
}

/** Whether a cell has nothing but white space. */
export function looksBlank(column: Column, row: number): boolean {
  const code = column.code(row);
  return code === BLANK || (code >= FIRST_TEXT && column.text(row).trim() === "");
}

/** A header with the same value in each of the other `length` - 1 rows. */
export function filledColumn(header: string, value: Value, length: number): Column {
  const column = new Column();
  column.setText(0, header);
  if (length < 2 || value === "") return column;
  column.reserve(length);
  column.set(1, value);
  column.codes.fill(column.codes[1], 2, length);
  if (column.numbers.length > 0) column.numbers.fill(column.numbers[1], 2, length);
  return column;
}

/** Inserts columns before column `at`. Shorter rows grow to reach them. */
export function insertColumns(table: Table, at: number, inserted: readonly Column[]): void {
  if (inserted.length === 0) return;
  const { columns, widths, length } = table;
  checkShape(length, Math.max(at, columns.length) + inserted.length);
  while (columns.length < at) columns.push(new Column());
  for (let row = 0; row < length; row++) widths[row] = Math.max(widths[row], at) + inserted.length;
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
  const widths = source.widths.slice(0, length);
  for (let row = 0; row < length; row++) widths[row] = newWidth[widths[row]];

  const taken = new Set<number>();
  const columns = order.map((column) => {
    const isShared = target !== source || taken.has(column);
    taken.add(column);
    return isShared ? cloneColumn(columnAt(source, column)) : columnAt(source, column);
  });
  target.replace(columns, widths);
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
