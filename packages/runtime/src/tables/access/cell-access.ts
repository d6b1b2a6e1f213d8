// Table references whose shape the compiler knows, but not their column. Each goes straight to the cells where it can,
// and otherwise leaves the work, and every error, to `Cells`. The functions named for values read 12.50 as the plain
// number, for code that only calculates.

import { MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import { Span } from "../../operators/indexing.js";
import { toText } from "../../values/text.js";
import { Soft, type Value } from "../../values/value.js";
import { rowWithText } from "../search/row-index.js";
import type { Column } from "../storage/column.js";
import { Table } from "../storage/table.js";
import { Cells } from "./cells.js";
import type { TableContext } from "./context.js";
import { listAcross, listDown, type NumberList } from "./number-list.js";
import { readAcross, readDown, cellOf, storedNumber } from "./read-range.js";
import { resolveColumn } from "./specifiers.js";

/** The current context or, for a reference that needs none, the table that it names. */
type Where = TableContext | Table;

const UNKNOWN = -1;

const tableOf = (where: Where): Table => (where instanceof Table ? where : where.table);
const contextIn = (where: Where): TableContext | undefined => (where instanceof Table ? undefined : where);
const unknown = (): number => UNKNOWN;

const general = (where: Where, column: Value | Span, row?: Value | Span, lookup?: Value): Cells =>
  new Cells(tableOf(where), contextIn(where), column, row, lookup);

function columnIndex(where: Where, column: Value): number {
  if (typeof column === "number") return column >>> 0 === column && column < MAX_COLUMNS ? column : UNKNOWN;
  if (typeof column === "string") return tableOf(where).findColumn(column);
  if (!(column instanceof Soft)) return UNKNOWN;
  // No symbol, such as `'<.'`, starts with a letter.
  return column.text !== "" && column.text.charCodeAt(0) >= 65
    ? tableOf(where).findColumn(column.text)
    : symbolIndex(where, column);
}

const symbolIndex = (where: Where, column: Soft): number =>
  resolveColumn(tableOf(where), column, unknown, contextIn(where)?.column);

function rowIndex(where: Where, row: Value | undefined): number {
  if (row === undefined) return (where as TableContext).row;
  return typeof row === "number" && row >>> 0 === row && row < MAX_ROWS ? row : UNKNOWN;
}

/** `[column]` and `[column, row]` */
export function cellAt(where: Where, column: Value, row?: Value): Value {
  const index = columnIndex(where, column);
  const at = rowIndex(where, row);
  return index < 0 || at < 0 ? general(where, column, row).get() : tableOf(where).value(at, index);
}

export function valueAt(where: Where, column: Value, row?: Value): Value {
  const index = columnIndex(where, column);
  const at = rowIndex(where, row);
  return index < 0 || at < 0 ? general(where, column, row).get() : cellOf(tableOf(where), at, index, true);
}

export function setCellAt(where: Where, column: Value, row: Value | undefined, value: Value): void {
  const index = columnIndex(where, column);
  const at = rowIndex(where, row);
  if (index < 0 || at < 0) general(where, column, row).set(value);
  else tableOf(where).set(at, index, value);
}

/** Where there is no current column, the point is a header like any other. */
const pointCell = (context: TableContext, shift: number): Cells =>
  general(context, new Soft(`${(shift < 0 ? "<" : ">").repeat(Math.abs(shift))}.`));

/** `[.]`, and with a shift `['<.']` and its kin. */
export function currentCell(context: TableContext, shift = 0): Value {
  const { table, row, column } = context;
  if (column === undefined) return pointCell(context, shift).get();
  return table.value(row, column + shift > 0 ? column + shift : 0);
}

export function currentValue(context: TableContext, shift = 0): Value {
  const number = storedNumber(context.table, context.row, (context.column ?? -1 - shift) + shift);
  return number === number ? number : currentCell(context, shift);
}

/** A clean-up leaves most cells as they are, and seeing that costs less than storing the text again. */
function holdsText({ directColumns }: Table, row: number, column: number, text: string): boolean {
  if (column >= directColumns.length) return false;
  const { codes, dictionary } = directColumns[column];
  return row < codes.length && codes[row] !== 0 && dictionary.text(codes[row]) === text;
}

export function setCurrentCell(context: TableContext, value: Value, shift = 0): void {
  const { table, row, column } = context;
  if (column === undefined) return pointCell(context, shift).set(value);
  const index = column + shift > 0 ? column + shift : 0;
  if (typeof value !== "string" || !holdsText(table, row, index, value)) table.set(row, index, value);
}

function rowWithContent(where: Where, column: Value, content: Value): number {
  const searched = typeof content === "string" || content instanceof Soft ? columnIndex(where, column) : UNKNOWN;
  return searched < 0 ? UNKNOWN : rowWithText(tableOf(where), searched, toText(content));
}

/** `[column, content, wanted]` */
export function lookUp(where: Where, column: Value, content: Value, wanted: Value): Value {
  const row = rowWithContent(where, column, content);
  const index = row < 0 ? UNKNOWN : columnIndex(where, wanted);
  return index < 0 ? general(where, column, content, wanted).get() : tableOf(where).value(row, index);
}

export function setLookedUp(where: Where, column: Value, content: Value, wanted: Value, value: Value): void {
  const row = rowWithContent(where, column, content);
  const index = row < 0 ? UNKNOWN : columnIndex(where, wanted);
  if (index < 0) general(where, column, content, wanted).set(value);
  else tableOf(where).set(row, index, value);
}

/** The end of a range, which is undefined where it is open. */
type End = Value | undefined;

const firstColumn = (where: Where, from: End): number => (from === undefined ? 0 : columnIndex(where, from));
const lastColumn = (where: Where, to: End): number =>
  to === undefined ? tableOf(where).width(0) - 1 : columnIndex(where, to);
const firstRow = (where: Where, from: End): number => (from === undefined ? 1 : rowIndex(where, from));
const lastRow = (where: Where, to: End): number => (to === undefined ? tableOf(where).length - 1 : rowIndex(where, to));

const readingAcross =
  (dropsText: boolean) =>
  (where: Where, from: End, to: End, row?: Value): Value => {
    const table = tableOf(where);
    const first = firstColumn(where, from);
    const last = lastColumn(where, to);
    const at = rowIndex(where, row);
    const isPlain = first >= 0 && last >= 0 && at >= 0;
    return isPlain ? readAcross(table, at, first, last, dropsText) : general(where, new Span(from, to), row).get();
  };

/** `[from..to]` and `[from..to, row]` */
export const cellsAcross = readingAcross(false);
export const valuesAcross = readingAcross(true);

/** `[column, from..to]` */
export function valuesDown(where: Where, column: Value, from: End, to: End): Value {
  const table = tableOf(where);
  const index = columnIndex(where, column);
  const first = firstRow(where, from);
  const last = lastRow(where, to);
  const isPlain = index >= 0 && first >= 0 && last >= 0;
  return isPlain ? readDown(table, index, first, last, true) : general(where, column, new Span(from, to)).get();
}

// The same ranges for the `series` form of a built-in such as `sum`, to which no set is made if they hold only numbers.

export function numbersAcross(where: Where, dropsText: boolean, from: End, to: End, row?: Value): Value | NumberList {
  const table = tableOf(where);
  const list = listAcross(
    table.directColumns,
    rowIndex(where, row),
    firstColumn(where, from),
    lastColumn(where, to),
    !dropsText,
  );
  return list ?? (dropsText ? valuesAcross : cellsAcross)(where, from, to, row);
}

export function numbersDown(where: Where, dropsText: boolean, column: Value, from: End, to: End): Value | NumberList {
  const table = tableOf(where);
  const cells = table.directColumns[columnIndex(where, column)] as Column | undefined;
  const list = listDown(cells, firstRow(where, from), lastRow(where, to), !dropsText);
  return list ?? (dropsText ? valuesDown(where, column, from, to) : general(where, column, new Span(from, to)).get());
}
