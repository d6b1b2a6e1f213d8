import { protectedVariable, referenceCycle, wrongForm } from "../errors/catalogue/language.js";
import type { Place } from "./place.js";
import { FULL_ACCESS, PREVENT_DELETING, PROTECTIONS } from "./protection.js";
import { Variable } from "./variable.js";

export function attach(reference: Variable, target: Variable): void {
  detach(reference);
  reference.value = null;
  reference.configure(target, reference.protection);
  target.locks++;
}

/** Leaves a simple variable that holds void. */
export function detach(reference: Variable): void {
  if (!reference.target) return;
  reference.target.locks--;
  reference.configure(undefined, reference.protection);
}

/** Fails if a variable's own protection, whatever it may refer to, forbids changing its form. */
export function requireUnprotected(variable: Variable, action: string): void {
  if (variable.protection < PREVENT_DELETING) return;
  throw protectedVariable(action, variable.label, `it is '${PROTECTIONS[variable.protection]}'`);
}

/** `from =^ to` leads to where `to` ends; `from =^^ to` leads to `to` itself, and follows it when it is redirected. */
export function refer(from: Place, to: Place, toReference = false): void {
  const named = to.require();
  const target = toReference ? named : named.resolved();
  const reference = from.create();
  for (let step: Variable | undefined = target; step; step = step.target) {
    if (step === reference) throw referenceCycle(reference.label);
  }
  if (reference.size > 0) throw wrongForm(reference.label, "has members, so it cannot become a reference");
  if (reference.protection !== FULL_ACCESS) requireUnprotected(reference, "redirect");
  reference.ownsSet = false;
  attach(reference, target);
}

/** The nodes of a tree, parents first, without following references. Bare values have nothing to check or release. */
export function nodesOf(roots: Iterable<unknown>): Variable[] {
  const nodes: Variable[] = [];
  const add = (members: Iterable<unknown>): void => {
    for (const member of members) if (member instanceof Variable) nodes.push(member);
  };
  add(roots);
  for (const node of nodes) if (node.bare.length === 0) add(node.fields?.values() ?? node.items);
  return nodes;
}
