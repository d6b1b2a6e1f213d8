import { claimMemory } from "../errors/limits.js";
import { formatNumber, MAX_DECIMALS, Numeral, parseNumeral, roundAsPrinted, withDecimals } from "../values/numeral.js";
import { toText } from "../values/text.js";
import type { Value } from "../values/value.js";

/** Cell codes. `NUMBER + n` is a number written with exactly n decimals, such as 12.50. */
export const BLANK = 0;
export const NUMBER = 1;
export const FIRST_TEXT = NUMBER + MAX_DECIMALS + 1;

/** Past this many distinct texts, finding repeats costs more than it saves. */
const MAX_SHARED_TEXTS = 1 << 16;
/** It also stops after this many, unless some of them repeat. */
const TRIAL_TEXTS = 1 << 11;
const NO_NUMBERS = new Float64Array(0);

const enum Block {
  Bits = 10,
  Mask = 1023,
}

/** Texts in UTF-8, end to end: text n ends where text n + 1 starts. Reading a word past the last one is safe. */
export interface PackedTexts {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
}

/** Append-only, so copies of a column share it. Equal codes mean equal text, but not the other way round. */
export class Dictionary {
  size = 0;
  /** Its first texts, if they came from a file and are decoded only when they are read. */
  declare readonly packed?: PackedTexts;
  /** In blocks, because a long array is copied to fresh memory each time it grows. */
  readonly blocks: Pick<string[], "at">[] = [];
  private codes: Map<string, number> | undefined = undefined;
  /** Repeats earn it, new texts spend it. Once it is below 0, repeats are no longer looked for. */
  credit = TRIAL_TEXTS;

  text(code: number): string {
    const index = code - FIRST_TEXT;
    return this.blocks[index >> Block.Bits].at(index & Block.Mask)!;
  }

  /** Skips texts, counted from 0, that are known without decoding to be ASCII with no space at either end. */
  skipPlainTexts?(index: number): number;

  /** The code that `codeOf` has given this text before, if it still knows. */
  knownCode(text: string): number | undefined {
    return this.credit < 0 ? undefined : this.codes?.get(text);
  }

  codeOf(text: string): number {
    if (this.credit < 0) return this.add(text);
    const codes = (this.codes ??= new Map());
    let code = codes.get(text);
    if (code === undefined) {
      codes.set(text, (code = this.add(text)));
      this.credit--;
    } else if (this.credit + codes.size < MAX_SHARED_TEXTS) this.credit += 8;
    return code;
  }

  add(text: string): number {
    claimMemory(1);
    ((this.blocks[this.size >> Block.Bits] ??= []) as string[])[this.size & Block.Mask] = text;
    return FIRST_TEXT + this.size++;
  }
}

/** The code under which a written numeral can be stored as a bare number, if there is one. */
export function fixedPointCode({ value, text }: Numeral): number | undefined {
  const decimals = text.length - text.indexOf(".") - 1;
  const isShort = decimals > 0 && decimals < text.length && decimals <= MAX_DECIMALS && text.length <= 16;
  return isShort && withDecimals(value, decimals) === text ? NUMBER + decimals : undefined;
}

/** Hears of each write to a column's cells. */
export interface Watcher {
  noteWrite(row: number): void;
}

/**
 * One column's cells, the header at row 0 included. Every cell is text; it is stored as a number only if that number
 * prints as exactly the same text. Rows past the end read as blank, and writing grows the storage.
 */
export class Column {
  /** Keeps the column's indexes right. Code that writes `codes` or `numbers` itself must tell it, or else unset it. */
  watcher: Watcher | undefined = undefined;

  constructor(
    public codes: Uint32Array = new Uint32Array(0),
    /** Empty until the first number is stored; then as long as `codes`. */
    public numbers: Float64Array = NO_NUMBERS,
    public dictionary: Dictionary = new Dictionary(),
  ) {}

  code(row: number): number {
    return row < this.codes.length ? this.codes[row] : BLANK;
  }

  isBlank(row: number): boolean {
    return this.code(row) === BLANK;
  }

  text(row: number): string {
    const code = this.code(row);
    if (code >= FIRST_TEXT) return this.dictionary.text(code);
    if (code === BLANK) return "";
    return code === NUMBER ? formatNumber(this.numbers[row]) : withDecimals(this.numbers[row], code - NUMBER);
  }

  /** The cell as a numeral if it looks like one, otherwise as a quoted string. */
  value(row: number): number | Numeral | string {
    const code = this.code(row);
    if (code === NUMBER) return this.numbers[row];
    const text = this.text(row);
    return code < FIRST_TEXT && code !== BLANK ? new Numeral(this.numbers[row], text) : (parseNumeral(text) ?? text);
  }

  /** The cell's number; NaN if it is blank or text. */
  number(row: number): number {
    const code = this.code(row);
    if (code < FIRST_TEXT) return code === BLANK ? NaN : this.numbers[row];
    const numeral = parseNumeral(this.text(row));
    return numeral instanceof Numeral ? numeral.value : (numeral ?? NaN);
  }

  set(row: number, value: Value): void {
    if (typeof value === "number") this.setNumber(row, value);
    else this.setText(row, toText(value));
  }

  setNumber(row: number, value: number): void {
    if (Number.isFinite(value)) this.storeNumber(row, roundAsPrinted(value), NUMBER);
    else this.setText(row, String(value));
  }

  setText(row: number, text: string): void {
    const numeral = parseNumeral(text);
    if (typeof numeral === "number") return this.storeNumber(row, numeral, NUMBER);
    const code = numeral && fixedPointCode(numeral);
    if (code) return this.storeNumber(row, numeral!.value, code);
    if (row >= this.codes.length) {
      if (text === "") return;
      this.reserve(row + 1);
    }
    this.watcher?.noteWrite(row);
    if (this.dictionary.size > 2 * this.codes.length + 1024) this.moveTextsTo(new Dictionary());
    this.codes[row] = text === "" ? BLANK : this.dictionary.codeOf(text);
  }

  /** `value` must already print as the cell's text under `code`. */
  storeNumber(row: number, value: number, code: number): void {
    if (row >= this.numbers.length) this.reserveNumbers(row + 1);
    this.watcher?.noteWrite(row);
    this.numbers[row] = value;
    this.codes[row] = code;
  }

  reserve(rows: number): void {
    if (rows <= this.codes.length) return;
    const codes = new Uint32Array(Math.max(rows, this.codes.length * 2, 8));
    codes.set(this.codes);
    this.codes = codes;
    if (this.numbers.length > 0) this.reserveNumbers(rows);
  }

  /** Has it use another dictionary, which its texts are added to. An empty one drops those that no cell holds. */
  moveTextsTo(other: Dictionary): void {
    const { codes, dictionary } = this;
    this.dictionary = other;
    for (let row = 0; row < codes.length; row++)
      if (codes[row] >= FIRST_TEXT) codes[row] = other.codeOf(dictionary.text(codes[row]));
  }

  private reserveNumbers(rows: number): void {
    this.reserve(rows);
    if (this.numbers.length === this.codes.length) return;
    const numbers = new Float64Array(this.codes.length);
    numbers.set(this.numbers);
    this.numbers = numbers;
  }
}

/** Copies a cell without turning numbers into text on the way. */
export function copyBetween(target: Column, row: number, source: Column, sourceRow: number): void {
  const code = source.code(sourceRow);
  if (code !== BLANK && code < FIRST_TEXT) target.storeNumber(row, source.numbers[sourceRow], code);
  else if (source.dictionary === target.dictionary && row < target.codes.length) {
    target.watcher?.noteWrite(row);
    target.codes[row] = code;
  } else target.setText(row, source.text(sourceRow));
}
