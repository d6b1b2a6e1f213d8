import { resized } from "../../values/bytes.js";
import type { LoadedTexts } from "./packed-texts.js";

/** A column as plain data, which can pass between threads. Its first cell is the header. */
export interface BuiltColumn {
  readonly numbers: Float64Array;
  readonly decimals: Uint8Array;
  readonly codes: Int32Array;
  readonly texts: LoadedTexts;
}

/** What a thread hands over in place of copying it. */
export const buffersOf = ({ numbers, decimals, codes, texts }: BuiltColumn): ArrayBuffer[] =>
  [numbers, decimals, codes, texts.bytes, texts.starts].map(({ buffer }) => buffer as ArrayBuffer);

/** Collects the cells that a reader finds in a file's bytes, in the order of their rows. The others are blank. */
export class ColumnBuilder {
  private numbers: Float64Array = new Float64Array(1);
  private numberEnd = 0;
  private decimals: Uint8Array = new Uint8Array(1);
  private codes: Int32Array = new Int32Array(1);

  /** `capacity` must be more than any row that is given. */
  constructor(public capacity: number) {}

  get hasNumbers(): boolean {
    return this.numberEnd > 1;
  }

  /** For a text of at most 15 digits that this number prints as. `decimals` counts them if the last is a zero. */
  addNumber(row: number, number: number, decimals: number): void {
    if (row >= this.numbers.length) this.numbers = resized(this.numbers, this.capacity, this.numberEnd);
    const { numbers } = this;
    for (let skipped = this.numberEnd; skipped < row; skipped++) numbers[skipped] = NaN;
    numbers[row] = number;
    this.numberEnd = row + 1;
    if (decimals === 0) return;
    if (row >= this.decimals.length) this.decimals = resized(this.decimals, this.capacity);
    this.decimals[row] = decimals;
  }

  /** For any other text, by its number among those that `finish` is given, counted from 1. */
  addText(row: number, text: number): void {
    if (row >= this.codes.length) this.codes = resized(this.codes, this.capacity);
    this.codes[row] = text;
  }

  finish(rows: number, texts: LoadedTexts): BuiltColumn {
    const { numbers, numberEnd, decimals, codes } = this;
    return {
      numbers: numbers.subarray(0, numberEnd),
      decimals: decimals.subarray(0, rows),
      codes: codes.subarray(0, rows),
      texts,
    };
  }
}
