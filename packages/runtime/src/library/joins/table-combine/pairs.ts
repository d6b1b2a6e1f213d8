import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import type { Runtime } from "../../../run/runtime.js";
import { BLANK, FIRST_TEXT, type Column } from "../../../tables/column.js";
import { columnAt, copyCells, writableColumn } from "../../../tables/columns.js";
import { pickCells } from "../../../tables/copy-column.js";
import { warnOfTextAsNumber } from "../../../tables/doubtful-numbers.js";
import { rowRange } from "../../../tables/rows.js";
import type { Table } from "../../../tables/table.js";
import type { ColumnPlan } from "../../tables/shared/consolidation.js";
import { CONSOLIDATION_ACTIONS, type ConsolidationAction } from "../../tables/shared/consolidation-actions.js";

type Calculation = (own: number, foreign: number) => number;

/** What the usual actions come to for two cells. Working in place spares a wide table several arrays for each column. */
const CALCULATIONS = new Map<ConsolidationAction, Calculation>([
  [CONSOLIDATION_ACTIONS.sum, (own, foreign) => own + foreign],
  [CONSOLIDATION_ACTIONS.average, (own, foreign) => (own + foreign) / 2],
  [CONSOLIDATION_ACTIONS.min, Math.min],
  [CONSOLIDATION_ACTIONS.max, Math.max],
]);

function numberAt(column: Column, row: number): number {
  const code = column.code(row);
  return code === BLANK ? 0 : code < FIRST_TEXT ? column.numbers[row] : leadingNumber(column.text(row));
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

export function joined(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

export type Consolidator = (plan: ColumnPlan, sourceColumn: number) => void;

/** Consolidates cells of the destination's `rows` with those of the source's, in order. Any further rows stand alone. */
export function pairConsolidator(
  rt: Runtime,
  [destination, rows]: readonly [Table, Int32Array],
  [source, sourceRows]: readonly [Table, Int32Array],
): Consolidator {
  // A column's cells are lined up, the source's after the destination's.
  const places = rowRange(0, rows.length + sourceRows.length);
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
    const both = pickCells(own, origins);
    copyCells(both, places.subarray(rows.length), foreign, sourceRows);
    const results = reduce(both, { rows: places, groupOf, count: rows.length }, separator);
    copyCells(cells, rows, results, places);
  };
}
