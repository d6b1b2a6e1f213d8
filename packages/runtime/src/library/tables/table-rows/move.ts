import { outsideTable } from "../../../errors/catalogue/language.js";
import { pickRows } from "../../../tables/access/selection.js";
import { existingRow, rowNumber } from "../../../tables/access/specifiers.js";
import { deleteRowsLazily, insertRowsLazily } from "../../../tables/edit/row-gap.js";
import { deleteRows, gatherRows, insertRows, permuteRows } from "../../../tables/edit/rows.js";
import { otherRows, rowRange } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import type { Table } from "../../../tables/storage/table.js";
import { builtin } from "../../declare/builtin.js";
import { expression, integer, oneOf, optional, table } from "../../declare/parameters.js";

/** Puts `rows` together before the row that is now at `at`. */
function gatherAt(target: Table, rows: Int32Array, at: number): void {
  const others = otherRows(target, rows);
  const below = others.findIndex((row) => row >= at);
  const above = below < 0 ? others.length : below;
  const order = new Int32Array(target.length);
  order.set(others.subarray(0, above));
  order.set(rows, above);
  order.set(others.subarray(above), above + rows.length);
  gatherRows(target, order);
}

/** Fills empty rows of `target`, from `at` on, cell for cell. */
function copyRows(source: Table, rows: Int32Array, target: Table, at: number): void {
  for (let index = 0; index < rows.length; index++) target.extendRow(at + index, source.width(rows[index]));
  const places = rowRange(at, at + rows.length);
  source.columns.slice(0, target.columns.length).forEach((from, column) => {
    copyCells(target.columns[column], places, from, rows);
  });
  if (at === 0) target.layoutChanged();
}

/** Leaves the gaps open, for a loop that moves rows one by one. */
function moveRow(source: Table, row: number, target: Table, at: number): void {
  insertRowsLazily(target, at, 1);
  source.rowTexts(row).forEach((text, column) => target.set(at, column, text));
  deleteRowsLazily(source, row, 1);
}

function moveRows(source: Table, rows: Int32Array, target: Table, destination: number): void {
  const at = destination < 0 ? target.length + 1 + destination : destination;
  if (at < 0) throw outsideTable(target.name, "row", destination);
  if (rows.length === 0) return;
  if (source === target) return gatherAt(target, rows, at);
  if (rows.length === 1) return moveRow(source, rows[0], target, at);
  insertRows(target, at, rows.length);
  copyRows(source, rows, target, at);
  const isOneRun = rows[rows.length - 1] - rows[0] === rows.length - 1;
  if (isOneRun) deleteRows(source, rows[0], rows.length);
  else gatherRows(source, otherRows(source, rows));
}

export const tableMoveRows = builtin(
  {
    name: "table move rows",
    summary: "Moves a range of rows, by default all data rows, into another table, without matching headers.",
    parameters: [
      table("source"),
      table("destination"),
      optional(integer("destination row"), -1),
      optional(integer("first row"), 1),
      optional(integer("last row"), -1),
    ],
    returns: "nothing",
    tableSteps: [
      { does: "writes", table: "source" },
      { does: "writes", table: "destination" },
    ],
  },
  (_rt, source, target, destination, first, last) => {
    if (source.length === 0) return;
    const end = Math.min(source.length, rowNumber(source, last) + 1);
    moveRows(source, rowRange(rowNumber(source, first), end), target, destination);
  },
);

export const tableMoveSelectedRows = builtin(
  {
    name: "table move selected rows",
    summary: "Moves the selected rows into another table, without matching headers, and counts them.",
    parameters: [table("source"), table("destination"), integer("destination row"), expression("rows")],
    returns: "numeral",
    tableSteps: [
      { does: "writes", table: "source" },
      { does: "writes", table: "destination" },
    ],
  },
  (rt, source, target, destination, selector) => {
    const rows = pickRows(rt, source, selector);
    if (source.length === 0) return -1;
    moveRows(source, rows, target, destination);
    return rows.length;
  },
);

export const tableRearrangeSelectedRows = builtin(
  {
    name: "table rearrange selected rows",
    summary: "Brings the selected rows together, in their order.",
    parameters: [table("table"), expression("rows"), oneOf("place", ["top", "bottom", "first match", "last match"])],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, target, selector, place) => {
    const rows = pickRows(rt, target, selector);
    if (rows.length === 0) return;
    const places = { top: 1, bottom: target.length, "first match": rows[0], "last match": rows[rows.length - 1] };
    gatherAt(target, rows, places[place]);
  },
);

export const tableFlipRows = builtin(
  {
    name: "table flip rows",
    summary: "Reverses the order of a range of rows; by default of all data rows.",
    parameters: [table("table"), optional(integer("first row")), optional(integer("last row"))],
    returns: "nothing",
    tableSteps: [{ does: "writes", row: "first row" }],
  },
  (_rt, target, first, last) => {
    const end = last === undefined ? target.length : existingRow(target, last) + 1;
    const rows = rowRange(first === undefined ? 1 : existingRow(target, first), end);
    permuteRows(target, rows, rowRange(0, rows.length).reverse());
  },
);

export const tableFlipSelectedRows = builtin(
  {
    name: "table flip selected rows",
    summary: "Reverses the order of the selected rows, and counts the pairs that changed places.",
    parameters: [table("table"), expression("rows")],
    returns: "numeral",
    tableSteps: [],
  },
  (rt, target, selector) => {
    const rows = pickRows(rt, target, selector);
    permuteRows(target, rows, rowRange(0, rows.length).reverse());
    return target.length === 0 ? -1 : Math.floor(rows.length / 2);
  },
);
