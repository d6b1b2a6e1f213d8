import { insertRows } from "../../../tables/edit/rows.js";
import { toSet } from "../../../values/value.js";
import { builtin } from "../../declare/builtin.js";
import { integer, printed, set, table } from "../../declare/parameters.js";
import { appendRows } from "./rows-from-sets.js";

export const tableAppend = builtin(
  {
    name: "table append",
    summary: "Adds rows below the last one.",
    parameters: [table("table"), set("rows")],
    returns: "boolean",
    tableSteps: [],
  },
  (_rt, target, rows) => {
    appendRows(target, rows);
    return true;
  },
);

export const tableAppendOnSameRow = builtin(
  {
    name: "table append on same row",
    summary: "Adds the first of the given rows to the end of the table's last row, and the others below it.",
    parameters: [table("table"), set("rows")],
    returns: "boolean",
    tableSteps: [{ does: "writes" }],
  },
  (_rt, target, rows) => {
    const row = Math.max(0, target.length - 1);
    for (const value of toSet(rows.length > 0 ? rows[0] : [])) target.set(row, target.width(row), value);
    appendRows(target, rows.slice(1));
    return true;
  },
);

export const tableAppendOnSameField = builtin(
  {
    name: "table append on same field",
    summary: "Adds text to the last cell of the last row.",
    parameters: [table("table"), printed("text")],
    returns: "boolean",
    tableSteps: [{ does: "writes" }],
  },
  (_rt, target, text) => {
    const row = Math.max(0, target.length - 1);
    const column = Math.max(0, target.width(row) - 1);
    target.set(row, column, target.text(row, column) + text);
    return true;
  },
);

export const tableAppendBlankRows = builtin(
  {
    name: "table append blank rows",
    summary: "Adds rows without cells below the last one.",
    parameters: [table("table"), integer("count")],
    returns: "nothing",
    tableSteps: [],
  },
  (_rt, target, count) => insertRows(target, target.length, count),
);
