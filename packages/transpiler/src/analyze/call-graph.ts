import type { Program, Unit } from "./units.js";
import type { Usage } from "./usage.js";

const callsByName = ({ calls }: Usage): boolean => calls.some(({ callee }) => !callee);

/** With one entry for each call. */
function callersOf(units: readonly Unit[]): Map<Unit | undefined, Unit[]> {
  const callers = new Map<Unit | undefined, Unit[]>(units.map((unit) => [unit, []]));
  for (const unit of units) for (const { callee } of unit.usage.calls) callers.get(callee)?.push(unit);
  return callers;
}

function markOpaque({ units }: Program): void {
  const callers = callersOf(units);
  const opaque = units.filter(({ usage }) => usage.isDynamic || callsByName(usage));
  for (const unit of opaque) {
    if (unit.isOpaque) continue;
    unit.isOpaque = true;
    for (const caller of callers.get(unit)!) opaque.push(caller);
  }
}

function markFirstReached({ root, units }: Program): void {
  let anythingFrom = root.usage.dynamicAt;
  root.usage.calls.forEach(({ callee }, clock) => {
    if (!callee || callee.isOpaque) anythingFrom = Math.min(anythingFrom, clock);
    const reached = callee ? [callee] : [];
    for (const unit of reached) {
      if (unit.firstReached <= clock) continue;
      unit.firstReached = clock;
      for (const call of unit.usage.calls) if (call.callee) reached.push(call.callee);
    }
  });
  for (const unit of units) unit.firstReached = Math.min(unit.firstReached, anythingFrom);
}

/** A function that is called in a `regional` block has to look its variables up. */
function markRegional({ root, units }: Program): void {
  for (const { usage } of units.filter((unit) => unit !== root || unit.kind !== "main")) {
    for (const call of usage.regionalCalls)
      for (const unit of call?.callee ? [call.callee] : units) unit.needsScope = true;
  }
}

export function analyzeCalls(program: Program): void {
  program.isDynamic ||= program.units.some(({ usage }) => usage.isDynamic);
  program.isCalledByName ||= program.units.some(({ usage }) => callsByName(usage));
  markOpaque(program);
  markFirstReached(program);
  markRegional(program);
}

/** The units that this code may call, directly or not; undefined if that could be anything. */
export function calleesOf(usage: Usage): Set<Unit> | undefined {
  if (usage.isDynamic || usage.calls.some(({ callee }) => !callee || callee.isOpaque)) return undefined;
  const callees = new Set(usage.calls.map(({ callee }) => callee!));
  for (const unit of callees) for (const { callee } of unit.usage.calls) callees.add(callee!);
  return callees;
}

/**
 * Whether this code may stop before its end, other than by an error. Only then does it get a `finally`, which makes V8
 * box the numbers that it mentions.
 */
export function mayStopEarly(usage: Usage): boolean {
  const callees = calleesOf(usage);
  return !callees || usage.signals || usage.returns || [...callees].some((unit) => unit.usage.signals);
}

/** Whether a function may be entered again before it has returned. */
export function mayRecurse({ units, root, carriesCompiler }: Program): boolean {
  // Taking away the units that call nothing, again and again, leaves only those that lead into a cycle.
  const open = new Map(units.map((unit) => [unit, unit.usage.calls.length]));
  const callers = callersOf(units);
  const leaves = units.filter((unit) => open.get(unit) === 0);
  for (const leaf of leaves) {
    for (const caller of callers.get(leaf)!) {
      if (open.set(caller, open.get(caller)! - 1).get(caller) === 0) leaves.push(caller);
    }
  }
  return units.some((unit) => unit !== root && (open.get(unit)! > 0 || (carriesCompiler && unit.usage.isDynamic)));
}
