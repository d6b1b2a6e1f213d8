import { TRACKED_COLUMNS } from "@b4pjs/runtime/declarations";
import type { Label, Temp } from "../ir/nodes.js";
import type { Helper } from "../ir/operations.js";
import type { Binding, Unit } from "../ir/program.js";
import * as js from "./js.js";
import type { BindingNames, Module } from "./module.js";
import { camelCase, Names } from "./names.js";

/** A jump that left a code piece as a signal, and the statement that carries it out on arrival. */
export interface Arrival {
  readonly label: string;
  readonly action: js.Statement;
}

/** One JavaScript function that is being written: a unit, or a code piece in it. */
export class Frame {
  private readonly variables: string[] = [];
  /** For the statement that is being generated. */
  arrivals: Arrival[] = [];

  constructor(readonly names: Names) {}

  /** A variable that is declared at the top of the function. */
  variable(hint: string): string {
    const name = this.names.take(camelCase(hint));
    this.variables.push(name);
    return name;
  }

  declarations(): js.Statement[] {
    return js.declareAll(this.variables);
  }
}

/** Somewhere that `break` or `continue` can go. It gets a name only if one is needed. */
export interface Destination {
  readonly frame: Frame;
  name?: string;
}

/** What is known while one unit is written. */
export class UnitState {
  readonly frame: Frame;
  readonly temps = new Map<Temp, string>();
  readonly bindings = new Map<Binding, BindingNames>();
  readonly destinations = new Map<Label, Destination>();

  constructor(
    readonly unit: Unit,
    /** Where names without a binding are looked up. */
    readonly scope: () => js.Expression,
    names: Names,
  ) {
    this.frame = new Frame(names);
  }
}

/** Where the generator is. */
export interface Context {
  readonly module: Module;
  readonly state: UnitState;
  readonly frame: Frame;
  /** The loop that a bare `break` or `continue` would mean. */
  readonly loop?: Label;
  /** In a `finally`, where an error may be on its way out and must keep its tracked position. */
  readonly isCleanup?: boolean;
}

export function unitContext(unit: Unit, module: Module): Context {
  const globals = [...unit.bindings.values()].flatMap(({ global }) => global ?? []);
  const used = new Set(
    [...globals, ...unit.assumptions.keys()].flatMap((one) => Object.values(module.globals.get(one) ?? {})),
  );
  const mayHide = (name: string): boolean => module.globalIds.has(name) && !used.has(name);
  const hasOwnScope = !unit.isDirect && unit.kind !== "fragment";
  const scope = (): js.Expression => (hasOwnScope ? js.id("scope") : js.member(js.RT, "scope"));
  const state = new UnitState(unit, scope, unit.kind === "main" ? module.names : new Names(module.names, mayHide));
  return { module, state, frame: state.frame };
}

export const helper = ({ module }: Context, name: Helper, ...args: js.Expression[]): js.Expression =>
  js.call(module.helper(name), args);

/** Gives a temp its name, in the block or parameter list that the caller is about to write. */
export function nameTemp(temp: Temp, { state, frame }: Context): string {
  const name = frame.names.take(camelCase(temp.hint));
  state.temps.set(temp, name);
  return name;
}

export function tempCode(temp: Temp, { module, state, frame }: Context): js.Identifier {
  if (temp.life === "run") return module.perRun(temp, temp.hint);
  if (!state.temps.has(temp)) state.temps.set(temp, frame.variable(temp.hint));
  return js.id(state.temps.get(temp)!);
}

/** A position for `rt.at`, written as line_column. */
export function trackedPosition({ module }: Context, offset: number): js.Expression {
  const { file, line, column } = module.sources.locate(offset);
  const shown = Math.min(column + 1, TRACKED_COLUMNS - 1);
  return js.raw(`${file.firstLine + line - 1}_${`${shown}`.padStart(3, "0")}`);
}
