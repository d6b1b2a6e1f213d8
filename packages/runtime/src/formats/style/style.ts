import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import type { Report } from "../reports/report.js";
import type { CellRange } from "../xlsx/cell-address.js";

export const SIDES = ["left", "right", "top", "bottom"] as const;
export const THICKNESSES = ["hairline", "thin", "medium", "thick"] as const;

/** Colours are written RRGGBB. */
export interface Border {
  readonly thickness: (typeof THICKNESSES)[number];
  readonly color: string;
}

export interface CellStyle extends Partial<Record<(typeof SIDES)[number], Border>> {
  textColor?: string;
  fillColor?: string;
  underscore?: boolean;
  boldface?: boolean;
  italic?: boolean;
  wrap?: boolean;
  fontName?: string;
  fontSize?: number;
  numberFormat?: string;
  type?: "default" | "string" | "numeral" | "boolean";
  horizontal?: "automatic" | "left" | "center" | "right";
  vertical?: "automatic" | "top" | "center" | "bottom";
  comment?: string;
}

/** What a whole row or column carries. `size` is its height or width. */
interface LineStyle {
  size?: number;
  hidden?: boolean;
  /** A number in `SheetStyle.styles`. */
  style?: number;
}

/** The rows, or the columns, of a sheet. */
export class Axis {
  readonly lines = new Map<number, LineStyle>();
  defaultSize: number | undefined = undefined;
  frozen = 0;

  line(index: number): LineStyle {
    let line = this.lines.get(index);
    if (!line) this.lines.set(index, (line = {}));
    return line;
  }

  size(index: number): number | undefined {
    return this.lines.get(index)?.size ?? this.defaultSize;
  }

  isHidden(index: number): boolean {
    return this.lines.get(index)?.hidden === true;
  }

  style(index: number): number {
    return this.lines.get(index)?.style ?? 0;
  }
}

/**
 * One table's formatting. From the bottom up, the layers are: the sheet, whole columns, whole rows, and ranges of cells
 * in the order in which they were painted. Equal styles share a number, and 0 is no style.
 */
export class SheetStyle {
  readonly styles: CellStyle[] = [{}];
  readonly rows = new Axis();
  readonly columns = new Axis();
  readonly painted: { range: CellRange; style: number }[] = [];
  base = 0;
  filterRow: number | undefined = undefined;
  gridlines: boolean | undefined = undefined;
  report: Report | undefined = undefined;
  private readonly numbers = new Map([["{}", 0]]);
  private readonly overlays: Map<number, number>[] = [];

  numberOf(style: CellStyle): number {
    const key = JSON.stringify(style);
    if (!this.numbers.has(key)) this.numbers.set(key, this.styles.push(style) - 1);
    return this.numbers.get(key)!;
  }

  /** Attribute by attribute, `above` hides `below`. */
  overlay(below: number, above: number): number {
    if (below === 0 || above === 0) return below + above;
    const known = (this.overlays[above] ??= new Map());
    let result = known.get(below);
    if (result === undefined)
      known.set(below, (result = this.numberOf({ ...this.styles[below], ...this.styles[above] })));
    return result;
  }

  /** What a cell looks like before any range is painted. -1 stands for a row or column without a style. */
  background(row: number, column: number): number {
    return this.overlay(this.overlay(this.base, this.columns.style(column)), this.rows.style(row));
  }

  /** The style number of any cell. Painted ranges count only inside the table. */
  resolve({ length, columns: { length: width } }: Table): (row: number, column: number) => number {
    if (this.styles.length === 1) return () => 0;
    const cells = new Uint32Array(length * width);
    for (const { range, style } of this.painted) {
      const rows = Math.min(range.lastRow, length - 1) - range.firstRow + 1;
      const columns = Math.min(range.lastColumn, width - 1) - range.firstColumn + 1;
      this.paint(cells, range.firstRow * width + range.firstColumn, rows, columns, width, style);
    }
    const columnStyles = Uint32Array.from({ length: width }, (_, column) => this.background(-1, column));
    const [withRow, withCell] = [this.repeatedOverlay(), this.repeatedOverlay()];
    let [lastRow, rowStyle] = [-1, 0];
    return (row, column) => {
      if (row >= length || column >= width) return this.background(row, column);
      if (row !== lastRow) rowStyle = this.rows.style((lastRow = row));
      return withCell(withRow(columnStyles[column], rowStyle), cells[row * width + column]);
    };
  }

  private paint(cells: Uint32Array, start: number, rows: number, columns: number, width: number, style: number): void {
    let below = 0;
    let result = style;
    for (let row = 0; row < rows; row++, start += width) {
      for (let at = start; at < start + columns; at++) {
        if (cells[at] !== below) result = this.overlay((below = cells[at]), style);
        cells[at] = result;
      }
    }
  }

  /** `overlay` for cells side by side, which mostly ask the same as the one before. */
  private repeatedOverlay(): (below: number, above: number) => number {
    let lastBelow = 0;
    let lastAbove = 0;
    let last = 0;
    return (below, above) =>
      below === lastBelow && above === lastAbove
        ? last
        : (last = this.overlay((lastBelow = below), (lastAbove = above)));
  }
}

const noStyles = (): Map<string, SheetStyle> => new Map();

/** Formatting belongs to a table's name, so a copy has none and a reloaded table keeps it. */
export const sheetStyles = (rt: Runtime): Map<string, SheetStyle> => rt.state(noStyles);

export function sheetStyleOf(rt: Runtime, { name }: Table): SheetStyle {
  const styles = sheetStyles(rt);
  if (!styles.has(name)) styles.set(name, new SheetStyle());
  return styles.get(name)!;
}
