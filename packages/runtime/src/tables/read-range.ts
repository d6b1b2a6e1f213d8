import { checkSize } from "../errors/limits.js";
import type { Value } from "../values/value.js";
import { BLANK, FIRST_TEXT, NUMBER, type Column } from "./column.js";
import { keptRead } from "./kept-reads.js";
import { readsPlainly, type Table } from "./table.js";

const MANY_CELLS = 64;

// With `dropsText`, 12.50 is read as the plain number, for a caller that only calculates.

const lastPlainCode = (dropsText: boolean): number => (dropsText ? FIRST_TEXT - 1 : NUMBER);

function cellOf(column: Column, row: number, lastPlain: number): Value {
  const code = column.code(row);
  return code !== BLANK && code <= lastPlain ? column.numbers[row] : column.value(row);
}

// Loops this small are compiled soon, which counts where a function is called only once.

function areNumbers(codes: Uint32Array, first: number, last: number, lastPlain: number): boolean {
  for (let row = first; row <= last; row++) if (codes[row] === BLANK || codes[row] > lastPlain) return false;
  return true;
}

function copyNumbers(numbers: Float64Array, first: number, count: number): number[] {
  const values = new Array<number>(count);
  for (let at = 0; at < count; at++) values[at] = numbers[first + at];
  return values;
}

function copyDown(cells: Column, first: number, count: number, lastPlain: number): Value[] {
  if (first + count <= cells.codes.length && areNumbers(cells.codes, first, first + count - 1, lastPlain))
    return copyNumbers(cells.numbers, first, count);
  const values = new Array<Value>(count);
  for (let at = 0; at < count; at++) values[at] = cellOf(cells, first + at, lastPlain);
  return values;
}

/** The cells of one column from row `first` to row `last`, which may lie past the end. */
export function readDown(table: Table, column: number, first: number, last: number, dropsText = false): Value[] {
  const count = checkSize("rows or columns", Math.max(0, last - first + 1));
  const cells = readsPlainly(table) ? table.columns[column] : undefined;
  if (!cells) return Array.from({ length: count }, (_, at) => table.value(first + at, column));
  const lastPlain = lastPlainCode(dropsText);
  if (count < MANY_CELLS || last !== table.length - 1) return copyDown(cells, first, count, lastPlain);
  return keptRead(cells, `${first} ${last} ${dropsText}`, () => copyDown(cells, first, count, lastPlain));
}

/** The cells of one row from column `first` to column `last`, which may lie past the end. */
export function readAcross(table: Table, row: number, first: number, last: number, dropsText = false): Value[] {
  const values = new Array<Value>(checkSize("rows or columns", Math.max(0, last - first + 1)));
  const { storedColumns: columns } = table;
  const direct = readsPlainly(table) ? columns.length : 0;
  const lastPlain = lastPlainCode(dropsText);
  for (let column = first; column <= last; column++) {
    values[column - first] = column < direct ? cellOf(columns[column], row, lastPlain) : table.value(row, column);
  }
  return values;
}
