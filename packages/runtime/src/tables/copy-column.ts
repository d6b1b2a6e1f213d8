import { Column } from "./column.js";
import { SparseColumn } from "./sparse-column.js";

// Not methods of `Column`, which every bundle carries whole.

function gatherEntries(column: SparseColumn, cells: Column, rows: ArrayLike<number>): Column {
  const positions = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) positions[index] = column.entryAt(rows[index]);
  return pickCells(cells, positions);
}

function gatherCodes(codes: Uint32Array, rows: ArrayLike<number>): Uint32Array {
  const gathered = new Uint32Array(rows.length);
  for (let index = 0; index < gathered.length; index++) {
    const row = rows[index];
    if (row >= 0 && row < codes.length) gathered[index] = codes[row];
  }
  return gathered;
}

function gatherNumbers(numbers: Float64Array, rows: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let index = 0; index < gathered.length; index++) {
    const row = rows[index];
    if (row >= 0 && row < numbers.length) gathered[index] = numbers[row];
  }
  return gathered;
}

/** A new column of the given rows in that order; a negative row number gives a blank. */
export function pickCells(column: Column, rows: ArrayLike<number>): Column {
  if (column instanceof SparseColumn && column.entries) return gatherEntries(column, column.entries.cells, rows);
  const { codes, numbers, dictionary } = column;
  // One array at a time: scattered reads from two would crowd each other out of the cache.
  return new Column(
    gatherCodes(codes, rows),
    numbers.length > 0 ? gatherNumbers(numbers, rows) : undefined,
    dictionary,
  );
}

export function cloneColumn(column: Column): Column {
  if (column instanceof SparseColumn && column.entries)
    return new SparseColumn(column.entries.rows, column.entries.cells);
  return new Column(column.codes.slice(), column.numbers.slice(), column.dictionary);
}
