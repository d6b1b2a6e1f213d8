import * as build from "../ir/build.js";
import { calculated } from "../ir/constants.js";
import type { Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";

const valueOf = (node: Expression): ReturnType<typeof calculated> =>
  node.kind === "constant" ? node.value : undefined;

/** Works out operators on constants, and drops the branches that a constant condition rules out. */
export function foldConstants(unit: Unit): void {
  rewrite(unit, {
    expression(node) {
      if (node.kind === "conditional" && node.test.kind === "constant")
        return node.test.value ? node.ifTrue : node.ifFalse;
      const value = calculated(node, valueOf);
      return value === undefined ? node : build.constant(value, node.at);
    },
    statement(node) {
      if (node.kind === "if" && node.test.kind === "constant") return node.test.value ? node.body : node.otherwise;
      return node.kind === "evaluate" && node.value.kind === "constant" ? [] : node;
    },
  });
}
