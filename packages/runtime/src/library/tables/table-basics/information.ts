import { builtin } from "../../declare/builtin.js";
import { inputType, integer, optional, SEES_NOTHING, string, table } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { noTableContext } from "../../../errors/catalogue/language.js";
import type { Runtime } from "../../../run/runtime.js";
import type { TableContext } from "../../../tables/access/context.js";
import { maxWidth, minWidth } from "../../../tables/edit/rows.js";
import { existingRow } from "../../../tables/access/specifiers.js";
import { numberIn, stringIn } from "../../../values/value.js";

function contextAt(rt: Runtime, depth: number): TableContext {
  let { context } = rt;
  if (!context) throw noTableContext();
  for (let level = 0; context && level < depth; level++) context = context.outer;
  if (!context || depth < 0) throw badCall(`There is no table context at depth ${depth}.`);
  return context;
}

export const tableExisting = builtin(
  {
    name: "table existing",
    summary: "Whether a table of this name exists.",
    parameters: [string("table")],
    returns: "boolean",
    tableSteps: [{ does: "tests" }],
    functionOnly: true,
    vectorised: 1,
  },
  (rt, name) => rt.tables.has(name),
);

export const tableLength = builtin(
  {
    name: "table length",
    summary: "The number of rows, the header row included.",
    effects: ["reads tables"],
    parameters: [table("table")],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, { length }) => length,
);

const tableOrRow = inputType(
  "a table name or a row number",
  (value) => stringIn(value) ?? numberIn(value),
  SEES_NOTHING,
);

export const tableRowWidth = builtin(
  {
    name: "table row width",
    summary: "The number of cells in a row; by default in the current row, or else the header row.",
    parameters: [optional(tableOrRow("table")), optional(integer("row"))],
    returns: "numeral",
    functionOnly: true,
  },
  (rt, first, second) => {
    if (typeof first === "number" && second !== undefined) throw badCall("The table's name must come before the row.");
    const source = typeof first === "string" ? rt.table(first) : contextAt(rt, 0).table;
    const given = typeof first === "number" ? first : second;
    if (given !== undefined) return source.width(existingRow(source, given));
    return source.width(rt.context?.table === source ? rt.context.row : 0);
  },
);

export const tableMinWidth = builtin(
  {
    name: "table min width",
    summary: "The number of cells in the shortest row.",
    parameters: [table("table")],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, source) => minWidth(source),
);

export const tableMaxWidth = builtin(
  {
    name: "table max width",
    summary: "The number of cells in the longest row.",
    parameters: [table("table")],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, source) => maxWidth(source),
);

export const row = builtin(
  {
    name: "row",
    effects: ["reads tables"],
    contextField: "row",
    summary: "The current row number, of the innermost table context or of one further out.",
    parameters: [optional(integer("depth"), 0)],
    returns: "numeral",
    functionOnly: true,
  },
  (rt, depth) => contextAt(rt, depth).row,
);

export const col = builtin(
  {
    name: "col",
    effects: ["reads tables"],
    contextField: "column",
    summary: "The current column number, of the innermost table context or of one further out.",
    parameters: [optional(integer("depth"), 0)],
    returns: "numeral",
    functionOnly: true,
  },
  (rt, depth) => {
    const { column } = contextAt(rt, depth);
    if (column === undefined) throw badCall("This table context has a current row, but no current column.");
    return column;
  },
);
