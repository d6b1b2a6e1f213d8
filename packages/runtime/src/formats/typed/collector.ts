import { checkSize } from "../../errors/limits.js";
import { ColumnBuilder } from "../../tables/storage/builder.js";
import { columnFrom } from "../../tables/storage/built-column.js";
import { storableNumber, type Column } from "../../tables/storage/column.js";
import { isUtf8 } from "../../tables/storage/packed-texts.js";
import { MAX_DECIMALS } from "../../values/numeral.js";
import { ByteSink } from "../byte-sink.js";
import { Byte, POWERS_OF_TEN } from "../byte.js";
import { TextPool } from "../csv/text-pool.js";
import { decimalCell, type Cell } from "./cells.js";

const MOST_TEXT_BYTES = 2 ** 31 - 16;
const LONGEST_NUMBER = 17;
const SAMPLED_ROWS = 1 << 14;
/** The pool reads this far past the end of a text. */
const SPARE_BYTES = 12;

interface Bytes {
  readonly bytes: Uint8Array;
  readonly words: DataView;
}

function mayBeNumber(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start > LONGEST_NUMBER) return false;
  for (let at = bytes[start] === Byte.Minus ? start + 1 : start; at < end; at++) {
    if (bytes[at] > Byte.Nine || bytes[at] < Byte.Point) return false;
  }
  return true;
}

/** Collects the cells below a header. Texts stay bytes, as those of a CSV file do. */
export class CellCollector {
  /** The row of the next cell. */
  row = 1;
  private readonly cells = new ColumnBuilder(1);
  private readonly texts = new TextPool();
  private readonly encoded = new ByteSink();
  private textBytes = 0;
  private hasEstimate = false;

  /** Must come before the cells. `expected` is how many rows there may be in the end. */
  reserve(count: number, expected: number): void {
    const { cells, row } = this;
    if (row > SAMPLED_ROWS && expected > row && !this.hasEstimate) {
      this.hasEstimate = true;
      this.texts.expect(expected / (row - 1));
    }
    if (row + count > cells.capacity) cells.capacity = Math.max(row + count, 2 * cells.capacity, expected);
  }

  add(cell: Cell): void {
    if (typeof cell === "number") return this.cells.addNumber(this.row++, cell, 0);
    if (cell === "") return void this.row++;
    if (this.addIfNumber(cell)) return;
    const { encoded } = this;
    encoded.length = 0;
    encoded.text(cell);
    this.addText({ bytes: encoded.reserve(SPARE_BYTES), words: encoded.words }, 0, encoded.length);
  }

  addDecimal(unscaled: number | bigint, scale: number): void {
    if (typeof unscaled !== "number" || Math.abs(unscaled) >= 1e15 || scale < 0 || scale > MAX_DECIMALS)
      return this.add(decimalCell(unscaled, scale));
    this.cells.addNumber(this.row++, unscaled / POWERS_OF_TEN[scale], unscaled % 10 === 0 ? scale : 0);
  }

  /** A cell in UTF-8. */
  addBytes(source: Bytes, start: number, end: number): void {
    const { bytes } = source;
    if (start === end) return void this.row++;
    if (mayBeNumber(bytes, start, end)) {
      let text = "";
      for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
      if (this.addIfNumber(text)) return;
    }
    this.addText(source, start, end);
  }

  /** The same for one that is neither blank nor a number. */
  addText(source: Bytes, start: number, end: number): void {
    if ((this.textBytes += end - start) > MOST_TEXT_BYTES)
      checkSize("bytes of text in a column", this.textBytes, MOST_TEXT_BYTES);
    this.cells.addText(this.row++, this.texts.numberOf(source, start, end));
  }

  /** Undefined if some bytes were not UTF-8. `rows` is how many will show these cells. */
  finish(header: string, rows: number): Column | undefined {
    const texts = this.texts.finish();
    if (!isUtf8(texts)) return undefined;
    const column = columnFrom(this.cells.finish(this.row, { ...texts, isRepetitive: rows > 2 * texts.starts.length }));
    column.setText(0, header);
    return column;
  }

  private addIfNumber(text: string): boolean {
    const numeral = storableNumber(text);
    if (numeral === undefined) return false;
    if (typeof numeral === "number") this.cells.addNumber(this.row++, numeral, 0);
    else this.cells.addNumber(this.row++, numeral.value, text.length - text.indexOf(".") - 1);
    return true;
  }
}
