// In a table loop, a costly pure expression is worked out once if no round can change it, and once for each distinct
// text if it depends on one cell.

import { Soft } from "@b4pjs/runtime/values/value.js";
import { hasWildcards } from "@b4pjs/runtime/values/wildcard.js";
import { effectsOf, ownFlags, type Effects } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import { CHANGES_SETTINGS, FAILS, READS_SETTINGS, READS_TABLES } from "../ir/flags.js";
import { Temp, type AnyNode, type CellsPlace, type Each, type Expression, type Statement } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { forEachChild, isExpression, mapBodies, mapChildren } from "../ir/traverse.js";
import { ANY } from "../ir/types.js";

interface Cell {
  readonly cursor: Temp;
  /** Undefined for `[.]`. */
  readonly header: string | undefined;
}

/** What a pure expression depends on that changes in the loop. */
interface Purity {
  readonly cell?: Cell;
  readonly isCostly?: boolean;
}

const PURE_KINDS: ReadonlySet<AnyNode["kind"]> = new Set([
  ...(["constant", "set", "spread", "operate", "native", "conditional", "builtin", "given"] as const),
]);

function cellOf({ table, context, parts }: CellsPlace): Cell | undefined {
  const value = parts.length === 1 && parts[0].kind === "constant" ? parts[0].value : undefined;
  if (table || context.kind !== "temp") return undefined;
  if (typeof value === "string") return { cursor: context.temp, header: value };
  return value instanceof Soft && value.text === "." ? { cursor: context.temp, header: undefined } : undefined;
}

/** Work on text and dates costs more than remembering its result does. Arithmetic does not. */
function isCostly(node: AnyNode): boolean {
  if (node.kind === "builtin") {
    const { fast, parameters, repeating } = node.signature;
    return (
      !fast?.forms.some((form) => form.startsWith("number")) && (parameters[0] ?? repeating?.[0])?.type !== "a numeral"
    );
  }
  const pattern = build.isOperation(node, "equal") && node.operands[1].kind === "constant" && node.operands[1].value;
  return pattern instanceof Soft && hasWildcards(pattern.text);
}

class LoopMemory {
  readonly declarations: Statement[] = [];
  private readonly purities = new Map<AnyNode, Purity | undefined>();
  private readonly effects: Effects;
  private readonly allowed: number;

  constructor(private readonly loop: Each) {
    this.effects = effectsOf(loop);
    this.allowed = FAILS | (this.effects.flags & CHANGES_SETTINGS ? 0 : READS_SETTINGS);
  }

  /** Wraps the largest expressions that qualify. */
  readonly descend = (node: AnyNode): AnyNode => {
    // A built-in may swallow errors in its code piece, and an earlier loop has had its turn at what is remembered.
    if (node.kind === "piece" || (node.kind === "ask" && node.member === "keep")) return node;
    const purity =
      isExpression(node) &&
      node.kind !== "spread" &&
      !build.isOperation(node, "Span", "Pattern") &&
      this.purityOf(node);
    if (purity && purity.isCostly) return this.remembered(node as Expression, purity.cell);
    mapChildren(node, this.descend);
    return node;
  };

  private purityOf(node: AnyNode): Purity | undefined {
    if (!this.purities.has(node)) this.purities.set(node, this.examine(node));
    return this.purities.get(node);
  }

  private examine(node: AnyNode): Purity | undefined {
    if (node.kind === "read" && node.place.kind === "cells") {
      const cell = cellOf(node.place);
      return cell && { cell };
    }
    const isVariable = node.kind === "variable" && node.binding !== undefined && !this.effects.changes(node.binding);
    const isRead = node.kind === "read" && node.how === "get";
    if (!isVariable && !isRead && (!PURE_KINDS.has(node.kind) || ownFlags(node) & ~this.allowed)) return undefined;
    let found: Purity | undefined = { isCostly: isCostly(node) };
    forEachChild(node, (child) => {
      const own = found && this.purityOf(child);
      const clash =
        own?.cell && found?.cell && (own.cell.cursor !== found.cell.cursor || own.cell.header !== found.cell.header);
      found = own && !clash ? { cell: own.cell ?? found!.cell, isCostly: own.isCostly || found!.isCostly } : undefined;
    });
    return found;
  }

  private remembered(value: Expression, cell: Cell | undefined): Expression {
    const { at } = this.loop;
    const subject = value.kind === "builtin" ? value.signature.name : "result";
    const memory = new Temp(cell ? `${subject} by ${cell.header ?? "cell"}` : `unchanging ${subject}`, "block");
    const header = cell?.header === undefined ? [] : [build.constant(cell.header, at)];
    this.declarations.push(build.declare(memory, at, build.operate(cell ? "PerText" : "Unchanging", at, header)));
    const ask = (member: string, args?: Expression[]): Expression =>
      build.ask(build.temp(memory, value.at), member, { flags: READS_TABLES, gives: ANY }, args);
    const found = cell ? ask("find", [build.temp(cell.cursor, value.at)]) : ask("value");
    return build.native("??", value.at, [found, ask("keep", [value])], value.type);
  }
}

/** Outer loops come first, so that what is remembered lasts as long as it can. */
export function rememberResults(unit: Unit): void {
  const descend = (node: Statement): Statement | Statement[] => {
    if (node.kind !== "each") {
      mapBodies(node, descend);
      return node;
    }
    const memory = new LoopMemory(node);
    node.body.forEach(memory.descend);
    mapBodies(node, descend);
    return [...memory.declarations, node];
  };
  // A fallback is rarely run, and should stay short.
  if (!unit.original) unit.body = unit.body.flatMap(descend);
}
