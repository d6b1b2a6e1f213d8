import { resized } from "../../values/bytes.js";
import {
  Numeral,
  MAX_DECIMALS,
  withDecimals,
  parseNumeral,
  formatNumber,
  roundAsPrinted,
} from "../../values/numeral.js";
import { firstAtLeast } from "../../values/order.js";
import { toText } from "../../values/text.js";
import { numberIn, type Value } from "../../values/value.js";
import type { RowIndex } from "../search/row-index.js";
import { Dictionary, LONG_TEXT } from "./dictionary.js";

export const NO_NUMBERS = new Float64Array(0);
export const NO_CODES = new Int32Array(0);
export const NO_DECIMALS = new Uint8Array(0);
/** Stands in until a column has a text, and never gets one. */
const NO_TEXTS = new Dictionary();

/** A number has at most 15 digits. Longer ones are stored as text. */
const NUMBER_LIMIT = 1e15;
/** Up to this many rows a buffer grows fourfold, since the room that is not written is not paid for. */
const SHORT_COLUMN = 1 << 20;
const FEW_ROWS = 1024;

/** For a numeral such as 12.50, which is stored as a number and its decimals, those; otherwise 0. */
function storableDecimals({ value, text }: Numeral): number {
  const decimals = text.length - text.indexOf(".") - 1;
  const fits =
    decimals > 0 && decimals < text.length && decimals <= MAX_DECIMALS && text.length <= (value < 0 ? 17 : 16);
  return fits && withDecimals(value, decimals) === text ? decimals : 0;
}

/** The number that a cell with this text is stored as; undefined if it is stored as text. */
export function storableNumber(text: string): number | Numeral | undefined {
  const numeral = text.length > 17 ? undefined : parseNumeral(text);
  if (numeral === undefined) return undefined;
  return (typeof numeral === "number" ? Math.abs(numeral) < NUMBER_LIMIT : storableDecimals(numeral))
    ? numeral
    : undefined;
}

/** The filled cells of a column that is nearly all blank: `cells` has those of `rows`, which ascend from row 0. */
export interface Entries {
  readonly rows: Int32Array;
  readonly cells: Column;
}

/** Where `cells` has a row. A blank one lies past the end. */
export function entryAt({ rows }: Entries, row: number): number {
  const at = firstAtLeast(rows, row);
  return at < rows.length && rows[at] === row ? at : rows.length;
}

/**
 * One column's cells. Every cell is its text, and each text has one stored form: a number if that prints as exactly the
 * text, or else a code in the dictionary. Each form has a buffer, which is empty or short while the column has no use
 * for it, so a column's kind is the buffers that it has. The header is kept apart from them all.
 *
 * Only code in `tables/` may look at the buffers, and it must call `open` before it writes to one.
 */
export class Column {
  header = "";
  /** Up to `numberEnd`, each row's number, or else NaN. */
  numbers: Float64Array = NO_NUMBERS;
  numberEnd = 0;
  /** For a number that is written with a zero as its last decimal, how many it has; otherwise 0. */
  decimals: Uint8Array = NO_DECIMALS;
  /** Each row's text, or else 0. */
  codes: Int32Array = NO_CODES;
  dictionary = NO_TEXTS;
  /** In place of the buffers, until the first write. */
  sparse: Entries | undefined = undefined;
  /** Every write advances it. It is all that a cache or an index has to check. */
  version = 0;
  /** Those that start with this column. */
  indexes: RowIndex[] | undefined = undefined;
  /** Another column may read the same buffers. */
  isShared = false;
  /** The rows of the latest writes, one for each version, while an index asks for them. */
  private journal: number[] | undefined = undefined;
  /** A write takes more than advancing the version. */
  private isGuarded = false;
  private expectedRows = 0;

  /** With 0, row 0 is a cell like the others, as it is among a kernel's results. */
  constructor(readonly firstRow: 0 | 1 = 1) {}

  get kind(): "blank" | "numbers" | "texts" | "mixed" {
    const { numberEnd, codes } = this.sparse?.cells ?? this;
    return numberEnd > 0 ? (codes.length > 0 ? "mixed" : "numbers") : codes.length > 0 ? "texts" : "blank";
  }

  /** The cell as a numeral if it looks like one, otherwise as a quoted string. */
  value(row: number): number | Numeral | string {
    if (row < this.numberEnd) {
      const number = this.numbers[row];
      if (number === number) return row < this.decimals.length ? this.asWritten(row, number) : number;
    }
    const text = this.otherText(row);
    return text.length === 0 || text.length > LONG_TEXT || text.charCodeAt(0) > 57
      ? text
      : (parseNumeral(text) ?? text);
  }

  text(row: number): string {
    const number = row < this.numberEnd ? this.numbers[row] : NaN;
    if (number !== number) return this.otherText(row);
    const decimals = row < this.decimals.length ? this.decimals[row] : 0;
    return decimals === 0 ? formatNumber(number) : withDecimals(number, decimals);
  }

  /** The cell's number; NaN if it is no numeral. */
  number(row: number): number {
    const number = row < this.numberEnd ? this.numbers[row] : NaN;
    return number === number ? number : (numberIn(this.value(row)) ?? NaN);
  }

  /** NaN also for 007 and for a long id, which lose something as a number. */
  exactNumber(row: number): number {
    const number = row < this.numberEnd ? this.numbers[row] : NaN;
    if (number === number || (row > 0 && this.sparse === undefined)) return number;
    return numberIn(storableNumber(this.otherText(row)) ?? null) ?? NaN;
  }

  isBlank(row: number): boolean {
    if (row < this.codes.length && this.codes[row] !== 0) return false;
    return !(row < this.numberEnd && this.numbers[row] === this.numbers[row]) && this.textApart(row) === "";
  }

  set(row: number, value: Value): void {
    if (typeof value === "number") this.setNumber(row, value);
    else this.setText(row, typeof value === "string" ? value : toText(value));
  }

  setNumber(row: number, value: number): void {
    const printed = (value | 0) === value ? value | 0 : roundAsPrinted(value);
    if (Math.abs(printed) < NUMBER_LIMIT && row >= this.firstRow) this.store(row, printed, 0);
    else this.setText(row, formatNumber(value));
  }

  setText(row: number, text: string): void {
    if (row < this.firstRow) return this.setHeader(text);
    const numeral = storableNumber(text);
    if (numeral === undefined) this.storeCode(row, text === "" ? 0 : this.codeOf(text));
    else if (typeof numeral === "number") this.store(row, numeral, 0);
    else this.store(row, numeral.value, text.length - text.indexOf(".") - 1);
  }

  /** Says how long it will be, so that a buffer is made only once. */
  reserve(rows: number): void {
    this.expectedRows = rows;
  }

  /** A copy, which costs nothing until one of the two is written to. */
  clone(): Column {
    const copy = Object.assign(new Column(this.firstRow), this);
    copy.indexes = copy.journal = undefined;
    copy.isShared = copy.isGuarded = this.isShared = this.isGuarded = true;
    return copy;
  }

  /** Whether one is a clone of the other, and neither has had a cell written since. */
  sharesCellsWith({ numbers, codes, sparse, isShared }: Column): boolean {
    return isShared && this.isShared && numbers === this.numbers && codes === this.codes && sparse === this.sparse;
  }

  /** The rows that have been written since this version, or undefined if it cannot tell. From now on it can. */
  writtenSince(version: number): readonly number[] | undefined {
    const { journal = [] } = this;
    const start = journal.length - (this.version - version);
    this.journal = 2 * journal.length > this.longestJournal ? [] : journal;
    this.isGuarded = true;
    return start < 0 ? undefined : journal.slice(start);
  }

  /** The write path: advances the version, and makes the buffers the column's own. Without a row, any may change. */
  open(row?: number): void {
    this.version++;
    if (!this.isGuarded) return;
    if (row === undefined || (this.journal?.push(row) ?? 0) > this.longestJournal) this.journal = undefined;
    this.isGuarded = this.journal !== undefined;
    if (this.sparse !== undefined) this.spreadEntries(this.sparse);
    if (!this.isShared) return;
    this.isShared = false;
    const { numbers, numberEnd, codes, expectedRows } = this;
    this.numbers = numberEnd > 0 ? resized(numbers, Math.max(numberEnd, expectedRows), numberEnd) : NO_NUMBERS;
    if (codes.length > 0) this.codes = resized(codes, Math.max(codes.length, expectedRows));
    if (this.decimals.length > 0) this.decimals = this.decimals.slice();
  }

  /** Blanks all but the header. */
  clear(): void {
    this.isShared = false;
    this.sparse = undefined;
    this.open();
    this.hold(NO_NUMBERS);
  }

  /** Puts these buffers in place of its own. For a new column. */
  hold(
    numbers: Float64Array,
    decimals: Uint8Array = NO_DECIMALS,
    codes: Int32Array = NO_CODES,
    texts = NO_TEXTS,
  ): this {
    this.numbers = numbers;
    this.numberEnd = numbers.length;
    this.decimals = decimals;
    this.codes = codes;
    this.dictionary = codes.length > 0 ? texts : NO_TEXTS;
    return this;
  }

  /** For a new column. */
  holdSparse(entries: Entries): this {
    this.sparse = entries;
    this.header = entries.cells.header;
    this.isGuarded = true;
    return this;
  }

  /** `number` must print as the cell's text with these `decimals`. */
  store(row: number, number: number, decimals: number): void {
    if (this.isGuarded) this.open(row);
    else this.version++;
    if (row >= this.numberEnd) {
      if (row === this.numberEnd && row < this.numbers.length) this.numberEnd++;
      else this.reachNumbers(row + 1);
    }
    this.numbers[row] = number;
    if (row < this.codes.length) this.codes[row] = 0;
    if (decimals !== 0) this.reachDecimals(row + 1);
    if (row < this.decimals.length) this.decimals[row] = decimals;
  }

  private storeCode(row: number, code: number): void {
    if (this.isGuarded) this.open(row);
    else this.version++;
    if (row >= this.codes.length && code !== 0) this.reachCodes(row + 1);
    if (row < this.codes.length) this.codes[row] = code;
    if (row < this.numberEnd) this.numbers[row] = NaN;
    if (row < this.decimals.length) this.decimals[row] = 0;
  }

  /** The text must not be storable as a number. */
  private codeOf(text: string): number {
    if (this.dictionary === NO_TEXTS || this.isLittered) this.renewDictionary();
    return this.dictionary.codeOf(text);
  }

  /** For an open column that is about to get texts of another. Without any of its own, it shares their dictionary. */
  takeTexts(texts: Dictionary): void {
    if (this.codes.length === 0 || this.dictionary === NO_TEXTS) this.dictionary = texts;
    else if (texts !== this.dictionary && this.isLittered) this.renewDictionary();
  }

  // Each of these three makes a buffer of an open column cover the rows before `end`.

  reachNumbers(end: number): void {
    const { numbers, numberEnd } = this;
    if (end <= numberEnd) return;
    if (end > numbers.length) this.numbers = resized(numbers, this.roomFor(end), numberEnd);
    this.numbers.fill(NaN, numberEnd, (this.numberEnd = end));
  }

  reachCodes(end: number): void {
    if (end > this.codes.length) this.codes = resized(this.codes, this.roomFor(end));
  }

  reachDecimals(end: number): void {
    if (end > this.decimals.length) this.decimals = resized(this.decimals, this.roomFor(end));
  }

  /** Most of its dictionary is of no use to it. */
  private get isLittered(): boolean {
    return this.dictionary.size > 2 * this.codes.length + FEW_ROWS;
  }

  private get longestJournal(): number {
    return 64 + (Math.max(this.numberEnd, this.codes.length) >> 2);
  }

  private roomFor(end: number): number {
    if (end > this.expectedRows) return Math.ceil(end * (end < SHORT_COLUMN ? 4 : 1.5));
    return end > FEW_ROWS || this.expectedRows <= FEW_ROWS ? this.expectedRows : FEW_ROWS;
  }

  private asWritten(row: number, number: number): number | Numeral {
    const decimals = this.decimals[row];
    return decimals === 0 ? number : new Numeral(number, withDecimals(number, decimals));
  }

  private otherText(row: number): string {
    const code = row < this.codes.length ? this.codes[row] : 0;
    return code === 0 ? this.textApart(row) : this.dictionary.text(code);
  }

  private textApart(row: number): string {
    const { sparse } = this;
    return row === 0 ? this.header : sparse === undefined ? "" : sparse.cells.text(entryAt(sparse, row));
  }

  /** The buffers stay shared. */
  private setHeader(text: string): void {
    this.version++;
    this.journal?.push(0);
    this.header = text;
  }

  /** Starts a dictionary of its own, without the texts that no cell holds. */
  private renewDictionary(): void {
    this.open();
    const { codes, dictionary } = this;
    this.dictionary = new Dictionary();
    for (let row = 0; row < codes.length; row++)
      if (codes[row] !== 0) codes[row] = this.dictionary.codeOf(dictionary.text(codes[row]));
  }

  private spreadEntries({ rows, cells }: Entries): void {
    const spread = new Column();
    spread.reserve(rows[rows.length - 1] + 1);
    for (let at = 1; at < rows.length; at++) spread.setText(rows[at], cells.text(at));
    this.hold(spread.numbers.subarray(0, spread.numberEnd), spread.decimals, spread.codes, spread.dictionary);
    this.sparse = undefined;
  }
}
