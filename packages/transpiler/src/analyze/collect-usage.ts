import { parameterFor } from "@b4pjs/runtime/run/functions/heading.js";
import { SYSTEM_VARIABLES } from "@b4pjs/runtime/variables/system-names.js";
import { stringIn } from "@b4pjs/runtime/values/value.js";
import type {
  AnyNode,
  Assignable,
  Assignment,
  Call,
  Each,
  Expression,
  Loop,
  Statement,
  VariableReference,
} from "../parse/ast.js";
import { childrenOf } from "../parse/children.js";
import { constantString } from "../parse/fold.js";
import { Assigned } from "./assigned.js";
import { Usage, type NameUse, type Write } from "./usage.js";

const NEVER_RETURNS = /^(throw|exit|end|abort)$/;
const NOT_NUMERAL = ["string", "boolean", "date", "set"];

/** The name of a variable that the compiler may keep where it likes. */
export const ownName = ({ name }: VariableReference): string | undefined =>
  typeof name === "string" && !SYSTEM_VARIABLES.includes(name) ? name : undefined;

function isPlainlyNotNumeral(value: Expression): boolean {
  if (value.type === "literal") return typeof value.value === "boolean" || stringIn(value.value) !== undefined;
  if (value.type === "call") return NOT_NUMERAL.includes(value.builtin?.returns ?? "");
  if (value.type === "binary") return value.operator === "+" && [value.left, value.right].some(isPlainlyNotNumeral);
  return value.type === "set" || value.type === "comparison";
}

/** One walk in execution order. */
class UsageWalk {
  readonly usage = new Usage();
  readonly assigned = new Assigned();
  private loopDepth = 0;
  private mode: "normal" | "local" | "global" = "normal";
  private isRegional = false;

  constructor(private readonly hostFunctions: ReadonlySet<string>) {}

  block(statements: readonly Statement[] | undefined): void {
    if (!statements) return;
    let start = 0;
    statements.forEach((statement, index) => {
      if (statement.type !== "catch") return;
      // A throw may skip any of the statements before a catch.
      this.assigned.perhaps(() => this.each(statements.slice(start, index)));
      start = index;
    });
    this.each(start === 0 ? statements : statements.slice(start));
  }

  private each(nodes: readonly (AnyNode | undefined)[]): void {
    for (const node of nodes) if (node) this.visit(node);
  }

  private branches(first: readonly Statement[], second: readonly Statement[] | undefined): void {
    this.assigned.either(
      () => this.block(first),
      () => this.block(second),
    );
  }

  private repeatedly(walk: () => void): void {
    this.loopDepth++;
    this.assigned.perhaps(walk);
    this.loopDepth--;
  }

  private visit(node: AnyNode): void {
    const { usage, assigned } = this;
    switch (node.type) {
      case "literal":
        return;
      case "variable":
        return void this.read(node);
      case "unary":
      case "binary":
      case "comparison":
      case "index":
        return this.operation(node);
      case "ad hoc":
        this.each([...node.before, ...node.after]);
        if (node.target.type !== "variable") return this.visit(node.target);
        Object.assign(this.read(node.target) ?? {}, { isCalculated: true });
        return void this.write(node.target, { by: node }, false);
      case "conditional":
        this.visit(node.test);
        return [node.ifTrue, node.ifFalse].forEach((choice) => assigned.perhaps(() => this.visit(choice)));
      case "piece":
        return this.repeatedly(() => this.visit(node.body));
      case "statements":
        return this.repeatedly(() => this.block(node.body));
      case "code":
        this.markDynamic();
        return this.visit(node.text);
      case "target":
        return this.pass(node.target, node.isCreated);
      case "call":
        return this.call(node);
      case "assignment":
        return this.assignment(node);
      case "reference":
        usage.needsScope = usage.makesReferences = true;
        this.pass(node.to, false);
        return this.pass(node.from, true);
      case "transaction":
        this.pass(node.right, false, node.operator.includes("<<="));
        return this.pass(node.left, node.operator === "<==");
      case "if":
        this.visit(node.test);
        return this.branches(node.body, node.otherwise);
      case "once":
        return this.branches(node.body, node.otherwise);
      case "loop":
        return this.loop(node);
      case "each":
        return this.walk(node);
      case "ladder":
        return void assigned.perhaps(() => this.block(node.body));
      case "switch":
        this.visit(node.subject);
        return void assigned.perhaps(() => this.block(node.body));
      case "case":
        return void assigned.perhaps(() => {
          assigned.perhaps(() => this.each([node.test]));
          this.block(node.body);
        });
      case "catch":
        return assigned.either(
          () => {
            this.each([node.test]);
            this.output(node.target, { by: undefined });
            this.block(node.body);
          },
          () => this.block(node.otherwise),
        );
      case "scope":
        return this.scopeBlock(node.mode, node.body);
      case "return":
      case "jump":
        this.each(childrenOf(node));
        if (node.type === "return") usage.results.push(node.value);
        usage.returns ||= node.type === "return";
        assigned.isUnreachable = true;
        return;
      default:
        return this.each(childrenOf(node));
    }
  }

  private markDynamic(): void {
    const { usage } = this;
    usage.isDynamic = true;
    usage.dynamicAt = Math.min(usage.dynamicAt, usage.calls.length);
    if (this.isRegional) usage.regionalCalls.push(undefined);
  }

  private operation(node: AnyNode & { type: "unary" | "binary" | "comparison" | "index" }): void {
    const operands = childrenOf(node);
    this.each(operands);
    if (node.type !== "index" && (node.depth > 0 || "&|!~".includes(node.operator))) return;
    for (const operand of node.type === "index" ? node.items : operands) {
      const name = operand?.type === "variable" && ownName(operand);
      if (name) this.usage.of(name).isCalculated = true;
    }
  }

  private mention(node: VariableReference): NameUse | undefined {
    if (typeof node.name !== "string") {
      this.markDynamic();
      this.visit(node.name);
    }
    for (const key of node.keys) {
      this.visit(key);
    }
    const name = ownName(node);
    if (name === undefined) return undefined;
    const use = this.usage.of(name);
    use.needsNode ||= node.keys.length > 0;
    use.isInLoop ||= this.loopDepth > 0;
    return use;
  }

  private read(node: VariableReference): NameUse | undefined {
    const use = this.mention(node);
    if (use && !this.assigned.has(node.name as string)) {
      this.usage.unassigned.add(node);
      use.isLiveIn = true;
      use.isLiveInLoop ||= this.loopDepth > 0;
    }
    return use;
  }

  /** `isCertain` is false for a write that needs the variable to exist already, or that may not happen. */
  private write(node: VariableReference, write: Omit<Write, "name">, isCertain = true): NameUse | undefined {
    const name = ownName(node);
    if (name === undefined) return undefined;
    const use = this.usage.of(name);
    use.isWritten = true;
    use.isWrittenInLocal ||= this.mode === "local";
    use.isWrittenInGlobal ||= this.mode === "global";
    use.isCreatedNormally ||= this.mode !== "local" && !this.assigned.has(name);
    this.usage.writes.push({ ...write, name } as Write);
    if (!isCertain) return use;
    if (this.assigned.branchDepth === 0) use.assignedAt = Math.min(use.assignedAt, this.usage.calls.length);
    this.assigned.add(name);
    return use;
  }

  private assignment(node: Assignment): void {
    const { target, value, update, indexes } = node;
    this.each([value, ...indexes]);
    if (target.type === "cells") return this.visit(target);
    if (update || indexes.length > 0) this.read(target);
    else this.mention(target);
    const use = this.write(target, { by: node });
    if (!use) return;
    use.holdsOther ||= isPlainlyNotNumeral(value) && !(update && update.operator !== "+");
    use.holdsSet ||= value.type === "set";
    use.isAddedTo ||= update?.operator === "+" && update.depth === 0;
    use.isCalculated ||= update !== undefined;
    use.needsNode ||= indexes.length > 0 || (use.holdsSet && use.isAddedTo);
    if (update && value.type === "variable" && ownName(value)) this.usage.of(value.name as string).isCalculated = true;
  }

  /** The variable itself is handed over, so anything may happen to it. */
  private pass(target: Assignable, isCreated: boolean, isDeletable = false): void {
    if (target.type === "cells") return this.visit(target);
    const use = isCreated ? this.mention(target) : this.read(target);
    if (!use) return;
    use.needsNode = true;
    use.isDeletable ||= isDeletable && target.keys.length === 0;
    if (isCreated || this.mode !== "local") this.write(target, { by: undefined }, isCreated);
  }

  private output(target: Each["outputs"][number]["target"], write: Omit<Write, "name">): void {
    if (target.type === "code" || target.target.type !== "variable") return this.visit(target);
    this.mention(target.target);
    this.write(target.target, write);
  }

  private call(node: Call): void {
    const { builtin, callee, name } = node;
    const isHostCall = !builtin && this.hostFunctions.has(name);
    node.args.forEach((argument, index) => {
      if (argument.type === "target") return this.pass(argument.target, argument.isCreated, name === "delete");
      if (builtin || isHostCall || argument.type !== "variable") return this.visit(argument);
      // Without a heading to go by, any variable may turn out to be an output.
      const direction = callee ? (callee.heading ? parameterFor(callee.heading, index).direction : "input") : "io";
      if (direction === "input") this.visit(argument);
      else this.pass(argument, direction === "output");
    });
    if (builtin?.reaches === "scope") this.usage.needsScope = true;
    else if (builtin?.reaches) this.markDynamic();
    if (builtin?.chapter === "flow" && name !== "null") this.usage.signals = true;
    if (builtin && NEVER_RETURNS.test(name)) this.assigned.isUnreachable = true;
    if (builtin || isHostCall || node.isLibrary) return;
    this.usage.calls.push(node);
    if (this.isRegional) this.usage.regionalCalls.push(node);
  }

  private loop({ start, test, testsLast, step, body }: Loop): void {
    this.block(start);
    this.loopDepth++;
    if (!testsLast) this.visit(test);
    // `continue` may skip the end of the body, so the step and a closing test cannot count on it.
    this.assigned.perhaps(() => this.block(body));
    this.assigned.perhaps(() => (testsLast ? this.visit(test) : this.block(step)));
    this.loopDepth--;
  }

  private walk(node: Each): void {
    this.each(node.inputs);
    if (node.walk === "withTable") return this.block(node.body);
    this.repeatedly(() => {
      for (const { role, target } of node.outputs) this.output(target, { by: node, role } as Write);
      this.block(node.body);
    });
    this.assigned.perhaps(() => this.block(node.otherwise));
  }

  private scopeBlock(kind: "global" | "local" | "regional", body: readonly Statement[]): void {
    const { mode, isRegional, usage } = this;
    if (kind === "local") usage.hasLocalBlock = true;
    else usage.needsScope = true;
    if (kind === "regional") this.isRegional = true;
    else this.mode = kind;
    this.block(body);
    [this.mode, this.isRegional] = [mode, isRegional];
  }
}

export function collectUsage(
  body: readonly Statement[],
  parameters: readonly string[],
  hostFunctions: ReadonlySet<string>,
): Usage {
  const walk = new UsageWalk(hostFunctions);
  for (const name of parameters) walk.assigned.add(name);
  walk.block(body);
  if (!walk.assigned.isUnreachable) walk.usage.results.push(undefined);
  return walk.usage;
}

/** The last key, if it is a constant name. The blank name does not count, as it stands in for any other. */
export function fieldOf({ keys }: VariableReference): string | undefined {
  const key = keys.at(-1);
  return (key && constantString(key)) || undefined;
}
