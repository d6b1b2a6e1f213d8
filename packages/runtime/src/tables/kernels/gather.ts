import type { TypedArray } from "../../values/bytes.js";
import { Column, entryAt, NO_NUMBERS, NO_DECIMALS, NO_CODES } from "../storage/column.js";
import { picked, isRun } from "./row-lists.js";
import { blankCells } from "./scatter.js";

/** Up to this many rows, a column stays in the processor's cache however it is read. */
const CACHED_ROWS = 1 << 17;
const BLOCK_BITS = 14;

// One loop for each type of buffer, so that V8 specialises them all. `picked` is the one for codes.

function pickNumbers(numbers: Float64Array, end: number, rows: Int32Array, into: Float64Array): Float64Array {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    into[index] = row >= 0 && row < end ? numbers[row] : NaN;
  }
  return into;
}

function pickDecimals(decimals: Uint8Array, rows: Int32Array): Uint8Array {
  const into = new Uint8Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row >= 0 && row < decimals.length) into[index] = decimals[row];
  }
  return into;
}

/**
 * Two lists that lead to the same rows, but each stay in the processor's cache: the first goes through a column block
 * by block, and the second deals out what that has fetched.
 */
function routeTo(rows: Int32Array, length: number): Int32Array[] {
  // Rows outside the column share block 0.
  const blockOf = (row: number): number => (row >= 0 && row < length ? row >> BLOCK_BITS : 0);
  const next = new Int32Array((length >> BLOCK_BITS) + 2);
  for (let index = 0; index < rows.length; index++) next[blockOf(rows[index]) + 1]++;
  for (let block = 1; block < next.length; block++) next[block] += next[block - 1];
  const [sources, positions] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  for (let index = 0; index < rows.length; index++)
    sources[(positions[index] = next[blockOf(rows[index])]++)] = rows[index];
  return [sources, positions];
}

function isScattered(rows: Int32Array): boolean {
  let leaps = 0;
  for (let index = 1; index < 256; index++) if (Math.abs(rows[index] - rows[index - 1]) > 1 << BLOCK_BITS) leaps++;
  return leaps > 128;
}

/** Takes the same rows from one column after the other. A negative row number gives a blank. */
export class Gatherer {
  /** Where row 0 goes. */
  private readonly headerPlaces: number[] = [];
  private readonly steps: Int32Array[];
  /** Buffers that have become free. Fresh memory costs more than the copying does. */
  private readonly spareNumbers: Float64Array[] = [];
  private readonly spareCodes: Int32Array[] = [];

  /** `length` is that of the columns, if there are several. */
  constructor(
    private readonly rows: Int32Array,
    length = 0,
  ) {
    for (let at = rows.indexOf(0); at >= 0; at = rows.indexOf(0, at + 1)) this.headerPlaces.push(at);
    const isRouted = Math.min(length, rows.length) > CACHED_ROWS && isScattered(rows);
    this.steps = isRouted ? routeTo(rows, length) : [rows];
  }

  gather(column: Column, firstRow: 0 | 1 = 1): Column {
    const { rows } = this;
    const { sparse, header } = column;
    const cells = sparse
      ? new Gatherer(rows.map((row) => entryAt(sparse, row))).gatherBuffers(sparse.cells, firstRow)
      : this.gatherBuffers(column, firstRow);
    if (firstRow === 1 && rows.length > 0 && (rows[0] !== 0 || column.firstRow === 0)) {
      blankCells(cells, 0, 1);
      cells.header = rows[0] >= 0 ? column.text(rows[0]) : "";
    }
    if (header !== "") for (const place of this.headerPlaces) cells.setText(place, header);
    return cells;
  }

  /** For a column that nobody will use again. */
  recycle(column: Column): void {
    if (column.isShared || column.sparse) return;
    const { length } = this.rows;
    const suits = (buffer: TypedArray): boolean => buffer.length >= length && buffer.length <= 4 * length;
    if (suits(column.numbers)) this.spareNumbers.push(column.numbers.subarray(0, length));
    if (suits(column.codes)) this.spareCodes.push(column.codes.subarray(0, length));
    column.clear();
  }

  private gatherBuffers(column: Column, firstRow: 0 | 1): Column {
    const { length } = this.rows;
    let { numbers, numberEnd, decimals, codes } = column;
    for (const rows of length > 0 ? this.steps : []) {
      const [oldNumbers, oldCodes] = [numbers, codes];
      if (numberEnd > 0) {
        numbers = pickNumbers(numbers, numberEnd, rows, this.spareNumbers.pop() ?? new Float64Array(length));
        numberEnd = length;
        if (oldNumbers !== column.numbers) this.spareNumbers.push(oldNumbers);
      }
      if (codes.length > 0) {
        codes = picked(codes, rows, 0, this.spareCodes.pop());
        if (oldCodes !== column.codes) this.spareCodes.push(oldCodes);
      }
      if (decimals.length > 0) decimals = pickDecimals(decimals, rows);
    }
    const cells = new Column(firstRow);
    cells.reserve(length);
    if (length === 0) return cells;
    return cells.hold(numberEnd > 0 ? numbers : NO_NUMBERS, decimals, codes, column.dictionary);
  }
}

/** A new column of the given rows in that order, the first of which becomes its header. */
export const pickCells = (column: Column, rows: Int32Array): Column => new Gatherer(rows).gather(column);

/** The same without a header: cell i is that of `rows[i]`. */
export const pickResults = (column: Column, rows: Int32Array): Column => new Gatherer(rows).gather(column, 0);

/** `pickResults` for a kernel to read. A run of rows is not copied, so it is good only until the column changes. */
export function cellsAt(column: Column, rows: Int32Array): Column {
  if (column.sparse || !(rows[0] >= column.firstRow) || !isRun(rows)) return pickResults(column, rows);
  const [first, end] = [rows[0], rows[0] + rows.length];
  const { numbers, numberEnd, decimals, codes, dictionary } = column;
  return new Column(0).hold(
    first < numberEnd ? numbers.subarray(first, Math.min(end, numberEnd)) : NO_NUMBERS,
    first < decimals.length ? decimals.subarray(first, end) : NO_DECIMALS,
    first < codes.length ? codes.subarray(first, end) : NO_CODES,
    dictionary,
  );
}
