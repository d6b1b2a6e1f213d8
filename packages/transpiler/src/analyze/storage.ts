import { calleesOf } from "./call-graph.js";
import { Binding, Plan } from "./plan.js";
import type { Program, Unit } from "./units.js";
import type { NameUse } from "./usage.js";

// A name in a function means the global if one exists when it is used, and otherwise a local. This pass settles
// which it is, or else has the function check on entry and fall back to looking names up.

type Home = "local" | "global";

interface Facts {
  readonly program: Program;
  /** The names that the main program, or a `global` block, may create. */
  readonly mayBeGlobal: ReadonlySet<string>;
  /** The names that may come to exist as globals while a function is running. */
  readonly createdByFunctions: ReadonlySet<string>;
  readonly deletable: ReadonlySet<string>;
}

const SUPPLIED_NAMES = ["function name", "parameter count"];

const namesWhere = (units: readonly Unit[], test: (use: NameUse) => boolean): Set<string> =>
  new Set(units.flatMap(({ usage }) => [...usage.names].filter(([, use]) => test(use)).map(([name]) => name)));

function canBeDirect({ heading, usage, isHoisted, needsScope }: Unit): boolean {
  if (!isHoisted || !heading || needsScope || usage.needsScope || usage.isDynamic) return false;
  const { parameters, minimum, maximum } = heading;
  if (minimum !== parameters.length || maximum !== minimum || parameters.some(({ type }) => type === "to date"))
    return false;
  return !SUPPLIED_NAMES.some((name) => usage.names.has(name));
}

function isAssured(name: string, unit: Unit, { program, deletable }: Facts): boolean {
  const assignedAt = program.root.usage.names.get(name)?.assignedAt ?? Infinity;
  return assignedAt < Infinity && assignedAt <= unit.firstReached && !deletable.has(name);
}

/** Undefined if even a check on entry cannot tell. */
function homeOf(name: string, use: NameUse, unit: Unit, facts: Facts): Home | undefined {
  const { isDynamic } = facts.program;
  if (use.isWrittenInLocal) return use.isCreatedNormally || use.isLiveIn ? undefined : "local";
  if (!use.isWritten) return "global";
  const isAssigned = isAssured(name, unit, facts);
  if (isAssigned && !isDynamic) return "global";
  if (!use.isLiveIn && !facts.mayBeGlobal.has(name) && !isDynamic) return "local";
  if (unit.isOpaque || (facts.createdByFunctions.has(name) && calleesOf(unit.usage)?.size !== 0)) return undefined;
  const expectsGlobal = isAssigned || (use.isLiveIn && facts.mayBeGlobal.has(name));
  unit.assumptions.set(name, expectsGlobal);
  return expectsGlobal ? "global" : "local";
}

function findHomes(unit: Unit, facts: Facts): Map<string, Home> | undefined {
  if (!facts.program.optimizes || !canBeDirect(unit)) return undefined;
  const homes = new Map<string, Home>();
  for (const [name, use] of unit.usage.names) {
    const home = unit.isParameter(name) ? "local" : homeOf(name, use, unit, facts);
    if (!home) return undefined;
    homes.set(name, home);
  }
  return homes;
}

function bind(name: string, use: NameUse | undefined, needsNode: boolean, isGlobal: boolean): Binding {
  const binding = new Binding(name, needsNode || use?.needsNode ? "node" : "value", isGlobal);
  binding.isInLoop = use?.isInLoop ?? false;
  return binding;
}

/** The globals that cannot be a `let`, because some function looks them up or needs their node. */
function globalNodes(homes: ReadonlyMap<Unit, Map<string, Home> | undefined>, facts: Facts): Set<string> {
  const nodes = new Set<string>();
  for (const [unit, own] of homes) {
    const isLookedUp = !own || unit.assumptions.size > 0;
    for (const [name, use] of unit.usage.names) {
      if (unit.isParameter(name) && unit.heading!.minimum >= unit.heading!.parameters.length) continue;
      const isGlobal = own?.get(name) === "global";
      const growsSet = use.isAddedTo && facts.program.root.usage.names.get(name)?.holdsSet;
      if (isLookedUp || (isGlobal && (use.needsNode || growsSet || !isAssured(name, unit, facts)))) nodes.add(name);
    }
  }
  return nodes;
}

function planFunction(unit: Unit, homes: Map<string, Home>, globals: Plan, facts: Facts): Plan {
  const plan = new Plan(facts.program, unit.usage);
  for (const { name, direction } of unit.heading!.parameters) {
    plan.bindings.set(name, bind(name, unit.usage.names.get(name), direction !== "input", false));
  }
  for (const [name, use] of unit.usage.names) {
    if (unit.isParameter(name)) continue;
    if (homes.get(name) === "local") {
      plan.bindings.set(name, bind(name, use, use.isLiveInLoop, false));
      continue;
    }
    const global = globals.bindings.get(name) ?? bind(name, use, true, true);
    global.isShared = true;
    global.isInLoop ||= use.isInLoop;
    globals.bindings.set(name, global);
    plan.bindings.set(name, global);
    plan.assured.add(name);
  }
  return plan;
}

/** Decides where each variable of each unit lives. */
export function planStorage(program: Program): void {
  const { root, units } = program;
  for (const unit of units) unit.general = new Plan(program, unit.usage);
  if (root.kind !== "main") return;

  const others = units.filter((unit) => unit !== root);
  const createdByFunctions = namesWhere(others, (use) => use.isWrittenInGlobal);
  const facts: Facts = {
    program,
    createdByFunctions,
    mayBeGlobal: new Set([...namesWhere([root], (use) => use.isWritten), ...createdByFunctions]),
    deletable: namesWhere(units, (use) => use.isDeletable),
  };
  const homes = new Map(others.map((unit) => [unit, findHomes(unit, facts)]));
  const nodes = globalNodes(homes, facts);

  const globals = new Plan(program, root.usage);
  [root.direct, root.general] = [globals, undefined];
  for (const [name, use] of root.usage.names) {
    // One that a loop may read unassigned can hold anything the caller supplied, so the loop checks it on entry.
    const needsNode = !program.optimizes || program.isDynamic || nodes.has(name) || !use.isWritten || use.isLiveInLoop;
    globals.bindings.set(name, bind(name, use, needsNode, true));
  }
  for (const [unit, own] of homes) {
    if (!own) continue;
    unit.direct = planFunction(unit, own, globals, facts);
    if (unit.assumptions.size === 0) unit.general = undefined;
    for (const name of unit.assumptions.keys()) {
      if (!globals.bindings.has(name)) globals.bindings.set(name, bind(name, undefined, true, true));
    }
  }
}
