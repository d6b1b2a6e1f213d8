import { missingPart, unreadableFile } from "../../errors/catalogue/files.js";
import type { Table } from "../../tables/storage/table.js";
import type { Uncalculated } from "./formula-results.js";

/** What has been read from a workbook. */
export interface ReadArea {
  readonly name: string;
  /** It is less than its sheet. */
  readonly isPart?: boolean;
  /** A named table in it declares a row of totals. */
  readonly hasTotalsRow?: boolean;
  readonly uncalculated?: Uncalculated;
}

/** A workbook in any format, as the built-ins see it. */
export interface Spreadsheet {
  readonly sheetNames: readonly string[];
  /** Pivot tables are named with their sheets. */
  areaNames(kind: "table" | "pivotTable"): string[];
  /** Fills empty tables from a sheet or area. Sheets count from 1, and 0 is the active one. */
  read(wanted: string | number, values: Table, formulas?: Table): ReadArea;
  /** Another call is about to use it, to which the limits apply afresh. */
  reuse?(): void;
}

/** A workbook that has only whole sheets. */
export function sheetsOnly(
  path: string,
  sheetNames: readonly string[],
  active: number,
  fill: (index: number, values: Table, formulas: Table | undefined) => Uncalculated | undefined,
): Spreadsheet {
  return {
    sheetNames,
    areaNames() {
      throw unreadableFile(path, "its tables and pivot tables can be read only from .xlsx", "Save it again as .xlsx.");
    },
    read(wanted, values, formulas) {
      const index =
        typeof wanted === "string"
          ? sheetNames.indexOf(wanted.replace(/^sheet:\s*/, ""))
          : (wanted || (active in sheetNames ? active + 1 : 1)) - 1;
      if (!(index in sheetNames)) throw missingPart(path, String(wanted), sheetNames);
      const uncalculated = fill(index, values, formulas);
      const { length, columns } = values;
      for (let row = 0; row < length; row++)
        for (const table of [values, formulas]) table?.extendRow(row, columns.length);
      return { name: sheetNames[index], uncalculated };
    },
  };
}
