import { optionalColumns } from "../../../tables/access/column-arguments.js";
import { isSymbol, resolveColumns } from "../../../tables/access/specifiers.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { numberColumn } from "../../../tables/kernels/numbers.js";
import { rowRun } from "../../../tables/kernels/row-lists.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { toSet, type Value } from "../../../values/value.js";

export const ROW_NUMBER = -1;

export function outputColumns(lookup: Table, specifier: Value): number[] {
  const parts = toSet(specifier);
  if (!parts.some((part) => isSymbol(part, "#row"))) return optionalColumns(lookup, specifier);
  return parts.flatMap((part) => (isSymbol(part, "#row") ? ROW_NUMBER : resolveColumns(lookup, part)));
}

/** A table that looks itself up reads what it held before the call. */
export const outputCells = (lookup: Table, outputs: readonly number[], target: Table): Column[] =>
  outputs.map((column) => {
    if (column === ROW_NUMBER) return numberColumn(new Float64Array(rowRun(0, lookup.length)));
    return lookup === target ? columnAt(lookup, column).clone() : columnAt(lookup, column);
  });
