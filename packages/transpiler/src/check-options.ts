import {
  builtinNames,
  builtinSignature,
  checkOptionNames,
  didYouMean,
  invalidCall,
  misplacedRestriction,
  warnOnConsole,
} from "@b4pjs/runtime/declarations";
import type { CompileOptions, LanguageOptions, Restrictions } from "./options.js";

/** An object rather than a list, so that TypeScript notices an option that is missing. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

const RESTRICTIONS: OptionNames<Restrictions> = { functions: true, loops: true, assignments: true };

export const LANGUAGE_OPTIONS: OptionNames<LanguageOptions> = {
  optimize: true,
  deny: true,
  maxSteps: true,
  libraries: true,
};

export const COMPILE_OPTIONS: OptionNames<CompileOptions> = {
  ...LANGUAGE_OPTIONS,
  filename: true,
  functions: true,
  readFile: true,
  sourceMap: true,
  positions: true,
  eval: true,
  executable: true,
  resolveImport: true,
  mapSource: true,
};

function checkedBudget(given: unknown): number | undefined {
  if (given === undefined || given === Infinity) return undefined;
  const steps = typeof given === "string" && given.trim() !== "" ? Number(given) : given;
  if (typeof steps === "number" && steps >= 0 && steps < Infinity) return steps;
  throw invalidCall(`maxSteps must be a number from 0 up, but it is '${String(given)}'.`);
}

function checkedFunctionNames(given: unknown, hostFunctions: readonly string[]): string[] | undefined {
  if (!given) return undefined;
  const names: unknown[] = [given].flat();
  for (const name of names) {
    if (typeof name !== "string") throw invalidCall("deny.functions must be an array of function names.");
    if (builtinSignature(name) || hostFunctions.includes(name)) continue;
    const hint = didYouMean(name, [...hostFunctions, ...builtinNames()]);
    throw invalidCall(`Cannot deny '${name}': no built-in or declared host function has this name.`, hint);
  }
  return names as string[];
}

function checkedRestrictions(deny: Restrictions | undefined, hostFunctions: string[]): Restrictions | undefined {
  if (!deny) return undefined;
  if (typeof deny !== "object") throw misplacedRestriction(`deny ${deny}`);
  // An array, a Set or a Map has entries where restrictions have keys.
  for (const name of Symbol.iterator in deny ? (deny as Iterable<unknown>) : []) {
    throw misplacedRestriction(`deny ${String(name)}`);
  }
  const unknown = Object.keys(deny).find((name) => !Object.hasOwn(RESTRICTIONS, name));
  if (unknown !== undefined) throw misplacedRestriction(`deny.${unknown}`);
  return {
    functions: checkedFunctionNames(deny.functions, hostFunctions),
    loops: deny.loops ? true : undefined,
    assignments: deny.assignments ? true : undefined,
  };
}

/** The known ones among a caller's options. A restriction that cannot hold is an error, and other slips are warned of. */
export function checkedOptions<Options extends LanguageOptions & { readonly functions?: object }>(
  options: Options,
  names: OptionNames<Options>,
): Options {
  const known = Object.keys(names) as (keyof Options & string)[];
  checkOptionNames(options, known, warnOnConsole);
  const given = known.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]);
  return {
    ...(Object.fromEntries(given) as Options),
    deny: checkedRestrictions(options.deny, Object.keys(options.functions ?? {})),
    maxSteps: checkedBudget(options.maxSteps),
  };
}
