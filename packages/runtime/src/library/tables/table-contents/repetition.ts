import { entryFor, oneColumn } from "../../../tables/access/column-arguments.js";
import { textMatcher } from "../../../tables/access/patterns.js";
import { resolveColumns, sequence } from "../../../tables/access/specifiers.js";
import { columnAt, copyCell } from "../../../tables/edit/columns.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import type { Value } from "../../../values/value.js";
import type { Builtin } from "../../declare/builtin.js";
import { columns, oneOf, optional, setOrValue, validValue } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { overRows, type RowScope } from "../shared/families.js";

/** Takes the cells of a column or a row one after the other; `restart` begins the next such line. */
interface LineEditor {
  restart(): void;
  visit(row: number, column: number): void;
}

interface Edit {
  readonly phrase: string;
  start(target: Table, mark: Value): LineEditor;
}

const FILL: Edit = {
  phrase: "Replaces blanks or ditto marks with the last value before them",
  start(target, mark) {
    const fits = textMatcher(mark);
    const fillsBlanks = toText(mark) === "";
    const isRepetition = (row: number, column: number): boolean =>
      fillsBlanks ? columnAt(target, column).isBlank(row) : fits(target.text(row, column));
    let lastRow = -1;
    let lastColumn = -1;
    return {
      restart: () => (lastRow = -1),
      visit(row, column) {
        if (!isRepetition(row, column)) {
          lastRow = row;
          lastColumn = column;
        } else if (lastRow >= 0 && lastColumn < target.columns.length) {
          copyCell(target, row, column, target.columns[lastColumn], lastRow);
        }
      },
    };
  },
};

/** Spares printing numbers that differ. */
function haveSameText(cells: Column, row: number, others: Column, otherRow: number): boolean {
  const isSame = Object.is(cells.exactNumber(row), others.exactNumber(otherRow));
  return isSame && cells.text(row) === others.text(otherRow);
}

const SUBSTITUTE: Edit = {
  phrase: "Replaces repeated values with blanks or ditto marks",
  start(target, mark) {
    // The first cell of a run stays as it is.
    let first: Column | undefined;
    let firstRow = 0;
    return {
      restart: () => (first = undefined),
      visit(row, column) {
        const cells = columnAt(target, column);
        if (first && !cells.isBlank(row) && haveSameText(cells, row, first, firstRow))
          return target.set(row, column, mark);
        first = cells;
        firstRow = row;
      },
    };
  },
};

function vertically(name: string, scope: RowScope, edit: Edit): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: `${edit.phrase}, along columns.`,
      parameters: [
        columns("columns"),
        optional(setOrValue("marks"), []),
        optional(oneOf("direction", ["down", "up"]), "down"),
      ],
      returns: "nothing",
      tableSteps: needs("columns"),
      reachesHeader: true,
    },
    (_rt, target, rows, specifier, marks, direction) => {
      const line = direction === "up" ? rows.toReversed() : rows;
      resolveColumns(target, specifier).forEach((column, index) => {
        const editor = edit.start(target, entryFor(marks, index, ""));
        for (let at = 0; at < line.length; at++) editor.visit(line[at], column);
      });
    },
  );
}

function horizontally(name: string, scope: RowScope, edit: Edit): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: `${edit.phrase}, along rows.`,
      parameters: [
        optional(columns("first column"), 0),
        optional(columns("last column")),
        optional(validValue("mark"), ""),
        optional(oneOf("direction", ["right", "left"]), "right"),
      ],
      returns: "nothing",
      tableSteps: needs("first column", "last column"),
      reachesHeader: true,
    },
    (_rt, target, rows, first, last, mark, direction) => {
      const line = sequence(
        oneColumn(target, first),
        last === undefined ? target.width(0) - 1 : oneColumn(target, last),
      );
      if (direction === "left") line.reverse();
      const editor = edit.start(target, mark);
      for (const row of rows) {
        editor.restart();
        for (let at = 0; at < line.length; at++) editor.visit(row, line[at]);
      }
    },
  );
}

export const tableFillVertically = vertically("table fill vertically", "all rows", FILL);
export const tableFillVerticallySelectedRows = vertically("table fill vertically selected rows", "selected rows", FILL);
export const tableFillHorizontally = horizontally("table fill horizontally", "all rows", FILL);
export const tableFillHorizontallySelectedRows = horizontally(
  "table fill horizontally selected rows",
  "selected rows",
  FILL,
);
export const tableSubstituteVertically = vertically("table substitute vertically", "all rows", SUBSTITUTE);
export const tableSubstituteVerticallySelectedRows = vertically(
  "table substitute vertically selected rows",
  "selected rows",
  SUBSTITUTE,
);
export const tableSubstituteHorizontally = horizontally("table substitute horizontally", "all rows", SUBSTITUTE);
export const tableSubstituteHorizontallySelectedRows = horizontally(
  "table substitute horizontally selected rows",
  "selected rows",
  SUBSTITUTE,
);
