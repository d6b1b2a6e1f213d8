import { ownFlags } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import { CHANGES_TABLES } from "../ir/flags.js";
import type { Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { ANY, typeNames } from "../ir/types.js";

const UNCHECKED: readonly Expression["kind"][] = ["constant", "spread", "save", "sequence"];

/** Has the run assert the type that was inferred for each expression, and the tables' invariants after each verb. */
export function checkTypes(unit: Unit): void {
  rewrite(unit, {
    expression(given) {
      const isVerb = given.kind === "builtin" && ownFlags(given) & CHANGES_TABLES;
      const node = isVerb ? build.operate("checkedTables", given.at, [given], given.type) : given;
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
