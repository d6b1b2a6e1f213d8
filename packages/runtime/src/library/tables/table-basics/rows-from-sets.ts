import type { Table } from "../../../tables/storage/table.js";
import { toSet, type ValueSet } from "../../../values/value.js";

/** Each element becomes a row: a set gives its cells, any other value one cell. */
export function appendRows(table: Table, rows: ValueSet): void {
  for (let row = 0; row < rows.length; row++) table.appendRow(toSet(rows[row]));
}
