import { carriedCompiler, type CompiledPiece, type PieceKind } from "../../../run/carried-compiler.js";
import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, table } from "../../declare/parameters.js";
import { wrongType } from "../../../errors/catalogue/language.js";
import { oneColumn, optionalColumn } from "../../../tables/access/column-arguments.js";
import { overRows, type RowScope } from "../shared/families.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { withContext } from "../../../tables/access/selection.js";
import type { Value } from "../../../values/value.js";

/** A blank cell counts as false. */
function holds(role: string, condition: CompiledPiece | undefined): boolean {
  const result = condition ? (condition() as Value) : false;
  if (typeof result !== "boolean") throw wrongType(role, "a boolean", result);
  return result;
}

function manipulator(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Applies the conditions and statements that another table holds to each row.",
      parameters: [
        table("rules"),
        columns("conditions"),
        columns("statements"),
        optional(columns("stop conditions"), []),
      ],
      returns: "nothing",
      tableSteps: [{ does: "writes" }],
      reaches: "code",
    },
    (rt, target, rows, source, conditions, statements, stops) => {
      const compile = (kind: PieceKind, row: number, column: number | undefined): CompiledPiece | undefined => {
        const text = column === undefined ? "" : source.text(row, column);
        return text.trim() === "" ? undefined : carriedCompiler(rt, text).piece(kind, text);
      };
      const [conditionColumn, statementColumn] = [oneColumn(source, conditions), oneColumn(source, statements)];
      const stopColumn = optionalColumn(source, stops);
      const rules = Array.from(dataRows(source), (row) => ({
        condition: compile("expression", row, conditionColumn),
        run: compile("statements", row, statementColumn),
        stop: compile("expression", row, stopColumn),
      }));
      withContext(rt, target, 1, undefined, (context) => {
        for (const row of rows) {
          if (row >= target.length) return;
          context.row = row;
          for (const { condition, run, stop } of rules) {
            if (!holds("A rule's condition", condition)) continue;
            run?.();
            if (holds("A rule's stop condition", stop)) break;
          }
        }
      });
    },
  );
}

export const tableManipulate = manipulator("table manipulate", "all rows");
export const tableManipulateSelectedRows = manipulator("table manipulate selected rows", "selected rows");
