import { availableEngine, compilePattern, PATTERN_TYPE, type Signature } from "@b4pjs/runtime/declarations";
import { badPattern } from "../diagnostics/catalogue.js";
import { constantString } from "../ir/constants.js";
import type { Expression } from "../ir/nodes.js";
import type { Lowering } from "./context.js";

/** Reports a constant regular expression that is not valid. A bundled compiler without the engine leaves it to the run. */
export function checkPatterns({ parameters }: Signature, args: readonly Expression[], lowering: Lowering): void {
  const argument = args[parameters.findIndex(({ type }) => type === PATTERN_TYPE)];
  const pattern = constantString(argument);
  if (pattern === undefined) return;
  const engine = availableEngine("regex");
  const compiled = engine && compilePattern(engine, pattern);
  if (typeof compiled === "string") lowering.report(badPattern(pattern, compiled), argument.at);
}
