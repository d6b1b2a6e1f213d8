// In a table loop or a row selector, a costly pure expression is worked out once if no round can change it, and once for
// each distinct text if it depends on one cell.

import type { Member } from "@b4pjs/runtime/contract";
import { hasWildcards, Soft } from "@b4pjs/runtime/declarations";
import { effectsOf, ownFlags, type Effects } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import {
  CHANGES_SETTINGS,
  CHANGES_TABLES,
  CONFIGURES_TABLES,
  FAILS,
  READS_SETTINGS,
  READS_TABLES,
} from "../ir/flags.js";
import { Temp, type AnyNode, type CellsPlace, type Expression, type Sequence, type Statement } from "../ir/nodes.js";
import type { Program, Unit } from "../ir/program.js";
import { clone, contains, forEachChild, isExpression, mapBodies, mapChildren } from "../ir/traverse.js";
import { ANY, isOnly, TEXT } from "../ir/types.js";
import { mayBeCurrent, shiftOf } from "./cell-access.js";
import { isCurrentContext, selectorsOf } from "./selectors.js";

interface Cell {
  readonly context: Expression;
  /** Undefined for `[.]`. */
  readonly header: Expression | undefined;
}

/** What a pure expression depends on that changes in the loop, or might. */
interface Purity {
  readonly cell?: Cell;
  /** The names of other tables that it reads. */
  readonly tables: readonly Expression[];
  readonly isCostly: boolean;
}

const PURE_KINDS: ReadonlySet<AnyNode["kind"]> = new Set([
  ...(["constant", "set", "spread", "operate", "native", "conditional", "builtin", "given", "call"] as const),
]);

/** What tells one context or header from another. */
function identityOf(node: Expression | undefined): unknown {
  if (!node || node.kind === "operate") return node?.operation;
  return node.kind === "temp" ? node.temp : node.kind === "constant" ? node.value : build.readBinding(node);
}

const areSame = (one: Cell, other: Cell): boolean =>
  identityOf(one.context) === identityOf(other.context) && identityOf(one.header) === identityOf(other.header);

/** Work on text and dates costs more than remembering its result does. Arithmetic does not. */
function isCostly(node: AnyNode): boolean {
  if (node.kind === "builtin") {
    const { fast, parameters, repeating } = node.signature;
    const takesNumbers = fast?.forms.some((form) => form.startsWith("number") || form === "series");
    return takesNumbers
      ? node.args.length > 1 && fast!.returns === "string"
      : (parameters[0] ?? repeating?.[0])?.type !== "a numeral";
  }
  if (node.kind === "call" || build.isOperation(node, "plus", "squeeze")) return true;
  const pattern = build.isOperation(node, "equal") && node.operands[1].kind === "constant" && node.operands[1].value;
  return pattern instanceof Soft && hasWildcards(pattern.text);
}

/** The last step, with the values in place of the temps that the others save. */
function spelledOut({ steps }: Sequence): AnyNode | undefined {
  const values = new Map<Temp, Expression>();
  for (const step of steps.slice(0, -1)) {
    if (step.kind !== "save" || step.temp.life !== "step") return undefined;
    values.set(step.temp, step.value);
  }
  const substitute = (node: AnyNode): AnyNode => {
    if (node.kind === "temp" && values.has(node.temp)) return values.get(node.temp)!;
    mapChildren(node, substitute);
    return node;
  };
  return steps.length === 2 && steps[1].kind === "native" ? substitute(clone(steps[1])) : undefined;
}

class LoopMemory {
  readonly declarations: Statement[] = [];
  private readonly purities = new Map<AnyNode, Purity | undefined>();
  private readonly effects: Effects;
  private readonly allowed: number;
  private mayReadTables: boolean | undefined;

  /** `scope` is a loop, or a statement with a selector. */
  constructor(
    private readonly scope: Statement,
    private readonly program: Program,
  ) {
    this.effects = effectsOf(scope);
    this.allowed = FAILS | (this.effects.flagsIn(program) & CHANGES_SETTINGS ? 0 : READS_SETTINGS);
  }

  /** Wraps the largest expressions that qualify. */
  readonly descend = (node: AnyNode): AnyNode => {
    // A built-in may swallow errors in its code piece, and an earlier loop has had its turn at what is remembered.
    if (node.kind === "piece" || (node.kind === "ask" && node.member === "keep")) return node;
    const isValue =
      isExpression(node) &&
      node.kind !== "spread" &&
      !(node.kind === "call" && node.isStatement) &&
      !build.isOperation(node, "Span", "Pattern");
    const purity = isValue ? this.purityOf(node) : undefined;
    if (purity?.isCostly && (purity.tables.length === 0 || this.isOwn(purity.cell?.context)))
      return this.remembered(node as Expression, purity);
    mapChildren(node, this.descend);
    return node;
  };

  private readonly descendToUnchanging = (node: AnyNode): AnyNode => {
    const purity = node.kind === "builtin" || node.kind === "call" ? this.purityOf(node) : undefined;
    if (purity?.isCostly && !purity.cell && purity.tables.length === 0)
      return this.remembered(node as Expression, purity);
    mapChildren(node, this.descendToUnchanging);
    return node;
  };

  private isOwn(context: Expression | undefined): boolean {
    return this.scope.kind === "each" && context?.kind === "temp" && context.temp === this.scope.cursor;
  }

  /** A constant, or a variable that can be read before the loop and stays as it is. */
  private isFixed(node: Expression): boolean {
    const binding = build.readBinding(node);
    return node.kind === "constant" || (!!binding && !this.effects.changes(binding) && !(ownFlags(node) & FAILS));
  }

  private cellOf({ table, context, parts }: CellsPlace): Cell | undefined {
    const [header] = parts;
    if (table || parts.length > 1 || (context.kind !== "temp" && !isCurrentContext(context))) return undefined;
    if (shiftOf(header) === 0) return { context, header: undefined };
    const isName = header.kind === "constant" ? typeof header.value === "string" : isOnly(header.type, TEXT);
    return isName && this.isFixed(header) ? { context, header } : undefined;
  }

  /** A cell of another table, where the loop writes to no table but its own. */
  private examineLookup({ table, parts }: CellsPlace): Purity | undefined {
    const isOtherChange = (node: AnyNode): boolean =>
      (ownFlags(node) & CHANGES_TABLES) !== 0 &&
      !(node.kind === "store" && node.place.kind === "cells" && !node.place.table && this.isOwn(node.place.context));
    this.mayReadTables ??= !(this.program.flags & CONFIGURES_TABLES) && !contains(this.scope, isOtherChange);
    const name = table && build.isOperation(table, "namedTable") ? table.operands[0] : undefined;
    if (!this.mayReadTables || !name || !this.isFixed(name) || parts.length < 2) return undefined;
    if (parts.some((part, index) => index !== 1 && mayBeCurrent(part))) return undefined;
    return this.joined(parts, { tables: [name], isCostly: true });
  }

  private purityOf(node: AnyNode): Purity | undefined {
    if (!this.purities.has(node)) this.purities.set(node, this.examine(node));
    return this.purities.get(node);
  }

  private examine(node: AnyNode): Purity | undefined {
    if (node.kind === "read" && node.place.kind === "cells") {
      const cell = this.cellOf(node.place);
      return cell ? { cell, tables: [], isCostly: false } : this.examineLookup(node.place);
    }
    if (node.kind === "sequence") {
      const whole = spelledOut(node);
      return whole && this.purityOf(whole);
    }
    const isVariable = node.kind === "variable" && node.binding !== undefined && !this.effects.changes(node.binding);
    const isRead = node.kind === "read" && node.how === "get";
    if (!isVariable && !isRead && (!PURE_KINDS.has(node.kind) || ownFlags(node) & ~this.allowed)) return undefined;
    const children: AnyNode[] = [];
    forEachChild(node, (child) => children.push(child));
    return this.joined(children, { tables: [], isCostly: isCostly(node) });
  }

  private joined(nodes: readonly AnyNode[], own: Purity): Purity | undefined {
    let { cell, tables, isCostly } = own;
    for (const node of nodes) {
      const part = this.purityOf(node);
      if (!part || (part.cell && cell && !areSame(part.cell, cell))) return undefined;
      cell ??= part.cell;
      isCostly ||= part.isCostly;
      if (part.tables.length > 0) tables = [...tables, ...part.tables];
    }
    return { cell, tables, isCostly };
  }

  private remembered(value: Expression, { cell, tables }: Purity): Expression {
    const { at } = this.scope;
    const subject = value.kind === "builtin" ? value.signature.name : value.kind === "call" ? value.name : "result";
    const by = cell?.header?.kind === "constant" ? cell.header.value : "cell";
    const memory = new Temp(cell ? `${subject} by ${by as string}` : `unchanging ${subject}`, "block");
    const header = cell?.header ?? (tables.length > 0 ? build.constant(undefined, at) : []);
    const operands = [header, tables].flat().map(clone);
    this.declarations.push(build.declare(memory, at, build.operate(cell ? "PerText" : "Unchanging", at, operands)));
    const ask = (member: Member, args?: Expression[]): Expression =>
      build.ask(build.temp(memory, value.at), member, { flags: READS_TABLES, gives: ANY }, args);
    // A text that is met for the first time need not work out again what is the same for all.
    if (cell) mapChildren(value, this.descendToUnchanging);
    const found = cell ? ask("find", [{ ...clone(cell.context), at: value.at }]) : ask("value");
    return build.native("??", value.at, [found, ask("keep", [value])], value.type);
  }
}

function withRememberingSelectors(node: Statement, value: Expression, program: Program): Statement[] {
  let memory: LoopMemory | undefined;
  const visit = (one: AnyNode): void => {
    if (one.kind === "piece") return;
    for (const piece of one.kind === "builtin" ? selectorsOf(one) : [])
      piece.result &&= (memory ??= new LoopMemory(node, program)).descend(piece.result) as Expression;
    forEachChild(one, visit);
  };
  visit(value);
  return [...(memory?.declarations ?? []), node];
}

/** Outer loops come first, so that what is remembered lasts as long as it can. */
export function rememberResults(unit: Unit, program: Program): void {
  const descend = (node: Statement): Statement | Statement[] => {
    if (node.kind === "evaluate") return withRememberingSelectors(node, node.value, program);
    if (node.kind !== "each") {
      mapBodies(node, descend);
      return node;
    }
    const memory = new LoopMemory(node, program);
    node.body.forEach(memory.descend);
    mapBodies(node, descend);
    return [...memory.declarations, node];
  };
  // A fallback is rarely run, and should stay short.
  if (!unit.original) unit.body = unit.body.flatMap(descend);
}
