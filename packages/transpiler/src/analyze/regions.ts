import type { Statement } from "../parse/ast.js";
import { contains } from "../parse/children.js";
import { calleesOf, mayStopEarly } from "./call-graph.js";
import { collectUsage } from "./collect-usage.js";
import { inferRegionTypes } from "./infer.js";
import { Binding, Plan } from "./plan.js";
import { NUMERAL } from "./types.js";
import type { Unit } from "./units.js";
import type { NameUse } from "./usage.js";

/** A variable that a loop takes hold of. */
export interface Held {
  readonly binding: Binding;
  readonly use: NameUse;
}

/**
 * A loop that works on `let` copies of variables that are nodes outside it. It checks them on entry and writes them
 * back afterwards, so dynamic code elsewhere in the program does not slow it.
 */
export interface Region {
  readonly plan: Plan;
  readonly held: readonly Held[];
  /** The loop may be left other than at its end, and the run go on. */
  readonly mayBeLeft: boolean;
}

/** A guess that only costs speed if it is wrong: the check on entry then picks the general form of the loop. */
function seemsNumeral(name: string, use: NameUse, { program }: Plan, unit: Unit): boolean {
  const holdsOther = (owner: Unit): boolean => owner.usage.names.get(name)?.holdsOther ?? false;
  return use.isCalculated && !holdsOther(unit) && (unit.isParameter(name) || !holdsOther(program.root));
}

export function planRegion(loop: Statement, outer: Plan, unit: Unit, isGeneral: boolean): Region | undefined {
  const { program } = outer;
  if (!program.optimizes || !(isGeneral || unit.direct!.hasLoopNodes)) return undefined;
  const usage = collectUsage([loop], [], program.hostFunctions);
  const callees = calleesOf(usage);
  const changesScopes = (usage.needsScope || usage.hasLocalBlock) && unit.kind !== "main" && isGeneral;
  if (!callees || changesScopes || usage.makesReferences) return undefined;
  // A direct function's reference parameter may be any of the globals, and takes no lock that would show it.
  const references = isGeneral ? [] : (unit.heading?.parameters.filter(({ direction }) => direction !== "input") ?? []);
  const usesReference = references.some(({ name }) => usage.names.has(name));

  const plan = new Plan(program, usage, outer);
  const held: Held[] = [];
  for (const [name, use] of usage.names) {
    const current = outer.find(name);
    if (current?.storage === "value" || references.some((parameter) => parameter.name === name)) continue;
    const isPrivate = current !== undefined && !current.isGlobal && !isGeneral;
    if (!isPrivate && (usesReference || [...callees].some((callee) => callee.mayReach(name)))) continue;
    const isCopied = !use.needsNode && (use.isLiveIn ? seemsNumeral(name, use, outer, unit) : true);
    if (!isCopied && current) continue;
    const binding = new Binding(name, isCopied ? "value" : "node", false);
    binding.isInLoop = true;
    if (isCopied && use.isLiveIn) binding.type = NUMERAL;
    plan.bindings.set(name, binding);
    plan.assured.add(name);
    held.push({ binding, use });
  }
  if (held.length === 0) return undefined;
  inferRegionTypes(plan);
  const leavesCase = contains(loop, (node) => node.type === "jump" && node.name.endsWith("case"));
  // The interactive mode, which runs fragments, goes on even after an error.
  return { plan, held, mayBeLeft: leavesCase || program.root.kind === "fragment" || mayStopEarly(usage) };
}
