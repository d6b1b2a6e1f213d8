// A loop works on `let` copies of variables that are nodes outside it, and writes them back afterwards. Where the
// variables could be references or hold anything, it checks them on entry, and has a fallback for when they do not suit.

import { numberIn } from "@b4pjs/runtime/declarations";
import { liveInto } from "../analyze/assignment.js";
import { effectsOf, type Effects } from "../analyze/effects.js";
import { generalCopy } from "../analyze/storage.js";
import * as build from "../ir/build.js";
import { IS_DYNAMIC, SIGNALS } from "../ir/flags.js";
import type { AnyNode, Each, Expression, Label, Loop, Statement, Temp } from "../ir/nodes.js";
import { Binding, type Program, type Unit } from "../ir/program.js";
import { contains, isLoop, mapBodies, walk } from "../ir/traverse.js";
import { NUMERAL } from "../ir/types.js";
import { CHANGES, DELETES, ENTANGLES, NEEDS_NODE, OBEYS_LOCAL, READS, WRITES, type Use } from "../ir/uses.js";

const CALCULATIONS = ["add", "subtract", "multiply", "divide", "increase", "scale", "order", "minus"] as const;

/** The temps that a loop takes from outside. Undefined if it sets one of them, or jumps out. */
function freeTemps(loop: Loop | Each, { readTemps, savedTemps }: Effects): Temp[] | undefined {
  const own = new Set<Temp | Label>();
  walk(loop, (node) => {
    if (node.kind === "declare") own.add(node.temp);
    if (node.kind === "each") own.add(node.cursor);
    if (node.kind === "piece") for (const parameter of node.parameters) own.add(parameter);
    if (node.kind === "block" || isLoop(node)) own.add(node.label);
  });
  const isFree = (temp: Temp): boolean => temp.life === "block" && !own.has(temp);
  const leaves = (node: AnyNode): boolean => node.kind === "return" || (node.kind === "jump" && !own.has(node.label));
  return [...savedTemps].some(isFree) || contains(loop, leaves) ? undefined : [...readTemps].filter(isFree);
}

/** A guess that only costs speed if it is wrong: the check on entry then picks the fallback. */
class NumeralGuesses {
  private readonly holdsOther = new Set<string>();

  constructor({ units }: Program) {
    const isOther = (value: Expression): boolean =>
      value.kind === "constant"
        ? numberIn(value.value ?? null) === undefined
        : value.kind === "builtin"
          ? ["string", "boolean", "date", "set"].includes(value.signature.returns)
          : value.kind === "set" || (build.isOperation(value, "add") && value.operands.some(isOther));
    for (const { body } of units) {
      walk(body, (node) => {
        const binding = node.kind === "store" && isOther(node.value) && build.wholeBinding(node.place);
        if (binding) this.holdsOther.add(binding.name);
      });
    }
  }

  in(loop: Loop | Each): Set<Binding> {
    const calculated = new Set<Binding>();
    const note = (operand: Expression): void => {
      const binding = build.readBinding(build.isOperation(operand, "startingValue") ? operand.operands[0] : operand);
      if (binding && !this.holdsOther.has(binding.name)) calculated.add(binding);
    };
    walk(loop, (node) => {
      if (build.isOperation(node, ...CALCULATIONS)) node.operands.forEach(note);
    });
    return calculated;
  }
}

/** What a loop needs before it, around it and after it. */
class Region {
  readonly replacements = new Map<Binding, Binding>();
  readonly lookups: Statement[] = [];
  readonly guards: Expression[] = [];
  readonly copies: Statement[] = [];
  readonly writeBacks: Statement[] = [];

  constructor(private readonly at: number) {}

  nodeOf(binding: Binding, use: Use = 0): Expression {
    return build.target(build.variable(binding, this.at, use), "lookup");
  }

  /** Looks a variable up once. In a `local` block, reading and writing may mean two variables. */
  lookUp(binding: Binding, use: Use, mayBeLocal: boolean): Binding {
    const node = new Binding(binding.name, "copy");
    node.storage = "node";
    this.lookups.push({ kind: "bind", at: this.at, binding: node, value: this.nodeOf(binding, use & OBEYS_LOCAL) });
    if (mayBeLocal && use & OBEYS_LOCAL)
      this.guards.push(build.native("===", this.at, [this.nodeOf(binding), this.nodeOf(node)]));
    this.replacements.set(binding, node);
    return node;
  }

  copy(binding: Binding, node: Binding, use: Use, isLiveIn: boolean, isGuarded: boolean): void {
    const { at } = this;
    const copy = Object.assign(new Binding(binding.name, "copy"), { storage: "let", isTracked: true } as const);
    if (isGuarded) this.guards.push(build.operate(isLiveIn ? "holdsNumeral" : "isUnshared", at, [this.nodeOf(node)]));
    const value = isLiveIn ? build.read(build.variable(node, at, READS), isGuarded ? "get" : "raw") : undefined;
    this.copies.push({ kind: "bind", at, binding: copy, value, checked: isGuarded && isLiveIn ? NUMERAL : undefined });
    const last = build.read(build.variable(copy, at, READS), "raw");
    if (use & CHANGES)
      this.writeBacks.push(build.evaluate(build.operate("writeBack", at, [this.nodeOf(node, WRITES), last])));
    this.replacements.set(binding, copy);
  }
}

class LoopCopier {
  private guesses: NumeralGuesses | undefined;

  constructor(private readonly program: Program) {}

  run(unit: Unit): void {
    const isGuarded = !unit.isDirect || (unit.kind === "main" && (this.program.flags & IS_DYNAMIC) !== 0);
    const isLocalBlock = (node: AnyNode): boolean => node.kind === "scope" && node.mode === "local";
    const mayBeLocal = unit.kind === "fragment" || (unit.kind !== "main" && contains(unit.body, isLocalBlock));
    const descend = (node: Statement): Statement | Statement[] => {
      const region = isLoop(node) ? this.enclose(node, unit, isGuarded, mayBeLocal) : undefined;
      if (!region || !isGuarded) mapBodies(node, descend);
      return region ?? node;
    };
    // Not in code pieces: a built-in may swallow an error there, and the copies with it.
    unit.body = unit.body.flatMap(descend);
  }

  private plan(loop: Loop | Each, effects: Effects, unit: Unit, isGuarded: boolean, mayBeLocal: boolean): Region {
    const region = new Region(loop.at);
    const isFree = ({ name, home, storage, isTracked }: Binding): boolean => {
      if (storage === "let" || (!isGuarded && (!isTracked || (home === "global" && unit.kind !== "main"))))
        return false;
      return (isTracked && home === "unit") || unit.isParameter(name) || effects.calleeUse(name) === 0;
    };
    const candidates = [...effects.uses].filter(([binding, use]) => isFree(binding) && !(use & DELETES));
    if (candidates.length === 0) return region;
    const liveIn = liveInto(loop);
    const numerals = isGuarded ? (this.guesses ??= new NumeralGuesses(this.program)).in(loop) : undefined;
    for (const [binding, use] of candidates) {
      const isLiveIn = liveIn.has(binding);
      const isCopied = !(use & NEEDS_NODE) && !binding.mayGrow && (!isLiveIn || !numerals || numerals.has(binding));
      const node =
        binding.storage === "lookup" ? region.lookUp(binding, use, mayBeLocal && (isLiveIn || !isCopied)) : binding;
      if (isCopied) region.copy(binding, node, use, isLiveIn, isGuarded);
    }
    return region;
  }

  private enclose(loop: Loop | Each, unit: Unit, isGuarded: boolean, mayBeLocal: boolean): Statement[] | undefined {
    const effects = effectsOf(loop);
    const entangles = [...effects.uses.values()].some((use) => use & ENTANGLES);
    if (effects.flags & IS_DYNAMIC || entangles || contains(loop, ({ kind }) => kind === "scope")) return undefined;
    const parameters = freeTemps(loop, effects);
    if (!parameters) return undefined;
    const { replacements, lookups, guards, copies, writeBacks } = this.plan(loop, effects, unit, isGuarded, mayBeLocal);
    if (replacements.size === 0) return undefined;

    const { at } = loop;
    const fallback = guards.length > 0 ? generalCopy(unit, "loop", at, [loop]) : undefined;
    walk(loop, (node) => {
      if (node.kind === "variable" && node.binding) node.binding = replacements.get(node.binding) ?? node.binding;
    });
    // A `finally` makes V8 box the numbers that it mentions. After an error in the main program, nobody looks.
    const mayBeLeft = writeBacks.length > 0 && (effects.flags & SIGNALS || unit.kind !== "main");
    const fast: Statement[] = mayBeLeft
      ? [...copies, { kind: "finally", at, body: [loop], cleanup: writeBacks }]
      : [...copies, loop, ...writeBacks];
    if (!fallback) return [...lookups, ...fast];
    fallback.parameters = parameters;
    this.program.units.push(fallback);
    const invoke: Expression = {
      kind: "invoke",
      at,
      type: 0,
      unit: fallback,
      args: parameters.map((one) => build.temp(one, at)),
    };
    return [...lookups, build.ifThen(at, build.native("&&", at, guards), fast, [build.evaluate(invoke)])];
  }
}

export function copyIntoLoops(program: Program): void {
  const copier = new LoopCopier(program);
  const usesNodes = ({ bindings }: Unit): boolean =>
    [...bindings.values()].some(({ storage, global }) => storage !== "let" && !global);
  for (const unit of program.units.filter((one) => !one.original && usesNodes(one))) copier.run(unit);
}
