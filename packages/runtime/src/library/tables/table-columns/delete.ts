import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, integer, optional, repeated, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import type { Column } from "../../../tables/storage/column.js";
import { oneColumn, presentColumns } from "../../../tables/access/column-arguments.js";
import { deleteColumns, gatherColumns, looksBlank } from "../../../tables/edit/columns.js";
import { maxWidth } from "../../../tables/edit/rows.js";
import { sequence } from "../../../tables/access/specifiers.js";

export const tableDeleteColumns = builtin(
  {
    name: "table delete columns",
    summary: "Deletes those of the columns that exist, each with a number of neighbours to its right.",
    parameters: [table("table"), columns("columns"), optional(integer("count"), 1)],
    returns: "numeral",
    tableSteps: [{ does: "drops", columns: "columns", unless: "count" }],
  },
  (_rt, target, specifier, count) => {
    const width = maxWidth(target);
    const listed = new Set(presentColumns(target, specifier, width));
    if (count === 1) return deleteColumns(target, listed);
    // From the right, so that overlapping runs each take their full count.
    const kept = sequence(0, width - 1);
    for (const column of [...listed].sort((left, right) => right - left)) {
      kept.splice(column, count < 0 ? kept.length - column + count + 1 : count);
    }
    gatherColumns(target, kept);
    return width - kept.length;
  },
);

export const tableDeleteRemainingColumns = builtin(
  {
    name: "table delete remaining columns",
    summary: "Deletes a column and all to its right.",
    parameters: [table("table"), columns("column")],
    returns: "numeral",
    tableSteps: [...needs("column"), { does: "thins" }],
  },
  (_rt, target, specifier) => deleteColumns(target, sequence(oneColumn(target, specifier), maxWidth(target) - 1)),
);

function isBlankIn(column: Column, firstRow: number, end: number): boolean {
  for (let row = firstRow; row < end; row++) if (!looksBlank(column, row)) return false;
  return true;
}

const KINDS = {
  blank: { phrase: "are blank throughout", firstRow: 0, end: Infinity },
  empty: { phrase: "are blank below the header", firstRow: 1, end: Infinity },
  unnamed: { phrase: "have a blank header", firstRow: 0, end: 1 },
};

function sweeper(name: string, kind: keyof typeof KINDS): Builtin {
  const { phrase, firstRow, end } = KINDS[kind];
  const passesHeaders = name.includes(" all ");
  return builtin(
    {
      name,
      summary: `Deletes the columns that ${phrase}, ${passesHeaders ? "also past" : "up to"} the end of the header row.`,
      parameters: [repeated(table("table"), 1)],
      returns: "nothing",
      tableSteps: [{ does: "thins" }],
      indirect: true,
    },
    (_rt, tables) => {
      for (const target of tables) {
        const candidates = sequence(0, (passesHeaders ? maxWidth(target) : target.width(0)) - 1);
        deleteColumns(
          target,
          candidates.filter((column) => isBlankIn(target.columns[column], firstRow, Math.min(end, target.length))),
        );
      }
    },
  );
}

export const tableDeleteBlankColumns = sweeper("table delete blank columns", "blank");
export const tableDeleteAllBlankColumns = sweeper("table delete all blank columns", "blank");
export const tableDeleteEmptyColumns = sweeper("table delete empty columns", "empty");
export const tableDeleteAllEmptyColumns = sweeper("table delete all empty columns", "empty");
export const tableDeleteUnnamedColumns = sweeper("table delete unnamed columns", "unnamed");
export const tableDeleteAllUnnamedColumns = sweeper("table delete all unnamed columns", "unnamed");
