import type { FastForms } from "./builtin.js";
import type { Access, Effect, Filling, Shortcuts } from "./effects.js";
import type { ParameterKind } from "./parameters.js";
import type { TableStep } from "./table-steps.js";

/** "numeral" promises a plain number and "string" a quoted string. A function that cannot promise says "any". */
export type ReturnType = "numeral" | "numeral or void" | "string" | "boolean" | "date" | "set" | "any" | "nothing";

export interface ParameterSignature {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly type: string;
  readonly sees: number;
  readonly optional?: boolean;
  readonly access?: Access;
  readonly filling?: Filling;
}

export interface Arity {
  readonly parameters: readonly ParameterSignature[];
  /** The group that may follow `parameters` any number of times, and how often it must. */
  readonly repeating?: readonly ParameterSignature[];
  readonly minimumRepeats?: number;
}

/** The facts about a built-in that do not depend on how its parameters are written down. */
export interface Traits extends Shortcuts {
  readonly name: string;
  /** One line, in our own words. */
  readonly summary: string;
  readonly returns: ReturnType;
  /** Using its result is the only point of calling it, so it cannot stand as a statement. */
  readonly functionOnly?: boolean;
  /** How many leading parameters also take sets, element by element. */
  readonly vectorised?: 1 | 2;
  /** A single set may stand for the whole argument list. */
  readonly indirect?: boolean;
  /** Usable only after `include` of this library. */
  readonly library?: string;
  /** B4P itself lacks it. A script's or host's function of the same name wins, and `check --portable` lists its calls. */
  readonly addition?: true;
  /** For one of B4P's own built-ins: the words, in lower case, that only b4pjs takes for the arguments at these indexes. */
  readonly addedWords?: { readonly argument: number | readonly number[]; readonly words: readonly string[] };
  /** For one of B4P's own built-ins: the index of the first parameter that only b4pjs has. */
  readonly addedFrom?: number;
  /** By default those of its chapter; see chapter-effects.ts. */
  readonly effects?: readonly Effect[];
  /** What it does to tables and their headers. Without these, a built-in that changes tables may do anything to any. */
  readonly tableSteps?: readonly TableStep[];
  /**
   * What it reaches beyond its arguments. "scope": asks which scope a variable is in. "variables": reads or writes
   * variables by name. "code": compiles text or calls functions by name, through `carriedCompiler`.
   * "functions": asks for, or deletes, the user function that its first argument names.
   */
  readonly reaches?: "scope" | "variables" | "code" | "functions";
  /**
   * Marks a lighter twin of the built-in of the same name. The compiler picks it where the argument at this index is
   * absent, or is a constant that does not match the pattern `unless` (ignoring case). With `orPairs` it also does
   * where names and values alternate from there on, and each value is a constant that matches its name's pattern. An
   * empty pattern admits any value. With "as statement" it is instead the twin for calls whose result is not used.
   */
  readonly standsIn?:
    | "as statement"
    | {
        readonly argument: number;
        readonly unless: string;
        readonly orPairs?: Readonly<Record<string, string>>;
      };
}

/** The chapter of the functions that the compiler turns into statements. */
export const CONTROL_FLOW = "control-flow";

/** A built-in as the compiler and the docs know it: data only. */
export interface Signature extends Traits, Arity {
  /** The entry point under `b4pjs/runtime/` and the name exported there. */
  readonly chapter: string;
  readonly exportName: string;
  readonly fast?: { readonly returns: ReturnType; readonly forms: readonly (keyof FastForms)[] };
  readonly lighter?: Signature;
  readonly asStatement?: Signature;
}

export function parameterAt({ parameters, repeating }: Arity, index: number): ParameterSignature | undefined {
  return parameters[index] ?? repeating?.[(index - parameters.length) % repeating.length];
}

const requiredCount = (parameters: readonly ParameterSignature[]): number =>
  parameters.filter((parameter) => !parameter.optional).length;

function minimumCount({ parameters, repeating, minimumRepeats }: Arity): number {
  if (!repeating || !minimumRepeats) return requiredCount(parameters);
  return parameters.length + (minimumRepeats - 1) * repeating.length + requiredCount(repeating);
}

export function acceptsCount(arity: Arity, count: number): boolean {
  const { parameters, repeating } = arity;
  if (count < minimumCount(arity)) return false;
  if (count <= parameters.length) return true;
  if (!repeating) return false;
  const partial = (count - parameters.length) % repeating.length;
  return partial === 0 || partial >= requiredCount(repeating);
}

/** "2", "1 to 3", "at least 1" or "3, 5, 7, ...". */
export function describeCount(arity: Arity): string {
  const minimum = minimumCount(arity);
  const { length } = arity.parameters;
  if (!arity.repeating) return minimum === length ? `${length}` : `${minimum} to ${length}`;
  const counts = Array.from({ length: length + 3 * arity.repeating.length + 3 }, (_, index) => minimum + index);
  const accepted = counts.filter((count) => acceptsCount(arity, count));
  return accepted.length === counts.length ? `at least ${minimum}` : `${accepted.slice(0, 4).join(", ")}, ...`;
}

/** B4P has these chapters only after an `include`, so scripts without one are free to use their names. */
const OPTIONAL_CHAPTERS = ["style", "colors", "themes", "zip"];

/** Whether a script's own function of the same name takes the built-in's place, rather than being an error. */
export const mayBeRedefined = ({ addition, library, chapter }: Signature): boolean =>
  addition || library !== undefined || OPTIONAL_CHAPTERS.includes(chapter);

/** Undefined for a parameter that takes no variable. */
export function accessOf({ kind, access }: ParameterSignature): Access | undefined {
  if (kind === "output" || kind === "io") return access ?? "writes";
  return kind === "variable" ? (access ?? "changes") : undefined;
}

const HARMLESS: readonly (Access | undefined)[] = [undefined, "inspects", "reads", "shows", "borrows"];

/** Whether a call with this many arguments may leave a variable or cell changed, other than through its code pieces. */
export function assigns(signature: Signature, count: number): boolean {
  if (signature.effects?.includes("assigns variables") ?? true) return true;
  const given = Array.from({ length: count }, (_, index) => parameterAt(signature, index));
  return given.some((parameter) => parameter && !HARMLESS.includes(accessOf(parameter)));
}
