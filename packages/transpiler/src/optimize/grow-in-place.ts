// A node knows whether its set has been handed out. Until it is, adding to the set need not copy it.

import { effectsOf } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import type { Expression, Store } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { mayBe, SET } from "../ir/types.js";

function additionIn({ place, value }: Store): readonly Expression[] | undefined {
  const isNode = place.kind === "variable" && place.binding?.storage !== "let";
  return isNode && build.isOperation(value, "add") ? value.operands : undefined;
}

/** `a[] += set`. A member becomes a node this way, which is only worth it if the operand is surely a set. */
export function growInPlace(unit: Unit): void {
  rewrite(unit, {
    expression(node) {
      const [current, operand] = (node.kind === "store" && additionIn(node)) || [];
      if (node.kind !== "store" || !current || !build.isOperation(current, "startingValue")) return node;
      const isWorthIt = build.wholeBinding(node.place) ? mayBe(operand.type, SET) : operand.type === SET;
      return isWorthIt ? build.operate("addTo", node.value.at, [build.target(node.place, "node"), operand]) : node;
    },
  });
}

function peekAt(node: Expression): void {
  if (node.kind === "read" && node.how === "get" && node.place.kind === "variable" && mayBe(node.type, SET))
    node.how = "peek";
}

/** `a[] = a[] + set`, appending one element, and readers that keep no hold on the set. */
export function keepSetsOwned(unit: Unit): void {
  const changeNothing = (nodes: readonly Expression[]): boolean => !effectsOf(nodes).acts;
  rewrite(unit, {
    expression(node) {
      if (node.kind === "store") {
        const [current, operand] = additionIn(node) ?? [];
        const binding = build.wholeBinding(node.place);
        if (!binding || !current || build.readBinding(current) !== binding || operand.type !== SET) return node;
        if (effectsOf(operand).changes(binding)) return node;
        peekAt(current);
        return build.operate("extend", node.value.at, [build.target(node.place, "node"), current, operand]);
      }
      if (build.isOperation(node, "addTo")) {
        const [target, added] = node.operands;
        const isOne = added.kind === "set" && added.elements.length === 1 && added.elements[0].kind !== "spread";
        return isOne ? build.operate("append", node.at, [target, added.elements[0]]) : node;
      }
      if (build.isOperation(node, "lengthOf", "elementAt", "slice") && node.operands[0].kind === "read") {
        if (changeNothing(node.operands.slice(1))) peekAt(node.operands[0]);
      } else if (
        node.kind === "builtin" &&
        node.signature.functionOnly &&
        node.args.some(({ kind }) => kind === "read")
      ) {
        const keepsNothing = ["numeral", "boolean", "string"].includes(node.signature.returns);
        if (keepsNothing && !node.args.some(({ kind }) => kind === "piece") && changeNothing(node.args))
          node.args.forEach(peekAt);
      }
      return node;
    },
  });
}
