import { firstAtLeast } from "../../values/order.js";
import type { Column } from "../storage/column.js";
import { rowRun, isRun, rowsWhere, picked } from "./row-lists.js";

/** Rows sorted into groups, which are numbered from 0. */
export interface Groups {
  readonly rows: Int32Array;
  /** The group of `rows[i]`. */
  readonly groupOf: Int32Array;
  readonly count: number;
  /** They are numbered in order of first appearance, and so none is empty. */
  readonly isInOrder?: boolean;
  /** Once they have been counted. */
  sizes?: Int32Array;
}

/** Each group's first row; -1 if it has none. */
export function firstRows({ rows, groupOf, count, isInOrder }: Groups): Int32Array {
  const firsts = new Int32Array(count).fill(-1);
  if (isInOrder) {
    for (let index = 0, next = 0; next < count; index++) if (groupOf[index] === next) firsts[next++] = rows[index];
  } else for (let index = rows.length - 1; index >= 0; index--) firsts[groupOf[index]] = rows[index];
  return firsts;
}

/** Only to be read. */
export const groupSizes = (groups: Groups): Int32Array => (groups.sizes ??= countRows(groups));

function countRows({ groupOf, count }: Groups): Int32Array {
  const sizes = new Int32Array(count);
  let index = 0;
  for (; index + 3 < groupOf.length; index += 4) {
    const a = groupOf[index];
    const b = groupOf[index + 1];
    const c = groupOf[index + 2];
    const d = groupOf[index + 3];
    sizes[a]++;
    sizes[b]++;
    sizes[c]++;
    sizes[d]++;
  }
  for (; index < groupOf.length; index++) sizes[groupOf[index]]++;
  return sizes;
}

/** The groups with more than one row. Where all have, the first rows tend to show it. */
export function groupsOfSeveral({ groupOf, count }: Groups): Int32Array {
  const seen = new Uint8Array(count);
  for (let index = 0, open = count; index < groupOf.length && open > 0; index++)
    if (seen[groupOf[index]] < 2 && ++seen[groupOf[index]] === 2) open--;
  return rowsWhere(0, count, (group) => seen[group] === 2);
}

/** Where each group starts, and the last one ends, once the rows are listed by group. */
export function groupBounds(groups: Groups): Int32Array {
  const sizes = groupSizes(groups);
  const bounds = new Int32Array(sizes.length + 1);
  for (let group = 0; group < sizes.length; group++) bounds[group + 1] = bounds[group] + sizes[group];
  return bounds;
}

/** Every group's rows in their order: group `g` has `members[starts[g]]` up to but excluding `members[starts[g + 1]]`. */
export function groupMembers(groups: Groups): { starts: Int32Array; members: Int32Array } {
  const { rows, groupOf, count } = groups;
  if (groups.isInOrder && count === rows.length) return { starts: rowRun(0, count + 1), members: rows };
  const starts = groupBounds(groups);
  const next = starts.slice();
  const members = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) members[next[groupOf[index]]++] = rows[index];
  return { starts, members };
}

/** A sparse column's entries in these groups, whose rows must ascend. Any other column stays as it is. */
export function filledPart(column: Column, groups: Groups): [Column, Groups] {
  if (!column.sparse) return [column, groups];
  const { rows, cells } = column.sparse;
  const offset = isRun(groups.rows) ? groups.rows[0] : undefined;
  const places = rows.map((row) => (offset === undefined ? firstAtLeast(groups.rows, row) : row - offset));
  const entries = rowsWhere(1, rows.length, (entry) => groups.rows[places[entry]] === rows[entry]);
  return [cells, { rows: entries, groupOf: picked(groups.groupOf, picked(places, entries)), count: groups.count }];
}
