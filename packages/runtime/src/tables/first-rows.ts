import type { Column } from "./column.js";
import { rowWithText, watch, type ColumnIndexes } from "./row-index.js";
import type { Table } from "./table.js";

/** A larger `Map` takes more memory and time than the column's index does. */
const MOST_ROWS = 1 << 16;
const SCANS_BEFORE_LISTING = 2;

interface Listing {
  readonly writes: number;
  readonly length: number;
  searches: number;
  rows?: Map<string, number>;
}

const listings = new WeakMap<ColumnIndexes, Listing>();

function firstRowsOf(cells: Column, length: number): Map<string, number> {
  const rows = new Map<string, number>();
  for (let row = length - 1; row > 0; row--) rows.set(cells.text(row), row);
  return rows;
}

/** `rowWithText` for lookups. While their column stays as it is, they use a `Map`, which is fast before V8 has warmed up. */
export function firstRowWith(table: Table, column: number, text: string): number {
  const { length } = table;
  const cells = table.columns[column];
  if (cells === undefined || length > MOST_ROWS) return rowWithText(table, column, text);
  const watcher = watch(cells);
  let listing = listings.get(watcher);
  if (listing === undefined) listings.set(watcher, (listing = { writes: watcher.writes, length, searches: 0 }));
  if (listing.writes !== watcher.writes || listing.length !== length || listing.searches++ < SCANS_BEFORE_LISTING)
    return rowWithText(table, column, text);
  return (listing.rows ??= firstRowsOf(cells, length)).get(text) ?? -1;
}
