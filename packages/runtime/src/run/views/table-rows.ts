import { peekText } from "../../tables/access/peek.js";
import type { Table } from "../../tables/storage/table.js";

const ROWS_AT_ONCE = 100;

export type Members = Record<string, unknown>;

export function headersOf(table: Table): string[] {
  const headers: string[] = [];
  for (let column = 0; column < table.width(0); column++) headers.push(peekText(table, 0, column));
  return headers;
}

/** A column whose header is blank or taken is told apart by its number. */
export function cellsByHeader(table: Table, row: number): Members {
  const cells: Members = {};
  for (let column = 0; column < Math.max(table.width(0), table.width(row)); column++) {
    const [header, text] = [peekText(table, 0, column), peekText(table, row, column)];
    const name = header === "" || header in cells ? `${header} (column ${column})`.trimStart() : header;
    cells[name] = Number.isFinite(+text) && `${+text}` === text ? +text : text;
  }
  return cells;
}

/** The rows from `first` up to `end`. They are read only when somebody opens the range. */
export class RowRange {
  constructor(
    readonly table: Table,
    readonly first: number,
    readonly end: number,
  ) {}
}

export const rangeName = ({ first, end }: RowRange): string => `rows ${first} to ${end - 1}`;

/** The rows by number or, if they are many, smaller ranges. */
export function rowsIn({ table, first, end }: RowRange): Members {
  let size = 1;
  while (size * ROWS_AT_ONCE < end - first) size *= ROWS_AT_ONCE;
  const parts: Members = {};
  for (let row = first; row < end; row += size) {
    parts[row] = size === 1 ? cellsByHeader(table, row) : new RowRange(table, row, Math.min(row + size, end));
  }
  return parts;
}

export function rowsOf(table: Table): Members {
  const end = Math.min(table.length, ROWS_AT_ONCE + 1);
  const rows = rowsIn(new RowRange(table, 1, end));
  if (end < table.length) rows.more = new RowRange(table, end, table.length);
  return rows;
}
