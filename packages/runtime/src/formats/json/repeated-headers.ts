import { repeatedName } from "../../errors/catalogue/warnings.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";

/** Readers keep the last of an object's equal names, which loses a value wherever an earlier one differs. */
export function warnOfRepeatedHeader(rt: Runtime, path: string, table: Table): void {
  const headers = table.columns.map((_, column) => table.text(0, column));
  const lastColumns = new Map(headers.map((header, column) => [header, column]));
  for (const [column, header] of headers.entries()) {
    const last = lastColumns.get(header)!;
    for (let row = 1; last !== column && row < table.length; row++) {
      const text = table.text(row, column);
      if (text !== "" && text !== table.text(row, last)) return rt.warn(repeatedName(path, table.name, header, true));
    }
  }
}
