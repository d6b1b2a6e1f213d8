import { PATTERN_TYPE, patternProblem, type Signature } from "@b4pjs/runtime/declarations";
import { badPattern } from "../diagnostics/catalogue.js";
import { constantString } from "../ir/constants.js";
import type { Expression } from "../ir/nodes.js";
import type { Lowering } from "./context.js";

/** Reports a constant regular expression that is not valid. */
export function checkPatterns({ parameters }: Signature, args: readonly Expression[], lowering: Lowering): void {
  const argument = args[parameters.findIndex(({ type }) => type === PATTERN_TYPE)];
  const pattern = constantString(argument);
  if (pattern === undefined) return;
  const problem = patternProblem(pattern);
  if (problem) lowering.report(badPattern(pattern, problem), argument.at);
}
