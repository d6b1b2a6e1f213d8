// The one account of what code may do. It comes from the uses that lowering has put on places, from the table of
// operations, and from the built-ins' declarations. What none of these knows counts as anything.

import type { Effect, Signature } from "@b4pjs/runtime/declarations";
import * as can from "../ir/flags.js";
import type { Flags } from "../ir/flags.js";
import type { AnyNode, Place, Temp } from "../ir/nodes.js";
import { OPERATIONS } from "../ir/operations.js";
import type { Binding, Program, Unit } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { UNSET } from "../ir/types.js";
import { CHANGES, ENTANGLES, LENDS, REMOVES, WRITES, type Use } from "../ir/uses.js";

const FLAGS_OF_EFFECT: Readonly<Record<Effect, Flags>> = {
  "reads settings": can.READS_SETTINGS,
  "changes settings": can.CHANGES_SETTINGS,
  "reads tables": can.READS_TABLES,
  "changes tables": can.CHANGES_TABLES,
  "configures tables": can.CONFIGURES_TABLES,
  "uses the world": can.USES_WORLD,
  "assigns variables": can.CHANGES_VARIABLES,
  signals: can.SIGNALS,
  "never returns": 0,
};

const ON_ANY_VARIABLE =
  can.IS_DYNAMIC | can.ASKS_SCOPE | can.READS_VARIABLES | can.CHANGES_VARIABLES | can.REMOVES_VARIABLES;
/** A function's own jumps and questions about its scope are nothing to its caller. */
const SEEN_BY_CALLER = can.ANYTHING & ~(can.JUMPS | can.ASKS_SCOPE);
const RUNS_CODE = can.ANYTHING & ~can.JUMPS;

function builtinFlags({ effects, reaches }: Signature): Flags {
  if (!effects || reaches === "code") return RUNS_CODE;
  const reach = reaches === "variables" ? ON_ANY_VARIABLE : reaches === "scope" ? can.ASKS_SCOPE : 0;
  return effects.reduce((flags, effect) => flags | FLAGS_OF_EFFECT[effect], can.FAILS | reach);
}

/** A variable that is known to exist and has no protection. */
const isSafe = (place: Place): boolean =>
  place.kind === "variable" && place.keys.length === 0 && place.before !== 0 && !(place.before & UNSET);

function placeFlags(place: Place, mayBeUnset: boolean): Flags {
  const changes = (place.use & CHANGES) !== 0;
  if (place.kind === "found") return RUNS_CODE;
  if (place.kind === "cells") return can.FAILS | can.READS_TABLES | (changes ? can.CHANGES_TABLES : 0);
  const { binding } = place;
  const fails = isSafe(place) || (mayBeUnset && binding?.storage === "let") ? 0 : can.FAILS;
  if (binding?.isPrivate) return fails;
  const flags = fails | can.READS_VARIABLES | (changes ? can.CHANGES_VARIABLES : 0);
  const removes = place.use & REMOVES ? can.REMOVES_VARIABLES : 0;
  if (binding) return flags | removes;
  // A system variable, or a computed name, which may be one.
  const system = can.USES_WORLD | can.READS_SETTINGS | (changes ? can.CHANGES_SETTINGS : 0);
  const lends = place.use & (LENDS | ENTANGLES) ? can.LENDS_SETTINGS : 0;
  return flags | removes | system | lends | (place.name!.kind === "constant" ? 0 : can.IS_DYNAMIC | can.ASKS_SCOPE);
}

/** The units that a node itself runs. */
export function calleesOf(node: AnyNode): readonly Unit[] | undefined {
  return node.kind === "invoke" ? [node.unit] : node.kind === "call" ? node.candidates : undefined;
}

/** A call that none of the program's own functions can answer. The run decides whether it takes or fills a table. */
export const callsHost = (node: AnyNode): boolean => node.kind === "call" && node.candidates?.length === 0;

/** What a node does by itself, after its children. */
export function ownFlags(node: AnyNode): Flags {
  switch (node.kind) {
    case "variable":
      return node.binding && node.binding.storage !== "lookup" ? 0 : can.READS_VARIABLES;
    case "read":
    case "store":
    case "target":
      return placeFlags(
        node.place,
        node.kind === "store" || (node.kind === "read" && (node.how === "current" || node.how === "raw")),
      );
    case "operate":
      return OPERATIONS[node.operation].flags;
    case "ask":
      return node.flags;
    case "given":
      return typeof node.what === "object" && "isTolerant" in node.what ? can.READS_SETTINGS : 0;
    case "builtin":
      return builtinFlags(node.signature);
    case "call":
    case "invoke": {
      const callees = calleesOf(node);
      if (!callees) return SEEN_BY_CALLER;
      if (callsHost(node)) return can.FAILS | can.USES_WORLD | can.READS_TABLES | can.CHANGES_TABLES;
      const isKnown = node.kind === "call" && node.callee !== undefined;
      return (
        callees.reduce((all, { flags }) => all | flags, can.FAILS | (isKnown ? 0 : can.USES_WORLD)) & SEEN_BY_CALLER
      );
    }
    case "compile":
      return can.FAILS | RUNS_CODE;
    case "run":
      return RUNS_CODE;
    case "save":
      return node.temp.life === "run" ? can.USES_WORLD : 0;
    case "jump":
    case "return":
      return can.JUMPS;
    case "rethrow":
      return can.SIGNALS;
    case "scope":
      return node.mode === "local" ? 0 : can.ASKS_SCOPE;
    case "define":
      return can.FAILS | can.USES_WORLD;
    default:
      return 0;
  }
}

const NO_UNITS: readonly Unit[] = [];
const hasPlace = (node: AnyNode): node is Extract<AnyNode, { place: Place }> =>
  node.kind === "read" || node.kind === "store" || node.kind === "target";

/** What some code may do, with all that it calls. */
export class Effects {
  flags: Flags = 0;
  /** What the code itself does with each variable. */
  readonly uses = new Map<Binding, Use>();
  readonly callees = new Set<Unit>();
  readonly savedTemps = new Set<Temp>();
  readonly readTemps = new Set<Temp>();

  /** Adds what a node does by itself. */
  add(node: AnyNode): this {
    this.flags |= ownFlags(node);
    if (node.kind === "temp") this.readTemps.add(node.temp);
    else if (node.kind === "save") this.savedTemps.add(node.temp);
    else if (node.kind === "bind") this.uses.set(node.binding, WRITES);
    else if (hasPlace(node) && node.place.kind === "variable" && node.place.binding) {
      const { binding, use } = node.place;
      this.uses.set(binding, (this.uses.get(binding) ?? 0) | use);
    }
    for (const callee of calleesOf(node) ?? NO_UNITS) this.callees.add(callee);
    return this;
  }

  changes(binding: Binding): boolean {
    if ((this.uses.get(binding) ?? 0) & CHANGES) return true;
    return !binding.isPrivate && (this.flags & (can.CHANGES_VARIABLES | can.CHANGES_SETTINGS)) !== 0;
  }

  /** Its flags, with what it may do to settings through the references that this program can make. */
  flagsIn(program: Program): Flags {
    const { flags } = this;
    if (!(program.flags & can.LENDS_SETTINGS)) return flags;
    const reads = flags & can.READS_VARIABLES ? can.READS_SETTINGS : 0;
    return flags | reads | (flags & can.CHANGES_VARIABLES ? can.CHANGES_SETTINGS : 0);
  }

  /** Whether anything but an error would show that it has run. */
  get acts(): boolean {
    return (this.flags & can.ACTS) !== 0 || [...this.uses.values()].some((use) => use & CHANGES);
  }

  /** It can neither fail nor be noticed, so it may be skipped or repeated. */
  get isHarmless(): boolean {
    return !(this.flags & can.FAILS) && !this.acts && this.savedTemps.size === 0;
  }

  /** What the units that it calls may do with a variable of this name. */
  calleeUse(name: string): Use {
    let use = 0;
    for (const callee of this.callees) use |= reachOf(callee).get(name) ?? 0;
    return use;
  }
}

export function effectsOf(nodes: AnyNode | readonly AnyNode[]): Effects {
  const effects = new Effects();
  walk(nodes, (node) => effects.add(node));
  return effects;
}

const CONFLICTS: readonly (readonly [changes: Flags, touches: Flags])[] = [
  [can.CHANGES_SETTINGS, can.READS_SETTINGS | can.CHANGES_SETTINGS],
  [can.CHANGES_TABLES, can.READS_TABLES | can.CHANGES_TABLES],
  [can.CHANGES_VARIABLES, can.READS_VARIABLES | can.CHANGES_VARIABLES],
  [can.USES_WORLD, can.USES_WORLD],
];

function disturbs(one: Effects, other: Effects, program: Program): boolean {
  // In a configured table, reading a cell may add a row or a column.
  const mayGrow = program.flags & can.CONFIGURES_TABLES && one.flags & can.READS_TABLES ? can.CHANGES_TABLES : 0;
  const [done, met] = [one.flagsIn(program) | mayGrow, other.flagsIn(program)];
  if (CONFLICTS.some(([changes, touches]) => done & changes && met & touches)) return true;
  if (one.flags & (can.FAILS | can.SIGNALS | can.JUMPS) && other.acts) return true;
  for (const [binding, use] of one.uses) if (use & CHANGES && other.uses.has(binding)) return true;
  for (const temp of one.savedTemps) if (other.readTemps.has(temp) || other.savedTemps.has(temp)) return true;
  return false;
}

/** Whether the two may run in either order. If both would fail, either error may then be the one that is reported. */
export const commute = (one: Effects, other: Effects, program: Program): boolean =>
  !disturbs(one, other, program) && !disturbs(other, one, program);

const reaches = new WeakMap<Unit, ReadonlyMap<string, Use>>();

/** What a unit and all that it calls may do with variables that could be the caller's, by name. */
export function reachOf(unit: Unit): ReadonlyMap<string, Use> {
  const known = reaches.get(unit);
  if (known) return known;
  const reach = new Map<string, Use>();
  const reached = new Set([unit]);
  for (const one of reached) {
    for (const { name, use } of one.bindings.values()) {
      if (!one.isParameter(name)) reach.set(name, (reach.get(name) ?? 0) | use);
    }
    for (const callee of one.callees) reached.add(callee);
  }
  reaches.set(unit, reach);
  return reach;
}

/** Notes what a unit's own statements do. */
export function summarize(unit: Unit): void {
  walk(unit.body, (node) => {
    const callees = calleesOf(node);
    unit.ownFlags |= ownFlags(node) & (callees && !callsHost(node) ? can.FAILS | can.USES_WORLD : can.ANYTHING);
    for (const callee of callees ?? NO_UNITS) unit.callees.add(callee);
    if (node.kind === "variable" && node.binding) node.binding.use |= node.use;
  });
  unit.flags = unit.ownFlags;
}

function passOnToCallers(units: readonly Unit[]): void {
  const callers = new Map(units.map((unit) => [unit, [] as Unit[]]));
  for (const unit of units) for (const callee of unit.callees) callers.get(callee)!.push(unit);
  const changed = [...units];
  for (const unit of changed) {
    for (const caller of callers.get(unit)!) {
      if (!(unit.flags & SEEN_BY_CALLER & ~caller.flags)) continue;
      caller.flags |= unit.flags & SEEN_BY_CALLER;
      changed.push(caller);
    }
  }
}

/** Gives every unit its effects, and those of all that it calls. */
export function analyzeEffects(program: Program): void {
  for (const unit of program.units) summarize(unit);
  passOnToCallers(program.units);
  const isInsideOther = program.root.kind !== "main";
  program.flags = program.units.reduce((all, { flags }) => all | flags, isInsideOther ? can.ANYTHING : 0);
}

/** Whether a function may be entered again before it has returned. */
export function mayRecurse({ units, root, carriesCompiler }: Program): boolean {
  // Taking away the units that call nothing, again and again, leaves only those that lead into a cycle.
  const open = new Map(units.map((unit) => [unit, unit.callees.size]));
  const callers = new Map(units.map((unit) => [unit, [] as Unit[]]));
  for (const unit of units) for (const callee of unit.callees) callers.get(callee)!.push(unit);
  const leaves = units.filter((unit) => unit.callees.size === 0);
  for (const leaf of leaves) {
    for (const caller of callers.get(leaf)!) {
      if (open.set(caller, open.get(caller)! - 1).get(caller) === 0) leaves.push(caller);
    }
  }
  const runsCode = (unit: Unit): boolean => carriesCompiler && (unit.ownFlags & can.IS_DYNAMIC) !== 0;
  return units.some((unit) => unit !== root && (open.get(unit)! > 0 || runsCode(unit)));
}

const ON_VARIABLES = can.READS_VARIABLES | can.CHANGES_VARIABLES;

/** Once variables have their places, a function whose own are all `let` no longer counts as using any. */
export function narrowEffects({ units }: Program): void {
  const narrowed = units.filter(({ kind, isDirect, fallback }) => kind === "function" && isDirect && !fallback);
  for (const unit of narrowed) {
    let flags = 0;
    walk(unit.body, (node) => void (flags |= calleesOf(node) ? 0 : ownFlags(node)));
    unit.flags &= flags | ~ON_VARIABLES;
  }
  passOnToCallers(units);
}
