import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import type { Runtime } from "../../../run/runtime.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { columnAt, writableColumn } from "../../../tables/edit/columns.js";
import { pickResults } from "../../../tables/kernels/gather.js";
import { rowRun, joined } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { CONSOLIDATION_ACTIONS, type ConsolidationAction } from "../../tables/shared/consolidation-actions.js";
import type { ColumnPlan } from "../../tables/shared/consolidation.js";

type Calculation = (own: number, foreign: number) => number;

/** What the usual actions come to for two cells. Working in place spares a wide table several arrays for each column. */
const CALCULATIONS = new Map<ConsolidationAction, Calculation>([
  [CONSOLIDATION_ACTIONS.sum, (own, foreign) => own + foreign],
  [CONSOLIDATION_ACTIONS.average, (own, foreign) => (own + foreign) / 2],
  [CONSOLIDATION_ACTIONS.min, Math.min],
  [CONSOLIDATION_ACTIONS.max, Math.max],
]);

function numberAt(column: Column, row: number): number {
  const number = column.exactNumber(row);
  return number === number ? number : leadingNumber(column.text(row));
}

function calculateCells(
  own: Column,
  rows: Int32Array,
  foreign: Column,
  sourceRows: Int32Array,
  calculate: Calculation,
): void {
  for (let at = 0; at < rows.length; at++)
    own.setNumber(rows[at], calculate(numberAt(own, rows[at]), numberAt(foreign, sourceRows[at])) || 0);
}

export type Consolidator = (plan: ColumnPlan, sourceColumn: number) => void;

/** Consolidates cells of the destination's `rows` with those of the source's, in order. Any further rows stand alone. */
export function pairConsolidator(
  rt: Runtime,
  [destination, rows]: readonly [Table, Int32Array],
  [source, sourceRows]: readonly [Table, Int32Array],
): Consolidator {
  // A column's cells are lined up, the source's after the destination's.
  const places = rowRun(0, rows.length + sourceRows.length);
  const origins = joined(rows, new Int32Array(sourceRows.length).fill(-1));
  const groupOf = joined(places.subarray(0, rows.length), places.subarray(0, sourceRows.length));
  return ({ column, action, separator }, sourceColumn) => {
    const { reduce, readsNumbers } = action;
    if (!reduce) return;
    const [own, foreign] = [columnAt(destination, column), columnAt(source, sourceColumn)];
    if (readsNumbers) {
      warnOfTextAsNumber(rt, destination.name, own, rows, readsNumbers);
      warnOfTextAsNumber(rt, source.name, foreign, sourceRows, readsNumbers);
    }
    const cells = writableColumn(destination, column, rows);
    const calculate = CALCULATIONS.get(action);
    if (calculate) return calculateCells(cells, rows, foreign, sourceRows, calculate);
    if (action === CONSOLIDATION_ACTIONS.overwrite) return copyCells(cells, rows, foreign, sourceRows);
    const both = pickResults(own, origins);
    copyCells(both, places.subarray(rows.length), foreign, sourceRows);
    const results = reduce(both, { rows: places, groupOf, count: rows.length }, separator);
    copyCells(cells, rows, results, places);
  };
}
