import { columnLetters, type CellRange } from "./cell-address.js";

export const rangeAt = (firstRow: number, firstColumn: number, rows = 1, columns = 1): CellRange => ({
  firstRow,
  lastRow: firstRow + rows - 1,
  firstColumn,
  lastColumn: firstColumn + columns - 1,
});

export const addressOf = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`;

export const isOneCell = (range: CellRange): boolean =>
  range.firstRow === range.lastRow && range.firstColumn === range.lastColumn;

/** As in B4:D9, or B4 alone. */
export const rangeText = (range: CellRange): string =>
  addressOf(range.firstRow, range.firstColumn) +
  (isOneCell(range) ? "" : `:${addressOf(range.lastRow, range.lastColumn)}`);

/** As in 'Q1 sales'!$B$4:$D$9. */
export const fixedReference = (sheetName: string, range: CellRange): string =>
  `'${sheetName.replaceAll("'", "''")}'!${rangeText(range).replace(/[A-Z]+|\d+/g, "$$$&")}`;

export const holds = (range: CellRange, row: number, column: number): boolean =>
  row >= range.firstRow && row <= range.lastRow && column >= range.firstColumn && column <= range.lastColumn;

export const encloses = (outer: CellRange, inner: CellRange): boolean =>
  holds(outer, inner.firstRow, inner.firstColumn) && holds(outer, inner.lastRow, inner.lastColumn);

/** An empty range meets nothing. */
export const meets = (one: CellRange, other: CellRange): boolean =>
  Math.max(one.firstRow, other.firstRow) <= Math.min(one.lastRow, other.lastRow) &&
  Math.max(one.firstColumn, other.firstColumn) <= Math.min(one.lastColumn, other.lastColumn);

export const spanning = (one: CellRange, other: CellRange): CellRange => ({
  firstRow: Math.min(one.firstRow, other.firstRow),
  lastRow: Math.max(one.lastRow, other.lastRow),
  firstColumn: Math.min(one.firstColumn, other.firstColumn),
  lastColumn: Math.max(one.lastColumn, other.lastColumn),
});
