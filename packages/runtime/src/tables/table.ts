import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../errors/limits.js";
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
  /** What a cell that is no numeral reads as. Present only if a switch above differs from its default. */
  readonly readText?: (text: string) => Value;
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

/** Whether its cells read as they are stored, and lie in the rows of their columns. */
export const readsPlainly = (table: Table): boolean => table.settings.readText === undefined && table.gap === undefined;

/** Unused rows in the middle of a table's storage. */
export interface Gap {
  /** Where a row is stored. */
  place(row: number): number;
  close(): void;
}

/**
 * Ragged rows of text, stored by column. Row 0 holds the headers.
 * Cells at or past a row's width, and rows at or past `length`, are always blank.
 */
export class Table {
  /** `columns` and `widths`, with the gap in them if there is one. */
  storedColumns: Column[] = [];
  storedWidths: Int32Array = new Int32Array(0);
  /** Opening and closing it changes the layout. Access to single cells through these methods leaves it open. */
  gap: Gap | undefined = undefined;
  /** Rows, the header row included. */
  length = 0;
  settings: TableSettings = DEFAULT_SETTINGS;
  /** Replaced whenever a header, a column handle or the settings change, which expires cached column lookups. */
  layout: object = {};
  private headerIndex: Map<string, number> | undefined = undefined;
  private headerSearches = 0;

  constructor(public name: string) {}

  get columns(): Column[] {
    this.gap?.close();
    return this.storedColumns;
  }

  /** Cells per row. It may be longer than the table. */
  get widths(): Int32Array {
    this.gap?.close();
    return this.storedWidths;
  }

  /** Call this after changing `columns`, `settings` or row 0 other than through these methods. */
  layoutChanged(): void {
    this.layout = {};
    this.headerIndex = undefined;
    this.headerSearches = 0;
  }

  width(row: number): number {
    return row < this.length ? this.storedWidths[this.place(row)] : 0;
  }

  text(row: number, column: number): string {
    return column < this.storedColumns.length ? this.storedColumns[column].text(this.place(row)) : "";
  }

  /** The cell as a script reads it, under this table's settings. */
  value(row: number, column: number): Value {
    const value = column < this.storedColumns.length ? this.storedColumns[column].value(this.place(row)) : "";
    const { settings } = this;
    if (settings === DEFAULT_SETTINGS) return value;
    if (typeof value !== "string") return settings.readNumerals ? value : this.text(row, column);
    return settings.readText ? settings.readText(value) : value;
  }

  rowTexts(row: number): string[] {
    return this.storedColumns.slice(0, this.width(row)).map((column) => column.text(this.place(row)));
  }

  headers(): string[] {
    return this.rowTexts(0);
  }

  /** The first column with this header, or -1. */
  findColumn(header: string): number {
    if (!this.headerIndex) {
      // A loop that renames or deletes columns would make an index for each search.
      if (this.headerSearches++ < 2)
        return this.storedColumns.findIndex((cells, at) => cells.text(0) === header && at < this.width(0));
      this.headerIndex = new Map();
      for (let column = this.width(0) - 1; column >= 0; column--) this.headerIndex.set(this.text(0, column), column);
    }
    return this.headerIndex.get(header) ?? -1;
  }

  /** Writes a cell, growing the table to reach it. */
  set(row: number, column: number, value: Value): void {
    if (column >= this.width(row)) this.extendRow(row, column + 1);
    this.storedColumns[column].set(this.place(row), value);
    if (row === 0) this.layoutChanged();
  }

  /** Adds a header after the last one and returns its column. */
  addHeader(header: string): number {
    const column = this.width(0);
    const { headerIndex, headerSearches } = this;
    this.set(0, column, header);
    this.headerSearches = headerSearches;
    // Keeping the index makes adding a thousand headers one by one linear.
    if (headerIndex) this.headerIndex = headerIndex.has(header) ? headerIndex : headerIndex.set(header, column);
    return column;
  }

  appendRow(values: readonly Value[]): void {
    const row = this.length;
    this.extendRow(row, values.length);
    for (let column = 0; column < values.length; column++) this.storedColumns[column].set(row, values[column]);
  }

  /** Makes `row` exist and have at least `width` cells. */
  extendRow(row: number, width: number): void {
    if (row >= this.length || width > this.storedColumns.length) this.grow(row + 1, width);
    if (width <= this.width(row)) return;
    this.storedWidths[this.place(row)] = width;
    if (row === 0) this.layoutChanged();
  }

  /** Takes over other contents; name and settings stay. No arguments empty the table. */
  replace(columns: Column[] = [], widths: Int32Array = new Int32Array(0), length: number = widths.length): void {
    this.gap = undefined;
    this.storedColumns = columns;
    this.storedWidths = widths;
    this.length = length;
    this.layoutChanged();
  }

  /** Makes room for the widths of this many rows. */
  reserve(rows: number): void {
    const old = this.storedWidths;
    if (rows > old.length) (this.storedWidths = new Int32Array(Math.max(rows, old.length * 2, 8))).set(old);
  }

  private place(row: number): number {
    return this.gap === undefined ? row : this.gap.place(row);
  }

  private grow(length: number, width: number): void {
    const { columns } = this;
    checkSize("table rows", length, MAX_ROWS);
    checkSize("table columns", width, MAX_COLUMNS);
    checkSize("table cells", Math.max(length, this.length) * Math.max(width, columns.length), MAX_CELLS);
    this.reserve(length);
    if (length > this.length) this.length = length;
    while (columns.length < width) columns.push(new Column());
  }
}
