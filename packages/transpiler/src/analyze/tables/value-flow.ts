// Follows a script as it would run, into its functions and included files, and knows which variables hold constants.
// Scripts keep the names of tables and files in variables and parameters, so the table analysis stands on this.

import { isSet, parameterAt, Soft, type Value } from "@b4pjs/runtime/declarations";
import { calculated } from "../../ir/constants.js";
import * as can from "../../ir/flags.js";
import {
  Label,
  type AnyNode,
  type Call,
  type Expression,
  type Invoke,
  type Statement,
  type Temp,
  type VariablePlace,
} from "../../ir/nodes.js";
import type { Program, Unit } from "../../ir/program.js";
import { targetsOf } from "../../ir/traverse.js";
import { CHANGES, ENTANGLES, LENDS, READS } from "../../ir/uses.js";
import { calleesOf, reachOf } from "../effects.js";
import { Flow } from "../flow.js";

export interface VariableFact {
  readonly value?: Value;
  readonly deletedAt?: number;
}

/** A fact that holds after the main program's statement at this offset, until a later one replaces it. */
export type Learned<Fact> = readonly [at: number, key: string, fact: Fact | VariableFact];

interface Frame {
  readonly unit: Unit;
  readonly exit: Label;
  /** The names that its code has written. */
  readonly written: Set<string>;
}

const ANY_VALUE: VariableFact = {};
const DEEPEST_CALL = 12;
/** How many nodes of functions are visited in all, before calls are only summed up. */
const MOST_VISITS = 200_000;
const ON_TABLES = can.READS_TABLES | can.CHANGES_TABLES;
const LONGEST_TEXT = 1000;

function isSameValue(first: Value | undefined, second: Value | undefined): boolean {
  if (first === second || first === undefined || second === undefined) return first === second;
  if (first instanceof Soft) return second instanceof Soft && first.text === second.text;
  if (!isSet(first) || !isSet(second) || first.length !== second.length) return false;
  return first.every((element, index) => isSameValue(element, second[index]));
}

/** Keeps a run of `a[] = a[] + a[]` from costing the analysis what it would cost the program. */
function sizeOf(value: Value): number {
  if (isSet(value)) return value.reduce<number>((size, element) => size + sizeOf(element), 1);
  return typeof value === "string" ? value.length : value instanceof Soft ? value.text.length : 1;
}

/** The keys of variables start with "$"; all others are the subclass's. */
export abstract class ValueFlow<Fact> extends Flow<string, Fact | VariableFact> {
  /** The reads of a variable that is deleted on every path to them, and where that happened. */
  readonly deletedReads = new Map<VariablePlace, number | undefined>();
  readonly history: Learned<Fact>[] = [];
  private readonly changed = new Set<string>();
  private readonly frames: Frame[] = [];
  private readonly temps = new Map<Temp, Value | undefined>();
  private readonly variables = new Set<string>();
  private readonly shared = new Set<string>();
  private readonly followed = new Set<Unit>();
  private readonly passedOver = new Set<Unit>();
  private readonly deadCode = new Set<AnyNode>();
  private deadDepth = 0;
  private scopeDepth = 0;
  private visits = 0;

  constructor(
    protected readonly program: Program,
    private readonly loopHeads = new Map<AnyNode, Map<string, Fact | VariableFact>>(),
  ) {
    super(loopHeads);
    for (const { bindings } of program.units) {
      for (const { name, use } of bindings.values()) if (use & (ENTANGLES | LENDS)) this.shared.add(name);
    }
  }

  protected abstract initialFact(key: string): Fact;
  protected abstract joinFacts(first: Fact, second: Fact): Fact;
  /** Code that cannot be followed has run. */
  protected abstract forgetFacts(): void;

  /** Walks the program, and then each function that may be called from where nothing is known. */
  run(earlier: readonly Learned<Fact>[]): void {
    const { root, units, callsByName } = this.program;
    for (const [, key, fact] of earlier) this.set(key, fact);
    this.enter(root, []);
    for (const unit of units) {
      if (unit.kind !== "function" || !(unit.flags & ON_TABLES)) continue;
      const isCalledUnseen = this.passedOver.has(unit) || (callsByName && this.program.carriesCompiler);
      if (this.followed.has(unit) && !isCalledUnseen) continue;
      this.isReachable = true;
      this.forgetAll();
      this.enter(unit, []);
    }
  }

  /** False in code that, as far as constants tell, does not run. */
  protected get isLive(): boolean {
    return this.isReachable && this.deadDepth === 0;
  }

  protected get isInMain(): boolean {
    return this.frames.length === 1 && this.frames[0].unit.kind === "main";
  }

  protected initial(key: string): Fact | VariableFact {
    return key[0] === "$" ? ANY_VALUE : this.initialFact(key);
  }

  protected join(first: Fact | VariableFact, second: Fact | VariableFact): Fact | VariableFact {
    if (first === second || first === ANY_VALUE) return first;
    if (second === ANY_VALUE) return second;
    if (typeof first !== "object" || !("value" in first! || "deletedAt" in first!)) {
      return this.joinFacts(first as Fact, second as Fact);
    }
    const [one, other] = [first, second] as VariableFact[];
    const agree =
      isSameValue(one.value, other.value) && (one.deletedAt === undefined) === (other.deletedAt === undefined);
    return agree ? first : ANY_VALUE;
  }

  protected readonly valueOfNode = (node: Expression): Value | undefined => {
    switch (node.kind) {
      case "constant":
        return node.value;
      case "temp":
        return this.temps.get(node.temp);
      case "sequence":
        return this.valueOfNode(node.steps.at(-1)!);
      case "read": {
        const { place } = node;
        return place.kind === "variable" && place.keys.length === 0 ? this.variable(place)?.value : undefined;
      }
      case "set": {
        const elements = node.elements.map(this.valueOfNode);
        return elements.includes(undefined) ? undefined : (elements as Value[]);
      }
      default:
        if (node.kind === "operate" && node.operation === "namedTable") return this.valueOfNode(node.operands[0]);
        // A product may be a text repeated any number of times.
        return node.kind === "operate" && node.operation === "multiply"
          ? undefined
          : calculated(node, this.valueOfNode);
    }
  };

  protected override set(key: string, fact: Fact | VariableFact): void {
    if (key[0] === "$") this.variables.add(key);
    this.changed.add(key);
    super.set(key, fact);
  }

  protected override statements(nodes: readonly Statement[]): void {
    if (nodes !== this.program.root.body) return super.statements(nodes);
    for (const node of nodes) {
      this.changed.clear();
      this.visit(node);
      for (const key of this.changed) this.history.push([node.at, key, this.get(key)]);
    }
  }

  protected override dispatch(node: AnyNode): void {
    if (this.frames.length > 1) this.visits++;
    if (this.deadCode.delete(node)) {
      this.deadDepth++;
      this.dispatch(node);
      this.deadDepth--;
    } else if (node.kind === "return") {
      if (node.value) this.visit(node.value);
      super.dispatch({ kind: "jump", at: node.at, how: "break", label: this.frames.at(-1)!.exit });
    } else if (node.kind === "scope") {
      this.scopeDepth++;
      super.dispatch(node);
      this.scopeDepth--;
    } else {
      const test = node.kind === "if" ? this.valueOfNode(node.test) : undefined;
      if (node.kind === "if" && typeof test === "boolean") {
        for (const statement of test ? node.otherwise : node.body) this.deadCode.add(statement);
      }
      super.dispatch(node);
    }
  }

  protected override beforePieces(node: Expression): void {
    for (const place of targetsOf(node)) this.write(place, ANY_VALUE);
  }

  protected leave(node: AnyNode): void {
    if (node.kind === "save") {
      const isFixed = node.temp.life === "step" || node.temp.life === "apart";
      this.temps.set(node.temp, isFixed ? this.valueOfNode(node.value) : undefined);
    } else if (node.kind === "read" && node.place.kind === "variable" && node.how === "get") {
      const { place } = node;
      const deletedAt = place.use === READS && this.isLive ? this.variable(place)?.deletedAt : undefined;
      const wasFine = this.deletedReads.has(place) && this.deletedReads.get(place) === undefined;
      this.deletedReads.set(place, wasFine ? undefined : deletedAt);
    } else if (node.kind === "store" && node.place.kind === "variable") {
      const value = node.place.keys.length === 0 && this.scopeDepth === 0 ? this.valueOfNode(node.value) : undefined;
      this.write(node.place, value === undefined || sizeOf(value) > LONGEST_TEXT ? ANY_VALUE : { value });
    } else if (node.kind === "run") {
      this.forgetAll();
    } else {
      if (node.kind === "call" || node.kind === "invoke") this.call(node);
      for (const place of targetsOf(node)) this.write(place, ANY_VALUE);
      if (node.kind !== "builtin") return;
      const { signature, args, at } = node;
      if (signature.reaches === "code" || (signature.effects?.includes("assigns variables") ?? true))
        this.forgetVariables();
      args.forEach((argument, index) => {
        const place = argument.kind === "target" ? argument.place : undefined;
        const isDeleted = parameterAt(signature, index)?.access === "deletes" && this.isInMain;
        if (isDeleted && place?.kind === "variable" && place.keys.length === 0) this.write(place, { deletedAt: at });
      });
    }
  }

  private keyOf(name: string): string {
    const { unit } = this.frames.at(-1)!;
    const isParameter = unit.heading?.parameters.some((parameter) => parameter.name === name);
    return isParameter ? `$${this.frames.length}:${name}` : `$:${name}`;
  }

  private variable({ binding }: VariablePlace): VariableFact | undefined {
    return binding && !this.shared.has(binding.name) ? (this.get(this.keyOf(binding.name)) as VariableFact) : undefined;
  }

  private setVariable(key: string, fact: VariableFact): void {
    if (fact !== this.get(key)) this.set(key, fact);
  }

  private write({ binding, name, use }: VariablePlace, fact: VariableFact): void {
    if (!(use & CHANGES)) return;
    if (!binding) return name?.kind === "constant" ? undefined : this.forgetVariables();
    this.frames.at(-1)!.written.add(binding.name);
    this.setVariable(this.keyOf(binding.name), fact);
  }

  private forgetVariables(): void {
    for (const key of this.variables) this.setVariable(key, ANY_VALUE);
  }

  protected forgetAll(): void {
    this.forgetVariables();
    this.forgetFacts();
  }

  private call(node: Call | Invoke): void {
    const callees = calleesOf(node);
    if (!callees) return this.forgetAll();
    const [unit] = callees;
    const isAffordable = this.frames.length < DEEPEST_CALL && this.visits < MOST_VISITS;
    const isFollowable = callees.length === 1 && isAffordable && !this.frames.some((frame) => frame.unit === unit);
    if (isFollowable && (unit.kind !== "function" || unit.flags & ON_TABLES)) {
      return this.enter(unit, node.args.map(this.valueOfNode));
    }
    for (const callee of callees) {
      this.passedOver.add(callee);
      if (callee.flags & can.CHANGES_TABLES) this.forgetFacts();
      if (callee.flags & can.IS_DYNAMIC) this.forgetVariables();
      for (const [name, use] of reachOf(callee)) if (use & CHANGES) this.setVariable(`$:${name}`, ANY_VALUE);
    }
  }

  private enter(unit: Unit, args: readonly (Value | undefined)[]): void {
    const { at, heading, kind } = unit;
    // Where it is not clear which names are parameters, none can be trusted.
    const isUnclear =
      kind === "function" ? !heading || unit.isAliased : this.frames.some((frame) => frame.unit.heading);
    if (isUnclear || kind === "start") this.forgetVariables();
    const frame = { unit, exit: new Label("exit"), written: new Set<string>() };
    this.frames.push(frame);
    this.followed.add(unit);
    heading?.parameters.forEach(({ name }, index) => {
      const value = isUnclear || args.length > heading.parameters.length ? undefined : args[index];
      this.setVariable(this.keyOf(name), value === undefined ? ANY_VALUE : { value });
    });

    const loopCount = this.loopHeads.size;
    const wasReachable = this.isReachable;
    super.dispatch({ kind: "block", at, label: frame.exit, body: unit.body });
    // What its loops carry holds for this call alone.
    if (this.loopHeads.size > loopCount)
      for (const loop of [...this.loopHeads.keys()].slice(loopCount)) this.loopHeads.delete(loop);
    this.frames.pop();

    if (kind === "function") for (const name of frame.written) this.setVariable(`$:${name}`, ANY_VALUE);
    if (isUnclear) this.forgetVariables();
    // A file that leaves by `end` may hand back to the one that named it, from anywhere.
    if (kind !== "function" && kind !== "main" && unit.ownFlags & can.SIGNALS) {
      this.isReachable = wasReachable;
      this.forgetAll();
    }
  }
}
