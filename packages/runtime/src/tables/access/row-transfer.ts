import { invalidTableAccess } from "../../errors/catalogue/language.js";
import { withText } from "../../values/literals.js";
import { leaf, type Prefix, type Snapshot } from "../../variables/snapshot.js";
import { insertRowsLazily } from "../edit/row-gap.js";
import { truncateRow } from "../edit/rows.js";
import type { Table } from "../storage/table.js";
import type { Cells } from "./cells.js";

/** A table row as one side of a transaction. */
export interface RowEnd {
  readonly table: Table;
  readonly row: number;
  read(): Snapshot;
  write(snapshot: Snapshot, prefix: Prefix): void;
}

export function rowEnd(cells: Cells): RowEnd {
  const { table } = cells;
  const { rows, columns } = cells.locate();
  if (rows.isMany) throw invalidTableAccess("A transaction works on exactly one row");
  const [row] = rows.indexes;
  const headers = columns.indexes.map((column) => table.text(0, column));
  // An open-ended range stops where the row does.
  const present = columns.indexes.filter((column) => columns.openFrom === undefined || column < table.width(row));

  /** Only an open-ended range may reach further, and add columns. */
  const columnFor = (name: string | undefined, position: number, prefix: Prefix): number | undefined => {
    const { indexes, openFrom } = columns;
    const listed = indexes[name === undefined ? position : headers.indexOf(name)];
    if (listed !== undefined || openFrom === undefined) return listed;
    if (name === undefined) return prefix === "&" ? undefined : openFrom + position;
    const found = table.findColumn(name);
    if (found >= 0) return found >= openFrom ? found : undefined;
    return prefix === "&" ? undefined : table.addHeader(name);
  };

  return {
    table,
    row,
    read: () => ({
      value: table.name,
      names: present.map((column) => table.text(0, column)),
      members: present.map((column) => leaf(withText(table.value(row, column)))),
      isRow: true,
    }),
    write({ names, members }, prefix) {
      if (prefix === "+") insertRowsLazily(table, row, 1);
      if (prefix === "") truncateRow(table, row, 0);
      members.forEach(({ value }, position) => {
        const column = columnFor(names?.[position], position, prefix);
        if (column !== undefined) table.set(row, column, value);
      });
    },
  };
}
