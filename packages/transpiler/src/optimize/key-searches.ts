// A search by `[Id] == key[]` in hot code would try every row each time. Naming the column and the key lets the built-in
// ask the column's index which rows to try.

import { ownFlags } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import { FAILS, READS_SETTINGS, READS_VARIABLES } from "../ir/flags.js";
import type { AnyNode, Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { clone, forEachChild, rewrite } from "../ir/traverse.js";

interface Cell {
  readonly header: string;
  /** It is in the row that the search is trying, and not in that of a loop around it. */
  readonly isTried: boolean;
}

function cellOf(node: AnyNode): Cell | undefined {
  if (node.kind !== "read" || node.place.kind !== "cells") return undefined;
  const { table, context, parts } = node.place;
  const header = parts.length === 1 && !table && parts[0].kind === "constant" ? parts[0].value : undefined;
  if (typeof header !== "string") return undefined;
  return { header, isTried: build.isOperation(context, "contextOf") && context.operands.length === 0 };
}

/** The same for each row that is tried, and without effects. */
function isSteady(node: AnyNode): boolean {
  const cell = cellOf(node);
  if (cell) return !cell.isTried;
  if (node.kind === "piece" || node.kind === "store" || node.kind === "save" || node.kind === "target") return false;
  let steady = !(ownFlags(node) & ~(FAILS | READS_SETTINGS | READS_VARIABLES)) && node.kind !== "call";
  forEachChild(node, (child) => void (steady &&= isSteady(child)));
  return steady;
}

/** Comparisons of cells and steady values, which no cell's content can make fail. */
function isSafeTest(node: Expression): boolean {
  const isOperand = (one: Expression): boolean => cellOf(one) !== undefined || isSteady(one);
  if (build.isOperation(node, "and", "or", "not")) return node.operands.every(isSafeTest);
  if (build.isOperation(node, "equal", "same", "between")) return node.operands.every(isOperand);
  if (node.kind !== "native") return false;
  const [first] = node.operands;
  return build.isOperation(first, "order") ? first.operands.every(isOperand) : node.operands.every(isSafeTest);
}

function keyIn(test: Expression): readonly [header: string, key: Expression] | undefined {
  if (build.isOperation(test, "and")) return keyIn(test.operands[0]) ?? keyIn(test.operands[1]);
  if (!build.isOperation(test, "equal", "same") || test.operands.length !== 2) return undefined;
  const [cell, key] = [cellOf(test.operands[0]), test.operands[1]];
  return cell?.isTried && isSteady(key) ? [cell.header, key] : undefined;
}

function withKey(argument: Expression): Expression {
  if (argument.kind !== "piece" || argument.body.length > 0 || !argument.result) return argument;
  const found = isSafeTest(argument.result) ? keyIn(argument.result) : undefined;
  if (!found) return argument;
  const [header, key] = found;
  const { at } = argument;
  return build.operate("keyed", at, [
    argument,
    build.constant(header, at),
    { ...argument, body: [], result: clone(key) },
  ]);
}

export function keySearches(unit: Unit): void {
  rewrite(unit, {
    expression(node, isHot) {
      if (isHot && node.kind === "builtin" && node.signature.takesKeys) node.args = node.args.map(withKey);
    },
  });
}
