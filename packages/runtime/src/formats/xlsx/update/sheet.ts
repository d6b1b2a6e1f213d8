import { columnOf, EXCEL_COLUMNS, EXCEL_ROWS, parseRange, type CellRange } from "../cell-address.js";
import { addressOf, rangeText, spanning } from "../ranges.js";
import { attributeOf, elementsIn, isOn, opening, replaceElements, withAttributes } from "./xml-text.js";

/** A row's `c` elements by column. */
export type Cells = (string | undefined)[];

export interface Row {
  /** Its start tag without the closing bracket. */
  tag: string;
  /** The text inside it, until a cell is changed. */
  content: string | Cells;
}

/** A change to a range of cells. It is made as the sheet is saved, so that no more than a row of it is ever held. */
export interface Fill {
  readonly range: CellRange;
  /** Returns whether the row is new to the fill, and so should be as high as the one above. */
  apply(row: number, cells: Cells, tag: string): boolean;
}

/** Quicker than `attributeOf`, for tags whose values hold no markup. */
const ADDRESS = /^<[^>]*?\sr\s*=\s*["']([A-Za-z]*)(\d*)["']/;
const STYLE = /^<[^>]*?\ss\s*=\s*["'](\d+)/;
const CONTENT = /<(?:[\w.-]+:)?(?:f[\s>/]|(?:v|t)(?:\s[^>]*)?(?<!\/)>[^<])/;

export const styleOf = (cell: string): number => Number(STYLE.exec(cell)?.[1] ?? 0);
export const hasContent = (cell: string | undefined): boolean => cell !== undefined && CONTENT.test(cell);

/** A worksheet's XML, taken apart no further than its changes need. */
export class EditedSheet {
  /** What stands before and after the rows. */
  head: string;
  tail: string;
  readonly prefix: string;
  /** With holes. */
  readonly rows: (Row | undefined)[] = [];
  readonly fills: Fill[] = [];
  isChanged = false;
  private readonly columnStyles: number[] = [];

  constructor(
    readonly name: string,
    xml: string,
    private readonly damaged: () => Error,
  ) {
    const start = /<([\w.-]+:)?sheetData(?:\s[^>]*?)?(\/?)>/.exec(xml);
    if (!start) throw damaged();
    this.prefix = start[1] ?? "";
    const from = start.index + start[0].length;
    const end = start[2] ? from : xml.lastIndexOf(`</${this.prefix}sheetData`);
    if (end < from) throw damaged();
    this.head = `${xml.slice(0, from - 1 - start[2].length)}>`;
    this.tail = (start[2] && `</${this.prefix}sheetData>`) + xml.slice(end);
    this.readRows(xml.slice(from, end));
    for (const span of elementsIn(this.head, "col")) {
      const [first, last, style] = ["min", "max", "style"].map((key) => Number(attributeOf(span, key) ?? 0));
      for (let at = Math.max(first, 1); style > 0 && at <= Math.min(last, EXCEL_COLUMNS); at++) {
        this.columnStyles[at - 1] = style;
      }
    }
  }

  get merged(): CellRange[] {
    return elementsIn(this.tail, "mergeCell").flatMap((one) => parseRange(attributeOf(one, "ref") ?? "") ?? []);
  }

  /** For reading only. */
  cellsOf(row: number): Cells {
    const content = this.rows[row]?.content ?? [];
    return typeof content === "string" ? this.readCells(row, content) : content;
  }

  changeCell(row: number, column: number, change: (cell: string) => string): void {
    const line = this.rows[row];
    if (!line) return;
    const cells = (line.content = this.cellsOf(row));
    const [old, changed] = [cells[column], cells[column] && change(cells[column])];
    cells[column] = changed;
    this.isChanged ||= changed !== old;
  }

  /** The style of a cell that has no element, in the row with this tag. */
  background(tag: string, column: number): number {
    return tag.includes("customFormat") && isOn(tag, "customFormat") ? styleOf(tag) : (this.columnStyles[column] ?? 0);
  }

  /** The address of the first cell in the range that holds something, other than those excepted. */
  firstContent(range: CellRange, isExcepted?: (row: number, column: number) => boolean): string | undefined {
    for (let row = range.firstRow; row <= Math.min(range.lastRow, this.rows.length - 1); row++) {
      const cells = this.cellsOf(row);
      for (let column = range.firstColumn; column <= Math.min(range.lastColumn, cells.length - 1); column++) {
        if (hasContent(cells[column]) && !isExcepted?.(row, column)) return addressOf(row, column);
      }
    }
    return undefined;
  }

  /** Has the size that the sheet declares take in a range. */
  extendTo(range: CellRange): void {
    this.head = replaceElements(this.head, "dimension", (element) => {
      const declared = parseRange(attributeOf(element, "ref") ?? "");
      return withAttributes(element, { ref: rangeText(declared ? spanning(declared, range) : range) });
    });
  }

  *texts(): Iterable<string> {
    const { prefix, rows, fills } = this;
    const length = fills.reduce((most, { range }) => Math.max(most, range.lastRow + 1), rows.length);
    let above = "";
    let height: string | undefined;
    yield this.head;
    for (let row = 0; row < length; row++) {
      const line = rows[row];
      let tag = line?.tag ?? `<${prefix}row r="${row + 1}"`;
      let cells: Cells | undefined;
      let isNew = false;
      for (const fill of fills) {
        if (row < fill.range.firstRow || row > fill.range.lastRow) continue;
        if (fill.apply(row, (cells ??= this.cellsOf(row)), tag)) isNew = true;
      }
      if (isNew && !line)
        tag += height ??= isOn(above, "customHeight")
          ? ` ht="${Number(attributeOf(above, "ht") ?? 15)}" customHeight="1"`
          : "";
      else [above, height] = [tag, undefined];
      // The columns that a row declares are only a hint, but a wrong one misleads.
      if (cells && line) tag = tag.replace(/\sspans\s*=\s*["'][^"']*["']/, "");
      const content = cells ?? line?.content ?? "";
      const text = typeof content === "string" ? content : content.join("");
      if (text !== "") yield `${tag}>${text}</${prefix}row>`;
      else if (line) yield `${tag}/>`;
    }
    yield this.tail;
  }

  /** Visits the elements that follow each other in a text, and refuses anything else there. */
  private split(xml: string, name: string, visit: (start: number, inside: number, end: number) => void): void {
    const [open, close] = [`<${this.prefix}${name}`, `</${this.prefix}${name}`];
    for (let at = xml.indexOf("<"); at >= 0; at = xml.indexOf("<", at)) {
      const start = at;
      const inside = xml.indexOf(">", at) + 1;
      if (inside === 0 || !xml.startsWith(open, at) || xml.charCodeAt(at + open.length) > 62) throw this.damaged();
      const isEmpty = xml.charCodeAt(inside - 2) === 47;
      const closing = isEmpty ? inside - 1 : xml.indexOf(close, inside);
      at = closing < 0 ? 0 : this.endOfClosingTag(xml, closing, close, isEmpty);
      if (at === 0) throw this.damaged();
      visit(start, inside, at);
    }
  }

  /** Passes over end tags that only start alike, as `</color>` does in a cell's rich text. */
  private endOfClosingTag(xml: string, from: number, close: string, isEmpty: boolean): number {
    let at = from;
    while (!isEmpty && at >= 0 && xml.charCodeAt(at + close.length) > 62) at = xml.indexOf(close, at + 1);
    return at < 0 ? 0 : xml.indexOf(">", at) + 1;
  }

  private readRows(xml: string): void {
    let row = -1;
    this.split(xml, "row", (start, inside, end) => {
      let tag = opening(xml.slice(start, inside));
      const content = end === inside ? "" : xml.slice(inside, xml.lastIndexOf("<", end - 1));
      const own = ADDRESS.exec(tag)?.[2];
      row = Number(own || ADDRESS.exec(content.trimStart())?.[2] || row + 2) - 1;
      if (!(row >= 0 && row < EXCEL_ROWS)) throw this.damaged();
      if (!own) tag = withAttributes(tag, { r: row + 1 });
      this.rows[row] = { tag, content: (this.rows[row]?.content ?? "") + content };
    });
  }

  private readCells(row: number, xml: string): Cells {
    const cells: Cells = [];
    const usual = `<${this.prefix}c r="`;
    let column = -1;
    this.split(xml, "c", (start, _inside, end) => {
      const cell = xml.slice(start, end);
      const letters = cell.startsWith(usual) ? cell.slice(usual.length, usual.length + 4) : ADDRESS.exec(cell)?.[1];
      column = letters ? columnOf(letters) : column + 1;
      if (column < 0 || column >= EXCEL_COLUMNS) throw this.damaged();
      cells[column] = letters ? cell : withAttributes(cell, { r: addressOf(row, column) });
    });
    return cells;
  }
}
