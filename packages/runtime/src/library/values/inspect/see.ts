import { builtin } from "../../declare/builtin.js";
import { oneOf, optional, seeing, SEES_ALL, variable, using } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { subtypeName, typeName, type Value } from "../../../values/value.js";
import type { Place } from "../../../variables/place.js";
import { scopeKind } from "../../../variables/scope.js";
import { variableLines } from "./listing.js";

const JSON_TYPES = {
  numeral: "number",
  string: "string",
  date: "string",
  boolean: "boolean",
  set: "array",
  void: "null",
};
const VARIABLE = using("shows", seeing(SEES_ALL, variable("variable")));

function show(rt: Runtime, place: Place, typeOf: (value: Value) => string): void {
  const node = place.require();
  const isSystem = scopeKind(rt.scope, node) === "system";
  rt.output.print(`${variableLines(node, node.label, "", { typeOf, isSystem })}\n`);
}

export const see = builtin(
  {
    name: "see",
    summary: "Prints a variable with its members, their types and their protections.",
    parameters: [VARIABLE],
    returns: "nothing",
  },
  (rt, place) => show(rt, place, subtypeName),
);

export const inspect = builtin(
  {
    name: "inspect",
    summary: "Like see; with the option json, types go by their JSON names.",
    parameters: [VARIABLE, optional(oneOf("option", ["json", ""]))],
    returns: "nothing",
  },
  (rt, place, option) => show(rt, place, option ? (value) => JSON_TYPES[typeName(value)] : subtypeName),
);
