// A result for each row from the other rows of its group. As in reduce.ts, `values[i]` belongs to `groups.rows[i]`,
// and NaN is a blank.

import type { Groups } from "./groups.js";
import { hasGaps } from "./numbers.js";
import { sums } from "./reduce.js";
import { descending, numberKey, sortedPositions } from "./sort-keys.js";

export type Window = (values: Float64Array, groups: Groups) => Float64Array;

/** A total that prints as 0 is one, whatever rounding has left of it. */
const LEAST_TOTAL = 5e-11;

export const shares: Window = (values, groups) => {
  const { groupOf } = groups;
  const totals = sums(values, groups).map((total) => (Math.abs(total) < LEAST_TOTAL ? NaN : total));
  const results = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) results[index] = values[index] / totals[groupOf[index]];
  return results;
};

/** Carries the rounding errors along as `sums` does, so that a group's last row has its sum. */
export const runningSums: Window = (values, { groupOf, count }) => {
  const totals = new Float64Array(count);
  const errors = new Float64Array(count);
  const results = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const group = groupOf[index];
    const value = values[index] || 0;
    const before = totals[group];
    const after = (totals[group] = before + value);
    const added = after - before;
    results[index] = after + (errors[group] += before - (after - added) + (value - added));
  }
  return results;
};

/** Equal values share the better rank, and the next ones are skipped: 1, 2, 2, 4. */
export function ranks(values: Float64Array, { groupOf, count }: Groups, isDown: boolean): Float64Array {
  const key = numberKey(hasGaps(values) ? values.map((value) => value || 0) : values);
  const order = sortedPositions(isDown ? descending(key) : key, values.length);
  const seen = new Int32Array(count);
  const lastRanks = new Int32Array(count);
  const lastValues = new Float64Array(count).fill(NaN);
  const results = new Float64Array(values.length);
  for (let at = 0; at < order.length; at++) {
    const index = order[at];
    const value = values[index];
    if (value !== value) {
      results[index] = NaN;
      continue;
    }
    const group = groupOf[index];
    seen[group]++;
    if (value !== lastValues[group]) lastRanks[group] = seen[group];
    lastValues[group] = value;
    results[index] = lastRanks[group];
  }
  return results;
}

export function rowNumbers({ groupOf, count }: Groups): Float64Array {
  const seen = new Int32Array(count);
  const results = new Float64Array(groupOf.length);
  for (let index = 0; index < groupOf.length; index++) results[index] = ++seen[groupOf[index]];
  return results;
}

/** The row of the same group before each row, or after it; -1 if there is none. */
export function neighbours({ rows, groupOf, count }: Groups, side: "before" | "after"): Int32Array {
  const latest = new Int32Array(count).fill(-1);
  const results = new Int32Array(rows.length);
  const step = side === "before" ? 1 : -1;
  for (let index = step > 0 ? 0 : rows.length - 1; index >= 0 && index < rows.length; index += step) {
    results[index] = latest[groupOf[index]];
    latest[groupOf[index]] = rows[index];
  }
  return results;
}
