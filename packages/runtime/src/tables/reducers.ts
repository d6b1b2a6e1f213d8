import { compareText } from "../values/code-points.js";
import type { Column } from "./column.js";
import type { Groups } from "./key-index.js";
import { pickCells } from "./copy-column.js";

// What consolidating and summarizing share. `values[i]` belongs to `groups.rows[i]`, and NaN means "leave out".
// A group without values gives NaN, except that its sum and count are 0.

export type Reducer = (values: Float64Array, groups: Groups) => Float64Array;

export const counts: Reducer = (values, { groupOf, count }) => {
  const totals = new Float64Array(count);
  for (let index = 0; index < values.length; index++) if (!Number.isNaN(values[index])) totals[groupOf[index]]++;
  return totals;
};

/** Carries each addition's rounding error along, so that a million prices still sum to whole cents. */
export const sums: Reducer = (values, { groupOf, count }) => {
  const totals = new Float64Array(count);
  const errors = new Float64Array(count);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (Number.isNaN(value)) continue;
    const group = groupOf[index];
    const before = totals[group];
    const after = (totals[group] = before + value);
    errors[group] += Math.abs(before) >= Math.abs(value) ? before - after + value : value - after + before;
  }
  for (let group = 0; group < count; group++) if (Number.isFinite(totals[group])) totals[group] += errors[group];
  return totals;
};

function folding(combine: (result: number, value: number) => number): Reducer {
  return (values, { groupOf, count }) => {
    const results = new Float64Array(count).fill(NaN);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const result = results[groupOf[index]];
      if (!Number.isNaN(value)) results[groupOf[index]] = Number.isNaN(result) ? value : combine(result, value);
    }
    return results;
  };
}

export const minima = folding(Math.min);
export const maxima = folding(Math.max);
export const products = folding((product, value) => (value === 0 || product === 0 ? 0 : product * value));

export const averages: Reducer = (values, groups) => {
  const sizes = counts(values, groups);
  return sums(values, groups).map((sum, group) => sum / sizes[group]);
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
    pickCells(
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
