// Finishes the calls of user functions, once every definition has been seen.

import {
  allowsCount,
  B4PError,
  builtinNames,
  builtinSignature,
  describeHeadingCount,
  hostHeading,
  invalidDefinition,
  mayBeRedefined,
  parameterFor,
  readHeading,
  wrongStyleMessage,
  type Heading,
  type UserParameter,
  type Value,
} from "@b4pjs/runtime/declarations";
import * as errors from "../diagnostics/catalogue.js";
import * as build from "../ir/build.js";
import { constantString, constantValue } from "../ir/constants.js";
import type { AnyNode, Call, Define, Expression, Place, Statement } from "../ir/nodes.js";
import type { Program, Unit } from "../ir/program.js";
import { contains } from "../ir/traverse.js";
import { ASSIGNS, LENDS, NEEDS_NODE, READS, WRITES, type Use } from "../ir/uses.js";
import * as syntax from "../parse/syntax.js";
import type { Lowering } from "./context.js";

/** Past this many, a misspelling gets no suggestion: each one searches every name. */
const MOST_SUGGESTIONS = 50;

const USE_OF_DIRECTION: Readonly<Record<Exclude<UserParameter["direction"], "input">, Use>> = {
  output: ASSIGNS,
  io: READS | WRITES,
  reference: READS | WRITES | LENDS,
};

/** What a name may mean. An undefined name stands for one that is computed, and so for every name. */
class Definitions {
  readonly headings = new Map<string | undefined, (Heading | undefined)[]>();
  readonly hostNames = new Set<string>();
  readonly hoisted = new Map<string, Unit>();
  /** The functions that the program asks for, or deletes, by name. */
  readonly askedFor = new Set<string | undefined>();
  private readonly units = new Map<string | undefined, Unit[]>();

  add(name: string | undefined, heading: Heading | undefined, units: readonly Unit[]): void {
    this.headings.set(name, [...(this.headings.get(name) ?? []), heading]);
    this.units.set(name, [...(this.units.get(name) ?? []), ...units]);
  }

  candidates(name: string): Unit[] {
    return [...(this.units.get(name) ?? []), ...(this.units.get(undefined) ?? [])];
  }
}

export function checkNameIsFree(name: string): void {
  const taken = builtinSignature(name);
  if (taken && !mayBeRedefined(taken)) throw invalidDefinition(name, "a built-in has this name");
}

function constantHeading({ style, heading, unit, at }: Define, lowering: Lowering): Heading | undefined {
  const values = (unit ? heading : heading.toSpliced(1, 1)).map(constantValue);
  if (values.includes(undefined)) return undefined;
  try {
    const read = readHeading(style, values as Value[]);
    checkNameIsFree(read.name);
    return read;
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    lowering.report(error, at);
    return undefined;
  }
}

/** The units whose definitions run whenever the program does: at the top of the main file, or of what it includes there. */
function unconditionalUnits(body: readonly Statement[], found: Set<Unit>): Set<Unit> {
  for (const node of body) {
    if (node.kind === "define" && node.unit) found.add(node.unit);
    else if (node.kind === "try" || (node.kind === "if" && node.isOnce)) unconditionalUnits(node.body, found);
    else if (node.kind === "evaluate" && node.value.kind === "invoke") {
      const { unit } = node.value;
      if (unit.kind === "include" && !found.has(unit)) unconditionalUnits(unit.body, found.add(unit));
    }
  }
  return found;
}

/** Whether some text that could become code at run time names a built-in that deletes a function or adds a name to it. */
function mayRebindLater({ units, carriesCompiler }: Program): boolean {
  if (!carriesCompiler) return false;
  const names = builtinNames().filter((name) => {
    const { reaches, steers, functionOnly } = builtinSignature(name)!;
    return steers === "alias" || (reaches === "functions" && !functionOnly);
  });
  const namesOne = (node: AnyNode): boolean => {
    const text = node.kind === "constant" && constantString(node);
    return typeof text === "string" && names.some((name) => text.includes(name));
  };
  return units.some(({ body }) => contains(body, namesOne));
}

function collectDefinitions(lowering: Lowering): Definitions {
  const { program, definitions, options } = lowering;
  const known = new Definitions();
  for (const [name, given] of Object.entries(options.functions ?? {})) {
    checkNameIsFree(name);
    known.add(name, readHeading("procedure and function", hostHeading(name, given)), []);
    known.hostNames.add(name);
  }
  for (const { signature, args } of program.mentions) {
    if (signature?.reaches === "functions") known.askedFor.add(constantString(args[0]));
  }

  const isRebindable = mayRebindLater(program);
  const originals = new Set(definitions.filter(({ unit }) => !unit).map(({ heading }) => constantString(heading[1])));
  const aliased = definitions.flatMap(({ unit, heading }) => {
    const name = constantString(heading[0]);
    const isOriginal = originals.has(name) || originals.has(undefined) || (name === undefined && originals.size > 0);
    return unit && (isOriginal || isRebindable) ? [unit] : [];
  });
  for (const unit of aliased) unit.isAliased = true;
  for (const definition of definitions) {
    const { unit } = definition;
    const heading = constantHeading(definition, lowering);
    if (unit) unit.heading = heading;
    known.add(constantString(definition.heading[0]), heading, unit ? [unit] : aliased);
  }

  for (const unit of unconditionalUnits(program.root.kind === "main" ? program.root.body : [], new Set())) {
    if (!unit.heading || known.headings.get(unit.name)!.length > 1) continue;
    unit.isHoisted = !known.askedFor.has(unit.name) && !known.askedFor.has(undefined);
    if (unit.isHoisted && !isRebindable) known.hoisted.set(unit.name, unit);
  }
  return known;
}

function checkAgainst(heading: Heading, call: syntax.Call, isStatement: boolean, lowering: Lowering): void {
  const { name, start, args } = call;
  if (!allowsCount(heading, args.length)) {
    lowering.report(errors.wrongCount(name, describeHeadingCount(heading), args.length), start, name.length);
  } else if (!heading.style.includes(isStatement ? "procedure" : "function")) {
    lowering.report(errors.wrongCallStyle(wrongStyleMessage(heading)), start, name.length);
  }
  args.forEach((argument, index) => {
    const { direction } = parameterFor(heading, index);
    const inner = syntax.withoutParentheses(argument);
    if (direction === "output" || direction === "io") lowering.checkAllowed("assignments", argument.start);
    if (direction === "input" || (direction === "reference" ? inner.kind === "variable" : syntax.isPlace(inner)))
      return;
    lowering.report(errors.notAssignable(`a variable for this '${direction}' parameter`), argument.start);
  });
}

function placeIn(argument: Expression): Place | undefined {
  const read = build.isOperation(argument, "withText") ? argument.operands[0] : argument;
  return read.kind === "read" ? read.place : undefined;
}

/** Variables and cells have been lowered as values. This hands them over where the parameter may want that. */
function passPlaces(call: Call, written: syntax.Call, heading: Heading | undefined): void {
  call.args.forEach((argument, index) => {
    const place = syntax.isPlace(syntax.withoutParentheses(written.args[index])) ? placeIn(argument) : undefined;
    const direction = heading && parameterFor(heading, index).direction;
    if (!place || direction === "input") return;
    place.use = NEEDS_NODE | USE_OF_DIRECTION[direction ?? "reference"];
    const { at } = argument;
    const asking = [build.constant(call.name, call.at), build.constant(index, at), build.target(place)];
    call.args[index] = direction ? asking[2] : build.operate("passed", at, asking);
  });
}

export function resolveFunctions(lowering: Lowering): void {
  const { program } = lowering;
  const known = collectDefinitions(lowering);
  const isFragment = program.root.kind !== "main";
  const isOpen = isFragment || known.headings.has(undefined) || lowering.definesAtRunTime;
  program.hasHostFunctions = known.hostNames.size > 0;
  program.callsByName = program.carriesCompiler;

  let suggestions = 0;
  for (const [call, written] of lowering.calls) {
    const { name, at } = call;
    if (!known.headings.has(name) && !known.askedFor.has(name) && !isOpen) {
      // Its definition has a fault of its own, which has been reported.
      if (lowering.files.definedNames.has(name) && lowering.diagnostics.hasErrors) continue;
      const names = suggestions++ < MOST_SUGGESTIONS ? [...known.headings.keys(), ...builtinNames()] : [];
      lowering.report(
        errors.unknownFunction(name, names as string[], builtinSignature(name)?.library),
        at,
        name.length,
      );
      continue;
    }
    const colon = written.args.find(({ kind }) => kind === "colon");
    if (colon && !known.headings.has(name)) {
      lowering.report(errors.unknownFunction(name, builtinNames(), builtinSignature(name)?.library), at, name.length);
    } else if (colon) {
      lowering.report(errors.unexpected("a value", "':'", errors.COLON_HINT), colon.start);
    }
    const [heading, ...others] = known.headings.get(name) ?? [];
    if (heading && others.length === 0) checkAgainst(heading, written, call.isStatement, lowering);

    call.callee = known.hoisted.get(name);
    const isKnown = call.callee !== undefined || known.hostNames.has(name);
    // A host function has to know that its result is not used.
    if (call.callee || (isKnown && !call.isStatement)) call.style = undefined;
    if (!isKnown) program.callsByName = true;
    const mayBeCompiledLater = !isKnown && (isFragment || program.carriesCompiler);
    call.candidates = call.callee
      ? [call.callee]
      : isKnown
        ? []
        : mayBeCompiledLater
          ? undefined
          : known.candidates(name);
    passPlaces(call, written, isKnown ? heading : undefined);
  }
}
