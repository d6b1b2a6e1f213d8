import { protectedVariable } from "../errors/catalogue/language.js";
import { nodesOf, requireUnprotected, detach } from "./references.js";
import { Variable, type Member } from "./variable.js";

/** Fails unless all of these trees may go: nothing in them is protected or referred to from outside them. */
export function checkRemovable(members: Iterable<Member>): Variable[] {
  const nodes = nodesOf(members);
  const innerLocks = new Map<Variable, number>();
  for (const { target } of nodes) if (target) innerLocks.set(target, (innerLocks.get(target) ?? 0) + 1);
  for (const node of nodes) {
    requireUnprotected(node, "delete");
    if (node.holds > 0) throw protectedVariable("delete", node.label, "it is being assigned or passed to a function");
    if (node.locks > (innerLocks.get(node) ?? 0))
      throw protectedVariable("delete", node.label, "a reference leads to it");
  }
  return nodes;
}

/** Checks trees that are about to be dropped, and releases the references in them. */
export function discard(members: Iterable<Member>): void {
  checkRemovable(members).forEach(detach);
}

export const membersOf = (variable: Variable): Iterable<Member> => variable.fields?.values() ?? variable.items;

/** Drops all members and puts others in their place. */
export function resetMembers(variable: Variable, members?: Member[] | Map<string, Member>): void {
  const isAllBare = variable.bare.length > 0;
  if (!isAllBare) discard(membersOf(variable));
  variable.replaceMembers(members);
}

export function removeItems({ items, rows, records }: Variable, start: number, count: number): void {
  for (const list of [items, rows, records]) list.splice(start, count);
}

/** Deletes a variable or member with everything below it. Later array members close up. */
export function remove(variable: Variable): void {
  discard([variable]);
  const { owner } = variable;
  if (!(owner instanceof Variable)) {
    variable.replaceMembers();
    variable.value = undefined;
    variable.ownsSet = false;
  } else if (owner.fields) {
    owner.removeField(variable.name);
  } else {
    // Stacks delete their last member and queues their first.
    const { items } = owner;
    removeItems(owner, items.at(-1) === variable ? items.length - 1 : items.indexOf(variable), 1);
  }
}
