import { claimMemory } from "../errors/limits.js";
import type { Value } from "../values/value.js";
import { LIMITED_ACCESS, LOCKED } from "./protection.js";
import { attach } from "./references.js";
import { resetMembers } from "./removal.js";
import { Variable, type Member } from "./variable.js";

/** What a transaction carries: a detached copy of a variable tree or of a table row. */
export interface Snapshot {
  readonly value: Value;
  readonly members: readonly Snapshot[];
  /** One per member; absent for an array. */
  readonly names?: readonly string[];
  /** A member that is a reference is carried as a reference, so a circular tree stays finite. */
  readonly target?: Variable;
  readonly isRow?: boolean;
}

/** The sign before a transaction operator: replace, overwrite what exists, overwrite and add, or only add. */
export type Prefix = "" | "&" | "|" | "+";

const NO_MEMBERS: readonly Snapshot[] = [];

export const leaf = (value: Value): Snapshot => ({ value, members: NO_MEMBERS });

/** How an array member is named in a structure, so that the order survives sorting. */
export const numberedName = (index: number, digits = 8): string => `${index}`.padStart(digits, "0");

function memberSnapshot(member: Member): Snapshot {
  if (!(member instanceof Variable)) return leaf(member);
  return member.target ? { ...leaf(member.get()), target: member.target } : snapshotOf(member);
}

export function snapshotOf(variable: Variable): Snapshot {
  const source = variable.permit("read", LOCKED);
  const names = source.fields && source.names();
  const members = names ? names.map((name) => source.fields!.get(name)!) : source.items;
  claimMemory(members.length);
  return { value: source.get(), names, members: members.map(memberSnapshot) };
}

function toMember(snapshot: Snapshot, name: string, owner: Variable): Member {
  if (snapshot.members.length === 0 && !snapshot.target) return snapshot.value;
  const node = new Variable(name, snapshot.value, owner);
  if (snapshot.target) attach(node, snapshot.target);
  else replaceMembers(node, snapshot);
  return node;
}

function replaceMembers(variable: Variable, { names, members }: Snapshot): void {
  const built = members.map((member, index) => toMember(member, names?.[index] ?? "", variable));
  if (names) resetMembers(variable, new Map(names.map((name, index) => [name, built[index]])));
  else resetMembers(variable, built.length > 0 ? built : undefined);
}

function addMembers(variable: Variable, snapshot: Snapshot): void {
  if (variable.fields && !snapshot.names) variable.replaceMembers([...variable.children()]);
  const replacesArray = !variable.fields && snapshot.names && !snapshot.isRow;
  if (replacesArray) return replaceMembers(variable, { ...snapshot, names: undefined });
  snapshot.members.forEach((member, index) => {
    const key = variable.fields ? snapshot.names![index] : variable.size;
    const existing = variable.find(key);
    if (existing) mergeMembers(existing, member, "+");
    else merge(variable.ensure(key), member, "");
  });
}

function overwriteMembers(variable: Variable, snapshot: Snapshot, prefix: "&" | "|"): void {
  if (prefix === "&" && variable.fields && !snapshot.names) return;
  snapshot.members.forEach((member, index) => {
    const key = variable.fields ? (snapshot.names?.[index] ?? numberedName(index)) : index;
    const node = prefix === "&" ? variable.find(key) : variable.ensure(key);
    if (node) merge(node, member, prefix);
  });
}

export function mergeMembers(destination: Variable, snapshot: Snapshot, prefix: Prefix): void {
  if (prefix !== "" && snapshot.members.length === 0) return;
  const variable = destination.permit("change the members of", LIMITED_ACCESS);
  if (prefix === "" || (variable.size === 0 && prefix !== "&")) replaceMembers(variable, snapshot);
  else if (prefix === "+") addMembers(variable, snapshot);
  else overwriteMembers(variable, snapshot, prefix);
}

export function merge(destination: Variable, snapshot: Snapshot, prefix: Prefix): void {
  mergeMembers(destination, snapshot, prefix);
  destination.set(snapshot.value);
}
