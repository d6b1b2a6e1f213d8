// Work that is done once for each distinct text.

import { columnAt } from "../edit/columns.js";
import { Column } from "../storage/column.js";
import type { Dictionary } from "../storage/dictionary.js";
import type { Table } from "../storage/table.js";
import { type Groups, firstRows } from "./groups.js";
import { KeyIndex } from "./keys.js";
import { rowsWhere, picked, rowRun } from "./row-lists.js";
import { copyCells } from "./scatter.js";

/** Rows of one group have the same text, but no text is hashed, so rows with the same text may be in several. */
export const groupAlike = (column: Column, rows: Int32Array): Groups => new KeyIndex([column], rows, undefined, true);

/** Works out something about once for each distinct text among these rows. `results[ids[i]]` belongs to `rows[i]`. */
export function perDistinctText<Result>(
  column: Column,
  rows: Int32Array,
  compute: (text: string) => Result,
): { ids: Int32Array; results: Result[] } {
  const groups = groupAlike(column, rows);
  const firsts = firstRows(groups);
  const results = new Array<Result>(groups.count);
  for (let group = 0; group < results.length; group++) results[group] = compute(column.text(firsts[group]));
  return { ids: groups.groupOf, results };
}

/** Replaces these cells of a column. If `rewrite` fails, the column stays as it was. */
export function rewriteCells(table: Table, column: number, rows: Int32Array, rewrite: (text: string) => string): void {
  const cells = columnAt(table, column);
  const groups = groupAlike(cells, rows);
  const firsts = firstRows(groups);
  const rewritten = new Column(0);
  rewritten.reserve(groups.count);
  const isChanged = new Uint8Array(groups.count);
  for (let group = 0; group < groups.count; group++) {
    const text = cells.text(firsts[group]);
    const result = rewrite(text);
    if (result === text) continue;
    isChanged[group] = 1;
    rewritten.setText(group, result);
  }
  if (!isChanged.includes(1)) return;
  const { groupOf } = groups;
  const changed = rowsWhere(0, rows.length, (at) => isChanged[groupOf[at]] === 1);
  const isAll = changed.length === rows.length;
  // With all of its cells gone, the column can take over the new texts as they are.
  if (isAll && rows.length === table.length - 1 && rows[0] === 1) cells.clear();
  copyCells(cells, isAll ? rows : picked(rows, changed), rewritten, isAll ? groupOf : picked(groupOf, changed));
  table.layoutChanged();
}

/** The data rows whose cells are neither blank nor stored as numbers. */
export function rowsWithText(column: Column, length: number): Int32Array {
  const { sparse, codes } = column;
  if (sparse) return picked(sparse.rows, rowsWithText(sparse.cells, sparse.rows.length));
  const end = Math.min(length, codes.length);
  return codes.subarray(1, end).includes(0) ? rowsWhere(1, end, (row) => codes[row] !== 0) : rowRun(1, end);
}

/** With fewer rows for each text than this, remembering costs more than it saves. */
const LEAST_ROWS_PER_TEXT = 1.5;
/** Making so many places of a list costs about as much as one cell's work. */
const PLACES_PER_CELL = 32;

export const repeatsTexts = ({ dictionary }: Column, rows: number): boolean =>
  dictionary.size * LEAST_ROWS_PER_TEXT <= rows;

/** For code that meets a column's cells one at a time: what it has worked out for each text. */
export class TextMemo<Result> {
  private dictionary: Dictionary | undefined = undefined;
  private results: (Result | undefined)[] = [];
  /** The cells to go until the list is made. A short loop may be over before it would pay. */
  private wait = 0;

  constructor(private readonly rows: number) {}

  get(column: Column, row: number): Result | undefined {
    const code = row < column.codes.length && column.dictionary === this.dictionary ? column.codes[row] : 0;
    return code < this.results.length ? this.results[code] : undefined;
  }

  /** Whether it has kept the result, which it does only for a cell that is stored as text. */
  set(column: Column, row: number, result: Result): boolean {
    const { dictionary, codes } = column;
    if (dictionary !== this.dictionary) {
      this.dictionary = dictionary;
      this.results = [];
      this.wait = repeatsTexts(column, this.rows) ? Math.floor(dictionary.size / PLACES_PER_CELL) : -1;
    }
    if (this.wait >= 0 && this.wait-- === 0) this.results = new Array(dictionary.size + 1);
    const code = row < codes.length ? codes[row] : 0;
    if (code === 0 || code >= this.results.length) return false;
    this.results[code] = result;
    return true;
  }
}
