import { operand } from "../operators/arithmetic.js";
import { numeric } from "../operators/compare.js";
import { roundAsPrinted } from "../values/numeral.js";
import type { Value } from "../values/value.js";
import { Cells, configuredMissingHeader } from "./cells.js";
import { Column, FIRST_TEXT, NUMBER } from "./column.js";
import type { TableContext } from "./context.js";
import { resolveColumn } from "./specifiers.js";
import { readsPlainly, type Table } from "./table.js";

const NO_CELLS = new Column();
const MANY_ROWS = 1024;
/** Codes from 1 to this one mean a number. V8 folds a module's own constant, but not an imported one. */
const LAST_NUMBER = FIRST_TEXT - 1;

/**
 * A constant column in the source, such as `[Price]`. It is looked up again only when the table's layout changes.
 * The methods that row loops call are kept short, because V8 inlines only so many bytes into one function.
 */
export class Header {
  private layout: object | undefined = undefined;
  private index = 0;
  /** Empty where the table's settings, shape or gap rule out reading the cells directly. */
  private column = NO_CELLS;

  constructor(private readonly specifier: Value) {}

  read(context: TableContext): Value {
    const { table, row } = context;
    if (table.layout !== this.layout) this.resolve(table);
    return this.column === NO_CELLS ? table.value(row, this.index) : this.column.value(row);
  }

  /** `read` where 12.50 need not keep its text. Apart from `read` so that V8 sees only numbers here. */
  value(context: TableContext): Value {
    const code = context.table.layout === this.layout ? this.column.codes[context.row] : 0;
    return code > 0 && code <= LAST_NUMBER ? this.column.numbers[context.row] : this.read(context);
  }

  /** What modules compiled by 0.1.0 call `value`. */
  operand(context: TableContext): Value {
    return this.value(context);
  }

  /** The cell's number: for arithmetic with `operator`, or else NaN if it is not a numeral. */
  number(context: TableContext, operator?: string): number {
    const code = context.table.layout === this.layout ? this.column.codes[context.row] : 0;
    return code > 0 && code <= LAST_NUMBER ? this.column.numbers[context.row] : +this.convert(context, operator);
  }

  write(context: TableContext, value: Value): void {
    const { row } = context;
    const { column } = this;
    const isDirect = context.table.layout === this.layout && row > 0 && column.watcher === undefined;
    if (isDirect && column.codes[row] === NUMBER && Number.isFinite(value))
      column.numbers[row] = roundAsPrinted(value as number);
    else this.writeOther(context, value);
  }

  /** `[table: column, row]` */
  readAt(table: Table, row: Value): Value {
    if (!isRowNumber(row)) return new Cells(table, undefined, this.specifier, row).get();
    if (table.layout !== this.layout) this.resolve(table);
    return this.column.code(row) === NUMBER ? this.column.numbers[row] : table.value(row, this.index);
  }

  writeAt(table: Table, row: Value, value: Value): void {
    if (!isRowNumber(row)) return new Cells(table, undefined, this.specifier, row).set(value);
    if (table.layout !== this.layout) this.resolve(table);
    this.store(table, row, value);
  }

  private convert(context: TableContext, operator: string | undefined): number {
    const value = this.read(context);
    return operator === undefined ? numeric(value) : operand(value, operator);
  }

  private writeOther(context: TableContext, value: Value): void {
    if (context.table.layout !== this.layout) this.resolve(context.table);
    // A loop that has written this far will go on, and one allocation costs less than doubling.
    if (context.row === this.column.codes.length && context.row >= MANY_ROWS) this.column.reserve(context.table.length);
    this.store(context.table, context.row, value);
  }

  private store(table: Table, row: number, value: Value): void {
    const isInside = row > 0 && row < table.length && this.column !== NO_CELLS && this.index < table.storedWidths[row];
    if (isInside) this.column.set(row, value);
    else table.set(row, this.index, value);
  }

  private resolve(table: Table): void {
    this.index = resolveColumn(table, this.specifier, configuredMissingHeader);
    this.column = (readsPlainly(table) && table.columns[this.index]) || NO_CELLS;
    this.layout = table.layout;
  }
}

const isRowNumber = (row: Value): row is number => typeof row === "number" && row >>> 0 === row;
