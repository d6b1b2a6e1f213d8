import type { Argument, Range, Repetition, Specifier, Statement, Step } from "./syntax.js";

export type SyntaxNode = Statement | Argument | Specifier | Range | Repetition | Step;

/** A node's children in the order of the text. */
export function childrenOf(node: SyntaxNode): readonly (SyntaxNode | undefined)[] {
  switch (node.kind) {
    case "group":
    case "grouped test":
      return [node.inner];
    case "range":
      return node.ends;
    case "repetition":
      return [node.count, node.value];
    case "set":
      return node.elements;
    case "variable":
      return [node.name, ...node.keys];
    case "colon":
      return [node.value];
    case "cells":
      return [node.table, ...node.parts];
    case "index":
      return [node.target, ...node.items];
    case "unary":
      return [node.operand];
    case "chain":
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    case "test":
      return node.choices;
    case "comparison":
      return [node.left, node.test];
    case "step":
      return [node.amount];
    case "stepped":
      return [...node.before, node.target, ...node.after];
    case "statements":
    case "block":
      return node.body;
    case "call":
      return node.args;
    case "evaluation":
      return [node.expression];
    case "assignment":
      return [node.target, ...node.steps, node.value];
    case "reference":
      return [node.from, node.to];
    case "transaction":
      return [node.left, node.right];
    case "if":
      return [...node.branches.flatMap(({ head, body }) => [head, body]), node.otherwise];
    case "control":
      return [node.head, node.body, node.otherwise, node.tail];
    case "else":
      return [node.body];
    default:
      return [];
  }
}

/** Visits every node, parents first, with the sibling that follows it. */
export function walkSyntax(
  nodes: readonly (SyntaxNode | undefined)[],
  visit: (node: SyntaxNode, next: SyntaxNode | undefined) => void,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (!node) continue;
    visit(node, nodes[index + 1]);
    walkSyntax(childrenOf(node), visit);
  }
}
