import { SIDES, type CellStyle } from "@b4pjs/runtime/formats/style/style.js";
import type { Table } from "@b4pjs/runtime/tables/storage/table.js";
import SSF from "ssf";
import type { Cell, Layout } from "../protocol.js";
import { earlierColumn, type Sheet } from "./snapshots.js";

const LONGEST_TEXT = 1000;
const MEASURED_ROWS = 200;
const BORDER_WIDTHS = { hairline: 1, thin: 1, medium: 2, thick: 3 };

function cssOf(style: CellStyle): Cell["css"] {
  const { textColor, fillColor, horizontal, fontName, fontSize } = style;
  const css: Cell["css"] = {
    color: textColor && `#${textColor}`,
    "background-color": fillColor && `#${fillColor}`,
    "font-weight": style.boldface ? "700" : undefined,
    "font-style": style.italic ? "italic" : undefined,
    "font-family": fontName && `${JSON.stringify(fontName)}, sans-serif`,
    "font-size": fontSize ? `${Math.min(fontSize, 16)}pt` : undefined,
    "text-decoration": style.underscore ? "underline" : undefined,
    "text-align": horizontal === "automatic" ? undefined : horizontal,
  };
  for (const side of SIDES) {
    const border = style[side];
    if (border) css[`border-${side}`] = `${BORDER_WIDTHS[border.thickness]}px solid #${border.color}`;
  }
  return css;
}

function formatted(format: string, number: number): string | undefined {
  try {
    return SSF.format(format, number);
  } catch {
    // The cell shows as it is under a format that only Excel knows.
    return undefined;
  }
}

/** A table's cells as the grid shows them. */
export class SheetView {
  private readonly styleAt: (row: number, column: number) => number;

  /** `earlier` is the table before the step that is shown. */
  constructor(
    readonly sheet: Sheet,
    private readonly earlier?: Table,
  ) {
    this.styleAt = sheet.style?.resolve(sheet.table) ?? (() => 0);
  }

  cells(firstRow: number, count: number, columns: readonly number[]): Cell[][] {
    const length = Math.min(count, this.sheet.table.length - firstRow);
    return Array.from({ length }, (_, row) => columns.map((column) => this.cell(firstRow + row, column)));
  }

  layout(columns: readonly number[]): Layout {
    const { style } = this.sheet;
    const rows = this.cells(0, MEASURED_ROWS, columns);
    const widths = columns.map(
      (column, at) =>
        style?.columns.size(column) ?? Math.min(40, Math.max(0, ...rows.map((row) => row[at].text.length))),
    );
    return { headers: rows[0] ?? [], widths, isStyled: (style?.styles.length ?? 0) > 1 };
  }

  private cell(row: number, column: number): Cell {
    const { table, style: sheetStyle } = this.sheet;
    const styleNumber = this.styleAt(row, column);
    const style = styleNumber === 0 ? undefined : sheetStyle?.styles[styleNumber];
    const text = table.text(row, column).slice(0, LONGEST_TEXT);
    const number = table.columns[column].number(row);
    const isNumber = row > 0 && !Number.isNaN(number) && style?.type !== "string" && !/^0\d/.test(text);
    const shown = isNumber && style?.numberFormat ? formatted(style.numberFormat, number) : undefined;
    return {
      text: shown ?? text,
      isNumber,
      css: style && cssOf(style),
      comment: style?.comment,
      was: this.was(row, column),
    };
  }

  /** Rows can be compared by their numbers only if there are as many as before. */
  private was(row: number, column: number): string | undefined {
    const { earlier, sheet } = this;
    if (earlier?.length !== sheet.table.length) return undefined;
    const source = earlierColumn(sheet.table, column, earlier);
    const text = source < 0 ? undefined : earlier.text(row, source);
    return text === sheet.table.text(row, column) ? undefined : text?.slice(0, LONGEST_TEXT);
  }
}
