import { mayBeRedefined } from "@b4pjs/runtime/library/declare/signature.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { invalidDefinition } from "@b4pjs/runtime/errors/catalogue/language.js";
import {
  allowsCount,
  describeHeadingCount,
  parameterFor,
  readHeading,
  type Heading,
} from "@b4pjs/runtime/run/functions/heading.js";
import { wrongStyleMessage } from "@b4pjs/runtime/run/functions/user-function.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { hostHeading } from "@b4pjs/runtime/run/host-functions.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import { notAssignable, unknownFunction, wrongCallStyle, wrongCount } from "../diagnostics/catalogue.js";
import type { CompileOptions } from "../options.js";
import type { Call, Definition, Expression, Statement } from "../parse/ast.js";
import { isAssignable } from "../parse/expressions.js";
import { constantString, constantValue } from "../parse/fold.js";
import type { ParseState } from "../parse/parser.js";
import type { Loader } from "./load.js";
import { Unit, type Program } from "./units.js";

const ASKS_BY_NAME = /^(delete user function|(user )?function existing)$/;
/** Past this many, a misspelling gets no suggestion: each one searches every name. */
const MOST_SUGGESTIONS = 50;

function checkNameIsFree(name: string): void {
  const taken = builtinSignature(name);
  if (taken && !mayBeRedefined(taken)) throw invalidDefinition(name, "a built-in has this name");
}

function constantHeading({ style, heading, body, at }: Definition, { diagnostics }: ParseState): Heading | undefined {
  const values = (body ? heading : heading.toSpliced(1, 1)).map(constantValue);
  if (values.includes(undefined)) return undefined;
  try {
    const read = readHeading(style, values as Value[]);
    checkNameIsFree(read.name);
    return read;
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    diagnostics.report(error, at);
    return undefined;
  }
}

/** The definitions that run whenever the program does: at the top of the main file, or of what it includes there. */
function unconditionalDefinitions(body: readonly Statement[], found = new Set<Definition | Unit>()): Set<unknown> {
  for (const statement of body) {
    const callee =
      statement.type === "evaluation" && statement.expression.type === "call" && statement.expression.callee;
    if (statement.type === "definition") found.add(statement);
    else if (statement.type === "once") unconditionalDefinitions(statement.body, found);
    else if (callee && callee.kind === "include" && !found.has(callee)) {
      unconditionalDefinitions(callee.body, found.add(callee));
    }
  }
  return found;
}

function checkCall(call: Call, heading: Heading, { diagnostics }: ParseState): void {
  const { name, at, args } = call;
  if (!allowsCount(heading, args.length)) {
    diagnostics.report(wrongCount(name, describeHeadingCount(heading), args.length), at, name.length);
  } else if (!heading.style.includes(call.isStatement ? "procedure" : "function")) {
    diagnostics.report(wrongCallStyle(wrongStyleMessage(heading)), at, name.length);
  }
  (args as readonly Expression[]).forEach((argument, index) => {
    const { direction } = parameterFor(heading, index);
    if (direction === "input" || (direction === "reference" ? argument.type === "variable" : isAssignable(argument)))
      return;
    diagnostics.report(notAssignable(`a variable for this '${direction}' parameter`), argument.at);
  });
}

const reachesCode = (call: Call): boolean => call.builtin?.reaches === "code";

/** These chapters only pass on the values that they are given, or work on numerals and strings. */
const DATE_FREE_CHAPTERS = ["variables", "selection", "flow", "math", "series", "strings"];

function mayMakeDate({ builtin, args }: Call): boolean {
  if (!builtin || DATE_FREE_CHAPTERS.includes(builtin.chapter)) return false;
  return (
    builtin.reaches !== undefined || /date|set|any/.test(builtin.returns) || args.some(({ type }) => type === "target")
  );
}

/** Gives each definition a unit, decides which can be called directly, and checks the calls. */
export function resolveCalls(root: Unit, { state, files }: Loader, options: CompileOptions): Program {
  const { calls, definitions } = state;
  const units = [root, ...files.values()];
  const headings = new Map<string | undefined, (Heading | undefined)[]>();
  const declare = (name: string | undefined, heading: Heading | undefined): void =>
    void headings.set(name, [...(headings.get(name) ?? []), heading]);
  const hostFunctions = Object.entries(options.functions ?? {});
  for (const [name, given] of hostFunctions) {
    checkNameIsFree(name);
    declare(name, readHeading("procedure and function", hostHeading(name, given)));
  }
  for (const definition of definitions) {
    const [name, heading] = [constantString(definition.heading[0]), constantHeading(definition, state)];
    declare(name, heading);
    if (!definition.body) continue;
    definition.unit = Object.assign(new Unit("function", name ?? "function", definition.body), { heading });
    units.push(definition.unit);
  }

  // An undefined entry stands for a name that is computed, and so for every name.
  const askedFor = new Set(
    calls.filter(({ name }) => ASKS_BY_NAME.test(name)).map(({ args }) => constantString(args[0])),
  );
  const aliased = new Set(definitions.filter(({ body }) => !body).map(({ heading }) => constantString(heading[1])));
  const unconditional = unconditionalDefinitions(root.kind === "main" ? root.body : []);
  const hoisted = new Map<string, Unit>();
  for (const definition of definitions) {
    const { unit } = definition;
    if (!unit?.heading || !unconditional.has(definition) || headings.get(unit.name)!.length > 1) continue;
    if (askedFor.has(unit.name) || askedFor.has(undefined)) continue;
    unit.isHoisted = true;
    unit.needsScope = aliased.has(unit.name) || aliased.has(undefined);
    hoisted.set(unit.name, unit);
  }

  const carriesCompiler = calls.some(reachesCode) || state.codeStrings.size > 0;
  // Code that is compiled at run time may define what is called here.
  const isOpen =
    root.kind !== "main" ||
    headings.has(undefined) ||
    calls.some((call) => call.name === "include" && reachesCode(call)) ||
    state.codeStrings.has("statements");
  let suggestions = 0;
  for (const call of calls) {
    if (call.builtin || call.callee || call.isLibrary) continue;
    const [heading, ...others] = headings.get(call.name) ?? [];
    call.callee = hoisted.get(call.name);
    if (heading && others.length === 0) checkCall(call, heading, state);
    if (headings.has(call.name) || askedFor.has(call.name) || isOpen) continue;
    const known = suggestions++ < MOST_SUGGESTIONS ? [...headings.keys(), ...builtinNames()] : [];
    const error = unknownFunction(call.name, known as string[], builtinSignature(call.name)?.library);
    state.diagnostics.report(error, call.at, call.name.length);
  }

  const configuresTables =
    carriesCompiler || root.kind !== "main" || calls.some(({ name }) => name === "table configure");
  return {
    root,
    units,
    isDynamic: root.kind !== "main",
    isCalledByName: carriesCompiler,
    configuresTables,
    isDateFree: !configuresTables && hostFunctions.length === 0 && !calls.some(mayMakeDate),
    carriesCompiler,
    hostFunctions: new Set(hostFunctions.map(([name]) => name)),
    optimizes: options.optimize !== false,
  };
}
