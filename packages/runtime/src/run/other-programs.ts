import { inScope, newScope, releaseScope } from "./functions/user-function.js";
import type { Runtime } from "./runtime.js";
import type { Value } from "../values/value.js";
import type { Scope } from "../variables/scope.js";
import { Exit } from "./signals.js";

/** The top-level statements of a file that is included or started. */
export type SubProgram = (scope: Scope) => Value | undefined;

const residentScopes = (): Map<SubProgram, Scope> => new Map();

/** `args` starts with the program's name, and replaces the command line only if there is more. */
function runSubProgram(rt: Runtime, program: SubProgram, scope: Scope, args: readonly Value[]): Value {
  const outerArgs = rt.args;
  if (args.length > 1) rt.args = args;
  try {
    return inScope(rt, scope, program) ?? 0;
  } catch (signal) {
    if (signal instanceof Exit && !signal.endsAll) return signal.code;
    throw signal;
  } finally {
    rt.args = outerArgs;
  }
}

/** The program's variables and functions stay for the next `include`. */
export function includeProgram(rt: Runtime, program: SubProgram, ...args: Value[]): Value {
  const scopes = rt.state(residentScopes);
  const scope = scopes.get(program) ?? newScope(rt);
  scopes.set(program, scope);
  return runSubProgram(rt, program, scope, args);
}

/** The program's variables and functions go when it ends. */
export function startProgram(rt: Runtime, program: SubProgram, ...args: Value[]): Value {
  const known = new Set(rt.functions.keys());
  const scope = newScope(rt);
  try {
    return runSubProgram(rt, program, scope, args);
  } finally {
    releaseScope(scope);
    for (const name of rt.functions.keys()) if (!known.has(name)) rt.functions.delete(name);
  }
}
