// A hold within an expression needs a closure. Where a statement begins with it, a `finally` does the same.

import * as build from "../ir/build.js";
import { Temp, type Hold, type Save, type Statement, type Store } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewriteLoops } from "../ir/traverse.js";

/** The step that a statement works out first, if that is a hold whose value it saves or stores. */
function heldFirst(node: Statement): (Save | Store) | undefined {
  const value = node.kind === "evaluate" ? node.value : undefined;
  const first = value?.kind === "sequence" ? value.steps[0] : value;
  const isWhole = first?.kind === "save" || (first?.kind === "store" && build.wholeBinding(first.place));
  return isWhole && first.value.kind === "hold" ? first : undefined;
}

function inlined(node: Statement): Statement[] {
  const first = heldFirst(node);
  if (!first) return [node];
  const { target, value, at } = first.value as Hold;
  const binding = build.wholeBinding(target.place);
  if (binding?.storage !== "node") return [node];
  const onNode = (operation: "hold" | "release"): Statement =>
    build.evaluate(build.operate(operation, at, [build.target(build.variable(binding, at, 0), "lookup")]));
  const result = new Temp("value", "block");
  first.value = build.temp(result, at, first.value.type);
  const body = [build.evaluate(build.save(result, value))];
  return [
    build.declare(result, at, undefined, true),
    onNode("hold"),
    { kind: "finally", at, body, cleanup: [onNode("release")] },
    node,
  ];
}

/** Only in loops, since the result is longer. */
export function inlineHolds(unit: Unit): void {
  if (unit.original) return;
  rewriteLoops(unit, (loop) => Object.assign(loop, { body: loop.body.flatMap(inlined) }));
}
