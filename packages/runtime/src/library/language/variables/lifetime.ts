import { builtin, type Builtin } from "../../declare/builtin.js";
import { oneOf, optional, repeated, validValue } from "../../declare/parameters.js";
import { missingMember, wrongForm } from "../../../errors/catalogue/language.js";
import type { Value } from "../../../values/value.js";
import { FULL_ACCESS, LIMITED_ACCESS, PROTECTIONS } from "../../../variables/protection.js";
import { nodesOf, requireUnprotected, detach } from "../../../variables/references.js";
import { discard, remove, removeItems, resetMembers } from "../../../variables/removal.js";
import { Scope } from "../../../variables/scope.js";
import { toKey, type Variable } from "../../../variables/variable.js";
import { requireOwn, tree } from "./shared.js";

export const deleteVariables = builtin(
  {
    name: "delete",
    summary: "Deletes variables or members. One that does not exist is no fault.",
    parameters: [repeated(tree("deletes"), 1)],
    returns: "nothing",
    reaches: "scope",
  },
  (rt, places) => {
    for (const place of places) {
      const variable = place.find();
      if (!variable) continue;
      requireOwn(rt, place.root, "delete");
      remove(variable);
    }
  },
);

function positionOf(variable: Variable, member: Value): number {
  const key = toKey(member);
  if (variable.lookup(key) === undefined) throw missingMember(variable.label, key, variable.names());
  return typeof key === "string" ? variable.names().indexOf(key) : key < 0 ? key + variable.size : key;
}

export const deleteMembers = builtin(
  {
    name: "delete members",
    summary: "Deletes all members, one member, or the members from one to another.",
    parameters: [tree("empties"), optional(validValue("first")), optional(validValue("last"))],
    returns: "nothing",
    reaches: "scope",
  },
  (rt, place, first, last) => {
    const variable = place.require().permit("delete members of", LIMITED_ACCESS);
    requireOwn(rt, place.root, "delete members of");
    if (first === undefined) return resetMembers(variable, variable.form === "simple" ? undefined : []);
    const start = positionOf(variable, first);
    const end = Math.max(start, positionOf(variable, last ?? first) + 1);
    const names = variable.names().slice(start, end);
    const { fields, items } = variable;
    discard(fields ? names.map((name) => fields.get(name)!) : items.slice(start, end));
    if (fields) names.forEach((name) => variable.removeField(name));
    else removeItems(variable, start, end - start);
  },
);

function applyProtection(variable: Variable, level: number, isRecursive: boolean): void {
  variable.configure(variable.target, level);
  if (isRecursive) for (const child of variable.children()) applyProtection(child, level, true);
}

const protecting = (name: string, summary: string, isRecursive: boolean): Builtin =>
  builtin(
    {
      name,
      summary,
      parameters: [oneOf("protection", [...PROTECTIONS, "check"]), repeated(tree("changes"), 1)],
      returns: "string",
      reaches: "scope",
    },
    (rt, setting, places) => {
      for (const place of setting === "check" ? [] : places) {
        requireOwn(rt, place.root, "change the protection of");
        applyProtection(place.require(), PROTECTIONS.indexOf(setting as "locked"), isRecursive);
      }
      const first = places[0].require();
      const isParameter = first.owner instanceof Scope && first.owner.parameters.includes(first);
      return PROTECTIONS[Math.max(first.protection, isParameter ? first.resolved().protection : FULL_ACCESS)];
    },
  );

export const protect = protecting("protect", "Sets or checks the protection of variables.", false);
export const protectRecursive = protecting("protect recursive", "Like protect, for all members too.", true);

export const release = builtin(
  {
    name: "release",
    summary: "Turns references into simple variables that hold void.",
    parameters: [repeated(tree("changes"), 1)],
    returns: "nothing",
    reaches: "scope",
  },
  (rt, places) => {
    for (const variable of places.map((place) => place.require())) {
      if (!variable.target) throw wrongForm(variable.label, "is not a reference");
      if (rt.scope.parameters.includes(variable))
        throw wrongForm(variable.label, "is a parameter and cannot be released");
      requireUnprotected(variable, "release");
      detach(variable);
    }
  },
);

export const releaseAll = builtin(
  {
    name: "release all",
    summary: "Releases every unprotected reference in the given variables, or in the current scope.",
    parameters: [repeated(tree("changes"))],
    returns: "nothing",
    reaches: "scope",
    effects: ["assigns variables"],
  },
  (rt, places) => {
    const roots = places.length > 0 ? places.map((place) => place.require()) : rt.scope.variables.values();
    for (const node of nodesOf(roots)) {
      if (node.protection === FULL_ACCESS && !rt.scope.parameters.includes(node)) detach(node);
    }
  },
);
