import type { Table } from "../storage/table.js";

/** What a workbook says about a table that was loaded from it. */
export interface Origin {
  readonly sheet: string;
  readonly sheetNames: readonly string[];
  /** It declares a row of totals, which need have no label. */
  readonly hasTotalsRow: boolean;
}

export const origins = new WeakMap<Table, Origin>();
