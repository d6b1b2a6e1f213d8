import { type BuiltColumn, ColumnBuilder } from "../../tables/storage/builder.js";
import { MAX_DECIMALS } from "../../values/numeral.js";
import { Byte, POWERS_OF_TEN } from "../byte.js";
import type { FieldBlock } from "./field-block.js";
import { TextPool } from "./text-pool.js";

const MAX_DIGITS = 15;

/** What a column's numbers say about the point, or about the comma. */
export class MarkUse {
  /** The first row in which it may as well separate thousands, as in 1,234; or -1. */
  doubtfulRow = -1;
  /** Some number, such as 1,5, can only have it as its decimal mark. */
  isDecimal = false;
}

/** A finished column as plain data, which can pass between threads. */
export interface ReadColumn {
  readonly cells: BuiltColumn;
  readonly rows: number;
  readonly commaRows: readonly number[];
  readonly points: MarkUse;
  readonly commas: MarkUse;
}

/** Fills one column from ranges of a file's bytes. */
export class ColumnReader {
  readonly points = new MarkUse();
  readonly commas = new MarkUse();
  private readonly cells: ColumnBuilder;
  private readonly texts = new TextPool();
  /** Rows with a decimal comma that stay text, as 007,5 does. */
  private readonly commaRows: number[] = [];

  constructor(
    capacity: number,
    private readonly readsDecimalCommas: boolean,
  ) {
    this.cells = new ColumnBuilder(capacity);
  }

  grow(capacity: number): void {
    this.texts.expect(capacity / this.cells.capacity);
    this.cells.capacity = capacity;
  }

  store(block: FieldBlock, column: number): void {
    const { bytes, bounds, rowStarts, rows, firstRow } = block;
    const { cells, texts } = this;
    for (let row = 0; row < rows; row++) {
      const field = rowStarts[row] + 2 * column;
      if (field >= rowStarts[row + 1]) continue;
      const start = bounds[field];
      const end = bounds[field + 1];
      if (start >= end) {
        if (start > end) cells.addText(firstRow + row, texts.numberOfCopy(bytes, end, start, true));
      } else if (bytes[start] > Byte.Nine || !this.storeNumber(bytes, firstRow + row, start, end)) {
        cells.addText(firstRow + row, texts.numberOf(block, start, end));
      }
    }
  }

  /** Roughly how long its first rows took, in no particular unit. */
  cost(rows: number): number {
    return (this.cells.hasNumbers ? 2 * rows : 0) + this.texts.cost;
  }

  finish(rows: number): ReadColumn {
    const { cells, texts, commaRows, points, commas } = this;
    return { cells: cells.finish(rows, texts.finish()), rows, commaRows, points, commas };
  }

  /** Only where the number prints as exactly these bytes, so that 007 and long ids stay as they are. */
  private storeNumber(source: Uint8Array, row: number, start: number, end: number): boolean {
    const first = source[start] === Byte.Minus ? start + 1 : start;
    let digits = 0;
    let point = end;
    for (let at = first; at < end; at++) {
      const digit = source[at] - Byte.Zero;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (point === end && (source[at] === Byte.Point || (source[at] === Byte.Comma && this.readsDecimalCommas)))
        point = at;
      else return false;
    }
    if (point === first || point === end - 1) return false;
    const decimals = point === end ? 0 : end - point - 1;
    const hasComma = decimals > 0 && source[point] === Byte.Comma;
    const isPadded = source[first] === Byte.Zero && point > first + 1;
    if (
      isPadded ||
      decimals > MAX_DECIMALS ||
      point - first + decimals > MAX_DIGITS ||
      (first > start && digits === 0)
    ) {
      if (hasComma) this.commaRows.push(row);
      return false;
    }
    if (decimals > 0) {
      const use = hasComma ? this.commas : this.points;
      if (decimals !== 3 || point - first > 3 || source[first] === Byte.Zero) use.isDecimal = true;
      else if (use.doubtfulRow < 0) use.doubtfulRow = row;
    }
    const size = digits / POWERS_OF_TEN[decimals];
    this.cells.addNumber(row, first > start ? -size : size, source[end - 1] === Byte.Zero ? decimals : 0);
    return true;
  }
}
