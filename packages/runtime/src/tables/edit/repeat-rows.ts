import { checkSize, MAX_ROWS } from "../../errors/limits.js";
import { Gatherer } from "../kernels/gather.js";
import type { Table } from "../storage/table.js";
import { checkShape } from "./columns.js";

/**
 * Gives each row `extra[row]` new rows beside it, in one pass. They are blank except in the `copied` columns.
 * Returns where each old row's block starts.
 */
export function repeatRows(
  table: Table,
  extra: Float64Array,
  copied: readonly number[],
  side: "above" | "below",
): Int32Array {
  let { length } = table;
  for (let row = 0; row < extra.length; row++) length += extra[row];
  checkShape(checkSize("table rows", length, MAX_ROWS), table.columns.length);
  const copiedWidth = copied.reduce((width, column) => Math.max(width, column + 1), 0);
  const starts = new Int32Array(table.length);
  const origins = new Int32Array(length);
  const originals = new Int32Array(length).fill(-1);
  const widths = new Int32Array(length);
  for (let row = 0, next = 0; row < table.length; row++) {
    starts[row] = next;
    const original = side === "above" ? next + extra[row] : next;
    for (const end = next + extra[row]; next <= end; next++) {
      origins[next] = row;
      widths[next] = Math.min(copiedWidth, table.width(row));
    }
    originals[original] = row;
    widths[original] = table.width(row);
  }
  const isCopied = new Set(copied);
  const [copying, spacing] = [new Gatherer(origins), new Gatherer(originals)];
  const columns = table.columns.map((column, index) => (isCopied.has(index) ? copying : spacing).gather(column));
  table.replace(columns, widths);
  return starts;
}

/** Counts from 0 through the blocks that `repeatRows` made of these rows. */
export function numberBlocks(
  table: Table,
  column: number,
  rows: Int32Array,
  starts: Int32Array,
  extra: Float64Array,
): void {
  for (const row of rows) {
    for (let index = 0; index <= extra[row]; index++) table.set(starts[row] + index, column, index);
  }
}
