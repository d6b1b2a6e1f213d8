import type { Runtime } from "../../../run/runtime.js";
import { columnsInBoth, isAllColumns, requireDistinct } from "../../../tables/access/column-arguments.js";
import { warnOfDriftedHeader } from "../../../tables/doubts/drifted-headers.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { warnOfNumberKeys } from "../../../tables/doubts/number-keys.js";
import { columnAt, columnsAt, columnsByHeader, deleteColumns, otherColumns } from "../../../tables/edit/columns.js";
import { copyTable } from "../../../tables/edit/lifecycle.js";
import { gatherRows, appendBlankRows } from "../../../tables/edit/rows.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { candidateRows, pairInOrder } from "../../../tables/kernels/matches.js";
import { dataRows, otherRows, rowsWhere, joined } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, string, strings, table } from "../../declare/parameters.js";
import {
  CONSOLIDATION_ACTIONS,
  ADDED_ACTIONS,
  consolidationActions,
  type ConsolidationActionName,
} from "../../tables/shared/consolidation-actions.js";
import { planConsolidation, type ColumnPlan } from "../../tables/shared/consolidation.js";
import { pairConsolidator, type Consolidator } from "./pairs.js";

/** Which rows the result has: those in both tables, those only in the destination and those only in the source. */
const ROW_RULES = {
  merge: { shared: true, own: true, foreign: true, summary: "Merges a table's rows into another's" },
  overlay: { shared: true, own: true, foreign: false, summary: "Updates a table's rows from another's" },
  intersect: { shared: true, own: false, foreign: false, summary: "Keeps the rows that another table has too" },
  subtract: { shared: false, own: true, foreign: false, summary: "Removes the rows that another table has too" },
  exclude: { shared: false, own: true, foreign: true, summary: "Keeps the rows that only one of two tables has" },
};

/** The same for columns. Identifier columns always stay. */
const COLUMN_RULES = {
  keep: { shared: true, own: true, foreign: false, summary: "" },
  extend: { shared: true, own: true, foreign: true, summary: ", adding the source's other columns" },
  intersect: { shared: true, own: false, foreign: false, summary: ", keeping only the shared columns" },
  subtract: { shared: false, own: true, foreign: false, summary: ", removing the shared columns" },
  exclusive: { shared: false, own: true, foreign: true, summary: ", keeping the columns that only one table has" },
};

interface Rule {
  readonly shared: boolean;
  readonly own: boolean;
  readonly foreign: boolean;
}

type Consolidation = [specifier?: Value, actions?: ConsolidationActionName[], separators?: string[]];

interface ColumnLayout {
  /** The source column of each destination column, or -1. */
  readonly sources: readonly number[];
  readonly plans: readonly ColumnPlan[];
}

const planned = (column: number, action: ConsolidationActionName): ColumnPlan => ({
  column,
  action: CONSOLIDATION_ACTIONS[action],
  separator: "",
});

/** Adds the new headers to the destination, and says what becomes of each column. */
function layOutColumns(
  source: Table,
  destination: Table,
  [keys, sourceKeys]: number[][],
  rule: Rule,
  [specifier = [], actions = [], separators = []]: Consolidation,
): ColumnLayout {
  const sources = columnsByHeader(destination, source);
  keys.forEach((column, index) => column < sources.length && (sources[column] = sourceKeys[index]));
  const others = otherColumns(sources.length, keys);
  const stays = (column: number): boolean => (sources[column] < 0 ? rule.own : rule.shared);
  const added = (rule.foreign ? otherColumns(source.width(0), sources) : []).map((column) => {
    sources.push(column);
    return destination.addHeader(source.text(0, column));
  });
  const named = isAllColumns(specifier) ? others.filter(stays) : specifier;
  const chosen = planConsolidation(destination, keys, named, actions, separators).filter(
    ({ column, action }) => action.deletesColumn || (sources[column] >= 0 && !added.includes(column)),
  );
  const removals = others.filter((column) => !stays(column)).map((column) => planned(column, "delete"));
  // As in the original, the variants that consolidate nothing leave new columns blank in the rows that both tables have.
  const fillings = rule.shared ? added.map((column) => planned(column, "overwrite")) : [];
  return { sources, plans: [...chosen, ...fillings, ...removals] };
}

function appendRows(source: Table, rows: Int32Array, destination: Table, sources: readonly number[]): void {
  if (rows.length === 0) return;
  const places = appendBlankRows(destination, rows.length, sources.length);
  sources.forEach((from, column) => {
    if (from >= 0) copyCells(destination.columns[column], places, columnAt(source, from), rows);
  });
}

/** The destination's row for each of the source's, or -1. Without identifiers, the list is empty. */
function findPartners(
  rt: Runtime,
  [destination, keys]: readonly [Table, number[]],
  [source, sourceKeys, rows]: readonly [Table, number[], Int32Array],
): Int32Array {
  if (keys.length === 0) return new Int32Array(0);
  const columns = columnsAt(source, sourceKeys);
  const candidates = candidateRows(rt, destination, keys, { columns, rows, most: rows.length });
  warnOfLookalikes(rt, [
    [destination, keys, candidates],
    [source, sourceKeys, rows],
  ]);
  warnOfNumberKeys(rt, [source, sourceKeys, rows], [destination, keys]);
  const index = new KeyIndex(columnsAt(destination, keys), candidates);
  return pairInOrder(index, index.find(columns, rows));
}

function combine(
  rt: Runtime,
  [rowRule, columnRule]: Rule[],
  source: Table,
  destination: Table,
  identifiers: Value,
  consolidation: Consolidation,
): number {
  const [keys, sourceKeys] = columnsInBoth(destination, source, identifiers);
  const rows = dataRows(source);
  const partners = findPartners(rt, [destination, requireDistinct(destination, keys)], [source, sourceKeys, rows]);
  const shared = rowsWhere(1, partners.length + 1, (row) => partners[row - 1] >= 0);
  const paired = shared.map((row) => partners[row - 1]);
  const { sources, plans } = layOutColumns(source, destination, [keys, sourceKeys], columnRule, consolidation);
  if (rowRule.foreign && columnRule.shared) warnOfDriftedHeader(rt, source, destination, sources);

  const unpaired = rowRule.own ? undefined : otherRows(destination, paired).subarray(1);
  if (rowRule.foreign)
    appendRows(source, shared.length > 0 ? otherRows(source, shared).subarray(1) : rows, destination, sources);
  const over = (own: Int32Array): Consolidator => pairConsolidator(rt, [destination, own], [source, shared]);
  const overPairs = over(paired);
  let overAll: Consolidator | undefined;
  for (const plan of rowRule.shared ? plans : []) {
    if (!plan.action.appliesToSingleRows) overPairs(plan, sources[plan.column]);
    else (overAll ??= over(joined(paired, otherRows(destination, paired).subarray(1))))(plan, sources[plan.column]);
  }
  const deleted = plans.filter(({ action }) => action.deletesColumn).map(({ column }) => column);
  if (deleted.length > 0) deleteColumns(destination, deleted);
  const dropped = rowRule.shared ? unpaired : paired;
  if (dropped?.length) gatherRows(destination, otherRows(destination, dropped));

  // As in the original, a call that takes nothing from the source counts no rows.
  const takesCells = rowRule.foreign || (rowRule.shared && (columnRule.shared || columnRule.foreign));
  return keys.length > 0 && takesCells ? paired.length + (unpaired?.length ?? 0) : 0;
}

export function combiner(name: string, rows: keyof typeof ROW_RULES, columnRule: keyof typeof COLUMN_RULES): Builtin {
  const rules = [ROW_RULES[rows], COLUMN_RULES[columnRule]];
  const consolidating = [
    optional(columns("columns to consolidate")),
    optional(consolidationActions),
    optional(strings("separators")),
  ];
  return builtin(
    {
      name,
      summary: `${rules[0].summary}${rules[1].summary}.`,
      addedWords: rules.every((rule) => rule.shared) ? { argument: 4, words: ADDED_ACTIONS } : undefined,
      parameters: [
        table("source table"),
        string("destination table"),
        optional(columns("identifier columns"), []),
        ...(rules.every((rule) => rule.shared) ? consolidating : []),
      ],
      returns: "numeral",
      tableSteps: [
        // An empty destination becomes a copy of the source, but then its headers were not known before either.
        rules[1].foreign
          ? { does: "shares columns", table: "source table", into: "destination table" }
          : { does: "tests", table: "destination table" },
        { does: "thins", table: "destination table" },
      ],
      joins: true,
    },
    (rt, given, destinationName, identifiers, ...consolidation) => {
      const destination = rows === "subtract" ? rt.table(destinationName) : rt.ensureTable(destinationName);
      if (destination.length === 0 || (destination.length === 1 && destination.width(0) === 0)) {
        if (rows !== "subtract") copyTable(given, destination);
        return 0;
      }
      const source = given === destination ? new Table(given.name) : given;
      if (source !== given) copyTable(given, source);
      return combine(rt, rules, source, destination, identifiers, consolidation as Consolidation);
    },
  );
}
