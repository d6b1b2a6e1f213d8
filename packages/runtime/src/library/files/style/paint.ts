import { badCall } from "../../../errors/argument.js";
import { sheetStyleOf, type Axis, type SheetStyle } from "../../../formats/style/style.js";
import type { CellRange } from "../../../formats/xlsx/cell-address.js";
import type { Runtime } from "../../../run/runtime.js";
import { sequence } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Formatting, Layout } from "./attributes.js";

export const COVERAGES = ["sheet", "table", "body"] as const;
type Coverage = (typeof COVERAGES)[number];

export function cellRange(firstRow: number, lastRow: number, firstColumn: number, lastColumn: number): CellRange {
  return { firstRow, lastRow, firstColumn, lastColumn };
}

function layOut(axis: Axis, lines: () => readonly number[], size?: number, hidden?: boolean): void {
  if (size === undefined && hidden === undefined) return;
  for (const line of lines().map((index) => axis.line(index))) {
    line.size = size ?? line.size;
    line.hidden = hidden ?? line.hidden;
  }
}

function refuse(layout: Layout, ...keys: (keyof Layout)[]): void {
  const key = keys.find((key) => layout[key] !== undefined);
  if (!key) return;
  const name = key.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
  const place = /row/.test(name) ? "rows" : /column/.test(name) ? "columns" : "rows or columns";
  throw badCall(`The attribute '${name}' belongs to whole ${place}.`);
}

/** Applies one call's formatting to parts of a table. */
export class Painter {
  private readonly sheet: SheetStyle;
  private readonly style: number;
  private readonly layout: Layout;

  constructor(
    rt: Runtime,
    private readonly table: Table,
    { cell, layout }: Formatting,
  ) {
    const sheet = (this.sheet = sheetStyleOf(rt, table));
    this.style = sheet.numberOf(cell);
    this.layout = layout;
    sheet.filterRow = layout.filterRow ?? sheet.filterRow;
    sheet.gridlines = layout.gridlines ?? sheet.gridlines;
    sheet.rows.frozen = layout.frozenRows ?? sheet.rows.frozen;
    sheet.columns.frozen = layout.frozenColumns ?? sheet.columns.frozen;
  }

  all(coverage: Coverage): void {
    const { sheet, table, layout } = this;
    refuse(layout, "hidden", "hiddenRow", "hiddenColumn");
    if (coverage !== "sheet")
      return this.cells(cellRange(Number(coverage === "body"), table.length - 1, 0, table.columns.length - 1));
    sheet.base = sheet.overlay(sheet.base, this.style);
    sheet.rows.defaultSize = layout.rowHeight ?? sheet.rows.defaultSize;
    sheet.columns.defaultSize = layout.columnWidth ?? sheet.columns.defaultSize;
  }

  rows(rows: readonly number[], coverage: Coverage): void {
    const { sheet, layout } = this;
    refuse(layout, "columnWidth", "hiddenColumn");
    layOut(sheet.rows, () => rows, layout.rowHeight, layout.hiddenRow ?? layout.hidden);
    for (const row of rows) {
      if (coverage === "sheet") this.paintLine(sheet.rows, row);
      else this.paint(cellRange(row, row, 0, this.table.columns.length - 1));
    }
  }

  columns(columns: readonly number[], coverage: Coverage): void {
    const { sheet, layout } = this;
    refuse(layout, "rowHeight", "hiddenRow");
    layOut(sheet.columns, () => columns, layout.columnWidth, layout.hiddenColumn ?? layout.hidden);
    for (const column of columns) {
      if (coverage === "sheet") this.paintLine(sheet.columns, column);
      else this.paint(cellRange(Number(coverage === "body"), this.table.length - 1, column, column));
    }
  }

  cells(range: CellRange): void {
    const { sheet, layout, table } = this;
    refuse(layout, "hidden");
    const lastRow = Math.min(range.lastRow, table.length - 1);
    layOut(sheet.rows, () => sequence(range.firstRow, lastRow), layout.rowHeight, layout.hiddenRow);
    layOut(sheet.columns, () => sequence(range.firstColumn, range.lastColumn), layout.columnWidth, layout.hiddenColumn);
    this.paint(range);
  }

  private paint(range: CellRange): void {
    if (this.style !== 0) this.sheet.painted.push({ range, style: this.style });
  }

  private paintLine(axis: Axis, index: number): void {
    axis.line(index).style = this.sheet.overlay(axis.style(index), this.style);
  }
}
