import type { Heading } from "@b4pjs/runtime/run/functions/heading.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import { isUnboxed } from "../analyze/infer.js";
import type { Plan } from "../analyze/plan.js";
import type { Unit } from "../analyze/units.js";
import type { Definition } from "../parse/ast.js";
import { constantValue } from "../parse/fold.js";
import { countStep, Frame, helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";
import type { Module } from "./module.js";
import { Names } from "./names.js";
import { block } from "./statements.js";
import { nameBinding } from "./variables.js";

export function unitContext(unit: Unit, plan: Plan, module: Module, scope: js.Expression | undefined): Context {
  const frame = new Frame(unit.kind === "main" ? module.names : new Names(module.names));
  const isHot = unit.kind === "function" || unit.kind === "fragment";
  return { module, unit, plan, scope, frame, unitFrame: frame, jumps: [], tables: [], headers: new Map(), isHot };
}

/** Declares the bindings that are not parameters. `create` makes a node. */
export function declareBindings(
  plan: Plan,
  isOwn: (name: string) => boolean,
  create: (name: string) => js.Expression,
): js.Statement[] {
  const own = [...plan.bindings.values()].filter(({ name }) => isOwn(name));
  const values = own
    .filter(({ storage }) => storage === "value")
    .flatMap(({ id, textId }) => (textId ? [id, textId] : [id]));
  const lets = Array.from({ length: Math.ceil(values.length / 8) }, (_, line) =>
    js.declare("let", ...values.slice(line * 8, line * 8 + 8).map((id) => [id] as const)),
  );
  const nodes = own.filter(({ storage }) => storage === "node");
  return [...lets, ...nodes.map(({ id, name }) => js.declare("const", [id, create(name)]))];
}

function checkAssumptions(unit: Unit, parameters: string[], context: Context): js.Statement[] {
  const { module } = context;
  const failures = [...unit.assumptions].map(([name, exists]) => {
    const test = js.member(js.id(module.program.root.direct!.bindings.get(name)!.id), "exists");
    return exists ? js.not(test) : test;
  });
  if (failures.length === 0) return [];
  const fallback = helper(context, "runGeneral", js.RT, js.id(module.nameOf(unit, "entry")), ...parameters.map(js.id));
  return [js.ifThen(js.logical("||", ...failures), [js.returns(fallback)])];
}

function directForm(unit: Unit, plan: Plan, module: Module): js.Statement {
  const context = unitContext(unit, plan, module, undefined);
  for (const binding of plan.bindings.values()) {
    if (!binding.isGlobal) nameBinding(binding, context.frame.names, !unit.isParameter(binding.name));
  }
  const parameters = unit.heading!.parameters.map(({ name }) => plan.bindings.get(name)!);
  // An input that gets members is a value on arrival, and moves into a node.
  const boxed = parameters.filter(
    ({ storage }, index) => storage === "node" && unit.heading!.parameters[index].direction === "input",
  );
  const arrivalNames = parameters.map((binding) =>
    boxed.includes(binding) ? context.frame.names.take(`${binding.id}Value`) : binding.id,
  );
  const isOwn = (name: string): boolean => {
    const binding = plan.bindings.get(name)!;
    return !binding.isGlobal && (!unit.isParameter(name) || boxed.includes(binding));
  };
  const locals = declareBindings(plan, isOwn, (name) => {
    const arrival = arrivalNames[parameters.findIndex((binding) => binding.name === name)];
    return helper(context, "local", js.RT, js.literal(name), ...(arrival ? [js.id(arrival)] : []));
  });
  const body = block(unit.body, context);
  const ending =
    unit.heading!.style !== "procedure" &&
    unit.usage.results.at(-1) === undefined &&
    body.at(-1)?.type !== "ReturnStatement";
  return js.functionDeclaration(module.nameOf(unit, "direct"), arrivalNames, [
    ...checkAssumptions(unit, arrivalNames, context),
    ...countStep(context),
    ...locals,
    ...context.frame.declarations(),
    ...body,
    ...(ending ? [js.returns(js.literal(null))] : []),
  ]);
}

function generalForm(unit: Unit, plan: Plan, module: Module): js.Statement {
  const context = unitContext(unit, plan, module, js.id("scope"));
  const body = block(unit.body, context);
  const prologue = [...countStep(context), ...module.startState(unit), ...context.frame.declarations()];
  return js.functionDeclaration(module.nameOf(unit, "general"), ["scope"], [...prologue, ...body]);
}

/** The JavaScript functions for a user function or a sub-program. */
export function unitCode(unit: Unit, module: Module): js.Statement[] {
  const { direct, general } = unit;
  return [
    ...(direct ? [directForm(unit, direct, module)] : []),
    ...(general ? [generalForm(unit, general, module)] : []),
  ];
}

function dateConverter(heading: Heading | undefined, module: Module): js.Expression | undefined {
  if (heading && !heading.parameters.some(({ type }) => type === "to date")) return undefined;
  const { chapter, exportName } = builtinSignature("date")!;
  return module.imported(chapter, exportName);
}

/** B4P code that calls by name may pass numerals with text, which the direct form does not expect. */
function directEntry(unit: Unit, context: Context): js.Expression {
  const { module } = context;
  const direct = js.id(module.nameOf(unit, "direct"));
  const unboxed = unit.heading!.parameters.map((parameter) => isUnboxed(parameter, module.demands));
  const writesBack = unit.heading!.parameters.some(({ direction }) => direction === "io" || direction === "output");
  if (!unboxed.includes(true) || !(module.program.isCalledByName || writesBack)) return direct;
  const names = new Names(module.names);
  const parameters = unboxed.map(() => names.take("argument"));
  const args = parameters.map((name, index) =>
    unboxed[index] ? helper(context, "numeric", js.id(name)) : js.id(name),
  );
  return js.arrow(parameters, js.call(direct, args));
}

function bodyCode(unit: Unit, context: Context): js.Expression {
  const { module } = context;
  const toDate = dateConverter(unit.heading, module);
  return js.object([
    ...(unit.direct ? [["direct", directEntry(unit, context)] as const] : []),
    ...(unit.general ? [["general", js.id(module.nameOf(unit, "general"))] as const] : []),
    ...(toDate ? [["toDate", toDate] as const] : []),
  ]);
}

/** Registers a hoisted function, so that JavaScript and code strings can call it by name. */
export function registration(unit: Unit, context: Context): js.Statement {
  const { name, style, parameters, minimum, maximum, step } = unit.heading!;
  const entries = parameters.map(({ name, type, direction }) =>
    direction === "input" ? [name, type] : [name, type, direction],
  );
  const isFixed = minimum === parameters.length && maximum === minimum;
  const counts = isFixed ? [] : [minimum, maximum === Infinity ? -1 : maximum, step].map(js.literal);
  const heading = js.array([
    js.literal(name),
    js.array(entries.map((entry) => js.array(entry.map(js.literal)))),
    ...counts,
  ]);
  const code = helper(context, "defineFunction", js.RT, js.literal(style), heading, bodyCode(unit, context));
  const { module } = context;
  return module.usedEntries.has(unit) ? js.declare("const", [module.nameOf(unit, "entry"), code]) : js.statement(code);
}

/** A definition that takes effect when it is reached. */
export function definitionCode({ style, heading, unit }: Definition, context: Context): js.Statement[] {
  if (unit?.isHoisted) return [];
  const args = [js.RT, js.literal(style), js.array(heading.map((part) => expression(part, context)))];
  if (unit) return js.statements(helper(context, "defineFunction", ...args, bodyCode(unit, context)));
  const mentionsDate = heading[2] && toText(constantValue(heading[2]) ?? "to date").includes("to date");
  return js.statements(
    helper(context, "defineAlias", ...args, ...(mentionsDate ? [dateConverter(undefined, context.module)!] : [])),
  );
}
