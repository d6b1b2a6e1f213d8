// Writing many cells of a column at once.

import type { TypedArray } from "../../values/bytes.js";
import type { Value } from "../../values/value.js";
import { Column } from "../storage/column.js";
import { pickResults, pickCells, pickNumbers } from "./gather.js";
import { rowRun, isRun } from "./row-lists.js";

/** Fewer cells are copied one by one, which also keeps a column's indexes. */
const MANY_CELLS = 16;
const STRETCH = 2048;
const stretch = new Float64Array(STRETCH);

/** Copies a cell without turning a number into text on the way. */
export function copyBetween(target: Column, row: number, source: Column, sourceRow: number): void {
  const number = sourceRow < source.numberEnd && row >= target.firstRow ? source.numbers[sourceRow] : NaN;
  if (number === number) target.store(row, number, sourceRow < source.decimals.length ? source.decimals[sourceRow] : 0);
  else target.setText(row, source.text(sourceRow));
}

function putNumbers(target: Column, rows: Int32Array, source: Column, sourceRows: Int32Array): void {
  const { numbers: to, numberEnd: end } = target;
  // Reading and writing apart lets the processor wait for several scattered cells at once.
  for (let start = 0; start < rows.length; start += STRETCH) {
    const count = Math.min(STRETCH, rows.length - start);
    pickNumbers(source.numbers, source.numberEnd, sourceRows.subarray(start, start + count), stretch);
    for (let at = 0; at < count; at++) if (rows[start + at] < end) to[rows[start + at]] = stretch[at];
  }
}

function putDecimals(to: Uint8Array, rows: Int32Array, from: Uint8Array, sourceRows: Int32Array): void {
  for (let index = 0; index < rows.length; index++) {
    const row = sourceRows[index];
    if (rows[index] < to.length) to[rows[index]] = row >= 0 && row < from.length ? from[row] : 0;
  }
}

function putCodes(target: Column, rows: Int32Array, { codes: from, dictionary }: Column, sourceRows: Int32Array): void {
  const { codes: to, dictionary: own } = target;
  const isShared = dictionary === own;
  // Each text is looked up in the target's dictionary once, unless the list for that would be far too long.
  const translated = new Int32Array(isShared || dictionary.size > 16 * rows.length ? 0 : dictionary.size + 1);
  for (let index = 0; index < rows.length; index++) {
    const row = sourceRows[index];
    let code = row >= 0 && row < from.length ? from[row] : 0;
    if (code !== 0 && !isShared) {
      if (translated.length === 0) code = own.codeOf(dictionary.text(code));
      else code = translated[code] ||= own.codeOf(dictionary.text(code));
    }
    if (rows[index] < to.length) to[rows[index]] = code;
  }
}

/** For lists that are both runs. */
function putRun(to: TypedArray, rows: Int32Array, from: TypedArray, sourceRows: Int32Array, blank = 0): void {
  const stretch = to.subarray(rows[0], rows[0] + rows.length);
  const cells = from.subarray(sourceRows[0], sourceRows[0] + stretch.length);
  stretch.set(cells);
  stretch.fill(blank, cells.length);
}

function endOf(rows: Int32Array): number {
  let last = 0;
  for (let index = 0; index < rows.length; index++) if (rows[index] > last) last = rows[index];
  return last + 1;
}

/** Copies cell `sourceRows[i]` to `rows[i]`. A negative source row gives a blank. */
export function copyCells(target: Column, rows: Int32Array, source: Column, sourceRows: Int32Array): void {
  const copyOne = (at: number): void =>
    sourceRows[at] < 0 ? target.setText(rows[at], "") : copyBetween(target, rows[at], source, sourceRows[at]);
  const isFew = rows.length < MANY_CELLS || (target.indexes !== undefined && MANY_CELLS * rows.length < endOf(rows));
  if (isFew) return rows.forEach((_, at) => copyOne(at));
  if (source.sparse || (source.firstRow === 1 && sourceRows.includes(0)))
    return copyCells(target, rows, pickResults(source, sourceRows), rowRun(0, rows.length));
  const areRuns = isRun(rows) && isRun(sourceRows.subarray(0, rows.length)) && sourceRows[0] >= 0;
  const end = areRuns ? rows[0] + rows.length : endOf(rows);
  target.open();
  if (source.numberEnd > 0) target.reachNumbers(end);
  if (source.decimals.length > 0) target.reachDecimals(end);
  if (source.codes.length > 0) {
    target.takeTexts(source.dictionary);
    target.reachCodes(end);
  }
  const put = areRuns ? putRun : undefined;
  if (target.numberEnd > 0) {
    if (put)
      put(
        target.numbers.subarray(0, target.numberEnd),
        rows,
        source.numbers.subarray(0, source.numberEnd),
        sourceRows,
        NaN,
      );
    else putNumbers(target, rows, source, sourceRows);
  }
  if (target.decimals.length > 0) (put ?? putDecimals)(target.decimals, rows, source.decimals, sourceRows);
  if (put && target.dictionary === source.dictionary) put(target.codes, rows, source.codes, sourceRows);
  else if (target.codes.length > 0) putCodes(target, rows, source, sourceRows);
  const headerAt = target.firstRow === 1 ? (areRuns && rows[0] > 0 ? -1 : rows.lastIndexOf(0)) : -1;
  if (headerAt < 0) return;
  blankCells(target, 0, 1);
  copyOne(headerAt);
}

/** Moves the stored cells from `from` up to `end` so that they start at `to`. It knows nothing of the header. */
export function moveCells(column: Column, to: number, from: number, end: number): void {
  column.open();
  const [first, last] = [Math.min(to, from), Math.max(end, to + end - from)];
  if (column.numberEnd > first) column.reachNumbers(last);
  if (column.decimals.length > first) column.reachDecimals(last);
  if (column.codes.length > first) column.reachCodes(last);
  if (column.numberEnd > first) column.numbers.copyWithin(to, from, end);
  if (column.decimals.length > first) column.decimals.copyWithin(to, from, end);
  if (column.codes.length > first) column.codes.copyWithin(to, from, end);
}

export function blankCells(column: Column, from: number, end: number): void {
  column.open();
  if (from < column.numberEnd) column.numbers.fill(NaN, from, Math.min(end, column.numberEnd));
  if (from < column.decimals.length) column.decimals.fill(0, from, end);
  if (from < column.codes.length) column.codes.fill(0, from, end);
}

/** A header with the same value in each of the other `length` - 1 rows. */
export function filledColumn(header: string, value: Value, length: number): Column {
  const cell = new Column(0);
  cell.set(0, value);
  const column = cell.isBlank(0) ? new Column() : pickCells(cell, new Int32Array(length));
  column.setText(0, header);
  return column;
}
