import type { Value } from "../values/value.js";
import type { Column } from "./column.js";
import { watch, type ColumnIndexes } from "./row-index.js";

/** Taking a column's sum and its maximum is no reason to hold on to its cells. */
const READS_BEFORE_KEEPING = 2;

interface Reads {
  readonly range: string;
  count: number;
  kept?: { readonly values: Value[]; readonly watcher: ColumnIndexes; readonly writes: number };
}

const latestReads = new WeakMap<Column, Reads>();

/**
 * Gives the same set for a range that is read again and again, until the column is written to. A loop that searches
 * `[table: column, ..]` then neither copies the column in each round nor loses the set's index.
 */
export function keptRead(column: Column, range: string, read: () => Value[]): Value[] {
  let reads = latestReads.get(column);
  if (reads?.range !== range) latestReads.set(column, (reads = { range, count: 0 }));
  if (reads.count++ < READS_BEFORE_KEEPING) return read();
  const watcher = watch(column);
  if (reads.kept?.watcher !== watcher || reads.kept.writes !== watcher.writes)
    reads.kept = { values: read(), watcher, writes: watcher.writes };
  return reads.kept.values;
}
