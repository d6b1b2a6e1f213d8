import type { AnyNode } from "./ast.js";

const NONE: readonly AnyNode[] = [];

/** A node's children in the order that they run. A function's body is a unit of its own and not among them. */
export function childrenOf(node: AnyNode): readonly (AnyNode | undefined)[] {
  switch (node.type) {
    case "range":
      return node.ends;
    case "repetition":
      return [node.count, node.value];
    case "set":
      return node.elements;
    case "variable":
      return typeof node.name === "string" ? node.keys : [node.name, ...node.keys];
    case "pattern":
    case "return":
      return [node.value];
    case "cells":
      return [node.table, ...node.parts];
    case "index":
      return [node.target, ...node.items];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "chain":
      return node.parts;
    case "comparison":
      return [node.left, ...node.choices];
    case "step":
      return [node.amount];
    case "ad hoc":
      return [node.target, ...node.before, ...node.after];
    case "conditional":
      return [node.test, node.ifTrue, node.ifFalse];
    case "piece":
      return [node.body];
    case "statements":
    case "ladder":
    case "scope":
      return node.body;
    case "code":
      return [node.text];
    case "run":
      return [node.code];
    case "target":
      return [node.target];
    case "call":
      return node.args;
    case "evaluation":
      return [node.expression];
    case "assignment":
      return [node.target, ...node.indexes, node.value];
    case "reference":
      return [node.from, node.to];
    case "transaction":
      return [node.left, node.right];
    case "if":
      return [node.test, ...node.body, ...(node.otherwise ?? NONE)];
    case "once":
      return [...node.body, ...(node.otherwise ?? NONE)];
    case "loop":
      return [...node.start, node.test, ...node.body, ...node.step];
    case "each":
      return [...node.inputs, ...node.outputs.map(({ target }) => target), ...node.body, ...(node.otherwise ?? NONE)];
    case "switch":
      return [node.subject, ...node.body];
    case "case":
      return [node.test, ...node.body];
    case "catch":
      return [node.test, node.target, ...node.body, ...(node.otherwise ?? NONE)];
    case "definition":
      return node.heading;
    default:
      return NONE;
  }
}

export function contains(node: AnyNode | undefined, test: (node: AnyNode) => boolean): boolean {
  return node !== undefined && (test(node) || childrenOf(node).some((child) => contains(child, test)));
}

/** Whether working it out could change a variable. */
export const changesVariables = (node: AnyNode): boolean =>
  contains(
    node,
    (part) =>
      part.type === "ad hoc" ||
      part.type === "target" ||
      part.type === "statements" ||
      part.type === "code" ||
      (part.type === "call" && (!part.builtin || part.builtin.reaches !== undefined)),
  );
