import type { Runtime } from "../../../run/runtime.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { deviations, distinctCounts, medians, variances } from "../../../tables/kernels/group-statistics.js";
import { groupsOfPairs, KeyIndex } from "../../../tables/kernels/keys.js";
import { cellNumbers, wholeNumber, numberColumn } from "../../../tables/kernels/numbers.js";
import {
  averages,
  counts,
  firstFilledInAlphabet,
  firstInAlphabet,
  lastInAlphabet,
  maxima,
  minima,
  products,
  sums,
  type GroupAction,
  type Reducer,
} from "../../../tables/kernels/reduce.js";
import { rowsWhere } from "../../../tables/kernels/row-lists.js";
import { Column } from "../../../tables/storage/column.js";

const DIVISION_BY_ZERO = "(Division by zero)";

/** How each family of actions reads a cell that is not stored as a number. NaN leaves it out. */
const READERS = {
  filled: (text: string): number => (text === "" ? NaN : wholeNumber(text) || 0),
  numbers: wholeNumber,
  "ignore zero": wholeNumber,
};

const transformed =
  (reducer: Reducer, before: (value: number) => number, after: (value: number) => number): Reducer =>
  (values, groups) =>
    reducer(values.map(before), groups).map(after);

const invert = (value: number): number => 1 / value;
const rootMeanSquares = transformed(averages, (value) => value * value, Math.sqrt);
const harmonicMeans = transformed(averages, invert, invert);
const parallels: Reducer = (values, groups) => {
  const sizes = counts(values, groups);
  return harmonicMeans(values, groups).map((mean, group) => mean / sizes[group]);
};

/** By logarithms, as the product of many values overflows. A negative product has no mean. */
const geometricMeans: Reducer = (values, groups) => {
  const signs = products(values.map(Math.sign), groups);
  const logarithms = averages(
    values.map((value) => Math.log(Math.abs(value))),
    groups,
  );
  return logarithms.map((mean, group) => (signs[group] < 0 ? NaN : Math.exp(mean)));
};

function calculating(reducer: Reducer, family: keyof typeof READERS): GroupAction {
  const divides = [variances, deviations, harmonicMeans, parallels].includes(reducer);
  return (column, groups) => {
    const all = cellNumbers(column, groups.rows, READERS[family]);
    const numbers = reducer(family === "ignore zero" ? all.map((value) => value || NaN) : all, groups);
    const failed = divides ? rowsWhere(0, groups.count, (group) => Math.abs(numbers[group]) === Infinity) : [];
    const results = numberColumn(numbers);
    for (const group of failed) results.setText(group, DIVISION_BY_ZERO);
    return results;
  };
}

function appending(isOnce: boolean, skipsBlanks: boolean): GroupAction {
  return (column, groups, separator) => {
    const { rows, groupOf, count } = groups;
    const joined = new Array<string | undefined>(count);
    const pairs = isOnce ? groupsOfPairs(groups, new KeyIndex([column], rows)).groupOf : undefined;
    let nextPair = 0;
    rows.forEach((row, index) => {
      // Pairs of text and group are numbered as they first appear.
      if (pairs && pairs[index] < nextPair) return;
      nextPair++;
      if (skipsBlanks && column.isBlank(row)) return;
      const before = joined[groupOf[index]];
      joined[groupOf[index]] = before === undefined ? column.text(row) : before + separator + column.text(row);
    });
    const results = new Column(0);
    joined.forEach((text, group) => results.setText(group, text ?? ""));
    return results;
  };
}

function collectActions(): Map<string, GroupAction> {
  const reducers = {
    sum: sums,
    min: minima,
    max: maxima,
    product: products,
    count: counts,
    average: averages,
    rms: rootMeanSquares,
    "geometric mean": geometricMeans,
    variance: variances,
    deviation: deviations,
    median: medians,
  };
  return new Map([
    ...Object.entries(reducers).flatMap(([name, reducer]): [string, GroupAction][] => [
      [name, calculating(reducer, "filled")],
      [`${name} numbers`, calculating(reducer, "numbers")],
      [`${name} ignore zero`, calculating(reducer, "ignore zero")],
    ]),
    // The manual spells it so.
    ["devation numbers", calculating(deviations, "numbers")],
    ["harmonic mean ignore zero", calculating(harmonicMeans, "ignore zero")],
    ["parallel ignore zero", calculating(parallels, "ignore zero")],
    ["count distinct", distinctCounts],
    ["min abc", firstInAlphabet],
    ["min abc ignore blanks", firstFilledInAlphabet],
    ["max abc", lastInAlphabet],
    ["append", appending(false, false)],
    ["append ignore blanks", appending(false, true)],
    ["append once", appending(true, false)],
    ["append once ignore blanks", appending(true, true)],
  ]);
}

export const SUMMARIZING_ACTIONS = collectActions();

/** Those that B4P itself lacks. */
export const ADDED_ACTIONS = ["median", "median numbers", "median ignore zero", "count distinct"];

/** Warns if an action cuts or drops text. One that asks for the numbers only means to drop words, but not 1,355.90. */
export function checkSummarized(rt: Runtime, table: string, column: Column, rows: Int32Array, action: string): void {
  if (/abc|append|^count$|distinct/.test(action)) return;
  const family = action.endsWith(" numbers") ? "numbers" : action.endsWith(" zero") ? "ignore zero" : "filled";
  warnOfTextAsNumber(rt, table, column, rows, READERS[family], (_row, text) => family !== "numbers" || /\d/.test(text));
}
