import type { Table } from "../storage/table.js";

/** `table.text`, but without filling the cache of a loaded column, which VS Code would take for a side effect. */
export function peekText(table: Table, row: number, column: number): string {
  const { codes, dictionary } = table.storedColumns[column];
  const { packed } = dictionary;
  const code = codes[table.gap?.place(row) ?? row];
  if (!packed || !(code > 0 && code < packed.starts.length)) return table.text(row, column);
  let escaped = "";
  for (let at = packed.starts[code - 1]; at < packed.starts[code]; at++) {
    escaped += `%${packed.bytes[at].toString(16).padStart(2, "0")}`;
  }
  return decodeURIComponent(escaped);
}
