import type { Parser } from "htmlparser2";
import { Table } from "../../tables/storage/table.js";
import { visibilityIn } from "./hidden.js";

const WITHOUT_TEXT = /^(script|style|template|table)$/;
const BLOCKS = /^(br|p|div|li|h[1-6]|hr|dd|dt)$/;
const MAX_SPAN = 1000;
/** Stands for a line break that is part of the cell's text, while other white space collapses. */
const KEPT_BREAK = "\0";

const spanOf = (text: string | undefined, limit: number): number => Math.min(Math.max(parseInt(text!) || 1, 1), limit);

/** Places one table's cells. A spanning cell's text goes to its first position, and a header's is numbered on. */
class Grid {
  readonly table = new Table("");
  cell: { column: number; span: number; text: string } | undefined;
  private row = -1;
  private column = 0;
  /** Until the first cell that is no `th`, further rows are header rows too. */
  private hasData = false;
  /** By column, the first row that no cell from above reaches into. */
  private readonly freeFrom: number[] = [];

  startRow(): void {
    this.endCell();
    this.table.extendRow(++this.row, 0);
    this.column = 0;
  }

  startCell(name: string, { colspan, rowspan }: Record<string, string>): void {
    if (this.row < 0) this.startRow();
    this.endCell();
    this.hasData ||= name === "td";
    const { row, freeFrom } = this;
    while (freeFrom[this.column] > row) this.column++;
    this.cell = { column: this.column, span: spanOf(colspan, MAX_SPAN), text: "" };
    for (let count = this.cell.span; count > 0; count--) freeFrom[this.column++] = row + spanOf(rowspan, Infinity);
    this.table.extendRow(row, this.column);
  }

  endCell(): void {
    const { cell, row, table } = this;
    if (!cell) return;
    const text = cell.text
      .replace(/[^\S\ufeff]+/g, " ")
      .trim()
      .replaceAll(KEPT_BREAK, "\n");
    table.set(row, cell.column, text);
    for (let next = 1; next < cell.span && (row === 0 || !this.hasData) && text !== ""; next++) {
      table.set(row, cell.column + next, `${text} (${next})`);
    }
    this.cell = undefined;
  }
}

/**
 * Up to `most` tables whose start tags end after the position `from`, without those nested in them. The parser is
 * handed in, because workbooks load it only when they turn out to be HTML.
 */
export function readHtmlTables(HtmlParser: typeof Parser, text: string, from = 0, most = Infinity): Table[] {
  const tables: Table[] = [];
  const visibilityOf = visibilityIn(text);
  let grid: Grid | undefined;
  /** How many elements deep the parser is inside one that is skipped. */
  let skippedDepth = 0;

  const parser: Parser = new HtmlParser({
    onopentag(name, attributes) {
      if (!grid) {
        if (name === "table" && parser.endIndex >= from) tables.push((grid = new Grid()).table);
        return;
      }
      const visibility = skippedDepth > 0 || WITHOUT_TEXT.test(name) ? "gone" : visibilityOf(name, attributes);
      if (visibility !== "shown") skippedDepth++;
      if (visibility === "gone") return;
      if (name === "tr") grid.startRow();
      else if (name === "td" || name === "th") grid.startCell(name, attributes);
      else if (grid.cell && BLOCKS.test(name))
        grid.cell.text += attributes.style?.includes("same-cell") ? KEPT_BREAK : " ";
    },
    onclosetag(name) {
      if (!grid) return;
      if (skippedDepth > 0) skippedDepth--;
      else if (/^(td|th|tr|table)$/.test(name)) {
        grid.endCell();
        if (name !== "table") return;
        grid = undefined;
        if (tables.length === most) parser.pause();
      } else if (grid.cell && name !== "br" && BLOCKS.test(name)) grid.cell.text += " ";
    },
    ontext(part) {
      if (grid?.cell && skippedDepth === 0) grid.cell.text += part;
    },
  });
  parser.end(text);
  grid?.endCell();
  return tables;
}
