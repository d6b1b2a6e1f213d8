import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { compareText } from "../../../values/code-points.js";
import { stringIn, subtypeName } from "../../../values/value.js";
import { wildcardMatcher, type Matcher } from "../../../values/wildcard.js";
import type { Scope } from "../../../variables/scope.js";
import { SYSTEM_VARIABLES } from "../../../variables/system-names.js";
import { systemVariable } from "../../../run/system-variables.js";
import type { Variable } from "../../../variables/variable.js";
import { variableLines, type ListingStyle } from "./listing.js";

type Section = (rt: Runtime, isWanted: Matcher) => string;

const RULE = "-".repeat(79);
const SYSTEM_STYLE: ListingStyle = {
  typeOf: (value) => (stringIn(value) === undefined ? subtypeName(value) : "string"),
  isSystem: true,
};

function section(level: number, variables: readonly Variable[], style: ListingStyle): string {
  const title = ["    System variables", "    Global variables"][level] ?? "";
  const lines = variables
    .toSorted((left, right) => compareText(left.name, right.name))
    .map((variable) => variableLines(variable, variable.name, "  ", style));
  return `\nVariable List Level = ${level}  Regional Level = ${level}${title}\n${RULE}\n${lines.join("")}`;
}

/** The global scope, then those that share their variables with this one, then this one. */
const visibleScopes = (scope: Scope): Scope[] =>
  scope === scope.globals ? [scope] : [...visibleScopes(scope.region ?? scope.globals), scope];

function scopeSection(scope: Scope, isWanted: Matcher): string {
  const variables = [...scope.variables.values()].filter((variable) => variable.exists && isWanted(variable.name));
  return section(visibleScopes(scope).length, variables, { typeOf: subtypeName });
}

const system: Section = (rt, isWanted) =>
  section(
    0,
    SYSTEM_VARIABLES.filter(isWanted).map((name) => systemVariable(rt, name)),
    SYSTEM_STYLE,
  );

const everything: Section = (rt, isWanted) =>
  system(rt, isWanted) +
  visibleScopes(rt.scope)
    .map((scope) => scopeSection(scope, isWanted))
    .join("");

function lister(name: string, which: string, list: Section): Builtin {
  return builtin(
    {
      name,
      summary: `Prints ${which} variables, or those whose names match a pattern.`,
      parameters: [optional(string("pattern"), "*")],
      returns: "nothing",
      reaches: "variables",
    },
    (rt, pattern) => rt.output.print(`${list(rt, wildcardMatcher(pattern))}\n`),
  );
}

export const listVariables = lister("list variables", "all visible", everything);
export const listSystemVariables = lister("list system variables", "the system", system);
export const listGlobalVariables = lister("list global variables", "the global", (rt, isWanted) =>
  scopeSection(rt.globals, isWanted),
);
export const listLocalVariables = lister("list local variables", "the local", (rt, isWanted) =>
  scopeSection(rt.scope, isWanted),
);
