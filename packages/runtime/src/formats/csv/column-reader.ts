import { Column, NUMBER } from "../../tables/column.js";
import { MAX_DECIMALS } from "../../values/numeral.js";
import { Byte, POWERS_OF_TEN } from "../byte.js";
import { TextPool } from "./text-pool.js";

const MAX_DIGITS = 15;

/** What a column's numbers say about the point, or about the comma. */
export class MarkUse {
  /** The first row in which it may as well separate thousands, as in 1,234; or -1. */
  doubtfulRow = -1;
  /** Some number, such as 1,5, can only have it as its decimal mark. */
  isDecimal = false;
}

/** Fills one column from ranges of a file's bytes. */
export class ColumnReader {
  readonly points = new MarkUse();
  readonly commas = new MarkUse();
  private codes: Uint32Array;
  private numbers: Float64Array | undefined = undefined;
  private readonly texts: TextPool;
  /** Rows with a decimal comma that stay text, as 007,5 does. */
  private readonly commaRows: number[] = [];

  constructor(
    private readonly source: Uint8Array,
    capacity: number,
    private readonly readsDecimalCommas: boolean,
  ) {
    this.codes = new Uint32Array(capacity);
    this.texts = new TextPool(source);
  }

  grow(capacity: number): void {
    const { codes, numbers } = this;
    (this.codes = new Uint32Array(capacity)).set(codes);
    if (numbers) (this.numbers = new Float64Array(capacity)).set(numbers);
  }

  /** The range must not be empty. */
  store(row: number, start: number, end: number, isEscaped: boolean): void {
    if (this.source[start] > Byte.Nine || !this.storeNumber(row, start, end)) {
      this.codes[row] = this.texts.codeOf(start, end, isEscaped);
    }
  }

  finish(rows: number): Column {
    const column = new Column(this.codes.subarray(0, rows), this.numbers?.subarray(0, rows), this.texts.finish());
    for (const row of this.commaRows) column.setText(row, column.text(row).replace(",", "."));
    return column;
  }

  /** Only where the number prints as exactly these bytes, so that 007 and long ids stay as they are. */
  private storeNumber(row: number, start: number, end: number): boolean {
    const { source } = this;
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
    (this.numbers ??= new Float64Array(this.codes.length))[row] = first > start ? -size : size;
    this.codes[row] = source[end - 1] === Byte.Zero ? NUMBER + decimals : NUMBER;
    return true;
  }
}
