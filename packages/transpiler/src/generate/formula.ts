import type { Data } from "@b4pjs/runtime/run/data.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import { Binding, Plan } from "../analyze/plan.js";
import { typeOf } from "../analyze/type-of.js";
import { BOOLEAN, isOnly, NUMBER, STRING } from "../analyze/types.js";
import type { Expression } from "../parse/ast.js";
import { countStep, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { unitContext } from "./functions.js";
import * as js from "./js.js";
import type { Module } from "./module.js";
import { camelCase } from "./names.js";

/** What `compileExpression` hands to the code that it has compiled. */
export interface FormulaHelpers {
  toData(value: Value): Data;
  resetSteps(rt: Runtime): void;
  /** Works the formula out in a scope of its own that holds the arguments, since a host function may re-enter it. */
  withArguments(args: unknown[], formula: () => Data): Data;
  /** Asks the caller for a global variable. */
  resolve(name: string): void;
  fail(thrown: unknown): Value;
}

export interface FormulaInputs {
  readonly parameters: readonly string[];
  readonly constants: Readonly<Record<string, unknown>>;
}

function resultCode(body: Expression, context: Context, helpers: js.Expression): js.Statement[] {
  const code = expression(body, context);
  const isData = isOnly(typeOf(body, context), NUMBER | STRING | BOOLEAN);
  return [...context.frame.declarations(), js.returns(isData ? code : js.method(helpers, "toData", code))];
}

/** A sum is finite only if its terms are, and one test of it costs less than one for each. */
function areFinite(args: js.Expression[]): js.Expression {
  if (args.length === 0) return js.literal(true);
  const sum = args.reduce((left, right) => js.binary("+", left, right));
  return js.logical(
    "&&",
    ...args.map((argument) => js.binary("===", js.unary("typeof", argument), js.literal("number"))),
    js.binary("===", js.binary("*", sum, js.literal(0)), js.literal(0)),
  );
}

/** The plan for a call with nothing but numbers; undefined if the variables have to be reachable by name. */
function numericPlan(
  module: Module,
  { parameters, constants }: FormulaInputs,
  ids: readonly string[],
): Plan | undefined {
  const { program } = module;
  const { usage } = program.root;
  if (!program.optimizes || usage.isDynamic) return undefined;
  const plan = new Plan(program, usage);
  for (const [name, use] of usage.names) {
    const position = parameters.indexOf(name);
    const constant = Object.hasOwn(constants, name) ? constants[name] : undefined;
    if (position >= 0 && use.needsNode) return undefined;
    if (position < 0 && (use.isWritten || use.needsNode || !Number.isFinite(constant))) continue;
    const binding = new Binding(name, "value", false);
    binding.type = NUMBER;
    binding.id = ids[position] ?? module.constant(`=${name}`, name, () => js.literal(constant as number)).name;
    plan.bindings.set(name, binding);
    plan.assured.add(name);
  }
  return plan;
}

/**
 * A function from the run and the helpers to the formula's function. That has two forms of the expression: plain
 * arithmetic for when every argument is a number, and the general one.
 */
export function formulaCode(
  module: Module,
  body: Expression,
  inputs: FormulaInputs,
  unknown: readonly string[],
): js.Expression {
  const { root } = module.program;
  const helpers = js.id(module.names.take("helpers"));
  const ids = inputs.parameters.map((name) => module.names.take(camelCase(name)));
  const contextFor = (plan: Plan): Context => unitContext(root, plan, module, js.member(js.RT, "scope"));
  const call = (name: keyof FormulaHelpers, ...args: js.Expression[]): js.Statement =>
    js.statement(js.method(helpers, name, ...args));

  const general = contextFor(root.general!);
  const byName = js.id(module.names.take("byName"));
  const generalForm = js.functionDeclaration(byName.name, [], resultCode(body, general, helpers));

  const plan = numericPlan(module, inputs, ids);
  const used = ids.filter((_, index) => root.usage.names.has(inputs.parameters[index]));
  const statements = [
    ...(module.options.maxSteps === undefined ? [] : [call("resetSteps", js.RT), ...countStep(general)]),
    ...unknown.map((name) => call("resolve", js.literal(name))),
    ...(plan ? [js.ifThen(areFinite(used.map(js.id)), resultCode(body, contextFor(plan), helpers))] : []),
    js.returns(js.method(helpers, "withArguments", js.array(ids.map(js.id)), byName)),
  ];
  const formula = js.arrow(ids, [
    js.tryCatch(statements, "signal", [js.returns(js.method(helpers, "fail", js.id("signal")))]),
  ]);
  return js.arrow(["rt", helpers.name], [...module.runState, generalForm, js.returns(formula)]);
}
