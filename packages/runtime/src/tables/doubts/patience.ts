import type { Column } from "../storage/column.js";

const ALWAYS_LOOKED_AT = 16;
/** A short column is looked at until it has cost as much as one of this length. */
const FREE_CELLS = 50_000;

const visits = new WeakMap<Column, number>();

/**
 * Whether to go through a whole column again. A statement in a loop may itself be quick through an index, so its
 * checks come ever more rarely.
 */
export function isWorthALook(column: Column, length: number): boolean {
  const count = (visits.get(column) ?? 0) + 1;
  visits.set(column, count);
  return count <= ALWAYS_LOOKED_AT || count * length <= FREE_CELLS || (count & (count - 1)) === 0;
}
