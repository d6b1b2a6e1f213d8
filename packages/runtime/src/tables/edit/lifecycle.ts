import type { Runtime } from "../../run/runtime.js";
import { origins } from "../doubts/origins.js";
import { DEFAULT_SETTINGS, type Table } from "../storage/table.js";

/** The table that a result goes to, with default settings. Its contents stay, for it may be the source as well. */
export function resultTable(rt: Runtime, name: string): Table {
  const table = rt.ensureTable(name);
  table.settings = DEFAULT_SETTINGS;
  origins.delete(table);
  table.layoutChanged();
  return table;
}

/** Emptying it ends any loop that still runs over it. */
export function deleteTable(rt: Runtime, table: Table): void {
  rt.tables.delete(table.name);
  table.replace();
}

export function copyTable(source: Table, target: Table): void {
  const { columns, shape, length } = source;
  target.replace(
    columns.map((column) => column.clone()),
    typeof shape === "number" ? shape : shape.slice(0, length),
    length,
  );
}
