import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, repeated, repeatedGroup, set, validValue } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { checkSize, MAX_NESTING } from "../../../errors/limits.js";
import { toText } from "../../../values/text.js";
import { isSet, numberIn, stringIn, type Value, type ValueSet } from "../../../values/value.js";
import { FULL_ACCESS, PREVENT_DELETING } from "../../../variables/protection.js";
import { membersOf, resetMembers } from "../../../variables/removal.js";
import { numberedName } from "../../../variables/snapshot.js";
import { Variable, type Member } from "../../../variables/variable.js";
import { container, newMember, permitRebuilding, protection, tree } from "./shared.js";

/** A nested set of names holds the members of the name before it. */
function fill(variable: Variable, names: ValueSet, values: Value, level: number): void {
  if (!isSet(values) || values.length !== names.length)
    throw badCall("The names and the values must have the same shape.");
  const fields = new Map<string, Member>();
  let previous: Member = null;
  names.forEach((entry, index) => {
    if (isSet(entry) && previous instanceof Variable) return fill(previous, entry, values[index], level);
    const name = stringIn(entry);
    if (name === undefined) throw badArgument("names", "strings, each perhaps followed by a set of strings", entry);
    previous = newMember(variable, name, values[index], level, isSet(names[index + 1]));
    fields.set(name, previous);
  });
  resetMembers(permitRebuilding(variable), fields);
}

const CONTENTS = repeatedGroup([tree("rebuilds", { offset: 2, isSet: true }), set("names"), set("values")], 1);

export const structure = builtin(
  {
    name: "structure",
    summary: "Makes a structure from a set of names and a set of values.",
    parameters: [CONTENTS],
    returns: "nothing",
  },
  (_rt, all) => all.forEach(([place, names, values]) => fill(container(place), names, values, FULL_ACCESS)),
);

export const structureProtect = builtin(
  {
    name: "structure protect",
    summary: "Like structure, and protects the members.",
    parameters: [protection, CONTENTS],
    returns: "nothing",
  },
  (_rt, level, all) => all.forEach(([place, names, values]) => fill(container(place), names, values, level)),
);

function reshape(variable: Variable, isRecursive: boolean, change: (variable: Variable) => void): void {
  const node = variable.permit("change the form of", PREVENT_DELETING);
  change(node);
  if (!isRecursive) return;
  for (const member of membersOf(node)) {
    if (member instanceof Variable && member.size > 0) reshape(member, true, change);
  }
}

const toArray = (name: string, summary: string, isRecursive: boolean): Builtin =>
  builtin({ name, summary, parameters: [repeated(tree("writes"), 1)], returns: "nothing" }, (_rt, places) => {
    for (const place of places) {
      reshape(place.require(), isRecursive, (node) => node.fields && node.replaceMembers(node.children()));
    }
  });

function namer(naming: Value): (index: number) => string {
  if (isSet(naming)) return (index) => (index < naming.length ? toText(naming[index]) : numberedName(index));
  const prefix = stringIn(naming);
  if (prefix !== undefined) return (index) => prefix + index;
  const digits = numberIn(naming);
  if (digits === undefined) throw badArgument("naming", "a number of digits, a prefix or a set of names", naming);
  return (index) => numberedName(index, checkSize("digits", digits, MAX_NESTING));
}

function nameMembers(variable: Variable, nameOf: (index: number) => string): void {
  if (variable.form !== "array") return;
  const fields = new Map<string, Member>();
  variable.children().forEach((child, index) => {
    child.name = nameOf(index);
    for (let copy = 1; fields.has(child.name); copy++) child.name = `${nameOf(index)}_${copy}`;
    fields.set(child.name, child);
  });
  variable.replaceMembers(fields);
}

const toStructure = (name: string, summary: string, isRecursive: boolean): Builtin =>
  builtin(
    { name, summary, parameters: [tree("writes"), optional(validValue("naming"), 8)], returns: "nothing" },
    (_rt, place, naming) => reshape(place.require(), isRecursive, (node) => nameMembers(node, namer(naming))),
  );

export const structureToArray = toArray("structure to array", "Numbers a structure's members in name order.", false);
export const structureToArrayRecursive = toArray(
  "structure to array recursive",
  "Like structure to array, at every level.",
  true,
);
export const arrayToStructure = toStructure(
  "array to structure",
  "Names an array's members with padded numbers, a prefix or given names.",
  false,
);
export const arrayToStructureRecursive = toStructure(
  "array to structure recursive",
  "Like array to structure, at every level.",
  true,
);
export const arrayToArrayStructure = toStructure(
  "array to array structure",
  "Another name for array to structure recursive.",
  true,
);
