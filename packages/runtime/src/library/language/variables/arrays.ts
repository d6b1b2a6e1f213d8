import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  integer,
  numerals,
  optional,
  repeatedGroup,
  set,
  validValue,
  type Repetition,
} from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { indexOutOfRange, wrongForm } from "../../../errors/catalogue/language.js";
import { checkSize, MAX_NESTING, claimMemory } from "../../../errors/limits.js";
import { isSet, type Value, type ValueSet } from "../../../values/value.js";
import type { Place } from "../../../variables/place.js";
import { FULL_ACCESS } from "../../../variables/protection.js";
import { discard, resetMembers } from "../../../variables/removal.js";
import { Variable, type Member } from "../../../variables/variable.js";
import { container, newMember, permitRebuilding, protection, tree } from "./shared.js";

type Dimensioned = [Place, number[], Value][];

/** V8 boxes the fractions that it reads from an array made with holes, so numbers are repeated by doubling. */
function repeated(value: Value, count: number): Member[] {
  if (typeof value !== "number" || count === 0) return new Array<Member>(count).fill(value);
  let values = [value];
  while (values.length * 2 < count) values = values.concat(values);
  return values.concat(values.slice(0, count - values.length));
}

function resize(variable: Variable, [size, ...inner]: readonly number[], value: Value, level: number): void {
  if (variable.fields || size < variable.size) permitRebuilding(variable);
  if (variable.fields) resetMembers(variable);
  discard(variable.items.slice(size));
  const isFresh = level === FULL_ACCESS && variable.items.length === 0;
  const items = isFresh ? repeated(value, claimMemory(size)) : variable.items.slice(0, claimMemory(size));
  while (items.length < size) items.push(newMember(variable, "", value, level));
  variable.replaceMembers(items);
  if (inner.length > 0) for (const child of variable.children()) resize(child.resolved(), inner, value, level);
}

function dimension(arrays: Dimensioned, keeps: boolean, level: number): void {
  for (const [place, given, value] of arrays) {
    const sizes = given.map(Math.round);
    if (sizes.some((size) => size < 0)) throw badArgument("size", "0 or more", given);
    checkSize("dimensions", sizes.length, MAX_NESTING);
    sizes.reduce((total, size) => checkSize("array members", total * size), 1);
    const variable = container(place);
    if (!keeps) resetMembers(permitRebuilding(variable));
    if (sizes.length > 0) resize(variable, sizes, value, level);
  }
}

const dimensions = (keeps: boolean): Repetition<Dimensioned> =>
  repeatedGroup([tree(keeps ? "resizes" : "rebuilds", { offset: 2 }), numerals("size"), validValue("value")], 1);

const sized = (name: string, summary: string, keeps: boolean): Builtin =>
  builtin({ name, summary, parameters: [dimensions(keeps)], returns: "nothing" }, (_rt, arrays) =>
    dimension(arrays, keeps, FULL_ACCESS),
  );

const sizedAndProtected = (name: string, keeps: boolean): Builtin =>
  builtin(
    {
      name: `${name} protect`,
      summary: `Like ${name}, and protects the new members.`,
      parameters: [protection, dimensions(keeps)],
      returns: "nothing",
    },
    (_rt, level, arrays) => dimension(arrays, keeps, level),
  );

export const dim = sized("dim", "Makes an array of one or more dimensions, filled with a value.", false);
export const redim = sized("redim", "Resizes an array, keeping the members that still fit.", true);
export const dimProtect = sizedAndProtected("dim", false);
export const redimProtect = sizedAndProtected("redim", true);

/** A nested set holds the members of the element before it. */
function fill(variable: Variable, values: ValueSet, level: number): void {
  const items: Member[] = [];
  values.forEach((value, index) => {
    const hasMembers = isSet(values[index + 1]);
    if (!isSet(value)) return items.push(newMember(variable, "", value, level, hasMembers));
    if (index === 0 || isSet(values[index - 1])) items.push(newMember(variable, "", null, level, true));
    return fill(items.at(-1) as Variable, value, level);
  });
  resetMembers(permitRebuilding(variable), items);
}

const CONTENTS = repeatedGroup([tree("rebuilds", { offset: 1, isSet: true }), set("values")], 1);

export const array = builtin(
  { name: "array", summary: "Makes an array from the elements of a set.", parameters: [CONTENTS], returns: "nothing" },
  (_rt, arrays) => arrays.forEach(([place, values]) => fill(container(place), values, FULL_ACCESS)),
);

export const arrayProtect = builtin(
  {
    name: "array protect",
    summary: "Like array, and protects the members.",
    parameters: [protection, CONTENTS],
    returns: "nothing",
  },
  (_rt, level, arrays) => arrays.forEach(([place, values]) => fill(container(place), values, level)),
);

export const insertMembers = builtin(
  {
    name: "insert members",
    summary: "Inserts members into an array and moves the later ones down.",
    parameters: [
      tree("resizes", { offset: 3 }),
      integer("position"),
      integer("count"),
      validValue("value"),
      optional(protection, FULL_ACCESS),
    ],
    returns: "nothing",
  },
  (_rt, place, position, count, value, level) => {
    place.require();
    const variable = container(place);
    const { items, form, label } = variable;
    if (form === "structure") throw wrongForm(label, "is a structure, not an array");
    if (Math.abs(position) > items.length) throw indexOutOfRange(position, label, items.length);
    checkSize("array members", items.length + count);
    const added = Array.from({ length: Math.max(0, count) }, () => newMember(variable, "", value, level));
    variable.replaceMembers([...items.slice(0, position), ...added, ...items.slice(position)]);
  },
);
