import { builtin } from "../../declare/builtin.js";
import {
  columns,
  expression,
  optional,
  statements,
  table,
  type ExpressionPiece,
  type StatementsPiece,
} from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { forEachRow, rowTest, withRowLoop } from "../../../tables/access/selection.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";

interface CellWalk {
  readonly firstRow?: number;
  /** Without them, each row's own cells. */
  readonly columns?: readonly number[];
  readonly selector?: ExpressionPiece;
  readonly otherwise?: StatementsPiece;
}

function walkCells(rt: Runtime, target: Table, run: StatementsPiece, walk: CellWalk): number {
  const { firstRow = 1, columns: listed, selector, otherwise } = walk;
  return withRowLoop(rt, target, firstRow, (context) => {
    const test = selector && rowTest(context, selector);
    let count = 0;
    forEachRow(rt, context, firstRow, (row) => {
      context.column = undefined;
      const isSelected = !test || test();
      const action = isSelected ? run : otherwise;
      // Cells that the statements add to the row are not visited, or writing a neighbour would never end.
      const width = listed ? listed.length : target.width(row);
      for (let index = 0; action && index < width && row < target.length; index++) {
        context.column = listed ? listed[index] : index;
        action();
        if (isSelected) count++;
      }
    });
    return count;
  });
}

export const tableProcessCells = builtin(
  {
    name: "table process cells",
    walks: { over: "cells" },
    summary: "Runs statements for each cell below the header row.",
    parameters: [table("table"), statements("statements")],
    returns: "numeral",
    tableSteps: [],
  },
  (rt, target, run) => walkCells(rt, target, run, {}),
);

export const tableProcessAllCells = builtin(
  {
    name: "table process all cells",
    walks: { over: "cells", withHeaderRow: true },
    summary: "Runs statements for each cell, the headers included.",
    parameters: [table("table"), statements("statements")],
    returns: "numeral",
    tableSteps: [{ does: "visits", mayBeHeaderRow: true }],
  },
  (rt, target, run) => walkCells(rt, target, run, { firstRow: 0 }),
);

export const tableProcessCellsSelectedRows = builtin(
  {
    name: "table process cells selected rows",
    walks: { over: "cells" },
    summary: "Runs statements for each cell of the selected rows.",
    parameters: [table("table"), expression("rows"), statements("statements"), optional(statements("otherwise"))],
    returns: "numeral",
    tableSteps: [],
  },
  (rt, target, selector, run, otherwise) => walkCells(rt, target, run, { selector, otherwise }),
);

export const tableProcessCellsInColumns = builtin(
  {
    name: "table process cells in columns",
    walks: { over: "cells" },
    summary: "Runs statements for each cell below the given headers.",
    parameters: [table("table"), columns("columns"), statements("statements")],
    returns: "numeral",
    tableSteps: [],
  },
  (rt, target, specifier, run) => walkCells(rt, target, run, { columns: resolveColumns(target, specifier) }),
);

export const tableProcessCellsSelectedRowsInColumns = builtin(
  {
    name: "table process cells selected rows in columns",
    walks: { over: "cells" },
    summary: "Runs statements for each cell of the selected rows in the given columns.",
    parameters: [
      table("table"),
      expression("rows"),
      columns("columns"),
      statements("statements"),
      optional(statements("otherwise")),
    ],
    returns: "numeral",
    tableSteps: [],
  },
  (rt, target, selector, specifier, run, otherwise) =>
    walkCells(rt, target, run, { selector, otherwise, columns: resolveColumns(target, specifier) }),
);
