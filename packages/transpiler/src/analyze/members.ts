import { parameterFor } from "@b4pjs/runtime/run/functions/heading.js";
import type { AnyNode, Assignment, Call, Expression } from "../parse/ast.js";
import { contains } from "../parse/children.js";
import { fieldOf } from "./collect-usage.js";
import type { Plan } from "./plan.js";
import { assignedType, elementType, typeOf } from "./type-of.js";
import { ANY, SET, VOID, type Type } from "./types.js";
import type { Program, Unit } from "./units.js";

const READS_ONLY =
  /^(existing.*|identify|member count|weight.*|depth|variable (members|names)|delete.*|see|name|scope)$/;

/** The types stored in one variable's members: under each constant name, and under any other key. */
type Stored = Map<string | undefined, Type>;

interface Source {
  readonly name: string;
  readonly field?: string;
  type(): Type;
}

/**
 * What the members of arrays and structures can hold, so that arithmetic on them is plain JavaScript. Kept by name, whatever the
 * scope. A variable that is filled in any way that this does not follow can hold anything.
 */
export class MemberTypes {
  private readonly byName = new Map<string, Stored>();
  private readonly sources: Source[] = [];

  constructor(private readonly program: Program) {
    if (program.isDynamic || !program.optimizes) return;
    for (const unit of program.units) {
      if (![...unit.usage.names.values()].some(({ needsNode }) => needsNode) && unit.usage.calls.length === 0) continue;
      for (const plan of [unit.direct, unit.general]) if (plan) this.collect(unit, plan);
    }
  }

  /** Of the members called `field`, or else of all. */
  of(name: string, field?: string): Type {
    if (this.program.isDynamic) return ANY;
    const stored = this.byName.get(name);
    const types = field === undefined ? [...(stored?.values() ?? [])] : [stored?.get(field), stored?.get(undefined)];
    return types.reduce<Type>((all, type) => all | (type ?? 0), VOID);
  }

  /** One pass of inference. True if anything changed. */
  widen(): boolean {
    let hasChanged = false;
    for (const { name, field, type } of this.sources) hasChanged = this.add(name, field, type()) || hasChanged;
    return hasChanged;
  }

  giveUp(): void {
    for (const { name } of this.sources) this.add(name, undefined, ANY);
  }

  private add(name: string, field: string | undefined, type: Type): boolean {
    let stored = this.byName.get(name);
    if (!stored) this.byName.set(name, (stored = new Map()));
    const known = stored.get(field) ?? VOID;
    stored.set(field, known | type);
    return (type & ~known) !== 0;
  }

  /** Only an assignment or an ad-hoc operator writes just the member that it names. */
  private store(node: AnyNode | undefined, type: () => Type = () => ANY, isExact = false): void {
    const target = node?.type === "target" ? node.target : node;
    if (target?.type !== "variable") return;
    this.sources.push({ name: target.name as string, field: isExact ? fieldOf(target) : undefined, type });
  }

  private collect(unit: Unit, plan: Plan): void {
    for (const [name, use] of unit.usage.names) {
      // The caller of the program may have supplied it.
      const isSupplied = use.isLiveIn && (unit.kind === "main" || !this.program.root.usage.names.get(name)?.isWritten);
      const isReferenceByName = unit.isParameter(name) && (this.program.isCalledByName || !unit.isHoisted);
      if (use.needsNode && (isSupplied || isReferenceByName)) this.add(name, undefined, ANY);
    }
    const visit = (node: AnyNode): boolean => {
      if (node.type === "assignment") this.assignment(node, unit, plan);
      else if (node.type === "call") this.call(node, plan);
      else if (node.type === "ad hoc")
        this.store(node.target, () => typeOf({ ...node, before: [...node.before, ...node.after] }, { plan }), true);
      else if (node.type === "reference") [node.from, node.to].forEach((end) => this.store(end));
      else if (node.type === "transaction") [node.left, node.right].forEach((end) => this.store(end));
      else if (node.type === "catch") this.store(node.target);
      else if (node.type === "each") node.outputs.forEach(({ target }) => this.store(target));
      return false;
    };
    for (const statement of unit.body) contains(statement, visit);
  }

  private assignment(node: Assignment, unit: Unit, plan: Plan): void {
    const { target } = node;
    // A parameter's own value may be a member of the caller's array.
    if (target.type !== "variable" || (target.keys.length === 0 && !unit.isParameter(target.name as string))) return;
    this.store(target, () => (node.indexes.length > 0 ? SET : assignedType(node, { plan })), true);
  }

  private call({ name, builtin, callee, args }: Call, plan: Plan): void {
    args.forEach((argument, index) => {
      const typeAt = (offset: number): Type => typeOf(args[index + offset] as Expression, { plan });
      if (builtin && (argument.type !== "target" || READS_ONLY.test(name))) return;
      if (builtin && /^(re)?dim/.test(name)) return this.store(argument, () => typeAt(2));
      if (builtin && name === "array") return this.store(argument, () => flatType(args[index + 1] as Expression, plan));
      const isSwap = builtin && name === "exchange" && args.every((side) => sameArray(side, argument));
      const parameter = callee?.heading && parameterFor(callee.heading, index);
      if (isSwap || parameter?.direction === "input" || (callee && !parameter)) return;
      if (parameter?.direction !== "reference" || argument.type !== "variable") return this.store(argument);
      this.store(argument, () => this.of(parameter.name));
      this.sources.push({ name: parameter.name, type: () => this.of(argument.name as string) });
    });
  }
}

function flatType(set: Expression, plan: Plan): Type {
  const type = elementType(set, plan);
  return type & SET ? ANY : type;
}

function sameArray(first: AnyNode, second: AnyNode): boolean {
  const nameOf = (node: AnyNode): unknown =>
    node.type === "target" && node.target.type === "variable" && node.target.keys.length > 0 ? node.target.name : node;
  return nameOf(first) === nameOf(second) && typeof nameOf(first) === "string";
}
