import { builtin } from "../../declare/builtin.js";
import {
  expression,
  integer,
  optional,
  statements,
  table,
  type ExpressionPiece,
  type StatementsPiece,
} from "../../declare/parameters.js";
import { wrongType } from "../../../errors/catalogue/language.js";
import type { Runtime } from "../../../run/runtime.js";
import { withContext } from "../../../tables/access/selection.js";
import { resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";

function walkColumns(
  rt: Runtime,
  target: Table,
  row: number,
  selector: ExpressionPiece,
  run: StatementsPiece,
  otherwise?: StatementsPiece,
): number {
  return withContext(rt, target, rowNumber(target, row), 0, (context) => {
    const first = selector();
    const named = typeof first === "boolean" ? undefined : new Set(resolveColumns(target, first));
    let end = target.width(0);
    for (const column of named ?? []) end = Math.max(end, column + 1);
    let count = 0;
    for (let column = 0; column < end; column++) {
      context.column = column;
      const isSelected = named ? named.has(column) : column === 0 ? first : selector();
      if (typeof isSelected !== "boolean")
        throw wrongType("A column selector", "a boolean for every column", isSelected);
      if (isSelected) {
        run();
        count++;
      } else {
        otherwise?.();
      }
    }
    return count;
  });
}

export const tableProcessColumns = builtin(
  {
    name: "table process columns",
    walks: { over: "columns" },
    summary: "Runs statements for each column that has a header, in one row.",
    parameters: [table("table"), integer("row"), statements("statements")],
    returns: "numeral",
    tableSteps: [{ does: "visits", mayBeHeaderRow: true }],
  },
  (rt, target, row, run) => walkColumns(rt, target, row, () => true, run),
);

export const tableProcessSelectedColumns = builtin(
  {
    name: "table process selected columns",
    walks: { over: "columns" },
    summary: "Runs statements for each selected column, in one row.",
    parameters: [
      table("table"),
      integer("row"),
      expression("columns"),
      statements("statements"),
      optional(statements("otherwise")),
    ],
    returns: "numeral",
    tableSteps: [{ does: "visits", mayBeHeaderRow: true }],
  },
  walkColumns,
);
