import type { Progress } from "../../host/console/progress.js";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import { Byte } from "../byte.js";
import { lineAt } from "../read-text.js";
import { ColumnReader } from "./column-reader.js";
import { FieldBlock } from "./field-block.js";
import type { ReadTable } from "./stream.js";

export interface CsvDialect {
  /** Undefined for one column. */
  readonly separator: string | undefined;
  /** Quotes are data, and every line counts, even the empty one after the last line end. */
  readonly isPlainText: boolean;
  readonly readsDecimalCommas: boolean;
}

/** This many rows are enough to judge the length of the others by. */
const SAMPLE_ROWS = 10_000;

/** A block's fields and bytes are meant to fit the processor's cache, yet give each column a run of rows. */
const enum Block {
  Bounds = 1 << 15,
  LeastRows = 32,
}

/** In place of the end of a field whose closing quote is missing. */
const UNCLOSED = -1;

/** The lowest bit that is set marks the word's first byte that is a separator or a control character. */
function stopsIn(word: number, leads: number): number {
  const others = word ^ leads;
  return (((others - 0x01010101) & ~others) | ((word - 0x0e0e0e0e) & ~word)) & 0x80808080;
}

/** Splits UTF-8 into rows and fields. */
export class CsvParser {
  readonly columns: ColumnReader[] = [];
  rows = 0;
  /** The position of the first \" that seems meant as an escape; or -1. */
  firstBackslashQuote = -1;
  private widths = new Int32Array(16);
  private lastBackslashQuote = -1;
  private unclosedAt = 0;
  private readonly separator: Uint8Array;
  /** The separator's first byte. */
  private readonly lead: number;
  /** That byte four times over. */
  private readonly leads: number;
  private readonly block = new FieldBlock();
  private widestInBlock = 0;

  constructor(
    private readonly path: string,
    private readonly totalBytes: number,
    private readonly dialect: CsvDialect,
    private readonly keeps: (column: number) => boolean = () => true,
  ) {
    this.separator = new TextEncoder().encode(dialect.separator);
    this.lead = this.separator[0] ?? Byte.LineFeed;
    this.leads = Math.imul(this.lead, 0x01010101);
  }

  /** Parses a whole file. */
  parse(bytes: Uint8Array, progress: Progress): void {
    const { isPlainText } = this.dialect;
    let end = bytes.length;
    while (!isPlainText && end > 0 && (bytes[end - 1] === Byte.LineFeed || bytes[end - 1] === Byte.Return)) end--;
    if (end > 0 && this.parseWindow(bytes, end, 0, progress) <= end) throw this.unclosedQuote(this.unclosedAt);
  }

  /**
   * Parses the rows up to the line end at `end`, and returns where the next starts. It stops early at a row with an
   * unclosed quote. `offset` is how much of the file came before.
   */
  parseWindow(bytes: Uint8Array, end: number, offset: number, progress?: Progress): number {
    const { block } = this;
    block.read(bytes);
    this.lastBackslashQuote = -1;
    let start = 0;
    while (start <= end) {
      if (this.rows === this.widths.length) this.grow(offset + start);
      const lineEnd = this.parseRow(start, end);
      if (lineEnd === UNCLOSED) break;
      const isPair =
        lineEnd + 1 < bytes.length && bytes[lineEnd] === Byte.Return && bytes[lineEnd + 1] === Byte.LineFeed;
      start = lineEnd + (isPair ? 2 : 1);
      this.rows++;
      block.endRow();
      if (block.size < Block.Bounds || block.rows < Block.LeastRows) continue;
      this.storeBlock();
      progress?.update(start);
    }
    this.storeBlock();
    return start;
  }

  finish(): ReadTable {
    // Keeping a little of the spare room lets rows be added without moving any column.
    const room = Math.min(this.widths.length, this.rows + (this.rows >> 4));
    const columns = this.columns.map((reader, column) => (this.keeps(column) ? reader.finish(room) : undefined));
    return { columns, widths: this.widths.subarray(0, room), rows: this.rows };
  }

  private storeBlock(): void {
    const { block, columns } = this;
    for (let column = 0; column < this.widestInBlock; column++)
      if (this.keeps(column)) columns[column].store(block, column);
    this.widestInBlock = 0;
    block.clear();
  }

  /** Returns the position of the row's line end. */
  private parseRow(rowStart: number, end: number): number {
    const { block, rows: row } = this;
    const { bytes } = block;
    const readsQuotes = !this.dialect.isPlainText;
    const step = this.separator.length;
    let at = rowStart;
    let width = 0;
    for (; ; at += step) {
      if (width++ === this.columns.length) this.addColumn();
      if (step === 1) {
        const before = block.size;
        at = this.skipPlainFields(at, end, this.columns.length - width);
        width += (block.size - before) >> 1;
      }
      const first = at < end && readsQuotes ? bytes[at] : 0;
      if (first !== Byte.Quote && first !== Byte.Space) block.add(at, (at = this.fieldEnd(at, end)));
      else if ((at = this.parseMaybeQuoted(at, end)) === UNCLOSED) return UNCLOSED;
      if (at === end || bytes[at] === Byte.LineFeed || bytes[at] === Byte.Return) break;
    }
    this.widths[row] = at === rowStart && readsQuotes ? 0 : width;
    if (width > this.widestInBlock) this.widestInBlock = width;
    // "C:\data\" is good CSV, as long as the row is no wider for it.
    if (this.lastBackslashQuote >= rowStart && row > 0 && width > this.widths[0]) this.noteBackslashQuote();
    return at;
  }

  /**
   * Notes up to `most` fields that have no quote or space in front and a separator behind, and returns where the next
   * starts. Most of the time goes here, so everything is in local variables.
   */
  private skipPlainFields(start: number, end: number, most: number): number {
    const { block, lead, leads } = this;
    const { words, bounds } = block;
    const limit = Math.min(bounds.length, block.size + 2 * most) | 0;
    let { size } = block;
    for (let at = start; size < limit && at + 4 <= end;) {
      const word = words.getInt32(at, true);
      if (at === start && ((word & 0xff) === Byte.Quote || (word & 0xff) === Byte.Space)) break;
      const found = stopsIn(word, leads);
      if (found === 0) at += 4;
      else {
        const bit = 24 - Math.clz32(found & -found);
        if (((word >>> bit) & 0xff) !== lead) break;
        bounds[size++] = start;
        bounds[size++] = at += bit >> 3;
        start = ++at;
      }
    }
    block.size = size;
    return start;
  }

  private parseMaybeQuoted(at: number, end: number): number {
    const { block } = this;
    const start = block.bytes[at] === Byte.Space ? this.skipPadding(at, end) : at;
    if (block.bytes[start] === Byte.Quote) return this.parseQuoted(start, end);
    const after = this.fieldEnd(start, end);
    block.add(start, after);
    return after;
  }

  /** Spaces are data, except before a field that is quoted and closed on the same line: a, "b, c" has two fields. */
  private skipPadding(start: number, end: number): number {
    const { bytes } = this.block;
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
    const { leads } = this;
    const { words } = this.block;
    for (let at = start; at + 4 <= end; at += 4) {
      const word = words.getInt32(at, true);
      const found = stopsIn(word, leads);
      if (found === 0) continue;
      const bit = 24 - Math.clz32(found & -found);
      const byte = (word >>> bit) & 0xff;
      const isEnd = byte === this.lead ? byte < 0x80 : byte === Byte.LineFeed || byte === Byte.Return;
      return isEnd ? at + (bit >> 3) : this.fieldEndByBytes(at, end);
    }
    return this.fieldEndByBytes(start, end);
  }

  private fieldEndByBytes(start: number, end: number): number {
    const { lead } = this;
    const { bytes } = this.block;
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
    return this.separator.every((byte, index) => this.block.bytes[at + index] === byte);
  }

  private parseQuoted(opening: number, end: number): number {
    const { bytes } = this.block;
    let closing = opening + 1;
    let isEscaped = false;
    for (; closing < end; closing++) {
      if (bytes[closing] !== Byte.Quote) continue;
      if (closing + 1 === end || bytes[closing + 1] !== Byte.Quote) break;
      isEscaped = true;
      closing++;
    }
    this.unclosedAt = opening;
    if (closing === end) return UNCLOSED;
    if (bytes[closing - 1] === Byte.Backslash) this.lastBackslashQuote = closing;
    const after = this.fieldEnd(closing + 1, end);
    let rest = closing + 1;
    while (rest < after && bytes[rest] === Byte.Space) rest++;
    if (rest === after) {
      if (isEscaped) this.block.add(closing, opening + 1);
      else this.block.add(opening + 1, closing);
    } else {
      // The quotes are part of the text, as in "Big" Joe. Across lines, a closing quote is more likely missing.
      if (bytes.subarray(opening, closing).some((byte) => byte === Byte.LineFeed || byte === Byte.Return))
        return UNCLOSED;
      if (this.lastBackslashQuote === closing) this.noteBackslashQuote();
      this.block.add(opening, after);
    }
    return after;
  }

  private noteBackslashQuote(): void {
    if (this.firstBackslashQuote < 0) this.firstBackslashQuote = this.lastBackslashQuote;
  }

  private unclosedQuote(at: number): Error {
    const problem = `the quote that opens a field on line ${lineAt(this.block.bytes, at)} is not closed`;
    const hasEscapes = /^.*\\"/.test(new TextDecoder().decode(this.block.bytes.subarray(at, at + 4096)));
    const cure = hasEscapes ? 'Write "" in place of \\"' : "Close it";
    return unreadableFile(this.path, problem, `${cure}, or load the file as TEXT.`);
  }

  private addColumn(): void {
    const count = checkSize("table columns", this.columns.length + 1, MAX_COLUMNS);
    checkSize("table cells", count * this.rows, MAX_CELLS);
    this.columns.push(new ColumnReader(this.widths.length, this.dialect.readsDecimalCommas));
  }

  /** The rows so far predict the rest, which saves most of the copying that doubling would cost. */
  private grow(position: number): void {
    const { rows, widths } = this;
    checkSize("table cells", checkSize("table rows", rows + 1, MAX_ROWS) * this.columns.length, MAX_CELLS);
    const predicted = (1.05 * rows * this.totalBytes) / position;
    const trusted = rows < SAMPLE_ROWS ? rows * 32 : MAX_CELLS / this.columns.length;
    const capacity = Math.ceil(Math.min(Math.max(Math.min(predicted, trusted), rows * 1.25), MAX_ROWS));
    (this.widths = new Int32Array(capacity)).set(widths);
    for (const column of this.columns) column.grow(capacity);
  }
}
