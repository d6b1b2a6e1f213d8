import { builtin } from "../../declare/builtin.js";
import { integer, optional, table } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { looksBlank } from "../../../tables/edit/columns.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Area } from "./areas.js";

function hasContents(source: Table, [left, top, right, bottom]: Area): boolean {
  for (let row = top; row <= bottom && row < source.length; row++) {
    for (let column = left; column <= right; column++) if (!looksBlank(source.columns[column], row)) return true;
  }
  return false;
}

function explore(source: Table, startingRows: number, endingRows: number): Area[] {
  const found: Area[] = [];
  /** For each column, the first row below the sub-tables found so far. */
  const freeFrom = new Int32Array(source.columns.length);
  for (let top = 0; top < source.length; top++) {
    const joins = (column: number): boolean =>
      freeFrom[column] <= top && hasContents(source, [column, top, column, top + startingRows - 1]);
    for (let column = 0; column < source.width(top); column++) {
      if (freeFrom[column] > top || looksBlank(source.columns[column], top)) continue;
      let left = column;
      while (left > 0 && joins(left - 1)) left--;
      while (column + 1 < freeFrom.length && joins(column + 1)) column++;
      let bottom = top;
      for (let row = top + 1; row <= bottom + endingRows && row < source.length; row++) {
        if (hasContents(source, [left, row, column, row])) bottom = row;
      }
      if (bottom - top + 1 < startingRows) continue;
      found.push([left, top, column, bottom]);
      freeFrom.fill(bottom + 1, left, column + 1);
    }
  }
  return found;
}

export const tableExplore = builtin(
  {
    name: "table explore",
    summary: "The corners of each block of filled cells, in reading order.",
    parameters: [table("table"), optional(integer("starting rows"), 1), optional(integer("ending rows"), 1)],
    returns: "set",
    functionOnly: true,
  },
  (_rt, source, startingRows, endingRows) => {
    if (startingRows < 1) throw badArgument("starting rows", "1 or more", startingRows);
    if (endingRows < 1) throw badArgument("ending rows", "1 or more", endingRows);
    return explore(source, startingRows, endingRows);
  },
);
