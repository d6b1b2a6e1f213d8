import type { Data, Runtime, Value } from "@b4pjs/runtime/declarations";
import type { Unit } from "../ir/program.js";
import { BOOLEAN, isOnly, NUMBER, STRING } from "../ir/types.js";
import type { Formula } from "../lower/formula.js";
import * as js from "./js.js";
import type { Module } from "./module.js";
import { camelCase } from "./names.js";
import { fragmentDeclarations } from "./program.js";

/** What `compileExpression` hands to the code that it has compiled. */
export interface FormulaHelpers {
  toData(value: Value): Data;
  resetSteps(rt: Runtime): void;
  /** Works the formula out in a scope of its own that holds the arguments, since a host function may re-enter it. */
  withArguments(args: unknown[], formula: () => Value): Value;
  /** Asks the caller for a global variable. */
  resolve(name: string): void;
  fail(thrown: unknown): Value;
}

/** A sum is finite only if its terms are, and one test of it costs less than one for each. */
function areFinite(args: js.Expression[]): js.Expression {
  if (args.length === 0) return js.literal(true);
  const sum = args.reduce((left, right) => js.binary("+", left, right));
  return js.logical("&&", [
    ...args.map((argument) => js.binary("===", js.unary("typeof", argument), js.literal("number"))),
    js.binary("===", js.binary("*", sum, js.literal(0)), js.literal(0)),
  ]);
}

function givesData({ body }: Unit): boolean {
  const last = body.at(-1);
  return last?.kind === "return" && isOnly(last.value!.type, NUMBER | STRING | BOOLEAN);
}

/** A function from the run and the helpers to the formula's function. */
export function formulaCode(
  module: Module,
  { parameters, unknown, onNumbers }: Formula,
  hasBudget: boolean,
): js.Expression {
  const helpers = module.names.take("helpers");
  const declarations = fragmentDeclarations(module);
  const ids = new Map(parameters.map((name) => [name, module.names.take(camelCase(name))]));
  const help = (name: keyof FormulaHelpers, ...args: js.Expression[]): js.Expression =>
    js.call(js.property(js.id(helpers), name), args);

  const statements = [
    ...(hasBudget ? [help("resetSteps", js.RT)] : []),
    ...unknown.map((name) => help("resolve", js.literal(name))),
  ].map(js.statement);
  if (onNumbers) {
    const used = onNumbers.heading!.parameters.map(({ name }) => js.id(ids.get(name)!));
    const value = js.call(js.id(module.nameOf(onNumbers)), used);
    statements.push(js.ifThen(areFinite(used), [js.returns(givesData(onNumbers) ? value : help("toData", value))]));
  }
  const general = help(
    "withArguments",
    js.array([...ids.values()].map(js.id)),
    js.id(module.nameOf(module.program.root)),
  );
  const guarded = js.tryCatch([...statements, js.returns(help("toData", general))], "signal", [
    js.returns(help("fail", js.id("signal"))),
  ]);
  return js.arrow(["rt", helpers], [...declarations, js.returns(js.arrow([...ids.values()], [guarded]))]);
}
