import type { TableContext } from "./context.js";
import type { Table } from "./table.js";

/** A loop that has added so many rows shows how it will go on. */
const TRIAL_ROWS = 32;
/** Growing this many columns twice more would cost more than a wrong guess. */
const MANY_COLUMNS = 64;
const MOST_CELLS = 1 << 24;

/**
 * Call this before adding a row. If the table is full and a row loop is filling it, this makes room for the rest of
 * the loop, as one allocation costs less than doubling does.
 */
export function expectRows(table: Table, loop: TableContext | undefined): void {
  const { length } = table;
  if (length !== table.storedWidths.length || !loop) return;
  const trial = table.storedColumns.length < MANY_COLUMNS ? TRIAL_ROWS : TRIAL_ROWS / 4;
  if (length < trial || loop.row < trial / 2) return;
  const perRound = Math.min(1, length / loop.row);
  const rows = length + Math.ceil(perRound * (loop.table.length - loop.row));
  const { columns } = table;
  if (rows * columns.length > MOST_CELLS) return;
  table.reserve(rows);
  for (const column of columns) if (column.codes.length >= length) column.reserve(rows);
}
