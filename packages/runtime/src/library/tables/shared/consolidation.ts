import { progress } from "../../../host/console/progress.js";
import type { Runtime } from "../../../run/runtime.js";
import { entryFor, isAllColumns, isNoColumns, requireDistinct } from "../../../tables/access/column-arguments.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import { warnOfTotalsRow } from "../../../tables/doubts/totals-row.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { columnAt, deleteColumns, otherColumns, writableColumn } from "../../../tables/edit/columns.js";
import { gatherRows } from "../../../tables/edit/rows.js";
import { firstRows, groupSizes, type Groups, filledPart, groupsOfSeveral } from "../../../tables/kernels/groups.js";
import type { KeyIndex } from "../../../tables/kernels/keys.js";
import { withHeaderRow, rowRun, joined, otherRows, picked } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { firstAtLeast } from "../../../values/order.js";
import type { Value } from "../../../values/value.js";
import {
  CONSOLIDATION_ACTIONS,
  type ConsolidationAction,
  type ConsolidationActionName,
} from "./consolidation-actions.js";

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

function reduceColumn(column: Column, { action, separator }: ColumnPlan, groups: Groups): Column | undefined {
  const [cells, part] = action.ignoresBlanks ? filledPart(column, groups) : [column, groups];
  return action.reduce?.(cells, part, separator);
}

/** The rows that stay once each group is merged into its first, and where each group's row is among them. */
function survivors(table: Table, groups: Groups): [kept: Int32Array, places: Int32Array] {
  const firsts = firstRows(groups);
  if (groups.rows.length === table.length - 1) return [withHeaderRow(table, firsts), rowRun(1, groups.count + 1)];
  const kept = joined(otherRows(table, groups.rows), firsts).sort();
  return [kept, firsts.map((row) => firstAtLeast(kept, row))];
}

/**
 * Merges each group into its first row and removes its other rows. `groups.rows` must ascend.
 * Returns how many rows were removed.
 */
export function consolidateGroups(rt: Runtime, table: Table, groups: KeyIndex, plans: readonly ColumnPlan[]): number {
  for (const { column, action } of plans) {
    if (!action.readsNumbers) continue;
    const isMerged = (row: number): boolean =>
      action.appliesToSingleRows || groupSizes(groups)[groups.groupOf[firstAtLeast(groups.rows, row)]] > 1;
    warnOfTextAsNumber(rt, table.name, columnAt(table, column), groups.rows, action.readsNumbers, isMerged);
    if (action === CONSOLIDATION_ACTIONS.sum || action === CONSOLIDATION_ACTIONS.average)
      warnOfTotalsRow(rt, table, columnAt(table, column), groups.rows, isMerged);
  }
  const meter = progress(rt, `Consolidating ${table.name}`, plans.length * table.length);
  const results = plans.map((plan, index) => {
    meter.update(index * table.length);
    return reduceColumn(columnAt(table, plan.column), plan, groups);
  });
  meter.done();

  const [kept, places] = survivors(table, groups);
  const removed = table.length - kept.length;
  if (removed > 0) gatherRows(table, kept);
  const merged = groupsOfSeveral(groups);
  const mergedPlaces = picked(places, merged);
  plans.forEach(({ column, action }, index) => {
    const result = results[index];
    const [rows, sources] = action.appliesToSingleRows ? [places, rowRun(0, groups.count)] : [mergedPlaces, merged];
    if (result) copyCells(writableColumn(table, column, rows), rows, result, sources);
  });
  deleteColumns(
    table,
    plans.filter(({ action }) => action.deletesColumn).map(({ column }) => column),
  );
  return removed;
}
