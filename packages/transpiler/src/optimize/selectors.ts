import { parameterAt } from "@b4pjs/runtime/declarations";
import * as build from "../ir/build.js";
import type { BuiltinCall, Expression, Piece } from "../ir/nodes.js";

const NONE: readonly Piece[] = [];

/** The row that a built-in has made the current one. */
export const isCurrentContext = (node: Expression): boolean =>
  build.isOperation(node, "contextOf") && node.operands.length === 0;

/** The expressions that a table function may work out for all rows. A search, which may stop early, has none. */
export function selectorsOf({ signature, args }: BuiltinCall): readonly Piece[] {
  const isOnTables = signature.effects?.some((effect) => effect === "reads tables" || effect === "changes tables");
  if (!isOnTables || signature.takesKeys) return NONE;
  return args.filter(
    (argument, index): argument is Piece =>
      argument.kind === "piece" && argument.body.length === 0 && parameterAt(signature, index)?.kind === "expression",
  );
}
