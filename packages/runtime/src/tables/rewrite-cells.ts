import { Column } from "./column.js";
import { copyCells } from "./columns.js";
import { perDistinctText } from "./interning.js";
import type { Table } from "./table.js";

/** Replaces these filled cells of a column, calling `rewrite` once for each distinct text. */
export function rewriteCells(table: Table, column: number, rows: Int32Array, rewrite: (text: string) => string): void {
  if (rows.length === 0) return;
  const cells = table.columns[column];
  const { ids, results } = perDistinctText(cells, rows, rewrite);
  const rewritten = new Column(new Uint32Array(results.length));
  results.forEach((text, id) => rewritten.setText(id, text));
  copyCells(cells, rows, rewritten, ids);
  table.layoutChanged();
}
