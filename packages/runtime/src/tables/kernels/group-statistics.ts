import { nthSmallest } from "../../values/order.js";
import { groupsOfPairs, KeyIndex } from "./keys.js";
import { numberColumn } from "./numbers.js";
import { averages, counts, sums, type GroupAction, type Reducer } from "./reduce.js";

/** It rearranges the numbers. */
function middleOf(numbers: Float64Array): number {
  const half = numbers.length >> 1;
  const upper = nthSmallest(numbers, half);
  if (numbers.length % 2 === 1) return upper;
  let lower = numbers[0];
  for (let index = 1; index < half; index++) if (numbers[index] > lower) lower = numbers[index];
  return (lower + upper) / 2;
}

export const medians: Reducer = (values, groups) => {
  const { groupOf, count } = groups;
  const sizes = counts(values, groups);
  const ends = new Int32Array(count);
  for (let group = 1; group < count; group++) ends[group] = ends[group - 1] + sizes[group - 1];
  const byGroup = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++)
    if (values[index] === values[index]) byGroup[ends[groupOf[index]]++] = values[index];
  return sizes.map((size, group) => (size > 0 ? middleOf(byGroup.subarray(ends[group] - size, ends[group])) : NaN));
};

/** Of a sample. Fewer than two values give Infinity. */
export const variances: Reducer = (values, groups) => {
  const means = averages(values, groups);
  const squares = sums(
    values.map((value, index) => (value - means[groups.groupOf[index]]) ** 2),
    groups,
  );
  return counts(values, groups).map((size, group) => (size < 2 ? Infinity : squares[group] / (size - 1)));
};

export const deviations: Reducer = (values, groups) => variances(values, groups).map(Math.sqrt);

/** How many different texts each group has. A blank is none. */
export const distinctCounts: GroupAction = (column, groups) => {
  const { rows, groupOf, count } = groups;
  const pairs = groupsOfPairs(groups, new KeyIndex([column], rows)).groupOf;
  const totals = new Float64Array(count);
  // Pairs of text and group are numbered as they first appear.
  for (let index = 0, next = 0; index < rows.length; index++) {
    if (pairs[index] < next) continue;
    next++;
    if (!column.isBlank(rows[index])) totals[groupOf[index]]++;
  }
  return numberColumn(totals);
};
