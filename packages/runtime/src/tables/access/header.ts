import { operand } from "../../operators/arithmetic.js";
import { numeric } from "../../operators/compare.js";
import type { Value } from "../../values/value.js";
import { Column } from "../storage/column.js";
import { type Table } from "../storage/table.js";
import { Cells, configuredMissingHeader } from "./cells.js";
import type { TableContext } from "./context.js";
import { resolveColumn } from "./specifiers.js";

const NO_CELLS = new Column();

/**
 * A constant column in the source, such as `[Price]`: a row loop's typed view of it. The column and the table's settings
 * are looked up again only when the table's layout changes. The methods are kept short, because V8 inlines only so many
 * bytes into one function.
 */
export class Header {
  private layout: object | undefined = undefined;
  private index = 0;
  /** Empty where the table's settings, shape or gap rule out reading the cells directly. */
  private column = NO_CELLS;
  private readsTextDirectly = false;

  constructor(private readonly specifier: Value) {}

  read({ table, row }: TableContext): Value {
    if (table.layout !== this.layout) this.resolve(table);
    return this.readsTextDirectly ? this.column.value(row) : table.value(row, this.index);
  }

  /** `read` where 12.50 need not keep its text. */
  value(context: TableContext): Value {
    const { column } = this;
    const { row } = context;
    const number = context.table.layout === this.layout && row < column.numberEnd ? column.numbers[row] : NaN;
    return number === number ? number : this.read(context);
  }

  /** What modules compiled by 0.1.0 call `value`. */
  operand(context: TableContext): Value {
    return this.value(context);
  }

  /** The cell's number: for arithmetic with `operator`, or else NaN if it is not a numeral. */
  number(context: TableContext, operator?: string): number {
    const { column } = this;
    const { row } = context;
    const number = context.table.layout === this.layout && row < column.numberEnd ? column.numbers[row] : NaN;
    return number === number ? number : +this.convert(context, operator);
  }

  write({ table, row }: TableContext, value: Value): void {
    if (table.layout !== this.layout) this.resolve(table);
    table.set(row, this.index, value);
  }

  /** `[table: column, row]` */
  readAt(table: Table, row: Value): Value {
    if (!isRowNumber(row)) return new Cells(table, undefined, this.specifier, row).get();
    if (table.layout !== this.layout) this.resolve(table);
    return this.readsTextDirectly ? this.column.value(row) : table.value(row, this.index);
  }

  writeAt(table: Table, row: Value, value: Value): void {
    if (!isRowNumber(row)) return new Cells(table, undefined, this.specifier, row).set(value);
    if (table.layout !== this.layout) this.resolve(table);
    table.set(row, this.index, value);
  }

  private convert(context: TableContext, operator: string | undefined): number {
    const value = this.read(context);
    return operator === undefined ? numeric(value) : operand(value, operator);
  }

  private resolve(table: Table): void {
    this.index = resolveColumn(table, this.specifier, configuredMissingHeader);
    this.column = table.directColumns[this.index] ?? NO_CELLS;
    this.readsTextDirectly = this.column !== NO_CELLS && table.settings.readText === undefined;
    this.layout = table.layout;
  }
}

const isRowNumber = (row: Value): row is number => typeof row === "number" && row >>> 0 === row;
