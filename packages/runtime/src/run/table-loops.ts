import { outsideTable } from "../errors/catalogue/language.js";
import { expectNumber } from "../operators/expect.js";
import type { Runtime } from "./runtime.js";
import { contextOf, namedTable } from "../tables/cells.js";
import { TableContext } from "../tables/context.js";
import { rowProgress, rowTest } from "../tables/selection.js";
import { resolveColumn, rowNumber, sequence } from "../tables/specifiers.js";
import type { Table } from "../tables/table.js";
import type { Value } from "../values/value.js";

const ROWS_PER_REPORT = 4096;

type HeaderTest = (header: Value) => boolean;

/** A table context that is current from its creation until `leave`. */
export class TableBlock extends TableContext {
  constructor(
    protected readonly rt: Runtime,
    table: Table,
    row: number,
    column: number | undefined,
  ) {
    super(table, row, column, rt.context);
    rt.context = this;
  }

  get text(): string {
    return this.table.text(this.row, this.column ?? 0);
  }

  leave(): void {
    this.rt.context = this.outer;
  }
}

class RowLoop extends TableBlock {
  /** Rows that the loop's own statements append are not visited. */
  private readonly end = this.table.length;
  private readonly meter = rowProgress(this.rt, this);
  private isSelected: (() => boolean) | undefined = undefined;
  /** Before this row there is no selector to ask and no progress to report. */
  private plainUntil = 0;

  override leave(): void {
    this.meter.done();
    super.leave();
  }

  select(selector: () => Value): this {
    this.isSelected = rowTest(this, selector);
    return this;
  }

  next(): boolean {
    return (++this.row < this.plainUntil && this.row < this.table.length) || this.seek();
  }

  private seek(): boolean {
    for (; this.row < this.end && this.row < this.table.length; this.row++) {
      if (this.row % ROWS_PER_REPORT === 0) this.meter.update(this.row);
      if (this.isSelected === undefined) {
        this.plainUntil = Math.min(this.end, this.row - (this.row % ROWS_PER_REPORT) + ROWS_PER_REPORT);
        return true;
      }
      if (this.isSelected()) return true;
    }
    return false;
  }
}

class ColumnLoop extends TableBlock {
  /** The number of the round. */
  index = -1;

  constructor(
    rt: Runtime,
    table: Table,
    row: number,
    private readonly columns: readonly number[],
  ) {
    super(rt, table, row, undefined);
  }

  get header(): string {
    return this.table.text(0, this.column ?? 0);
  }

  next(): boolean {
    this.column = this.columns[++this.index];
    return this.column !== undefined;
  }
}

const optionalColumn = (table: Table, column: Value | undefined): number | undefined =>
  column === undefined ? undefined : resolveColumn(table, column);

export function withTable(rt: Runtime, name: Value, row: Value, column?: Value): TableBlock {
  const table = namedTable(rt, name);
  return new TableBlock(rt, table, rowNumber(table, expectNumber(row, "A row number")), optionalColumn(table, column));
}

export function tableRows(rt: Runtime, name: Value, column?: Value): RowLoop {
  const table = namedTable(rt, name);
  return new RowLoop(rt, table, 0, optionalColumn(table, column));
}

export function selectedRows(rt: Runtime, name: Value, selector: () => Value, column?: Value): RowLoop {
  return tableRows(rt, name, column).select(selector);
}

function columnLoop(rt: Runtime, table: Table, row: number, test?: HeaderTest): ColumnLoop {
  const columns = test
    ? table.headers().flatMap((header, column) => (test(header) ? [column] : []))
    : sequence(0, table.width(row) - 1);
  return new ColumnLoop(rt, table, row, columns);
}

export function selectedColumns(rt: Runtime, name: Value, test: HeaderTest | undefined, row: Value = 0): ColumnLoop {
  const table = namedTable(rt, name);
  const index = rowNumber(table, expectNumber(row, "A row number"));
  if (index > 0 && index >= table.length) throw outsideTable(table.name, "row", index);
  return columnLoop(rt, table, index, test);
}

export const tableColumns = (rt: Runtime, name: Value, row?: Value): ColumnLoop =>
  selectedColumns(rt, name, undefined, row);

export function currentColumns(rt: Runtime, test?: HeaderTest): ColumnLoop {
  const { table, row } = contextOf(rt);
  return columnLoop(rt, table, row, test);
}
