import { warnOfTextAsNumber } from "../../../tables/doubtful-numbers.js";
import { progress } from "../../../host/console/progress.js";
import type { Runtime } from "../../../run/runtime.js";
import type { Value } from "../../../values/value.js";
import type { Column } from "../../../tables/column.js";
import { entryFor, isAllColumns, isNoColumns, requireDistinct } from "../../../tables/column-arguments.js";
import { columnAt, copyCells, deleteColumns, otherColumns, writableColumn } from "../../../tables/columns.js";
import {
  CONSOLIDATION_ACTIONS,
  type ConsolidationAction,
  type ConsolidationActionName,
} from "./consolidation-actions.js";
import { firstRows, groupSizes, type Groups } from "../../../tables/key-index.js";
import { gatherRows, rowRange, rowsWhere } from "../../../tables/rows.js";
import { SparseColumn } from "../../../tables/sparse-column.js";
import { resolveColumns } from "../../../tables/specifiers.js";
import type { Table } from "../../../tables/table.js";

export interface ColumnPlan {
  readonly column: number;
  readonly action: ConsolidationAction;
  readonly separator: string;
}

/** Reads the arguments "columns to consolidate", "actions" and "separators". `'*'` is all but the identifiers. */
export function planConsolidation(
  table: Table,
  identifiers: readonly number[],
  specifier: Value,
  actions: readonly ConsolidationActionName[],
  separators: readonly string[],
): ColumnPlan[] {
  if (isNoColumns(specifier)) return [];
  const columns = isAllColumns(specifier)
    ? otherColumns(table.width(0), identifiers)
    : resolveColumns(table, specifier);
  requireDistinct(table, identifiers.concat(columns));
  return columns.map((column, index) => ({
    column,
    action: CONSOLIDATION_ACTIONS[entryFor(actions, index, "overwrite")],
    separator: entryFor(separators, index, ""),
  }));
}

function reduceColumn(column: Column, plan: ColumnPlan, groups: Groups, groupOfRow: Int32Array): Column | undefined {
  const { reduce, ignoresBlanks } = plan.action;
  if (!reduce) return undefined;
  if (!(column instanceof SparseColumn) || !column.entries) return reduce(column, groups, plan.separator);
  if (!ignoresBlanks) return reduce(column.dense(), groups, plan.separator);
  const { rows, cells } = column.entries;
  const positions = rowRange(0, rows.length).filter((position) => groupOfRow[rows[position]] >= 0);
  const groupOf = positions.map((position) => groupOfRow[rows[position]]);
  return reduce(cells, { rows: positions, groupOf, count: groups.count }, plan.separator);
}

/**
 * Merges each group into its first row and removes its other rows. `groups.rows` must ascend, and no group be empty.
 * Returns how many rows were removed.
 */
export function consolidateGroups(rt: Runtime, table: Table, groups: Groups, plans: readonly ColumnPlan[]): number {
  const firsts = firstRows(groups);
  const sizes = groupSizes(groups);
  const groupOfRow = new Int32Array(table.length).fill(-1);
  for (let index = 0; index < groups.rows.length; index++) groupOfRow[groups.rows[index]] = groups.groupOf[index];
  for (const { column, action } of plans) {
    if (!action.readsNumbers) continue;
    const isMerged = (row: number): boolean => action.appliesToSingleRows || sizes[groupOfRow[row]] > 1;
    warnOfTextAsNumber(rt, table.name, columnAt(table, column), groups.rows, action.readsNumbers, isMerged);
  }
  const meter = progress(rt, `Consolidating ${table.name}`, plans.length * table.length);
  const results = plans.map((plan, index) => {
    meter.update(index * table.length);
    return reduceColumn(columnAt(table, plan.column), plan, groups, groupOfRow);
  });
  meter.done();

  const kept = rowsWhere(0, table.length, (row) => groupOfRow[row] < 0 || firsts[groupOfRow[row]] === row);
  const removed = table.length - kept.length;
  if (removed > 0) gatherRows(table, kept);
  const placesWhere = (test: (group: number) => boolean): [rows: Int32Array, groups: Int32Array] => {
    const rows = rowsWhere(0, kept.length, (row) => test(groupOfRow[kept[row]]));
    const rowGroups = new Int32Array(rows.length);
    for (let index = 0; index < rows.length; index++) rowGroups[index] = groupOfRow[kept[rows[index]]];
    return [rows, rowGroups];
  };
  const merged = placesWhere((group) => group >= 0 && sizes[group] > 1);
  let grouped: typeof merged | undefined;
  plans.forEach(({ column, action }, index) => {
    const result = results[index];
    if (!result) return;
    const [rows, rowGroups] = action.appliesToSingleRows ? (grouped ??= placesWhere((group) => group >= 0)) : merged;
    copyCells(writableColumn(table, column, rows), rows, result, rowGroups);
  });
  deleteColumns(
    table,
    plans.filter(({ action }) => action.deletesColumn).map(({ column }) => column),
  );
  return removed;
}
