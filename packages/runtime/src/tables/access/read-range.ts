import { checkSize } from "../../errors/limits.js";
import type { Value } from "../../values/value.js";
import type { Column } from "../storage/column.js";
import { type Table, type TableSettings } from "../storage/table.js";
import { listDown } from "./number-list.js";

const MANY_CELLS = 64;
/** Taking a column's sum and its maximum is no reason to hold on to its cells. */
const READS_BEFORE_KEEPING = 2;

// With `dropsText`, 12.50 is read as the plain number, for a caller that only calculates.

/** The number that a cell is stored as; otherwise NaN. */
export function storedNumber({ directColumns }: Table, row: number, column: number): number {
  if (!(column >= 0 && column < directColumns.length)) return NaN;
  const cells = directColumns[column];
  return row < cells.numberEnd ? cells.numbers[row] : NaN;
}

export function cellOf(table: Table, row: number, column: number, dropsText: boolean): Value {
  const number = dropsText ? storedNumber(table, row, column) : NaN;
  return number === number ? number : table.value(row, column);
}

function copyNumbers(numbers: Float64Array): number[] {
  const values = new Array<number>(numbers.length);
  for (let at = 0; at < numbers.length; at++) values[at] = numbers[at];
  return values;
}

function copyDown(table: Table, column: number, first: number, count: number, dropsText: boolean): Value[] {
  const cells = table.directColumns.at(column);
  const list = dropsText || cells?.decimals.length === 0 ? listDown(cells, first, first + count - 1, false) : undefined;
  if (list) return copyNumbers(list.numbers);
  const values = new Array<Value>(count);
  for (let at = 0; at < count; at++) values[at] = cellOf(table, first + at, column, dropsText);
  return values;
}

interface Reads {
  readonly range: string;
  readonly version: number;
  readonly settings: TableSettings;
  count: number;
  values?: Value[];
}

const latestReads = new WeakMap<Column, Reads>();

/**
 * The cells of one column from row `first` to row `last`, which may lie past the end. A column that is read again and
 * again gives the same set until it is written to. A loop that searches `[table: column, ..]` then neither copies it in
 * each round nor loses the set's index.
 */
export function readDown(table: Table, column: number, first: number, last: number, dropsText = false): Value[] {
  const count = checkSize("rows or columns", Math.max(0, last - first + 1));
  const cells = count < MANY_CELLS || last !== table.length - 1 ? undefined : table.columns[column];
  if (!cells) return copyDown(table, column, first, count, dropsText);
  const [range, { version }, { settings }] = [`${first} ${last} ${dropsText}`, cells, table];
  let reads = latestReads.get(cells);
  if (reads?.range !== range || reads.version !== version || reads.settings !== settings)
    latestReads.set(cells, (reads = { range, version, settings, count: 0 }));
  const values = reads.values ?? copyDown(table, column, first, count, dropsText);
  if (reads.count++ >= READS_BEFORE_KEEPING) reads.values = values;
  return values;
}

/** The cells of one row from column `first` to column `last`, which may lie past the end. */
export function readAcross(table: Table, row: number, first: number, last: number, dropsText = false): Value[] {
  const values = new Array<Value>(checkSize("rows or columns", Math.max(0, last - first + 1)));
  for (let column = first; column <= last; column++) values[column - first] = cellOf(table, row, column, dropsText);
  return values;
}
