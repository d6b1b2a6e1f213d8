import type { AnyNode, Each, Expression, Loop, Statement, VariablePlace } from "./nodes.js";
import type { Unit } from "./program.js";

type ChildKeys = { readonly [Kind in AnyNode["kind"]]: readonly (keyof Extract<AnyNode, { kind: Kind }>)[] };

/** Each node's children, in the order that they are worked out. */
const CHILDREN: ChildKeys = {
  variable: ["name", "keys"],
  cells: ["table", "context", "parts"],
  found: ["target"],
  constant: [],
  set: ["elements"],
  spread: ["value"],
  temp: [],
  save: ["value"],
  sequence: ["steps"],
  read: ["place"],
  store: ["place", "value"],
  target: ["place"],
  hold: ["target", "value"],
  operate: ["operands"],
  native: ["operands"],
  conditional: ["test", "ifTrue", "ifFalse"],
  ask: ["object", "args"],
  given: [],
  builtin: ["args"],
  call: ["args"],
  invoke: ["args"],
  piece: ["body", "result"],
  compile: ["text"],
  run: ["code", "args"],
  evaluate: ["value"],
  declare: ["value"],
  bind: ["value"],
  if: ["test", "body", "otherwise"],
  block: ["body"],
  loop: ["start", "test", "body", "step"],
  each: ["source", "body"],
  jump: [],
  return: ["value"],
  try: ["body"],
  rethrow: ["value"],
  finally: ["body", "cleanup"],
  scope: ["body"],
  define: ["heading"],
};

type Fields = Record<string, AnyNode | AnyNode[] | undefined>;

const NONE: readonly never[] = [];

function visitAll(nodes: readonly AnyNode[], visit: (child: AnyNode) => void): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index]);
}

// The walks here name the commonest kinds, because reading a field by a computed key is much slower.
export function forEachChild(node: AnyNode, visit: (child: AnyNode) => void): void {
  switch (node.kind) {
    case "constant":
    case "temp":
      return;
    case "operate":
    case "native":
      return visitAll(node.operands, visit);
    case "read":
      return visit(node.place);
    case "evaluate":
      return visit(node.value);
    case "builtin":
    case "call":
      return visitAll(node.args, visit);
    case "store":
      visit(node.place);
      return visit(node.value);
    case "variable":
      if (node.name) visit(node.name);
      return visitAll(node.keys, visit);
  }
  for (const key of CHILDREN[node.kind]) {
    const child = (node as unknown as Fields)[key];
    if (Array.isArray(child)) visitAll(child, visit);
    else if (child) visit(child);
  }
}

/** Visits every node, parents first. */
export function walk(nodes: AnyNode | readonly AnyNode[], visit: (node: AnyNode) => void): void {
  const descend = (node: AnyNode): void => {
    visit(node);
    forEachChild(node, descend);
  };
  if ("kind" in nodes) descend(nodes);
  else nodes.forEach(descend);
}

export function contains(nodes: AnyNode | readonly AnyNode[], test: (node: AnyNode) => boolean): boolean {
  let isFound = false;
  const descend = (node: AnyNode): void => {
    if (isFound || (isFound = test(node))) return;
    forEachChild(node, descend);
  };
  if ("kind" in nodes) descend(nodes);
  else nodes.forEach(descend);
  return isFound;
}

type Change = (child: AnyNode, key: string) => AnyNode | Statement[];

/** Changes the list in place, unless a statement becomes several. */
function mapList<Node extends AnyNode>(list: Node[], key: string, change: Change): Node[] {
  let spliced: Node[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const result = change(list[index], key) as Node | Node[];
    if (Array.isArray(result)) {
      spliced ??= list.slice(0, index);
      for (const one of result) spliced.push(one);
    } else if (spliced) spliced.push(result);
    else if (result !== list[index]) list[index] = result;
  }
  return spliced ?? list;
}

/** Puts `change(child)` in place of each child. Only in a list of statements may it give several. */
export function mapChildren(node: AnyNode, change: Change): void {
  switch (node.kind) {
    case "constant":
    case "temp":
      return;
    case "operate":
    case "native":
      return void mapList(node.operands, "operands", change);
    case "variable":
      if (!node.name) return void mapList(node.keys, "keys", change);
  }
  const fields = node as unknown as Fields;
  for (const key of CHILDREN[node.kind]) {
    const child = fields[key];
    const changed = Array.isArray(child) ? mapList(child, key, change) : child && change(child, key);
    if (changed !== child) fields[key] = changed;
  }
}

const BODIES = ["body", "otherwise", "cleanup"] as const;

/** `mapChildren` for the statements that a statement steers. The passes on loops leave those in code pieces alone. */
export function mapBodies(node: Statement, change: (child: Statement) => Statement | Statement[]): void {
  if (node.kind === "evaluate" || node.kind === "declare") return;
  const fields = node as Partial<Record<(typeof BODIES)[number], Statement[]>>;
  for (const key of BODIES) if (fields[key]) fields[key] = mapList(fields[key], key, change as Change);
}

/** Rewrites a unit's loops, inner ones first. */
export function rewriteLoops(unit: Unit, change: (loop: Loop | Each) => Statement | Statement[]): void {
  const descend = (node: Statement): Statement | Statement[] => {
    mapBodies(node, descend);
    return isLoop(node) ? change(node) : node;
  };
  unit.body = unit.body.flatMap(descend);
}

export function clone<Node extends AnyNode>(node: Node): Node {
  const copy = { ...node };
  const fields = copy as unknown as Fields;
  for (const key of CHILDREN[node.kind]) {
    const child = fields[key];
    fields[key] = Array.isArray(child) ? child.map(clone) : child && clone(child);
  }
  return copy;
}

export const isExpression = (node: AnyNode): node is Expression => "type" in node;
export const isLoop = (node: AnyNode): node is Extract<AnyNode, { kind: "loop" | "each" }> =>
  node.kind === "loop" || node.kind === "each";

/** Each method may give a replacement. `isHot` says that the node is in a loop, a code piece or a function. */
export interface Rewriter {
  expression?(node: Expression, isHot: boolean): Expression | undefined | void;
  statement?(node: Statement, isHot: boolean): Statement | Statement[] | undefined | void;
}

/** Rewrites a unit from its leaves up. */
export function rewrite(unit: Unit, { expression, statement }: Rewriter): void {
  let isHot = unit.kind === "function" || unit.kind === "fragment";
  const descendHot = (node: AnyNode): void => {
    const wasHot = isHot;
    mapChildren(node, (child, key) => {
      isHot = wasHot || (key !== "start" && key !== "source");
      return descend(child);
    });
    isHot = wasHot;
  };
  const descend = (node: AnyNode): AnyNode | Statement[] => {
    switch (node.kind) {
      case "constant":
      case "temp":
        break;
      case "variable":
        if (node.name || node.keys.length > 0) mapChildren(node, descend);
        return node;
      case "read":
      case "target":
        descend(node.place);
        break;
      case "store":
        descend(node.place);
        node.value = descend(node.value) as Expression;
        break;
      case "operate":
      case "native":
        mapList(node.operands, "operands", descend);
        break;
      case "builtin":
      case "call":
        mapList(node.args, "args", descend);
        break;
      case "evaluate":
        node.value = descend(node.value) as Expression;
        return statement?.(node, isHot) ?? node;
      case "cells":
      case "found":
        mapChildren(node, descend);
        return node;
      default:
        if (isLoop(node) || node.kind === "piece") descendHot(node);
        else mapChildren(node, descend);
        if (!isExpression(node)) return statement?.(node, isHot) ?? node;
    }
    return expression?.(node, isHot) ?? node;
  };
  unit.body = mapList(unit.body, "body", descend);
}

/** The variables that a node is handed, and uses once it has worked out all its children. */
export function targetsOf(node: AnyNode): readonly VariablePlace[] {
  if (node.kind === "target") return node.as === "node" && node.place.kind === "variable" ? [node.place] : NONE;
  const children =
    node.kind === "operate" ? node.operands : node.kind === "builtin" || node.kind === "call" ? node.args : NONE;
  let places: VariablePlace[] | undefined;
  for (const child of children) {
    const target = child.kind === "operate" && child.operation === "passed" ? child.operands[2] : child;
    if (target.kind === "target" && target.place.kind === "variable") (places ??= []).push(target.place);
  }
  return places ?? NONE;
}
