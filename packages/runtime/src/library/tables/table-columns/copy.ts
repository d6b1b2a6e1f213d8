import { badCall } from "../../../errors/argument.js";
import { insertionColumn } from "../../../tables/access/column-arguments.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { columnAt, insertColumns, writableColumn } from "../../../tables/edit/columns.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, strings, table } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { overRows, type RowScope } from "../shared/families.js";

const mismatch = (sources: number, targets: number): Error =>
  badCall(`There are ${sources} columns to copy, but ${targets} to copy them to.`);

function copier(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Copies cells to other columns, which are added if need be.",
      parameters: [columns("columns"), columns("new columns")],
      returns: "numeral",
      tableSteps: [...needs("columns"), ...adds("new columns")],
      reachesHeader: true,
    },
    (_rt, target, rows, fromSpecifier, toSpecifier) => {
      const from = resolveColumns(target, fromSpecifier);
      const to = resolveColumns(target, toSpecifier, addMissingHeader);
      // Further destinations start over with the first column.
      if (to.length < from.length || (from.length === 0 && to.length > 0)) throw mismatch(from.length, to.length);
      const overwritten = new Set(to);
      const sources = from.map((column) =>
        overwritten.has(column) ? columnAt(target, column).clone() : columnAt(target, column),
      );
      to.forEach((column, index) => {
        target.extendRow(0, column + 1);
        copyCells(writableColumn(target, column, rows), rows, sources[index % sources.length], rows);
      });
      target.layoutChanged();
      return scope === "selected rows" && rows.length === 0 ? 0 : to.length;
    },
  );
}

export const tableCopyColumns = copier("table copy columns", "all rows");
export const tableCopyColumnsSelectedRows = copier("table copy columns selected rows", "selected rows");

export const tableDuplicateColumns = builtin(
  {
    name: "table duplicate columns",
    summary: "Inserts copies of columns under new headers.",
    parameters: [table("table"), columns("columns"), strings("new headers"), optional(columns("destination"), -1)],
    returns: "numeral",
    tableSteps: [
      ...needs("columns", "destination"),
      { does: "inserts", columns: "new headers", before: "destination" },
    ],
  },
  (_rt, target, specifier, headers, destination) => {
    const from = resolveColumns(target, specifier);
    if (from.length !== headers.length) throw mismatch(from.length, headers.length);
    if (target.length === 0) return 0;
    const copies = from.map((column) => columnAt(target, column).clone());
    copies.forEach((copy, index) => copy.setText(0, headers[index]));
    insertColumns(target, insertionColumn(target, destination), copies);
    return copies.length;
  },
);
