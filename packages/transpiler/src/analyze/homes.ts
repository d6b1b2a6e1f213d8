// A name in a function means the global if one exists when it is used, and otherwise a local. This settles which it is,
// or else finds what the function has to check on entry.

import { ASKS_SCOPE, IS_DYNAMIC } from "../ir/flags.js";
import type { Binding, Program, Unit } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { CHANGES, DELETES, ENTANGLES, LENDS, RECEIVES_TREE, SEES_REFERENCE } from "../ir/uses.js";
import { analyzeAssignments, type Assignments } from "./assignment.js";
import { effectsOf, reachOf } from "./effects.js";

export interface Home {
  readonly isGlobal: boolean;
  /** Only a check on entry can confirm it. */
  readonly isAssumed?: boolean;
}

/** What the run puts into the scope of every call. */
const SUPPLIED_NAMES = ["function name", "parameter count"];

export class Homes {
  readonly assignments: Assignments;
  readonly isDynamic: boolean;
  /** Some variable may be protected, or joined to another. */
  readonly hasEntanglements: boolean;
  /** What the main program names, what a `global` block writes, and what code may read before assigning it. */
  private readonly possibleGlobals: Set<string>;
  private readonly createdByFunctions: Set<string>;
  private readonly deletedByFunctions: Set<string>;
  /** Functions that may see their caller's variables. */
  private readonly regional = new Set<Unit>();

  constructor(private readonly program: Program) {
    const { root, units, flags } = program;
    const assignments = (this.assignments = analyzeAssignments(units));
    const others = units.filter((unit) => unit !== root);
    const namesWhere = (test: (binding: Binding) => unknown): Set<string> =>
      new Set(
        others
          .flatMap((unit) => [...unit.bindings.values()].filter((one) => !unit.isParameter(one.name) && test(one)))
          .map(({ name }) => name),
      );
    this.isDynamic = (flags & IS_DYNAMIC) !== 0;
    this.hasEntanglements =
      this.isDynamic || units.some(({ bindings }) => [...bindings.values()].some(({ use }) => use & ENTANGLES));
    this.createdByFunctions = namesWhere((binding) => assignments.writtenInGlobal.has(binding));
    this.deletedByFunctions = namesWhere(({ use }) => use & DELETES);
    const readFirst = namesWhere((binding) => assignments.liveIn.has(binding));
    this.possibleGlobals = new Set([...root.bindings.keys(), ...this.createdByFunctions, ...readFirst]);
    for (const unit of others) if (unit.ownFlags & ASKS_SCOPE) this.findRegionalCalls(unit);
  }

  mayBeGlobal(name: string): boolean {
    return this.isDynamic || this.possibleGlobals.has(name);
  }

  /** The main program has assigned it whenever a function that names it runs, and none of them deletes it. */
  isAssured(name: string): boolean {
    return !this.isDynamic && this.seemsAssured(name);
  }

  /** Undefined if the function has to look its variables up. */
  of(unit: Unit): Map<Binding, Home> | undefined {
    if (!this.canBeDirect(unit)) return undefined;
    const homes = new Map<Binding, Home>();
    for (const binding of unit.bindings.values()) {
      const home = unit.isParameter(binding.name) ? { isGlobal: false } : this.homeOf(binding, unit);
      // References in a function's own variables have to be released when it returns.
      const mayHoldReference = this.hasEntanglements && binding.use & (ENTANGLES | RECEIVES_TREE | LENDS);
      if (!home || (!home.isGlobal && mayHoldReference)) return undefined;
      homes.set(binding, home);
    }
    return homes;
  }

  private seemsAssured(name: string): boolean {
    const global = this.program.root.bindings.get(name);
    return (
      global !== undefined &&
      global.use !== 0 &&
      !this.assignments.unassured.has(global) &&
      !this.deletedByFunctions.has(name)
    );
  }

  private findRegionalCalls(unit: Unit): void {
    walk(unit.body, (node) => {
      if (node.kind !== "scope" || node.mode !== "regional") return;
      const { flags, callees } = effectsOf(node.body);
      for (const callee of flags & IS_DYNAMIC ? this.program.units : callees) this.regional.add(callee);
    });
  }

  private canBeDirect(unit: Unit): boolean {
    const { heading, bindings } = unit;
    if (!unit.isHoisted || !heading || unit.ownFlags & ASKS_SCOPE || this.regional.has(unit)) return false;
    if (unit.isAliased || heading.maximum !== heading.parameters.length) return false;
    if (SUPPLIED_NAMES.some((name) => bindings.has(name))) return false;
    return heading.parameters.every(({ name, type, direction }) => {
      // A direct function gets the caller's variable itself, not a reference to it.
      const wouldNotice = direction !== "input" && (bindings.get(name)?.use ?? 0) & SEES_REFERENCE;
      return unit.isParameter(name) && type !== "to date" && !wouldNotice;
    });
  }

  private homeOf(binding: Binding, unit: Unit): Home | undefined {
    const { name, use } = binding;
    const { liveIn, createdNormally, writtenInLocal } = this.assignments;
    if (!(use & CHANGES)) return { isGlobal: true };
    if (!this.mayBeGlobal(name)) return { isGlobal: false };
    if (writtenInLocal.has(binding)) {
      return liveIn.has(binding) || createdNormally.has(binding) ? undefined : { isGlobal: false };
    }
    if (this.isAssured(name)) return { isGlobal: true };
    // A check on entry is no use if the global may come or go during the call.
    const mayCome = this.createdByFunctions.has(name) && unit.callees.size > 0;
    if (unit.flags & IS_DYNAMIC || mayCome || (reachOf(unit).get(name) ?? 0) & DELETES) return undefined;
    const isExpected =
      this.seemsAssured(name) || (liveIn.has(binding) && (this.program.root.bindings.get(name)?.use ?? 0) !== 0);
    return { isGlobal: isExpected, isAssumed: true };
  }
}
