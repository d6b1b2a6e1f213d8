import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import { resized } from "../../values/bytes.js";
import type { Value } from "../../values/value.js";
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

/** Unused rows in the middle of a table's storage. */
export interface Gap {
  readonly size: number;
  /** Where a row is stored. */
  place(row: number): number;
  close(): void;
}

interface FoundHeader {
  header: string | undefined;
  column: number;
}

/**
 * Ragged rows of text, stored by column. Row 0 holds the headers.
 * Cells at or past a row's width, and rows at or past `length`, are always blank.
 */
export class Table {
  /** `columns`, with the gap in them if there is one. */
  storedColumns: Column[] = [];
  /** The same while its numerals read as numerals and there is no gap; otherwise none. */
  directColumns: readonly Column[] = this.storedColumns;
  /** Each row's width, with the gap. Undefined while all have `evenWidth`, which is 0 otherwise. */
  raggedWidths: Int32Array | undefined = undefined;
  evenWidth = 0;
  /** Opening and closing it changes the layout. Access to single cells through these methods leaves it open. */
  gap: Gap | undefined = undefined;
  /** Rows, the header row included. */
  length = 0;
  settings: TableSettings = DEFAULT_SETTINGS;
  /** Replaced whenever a header, a column handle or the settings change, which expires cached column lookups. */
  layout: object = {};
  private headerIndex: Map<string, number> | undefined = undefined;
  private headerSearches = 0;
  private latest: FoundHeader = { header: undefined, column: -1 };
  private earlier: FoundHeader = { header: undefined, column: -1 };

  constructor(public name: string) {}

  get columns(): Column[] {
    this.gap?.close();
    return this.storedColumns;
  }

  /** Cells per row, to be read or changed. It may be longer than the table. */
  get widths(): Int32Array {
    this.gap?.close();
    return this.reserve(this.length);
  }

  /** The widths as `replace` takes them, only to be read. */
  get shape(): Int32Array | number {
    this.gap?.close();
    return this.raggedWidths ?? this.evenWidth;
  }

  /** Call this after changing `columns`, `settings` or row 0 other than through these methods. */
  layoutChanged(): void {
    this.setGap(this.gap);
    this.headerIndex = undefined;
    this.headerSearches = 0;
    this.latest.header = this.earlier.header = undefined;
  }

  setGap(gap: Gap | undefined): void {
    this.gap = gap;
    this.layout = {};
    this.directColumns = this.settings.readNumerals && gap === undefined ? this.storedColumns : [];
  }

  width(row: number): number {
    if (!(row < this.length)) return 0;
    const place = this.place(row);
    return this.raggedWidths === undefined ? this.evenWidth : this.raggedWidths[place];
  }

  text(row: number, column: number): string {
    return column < this.storedColumns.length ? this.storedColumns[column].text(this.place(row)) : "";
  }

  /** The cell as a script reads it, under this table's settings. */
  value(row: number, column: number): Value {
    const value = column < this.storedColumns.length ? this.storedColumns[column].value(this.place(row)) : "";
    return this.settings === DEFAULT_SETTINGS ? value : this.configured(row, column, value);
  }

  private configured(row: number, column: number, value: Value): Value {
    const { settings } = this;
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
    // A loop asks for the same one or two again and again.
    if (header === this.latest.header) return this.latest.column;
    if (header === this.earlier.header) return this.earlier.column;
    const found = this.earlier;
    found.column = this.searchHeader((found.header = header));
    this.earlier = this.latest;
    return (this.latest = found).column;
  }

  private searchHeader(header: string): number {
    if (!this.headerIndex) {
      // A loop that renames or deletes columns would make an index for each search.
      if (this.headerSearches++ < 2)
        return this.storedColumns.findIndex((cells, at) => cells.header === header && at < this.width(0));
      this.headerIndex = new Map();
      for (let column = this.width(0) - 1; column >= 0; column--) this.headerIndex.set(this.text(0, column), column);
    }
    return this.headerIndex.get(header) ?? -1;
  }

  /** Writes a cell, growing the table to reach it. */
  set(row: number, column: number, value: Value): void {
    if (row > 0 && row < this.length && column < this.evenWidth) this.storedColumns[column].set(row, value);
    else this.setOutside(row, column, value);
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
    const { length: width } = values;
    const isLikeOthers =
      width > 0 && width === this.evenWidth && row > 0 && (row + 1) * this.storedColumns.length <= MAX_ROWS;
    if (isLikeOthers) this.length++;
    else this.extendRow(row, width);
    const place = this.place(row);
    for (let column = 0; column < width; column++) this.storedColumns[column].set(place, values[column]);
  }

  /** Makes `row` exist and have at least `width` cells. */
  extendRow(row: number, width: number): void {
    const { length } = this;
    if (row < length && width <= this.width(row)) return;
    const staysEven =
      this.raggedWidths === undefined && row <= length && ((length <= 1 && row === 0) || width === this.evenWidth);
    if (row >= length || width > this.storedColumns.length) this.grow(row + 1, width, staysEven);
    if (staysEven) this.evenWidth = width;
    else {
      const place = this.place(row);
      (this.raggedWidths ?? this.reserve(length))[place] = width;
    }
    if (row === 0) this.layoutChanged();
  }

  /** Takes over other contents, with one width for each row or for all; name and settings stay. */
  replace(columns: Column[] = [], widths: Int32Array | number = 0, length?: number): void {
    this.gap = undefined;
    this.storedColumns = columns;
    this.length = length ?? (typeof widths === "number" ? 0 : widths.length);
    const width = typeof widths === "number" ? widths : commonWidth(widths, this.length);
    this.raggedWidths = width === undefined ? (widths as Int32Array) : undefined;
    this.evenWidth = width ?? 0;
    for (const column of columns) column.reserve(this.length);
    this.layoutChanged();
  }

  /** Gives each row a width of its own, with room for this many. */
  reserve(rows: number): Int32Array {
    const widths = this.raggedWidths ?? new Int32Array(rows).fill(this.evenWidth, 0, this.length);
    this.evenWidth = 0;
    return (this.raggedWidths = rows > widths.length ? resized(widths, Math.max(rows, 2 * widths.length, 8)) : widths);
  }

  private place(row: number): number {
    return this.gap === undefined ? row : this.gap.place(row);
  }

  private setOutside(row: number, column: number, value: Value): void {
    if (column >= this.width(row)) this.extendRow(row, column + 1);
    this.storedColumns[column].set(this.place(row), value);
    if (row === 0) this.layoutChanged();
  }

  private grow(length: number, width: number, staysEven: boolean): void {
    const { storedColumns: columns, gap } = this;
    checkSize("table rows", length, MAX_ROWS);
    checkSize("table columns", width, MAX_COLUMNS);
    checkSize("table cells", Math.max(length, this.length) * Math.max(width, columns.length), MAX_CELLS);
    if (!staysEven) this.reserve(Math.max(length, this.length) + (gap?.size ?? 0));
    if (length > this.length) this.length = length;
    while (columns.length < width) columns[columns.push(new Column()) - 1].reserve(this.length);
  }
}

function commonWidth(widths: Int32Array, length: number): number | undefined {
  const width = length > 0 ? widths[0] : 0;
  for (let row = 1; row < length; row++) if (widths[row] !== width) return undefined;
  return width;
}
