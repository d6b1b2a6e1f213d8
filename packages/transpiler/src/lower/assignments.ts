import { invalidTableAccess } from "@b4pjs/runtime/declarations";
import { effectsOf } from "../analyze/effects.js";
import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import { REMOVES_VARIABLES } from "../ir/flags.js";
import type { Expression, Place } from "../ir/nodes.js";
import * as use from "../ir/uses.js";
import { ASSIGNS, OBEYS_LOCAL, READS, WRITES } from "../ir/uses.js";
import * as syntax from "../parse/syntax.js";
import { comparison } from "./comparisons.js";
import type { Context } from "./context.js";
import { binary, lowerExpression } from "./expressions.js";
import { keepPlace, lowerPlace } from "./places.js";

/** While `value` is worked out, nothing may delete the variable, or the member that its first constant keys name. */
export function held(place: Place, value: Expression): Expression {
  if (place.kind !== "variable" || !place.binding || !(effectsOf(value).flags & REMOVES_VARIABLES)) return value;
  const computed = place.keys.findIndex((key) => key.kind !== "constant");
  const keys = place.keys.slice(0, computed < 0 ? undefined : computed).map((key) => ({ ...key }));
  // A hold asks for no node of its own: a variable that anything could delete has one anyway.
  const target = build.target(build.variable(place.binding, place.at, 0, keys));
  target.place.use = place.use & OBEYS_LOCAL;
  return { kind: "hold", at: value.at, type: 0, target, value };
}

function applySteps(steps: readonly syntax.Step[], start: Expression, context: Context): Expression {
  return steps.reduce((value, { symbol, amount, start: at }) => {
    const role = build.constant(`The amount of ${symbol}`, at);
    const size = amount
      ? build.operate("expectNumber", at, [lowerExpression(amount, context), role])
      : build.constant(1, at);
    if (symbol === "**") return build.operate("scale", at, [value, size]);
    return build.operate("increase", at, [value, symbol === "++" ? size : build.native("negate", at, [size])]);
  }, start);
}

function isOneCell({ parts }: syntax.Cells): boolean {
  return !parts.some((part) => ["blank", "colon", "range", "set"].includes(syntax.withoutParentheses(part).kind));
}

export function lowerStepped(node: syntax.Stepped, context: Context, isUsed: boolean): Expression {
  const { before, after, start } = node;
  const target = syntax.withoutParentheses(node.target);
  context.lowering.checkAllowed("assignments", isUsed ? (before[0] ?? after[0]).start : start);
  if (target.kind === "cells" && !isOneCell(target)) {
    context.lowering.report(invalidTableAccess("++, -- and ** work on a single cell only"), target.start);
  }
  const ahead = new Ahead();
  const place = keepPlace(lowerPlace(target, 0, context), ahead);
  const read = build.read(place(READS | OBEYS_LOCAL));
  const current = isUsed && target.kind === "cells" ? build.operate("withText", start, [read]) : read;
  const stepped = applySteps(before, current, context);
  if (!isUsed) return ahead.then(build.store(place(ASSIGNS), applySteps(after, stepped, context), start));
  const result = ahead.keep(stepped, "value");
  ahead.run(build.store(place(ASSIGNS), applySteps(after, result(), context), start));
  return ahead.then(result());
}

function updated(
  operator: NonNullable<syntax.Assignment["operator"]>,
  current: Expression,
  value: Expression,
): Expression {
  const { symbol } = operator;
  if (symbol === "==" || symbol === "!=") return comparison({ operator: { ...operator, symbol } }, current, [value]);
  return binary({ ...operator, symbol }, current, value);
}

/**
 * Cells are named before the value is worked out. For a variable the value comes first, except that a single key comes
 * before a value that changes nothing.
 */
function plainAssignment(place: Place, value: Expression): Expression {
  if (place.kind !== "variable") return build.store(place, value);
  if (place.keys.length <= 1 && !effectsOf(value).acts) return build.store(place, value);
  const ahead = new Ahead();
  const kept = ahead.keep(held(place, value), "value");
  return ahead.then(build.store(place, kept()));
}

/** The place is named, and the members on the way to it are made. Then comes the value, and then the old value is read. */
function update(named: Place, operator: NonNullable<syntax.Assignment["operator"]>, value: Expression): Expression {
  const ahead = new Ahead();
  const place = keepPlace(named, ahead);
  if (named.kind === "variable" && named.keys.length > 1) {
    const parent = place(READS | ASSIGNS | use.FILLS);
    if (parent.kind === "variable") parent.keys.pop();
    ahead.run(build.target(parent, "node"));
  }
  const operand = ahead.keep(held(named, value), "operand");
  const current =
    named.kind === "variable"
      ? build.operate("startingValue", operator.at, [build.read(place(READS | OBEYS_LOCAL), "current"), operand()])
      : build.read(place(READS));
  return ahead.then(build.store(place(ASSIGNS), updated(operator, current, operand())));
}

/** `a[]{i}{j} = value`: a variable's outer set changes in place, and all others are copied. */
function elementAssignment(
  named: Place,
  indexes: readonly Expression[],
  operator: syntax.Assignment["operator"],
  given: Expression,
): Expression {
  const { at } = named;
  const ahead = new Ahead();
  const place = keepPlace(named, ahead);
  const keys = indexes.map((index) => ahead.keep(index, "index"));
  const operand = ahead.keep(held(named, given), "value");
  const setAt = (depth: number): Expression =>
    keys
      .slice(0, depth)
      .reduce<Expression>(
        (set, key) => build.operate("elementAt", at, [set, key()]),
        build.read(place(READS | OBEYS_LOCAL), "peek"),
      );

  const isInPlace = named.kind === "variable";
  let value = operator ? updated(operator, setAt(keys.length), operand()) : operand();
  for (let depth = keys.length - 1; depth >= Number(isInPlace); depth--) {
    value = build.operate("withElement", at, [setAt(depth), keys[depth](), value]);
  }
  if (!isInPlace) return ahead.then(build.store(place(ASSIGNS), value));
  const changed = ahead.keep(value, "element");
  const node = build.target(place(READS | WRITES | OBEYS_LOCAL), "node");
  return ahead.then(build.operate("setElement", at, [node, keys[0](), changed()]));
}

export function lowerAssignment(node: syntax.Assignment, context: Context): Expression[] {
  const { operator, steps, start, end } = node;
  context.lowering.checkAllowed("assignments", start);
  let target = syntax.withoutParentheses(node.target);
  const items: syntax.Expression[] = [];
  while (target.kind === "index" && target.items.length === 1 && target.items[0].kind !== "range") {
    items.unshift(target.items[0]);
    target = syntax.withoutParentheses(target.target);
  }
  const place = lowerPlace(target, ASSIGNS, context);
  const indexes = items.map((item) => lowerExpression(item, context));
  const value = lowerExpression(node.value, context);
  if (indexes.length > 0) return [elementAssignment(place, indexes, operator, value)];
  const assignment = operator ? update(place, operator, value) : plainAssignment(place, value);
  if (steps.length === 0) return [assignment];
  return [assignment, lowerStepped({ kind: "stepped", start, end, before: [], target, after: steps }, context, false)];
}

export function lowerReference({ from, to, carets, start }: syntax.Reference, context: Context): Expression {
  context.lowering.checkAllowed("assignments", start);
  const joined = WRITES | use.ENTANGLES | use.SEES_REFERENCE;
  const ends = [lowerPlace(from, joined | ASSIGNS, context, true), lowerPlace(to, joined | READS, context, true)];
  const last = carets > 1 ? [build.constant(true, start)] : [];
  return build.operate("refer", start, [...ends.map((end) => build.target(end)), ...last]);
}

export function lowerTransaction(
  { left, right, operator, at, start }: syntax.Transaction,
  context: Context,
): Expression {
  context.lowering.checkAllowed("assignments", start);
  const overwritten = WRITES | use.EMPTIES | use.RECEIVES_TREE;
  const isSwap = operator.includes("<=>");
  const keepsNothing = operator.startsWith("<") && !isSwap;
  const destination = lowerPlace(left, overwritten | ASSIGNS | (keepsNothing ? use.REBUILDS : READS), context);
  const taken = operator.includes("<<=") ? use.REMOVES | use.SEES_REFERENCE : isSwap ? overwritten : 0;
  const source = lowerPlace(right, READS | taken, context);
  return build.operate("transact", at, [build.target(destination), build.constant(operator, at), build.target(source)]);
}
