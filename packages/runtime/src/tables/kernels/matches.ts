import { changedDuringJoin } from "../../errors/catalogue/joins.js";
import type { Runtime } from "../../run/runtime.js";
import { firstAtLeast } from "../../values/order.js";
import { columnsAt } from "../edit/columns.js";
import type { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";
import { groupBounds, groupMembers, groupSizes, type Groups, firstRows } from "./groups.js";
import { dataRows, picked } from "./row-lists.js";

/**
 * Seeker `i` found the `counts[i]` rows from `members[starts[i]]` on. Seekers with the same key share one run, so the
 * size never depends on the number of pairs.
 */
export interface Matches {
  readonly starts: Int32Array;
  /** Bytes, where no seeker finds more than one. */
  readonly counts: Int32Array | Uint8Array;
  readonly members: Int32Array;
  /** If each run is a whole group. */
  readonly whole?: WholeGroups;
}

export interface WholeGroups {
  readonly groups: Groups;
  /** Where each group's run starts. */
  readonly bounds: Int32Array;
}

export interface Strategy {
  /** "resume" takes the first match from the previous one on, and wraps round. */
  readonly takes: "first" | "resume" | "all";
  /** No row is found twice. */
  readonly isOnce: boolean;
}

/** The keys that a join looks for, and the most matches that it needs for each. */
export interface Wanted {
  readonly columns: readonly Column[];
  readonly rows: Int32Array;
  readonly most: number;
  readonly ignoresCase?: boolean;
}

/** Filled by `indexJoins`. */
export const joinHelp = (): {
  likelyRows?: (searched: readonly Column[], length: number, wanted: Wanted) => Int32Array | undefined;
} => ({});

/** The data rows that a join has to look at, ascending. For a few keys, an index may rule out nearly all. */
export const candidateRows = (rt: Runtime, table: Table, searched: readonly number[], wanted: Wanted): Int32Array =>
  rt.state(joinHelp).likelyRows?.(columnsAt(table, searched), table.length, wanted) ?? dataRows(table);

function signsOf(wanted: Int32Array): Uint8Array {
  const counts = new Uint8Array(wanted.length).fill(1);
  for (let index = 0; index < wanted.length; index++) if (wanted[index] < 0) counts[index] = 0;
  return counts;
}

/** The rows are listed only if somebody asks, which a sum over each group does not. */
function matchWholeGroups(groups: Groups, wanted: Int32Array): Matches {
  const bounds = groupBounds(groups);
  let members: Int32Array | undefined;
  return {
    starts: picked(bounds, wanted),
    counts: picked(groupSizes(groups), wanted),
    whole: { groups, bounds },
    get members(): Int32Array {
      return (members ??= groupMembers(groups).members);
    },
  };
}

/** `wanted[i]` is the group that seeker `i` looks for, or -1. The list may become part of the result. */
export function matchGroups(groups: Groups, wanted: Int32Array, { takes, isOnce }: Strategy): Matches {
  if (takes === "first" && !isOnce) return { starts: wanted, counts: signsOf(wanted), members: firstRows(groups) };
  if (takes === "all" && !isOnce) return matchWholeGroups(groups, wanted);
  const { starts: bounds, members } = groupMembers(groups);
  const next = isOnce ? bounds.slice() : bounds;
  const starts = new Int32Array(wanted.length);
  const counts = new Int32Array(wanted.length);
  const [takesAll, resumes] = [takes === "all", takes === "resume"];
  for (let index = 0, previous = 0; index < wanted.length; index++) {
    const group = wanted[index];
    if (group < 0 || next[group] === bounds[group + 1]) continue;
    const resumed = resumes ? firstAtLeast(members, previous, next[group], bounds[group + 1]) : next[group];
    const start = (starts[index] = resumed < bounds[group + 1] ? resumed : next[group]);
    counts[index] = takesAll ? bounds[group + 1] - start : 1;
    if (resumes) previous = members[start];
    if (isOnce) next[group] += counts[index];
  }
  return { starts, counts, members };
}

/** Pairs the nth seeker of a group with its nth row. Gives each seeker's row, or -1. */
export function pairInOrder(groups: Groups, wanted: Int32Array): Int32Array {
  const { starts, counts, members } = matchGroups(groups, wanted, { takes: "first", isOnce: true });
  for (let index = 0; index < starts.length; index++) starts[index] = counts[index] > 0 ? members[starts[index]] : -1;
  return starts;
}

/** Runs an action that calls the script's own code, and fails if that makes the tables' row numbers stale. */
export function keepingRows<Result>(tables: readonly Table[], action: () => Result): Result {
  const lengths = tables.map((table) => table.length);
  const result = action();
  const changed = tables.find((table, index) => table.length !== lengths[index]);
  if (changed) throw changedDuringJoin(changed.name);
  return result;
}
