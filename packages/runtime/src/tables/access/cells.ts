import { missingRow, noTableContext, outsideTable, wrongType } from "../../errors/catalogue/language.js";
import { checkSize, MAX_CELLS } from "../../errors/limits.js";
import { equal } from "../../operators/compare.js";
import { expectString } from "../../operators/expect.js";
import { Span } from "../../operators/indexing.js";
import type { Runtime } from "../../run/runtime.js";
import { toText } from "../../values/text.js";
import { isSet, isVoid, numberIn, toSet, type Value } from "../../values/value.js";
import { Target } from "../../variables/place.js";
import { rowWithText } from "../search/row-index.js";
import type { Table } from "../storage/table.js";
import type { TableContext } from "./context.js";
import { formerColumn } from "./former-headers.js";
import { readAcross, readDown } from "./read-range.js";
import { failOnMissingHeader, resolveColumn, rowNumber, sequence, type MissingHeader } from "./specifiers.js";

/** `:'F*'` in place of a column or row. */
export class Pattern {
  constructor(readonly value: Value) {}
}

/** A column or row that is left blank, as in `[t: , 1]`. */
export const WHOLE = Symbol("whole");

type Specifier = Value | Span | Pattern | typeof WHOLE;

interface Axis {
  readonly indexes: readonly number[];
  /** Reading gives a set, even of one cell or none. */
  readonly isMany: boolean;
  /** Where an open-ended range starts. Writing a set may run past `indexes`. */
  readonly openFrom?: number;
}

const NOT_FOUND = -1;

function isSingle(specifier: Specifier | undefined): specifier is Value {
  if (typeof specifier !== "object") return specifier !== undefined && specifier !== WHOLE;
  return !(specifier instanceof Span || specifier instanceof Pattern || isSet(specifier));
}

/** The context that `depth` carets select. */
export function contextOf(rt: Runtime, depth?: number): TableContext {
  return (!depth && rt.context) || outerContext(rt, depth);
}

function outerContext(rt: Runtime, depth = 0): TableContext {
  let { context } = rt;
  for (let level = 0; level < depth; level++) context = context?.outer;
  if (!context) throw noTableContext();
  return context;
}

export const namedTable = (rt: Runtime, name: Value): Table => rt.table(expectString(name, "A table name"));

export const configuredMissingHeader: MissingHeader = (table, header) => {
  const former = formerColumn(table, header);
  if (former >= 0) return former;
  const { columnNotFound } = table.settings;
  if (columnNotFound === "new column") return table.addHeader(header);
  if (columnNotFound === "exception") return failOnMissingHeader(table, header);
  return columnNotFound === "first column" ? 0 : Math.max(0, table.width(0) - 1);
};

function spanAxis(first: number, last: number | undefined, size: number): Axis {
  return { indexes: sequence(first, last ?? size - 1), isMany: true, openFrom: last === undefined ? first : undefined };
}

/** The indexes to write `count` values to. */
function reach({ indexes, openFrom }: Axis, count: number): readonly number[] {
  return openFrom === undefined ? indexes.slice(0, count) : sequence(openFrom, openFrom + count - 1);
}

/** A table reference in any of its forms: `[table: column, row, lookup column]`. */
export class Cells extends Target {
  private located: { rows: Axis; columns: Axis } | undefined = undefined;
  /** Where the reference names one cell, it stands in for `located`. */
  private cellRow = NOT_FOUND;
  private cellColumn = 0;

  constructor(
    readonly table: Table,
    private readonly context: TableContext | undefined,
    private readonly column: Specifier,
    private readonly row?: Specifier,
    private readonly lookup?: Specifier,
  ) {
    super();
  }

  get(): Value {
    const { table, column, row, lookup } = this;
    if (lookup === undefined && (row === undefined || isSingle(row))) {
      const isSearch = row !== undefined && numberIn(row) === undefined;
      if (isSingle(column)) {
        const index = this.oneColumn(column);
        const found = this.oneRow(row, index, true);
        return isSearch ? found : table.value(found, index);
      }
      if (isSearch) {
        const { indexes } = this.columnAxis(column, 0);
        const found = indexes.length > 0 ? this.oneRow(row, indexes[0], true) : NOT_FOUND;
        if (found === NOT_FOUND) return indexes.map(() => "");
      }
    }
    if (this.locateCell()) return table.value(this.cellRow, this.cellColumn);
    return this.readLine() ?? this.readBlock();
  }

  private readBlock(): Value {
    const { table, column, lookup } = this;
    const { rows, columns } = this.locate();
    if (rows.indexes.length === 0 || columns.indexes.length === 0) return [];
    checkSize("cells in a set", rows.indexes.length * columns.indexes.length);
    const isWhole = (lookup === undefined ? column : lookup) === WHOLE;
    const columnsOf = (index: number): readonly number[] =>
      isWhole ? columns.indexes.slice(0, table.width(index)) : columns.indexes;
    const readRow = (index: number): Value =>
      columns.isMany ? columnsOf(index).map((at) => table.value(index, at)) : table.value(index, columns.indexes[0]);
    return rows.isMany ? rows.indexes.map(readRow) : readRow(rows.indexes[0]);
  }

  set(value: Value): void {
    const { table } = this;
    if (this.locateCell()) return table.set(this.cellRow, this.cellColumn, value);
    const { rows, columns } = this.locate();
    checkSize("table cells", rows.indexes.length * columns.indexes.length, MAX_CELLS);
    const writeRow = (row: number, content: Value): void => {
      if (!columns.isMany || !isSet(content)) columns.indexes.forEach((column) => table.set(row, column, content));
      else reach(columns, content.length).forEach((column, at) => table.set(row, column, content[at]));
    };
    if (!rows.isMany || !isSet(value)) return rows.indexes.forEach((row) => writeRow(row, value));
    // In a matrix, a flat set is the content of one row.
    const contents = columns.isMany && value.length > 0 && !value.some(isSet) ? [value] : value;
    reach(rows, contents.length).forEach((row, at) => writeRow(row, contents[at]));
  }

  /** Works out the rows and columns once, so that an update reads and writes the same cells. */
  locate(): { rows: Axis; columns: Axis } {
    if (this.located) return this.located;
    const searched = this.columnAxis(this.column, 0);
    const rows = this.rowAxis(this.column === WHOLE ? 0 : searched.indexes[0]);
    const wanted = this.lookup === undefined ? this.column : this.lookup;
    const isSearched = this.lookup === undefined && wanted !== WHOLE;
    const columns = isSearched ? searched : this.columnAxis(wanted, wanted === WHOLE ? this.widest(rows) : 0);
    return (this.located = { rows, columns });
  }

  private locateCell(): boolean {
    const { column, row, lookup } = this;
    if (this.cellRow !== NOT_FOUND) return true;
    if (this.located || !isSingle(column)) return false;
    if ((row !== undefined && !isSingle(row)) || (lookup !== undefined && !isSingle(lookup))) return false;
    const searched = this.oneColumn(column);
    const found = this.oneRow(row, searched);
    this.cellColumn = lookup === undefined ? searched : this.oneColumn(lookup);
    this.cellRow = found;
    return true;
  }

  /** Reads a range of one column or one row without listing its cells. */
  private readLine(): Value | undefined {
    const { table, column, row } = this;
    if (this.located || this.lookup !== undefined) return undefined;
    if (isSingle(column) && (row instanceof Span || row === WHOLE)) {
      const index = this.oneColumn(column);
      if (row === WHOLE) return readDown(table, index, 0, table.length - 1);
      const first = row.from === undefined ? 1 : this.oneRow(row.from, index);
      return readDown(table, index, first, row.to === undefined ? table.length - 1 : this.oneRow(row.to, index));
    }
    if (!(column instanceof Span) || (row !== undefined && typeof row !== "number")) return undefined;
    const last = column.to === undefined ? table.width(0) - 1 : this.oneColumn(column.to);
    const first = column.from === undefined ? 0 : this.oneColumn(column.from);
    return readAcross(table, this.oneRow(row, first), first, last);
  }

  private widest({ indexes }: Axis): number {
    return indexes.reduce((width, row) => Math.max(width, this.table.width(row)), 0);
  }

  private oneColumn(specifier: Value): number {
    return resolveColumn(this.table, specifier, configuredMissingHeader, this.context?.column);
  }

  private columnAxis(specifier: Specifier, wholeWidth: number): Axis {
    const { table } = this;
    if (specifier === WHOLE) return spanAxis(0, undefined, wholeWidth);
    if (specifier instanceof Span) {
      const { from, to } = specifier;
      const last = to === undefined ? undefined : this.oneColumn(to);
      return spanAxis(from === undefined ? 0 : this.oneColumn(from), last, table.width(0));
    }
    if (specifier instanceof Pattern) {
      const indexes = sequence(0, table.width(0) - 1).filter((column) => equal(table.text(0, column), specifier.value));
      return { indexes, isMany: true };
    }
    const parts = toSet(specifier);
    return { indexes: parts.map((part) => this.oneColumn(part)), isMany: isSet(specifier) };
  }

  private oneRow(specifier: Value | undefined, column: number, mayBeMissing = false): number {
    const { table, context } = this;
    if (specifier === undefined) {
      if (!context) throw noTableContext();
      return context.row;
    }
    const number = numberIn(specifier);
    if (number !== undefined) return rowNumber(table, number);
    if (isVoid(specifier) || isSet(specifier)) throw wrongType("A row", "a number or a content to find", specifier);
    const content = toText(specifier);
    const found = rowWithText(table, column, content);
    const { rowNotFound } = table.settings;
    if (found !== NOT_FOUND || (rowNotFound === "exception" && mayBeMissing)) return found;
    if (rowNotFound === "exception") throw missingRow(table.name, content);
    if (rowNotFound === "new row") table.set(Math.max(1, table.length), column, content);
    const row = rowNotFound === "header row" ? 0 : rowNotFound === "first row" ? 1 : Math.max(1, table.length - 1);
    if (row >= table.length) throw outsideTable(table.name, "row", row);
    return row;
  }

  /** Without a column to search in, no content can be found. */
  private rowAxis(column: number | undefined): Axis {
    const { table, row } = this;
    const find = (specifier: Value | undefined): number[] =>
      column === undefined && specifier !== undefined && numberIn(specifier) === undefined
        ? []
        : [this.oneRow(specifier, column ?? 0)];
    if (row === WHOLE) return spanAxis(0, undefined, table.length);
    if (row instanceof Span) {
      const [first = table.length] = row.from === undefined ? [1] : find(row.from);
      return spanAxis(first, row.to === undefined ? undefined : (find(row.to)[0] ?? -1), table.length);
    }
    if (row instanceof Pattern) {
      const rows = column === undefined ? [] : sequence(1, table.length - 1);
      return { indexes: rows.filter((index) => equal(table.text(index, column!), row.value)), isMany: true };
    }
    const indexes = isSet(row) ? row.flatMap(find) : find(row);
    return { indexes, isMany: isSet(row) || indexes.length === 0 };
  }
}

/** `[column, row, lookup]`, in the current table. */
export function cells(context: TableContext, column: Specifier, row?: Specifier, lookup?: Specifier): Cells {
  return new Cells(context.table, context, column, row, lookup);
}

/** `[table: column, row, lookup]` */
export function cellsIn(
  table: Table,
  context: TableContext | undefined,
  column: Specifier,
  row?: Specifier,
  lookup?: Specifier,
): Cells {
  return new Cells(table, context, column, row, lookup);
}
