// A loop that includes the header row may overwrite the very headers that it goes by, so while it runs, the headers
// that it began with still name their columns.

import type { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";

interface Former {
  readonly headers: readonly string[];
  readonly columns: readonly Column[];
}

const formerHeaders = new WeakMap<Table, Former>();

/** Gives the function that ends it. */
export function keepHeaders(table: Table): (() => void) | undefined {
  if (formerHeaders.has(table)) return undefined;
  formerHeaders.set(table, { headers: table.headers(), columns: table.columns.slice() });
  return () => {
    formerHeaders.delete(table);
    table.layoutChanged();
  };
}

/** The column that had this header, or -1. */
export function formerColumn(table: Table, header: string): number {
  const former = formerHeaders.get(table);
  return former ? table.columns.indexOf(former.columns[former.headers.indexOf(header)]) : -1;
}
