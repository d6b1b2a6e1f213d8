// Which variables are certainly assigned where they are used. Storage builds on this.

import type { AnyNode, Expression, ScopeBlock, Statement, VariablePlace } from "../ir/nodes.js";
import { Unit, type Binding } from "../ir/program.js";
import { targetsOf } from "../ir/traverse.js";
import { CREATES, DELETES, LENDS, OBEYS_LOCAL, READS, REBUILDS, WRITES } from "../ir/uses.js";
import { calleesOf, reachOf } from "./effects.js";
import { Flow } from "./flow.js";

const MAY_BE_UNSET = 1;
/** It may have members from before this code ran. */
const MAY_BE_STALE = 2;

export class Assignments {
  /** Some use may come before the unit has assigned it. */
  readonly liveIn = new Set<Binding>();
  /** Its members may be read before the unit has replaced them. */
  readonly stale = new Set<Binding>();
  /** A write outside `local` may be its first. */
  readonly createdNormally = new Set<Binding>();
  readonly writtenInLocal = new Set<Binding>();
  readonly writtenInGlobal = new Set<Binding>();
  /** Globals that may not exist yet when a function that names them runs. */
  readonly unassured = new Set<Binding>();
}

class AssignmentFlow extends Flow<Binding, number> {
  private mode: ScopeBlock["mode"] | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly found: Assignments,
    /** The names that other units use. */
    private readonly sharedNames: ReadonlySet<string>,
  ) {
    super();
  }

  run(): void {
    this.statements(this.unit.body);
    // JavaScript may call any function once the program has ended.
    if (this.unit.kind === "main" && this.isReachable) this.mayBeUsed(this.sharedNames);
  }

  protected initial({ name }: Binding): number {
    return this.unit.isParameter(name) ? 0 : MAY_BE_UNSET | MAY_BE_STALE;
  }

  protected join(first: number, second: number): number {
    return first | second;
  }

  protected override dispatch(node: AnyNode): void {
    const { mode } = this;
    if (node.kind === "scope" && node.mode !== "regional") this.mode = node.mode;
    super.dispatch(node);
    this.mode = mode;
  }

  protected override beforePieces(node: Expression): void {
    for (const place of targetsOf(node)) this.use(place, false);
  }

  protected leave(node: AnyNode): void {
    if (node.kind === "read" || node.kind === "store") {
      if (node.place.kind === "variable") this.use(node.place, true);
      return;
    }
    const places = targetsOf(node);
    for (const place of places) this.use(place, false);
    if (this.unit.kind === "main") for (const callee of calleesOf(node) ?? []) this.mayBeUsed(reachOf(callee).keys());
    for (const place of places) this.use(place, true);
    // A move may delete what it has just created.
    for (const place of places) if (place.use & DELETES) this.use(place, false);
  }

  private use({ binding, use, keys }: VariablePlace, isFinished: boolean): void {
    if (!binding) return;
    const { found, mode } = this;
    let state = this.get(binding);
    const isLocal = mode === "local" && (use & OBEYS_LOCAL) !== 0;
    if (use & READS && state & MAY_BE_UNSET) found.liveIn.add(binding);
    if (use & READS && state & MAY_BE_STALE && (keys.length > 0 || use & LENDS)) found.stale.add(binding);
    if (use & WRITES) {
      if (isLocal || (mode === "local" && use & LENDS)) found.writtenInLocal.add(binding);
      if (!isLocal && state & MAY_BE_UNSET) found.createdNormally.add(binding);
      if (mode === "global") found.writtenInGlobal.add(binding);
    }
    if (isFinished && use & CREATES) state &= ~MAY_BE_UNSET;
    if (isFinished && use & REBUILDS && keys.length === 0) state &= ~MAY_BE_STALE;
    this.set(binding, use & DELETES ? state | MAY_BE_UNSET : state);
  }

  private mayBeUsed(names: Iterable<string>): void {
    for (const name of names) {
      const global = this.unit.bindings.get(name);
      const state = global ? this.get(global) : 0;
      if (state & MAY_BE_UNSET) this.found.unassured.add(global!);
      if (state & MAY_BE_STALE) this.found.stale.add(global!);
    }
  }
}

export function analyzeAssignments(units: readonly Unit[]): Assignments {
  const found = new Assignments();
  const others = units.filter(({ kind }) => kind !== "main");
  const sharedNames = new Set(
    others.flatMap((unit) => [...unit.bindings.keys()].filter((name) => !unit.isParameter(name))),
  );
  for (const unit of units) new AssignmentFlow(unit, found, sharedNames).run();
  return found;
}

/** The variables that a statement may use before it has assigned them. */
export function liveInto(statement: Statement): ReadonlySet<Binding> {
  const unit = new Unit("loop", "", statement.at);
  unit.body = [statement];
  return analyzeAssignments([unit]).liveIn;
}
