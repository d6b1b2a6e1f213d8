import type { RE2JS } from "re2js";
import type { Engines } from "./engines/load.js";

const LONGEST_PATTERN = 10_000;

/** The compiled pattern, or else what is wrong with it. */
export function compilePattern(code: Engines["regex"], pattern: string): RE2JS | string {
  if (pattern.length > LONGEST_PATTERN) return `it has more than ${LONGEST_PATTERN} characters`;
  try {
    return code.RE2JS.compile(pattern);
  } catch (error) {
    if (!(error instanceof code.RE2JSException)) throw error;
    if (!(error instanceof code.RE2JSSyntaxException)) return error.message;
    return error.getDescription() + (error.getPattern() ? ` at '${error.getPattern()!.slice(0, 40)}'` : "");
  }
}
