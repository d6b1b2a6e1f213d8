import { totalsAsData } from "../../errors/catalogue/warnings.js";
import type { Runtime } from "../../run/runtime.js";
import { firstAtLeast } from "../../values/order.js";
import { stringIn, type Value } from "../../values/value.js";
import { dataRows } from "../kernels/row-lists.js";
import type { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";
import { origins } from "./origins.js";
import { isWorthALook } from "./patience.js";

const LABEL = /^\W*(grand |sub-?)?(tota+l|sum(me|a)?\b|somm[ae]|gesamt|ergebnis|итого|合计|合計)|\btotal\W*$/i;
/** Blank rows or a note may follow the totals. */
const LAST_ROWS = 4;
/** Where the label may stand. */
const FIRST_COLUMNS = 8;
/** Each row may have been rounded to cents apart from the total. */
const SLACK_PER_ROW = 0.005;

function isTotalOf(column: Column, row: number, rows: Int32Array, least: number): boolean {
  const total = column.number(row);
  let [sum, count] = [0, 0];
  for (const other of total && isWorthALook(column) ? rows : []) {
    const number = other === row ? 0 : column.number(other) || 0;
    sum += number;
    count += Number(number !== 0);
  }
  return count >= least && Math.abs(sum - total) <= Math.min(count * SLACK_PER_ROW, Math.abs(total) / 1000);
}

/**
 * Warns if a row at the end or the top is labelled or declared as the totals, is among `rows`, and is their sum. Only
 * those few rows are looked at, unless one of them is labelled. `isMerged` says whether it is added to any other.
 */
export function warnOfTotalsRow(
  rt: Runtime,
  table: Table,
  column: Column,
  rows?: Int32Array,
  isMerged: (row: number) => boolean = () => true,
): void {
  for (let back = 0; back <= LAST_ROWS && back < table.length - 1; back++) {
    const row = back < LAST_ROWS ? table.length - 1 - back : 1;
    const isLabelled = table.columns.slice(0, FIRST_COLUMNS).some((cells) => LABEL.test(cells.text(row)));
    if (!isLabelled && !(back === 0 && origins.get(table)?.hasTotalsRow)) continue;
    const summed = rows ?? dataRows(table);
    if (
      summed[firstAtLeast(summed, row)] === row &&
      isMerged(row) &&
      isTotalOf(column, row, summed, isLabelled ? 1 : 2)
    )
      return rt.warn(totalsAsData({ table: table.name, header: column.header, row, text: column.text(row) }));
  }
}

const checkedVersions = new WeakMap<Column, number>();

/** Stands before a statement that sums a whole column. */
export function checkTotals(rt: Runtime, tableName: Value, header: string): null {
  const table = rt.tables.get(stringIn(tableName) ?? "");
  const column = table && !table.gap ? table.columns[table.findColumn(header)] : undefined;
  if (!column || checkedVersions.get(column) === column.version) return null;
  checkedVersions.set(column, column.version);
  warnOfTotalsRow(rt, table!, column);
  return null;
}
