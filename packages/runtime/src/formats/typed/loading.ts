import { missingField } from "../../errors/catalogue/exchange.js";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { B4PError } from "../../errors/error.js";
import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import type { Column } from "../../tables/storage/column.js";
import type { Table } from "../../tables/storage/table.js";

/** The fields that are asked for, in that order; all of them if none is. */
export function chosenFields(path: string, names: readonly string[], wanted: readonly string[] = []): number[] {
  if (wanted.length === 0) return names.map((_, index) => index);
  return wanted.map((name) => {
    if (!names.includes(name)) throw missingField(path, name, names);
    return names.indexOf(name);
  });
}

export function checkShape(rows: number, columns: number): void {
  checkSize("table rows", rows + 1, MAX_ROWS);
  checkSize("table columns", columns, MAX_COLUMNS);
  checkSize("table cells", (rows + 1) * columns, MAX_CELLS);
}

/** Each column has its header and `rows` cells. */
export function takeColumns(table: Table, columns: Column[], rows: number): void {
  if (columns.length > 0) table.replace(columns, new Int32Array(rows + 1).fill(columns.length));
}

/** The libraries tell of damage by whatever error it leads to. */
export function readingFile<Result>(path: string, format: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof B4PError || !(error instanceof Error)) throw error;
    const detail = error.constructor === Error ? ` (${error.message.replace(/^parquet |\.$/g, "")})` : "";
    throw unreadableFile(path, `it is damaged, or a kind of ${format} file that b4pjs cannot read${detail}`);
  }
}
