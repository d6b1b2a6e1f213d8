import { BLANK, Column } from "./column.js";
import type { Table } from "./table.js";
import { pickCells } from "./copy-column.js";

/** Below this many cells, allocating anew costs nothing worth saving. */
const MANY_CELLS = 8192;
/** Up to this many rows, a column stays in the processor's cache however it is read. */
const CACHED_ROWS = 1 << 18;
/** A column this short costs more to make anew than to keep whole. */
const FEW_ROWS = 1024;
const BLOCK_BITS = 15;

/** Whether the data rows all hold one value, as a numeric column's codes and most tables' widths do. */
function isUniform(cells: Uint32Array, length: number): boolean {
  const first = cells[1];
  for (let row = 2; row < length; row++) if (cells[row] !== first) return false;
  return true;
}

/**
 * A rearrangement in two steps that each stay in the processor's cache, where reading a large column at random would
 * not: fetch `sources`, which go through the column block by block, and then deal them out by `positions`.
 */
interface Route {
  readonly sources: Int32Array;
  readonly positions: Int32Array;
}

function routeFor(rows: Int32Array, length: number): Route {
  const next = new Int32Array((length >> BLOCK_BITS) + 2);
  for (let index = 0; index < rows.length; index++) next[(rows[index] >> BLOCK_BITS) + 1]++;
  for (let block = 1; block < next.length; block++) next[block] += next[block - 1];
  const route = { sources: new Int32Array(rows.length), positions: new Int32Array(rows.length) };
  const { sources, positions } = route;
  for (let index = 0; index < rows.length; index++)
    sources[(positions[index] = next[rows[index] >> BLOCK_BITS]++)] = rows[index];
  return route;
}

// One loop for each type of array, so that V8 specialises both.
function pickCodes(from: Uint32Array, indexes: Int32Array, to: Uint32Array): void {
  for (let index = 0; index < indexes.length; index++) to[index] = from[indexes[index]];
}

function pickNumbers(from: Float64Array, indexes: Int32Array, to: Float64Array): void {
  for (let index = 0; index < indexes.length; index++) to[index] = from[indexes[index]];
}

function ascends(rows: Int32Array): boolean {
  for (let index = 1; index < rows.length; index++) if (rows[index] <= rows[index - 1]) return false;
  return true;
}

interface Mover {
  codes(codes: Uint32Array): void;
  numbers(numbers: Float64Array): void;
}

/** A filter only moves cells up, so each can go straight to its place. */
const compacting = (rows: Int32Array): Mover => ({
  codes: (codes) => pickCodes(codes, rows, codes),
  numbers: (numbers) => pickNumbers(numbers, rows, numbers),
});

function routing(rows: Int32Array, length: number): Mover {
  const route = length > CACHED_ROWS ? routeFor(rows, length) : undefined;
  const spareNumbers = new Float64Array(rows.length);
  const spareCodes = new Uint32Array(spareNumbers.buffer, 0, rows.length);
  return {
    codes(codes) {
      pickCodes(codes, route?.sources ?? rows, spareCodes);
      if (route) pickCodes(spareCodes, route.positions, codes);
      else codes.set(spareCodes);
    },
    numbers(numbers) {
      pickNumbers(numbers, route?.sources ?? rows, spareNumbers);
      if (route) pickNumbers(spareNumbers, route.positions, numbers);
      else numbers.set(spareNumbers);
    },
  };
}

/** A sort, or a filter that keeps much of a long table or any part of a wide one: the header row stays and the others are data rows. */
export function suitsStorage({ length, columns }: Table, rows: Int32Array): boolean {
  if (length * columns.length < MANY_CELLS) return false;
  if ((rows.length < length / 8 && length > FEW_ROWS) || rows.length > length || rows[0] !== 0) return false;
  for (let index = 1; index < rows.length; index++) if (rows[index] < 1 || rows[index] >= length) return false;
  return true;
}

/** Reuses each column's storage, as fresh memory would cost more than the copying. */
export function gatherInPlace(table: Table, rows: Int32Array): void {
  const { columns, widths, length } = table;
  const move = ascends(rows) ? compacting(rows) : routing(rows, length);
  const moveCodes = (codes: Uint32Array): void => {
    if (!isUniform(codes, length)) move.codes(codes);
    codes.fill(BLANK, rows.length, length);
  };
  columns.forEach((column, index) => {
    if (column.constructor !== Column) return void (columns[index] = pickCells(column, rows));
    column.reserve(length);
    column.watcher = undefined;
    moveCodes(column.codes);
    if (column.numbers.length > 0) move.numbers(column.numbers);
  });
  moveCodes(new Uint32Array(widths.buffer, widths.byteOffset, widths.length));
  table.replace(columns, widths, rows.length);
}
