// Decides where each variable lives: in a `let`, in a node that a `const` holds, or in a scope.

import { constant, isOperation, readBinding, wholeBinding } from "../ir/build.js";
import type { Expression, Statement, Temp } from "../ir/nodes.js";
import { Unit, type Binding, type Program } from "../ir/program.js";
import { clone, walk } from "../ir/traverse.js";
import { ENTANGLES, LENDS, NEEDS_NODE, type Use } from "../ir/uses.js";
import { summarize } from "./effects.js";
import { Homes, type Home } from "./homes.js";

/** A copy of some code that looks all its variables up. */
export function generalCopy(original: Unit, kind: "function" | "loop", at: number, body: readonly Statement[]): Unit {
  const copy = new Unit(kind, original.name, at);
  copy.original = original;
  copy.heading = kind === "function" ? original.heading : undefined;
  copy.body = body.map(clone);
  walk(copy.body, (node) => {
    if (node.kind === "variable" && node.binding) node.binding = copy.binding(node.binding.name);
  });
  summarize(copy);
  copy.flags = original.flags;
  return copy;
}

function markGrowingSets({ units }: Program): void {
  const [holdsSet, isAddedTo] = [new Set<string>(), new Set<string>()];
  const saved = new Map<Temp, Expression>();
  const source = (node: Expression): Expression => (node.kind === "temp" && saved.get(node.temp)) || node;
  for (const { body } of units) {
    walk(body, (node) => {
      if (node.kind === "save") saved.set(node.temp, node.value);
      const binding = node.kind === "store" ? wholeBinding(node.place) : undefined;
      if (!binding || node.kind !== "store") return;
      const value = source(node.value);
      const [left, right] = isOperation(value, "add") ? value.operands : [undefined, value];
      if (source(right).kind === "set") holdsSet.add(binding.name);
      if (left && (isOperation(left, "startingValue") || readBinding(left) === binding)) isAddedTo.add(binding.name);
    });
  }
  for (const { bindings } of units) {
    for (const binding of bindings.values())
      binding.mayGrow = holdsSet.has(binding.name) && isAddedTo.has(binding.name);
  }
}

function makeDirect(unit: Unit, homes: ReadonlyMap<Binding, Home>, program: Program): void {
  if ([...homes.values()].some(({ isAssumed }) => isAssumed)) {
    program.units.push((unit.fallback = generalCopy(unit, "function", unit.at, unit.body)));
  }
  unit.isDirect = true;
  for (const { name } of unit.heading!.parameters) unit.binding(name);
  for (const binding of unit.bindings.values()) {
    const { name, use } = binding;
    const { isGlobal, isAssumed } = homes.get(binding) ?? { isGlobal: false };
    if (isAssumed) unit.assumptions.set(program.root.binding(name), isGlobal);
    if (isGlobal) {
      binding.global = program.root.binding(name);
      binding.global.isShared = true;
      continue;
    }
    const isPassedNode = unit.heading!.parameters.some((one) => one.name === name && one.direction !== "input");
    binding.storage = isPassedNode || use & NEEDS_NODE || binding.mayGrow ? "node" : "let";
    binding.isTracked = !isPassedNode;
  }
  walk(unit.body, (node) => {
    if (node.kind === "variable") node.binding = node.binding?.global ?? node.binding;
    if (isOperation(node, "passed")) node.operands.push(constant(true, node.at));
  });
}

/** What other units may do with each global, and which of them they look up by name. */
function foreignUses({ units, root }: Program): { uses: Map<string, Use>; lookedUp: Set<string> } {
  const uses = new Map<string, Use>();
  const lookedUp = new Set<string>();
  for (const unit of units) {
    for (const { name, use, storage, global } of unit === root ? [] : unit.bindings.values()) {
      if (storage !== "lookup" || unit.isParameter(name)) continue;
      uses.set(name, (uses.get(name) ?? 0) | use);
      if (!global) lookedUp.add(name);
    }
  }
  return { uses, lookedUp };
}

function placeGlobals(program: Program, homes: Homes, optimizes: boolean): void {
  const { root } = program;
  const { uses, lookedUp } = foreignUses(program);
  root.isDirect = true;
  for (const binding of root.bindings.values()) {
    const { name, isShared } = binding;
    const use = binding.use | (uses.get(name) ?? 0);
    const isEntangled = homes.isDynamic || use & ENTANGLES || (use & LENDS && homes.hasEntanglements);
    binding.isTracked = optimizes && !isEntangled;
    binding.isAssured = homes.isAssured(name);
    binding.isSupplied = homes.assignments.liveIn.has(binding);
    binding.hasSuppliedMembers = binding.use === 0 || homes.assignments.stale.has(binding);
    const needsNode = use & NEEDS_NODE || lookedUp.has(name) || (isShared && !binding.isAssured) || binding.mayGrow;
    binding.storage = binding.isTracked && !needsNode ? "let" : "node";
  }
  program.setAside.push(...[...lookedUp].filter((name) => !homes.mayBeGlobal(name)));
}

/** Without `optimizes`, every global is a node and all other code looks its variables up. */
export function placeVariables(program: Program, optimizes: boolean): void {
  markGrowingSets(program);
  if (program.root.kind !== "main") return;
  const homes = new Homes(program);
  const settled = program.units.map((unit) => [unit, optimizes && homes.of(unit)] as const);
  for (const [unit, own] of settled) if (own) makeDirect(unit, own, program);
  placeGlobals(program, homes, optimizes);
}
