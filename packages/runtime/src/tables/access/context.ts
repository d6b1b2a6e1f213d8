import type { Table } from "../storage/table.js";

/** The current table, row and perhaps column that partial references such as `[Price]` and `[.]` use. */
export class TableContext {
  constructor(
    readonly table: Table,
    public row: number,
    public column: number | undefined,
    /** What `[^Price]` uses. */
    readonly outer: TableContext | undefined,
  ) {}
}
