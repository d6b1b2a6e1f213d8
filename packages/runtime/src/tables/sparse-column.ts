import type { Numeral } from "../values/numeral.js";
import { copyBetween, Column } from "./column.js";

/**
 * A column that is nearly all blank, as `table spread` makes by the thousand. Reading single cells, gathering and
 * consolidating use only its entries; anything that touches `codes` or `numbers` turns it into an ordinary column.
 */
export class SparseColumn extends Column {
  /** The rows that have a cell, ascending, and those cells. Undefined once the column is ordinary. */
  entries: { readonly rows: Int32Array; readonly cells: Column } | undefined;

  constructor(rows: Int32Array, cells: Column) {
    super(undefined, undefined, cells.dictionary);
    this.entries = { rows, cells };
  }

  // Expanding defines fields of the same names on the object, which hide these accessors from then on.
  // @ts-expect-error An accessor in place of a field.
  override get codes(): Uint32Array {
    return this.expand().codes;
  }

  override set codes(codes: Uint32Array) {
    if (this.entries) this.expand().codes = codes;
  }

  // @ts-expect-error An accessor in place of a field.
  override get numbers(): Float64Array {
    return this.expand().numbers;
  }

  override set numbers(numbers: Float64Array) {
    if (this.entries) this.expand().numbers = numbers;
  }

  override code(row: number): number {
    return this.entries ? this.entries.cells.code(this.entryAt(row)) : super.code(row);
  }

  override text(row: number): string {
    return this.entries ? this.entries.cells.text(this.entryAt(row)) : super.text(row);
  }

  override value(row: number): number | Numeral | string {
    return this.entries ? this.entries.cells.value(this.entryAt(row)) : super.value(row);
  }

  /** An ordinary column with the same cells. */
  dense(): Column {
    if (!this.entries) return this;
    const { rows, cells } = this.entries;
    const column = new Column(new Uint32Array(rows[rows.length - 1] + 1), undefined, cells.dictionary);
    for (let position = 0; position < rows.length; position++) copyBetween(column, rows[position], cells, position);
    return column;
  }

  /** A blank row gives a position past the last entry, which reads as blank. */
  entryAt(row: number): number {
    const { rows } = this.entries!;
    let low = 0;
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (rows[middle] < row) low = middle + 1;
      else high = middle;
    }
    return low < rows.length && rows[low] === row ? low : rows.length;
  }

  private expand(): this {
    const { codes, numbers } = this.dense();
    this.entries = undefined;
    const field = { writable: true, enumerable: true };
    return Object.defineProperties(this, { codes: { ...field, value: codes }, numbers: { ...field, value: numbers } });
  }
}
