import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import { pickResults } from "../../../tables/kernels/gather.js";
import { firstRows, type Groups } from "../../../tables/kernels/groups.js";
import { cellNumbers, numberColumn, type TextReader } from "../../../tables/kernels/numbers.js";
import { rowRun } from "../../../tables/kernels/row-lists.js";
import { neighbours, ranks, rowNumbers, runningSums, shares, type Window } from "../../../tables/kernels/windows.js";
import type { Column } from "../../../tables/storage/column.js";
import { parseIsoDate, SECONDS_PER_DAY } from "../../../values/date.js";
import { CONSOLIDATION_ACTIONS, type ConsolidationAction } from "../shared/consolidation-actions.js";

/** The result for `groups.rows[i]` is the cell `sources[i]` of `cells`, or blank if that is negative. */
type Results = readonly [cells: Column, sources: Int32Array];

export interface GroupColumnAction {
  readonly calculate: (column: Column, groups: Groups, separator: string) => Results;
  readonly readsNumbers?: TextReader;
  readonly takesDates?: boolean;
}

const filledNumber: TextReader = (text) => (text === "" ? NaN : leadingNumber(text));

function numberOrDate(text: string): number {
  const date = parseIsoDate(text);
  return date ? (date.day ?? 0) * SECONDS_PER_DAY + (date.seconds ?? 0) : filledNumber(text);
}

const perRow = (numbers: Float64Array): Results => [numberColumn(numbers), rowRun(0, numbers.length)];

function windowed(window: Window, takesDates = false): GroupColumnAction {
  const read = takesDates ? numberOrDate : filledNumber;
  return {
    readsNumbers: read,
    takesDates,
    calculate: (column, groups) => perRow(window(cellNumbers(column, groups.rows, read), groups)),
  };
}

/** Every row gets what consolidating would leave for its group. */
function repeating({ reduce, readsNumbers }: ConsolidationAction): GroupColumnAction {
  return {
    readsNumbers,
    calculate: (column, groups, separator) => [
      reduce?.(column, groups, separator) ?? pickResults(column, firstRows(groups)),
      groups.groupOf,
    ],
  };
}

function collectActions(): Map<string, GroupColumnAction> {
  const consolidating = Object.entries<ConsolidationAction>(CONSOLIDATION_ACTIONS)
    .filter(([, action]) => !action.deletesColumn)
    .map(([name, action]) => [name, repeating(action)] as const);
  return new Map<string, GroupColumnAction>([
    ["share", windowed(shares)],
    ["rank", windowed((values, groups) => ranks(values, groups, false), true)],
    ["rank down", windowed((values, groups) => ranks(values, groups, true), true)],
    ["previous", { calculate: (column, groups) => [column.clone(), neighbours(groups, "before")] }],
    ["next", { calculate: (column, groups) => [column.clone(), neighbours(groups, "after")] }],
    ["running sum", windowed(runningSums)],
    ["row number", { calculate: (_column, groups) => perRow(rowNumbers(groups)) }],
    ...consolidating,
  ]);
}

export const GROUP_ACTIONS = collectActions();
