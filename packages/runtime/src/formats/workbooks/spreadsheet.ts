import type { Table } from "../../tables/table.js";

/** A workbook in any format, as the built-ins see it. */
export interface Spreadsheet {
  readonly sheetNames: readonly string[];
  /** Pivot tables are named with their sheets. */
  areaNames(kind: "table" | "pivotTable"): string[];
  /**
   * Fills empty tables from a sheet or area. Sheets count from 1, and 0 is the active one.
   * Returns its name, and how many formulas have no stored result.
   */
  read(wanted: string | number, values: Table, formulas?: Table): { name: string; uncalculated: number };
}
