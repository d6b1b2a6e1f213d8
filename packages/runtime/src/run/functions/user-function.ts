import type { Builtin } from "../../library/declare/builtin.js";
import { attributeTo, badArgument, wrongCountMessage } from "../../errors/argument.js";
import { invalidCall, invalidDefinition } from "../../errors/catalogue/language.js";
import { didYouMean } from "../../errors/nearest.js";
import { expectString } from "../../operators/expect.js";
import type { Runtime } from "../runtime.js";
import { numberIn, type Value } from "../../values/value.js";
import { Place, Target } from "../../variables/place.js";
import { attach, nodesOf, detach } from "../../variables/references.js";
import { Scope } from "../../variables/scope.js";
import { Variable } from "../../variables/variable.js";
import {
  allowsCount,
  describeHeadingCount,
  parameterFor,
  readHeading,
  type CallStyle,
  type Heading,
  type UserParameter,
} from "./heading.js";
import { convertArgument } from "./parameter-types.js";

/** A checked argument: a value for an input parameter, and a variable for the other directions. */
type Bound = Value | Variable;

/** A function's code, in one form or both. */
interface Body {
  /** Takes its parameters as JavaScript arguments. */
  readonly direct?: (...args: Bound[]) => Value | undefined;
  /** Takes the place of `direct` where the result is not used. */
  readonly asStatement?: Body["direct"];
  /** Finds its parameters and variables by name. */
  readonly general?: (scope: Scope) => Value | undefined;
  /** The `date` built-in, imported only if a parameter is declared `to date`. */
  readonly toDate?: Builtin;
  /** The parameters that the direct form takes as plain numbers, without their text. */
  readonly plainNumbers?: readonly number[];
  /** The direct form may delete variables, so those passed to it have to be held. */
  readonly deletes?: boolean;
  /** It is hoisted, and the program has not come to its definition yet. It can be called, but does not count as defined. */
  isAhead?: boolean;
}

export interface UserFunction extends Heading, Body {
  /** Its file is being included again, and may define it again. */
  isReplaceable?: boolean;
}

/** `heading` is the arguments of `define function`. */
export function defineFunction(rt: Runtime, style: CallStyle, heading: readonly Value[], body: Body): UserFunction {
  const defined = { ...readHeading(style, heading), ...body };
  const earlier = rt.functions.get(defined.name);
  if (earlier && !earlier.isReplaceable && !earlier.isAhead)
    throw invalidDefinition(defined.name, "it is already defined");
  rt.functions.set(defined.name, defined);
  return defined;
}

export function definitionReached(rt: Runtime, name: string): void {
  const defined = rt.functions.get(name);
  if (defined) defined.isAhead = false;
}

export const isDefined = (rt: Runtime, name: string): boolean =>
  rt.functions.has(name) && !rt.functions.get(name)!.isAhead;

/** `define additional function( name, original, ... )` */
export function defineAlias(rt: Runtime, style: CallStyle, [name, original, ...rest]: Value[], toDate?: Builtin): void {
  const { general } = findFunction(rt, expectString(original, "A function name"));
  if (!general) throw invalidDefinition(expectString(name, "A function name"), "the original is not written in B4P");
  defineFunction(rt, style, [name, ...rest], { general, toDate });
}

export function findFunction(rt: Runtime, name: string): UserFunction {
  const found = rt.functions.get(name);
  if (!found) throw invalidCall(`The function '${name}' is not defined.`, didYouMean(name, rt.functions.keys()));
  return found;
}

function bind(rt: Runtime, callee: UserFunction, parameter: UserParameter, argument: Value | Target): Bound {
  const { direction, name } = parameter;
  const check = (value: Value): Value => {
    const given = parameter.type === "to date" && callee.toDate ? callee.toDate(rt, value) : value;
    return convertArgument(given, parameter.rule, parameter, callee.name);
  };
  if (direction === "input") return check(argument instanceof Target ? argument.get() : argument);
  if (!(argument instanceof Target))
    return new Variable(name, direction === "output" ? null : check(argument), rt.scope);
  if (direction === "io") {
    argument.permitIo();
    return new Variable(name, check(argument.get()), rt.scope);
  }
  if (direction === "output") {
    if (argument instanceof Place) argument.create();
    return new Variable(name, null, rt.scope);
  }
  if (!(argument instanceof Place)) throw attributeTo(callee.name, badArgument(name, "a variable", argument.get()));
  return referenceTo(argument, callee, parameter);
}

function referenceTo(argument: Place, callee: Heading, parameter: UserParameter): Variable {
  const variable = argument.require().resolved();
  // Arrays and structures usually hold void themselves, whatever their members' type.
  const value = variable.value ?? null;
  if (value !== null) convertArgument(value, parameter.rule, parameter, callee.name);
  return variable;
}

/** Runs code with `scope` as the place where computed names are found. */
export function inScope<Result>(rt: Runtime, scope: Scope, action: (scope: Scope) => Result): Result {
  const outer = rt.scope;
  try {
    return action((rt.scope = scope));
  } finally {
    rt.scope = outer;
  }
}

export const newScope = (rt: Runtime): Scope => new Scope(rt.globals, rt.scope.sharesLocals ? rt.scope : undefined);

export const releaseScope = (scope: Scope): void => nodesOf(scope.variables.values()).forEach(detach);

/** Runs the general form of a function on arguments that are already checked. */
export function runGeneral(rt: Runtime, callee: UserFunction, ...args: Bound[]): Value {
  const scope = newScope(rt);
  scope.slot("function name").value = callee.name;
  scope.slot("parameter count").value = args.length;
  args.forEach((argument, index) => {
    const slot = scope.slot(parameterFor(callee, index).name);
    if (!(argument instanceof Variable)) return slot.set(argument);
    attach(slot, argument);
    scope.parameters.push(slot);
  });
  // Not through `inScope`: one frame less for each level of recursion.
  const outer = rt.scope;
  try {
    return callee.general!((rt.scope = scope)) ?? null;
  } finally {
    rt.scope = outer;
    releaseScope(scope);
  }
}

const NONE: readonly never[] = [];

/** The variables that a function could otherwise delete from under its own parameters. */
function heldArguments(args: readonly (Value | Target)[], parameters: readonly UserParameter[]): readonly Variable[] {
  if (!args.some((argument) => argument instanceof Place)) return NONE;
  return args.flatMap((argument, index) => {
    const { direction } = parameters[index];
    if (!(argument instanceof Place) || direction === "input" || direction === "output") return [];
    return (direction === "reference" ? argument.find()?.resolved() : argument.find()) ?? [];
  });
}

/**
 * A variable or cells as an argument, where only the run knows the parameter. An input is read now, in its turn.
 * `isSettled` is for a direct function, in which the current scope is still its caller's.
 */
export function passed(rt: Runtime, name: string, index: number, argument: Target, isSettled?: true): Value | Target {
  const { direction } = parameterFor(findFunction(rt, name), index);
  if (direction === "input") return argument.get();
  if (isSettled) return argument;
  // In a `local` block an output is a variable of this scope, whichever one the name would read.
  const isLocal = direction === "output" && rt.scope.mode === "local" && argument instanceof Place;
  return isLocal && argument.root.owner ? new Place(rt.scope.slot(argument.root.name), argument.keys) : argument;
}

/** Calls a user function by name. Variables and cells arrive as targets, since any parameter may be an output. */
export function callFunction(
  rt: Runtime,
  name: string,
  args: readonly (Value | Target)[],
  style?: "procedure" | "function",
): Value {
  const callee = findFunction(rt, name);
  if (!allowsCount(callee, args.length)) {
    throw invalidCall(wrongCountMessage(name, describeHeadingCount(callee), args.length));
  }
  if (style && !callee.style.includes(style)) throw invalidCall(wrongStyleMessage(callee));
  const parameters = args.map((_, index) => parameterFor(callee, index));
  const bound = args.map((argument, index) => bind(rt, callee, parameters[index], argument));
  for (const index of callee.plainNumbers ?? NONE) bound[index] = numberIn(bound[index] as Value)!;
  const held = callee.direct && !callee.deletes ? NONE : heldArguments(args, parameters);
  const direct = (style === "procedure" && callee.asStatement) || callee.direct;
  let result: Value;
  for (const variable of held) variable.holds++;
  try {
    result = direct ? (direct(...bound) ?? null) : runGeneral(rt, callee, ...bound);
  } finally {
    for (const variable of held) variable.holds--;
  }
  args.forEach((argument, index) => {
    const { direction } = parameters[index];
    const isWrittenBack = direction === "output" || direction === "io";
    if (isWrittenBack && argument instanceof Target) argument.set((bound[index] as Variable).current());
  });
  return result;
}

export function wrongStyleMessage({ name, style }: Pick<Heading, "name" | "style">): string {
  return style === "procedure"
    ? `'${name}' is a procedure and gives no value.`
    : `'${name}' is a function, so its result must be used.`;
}

/** The argument of a direct call for a `reference` parameter. */
export function referenceArgument(argument: Place, callee: UserFunction, index: number): Variable {
  return referenceTo(argument, callee, callee.parameters[index]);
}
