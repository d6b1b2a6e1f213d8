import { acceptsCount, type Signature } from "../../declare/signature.js";
import type { Heading } from "../../../run/functions/heading.js";
import type { Runtime } from "../../../run/runtime.js";
import { compareText } from "../../../values/code-points.js";
import { wildcardMatcher } from "../../../values/wildcard.js";
import { builtinNames, builtinSignature } from "../../signatures.js";

/** What built-ins and the script's own functions have in common. */
export interface FunctionFacts {
  readonly name: string;
  readonly style: "Procedure" | "Function" | "Procedure or function";
  readonly minimum: number;
  readonly maximum: number;
  readonly step: number;
  readonly summary?: string;
  readonly parameters: readonly { name: string; direction: string; type: string; optional?: boolean }[];
}

function ofBuiltin(signature: Signature): FunctionFacts {
  const { name, summary, parameters, repeating, returns, functionOnly } = signature;
  let minimum = 0;
  while (!acceptsCount(signature, minimum)) minimum++;
  return {
    name,
    summary,
    style: returns === "nothing" ? "Procedure" : functionOnly ? "Function" : "Procedure or function",
    minimum,
    maximum: repeating ? Infinity : parameters.length,
    step: repeating?.length ?? 1,
    parameters: [...parameters, ...(repeating ?? [])].map((parameter) => ({ ...parameter, direction: parameter.kind })),
  };
}

function ofUserFunction({ name, style, minimum, maximum, step, parameters }: Heading): FunctionFacts {
  const shown = style === "procedure" ? "Procedure" : style === "function" ? "Function" : "Procedure or function";
  return { name, style: shown, minimum, maximum, step, parameters };
}

/** In alphabetical order. */
export function functionsMatching(rt: Runtime, pattern: string): FunctionFacts[] {
  const fits = wildcardMatcher(pattern.toLowerCase());
  const names = [...new Set([...builtinNames(), ...rt.functions.keys()])].filter((name) => fits(name.toLowerCase()));
  return names
    .sort(compareText)
    .map((name) =>
      rt.functions.has(name) ? ofUserFunction(rt.functions.get(name)!) : ofBuiltin(builtinSignature(name)!),
    );
}
