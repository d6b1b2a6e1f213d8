import { checkSize, MAX_ROWS } from "../../errors/limits.js";
import { moveCells, blankCells } from "../kernels/scatter.js";
import type { Gap, Table } from "../storage/table.js";
import { checkShape } from "./columns.js";
import { deleteRows, insertRows } from "./rows.js";

/** Below this many rows, moving them all costs less than keeping a gap. */
const MANY_ROWS = 256;

/**
 * Unused rows in the middle of a table's storage, as a text editor keeps at its cursor. A loop that inserts or deletes
 * rows one by one moves only the rows between one place and the next.
 */
class RowGap implements Gap {
  size = 0;
  private usesSinceEdit = 0;

  constructor(
    private readonly table: Table,
    private start: number,
  ) {
    table.reserve(table.length);
    table.setGap(this);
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
    table.setGap(undefined);
  }

  delete(at: number, count: number): void {
    this.moveTo(at);
    this.size += count;
    this.table.length -= count;
    // A table that is appended to meanwhile, as a queue is, would leave ever more room behind.
    if (this.size > this.table.length) this.close();
  }

  insert(at: number, count: number): void {
    const { table } = this;
    checkShape(checkSize("table rows", table.length + count, MAX_ROWS), table.storedColumns.length);
    this.moveTo(at);
    if (this.size < count) {
      const size = count + (table.length >> 5);
      table.reserve(table.length + size);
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
    for (const column of this.table.storedColumns) moveCells(column, to, from, end);
    this.table.raggedWidths!.copyWithin(to, from, end);
  }

  private blank(from: number, end: number): void {
    for (const column of this.table.storedColumns) blankCells(column, from, end);
    this.table.raggedWidths!.fill(0, from, end);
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
  const movesRows = table.gap !== undefined || at + count < table.length;
  const gap = count > 0 && movesRows && gapFor(table, at);
  if (gap) gap.delete(at, Math.min(count, table.length - at));
  else deleteRows(table, at, count);
}
