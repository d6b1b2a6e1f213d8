import { builtin, type Builtin, type Declaration, type Results } from "../../declare/builtin.js";
import {
  expression,
  table,
  type ConvertedAll,
  type ExpressionPiece,
  type Parameter,
  type Repetition,
} from "../../declare/parameters.js";
import type { ReturnType } from "../../declare/signature.js";
import type { Runtime } from "../../../run/runtime.js";
import { pickRows } from "../../../tables/access/selection.js";
import type { Table } from "../../../tables/storage/table.js";

export type RowScope = "all rows" | "selected rows";

/**
 * Declares a function on a table's data rows, or its "selected rows" twin, whose second parameter picks them.
 * The table and the selector are left out of `parameters`, and the twin's summary is worked out.
 */
export function overRows<const Parameters extends readonly (Parameter | Repetition)[], Returns extends ReturnType>(
  scope: RowScope,
  declaration: Declaration<Parameters, Returns> & {
    /** A selector that gives row numbers may name row 0. */
    readonly reachesHeader?: boolean;
  },
  run: (rt: Runtime, table: Table, rows: Int32Array, ...args: ConvertedAll<Parameters>) => Results[Returns],
): Builtin {
  const { reachesHeader, ...traits } = declaration;
  const isSelective = scope === "selected rows";
  const leading: Parameter[] = isSelective ? [table("table"), expression("rows")] : [table("table")];
  const summary = isSelective ? `${traits.summary.slice(0, -1)}, in the selected rows only.` : traits.summary;
  return builtin(
    { ...traits, summary, takesKeys: isSelective, parameters: [...leading, ...traits.parameters] as Parameter[] },
    (rt, ...args) => {
      const target = args[0] as Table;
      const rows = pickRows(rt, target, isSelective ? (args[1] as ExpressionPiece) : undefined, reachesHeader ? 0 : 1);
      return run(rt, target, rows, ...(args.slice(leading.length) as ConvertedAll<Parameters>));
    },
  );
}
