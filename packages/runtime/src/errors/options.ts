import { invalidCall, unknownOption } from "./catalogue/language.js";
import type { B4PError } from "./error.js";

/** A restriction in the wrong place or spelling must not pass for one that holds. */
const RESTRICTION = /^(deny|max_?steps?)$/i;
const WHERE_RESTRICTIONS_GO = `compile takes maxSteps and deny: { functions, loops, assignments }. A run takes deny: ["files", "processes", "network"].`;

export const misplacedRestriction = (name: string): B4PError =>
  invalidCall(`The restriction '${name}' cannot hold here.`, WHERE_RESTRICTIONS_GO);

/** Fails for a restriction that is not among `known`, and warns of any other such option. */
export function checkOptionNames(options: object, known: readonly string[], warn: (problem: B4PError) => void): void {
  const unknown = Object.entries(options).flatMap(([name, value]) =>
    value === undefined || known.includes(name) ? [] : name,
  );
  const restriction = unknown.find((name) => RESTRICTION.test(name));
  if (restriction) throw misplacedRestriction(restriction);
  if (unknown.length > 0) warn(unknownOption(unknown, known));
}

/** For a function that has no run to report to. */
export const warnOnConsole = ({ code, message, hint }: B4PError): void =>
  console.warn(`b4pjs: warning ${code}: ${message}${hint ? ` ${hint}` : ""}`);
