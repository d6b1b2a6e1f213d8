import { checkSize, MAX_ROWS } from "../../../errors/limits.js";
import { checkShape } from "../../../tables/edit/columns.js";
import { gatherRows } from "../../../tables/edit/rows.js";
import type { Matches } from "../../../tables/kernels/matches.js";
import { picked } from "../../../tables/kernels/row-lists.js";
import type { Table } from "../../../tables/storage/table.js";

/** The matches of the target rows that found any, and the rows that their results go to. */
export interface Placement extends Matches {
  /** One for each match when expanding; otherwise one for each target row. */
  readonly rows: Int32Array;
  /** Each target row's last match, once an output column has needed it. */
  last?: Int32Array;
}

/** It takes the matches over. */
export function withoutMisses(seekers: Int32Array, matches: Matches): Placement {
  const { starts, counts } = matches;
  if (!counts.includes(0)) return Object.assign(matches, { rows: seekers });
  const found = new Int32Array(seekers.length + 1);
  let kept = 0;
  for (let index = 0; index < seekers.length; index++) {
    found[kept] = index;
    kept += counts[index] > 0 ? 1 : 0;
  }
  const positions = found.subarray(0, kept);
  picked(starts, positions, 0, starts);
  const own = counts instanceof Int32Array ? picked(counts, positions, 0, counts) : counts.fill(1);
  const rows = picked(seekers, positions, 0, positions);
  return Object.assign(matches, { rows, starts: starts.subarray(0, kept), counts: own.subarray(0, kept) });
}

/** For matches without misses. */
export function matchCount({ counts }: Matches): number {
  if (counts instanceof Uint8Array) return counts.length;
  let total = 0;
  for (let index = 0; index < counts.length; index++) total += counts[index];
  return total;
}

/** 1 for each row of the lookup table that some target row found. */
export function foundRows({ starts, counts, members }: Matches, length: number): Uint8Array {
  const isFound = new Uint8Array(length);
  // Target rows with the same key share a run of matches.
  const visited = new Int32Array(members.length);
  starts.forEach((start, index) => {
    for (; visited[start] < counts[index]; visited[start]++) isFound[members[start + visited[start]]] = 1;
  });
  return isFound;
}

/** Repeats each row for its further matches, below itself or at the end of the table, in one pass. */
export function expandRows(target: Table, placement: Placement, addsAtEnd: boolean): Placement {
  const { rows, counts } = placement;
  const total = matchCount(placement);
  if (total === rows.length) return placement;
  const length = checkSize("table rows", target.length + total - rows.length, MAX_ROWS);
  checkShape(length, target.columns.length);
  const origins = new Int32Array(length);
  const places = new Int32Array(total);
  for (let row = 0, index = 0, match = 0, next = 0, end = target.length; row < target.length; row++) {
    origins[next++] = row;
    if (index === rows.length || rows[index] !== row) continue;
    places[match++] = next - 1;
    for (let copies = counts[index++] - 1; copies > 0; copies--)
      origins[(places[match++] = addsAtEnd ? end++ : next++)] = row;
  }
  gatherRows(target, origins);
  return { ...placement, rows: places };
}
