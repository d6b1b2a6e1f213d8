import { Column, copyBetween } from "./column.js";
import { firstRows, groupByCode } from "./key-index.js";
import type { Table } from "./table.js";

/** Replaces these filled cells of a column, calling `rewrite` about once for each distinct text. */
export function rewriteCells(table: Table, column: number, rows: Int32Array, rewrite: (text: string) => string): void {
  if (rows.length === 0) return;
  const cells = table.columns[column];
  const groups = groupByCode(cells, rows);
  const firsts = firstRows(groups);
  const isChanged = new Uint8Array(groups.count);
  const rewritten = new Column(new Uint32Array(groups.count), undefined, cells.dictionary);
  for (let group = 0; group < groups.count; group++) {
    const text = cells.text(firsts[group]);
    const result = rewrite(text);
    if (result === text) continue;
    isChanged[group] = 1;
    rewritten.setText(group, result);
  }
  // Only now, so that a failure leaves the column as it was.
  const { groupOf } = groups;
  for (let index = 0; index < rows.length; index++) {
    if (isChanged[groupOf[index]]) copyBetween(cells, rows[index], rewritten, groupOf[index]);
  }
  table.layoutChanged();
}
