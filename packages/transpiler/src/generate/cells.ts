import { SEES_SUBTYPE } from "@b4pjs/runtime/library/declare/parameters.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import { numberIn, Soft, stringIn } from "@b4pjs/runtime/values/value.js";
import { literalValue } from "../analyze/demand.js";
import type { CellsReference, Specifier } from "../parse/ast.js";
import { isValueSpecifier } from "../parse/cells.js";
import { constantString } from "../parse/fold.js";
import { helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";
import { constant } from "./literals.js";
import { keyCode } from "./variables.js";

/** A cell whose column is constant, so that it is looked up once. */
export interface CachedCell {
  readonly header: js.Identifier;
  /** The table context; or the table and the row, for the methods that end in `At`. */
  readonly where: js.Expression[];
}

function currentTable({ depth }: CellsReference, context: Context): js.Expression {
  return (
    context.tables.at(-1 - depth) ?? helper(context, "contextOf", js.RT, ...(depth > 0 ? [js.literal(depth)] : []))
  );
}

function tableCode(node: CellsReference, context: Context): js.Expression {
  if (!node.table) return js.member(currentTable(node, context), "table");
  const name = constantString(node.table);
  if (name !== undefined) return js.method(js.RT, "table", js.literal(name));
  return helper(context, "namedTable", js.RT, expression(node.table, context));
}

export function cachedCell(node: CellsReference, context: Context): CachedCell | undefined {
  const [column, row, lookup] = node.parts;
  if (!context.plan.program.optimizes || column.type !== "literal" || lookup || (row && !isValueSpecifier(row)))
    return undefined;
  const specifier = literalValue(column);
  const isCurrentColumn = specifier instanceof Soft && /^[<>]*\.$/.test(specifier.text);
  const mixesTables = node.table && (!row || node.depth > 0);
  if (isCurrentColumn || mixesTables || (numberIn(specifier) ?? stringIn(specifier)) === undefined) return undefined;

  const key = JSON.stringify([node.depth, node.table && (constantString(node.table) ?? node.at), specifier]);
  let header = context.headers.get(key);
  if (!header) {
    const code = js.construct(context.module.helper("Header"), [constant(specifier, context)]);
    const hint = typeof specifier === "number" ? `column ${specifier}` : `${toText(specifier)} column`;
    context.headers.set(key, (header = context.module.perRun(hint, code)));
  }
  return { header, where: row ? [tableCode(node, context), keyCode(row, context)] : [currentTable(node, context)] };
}

function specifierCode(part: Specifier, context: Context): js.Expression {
  const { module } = context;
  if (part.type === "whole") return module.helper("WHOLE");
  if (part.type === "pattern") return js.construct(module.helper("Pattern"), [expression(part.value, context)]);
  if (part.type !== "range") return expression(part, context);
  return js.construct(
    module.helper("Span"),
    part.ends.map((end) => (end ? expression(end, context) : js.UNDEFINED)),
  );
}

/** Any table reference, as an object that can be read and written. */
export function cellsTarget(node: CellsReference, context: Context): js.Expression {
  const table = node.table && tableCode(node, context);
  const parts = node.parts.map((part) => specifierCode(part, context));
  if (!table) return js.at(node.at, helper(context, "cells", currentTable(node, context), ...parts));
  const current = node.depth > 0 ? currentTable(node, context) : js.member(js.RT, "context");
  return js.at(node.at, helper(context, "cellsIn", table, current, ...parts));
}

/** `isOperand` is for arithmetic, which has no use for a numeral's text. */
export function readCells(node: CellsReference, context: Context, isOperand = false): js.Expression {
  const cached = cachedCell(node, context);
  const reader = cached?.where.length === 2 ? "readAt" : isOperand ? "operand" : "read";
  const code = cached
    ? js.method(cached.header, reader, ...cached.where)
    : js.method(cellsTarget(node, context), "get");
  return node.sees & (SEES_SUBTYPE | (SEES_SUBTYPE << 3)) ? helper(context, "withText", js.at(node.at, code)) : code;
}
