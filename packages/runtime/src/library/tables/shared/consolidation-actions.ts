import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import { pickResults } from "../../../tables/kernels/gather.js";
import { deviations, distinctCounts, medians } from "../../../tables/kernels/group-statistics.js";
import { firstRows, groupMembers, groupSizes } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { type TextReader, cellNumbers, numberColumn } from "../../../tables/kernels/numbers.js";
import {
  averages,
  choosing,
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
import { filledColumn } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import { roundAsPrinted } from "../../../values/numeral.js";
import { joinOnce } from "./join-once.js";
import { keysOf, keywords } from "./options.js";

export interface ConsolidationAction {
  /** Absent where the group's first row stays as it is. */
  readonly reduce?: GroupAction;
  /** Blank cells make no difference to it, so a sparse column need not visit them. */
  readonly ignoresBlanks?: boolean;
  /** It also rewrites a group of one row. */
  readonly appliesToSingleRows?: boolean;
  readonly deletesColumn?: boolean;
  /** Present if the result depends on the cells as numbers. */
  readonly readsNumbers?: TextReader;
}

type Filter = "all" | "filled" | ((value: number) => boolean);

const nonZero = (value: number): boolean => value !== 0;

function calculating(reducer: Reducer, filter: Filter, blankIfZero = false): ConsolidationAction {
  const fromText = (text: string): number => (filter === "filled" && text === "" ? NaN : leadingNumber(text));
  const ignoresBlanks = reducer === sums || (typeof filter === "function" ? !filter(0) : filter === "filled");
  const valuesOf = (column: Column, rows: Int32Array): Float64Array => {
    const values = cellNumbers(column, rows, fromText, ignoresBlanks);
    return typeof filter === "function" ? values.map((value) => (filter(value) ? value : NaN)) : values;
  };
  return {
    ignoresBlanks,
    appliesToSingleRows: reducer === counts,
    readsNumbers: reducer === counts && typeof filter !== "function" ? undefined : fromText,
    reduce(column, groups) {
      const countsRows = reducer === counts && filter === "all";
      const numbers = countsRows
        ? new Float64Array(groupSizes(groups))
        : reducer(valuesOf(column, groups.rows), groups);
      for (let group = 0; group < numbers.length; group++)
        numbers[group] = blankIfZero ? roundAsPrinted(numbers[group]) || NaN : numbers[group] || 0;
      return numberColumn(numbers);
    },
  };
}

/** Blank cells are left out, and a group with too few numbers gets a blank. */
function statistic(reducer: Reducer): ConsolidationAction {
  const fromText = (text: string): number => (text === "" ? NaN : leadingNumber(text));
  const reduce: GroupAction = (column, groups) => {
    const numbers = reducer(cellNumbers(column, groups.rows, fromText), groups);
    return numberColumn(numbers.map((number) => (number === Infinity ? NaN : number)));
  };
  return { reduce, ignoresBlanks: true, appliesToSingleRows: reducer === deviations, readsNumbers: fromText };
}

function constant(text: string): ConsolidationAction {
  const reduce: GroupAction = (_column, { count }) =>
    pickResults(filledColumn("", text, 2), new Int32Array(count).fill(1));
  return { reduce, ignoresBlanks: true };
}

function appending(join: (texts: readonly string[], separator: string) => string): ConsolidationAction {
  const reduce: GroupAction = (column, groups, separator) => {
    const { starts, members } = groupMembers(groups);
    const results = new Column(0);
    for (let group = 0; group < groups.count; group++) {
      const texts: string[] = [];
      for (let at = starts[group]; at < starts[group + 1]; at++)
        if (!column.isBlank(members[at])) texts.push(column.text(members[at]));
      results.setText(group, join(texts, separator));
    }
    return results;
  };
  return { reduce, ignoresBlanks: true };
}

function agreeing(otherwise: string): ConsolidationAction {
  const reduce: GroupAction = (column, groups) => {
    const results = pickResults(column, firstRows(groups));
    const textIds = new KeyIndex([column], groups.rows).groupOf;
    const expected = firstRows({ ...groups, rows: textIds });
    groups.groupOf.forEach((group, index) => {
      if (textIds[index] !== expected[group]) results.setText(group, otherwise);
    });
    return results;
  };
  return { reduce };
}

/** The same action on the filled cells alone. */
function skippingBlanks({ reduce }: ConsolidationAction): ConsolidationAction {
  return {
    ignoresBlanks: true,
    reduce(column, { rows, groupOf, count }, separator) {
      const isFilled = (_: number, index: number): boolean => !column.isBlank(rows[index]);
      return reduce!(column, { rows: rows.filter(isFilled), groupOf: groupOf.filter(isFilled), count }, separator);
    },
  };
}

export const CONSOLIDATION_ACTIONS = {
  none: {},
  overwrite: { reduce: choosing(() => true) },
  "overwrite if blank": { reduce: choosing((column, _row, chosen) => column.isBlank(chosen)), ignoresBlanks: true },
  "overwrite except blank": { reduce: choosing((column, row) => !column.isBlank(row)), ignoresBlanks: true },
  blank: constant(""),
  zero: constant("0"),
  delete: { deletesColumn: true },
  append: appending((texts, separator) => texts.join(separator)),
  "append once": appending(joinOnce),
  "must match": skippingBlanks(agreeing("(Inconsistent!)")),
  "blank if different": agreeing(""),
  "min abc": { reduce: firstInAlphabet },
  "min abc ignore blanks": { reduce: firstFilledInAlphabet, ignoresBlanks: true },
  "max abc": { reduce: lastInAlphabet, ignoresBlanks: true },
  min: calculating(minima, "all"),
  "min ignore blanks": calculating(minima, "filled"),
  "min ignore zero": calculating(minima, nonZero),
  max: calculating(maxima, "all"),
  "max ignore blanks": calculating(maxima, "filled"),
  "max ignore zero": calculating(maxima, nonZero),
  sum: calculating(sums, "all"),
  "sum blank if zero": calculating(sums, "all", true),
  product: calculating(products, "all"),
  "product ignore blanks": calculating(products, "filled"),
  "product ignore zero": calculating(products, nonZero),
  average: calculating(averages, "all"),
  "average ignore blanks": calculating(averages, "filled"),
  "average ignore zero": calculating(averages, nonZero),
  count: calculating(counts, "all"),
  "count ignore blanks": calculating(counts, "filled"),
  "count ignore zero": calculating(counts, nonZero),
  "count positive": calculating(counts, (value) => value > 0),
  "count positive or zero": calculating(counts, (value) => value >= 0),
  "count negative": calculating(counts, (value) => value < 0),
  "count negative or zero": calculating(counts, (value) => value <= 0),
  median: statistic(medians),
  deviation: statistic(deviations),
  "count distinct": { reduce: distinctCounts, ignoresBlanks: true, appliesToSingleRows: true },
} satisfies Record<string, ConsolidationAction>;

/** Those that B4P itself lacks. */
export const ADDED_ACTIONS = ["median", "deviation", "count distinct"];

export type ConsolidationActionName = keyof typeof CONSOLIDATION_ACTIONS;

/** The parameter that lists an action for each column. */
export const consolidationActions = keywords("actions", "consolidation action", keysOf(CONSOLIDATION_ACTIONS));
