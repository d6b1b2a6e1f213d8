import { badCall } from "../../../errors/argument.js";
import { tiedMatch } from "../../../errors/catalogue/jobs.js";
import type { Runtime } from "../../../run/runtime.js";
import { optionalColumn, optionalColumns, requireAsMany } from "../../../tables/access/column-arguments.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { columnsAt, writableColumn } from "../../../tables/edit/columns.js";
import { firstRows, type Groups } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { numberColumn } from "../../../tables/kernels/numbers.js";
import { dataRows, picked, rowsWhere } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { SimilarTexts } from "../../../tables/kernels/similar-texts.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { builtin } from "../../declare/builtin.js";
import { columns, optional, table } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { outputCells, outputColumns } from "../table-lookup/outputs.js";
import { threshold } from "./threshold.js";

interface Names {
  readonly groups: Groups;
  readonly firsts: Int32Array;
  /** Each group's cells as one text. */
  readonly texts: string[];
}

function distinctNames(source: Table, listed: readonly number[]): Names {
  const cells = columnsAt(source, listed);
  const groups = new KeyIndex(cells, dataRows(source));
  const firsts = firstRows(groups);
  return { groups, firsts, texts: Array.from(firsts, (row) => cells.map((column) => column.text(row)).join(" ")) };
}

/** For each text, the lookup row that it is most like, or -1, and the score. */
function bestRows(
  rt: Runtime,
  texts: readonly string[],
  lookup: Table,
  { groups, firsts, texts: known }: Names,
  sources: readonly Column[],
  least: number,
): { rows: Int32Array; scores: Float64Array } {
  const differ = (row: number, other: number): boolean =>
    sources.some((cells) => cells.text(row) !== cells.text(other));
  // For each name that is listed again with other results, that row.
  const rivals = new Int32Array(groups.count);
  groups.groupOf.forEach((group, index) => {
    const row = groups.rows[index];
    if (rivals[group] === 0 && row !== firsts[group] && differ(row, firsts[group])) rivals[group] = row;
  });
  const index = new SimilarTexts(known, least);
  const scores = new Float64Array(texts.length).fill(NaN);
  const ties: [text: string, row: number, rival: number][] = [];
  const rows = Int32Array.from(texts, (text, at) => {
    const { score, positions } = index.best(text);
    if (positions.length === 0) return -1;
    const row = firsts[positions[0]];
    const tied = positions.find((position) => rivals[position] > 0 || differ(firsts[position], row));
    if (tied !== undefined) ties.push([text, row, differ(firsts[tied], row) ? firsts[tied] : rivals[tied]]);
    scores[at] = score;
    return row;
  });
  if (ties.length > 0) rt.warn(tiedMatch(ties[0][0], lookup.name, ties[0][1], ties[0][2], ties.length));
  return { rows, scores };
}

export const tableLookupSimilar = builtin(
  {
    name: "table lookup similar",
    summary:
      "Copies cells from the row of another table whose text is most similar, and counts the rows that have one.",
    parameters: [
      table("target table"),
      columns("input columns"),
      columns("destination columns"),
      table("lookup table"),
      columns("search columns"),
      columns("output columns"),
      threshold,
      optional(columns("score column"), []),
    ],
    returns: "numeral",
    addition: true,
    tableSteps: [
      ...needs("input columns"),
      { does: "needs", columns: "search columns", table: "lookup table" },
      { does: "needs", columns: "output columns", table: "lookup table" },
      ...adds("destination columns", "score column"),
    ],
  },
  (rt, target, input, destination, lookup, search, output, least, scoreSpecifier) => {
    const [inputs, searched] = [resolveColumns(target, input), resolveColumns(lookup, search)];
    if (inputs.length === 0 || searched.length === 0) throw badCall("An input and a search column are needed.");
    const sources = outputCells(lookup, outputColumns(lookup, output), target);
    const destinations = optionalColumns(target, destination, addMissingHeader);
    requireAsMany("destination columns", destinations.length, "output columns", sources.length);
    const scoreColumn = optionalColumn(target, scoreSpecifier, addMissingHeader);

    const { groups, texts } = distinctNames(target, inputs);
    const best = bestRows(rt, texts, lookup, distinctNames(lookup, searched), sources, least);
    const found = picked(best.rows, groups.groupOf);
    const hits = rowsWhere(0, found.length, (index) => found[index] >= 0);
    const [rows, sourceRows] = [picked(groups.rows, hits), picked(found, hits)];
    destinations.forEach((column, at) =>
      copyCells(writableColumn(target, column, rows), rows, sources[at], sourceRows),
    );
    if (scoreColumn !== undefined)
      copyCells(
        writableColumn(target, scoreColumn, groups.rows),
        groups.rows,
        numberColumn(best.scores),
        groups.groupOf,
      );
    return rows.length;
  },
);
