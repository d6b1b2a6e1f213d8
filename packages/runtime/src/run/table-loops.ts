import { outsideTable } from "../errors/catalogue/language.js";
import type { Progress } from "../host/console/progress.js";
import { expectNumber } from "../operators/expect.js";
import { contextOf, namedTable } from "../tables/access/cells.js";
import { TableContext } from "../tables/access/context.js";
import { keepHeaders } from "../tables/access/former-headers.js";
import { namedRows, requireBoolean, rowProgress } from "../tables/access/selection.js";
import { resolveColumn, resolveColumns, rowNumber } from "../tables/access/specifiers.js";
import type { Table } from "../tables/storage/table.js";
import type { Value } from "../values/value.js";
import type { Runtime } from "./runtime.js";

// Compiled code goes through a table with `for (const row of rowsOf(rt, name))`. Each cursor is its own iterator and
// its own result, so a round allocates nothing, and JavaScript calls `return` however the loop is left.

const ROWS_PER_REPORT = 4096;

type HeaderTest = (header: Value) => boolean;

/** A table context that is current from `enter` until `leave`. */
export class TableBlock extends TableContext {
  constructor(
    protected readonly rt: Runtime,
    table: Table,
    row: number,
    column: number | undefined,
  ) {
    super(table, row, column, rt.context);
  }

  get text(): string {
    return this.table.text(this.row, this.column ?? 0);
  }

  enter(): this {
    this.rt.context = this;
    return this;
  }

  leave(): void {
    this.rt.context = this.outer;
  }
}

export abstract class Cursor extends TableBlock {
  done = false;
  readonly value = this;

  [Symbol.iterator](): this {
    return this.enter();
  }

  /** Moves on; false at the end. */
  abstract advance(): boolean;

  return(): this {
    this.done = true;
    this.leave();
    return this;
  }
}

export class RowCursor extends Cursor {
  /** Rows that the loop's own statements append are not visited. */
  readonly end = this.table.length;
  private along: CellIterator | undefined = undefined;
  private readonly meter: Progress = rowProgress(this.rt, this);
  /** Before this row there is no progress to report. */
  private plainUntil = 0;
  private named: Set<number> | undefined = undefined;
  private isByCondition = false;
  private listed: readonly number[] | undefined = undefined;
  private forgetHeaders: (() => void) | undefined = undefined;

  constructor(
    rt: Runtime,
    table: Table,
    column: number | undefined,
    private readonly firstRow: number,
    private readonly isUpward: boolean,
  ) {
    super(rt, table, isUpward ? table.length : firstRow - 1, column);
  }

  /** Whether the selector has named this row by number; undefined if it has to be asked. */
  get isNamed(): boolean | undefined {
    return this.named?.has(this.row);
  }

  override enter(): this {
    if (this.firstRow === 0) this.forgetHeaders = keepHeaders(this.table);
    return super.enter();
  }

  override leave(): void {
    this.forgetHeaders?.();
    this.meter.done();
    super.leave();
  }

  next(): this {
    return (++this.row < this.plainUntil && this.row < this.table.length) || this.seek() ? this : this.return();
  }

  advance(): boolean {
    return (++this.row < this.plainUntil && this.row < this.table.length) || this.seek();
  }

  /** Takes what a selector gave: a boolean for this row, or row numbers once and for all. */
  select(result: Value): boolean {
    this.isByCondition ||= typeof result === "boolean";
    if (this.isByCondition) return requireBoolean(result);
    return (this.named = namedRows(this.table, result)).has(this.row);
  }

  /** Limits `cells` to these columns. */
  inColumns(columns: Value): this {
    this.listed = resolveColumns(this.table, columns);
    return this;
  }

  cells(): CellIterator {
    return (this.along ??= new CellIterator(this, this.listed));
  }

  private seek(): boolean {
    const { length } = this.table;
    if (this.isUpward) {
      // The caller has already stepped down by one.
      this.row = Math.min(this.row - 1, length) - 1;
      this.meter.update(this.end - this.row);
      return this.row >= this.firstRow;
    }
    this.meter.update(this.row);
    this.plainUntil = Math.min(this.end, this.row + ROWS_PER_REPORT);
    return this.row < this.end && this.row < length;
  }
}

/** Moves a row cursor along its row. Cells that the statements add are not visited. */
class CellIterator {
  done = false;
  index = -1;
  count = 0;

  constructor(
    readonly value: RowCursor,
    readonly listed: readonly number[] | undefined,
  ) {}

  [Symbol.iterator](): this {
    const { value: cursor, listed } = this;
    this.index = -1;
    this.count = listed ? listed.length : cursor.table.width(cursor.row);
    return this;
  }

  next(): this {
    const { value: cursor, listed } = this;
    const index = ++this.index;
    this.done = index >= this.count || cursor.row >= cursor.table.length;
    cursor.column = this.done ? undefined : listed ? listed[index] : index;
    return this;
  }

  return(): this {
    this.value.column = undefined;
    return this;
  }
}

export class ColumnCursor extends Cursor {
  index = -1;

  constructor(
    rt: Runtime,
    table: Table,
    row: number,
    readonly count: number,
    readonly listed?: readonly number[],
  ) {
    super(rt, table, row, 0);
  }

  get header(): string {
    return this.table.text(0, this.column ?? 0);
  }

  next(): this {
    return this.advance() ? this : this.return();
  }

  advance(): boolean {
    const index = ++this.index;
    if (index >= this.count) return false;
    this.column = this.listed ? this.listed[index] : index;
    return true;
  }
}

const optionalColumn = (table: Table, column: Value | undefined): number | undefined =>
  column === undefined ? undefined : resolveColumn(table, column);

const rowIn = (table: Table, row: Value): number => rowNumber(table, expectNumber(row, "A row number"));

export function withTable(rt: Runtime, name: Value, row: Value, column?: Value): TableBlock {
  const table = namedTable(rt, name);
  return new TableBlock(rt, table, rowIn(table, row), optionalColumn(table, column)).enter();
}

const walkingRows =
  (firstRow: number, isUpward: boolean) =>
  (rt: Runtime, name: Value, column?: Value): RowCursor => {
    const table = namedTable(rt, name);
    return new RowCursor(rt, table, optionalColumn(table, column), firstRow, isUpward);
  };

export const rowsOf = walkingRows(1, false);
export const allRowsOf = walkingRows(0, false);
export const rowsUpOf = walkingRows(1, true);
export const allRowsUpOf = walkingRows(0, true);

/** Each column that has a header, in one row. */
export function columnsOf(rt: Runtime, name: Value, row: Value): ColumnCursor {
  const table = namedTable(rt, name);
  return new ColumnCursor(rt, table, rowIn(table, row), table.width(0));
}

function cellCursor(rt: Runtime, table: Table, row: number, test?: HeaderTest): ColumnCursor {
  const listed = test && table.headers().flatMap((header, column) => (test(header) ? [column] : []));
  return new ColumnCursor(rt, table, row, listed?.length ?? table.width(row), listed);
}

/** The cells of one row whose headers pass a test. */
export function selectedCellsOf(rt: Runtime, name: Value, test: HeaderTest | undefined, row: Value = 0): ColumnCursor {
  const table = namedTable(rt, name);
  const index = rowIn(table, row);
  if (index > 0 && index >= table.length) throw outsideTable(table.name, "row", index);
  return cellCursor(rt, table, index, test);
}

export const cellsOf = (rt: Runtime, name: Value, row?: Value): ColumnCursor =>
  selectedCellsOf(rt, name, undefined, row);

export function currentCellsOf(rt: Runtime, test?: HeaderTest): ColumnCursor {
  const { table, row } = contextOf(rt);
  return cellCursor(rt, table, row, test);
}
