import { builtin } from "../../declare/builtin.js";
import { columns, expression, optional, table } from "../../declare/parameters.js";
import { checkSize, MAX_ROWS } from "../../../errors/limits.js";
import { insertionColumn } from "../../../tables/access/column-arguments.js";
import { checkShape, insertColumns } from "../../../tables/edit/columns.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { gatherRows, maxWidth } from "../../../tables/edit/rows.js";
import { pickRows } from "../../../tables/access/selection.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";
import { pickCells } from "../../../tables/kernels/gather.js";

function multiply(source: Table, destination: Table, rows: Int32Array, position: Value): void {
  const at = insertionColumn(destination, position);
  const factor = Math.max(0, source.length - 1);
  const length = checkSize("table rows", Math.max(1, destination.length) + rows.length * (factor - 1), MAX_ROWS);
  const factorColumns = source.columns.slice(0, maxWidth(source));
  checkShape(length, Math.max(at, destination.columns.length) + factorColumns.length);
  const origins = new Int32Array(length);
  const sourceRows = new Int32Array(length);
  for (let row = 1, index = 0, next = 1; row < destination.length; row++) {
    const isSelected = rows[index] === row;
    if (isSelected) index++;
    for (let copy = 1; copy <= (isSelected ? factor : 1); copy++, next++) {
      origins[next] = row;
      sourceRows[next] = isSelected ? copy : -1;
    }
  }
  const inserted = factorColumns.map((column) => pickCells(column, sourceRows));
  gatherRows(destination, origins);
  insertColumns(destination, at, inserted);
}

const tables = [table("source table"), table("destination table")] as const;
const position = optional(columns("position"), -1);

export const tableMultiply = builtin(
  {
    name: "table multiply",
    summary: "Repeats each row of the destination for every row of the source, whose columns it gains.",
    parameters: [...tables, position],
    returns: "nothing",
    tableSteps: [
      { does: "visits", table: "destination table" },
      { does: "shares columns", into: "destination table" },
    ],
  },
  (_rt, source, destination, at) => multiply(source, destination, dataRows(destination), at),
);

export const tableMultiplySelectedRows = builtin(
  {
    name: "table multiply selected rows",
    summary: "Repeats the selected rows of the destination for every row of the source, whose columns it gains.",
    parameters: [...tables, optional(expression("rows")), position],
    returns: "nothing",
    tableSteps: [
      { does: "visits", table: "destination table" },
      { does: "shares columns", into: "destination table" },
    ],
  },
  (rt, source, destination, selector, at) => multiply(source, destination, pickRows(rt, destination, selector), at),
);
