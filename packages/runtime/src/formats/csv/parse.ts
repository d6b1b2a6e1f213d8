import type { Progress } from "../../host/console/progress.js";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import { Byte } from "../byte.js";
import { lineAt } from "../read-text.js";
import { ColumnReader } from "./column-reader.js";

export interface CsvDialect {
  /** Undefined for one column. */
  readonly separator: string | undefined;
  /** Quotes are data, and every line counts, even the empty one after the last line end. */
  readonly isPlainText: boolean;
  readonly readsDecimalCommas: boolean;
}

/** This many rows are enough to judge the length of the others by. */
const SAMPLE_ROWS = 10_000;

/** Splits UTF-8 into rows and fields. */
export class CsvParser {
  readonly columns: ColumnReader[] = [];
  widths = new Int32Array(16);
  rows = 0;
  /** The position of the first \" that seems meant as an escape; or -1. */
  firstBackslashQuote = -1;
  private lastBackslashQuote = -1;
  private readonly separator: Uint8Array;
  /** The separator's first byte. */
  private readonly lead: number;
  /** That byte four times over. */
  private readonly leads: number;
  private readonly words: DataView;

  constructor(
    private readonly path: string,
    private readonly bytes: Uint8Array,
    private readonly dialect: CsvDialect,
  ) {
    this.separator = new TextEncoder().encode(dialect.separator);
    this.lead = this.separator[0] ?? Byte.LineFeed;
    this.leads = Math.imul(this.lead, 0x01010101);
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  parse(progress: Progress): void {
    const { bytes } = this;
    const { isPlainText } = this.dialect;
    let end = bytes.length;
    while (!isPlainText && end > 0 && (bytes[end - 1] === Byte.LineFeed || bytes[end - 1] === Byte.Return)) end--;
    for (let at = 0; at <= end && end > 0; at++) {
      if (this.rows === this.widths.length) this.grow(at);
      at = this.parseRow(at, end);
      if (at + 1 < end && bytes[at] === Byte.Return && bytes[at + 1] === Byte.LineFeed) at++;
      if ((++this.rows & 0xfff) === 0) progress.update(at);
    }
  }

  /** Returns the position of the row's line end. */
  private parseRow(rowStart: number, end: number): number {
    const { bytes, columns, rows: row } = this;
    const readsQuotes = !this.dialect.isPlainText;
    const step = this.separator.length;
    let at = rowStart;
    let width = 0;
    for (; ; at += step) {
      if (width === columns.length) this.addColumn();
      const column = columns[width++];
      if (at < end && bytes[at] === Byte.Space && readsQuotes) at = this.skipPadding(at, end);
      const start = at;
      if (at < end && bytes[at] === Byte.Quote && readsQuotes) at = this.parseQuoted(column, at, end);
      else if ((at = this.fieldEnd(at, end)) > start) column.store(row, start, at, false);
      if (at === end || bytes[at] === Byte.LineFeed || bytes[at] === Byte.Return) break;
    }
    this.widths[row] = at === rowStart && readsQuotes ? 0 : width;
    // "C:\data\" is good CSV, as long as the row is no wider for it.
    if (this.lastBackslashQuote >= rowStart && row > 0 && width > this.widths[0]) this.noteBackslashQuote();
    return at;
  }

  /** Spaces are data, except before a field that is quoted and closed on the same line: a, "b, c" has two fields. */
  private skipPadding(start: number, end: number): number {
    const { bytes } = this;
    let opening = start;
    while (opening < end && bytes[opening] === Byte.Space && this.lead !== Byte.Space) opening++;
    if (opening === end || bytes[opening] !== Byte.Quote) return start;
    for (let at = opening + 1; at < end && bytes[at] !== Byte.LineFeed && bytes[at] !== Byte.Return; at++) {
      if (bytes[at] === Byte.Quote && bytes[++at] !== Byte.Quote)
        return this.fieldEnd(at, end) === at ? opening : start;
    }
    return start;
  }

  /** Skips four bytes at a time, up to the first that is a separator or a control character such as a line end. */
  private fieldEnd(start: number, end: number): number {
    const { words, leads } = this;
    for (let at = start; at + 4 <= end; at += 4) {
      const word = words.getInt32(at, true);
      const others = word ^ leads;
      const found = (((others - 0x01010101) & ~others) | ((word - 0x0e0e0e0e) & ~word)) & 0x80808080;
      if (found === 0) continue;
      const bit = 24 - Math.clz32(found & -found);
      const byte = (word >>> bit) & 0xff;
      const isEnd = byte === this.lead ? byte < 0x80 : byte === Byte.LineFeed || byte === Byte.Return;
      return isEnd ? at + (bit >> 3) : this.fieldEndByBytes(at, end);
    }
    return this.fieldEndByBytes(start, end);
  }

  private fieldEndByBytes(start: number, end: number): number {
    const { bytes, lead } = this;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (
        byte === lead
          ? lead < 0x80 || this.isWideSeparator(at)
          : byte <= Byte.Return && (byte === Byte.LineFeed || byte === Byte.Return)
      )
        return at;
    }
    return end;
  }

  private isWideSeparator(at: number): boolean {
    return this.separator.every((byte, index) => this.bytes[at + index] === byte);
  }

  private parseQuoted(column: ColumnReader, opening: number, end: number): number {
    const { bytes } = this;
    let closing = opening + 1;
    let isEscaped = false;
    for (; closing < end; closing++) {
      if (bytes[closing] !== Byte.Quote) continue;
      if (closing + 1 === end || bytes[closing + 1] !== Byte.Quote) break;
      isEscaped = true;
      closing++;
    }
    if (closing === end) throw this.unclosedQuote(opening);
    if (bytes[closing - 1] === Byte.Backslash) this.lastBackslashQuote = closing;
    const after = this.fieldEnd(closing + 1, end);
    let rest = closing + 1;
    while (rest < after && bytes[rest] === Byte.Space) rest++;
    if (rest === after) {
      if (closing > opening + 1) column.store(this.rows, opening + 1, closing, isEscaped);
    } else {
      // The quotes are part of the text, as in "Big" Joe. Across lines, a closing quote is more likely missing.
      if (bytes.subarray(opening, closing).some((byte) => byte === Byte.LineFeed || byte === Byte.Return))
        throw this.unclosedQuote(opening);
      if (this.lastBackslashQuote === closing) this.noteBackslashQuote();
      column.store(this.rows, opening, after, false);
    }
    return after;
  }

  private noteBackslashQuote(): void {
    if (this.firstBackslashQuote < 0) this.firstBackslashQuote = this.lastBackslashQuote;
  }

  private unclosedQuote(at: number): Error {
    const problem = `the quote that opens a field on line ${lineAt(this.bytes, at)} is not closed`;
    const hasEscapes = /^.*\\"/.test(new TextDecoder().decode(this.bytes.subarray(at, at + 4096)));
    const cure = hasEscapes ? 'Write "" in place of \\"' : "Close it";
    return unreadableFile(this.path, problem, `${cure}, or load the file as TEXT.`);
  }

  private addColumn(): void {
    const count = checkSize("table columns", this.columns.length + 1, MAX_COLUMNS);
    checkSize("table cells", count * this.rows, MAX_CELLS);
    this.columns.push(new ColumnReader(this.bytes, this.widths.length, this.dialect.readsDecimalCommas));
  }

  /** The rows so far predict the rest, which saves most of the copying that doubling would cost. */
  private grow(position: number): void {
    const { rows, widths } = this;
    checkSize("table cells", checkSize("table rows", rows + 1, MAX_ROWS) * this.columns.length, MAX_CELLS);
    const predicted = (1.05 * rows * this.bytes.length) / position;
    const trusted = rows < SAMPLE_ROWS ? rows * 32 : MAX_CELLS / this.columns.length;
    const capacity = Math.ceil(Math.min(Math.max(Math.min(predicted, trusted), rows * 1.25), MAX_ROWS));
    (this.widths = new Int32Array(capacity)).set(widths);
    for (const column of this.columns) column.grow(capacity);
  }
}
