import { TRACKED_COLUMNS } from "@b4pjs/runtime/run/failure.js";
import type { Plan } from "../analyze/plan.js";
import type { Typing } from "../analyze/type-of.js";
import type { Type } from "../analyze/types.js";
import type { Unit } from "../analyze/units.js";
import * as js from "./js.js";
import type { Helper, Module } from "./module.js";
import type { Names } from "./names.js";
import type { ScannedStrings } from "./scanning.js";

/** A jump that left a code piece as a signal, and the statement that carries it out on arrival. */
export interface Arrival {
  readonly label: string;
  readonly action: js.Statement[];
}

/** One JavaScript function that is being written: a unit, or a code piece in it. */
export class Frame {
  private readonly variables: string[] = [];
  /** For the statement that is being generated. */
  arrivals: Arrival[] = [];

  constructor(readonly names: Names) {}

  /** A variable that is declared at the top of the function. */
  variable(hint = "temp"): js.Identifier {
    const name = this.names.take(hint);
    this.variables.push(name);
    return js.id(name);
  }

  declarations(): js.Statement[] {
    return this.variables.length === 0 ? [] : [js.declare("let", ...this.variables.map((name) => [name] as const))];
  }
}

/** Somewhere that `break` or `continue` can go. It gets a label only if one is needed. */
export interface JumpTarget {
  readonly kind: "loop" | "switch" | "case" | "ladder";
  readonly frame: Frame;
  label?: string;
}

/** The variables of a switch that cannot be a plain chain of `if` and `else`. */
export interface SwitchState {
  readonly runsAll: boolean;
  readonly matched: js.Identifier;
  readonly forced: js.Identifier | undefined;
}

/** Where the generator is. Going into a construct makes a changed copy. */
export interface Context extends Typing {
  readonly module: Module;
  readonly unit: Unit;
  readonly plan: Plan;
  /** Names without a binding are looked up in `scope`. */
  readonly scope: js.Expression | undefined;
  readonly frame: Frame;
  readonly unitFrame: Frame;
  readonly jumps: readonly JumpTarget[];
  /** The table contexts that enclosing loops hold in variables, innermost last. */
  readonly tables: readonly js.Identifier[];
  /** The column caches made for the current table. */
  readonly headers: Map<string, js.Identifier>;
  readonly switchState?: SwitchState;
  readonly subject?: js.Expression;
  readonly subjectType?: Type;
  readonly current?: js.Expression;
  /** In a loop or function, where faster but longer code pays. */
  readonly isHot: boolean;
  /** Of the innermost loop. */
  readonly scanned?: ScannedStrings;
  /** This is the form of a loop that runs when its checks fail; copying again would multiply the code. */
  readonly isFallback?: boolean;
}

export const helper = (context: Context, name: Helper, ...args: js.Expression[]): js.Expression =>
  js.call(context.module.helper(name), args);

/** Code that may be used twice. Anything but a name or a constant is put into a variable by `setup`. */
export function reusable(context: Context, code: js.Expression, setup: js.Expression[], always = false): js.Expression {
  if (code.type === "Literal" || (code.type === "Identifier" && !always)) return code;
  const variable = context.frame.variable();
  setup.push(js.assign(variable, code));
  return variable;
}

export function countStep(context: Context): js.Statement[] {
  const { maxSteps } = context.module.options;
  return maxSteps === undefined ? [] : [js.statement(helper(context, "step", js.RT, js.literal(maxSteps)))];
}

/** A position for `rt.at`, written as line_column. */
export function trackedPosition({ module }: Context, offset: number): js.Expression {
  const { file, line, column } = module.sources.locate(offset);
  const shown = Math.min(column + 1, TRACKED_COLUMNS - 1);
  return js.raw(`${file.firstLine + line - 1}_${`${shown}`.padStart(3, "0")}`);
}
