import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, oneOf, optional, variable, using } from "../../declare/parameters.js";
import { wrongForm } from "../../../errors/catalogue/language.js";
import { isVoid, type Value } from "../../../values/value.js";
import { Variable } from "../../../variables/variable.js";
import { scopeKind } from "../../../variables/scope.js";
import { tree } from "./shared.js";

const existence = (where: "" | " here", valid: "" | " and valid"): Builtin =>
  builtin(
    {
      name: `existing${where}${valid}`,
      summary: `Whether a variable exists${where && " in the current scope"}${valid && " and is not void"}.`,
      parameters: [tree("inspects")],
      returns: "boolean",
      functionOnly: true,
      reaches: where ? "scope" : undefined,
    },
    (rt, place) => {
      const found = place.find();
      if (!found || (where && place.root.owner !== rt.scope)) return false;
      return !valid || !isVoid(found.resolved().value);
    },
  );

export const existing = existence("", "");
export const existingAndValid = existence("", " and valid");
export const existingHere = existence(" here", "");
export const existingHereAndValid = existence(" here", " and valid");

export const identify = builtin(
  {
    name: "identify",
    summary: "A variable's form: simple, array, structure, zero members or not found.",
    parameters: [tree("inspects")],
    returns: "string",
    functionOnly: true,
  },
  (_rt, place) => place.find()?.resolved().form ?? "not found",
);

export const scope = builtin(
  {
    name: "scope",
    summary: "Where a variable lives: system, global, regional, local or not found.",
    parameters: [tree("inspects")],
    returns: "string",
    functionOnly: true,
    reaches: "scope",
  },
  (rt, place) => (place.find() ? scopeKind(rt.scope, place.root) : "not found"),
);

function numberedPath(node: Variable): Value[] {
  const { owner } = node;
  return owner instanceof Variable ? [...numberedPath(owner), owner.children().indexOf(node)] : [node.name];
}

export const name = builtin(
  {
    name: "name",
    summary: "The full name of a variable, or of what it refers to; false if it does not exist.",
    parameters: [tree("inspects"), optional(oneOf("form", ["text", "members named", "members numbered"]), "text")],
    returns: "any",
    functionOnly: true,
  },
  (_rt, place, form) => {
    const node = place.find()?.resolved();
    if (!node) return false;
    return form === "text" ? node.label : form === "members named" ? node.path() : numberedPath(node);
  },
);

export const memberCount = builtin(
  {
    name: "member count",
    summary: "The number of direct members.",
    parameters: [tree("inspects")],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, place) => place.require().resolved().size,
);

/** Level 0 means all levels. Deeper members go into a nested set after their parent's place. */
function collect(parent: Variable, level: number, keepsVoid: boolean, read: (member: Variable) => Value): Value[] {
  return parent.children().flatMap((member): Value[] => {
    const own = level <= 1 && (keepsVoid || !isVoid(member.resolved().value)) ? [read(member)] : [];
    const deeper = level === 1 ? [] : collect(member, Math.max(0, level - 1), keepsVoid, read);
    return deeper.length > 0 ? [...own, deeper] : own;
  });
}

const listing = (name: string, summary: string, read: (member: Variable) => Value): Builtin =>
  builtin(
    {
      name,
      summary,
      parameters: [
        using("reads", variable("variable")),
        optional(integer("level"), 0),
        optional(oneOf("option", ["all"])),
      ],
      returns: "set",
      functionOnly: true,
    },
    (_rt, place, level, option) => collect(place.require().resolved(), level, option === "all", read),
  );

export const variableMembers = listing("variable members", "The members' values as a set.", (member) => member.get());
export const variableNames = listing("variable names", "A structure's member names as a set.", (member) => {
  const parent = member.owner as Variable;
  if (!parent.fields) throw wrongForm(parent.label, "is an array, so its members have no names");
  return member.name;
});
