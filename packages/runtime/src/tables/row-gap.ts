import { checkSize, MAX_ROWS } from "../errors/limits.js";
import { BLANK } from "./column.js";
import { checkShape } from "./columns.js";
import { deleteRows, insertRows } from "./rows.js";
import type { Gap, Table } from "./table.js";

/** Below this many rows, moving them all costs less than keeping a gap. */
const MANY_ROWS = 256;

/**
 * Unused rows in the middle of a table's storage, as a text editor keeps at its cursor. A loop that inserts or deletes
 * rows one by one moves only the rows between one place and the next.
 */
class RowGap implements Gap {
  private size = 0;
  private usesSinceEdit = 0;

  constructor(
    private readonly table: Table,
    private start: number,
  ) {
    for (const column of table.columns) column.watcher = undefined;
    this.reserve(table.length);
    table.gap = this;
    table.layout = {};
  }

  place(row: number): number {
    // Once the editing is over, direct access to the columns is worth more.
    if (++this.usesSinceEdit > this.table.length) this.close();
    return row < this.start ? row : row + this.size;
  }

  close(): void {
    const { table } = this;
    this.moveTo(table.length);
    this.blank(table.length, table.length + this.size);
    this.size = 0;
    table.gap = undefined;
    table.layout = {};
  }

  delete(at: number, count: number): void {
    this.moveTo(at);
    this.size += count;
    this.table.length -= count;
  }

  insert(at: number, count: number): void {
    const { table } = this;
    checkShape(checkSize("table rows", table.length + count, MAX_ROWS), table.storedColumns.length);
    this.moveTo(at);
    if (this.size < count) {
      const size = count + (table.length >> 5);
      this.reserve(table.length + size);
      this.copy(at + size, at + this.size, table.length + this.size);
      this.size = size;
    }
    this.blank(at, at + count);
    this.start += count;
    this.size -= count;
    table.length += count;
  }

  private moveTo(row: number): void {
    const { start, size } = this;
    if (size > 0 && row < start) this.copy(row + size, row, start);
    else if (size > 0 && row > start) this.copy(start, start + size, row + size);
    this.start = row;
    this.usesSinceEdit = 0;
  }

  private copy(to: number, from: number, end: number): void {
    for (const { codes, numbers } of this.table.storedColumns) {
      codes.copyWithin(to, from, end);
      if (numbers.length > 0) numbers.copyWithin(to, from, end);
    }
    this.table.storedWidths.copyWithin(to, from, end);
  }

  private blank(from: number, end: number): void {
    for (const { codes } of this.table.storedColumns) codes.fill(BLANK, from, end);
    this.table.storedWidths.fill(0, from, end);
  }

  private reserve(rows: number): void {
    for (const column of this.table.storedColumns) column.reserve(rows);
    this.table.reserve(rows);
  }
}

function gapFor(table: Table, at: number): RowGap | undefined {
  if (at < 1 || at >= table.length) return undefined;
  return (table.gap as RowGap | undefined) ?? (table.length < MANY_ROWS ? undefined : new RowGap(table, at));
}

// For a script's own edits, which tend to come in long runs. The caller must hold none of the table's columns.

export function insertRowsLazily(table: Table, at: number, count: number): void {
  const gap = count > 0 && gapFor(table, at);
  if (gap) gap.insert(at, count);
  else insertRows(table, at, count);
}

export function deleteRowsLazily(table: Table, at: number, count: number): void {
  const gap = count > 0 && gapFor(table, at);
  if (gap) gap.delete(at, Math.min(count, table.length - at));
  else deleteRows(table, at, count);
}
