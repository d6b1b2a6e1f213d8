import * as build from "../ir/build.js";
import type { Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { ANY, typeNames } from "../ir/types.js";

const UNCHECKED: readonly Expression["kind"][] = ["constant", "spread", "save", "sequence"];

/** Has the run assert the type that was inferred for each expression. */
export function checkTypes(unit: Unit): void {
  rewrite(unit, {
    expression(node) {
      if (UNCHECKED.includes(node.kind) || (node.type & ANY) === ANY) return node;
      return build.operate(
        "checkedType",
        node.at,
        [node, build.constant(typeNames(node.type).join("|"), node.at)],
        node.type,
      );
    },
  });
}
