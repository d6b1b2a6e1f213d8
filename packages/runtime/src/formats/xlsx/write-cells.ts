import { TextMemo } from "../../tables/kernels/distinct.js";
import type { Column } from "../../tables/storage/column.js";
import type { Table } from "../../tables/storage/table.js";
import { ByteSink } from "../byte-sink.js";
import { escapeMarkup } from "../markup/escape.js";
import type { SheetStyle } from "../style/style.js";
import { columnLetters } from "./cell-address.js";
import { checkCellLength, TWELVE_DIGITS, type CellContent, type CellTyper } from "./cell-content.js";
import { withPrefixes } from "./formula-prefixes.js";
import { Snippets } from "./snippets.js";
import type { Comment } from "./write-comments.js";
import type { Numbering, StyleSheet } from "./write-styles.js";

const WRAPPED = "wrapped";

/** What the sheets of one workbook share. */
export interface SharedParts {
  readonly path: string;
  readonly typer: CellTyper;
  readonly strings: Numbering;
  readonly styles: StyleSheet;
}

/** For a text: the style it last had, the snippet before its value, and its number as a string or a date. */
interface KnownText {
  readonly styleNumber: number;
  readonly start: number;
  readonly value: number;
}

/** Writes one sheet's `c` elements. */
export class CellWriter {
  readonly comments: Comment[] = [];
  /** By style number, and then by what the cell's content adds to the style. */
  private readonly formatNumbers: Map<string | undefined, number>[] = [];
  private readonly snippets = new Snippets();
  /** Snippets: a cell up to its row number by column, and from there to its value by style and by format. */
  private readonly cellStarts: number[] = [];
  private readonly numberStarts: number[] = [];
  private readonly valueStarts: number[] = [];
  private readonly cellEnd = this.snippets.add("</v></c>");
  /** The current row's number and the quote after it. */
  private readonly addressEnd = new ByteSink();
  /** By column. */
  private readonly knownTexts: TextMemo<KnownText>[] = [];

  constructor(
    private readonly sink: ByteSink,
    private readonly shared: SharedParts,
    private readonly table: Table,
    private readonly style: SheetStyle,
    private readonly styleAt: (row: number, column: number) => number,
  ) {}

  /** Starts a row with its first `width` cells. */
  writeRow(row: number, width: number): void {
    const { columns } = this.table;
    this.addressEnd.length = 0;
    this.addressEnd.text(`${row + 1}"`);
    for (let column = 0; column < width; column++) {
      if (!this.writeKnownCell(columns[column], row, column)) this.writeCell(row, column);
    }
  }

  /** Most cells are plain numbers, or texts that the column has had in this style, and need no decisions. */
  private writeKnownCell(cells: Column, row: number, column: number): boolean {
    const { sink, snippets } = this;
    const styleNumber = this.styleAt(row, column);
    let value = cells.exactNumber(row);
    let start = 0;
    if (value === value) start = this.numberStarts[styleNumber] ??= this.numberStart(styleNumber);
    else {
      const known = this.knownTexts[column]?.get(cells, row);
      if (known?.styleNumber !== styleNumber) return styleNumber === 0 && cells.isBlank(row);
      ({ start, value } = known);
    }
    if (start === 0 || !(Math.abs(value) < TWELVE_DIGITS)) return false;
    this.writeAddress(column);
    snippets.write(start, sink);
    sink.number(value);
    snippets.write(this.cellEnd, sink);
    return true;
  }

  /** 0 where the style has a say in what is written. */
  private numberStart(styleNumber: number): number {
    const { type, comment } = this.style.styles[styleNumber];
    return comment || type === "string" || type === "boolean" ? 0 : this.valueStart(this.formatNumber(styleNumber), "");
  }

  private valueStart(format: number, type: "" | "s"): number {
    const text = `${format === 0 ? "" : ` s="${format}"`}${type && ` t="${type}"`}><v>`;
    return (this.valueStarts[2 * format + type.length] ??= this.snippets.add(text));
  }

  private writeAddress(column: number): void {
    const { sink, snippets, addressEnd } = this;
    snippets.write((this.cellStarts[column] ??= snippets.add(`<c r="${columnLetters(column)}`)), sink);
    sink.copy(addressEnd.words, 0, addressEnd.length);
  }

  private remember(row: number, column: number, styleNumber: number, start: number, value: number): void {
    const { columns, length } = this.table;
    (this.knownTexts[column] ??= new TextMemo(length)).set(columns[column], row, { styleNumber, start, value });
  }

  writeCell(row: number, column: number): void {
    const { sink, shared, table } = this;
    const styleNumber = this.styleAt(row, column);
    const { type, comment } = this.style.styles[styleNumber];
    const content = shared.typer.content(table, row, column, type);
    if (content.kind === "blank" && styleNumber === 0) return;
    if (comment) this.comments.push({ row, column, text: checkCellLength(shared.path, table, row, comment) });
    const hasLines = content.kind === "text" && content.value.includes("\n");
    const format = this.formatNumber(styleNumber, hasLines ? WRAPPED : content.format);
    this.writeAddress(column);
    if (content.kind === "text" || (content.kind === "date" && Number.isInteger(content.value))) {
      const start = this.valueStart(format, content.kind === "text" ? "s" : "");
      const value =
        content.kind === "date"
          ? content.value
          : shared.strings.numberOf(checkCellLength(shared.path, table, row, content.value));
      if (!comment) this.remember(row, column, styleNumber, start, value);
      this.snippets.write(start, sink);
      sink.number(value);
      return this.snippets.write(this.cellEnd, sink);
    }
    if (format !== 0) sink.text(` s="${format}"`);
    this.writeContent(content);
  }

  private writeContent(content: CellContent): void {
    const { sink } = this;
    switch (content.kind) {
      case "blank":
        sink.text("/>");
        return;
      case "formula":
        sink.text(`><f>${escapeMarkup(withPrefixes(content.value))}</f></c>`);
        return;
      case "boolean":
        sink.text(content.value ? ' t="b"><v>1' : ' t="b"><v>0');
        break;
      default:
        sink.text(`><v>${content.value}`);
    }
    sink.text("</v></c>");
  }

  /** `implied` is a number format or `WRAPPED`. The script's own style goes before it. */
  formatNumber(styleNumber: number, implied?: string): number {
    if (styleNumber === 0 && implied === undefined) return 0;
    const known = (this.formatNumbers[styleNumber] ??= new Map());
    let number = known.get(implied);
    if (number === undefined) {
      const fallback = implied === WRAPPED ? { wrap: true } : { numberFormat: implied };
      known.set(implied, (number = this.shared.styles.numberOf({ ...fallback, ...this.style.styles[styleNumber] })));
    }
    return number;
  }
}
