import { compareText } from "../../values/code-points.js";
import type { Column } from "../storage/column.js";
import { pickResults } from "./gather.js";
import { type Groups, groupSizes } from "./groups.js";
import { hasGaps } from "./numbers.js";

// What consolidating and summarizing share. `values[i]` belongs to `groups.rows[i]`, and NaN means "leave out".
// A group without values gives NaN, except that its sum and count are 0.

export type Reducer = (values: Float64Array, groups: Groups) => Float64Array;

export const counts: Reducer = (values, groups) => {
  if (!hasGaps(values)) return new Float64Array(groupSizes(groups));
  const { groupOf, count } = groups;
  const totals = new Float64Array(count);
  for (let index = 0; index < values.length; index++) if (values[index] === values[index]) totals[groupOf[index]]++;
  return totals;
};

/**
 * Carries each addition's rounding error along, so that a million prices still sum to whole cents. `gaps` counts the
 * values that are left out.
 */
function addUp(values: Float64Array, { groupOf, count }: Groups, gaps: Int32Array): Float64Array {
  const totals = new Float64Array(count);
  const errors = new Float64Array(count);
  const add = (group: number, value: number): void => {
    if (value !== value) return void gaps[group]++;
    const before = totals[group];
    const after = (totals[group] = before + value);
    const added = after - before;
    errors[group] += before - (after - added) + (value - added);
  };
  let index = 0;
  for (; index + 3 < values.length; index += 4) {
    const a = groupOf[index];
    const b = groupOf[index + 1];
    const c = groupOf[index + 2];
    const d = groupOf[index + 3];
    add(a, values[index]);
    add(b, values[index + 1]);
    add(c, values[index + 2]);
    add(d, values[index + 3]);
  }
  for (; index < values.length; index++) add(groupOf[index], values[index]);
  for (let group = 0; group < count; group++) if (Number.isFinite(totals[group])) totals[group] += errors[group];
  return totals;
}

export const sums: Reducer = (values, groups) => addUp(values, groups, new Int32Array(groups.count));

/** The greatest of the values times `sign`, which spares a call for each row. */
function extremes(sign: 1 | -1, values: Float64Array, { groupOf, count }: Groups): Float64Array {
  const results = new Float64Array(count).fill(NaN);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(sign * value <= sign * results[groupOf[index]]) && value === value) results[groupOf[index]] = value;
  }
  return results;
}

export const minima: Reducer = (values, groups) => extremes(-1, values, groups);
export const maxima: Reducer = (values, groups) => extremes(1, values, groups);

export const products: Reducer = (values, { groupOf, count }) => {
  const results = new Float64Array(count).fill(NaN);
  for (let index = 0; index < values.length; index++) {
    const [value, product] = [values[index], results[groupOf[index]]];
    if (value === value) results[groupOf[index]] = product !== product ? value : value && product && product * value;
  }
  return results;
};

export const averages: Reducer = (values, groups) => {
  const [sizes, gaps] = [groupSizes(groups), new Int32Array(groups.count)];
  return addUp(values, groups, gaps).map((sum, group) => sum / (sizes[group] - gaps[group]));
};

/** The row that each group ends up with if every next row replaces the one so far when `replaces` says so. */
function chosenRows({ rows, groupOf, count }: Groups, replaces: (row: number, chosen: number) => boolean): Int32Array {
  const chosen = new Int32Array(count).fill(-1);
  for (let index = 0; index < rows.length; index++) {
    const group = groupOf[index];
    if (chosen[group] < 0 || replaces(rows[index], chosen[group])) chosen[group] = rows[index];
  }
  return chosen;
}

/** Reduces a column to one cell per group. */
export type GroupAction = (column: Column, groups: Groups, separator: string) => Column;

export function choosing(replaces: (column: Column, row: number, chosen: number) => boolean): GroupAction {
  return (column, groups) =>
    pickResults(
      column,
      chosenRows(groups, (row, chosen) => replaces(column, row, chosen)),
    );
}

const precedes = (column: Column, row: number, other: number): boolean =>
  compareText(column.text(row), column.text(other)) < 0;

export const firstInAlphabet = choosing(precedes);
export const lastInAlphabet = choosing((column, row, chosen) => precedes(column, chosen, row));
export const firstFilledInAlphabet = choosing(
  (column, row, chosen) => !column.isBlank(row) && (column.isBlank(chosen) || precedes(column, row, chosen)),
);
