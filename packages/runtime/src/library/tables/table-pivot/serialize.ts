import { badCall } from "../../../errors/argument.js";
import { nothingToSerialize } from "../../../errors/catalogue/tables.js";
import { checkSize, MAX_ROWS } from "../../../errors/limits.js";
import { didYouMean } from "../../../errors/nearest.js";
import { isNoColumns, oneColumn } from "../../../tables/access/column-arguments.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { columnAt, deleteColumns, writableColumn } from "../../../tables/edit/columns.js";
import { repeatRows } from "../../../tables/edit/repeat-rows.js";
import { dataRows, rowsWhere } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, setOrValue, string, strings, table } from "../../declare/parameters.js";

type CellTest = (column: Column, row: number) => boolean;

const isFilled: CellTest = (column, row) => !column.isBlank(row);
function isNotZero(column: Column, row: number): boolean {
  const number = column.exactNumber(row);
  return Number.isNaN(number) ? !/^(-?(0+\.?0*|\.0*))?$/.test(column.text(row)) : number !== 0;
}

/** For each sequence name, the column of each category; -1 where there is none. */
function locate(
  source: Table,
  sequences: readonly string[],
  categories: readonly string[],
  template: string,
): number[][] {
  if (sequences.length === 0 || categories.length === 0)
    throw badCall("A sequence name and a category name are needed.");
  if (!template.includes("[Sequence]") || (categories.length > 1 && !template.includes("[Category]"))) {
    throw badCall("The header template needs '[Sequence]' and, for several categories, '[Category]'.");
  }
  const headerOf = (sequence: string, category: string): string =>
    template.replace(/\[Sequence\]|\[Category\]/g, (field) => (field === "[Sequence]" ? sequence : category));
  const grid = sequences.map((sequence) =>
    categories.map((category) => source.findColumn(headerOf(sequence, category))),
  );
  const missing = (name: string, example: string): Error =>
    nothingToSerialize(source.name, name, example, didYouMean(example, source.headers()));
  sequences.forEach((sequence, index) => {
    if (grid[index].every((column) => column < 0)) throw missing(sequence, headerOf(sequence, categories[0]));
  });
  categories.forEach((category, index) => {
    if (grid.every((line) => line[index] < 0)) throw missing(category, headerOf(sequences[0], category));
  });
  return grid;
}

function serializer(name: string, which: string, counts: CellTest): Builtin {
  return builtin(
    {
      name,
      summary: `Turns columns into rows, one for each ${which}, and counts the columns.`,
      parameters: [
        table("table"),
        columns("identifier columns"),
        columns("sequence column"),
        setOrValue("sequence names"),
        strings("categories"),
        optional(string("header template"), "[Sequence]"),
      ],
      returns: "numeral",
      tableSteps: [{ does: "writes" }],
    },
    (_rt, target, identifierSpecifier, sequenceSpecifier, sequences, categories, template) => {
      const identifiers = isNoColumns(identifierSpecifier) ? [] : resolveColumns(target, identifierSpecifier);
      const grid = locate(target, sequences.map(toText), categories, template);
      const sources = grid.map((line) => line.map((column) => (column < 0 ? new Column() : columnAt(target, column))));
      const rowsOf = sources.map((line) =>
        rowsWhere(1, target.length, (row) => line.some((column) => counts(column, row))).slice(),
      );
      const needed = new Float64Array(target.length);
      for (const rows of rowsOf) for (const row of rows) needed[row]++;
      const extra = needed.map((count) => Math.max(0, count - 1));
      checkSize(
        "table rows",
        extra.reduce((total, count) => total + count, target.length),
        MAX_ROWS,
      );

      const serialized = new Set(grid.flat().filter((column) => column >= 0));
      const shifted = (column: number): number => column - [...serialized].filter((gone) => gone < column).length;
      const repeated = identifiers.filter((column) => !serialized.has(column)).map(shifted);
      deleteColumns(target, serialized);
      const next = repeatRows(target, extra, repeated, "below");
      const newColumns = [
        oneColumn(target, sequenceSpecifier, addMissingHeader),
        ...resolveColumns(target, categories, addMissingHeader),
      ];
      const everyRow = dataRows(target);
      const [sequenceCells, ...categoryCells] = newColumns.map((column) => writableColumn(target, column, everyRow));
      const names = new Column(0);
      rowsOf.forEach((rows, index) => {
        const places = rows.map((row) => next[row]++);
        names.set(index, sequences[index]);
        copyCells(sequenceCells, places, names, new Int32Array(rows.length).fill(index));
        categoryCells.forEach((cells, category) => copyCells(cells, places, sources[index][category], rows));
      });
      return serialized.size;
    },
  );
}

export const tableSerialize = serializer("table serialize", "filled cell", isFilled);
export const tableSerializeAll = serializer("table serialize all", "cell", () => true);
export const tableSerializeIgnoreZero = serializer(
  "table serialize ignore zero",
  "cell other than blank or zero",
  isNotZero,
);
