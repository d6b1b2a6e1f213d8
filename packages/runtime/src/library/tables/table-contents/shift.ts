import { builtin } from "../../declare/builtin.js";
import { columns, expression, integer, optional, table, validValue } from "../../declare/parameters.js";
import { oneColumn } from "../../../tables/access/column-arguments.js";
import { maxWidth } from "../../../tables/edit/rows.js";
import { pickRows } from "../../../tables/access/selection.js";
import { shiftCellsDown, shiftCellsLeft, shiftCellsRight, shiftCellsUp } from "../../../tables/edit/shift-cells.js";
import { resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";

/** -1 is all that `remaining` counts, -2 one fewer, and so on. */
const cellCount = (count: number, remaining: number): number =>
  count < 0 ? Math.max(0, remaining + count + 1) : count;

const IN_ROWS = [table("table"), expression("rows"), columns("column"), optional(integer("count"), 1)] as const;
const IN_COLUMNS = [table("table"), columns("columns"), integer("row"), optional(integer("count"), 1)] as const;
const FILLER = optional(validValue("value"), "");

export const tableInsertCellsSelectedRows = builtin(
  {
    name: "table insert cells selected rows",
    summary: "Inserts cells in the selected rows, pushing the others to the right, and counts the rows.",
    parameters: [...IN_ROWS, FILLER],
    returns: "numeral",
    tableSteps: [{ does: "writes" }],
  },
  (rt, target, selector, specifier, count, filler) => {
    const rows = pickRows(rt, target, selector, 0);
    const at = oneColumn(target, specifier);
    const cells = cellCount(count, maxWidth(target) - at);
    if (cells > 0) shiftCellsRight(target, rows, at, cells, filler);
    return rows.length;
  },
);

export const tableDeleteCellsSelectedRows = builtin(
  {
    name: "table delete cells selected rows",
    summary: "Deletes cells in the selected rows, pulling the others to the left, and counts the rows.",
    parameters: IN_ROWS,
    returns: "numeral",
    tableSteps: [{ does: "writes" }],
  },
  (rt, target, selector, specifier, count) => {
    const rows = pickRows(rt, target, selector, 0);
    const at = oneColumn(target, specifier);
    shiftCellsLeft(target, rows, at, cellCount(count, maxWidth(target) - at));
    return rows.length;
  },
);

export const tableInsertCellsInColumns = builtin(
  {
    name: "table insert cells in columns",
    summary: "Inserts cells in some columns, pushing the others down, and counts the columns.",
    parameters: [...IN_COLUMNS, FILLER],
    returns: "numeral",
    tableSteps: [{ does: "writes" }],
  },
  (_rt, target, specifier, row, count, filler) => {
    const listed = [...new Set(resolveColumns(target, specifier))];
    const at = rowNumber(target, row);
    shiftCellsDown(target, listed, at, cellCount(count, target.length - at), filler);
    return listed.length;
  },
);

export const tableDeleteCellsInColumns = builtin(
  {
    name: "table delete cells in columns",
    summary: "Deletes cells in some columns, pulling the others up, and counts the columns.",
    parameters: IN_COLUMNS,
    returns: "numeral",
    tableSteps: [{ does: "writes" }],
  },
  (_rt, target, specifier, row, count) => {
    const listed = [...new Set(resolveColumns(target, specifier))];
    const at = rowNumber(target, row);
    shiftCellsUp(target, listed, at, cellCount(count, target.length - at));
    return listed.length;
  },
);
