import type { TypedArray } from "../../values/bytes.js";
import { Column, entryAt, NO_NUMBERS, NO_DECIMALS, NO_CODES } from "../storage/column.js";
import { picked, isRun, areWithin } from "./row-lists.js";
import { blankCells } from "./scatter.js";

/** Up to this many rows, a column stays in the processor's cache however it is read. */
const CACHED_ROWS = 1 << 17;

// One loop for each type of buffer, so that V8 specialises them all. `picked` is the one for codes.

export function pickNumbers(numbers: Float64Array, end: number, rows: Int32Array, into: Float64Array): Float64Array {
  const at = (row: number): number => (row >= 0 && row < end ? numbers[row] : NaN);
  let index = 0;
  for (; index + 3 < rows.length; index += 4) {
    const a = at(rows[index]);
    const b = at(rows[index + 1]);
    const c = at(rows[index + 2]);
    const d = at(rows[index + 3]);
    into[index] = a;
    into[index + 1] = b;
    into[index + 2] = c;
    into[index + 3] = d;
  }
  for (; index < rows.length; index++) into[index] = at(rows[index]);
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

function dealNumbers(numbers: Float64Array, places: Int32Array, into: Float64Array): Float64Array {
  for (let row = 0; row < places.length; row++) into[places[row]] = numbers[row];
  return into;
}

function dealCodes(codes: Int32Array, places: Int32Array, into: Int32Array): Int32Array {
  for (let row = 0; row < places.length; row++) into[places[row]] = codes[row];
  return into;
}

function isScattered(rows: Int32Array): boolean {
  let leaps = 0;
  for (let index = 1; index < 256; index++) if (Math.abs(rows[index] - rows[index - 1]) > 16) leaps++;
  return leaps > 128;
}

/** Where each row goes, if the list shuffles a long column. Writing at random is much faster than reading at random. */
function placesOf(rows: Int32Array): Int32Array | undefined {
  if (rows.length < CACHED_ROWS || !isScattered(rows) || !areWithin(rows, rows.length)) return undefined;
  const places = new Int32Array(rows.length).fill(-1);
  for (let index = 0; index < rows.length; index++) places[rows[index]] = index;
  return places.includes(-1) ? undefined : places;
}

/** Takes the same rows from one column after the other. A negative row number gives a blank. */
export class Gatherer {
  /** Where row 0 goes. */
  private readonly headerPlaces: number[] = [];
  private readonly places: Int32Array | undefined;
  /** Buffers that have become free. Fresh memory costs more than the copying does. */
  private readonly spareNumbers: Float64Array[] = [];
  private readonly spareCodes: Int32Array[] = [];

  constructor(private readonly rows: Int32Array) {
    for (let at = rows.indexOf(0); at >= 0; at = rows.indexOf(0, at + 1)) this.headerPlaces.push(at);
    this.places = placesOf(rows);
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

  private gatherBuffers({ numbers, numberEnd, decimals, codes, dictionary }: Column, firstRow: 0 | 1): Column {
    const { length } = this.rows;
    const cells = new Column(firstRow);
    cells.reserve(length);
    return cells.hold(
      numberEnd > 0 ? this.gatherNumbers(numbers, numberEnd) : NO_NUMBERS,
      decimals.length > 0 ? pickDecimals(decimals, this.rows) : NO_DECIMALS,
      codes.length > 0 ? this.gatherCodes(codes) : NO_CODES,
      dictionary,
    );
  }

  private gatherNumbers(numbers: Float64Array, end: number): Float64Array {
    const { rows, places } = this;
    const into = this.spareNumbers.pop() ?? new Float64Array(rows.length);
    return places && end >= rows.length ? dealNumbers(numbers, places, into) : pickNumbers(numbers, end, rows, into);
  }

  private gatherCodes(codes: Int32Array): Int32Array {
    const { rows, places } = this;
    const into = this.spareCodes.pop() ?? new Int32Array(rows.length);
    return places && codes.length >= rows.length ? dealCodes(codes, places, into) : picked(codes, rows, 0, into);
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
