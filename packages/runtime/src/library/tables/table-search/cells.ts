import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  columns,
  comparison,
  inputOutput,
  integer,
  optional,
  table,
  type ComparisonPiece,
} from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { hasKeys, type Key } from "../../../operators/keyed-test.js";
import { TableContext } from "../../../tables/access/context.js";
import { KeySeeker } from "../../../tables/search/key-seeker.js";
import { oneColumn } from "../../../tables/access/column-arguments.js";
import { columnNumber, rowNumber } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { numberIn, type Value } from "../../../values/value.js";
import type { Target } from "../../../variables/place.js";

type Position = readonly [row: number, column: number];
type Scan = (
  source: Table,
  start: Position,
  left: number,
  right: number,
  passes: ComparisonPiece,
) => Position | undefined;

const alongRows: Scan = (source, [startRow, startColumn], left, right, passes) => {
  const context = new TableContext(source, startRow, undefined, undefined);
  const seeker = new KeySeeker(false);
  let keys: Key[] | undefined;
  for (; context.row < source.length; context.row++) {
    const { row } = context;
    const first = row === startRow ? Math.max(left, startColumn) : left;
    let column = first;
    for (; column <= right && column < source.width(row); column++) {
      if (passes(source.text(row, column))) return [row, column];
    }
    if (column === first || !seeker.isUseful || !hasKeys(passes)) continue;
    keys ??= inColumns(passes.keys(), left, Math.min(right, source.storedColumns.length - 1));
    seeker.skip(context, keys);
  }
  return undefined;
};

function inColumns(keys: readonly Key[], left: number, right: number): Key[] {
  const placed: Key[] = [];
  for (let column = left; column <= right; column++) for (const key of keys) placed.push([key[0], key[1], column]);
  return placed;
}

const downColumns: Scan = (source, [startRow, startColumn], left, right, passes) => {
  const first = Math.max(left, startColumn);
  for (let column = first; column <= right && column < source.columns.length; column++) {
    const found = alongRows(source, [column === first ? startRow : 1, column], column, column, passes);
    if (found) return found;
  }
  return undefined;
};

function numberAt(parameter: string, place: Target): number {
  const number = numberIn(place.get());
  if (number === undefined) throw badArgument(parameter, "a numeral", place.get());
  return number;
}

function search(name: string, order: string, scan: Scan): Builtin {
  return builtin(
    {
      name,
      summary: `Moves a row and a column variable, ${order}, to the next cell whose text passes a comparison.`,
      parameters: [
        table("table"),
        comparison("comparison"),
        inputOutput("row"),
        inputOutput("column"),
        optional(columns("left boundary"), 0),
        optional(columns("right boundary")),
      ],
      returns: "boolean",
      tableSteps: [],
      takesKeys: true,
    },
    (_rt, source, passes, row, column, left, right) => {
      const found = scan(
        source,
        [rowNumber(source, numberAt("row", row)), columnNumber(source, numberAt("column", column))],
        oneColumn(source, left),
        right === undefined ? Infinity : oneColumn(source, right),
        passes,
      );
      if (!found) return false;
      row.set(found[0]);
      column.set(found[1]);
      return true;
    },
  );
}

export const tableSearch = search("table search", "row by row", alongRows);
export const tableSearchVertically = search("table search vertically", "column by column", downColumns);

function rowSearch(name: string, what: string, result: (source: Table, row: number, column: number) => Value): Builtin {
  return builtin(
    {
      name,
      summary: `The ${what} of the cells in one row whose text passes a comparison.`,
      parameters: [
        table("table"),
        comparison("comparison"),
        optional(integer("row"), 0),
        optional(columns("first column"), 0),
      ],
      returns: "set",
      functionOnly: true,
    },
    (_rt, source, passes, number, first) => {
      const row = rowNumber(source, number);
      const width = source.width(row);
      const results: Value[] = [];
      for (let column = oneColumn(source, first); column < width; column++) {
        if (passes(source.text(row, column))) results.push(result(source, row, column));
      }
      return results;
    },
  );
}

export const tableSelectedColumns = rowSearch("table selected columns", "values", (source, row, column) =>
  source.value(row, column),
);
export const tableSelectedHeaders = rowSearch("table selected headers", "headers", (source, _row, column) =>
  source.text(0, column),
);
export const tableSelectedColumnNumbers = rowSearch(
  "table selected column numbers",
  "column numbers",
  (_source, _row, column) => column,
);
