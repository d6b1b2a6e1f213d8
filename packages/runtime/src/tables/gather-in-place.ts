import { BLANK, Column } from "./column.js";
import type { Table } from "./table.js";

/** Below this many rows, allocating anew costs nothing worth saving. */
const MANY_ROWS = 4096;

/** Whether the data rows all hold one value, as a numeric column's codes and most tables' widths do. */
function isUniform(cells: Uint32Array, length: number): boolean {
  const first = cells[1];
  for (let row = 2; row < length; row++) if (cells[row] !== first) return false;
  return true;
}

function rearrangeCodes(codes: Uint32Array, rows: Int32Array, length: number, spare: Uint32Array): void {
  if (!isUniform(codes, length)) {
    for (let index = 0; index < rows.length; index++) spare[index] = codes[rows[index]];
    codes.set(spare);
  }
  codes.fill(BLANK, rows.length, length);
}

function rearrangeNumbers(numbers: Float64Array, rows: Int32Array, spare: Float64Array): void {
  for (let index = 0; index < rows.length; index++) spare[index] = numbers[rows[index]];
  numbers.set(spare);
}

/** A sort, or a filter that keeps much of a large table: the header row stays and the others are data rows. */
export function suitsStorage({ length }: Table, rows: Int32Array): boolean {
  if (rows.length < Math.max(MANY_ROWS, length / 2) || rows.length > length || rows[0] !== 0) return false;
  for (let index = 1; index < rows.length; index++) if (rows[index] < 1 || rows[index] >= length) return false;
  return true;
}

/** Reuses each column's storage, as fresh memory would cost more than the copying. */
export function gatherInPlace(table: Table, rows: Int32Array): void {
  const { columns, widths, length } = table;
  const spareNumbers = new Float64Array(rows.length);
  const spareCodes = new Uint32Array(spareNumbers.buffer, 0, rows.length);
  columns.forEach((column, index) => {
    if (column.constructor !== Column || column.codes.length < length)
      return void (columns[index] = column.gather(rows));
    rearrangeCodes(column.codes, rows, length, spareCodes);
    if (column.numbers.length > 0) rearrangeNumbers(column.numbers, rows, spareNumbers);
  });
  rearrangeCodes(new Uint32Array(widths.buffer, widths.byteOffset, widths.length), rows, length, spareCodes);
  table.replace(columns, widths, rows.length);
}
