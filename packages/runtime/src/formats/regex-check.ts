// What the compiler knows of regular expressions. Its types name no engine, since those are not installed with b4pjs.

import { availableEngine } from "./engines/load.js";
import { compilePattern } from "./regex.js";

export const PATTERN_TYPE = "a regular expression";

/** Undefined for a valid pattern. A bundled compiler may lack the engine, and then leaves the check to the run. */
export function patternProblem(pattern: string): string | undefined {
  const engine = availableEngine("regex");
  const compiled = engine && compilePattern(engine, pattern);
  return typeof compiled === "string" ? compiled : undefined;
}
