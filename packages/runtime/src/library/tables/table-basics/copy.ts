import { badCall } from "../../../errors/argument.js";
import type { Runtime } from "../../../run/runtime.js";
import { isNoColumns, requireDistinct } from "../../../tables/access/column-arguments.js";
import { pickRows } from "../../../tables/access/selection.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import { deleteColumns, gatherColumns } from "../../../tables/edit/columns.js";
import { copyTable, resultTable } from "../../../tables/edit/lifecycle.js";
import { gatherRows } from "../../../tables/edit/rows.js";
import { rowsWhere, withHeaderRow } from "../../../tables/kernels/row-lists.js";
import { Table } from "../../../tables/storage/table.js";
import { builtin } from "../../declare/builtin.js";
import {
  columns,
  expression,
  optional,
  repeated,
  string,
  strings,
  table,
  type ExpressionPiece,
} from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";

function splitTarget(rt: Runtime, source: Table, name: string): Table {
  if (name === source.name) throw badCall(`The table '${name}' cannot be split into itself.`);
  return resultTable(rt, name);
}

const rowsToCopy = (rt: Runtime, source: Table, selector: ExpressionPiece): Int32Array =>
  withHeaderRow(source, pickRows(rt, source, selector));

export const tableCopyTable = builtin(
  {
    name: "table copy table",
    summary: "Copies a table to one or more others.",
    parameters: [table("table"), repeated(strings("new table"), 1)],
    returns: "nothing",
    tableSteps: [{ does: "copies", into: "new table" }],
  },
  (rt, source, names) => {
    for (const name of names.flat()) if (name !== source.name) copyTable(source, resultTable(rt, name));
  },
);

export const tableCopyTableSelectedRows = builtin(
  {
    name: "table copy table selected rows",
    summary: "Copies the header row and the selected rows to another table.",
    parameters: [table("table"), string("new table"), expression("rows")],
    returns: "nothing",
    tableSteps: [{ does: "copies", into: "new table" }],
    takesKeys: true,
  },
  (rt, source, name, selector) => gatherRows(source, rowsToCopy(rt, source, selector), resultTable(rt, name)),
);

export const tableSplitTableSelectedRows = builtin(
  {
    name: "table split table selected rows",
    summary: "Moves the selected rows to a new table; rows that a second selector picks are copied instead.",
    parameters: [table("table"), string("new table"), expression("rows to move"), optional(expression("rows to copy"))],
    returns: "nothing",
    tableSteps: [{ does: "copies", into: "new table" }],
  },
  (rt, source, name, moves, copies) => {
    const moved = pickRows(rt, source, moves);
    const copied = copies ? rowsToCopy(rt, source, copies) : [0];
    const [MOVE, COPY] = [1, 2];
    const fates = new Uint8Array(source.length);
    for (let index = 0; index < moved.length; index++) fates[moved[index]] = MOVE;
    for (let index = 0; index < copied.length; index++) fates[copied[index]] = COPY;
    const taken = rowsWhere(0, source.length, (row) => fates[row] !== 0);
    gatherRows(source, taken, splitTarget(rt, source, name));
    gatherRows(
      source,
      rowsWhere(0, source.length, (row) => fates[row] !== MOVE),
    );
  },
);

export const tableCopyTableColumns = builtin(
  {
    name: "table copy table columns",
    summary: "Copies some columns, in the order given, to another table.",
    parameters: [table("table"), string("new table"), columns("columns")],
    returns: "nothing",
    tableSteps: [...needs("columns"), { does: "keeps", columns: "columns", into: "new table" }],
  },
  (rt, source, name, specifier) => gatherColumns(source, resolveColumns(source, specifier), resultTable(rt, name)),
);

export const tableCopyTableColumnsSelectedRows = builtin(
  {
    name: "table copy table columns selected rows",
    summary: "Copies some columns of the header row and the selected rows to another table.",
    parameters: [table("table"), string("new table"), columns("columns"), expression("rows")],
    returns: "nothing",
    tableSteps: [...needs("columns"), { does: "keeps", columns: "columns", into: "new table" }],
    takesKeys: true,
  },
  (rt, source, name, specifier, selector) => {
    const rows = rowsToCopy(rt, source, selector);
    const order = resolveColumns(source, specifier);
    // A view of the wanted columns, so that the others are never copied.
    const view = new Table(name);
    view.replace(source.columns.slice(), source.shape, source.length);
    gatherColumns(view, order);
    gatherRows(view, rows, resultTable(rt, name));
  },
);

export const tableSplitTableColumns = builtin(
  {
    name: "table split table columns",
    summary: "Moves columns to a new table, where they follow the columns that are only copied.",
    parameters: [
      table("table"),
      string("new table"),
      columns("columns to move"),
      optional(columns("columns to copy"), []),
    ],
    returns: "nothing",
    tableSteps: [
      ...needs("columns to move", "columns to copy"),
      { does: "thins" },
      { does: "copies", into: "new table" },
    ],
  },
  (rt, source, name, moves, copies) => {
    const moved = requireDistinct(source, resolveColumns(source, moves));
    const copied = new Set(isNoColumns(copies) ? [] : resolveColumns(source, copies));
    const onlyMoved = moved.filter((column) => !copied.has(column));
    gatherColumns(source, [...copied, ...onlyMoved], splitTarget(rt, source, name));
    deleteColumns(source, onlyMoved);
  },
);
