import { Exit, Thrown } from "@b4pjs/runtime/run/signals.js";
import { resetSteps } from "@b4pjs/runtime/run/budget.js";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import type { SourcePosition } from "@b4pjs/runtime/errors/error.js";
import { inScope } from "@b4pjs/runtime/run/functions/user-function.js";
import type { Host } from "@b4pjs/runtime/host/host.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { fillGlobal, toData, type Data } from "@b4pjs/runtime/run/data.js";
import { toB4PError } from "@b4pjs/runtime/run/failure.js";
import { functionBridge, type HostFunction } from "@b4pjs/runtime/run/host-functions.js";
import { Runtime } from "@b4pjs/runtime/run/runtime.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import { Scope } from "@b4pjs/runtime/variables/scope.js";
import { checkedOptions, LANGUAGE_OPTIONS, type OptionNames } from "./check-options.js";
import { diagnosticError } from "./diagnostics/diagnostics.js";
import type { FormulaHelpers } from "./generate/formula.js";
import { carryCompiler, type PieceCache } from "./carried/compiler.js";
import { evaluate } from "./carried/evaluate.js";
import { constantsSetter, mayLeaveTraces } from "./expression-state.js";
import type { LanguageOptions } from "./options.js";
import { translate, type Translation } from "./translate.js";

export interface ExpressionOptions<Constants = Readonly<Record<string, unknown>>> extends LanguageOptions {
  /** The variables that the function's arguments stand for, in order. */
  readonly parameters?: readonly string[];
  /** Variables that the expression may read but not change. */
  readonly constants?: Constants;
  readonly functions?: Readonly<Record<string, HostFunction>>;
  /** Asked on every call for each other variable that the expression names. Undefined means that there is none. */
  readonly resolve?: (name: string) => unknown;
  /** By default an empty in-memory host, so that a formula reaches no files. */
  readonly host?: Host;
}

const OPTIONS: OptionNames<ExpressionOptions> = {
  ...LANGUAGE_OPTIONS,
  parameters: true,
  constants: true,
  functions: true,
  resolve: true,
  host: true,
};
const NAME = "expression";

export type CompiledExpression = (...args: unknown[]) => Data;

/** The innermost place in the expression that a stack trace names, or else the expression's start. */
function positionIn(stack: string, script: string, { printed, sources }: Translation): SourcePosition {
  const [, line, column] = (new RegExp(`${script}:(\\d+):(\\d+)`).exec(stack) ?? []).map(Number);
  const { mappings } = printed!;
  const index = mappings.findLastIndex((value, at) => at % 3 === 0 && value === line && mappings[at + 1] < column);
  return sources.position(index < 0 ? 0 : mappings[index + 2]);
}

function helpersFor(
  rt: Runtime,
  { parameters = [], resolve }: ExpressionOptions,
  locate: (stack: string) => SourcePosition[],
): FormulaHelpers {
  return {
    toData,
    resetSteps,
    withArguments(args, formula) {
      const scope = new Scope(rt.globals);
      parameters.forEach((name, index) => fillGlobal(scope.slot(name), args[index]));
      return inScope(rt, scope, formula);
    },
    resolve(name) {
      const [variable, data] = [rt.globals.slot(name), resolve?.(name)];
      variable.replaceMembers();
      if (data === undefined) variable.value = undefined;
      else fillGlobal(variable, data);
    },
    fail(thrown): Value {
      const isSignal = thrown instanceof Exit || thrown instanceof Thrown;
      const error = isSignal ? invalidCall("An expression cannot throw or exit.") : toB4PError(thrown);
      throw error.locate(locate(error.stack ?? ""));
    },
  };
}

/** Compiles one B4P expression to a function. Throws a `B4PError` if it is not valid. */
export function compileExpression(source: string, given: ExpressionOptions<object> = {}): CompiledExpression {
  const options = checkedOptions(given as ExpressionOptions, OPTIONS);
  const { parameters = [], constants = {}, functions = {} } = options;
  const known = [...parameters, ...Object.keys(constants)];
  const repeated = known.find((name, index) => known.indexOf(name) < index);
  if (repeated !== undefined) throw invalidCall(`'${repeated}' is given twice as a parameter or constant.`);
  const formula = { parameters, constants, resolves: options.resolve !== undefined };
  const translation = translate(source, "expression", { ...options, filename: NAME }, { formula });
  if (!translation.printed) throw diagnosticError(translation.diagnostics[0]);

  let script = "";
  const create = evaluate(translation, {}, (name) => (script = name)) as (
    rt: Runtime,
    helpers: FormulaHelpers,
  ) => CompiledExpression;
  const locate = (stack = ""): SourcePosition[] => [positionIn(stack, script, translation)];
  const needsOwnRun = mayLeaveTraces(translation.program!, functions);
  const setConstants = constantsSetter(constants, needsOwnRun);
  const pieces: PieceCache = new Map();

  function startRun(): CompiledExpression {
    const rt = new Runtime(options.host ?? memoryHost());
    rt.locate = ({ stack }) => locate(stack);
    setConstants(rt.globals);
    for (const [name, hostFunction] of Object.entries(functions)) functionBridge.define(rt, name, hostFunction);
    if (translation.program!.carriesCompiler) carryCompiler(rt, options, pieces);
    return create(rt, helpersFor(rt, options, locate));
  }
  // A faulty host function is reported now, whichever is returned.
  const shared = startRun();
  if (needsOwnRun) return (...args) => startRun()(...args);
  if (!options.resolve) return shared;
  // Resolved values are globals of the run, so a call from within another needs a run of its own.
  let isRunning = false;
  return (...args) => {
    if (isRunning) return startRun()(...args);
    isRunning = true;
    try {
      return shared(...args);
    } finally {
      isRunning = false;
    }
  };
}
