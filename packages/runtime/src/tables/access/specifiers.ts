import { invalidTableAccess, missingHeader, outsideTable, wrongType } from "../../errors/catalogue/language.js";
import type { ColumnSymbol } from "../../values/column-symbols.js";
import { checkSize, MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import { isSet, numberIn, Soft, stringIn, toSet, type Value } from "../../values/value.js";
import type { Table } from "../storage/table.js";
import { missingHeaderHint } from "./missing-header.js";

/** Decides which column a header that is not in the table stands for. */
export type MissingHeader = (table: Table, header: string) => number;

export const failOnMissingHeader: MissingHeader = (table, header) => {
  throw missingHeader(table.name, header, missingHeaderHint(table, header));
};

export const addMissingHeader: MissingHeader = (table, header) => table.addHeader(header);

/** Rounds a row number and counts a negative one from the end. It may lie past the last row. */
export function rowNumber(table: Table, number: number): number {
  const index = Math.round(number);
  const row = index < 0 ? index + table.length : index;
  if (!(row >= 0 && row < MAX_ROWS)) throw outsideTable(table.name, "row", index);
  return row;
}

/** Rounds a column number and counts a negative one from the end of the header row. */
export function columnNumber(table: Table, number: number): number {
  const index = Math.round(number);
  const column = index < 0 ? index + table.width(0) : index;
  if (!(column >= 0 && column < MAX_COLUMNS)) throw outsideTable(table.name, "column", index);
  return column;
}

/** One column, given as a number, a header or a softquoted header with shifts (`'<<Price'`). */
export function resolveColumn(
  table: Table,
  specifier: Value,
  onMissing: MissingHeader = failOnMissingHeader,
  currentColumn?: number,
): number {
  const text = stringIn(specifier);
  if (text === undefined) {
    const number = numberIn(specifier);
    if (number === undefined) throw wrongType("A column", "a header name or a number", specifier);
    return columnNumber(table, number);
  }
  let start = 0;
  let shift = 0;
  if (specifier instanceof Soft) {
    for (; text[start] === "<" || text[start] === ">"; start++) shift += text[start] === "<" ? -1 : 1;
  }
  const header = start === 0 ? text : text.slice(start);
  const isCurrent = header === "." && specifier instanceof Soft && currentColumn !== undefined;
  const found = isCurrent ? currentColumn : table.findColumn(header);
  const column = found < 0 ? onMissing(table, header) : found;
  return column < 0 ? column : Math.max(0, column + shift);
}

/** A row number that must lie inside the table. */
export function existingRow(table: Table, number: number): number {
  const row = rowNumber(table, number);
  if (row >= table.length) throw outsideTable(table.name, "row", Math.round(number));
  return row;
}

export function sequence(first: number, last: number): number[] {
  const numbers: number[] = [];
  checkSize("rows or columns", last - first + 1);
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

export const isSymbol = (value: Value | undefined, symbol: ColumnSymbol): boolean =>
  value instanceof Soft && value.text === symbol;

/** A built-in's "table columns" argument: one column or a set of them, with `'..'` ranges, or `'*'` alone for all. */
export function resolveColumns(
  table: Table,
  specifier: Value,
  onMissing: MissingHeader = failOnMissingHeader,
): number[] {
  if (!isSet(specifier) && !isSymbol(specifier, "*") && !isSymbol(specifier, "..")) {
    return [resolveColumn(table, specifier, onMissing)];
  }
  const parts = toSet(specifier);
  if (parts.length === 1 && isSymbol(parts[0], "*")) return sequence(0, table.width(0) - 1);
  const columns: number[] = [];
  for (let index = 0; index < parts.length; index++) {
    if (!isSymbol(parts[index], "..")) {
      columns.push(resolveColumn(table, parts[index], onMissing));
      continue;
    }
    if (isSymbol(parts[index + 1], "..") || isSymbol(parts[index + 2], "..")) {
      throw invalidTableAccess("Each '..' needs a start and an end column of its own");
    }
    const first = columns.pop() ?? 0;
    const last = ++index < parts.length ? resolveColumn(table, parts[index]) : table.width(0) - 1;
    if (first >= 0) for (const column of sequence(first, last)) columns.push(column);
  }
  return columns;
}
