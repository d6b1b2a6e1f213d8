import { inScope, newScope, releaseScope, type UserFunction } from "./functions/user-function.js";
import type { Runtime } from "./runtime.js";
import type { Value } from "../values/value.js";
import type { Scope } from "../variables/scope.js";
import { Exit } from "./signals.js";

/** The top-level statements of a file that is included or started. */
export type SubProgram = (scope: Scope) => Value | undefined;

/** What an included file keeps from one time to the next. */
interface Resident {
  readonly scope: Scope;
  readonly functions: Map<string, UserFunction>;
}

const residents = (): Map<SubProgram, Resident> => new Map();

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
  const all = rt.state(residents);
  const resident: Resident = all.get(program) ?? { scope: newScope(rt), functions: new Map() };
  all.set(program, resident);
  const known = new Set(rt.functions.keys());
  // A started program has taken them with it, and a `once` would not define them again.
  for (const [name, own] of resident.functions) {
    if (!known.has(name)) rt.functions.set(name, own);
    own.isReplaceable = rt.functions.get(name) === own;
  }
  try {
    return runSubProgram(rt, program, resident.scope, args);
  } finally {
    for (const [name, defined] of rt.functions) {
      if (!known.has(name) || resident.functions.get(name)?.isReplaceable) resident.functions.set(name, defined);
    }
    for (const own of resident.functions.values()) own.isReplaceable = false;
  }
}

/** The program's variables and functions go when it ends. */
export function startProgram(rt: Runtime, program: SubProgram, ...args: Value[]): Value {
  const known = new Set(rt.functions.keys());
  const ahead = [...rt.functions.values()].filter(({ isAhead }) => isAhead);
  const scope = newScope(rt);
  try {
    return runSubProgram(rt, program, scope, args);
  } finally {
    releaseScope(scope);
    for (const name of rt.functions.keys()) if (!known.has(name)) rt.functions.delete(name);
    for (const hoisted of ahead) rt.functions.set(hoisted.name, hoisted);
  }
}
