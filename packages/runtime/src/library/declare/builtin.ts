import { attributeTo, badCall, wrongCountMessage } from "../../errors/argument.js";
import { invalidCall } from "../../errors/catalogue/language.js";
import type { Runtime } from "../../run/runtime.js";
import type { NumberList } from "../../tables/access/number-list.js";
import type { B4PDate } from "../../values/date.js";
import { isSet, type ExplainedVoid, type Value, type ValueSet } from "../../values/value.js";
import { directInvoker, invokeWith } from "./invoke.js";
import type { Argument, ConvertedAll, Parameter, Repetition } from "./parameters.js";
import { acceptsCount, describeCount, type Arity, type ReturnType, type Traits } from "./signature.js";

export interface Results {
  numeral: number;
  "numeral or void": number | ExplainedVoid | null;
  string: string;
  boolean: boolean;
  date: B4PDate;
  set: ValueSet;
  any: Value;
  nothing: void;
}

/**
 * Entry points without checks, named after their argument types. Compiled code calls `mod.numbers(a, b)` where it
 * knows both to be plain numerals. They must agree with the general form, errors included (see `attributeTo`).
 */
export interface FastForms {
  number?(value: number): Value;
  numbers?(first: number, second: number): Value;
  string?(text: string): Value;
  strings?(first: string, second: string): Value;
  threeStrings?(first: string, second: string, third: string): Value;
  stringNumber?(text: string, number: number): Value;
  stringNumbers?(text: string, first: number, second: number): Value;
  /** For a range of cells as the only argument. If they are all numbers, they come as a list that must not be kept. */
  series?(cells: NumberList | Value): Value;
}

type ParameterList = readonly (Parameter | Repetition)[];

export interface Declaration<
  Parameters extends ParameterList = ParameterList,
  Returns extends ReturnType = ReturnType,
> extends Traits {
  /** Only the last may be a repetition. */
  readonly parameters: Parameters;
  /** For a vectorised function, the type of one element's result. */
  readonly returns: Returns;
  /** `returns` says what these return, where that is narrower than for the general form. */
  readonly fast?: FastForms & { readonly returns?: ReturnType };
}

export interface Builtin extends FastForms {
  (rt: Runtime, ...args: Argument[]): Value;
  readonly declaration: Declaration;
}

export function arityOf({ parameters }: Declaration): Arity {
  const last = parameters.at(-1);
  if (!last || !("group" in last)) return { parameters: parameters as Parameter[] };
  return { parameters: parameters.slice(0, -1) as Parameter[], repeating: last.group, minimumRepeats: last.minimum };
}

/** Applies `call` to each element of the sets among the first `count` arguments, keeping their nesting. */
function vectorise(call: (args: readonly Argument[]) => Value, args: readonly Argument[], count: number): Value {
  const [first, second] = args;
  const left = isSet(first) ? first : undefined;
  const right = count > 1 && isSet(second) ? second : undefined;
  if (left && right && left.length !== right.length) {
    throw badCall(`The two sets must be equally long, but have ${left.length} and ${right.length} elements.`);
  }
  const elements = left ?? right;
  if (!elements) return call(args);
  return elements.map((_, index) => {
    const elementArgs = args.slice();
    if (left) elementArgs[0] = left[index];
    if (right) elementArgs[1] = right[index];
    return vectorise(call, elementArgs, count);
  });
}

/** Declares a built-in: the one place that gives its name, parameters and summary. See docs/adding-a-built-in.md. */
export function builtin<const Parameters extends ParameterList, Returns extends ReturnType>(
  declaration: Declaration<Parameters, Returns>,
  run: (rt: Runtime, ...args: ConvertedAll<Parameters>) => Results[Returns],
): Builtin {
  const { name, parameters, vectorised, indirect } = declaration;
  const arity = arityOf(declaration);
  const runConverted = run as (rt: Runtime, ...args: unknown[]) => unknown;
  const invoke = (rt: Runtime, args: readonly Argument[]): Value =>
    (invokeWith(parameters, runConverted, rt, args) as Value | undefined) ?? null;

  const generalCall = (rt: Runtime, ...given: Argument[]): Value => {
    const args = indirect && given.length === 1 && isSet(given[0]) ? given[0] : given;
    if (indirect && !acceptsCount(arity, args.length)) {
      throw invalidCall(wrongCountMessage(name, describeCount(arity), args.length));
    }
    try {
      const hasSets = vectorised && (isSet(args[0]) || (vectorised > 1 && isSet(args[1])));
      return hasSets ? vectorise((element) => invoke(rt, element), args, vectorised) : invoke(rt, args);
    } catch (error) {
      throw attributeTo(name, error);
    }
  };
  const direct = arity.minimumRepeats ? undefined : directInvoker(parameters, runConverted);
  if (!direct) return Object.assign(generalCall, declaration.fast, { declaration });

  const mostArguments = arity.parameters.length;
  const needsSecond = indirect && !acceptsCount(arity, 1);
  // V8 makes no array for `given`, as long as it is only indexed and passed on.
  const call = (rt: Runtime, ...given: Argument[]): Value => {
    const isGeneral =
      given.length > mostArguments ||
      (indirect && given.length === 1 && (needsSecond || isSet(given[0]))) ||
      (vectorised && (isSet(given[0]) || (vectorised > 1 && given.length > 1 && isSet(given[1]))));
    if (isGeneral) return generalCall(rt, ...given);
    try {
      return (direct(rt, ...given) as Value | undefined) ?? null;
    } catch (error) {
      throw attributeTo(name, error);
    }
  };
  return Object.assign(call, declaration.fast, { declaration });
}
