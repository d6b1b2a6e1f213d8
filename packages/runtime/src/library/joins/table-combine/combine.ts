import { warnOfLookalikes } from "../../../tables/lookalike-keys.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, string, strings, table } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { columnsInBoth, isAllColumns, requireDistinct } from "../../../tables/column-arguments.js";
import {
  checkShape,
  columnAt,
  columnsAt,
  columnsByHeader,
  copyCells,
  deleteColumns,
  otherColumns,
  writableColumn,
} from "../../../tables/columns.js";
import { consolidateGroups, planConsolidation, type ColumnPlan } from "../../tables/shared/consolidation.js";
import {
  CONSOLIDATION_ACTIONS,
  consolidationActions,
  type ConsolidationActionName,
} from "../../tables/shared/consolidation-actions.js";
import { KeyIndex } from "../../../tables/key-index.js";
import { copyTable } from "../../../tables/lifecycle.js";
import { pairInOrder } from "../../../tables/row-matches.js";
import { dataRows, gatherRows, otherRows, rowRange } from "../../../tables/rows.js";
import { Table } from "../../../tables/table.js";
import type { Value } from "../../../values/value.js";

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
  const places = rowRange(destination.length, destination.length + rows.length);
  checkShape(destination.length + rows.length, sources.length);
  destination.extendRow(destination.length + rows.length - 1, sources.length);
  destination.widths.fill(sources.length, places[0], destination.length);
  sources.forEach((from, column) => {
    if (from >= 0) copyCells(writableColumn(destination, column, places), places, columnAt(source, from), rows);
  });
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
  const index = new KeyIndex(columnsAt(destination, requireDistinct(destination, keys)), dataRows(destination));
  const sourceRows = dataRows(source);
  warnOfLookalikes(rt, [
    [destination, keys, index.rows],
    [source, sourceKeys, sourceRows],
  ]);
  // Without identifiers, no two rows are the same.
  const wanted = keys.length > 0 ? index.find(columnsAt(source, sourceKeys), sourceRows) : sourceRows.map(() => -1);
  const partners = pairInOrder(index, wanted);
  const paired = partners.filter((row) => row >= 0);
  const { sources, plans } = layOutColumns(source, destination, [keys, sourceKeys], columnRule, consolidation);

  const { length } = destination;
  const taken = sourceRows.filter((row) => (partners[row - 1] < 0 ? rowRule.foreign : rowRule.shared));
  const unpaired = otherRows(destination, paired).subarray(1);
  appendRows(source, taken, destination, sources);
  if (rowRule.shared) {
    let count = length - 1;
    const groupOf = rowRange(0, destination.length - 1);
    taken.forEach((row, at) => (groupOf[length - 1 + at] = partners[row - 1] < 0 ? count++ : partners[row - 1] - 1));
    consolidateGroups(rt, destination, { rows: dataRows(destination), groupOf, count }, plans);
  } else {
    deleteColumns(
      destination,
      plans.filter(({ action }) => action.deletesColumn).map(({ column }) => column),
    );
  }
  const dropped = !rowRule.shared ? paired : !rowRule.own ? unpaired : undefined;
  if (dropped) gatherRows(destination, otherRows(destination, dropped));

  // As in the original, a call that takes nothing from the source counts no rows.
  const takesCells = rowRule.foreign || (rowRule.shared && (columnRule.shared || columnRule.foreign));
  return keys.length > 0 && takesCells ? paired.length + (rowRule.own ? 0 : unpaired.length) : 0;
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
      parameters: [
        table("source table"),
        string("destination table"),
        optional(columns("identifier columns"), []),
        ...(rules.every((rule) => rule.shared) ? consolidating : []),
      ],
      returns: "numeral",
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
