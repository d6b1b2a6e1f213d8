import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../errors/limits.js";
import { parseIsoDate } from "../values/date.js";
import { parseScientific } from "../values/numeral.js";
import type { Value } from "../values/value.js";
import { Column } from "./column.js";

/** What `table configure` sets. Never changed in place, so that the defaults can be recognised by identity. */
export interface TableSettings {
  readonly rowNotFound: "exception" | "header row" | "first row" | "last row" | "new row";
  readonly columnNotFound: "exception" | "first column" | "last column" | "new column";
  readonly readNumerals: boolean;
  readonly scientificNotation: boolean;
  readonly readBooleans: boolean;
  readonly readDates: boolean;
  readonly blankToZero: boolean;
}

export const DEFAULT_SETTINGS: TableSettings = {
  rowNotFound: "exception",
  columnNotFound: "exception",
  readNumerals: true,
  scientificNotation: false,
  readBooleans: false,
  readDates: false,
  blankToZero: false,
};

/**
 * Ragged rows of text, stored by column. Row 0 holds the headers.
 * Cells at or past a row's width, and rows at or past `length`, are always blank.
 */
export class Table {
  columns: Column[] = [];
  /** Cells per row. It may be longer than the table. */
  widths: Int32Array = new Int32Array(0);
  /** Rows, the header row included. */
  length = 0;
  settings: TableSettings = DEFAULT_SETTINGS;
  /** Replaced whenever a header, a column handle or the settings change, which expires cached column lookups. */
  layout: object = {};
  private headerIndex: Map<string, number> | undefined = undefined;

  constructor(public name: string) {}

  /** Call this after changing `columns`, `settings` or row 0 other than through these methods. */
  layoutChanged(): void {
    this.layout = {};
    this.headerIndex = undefined;
  }

  width(row: number): number {
    return row < this.length ? this.widths[row] : 0;
  }

  text(row: number, column: number): string {
    return column < this.columns.length ? this.columns[column].text(row) : "";
  }

  /** The cell as a script reads it, under this table's settings. */
  value(row: number, column: number): Value {
    const value = column < this.columns.length ? this.columns[column].value(row) : "";
    const { settings } = this;
    if (settings === DEFAULT_SETTINGS) return value;
    if (typeof value !== "string") return settings.readNumerals ? value : this.text(row, column);
    if (value === "") return settings.blankToZero ? 0 : "";
    if (settings.readBooleans && /^(true|false)$/i.test(value)) return value.length === 4;
    return (
      (settings.scientificNotation && parseScientific(value)) || (settings.readDates && parseIsoDate(value)) || value
    );
  }

  rowTexts(row: number): string[] {
    return this.columns.slice(0, this.width(row)).map((column) => column.text(row));
  }

  headers(): string[] {
    return this.rowTexts(0);
  }

  /** The first column with this header, or -1. */
  findColumn(header: string): number {
    if (!this.headerIndex) {
      this.headerIndex = new Map();
      for (let column = this.width(0) - 1; column >= 0; column--) this.headerIndex.set(this.text(0, column), column);
    }
    return this.headerIndex.get(header) ?? -1;
  }

  /** Writes a cell, growing the table to reach it. */
  set(row: number, column: number, value: Value): void {
    if (column >= this.width(row)) this.extendRow(row, column + 1);
    this.columns[column].set(row, value);
    if (row === 0) this.layoutChanged();
  }

  /** Adds a header after the last one and returns its column. */
  addHeader(header: string): number {
    const column = this.width(0);
    const { headerIndex } = this;
    this.set(0, column, header);
    // Keeping the index makes adding a thousand headers one by one linear.
    if (headerIndex) this.headerIndex = headerIndex.has(header) ? headerIndex : headerIndex.set(header, column);
    return column;
  }

  appendRow(values: readonly Value[]): void {
    const row = this.length;
    this.extendRow(row, values.length);
    for (let column = 0; column < values.length; column++) this.columns[column].set(row, values[column]);
  }

  /** Makes `row` exist and have at least `width` cells. */
  extendRow(row: number, width: number): void {
    if (row >= this.length || width > this.columns.length) this.grow(row + 1, width);
    if (width <= this.widths[row]) return;
    this.widths[row] = width;
    if (row === 0) this.layoutChanged();
  }

  /** Takes over other contents; name and settings stay. No arguments empty the table. */
  replace(columns: Column[] = [], widths: Int32Array = new Int32Array(0), length: number = widths.length): void {
    this.columns = columns;
    this.widths = widths;
    this.length = length;
    this.layoutChanged();
  }

  private grow(length: number, width: number): void {
    checkSize("table rows", length, MAX_ROWS);
    checkSize("table columns", width, MAX_COLUMNS);
    checkSize("table cells", Math.max(length, this.length) * Math.max(width, this.columns.length), MAX_CELLS);
    if (length > this.widths.length) {
      const widths = new Int32Array(Math.max(length, this.widths.length * 2, 8));
      widths.set(this.widths);
      this.widths = widths;
    }
    if (length > this.length) this.length = length;
    while (this.columns.length < width) this.columns.push(new Column());
  }
}
