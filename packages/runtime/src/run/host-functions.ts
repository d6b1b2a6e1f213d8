import { Thrown } from "./signals.js";
import { invalidCall, invalidDefinition, scriptException } from "../errors/catalogue/language.js";
import type { Runtime } from "./runtime.js";
import { callFunction, defineFunction } from "./functions/user-function.js";
import { describeValue } from "../values/text.js";
import type { Value } from "../values/value.js";
import { sharedBindings } from "../variables/bindings.js";
import { toData, toValue, type Data } from "./data.js";

/** What the compiler needs to know of a host function to check calls to it. */
export interface HostSignature {
  /** Each is `"name: type"`, with a type of B4P's user functions. `"name?: type"` is optional; `"...name: type"` repeats. */
  readonly parameters: readonly string[];
}

export interface HostFunctionDeclaration extends HostSignature {
  run(...args: never[]): unknown;
}

/** A bare function takes any number of parameters of any type. */
export type HostFunction = HostFunctionDeclaration | ((...args: never[]) => unknown);

/** A host function's parameters as `define function` would write them. */
export function hostHeading(
  name: string,
  declared: HostSignature | HostFunction,
): [string, string[][], number, number] {
  const written = typeof declared === "function" ? ["...value: all"] : declared.parameters;
  const parameters = written.map((text) => {
    const match = /^(\.\.\.)?([^:?]+)(\?)?:\s*(.+)$/.exec(text);
    if (!match) throw invalidDefinition(name, `'${text}' is not of the form "name: type"`);
    return {
      repeats: Boolean(match[1]),
      isOptional: Boolean(match[1] ?? match[3]),
      entry: [match[2].trim(), match[4]],
    };
  });
  if (
    parameters
      .slice(1)
      .some(({ isOptional }, at) => parameters[at].repeats || (parameters[at].isOptional && !isOptional))
  )
    throw invalidDefinition(name, "required parameters come first, and only the last one may repeat");
  return [
    name,
    parameters.map(({ entry }) => entry),
    parameters.filter(({ isOptional }) => !isOptional).length,
    parameters.at(-1)?.repeats ? -1 : parameters.length,
  ];
}

/** The part of the embedding API that only programs with user or host functions import. */
export interface FunctionBridge {
  define(rt: Runtime, name: string, given: HostFunction): void;
  call(rt: Runtime, name: string, args: readonly unknown[]): Data;
}

export const functionBridge: FunctionBridge = {
  define(rt, name, given) {
    const run = (typeof given === "function" ? given : given.run.bind(given)) as (...args: Data[]) => unknown;
    defineFunction(rt, "procedure and function", hostHeading(name, given), {
      direct: (...args) => toValue(run(...(args as Value[]).map(toData))),
    });
  },
  call(rt, name, args) {
    // Functions read these unchecked, trusting that the main program has got as far as assigning them.
    for (const [variable, value] of Object.entries(rt.state(sharedBindings).read?.() ?? {})) {
      if (value === undefined)
        throw invalidCall(`The program ended before it assigned ${variable}[], which its functions use.`);
    }
    try {
      return toData(callFunction(rt, name, toValue(args) as Value[]));
    } catch (signal) {
      // A result of void would hide from the caller that the function never finished.
      throw signal instanceof Thrown ? scriptException(`Nothing caught ${describeValue(signal.value)}.`) : signal;
    }
  },
};
