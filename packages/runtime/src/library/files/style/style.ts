import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, numerals, oneOf, repeated, string, table } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { sheetStyles } from "../../../formats/style/style.js";
import type { CellRange } from "../../../formats/xlsx/cell-address.js";
import { checkSize } from "../../../errors/limits.js";
import { resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";
import { attributePairs, readFormatting } from "./attributes.js";
import { cellRange, COVERAGES, Painter } from "./paint.js";

const SHAPES = ["single", "matrix", "field"] as const;

export const tableStyleTable = builtin(
  {
    name: "table style table",
    summary: "Formats a whole sheet, a table or its body.",
    parameters: [table("table"), oneOf("coverage", COVERAGES), attributePairs(1)],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, table, coverage, pairs) => new Painter(rt, table, readFormatting(rt, pairs)).all(coverage),
);

export const tableStyleRows = builtin(
  {
    name: "table style rows",
    summary: "Formats rows, across the table or the whole sheet.",
    parameters: [table("table"), numerals("rows"), oneOf("coverage", COVERAGES), attributePairs(1)],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, table, numbers, coverage, pairs) => {
    const rows = numbers.map((number) => rowNumber(table, number));
    new Painter(rt, table, readFormatting(rt, pairs)).rows(rows, coverage);
  },
);

export const tableStyleColumns = builtin(
  {
    name: "table style columns",
    summary: "Formats columns, down the table, its body or the whole sheet.",
    parameters: [table("table"), columns("columns"), oneOf("coverage", COVERAGES), attributePairs(1)],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, table, specifier, coverage, pairs) =>
    new Painter(rt, table, readFormatting(rt, pairs)).columns(resolveColumns(table, specifier), coverage),
);

function rangesOf(shape: (typeof SHAPES)[number], columns: number[], rows: number[]): CellRange[] {
  const cell = (row: number, column: number): CellRange => cellRange(row, row, column, column);
  if (shape === "matrix") {
    checkSize("cells", rows.length * columns.length);
    return rows.flatMap((row) => columns.map((column) => cell(row, column)));
  }
  if (rows.length !== columns.length) {
    throw badCall(
      `'${shape}' pairs each column with a row, but there are ${columns.length} columns and ${rows.length} rows.`,
    );
  }
  if (shape === "single") return rows.map((row, index) => cell(row, columns[index]));
  if (rows.length % 2) throw badCall("'field' needs two columns and two rows for each field.");
  const ends = (lines: number[], field: number): [number, number] => {
    const pair = lines.slice(2 * field, 2 * field + 2);
    return [Math.min(...pair), Math.max(...pair)];
  };
  return Array.from({ length: rows.length / 2 }, (_, field) =>
    cellRange(...ends(rows, field), ...ends(columns, field)),
  );
}

export const tableStyleCells = builtin(
  {
    name: "table style cells",
    summary: "Formats single cells, the crossings of rows and columns, or rectangular fields.",
    parameters: [table("table"), columns("columns"), numerals("rows"), oneOf("coverage", SHAPES), attributePairs(1)],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, table, specifier, numbers, shape, pairs) => {
    const rows = numbers.map((number) => rowNumber(table, number));
    const painter = new Painter(rt, table, readFormatting(rt, pairs));
    for (const range of rangesOf(shape, resolveColumns(table, specifier), rows)) painter.cells(range);
  },
);

export const tableStyleReset = builtin(
  {
    name: "table style reset",
    summary: "Removes the formatting of the tables named, or of all tables.",
    parameters: [repeated(string("table"))],
    returns: "nothing",
    tableSteps: [],
    indirect: true,
  },
  (rt, names) => {
    if (names.length === 0) sheetStyles(rt).clear();
    for (const name of names) sheetStyles(rt).delete(name);
  },
);

function translator(format: string): Builtin {
  return builtin(
    {
      name: `translate style attributes for ${format}`,
      summary: "Only checks that the table exists: saving applies its styles anyway.",
      parameters: [table("table")],
      returns: "nothing",
      tableSteps: [{ does: "writes" }],
    },
    () => {},
  );
}

export const translateStyleAttributesForExcel = translator("excel");
export const translateStyleAttributesForExcelXml2003 = translator("excel xml 2003");
export const translateStyleAttributesForHtml = translator("html");
