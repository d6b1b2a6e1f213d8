import type { Progress } from "../../host/console/progress.js";
import type { Table } from "../../tables/storage/table.js";
import { ByteSink } from "../byte-sink.js";
import { attributeText, element } from "../markup/escape.js";
import type { SheetStyle } from "../style/style.js";
import { columnLetters, EXCEL_COLUMNS, EXCEL_ROWS } from "./cell-address.js";
import { neededWidth, widestRows } from "./column-width.js";
import { RELATIONSHIP, SPREADSHEET, XML_DECLARATION } from "./namespaces.js";
import { CellWriter, type SharedParts } from "./write-cells.js";
import type { Comment } from "./write-comments.js";
import { reportElements } from "./write-report.js";

/** In digits, as Excel shows widths: that of a column without an entry, and that of a styled one. */
const [NATURAL_WIDTH, DEFAULT_WIDTH] = [8, 10];
/** The file's widths include five pixels of margin, at seven to the digit. */
const MARGIN = 0.71;
const MAX_WIDTH = 255;
const DEFAULT_HEIGHT = 15;

/** The ids of a sheet's relationships, by their types. */
export const SHEET_LINKS = { comments: "rId1", vmlDrawing: "rId2", drawing: "rId3", table: "rId4" };

/** The cells under a sheet's filter buttons, as in A1:F20. */
export function filterRange(table: Table, { filterRow, report }: SheetStyle): string | undefined {
  // A named table has buttons of its own.
  if (report?.excelTable) return undefined;
  if (filterRow === undefined || filterRow >= table.length || table.columns.length === 0) return undefined;
  return `A${filterRow + 1}:${columnLetters(table.columns.length - 1)}${table.length}`;
}

export class SheetWriter {
  private readonly sink = new ByteSink();
  private readonly styleAt: (row: number, column: number) => number;
  private readonly cells: CellWriter;
  private readonly styledColumns: number[];

  constructor(
    private readonly shared: SharedParts,
    private readonly table: Table,
    private readonly style: SheetStyle,
  ) {
    const styleAt = style.resolve(table);
    // A named table's headers must be texts, even those that look like numbers.
    const header = style.report?.excelTable && style.numberOf({ type: "string" });
    this.styleAt = header ? (row, column) => style.overlay(styleAt(row, column), row === 0 ? header : 0) : styleAt;
    this.cells = new CellWriter(this.sink, shared, table, style, this.styleAt);
    this.styledColumns = [...style.columns.lines.keys()]
      .filter((column) => column < EXCEL_COLUMNS)
      .sort((a, b) => a - b);
  }

  /** Known once the sheet has been written. */
  get comments(): readonly Comment[] {
    return this.cells.comments;
  }

  *chunks(isActive: boolean, progress: Progress): Iterable<Uint8Array> {
    const { sink, table, style } = this;
    const lastCell = columnLetters(Math.max(0, table.columns.length - 1)) + Math.max(1, table.length);
    const height = style.rows.defaultSize;
    sink.text(`${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIP}">`);
    sink.text(element("dimension", { ref: `A1:${lastCell}` }) + this.view(isActive));
    sink.text(element("sheetFormatPr", { defaultRowHeight: height ?? DEFAULT_HEIGHT, customHeight: !!height }));
    sink.text(`${this.columns()}<sheetData>`);
    for (let row = 0; row < table.length; row++) {
      this.writeRow(row);
      if (!sink.isFull) continue;
      yield sink.take();
      progress.update(row);
    }
    progress.done();
    const rowsBelow = [...style.rows.lines.keys()].filter((row) => row >= table.length && row < EXCEL_ROWS);
    for (const row of rowsBelow.sort((a, b) => a - b)) this.writeRow(row);
    const ref = filterRange(table, style);
    sink.text(`</sheetData>${ref ? element("autoFilter", { ref }) : ""}`);
    const { report } = style;
    if (report) sink.text(reportElements(report, table, this.shared.styles));
    if (report?.charts.length) sink.text(element("drawing", { "r:id": SHEET_LINKS.drawing }));
    if (this.comments.length > 0) sink.text(element("legacyDrawing", { "r:id": SHEET_LINKS.vmlDrawing }));
    if (report?.excelTable)
      sink.text(element("tableParts", { count: 1 }, element("tablePart", { "r:id": SHEET_LINKS.table })));
    sink.text("</worksheet>");
    yield sink.take();
  }

  private view(isActive: boolean): string {
    const { rows, columns, gridlines } = this.style;
    const pane = element("pane", {
      xSplit: columns.frozen || undefined,
      ySplit: rows.frozen || undefined,
      topLeftCell: columnLetters(columns.frozen) + (rows.frozen + 1),
      activePane: (rows.frozen ? "bottom" : "top") + (columns.frozen ? "Right" : "Left"),
      state: "frozen",
    });
    const view = { showGridLines: gridlines === false && 0, tabSelected: isActive, workbookViewId: 0 };
    return element("sheetViews", {}, element("sheetView", view, rows.frozen || columns.frozen ? pane : ""));
  }

  /** The columns without a width of their own that are too narrow for their numbers or dates. */
  private widened(): Map<number, number> {
    const { table, style, shared } = this;
    const widths = new Map<number, number>();
    table.columns.forEach((cells, column) => {
      if (style.columns.lines.get(column)?.size !== undefined) return;
      const needs = widestRows(cells, table.length).map((row) => {
        const cellStyle = style.styles[this.styleAt(row, column)];
        return neededWidth(shared.typer.content(table, row, column, cellStyle.type), cellStyle);
      });
      const width = needs.reduce((widest, need) => Math.max(widest, need));
      const hasEntry = style.base !== 0 || style.columns.lines.has(column);
      if (width > (style.columns.defaultSize ?? (hasEntry ? DEFAULT_WIDTH : NATURAL_WIDTH))) widths.set(column, width);
    });
    return widths;
  }

  private columns(): string {
    const { style } = this;
    const { columns } = style;
    const widened = this.widened();
    // -1 stands for the columns that have nothing of their own.
    const span = (first: number, last: number, column: number): string => {
      if (first > last || (column < 0 && style.base === 0 && !columns.defaultSize)) return "";
      const width = widened.get(column) ?? columns.size(column) ?? DEFAULT_WIDTH;
      return element("col", {
        min: first + 1,
        max: last + 1,
        width: width && Math.min(MAX_WIDTH, Math.round((width + MARGIN) * 100) / 100),
        style: this.cells.formatNumber(style.background(-1, column)),
        hidden: columns.isHidden(column),
        customWidth: true,
      });
    };
    let [text, next] = ["", 0];
    for (const column of [...new Set([...this.styledColumns, ...widened.keys()])].sort((a, b) => a - b)) {
      text += span(next, column - 1, -1) + span(column, column, column);
      next = column + 1;
    }
    text += span(next, EXCEL_COLUMNS - 1, -1);
    return text && element("cols", {}, text);
  }

  private writeRow(row: number): void {
    const { sink, style } = this;
    const { rows } = style;
    const width = row < this.table.length ? this.table.columns.length : 0;
    const [size, hidden, isStyled] = [rows.size(row), rows.isHidden(row), rows.style(row) !== 0];
    const format = isStyled && this.cells.formatNumber(style.background(row, -1));
    const own =
      size || hidden || isStyled
        ? attributeText({ s: format, customFormat: isStyled, ht: size, hidden, customHeight: !!size })
        : "";
    sink.text(`<row r="${row + 1}"${own}>`);
    this.cells.writeRow(row, width);
    // Beside the table, a row's style would hide all of a column's and not only what they both set.
    if (isStyled) for (const column of this.styledColumns) if (column >= width) this.cells.writeCell(row, column);
    sink.text("</row>");
  }
}
