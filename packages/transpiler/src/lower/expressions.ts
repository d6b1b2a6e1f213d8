import { Soft, written, type Value } from "@b4pjs/runtime/declarations";
import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import { constantValue } from "../ir/constants.js";
import type { Expression } from "../ir/nodes.js";
import { SET } from "../ir/types.js";
import { READS } from "../ir/uses.js";
import { LONGEST_NESTED_RUN } from "../parse/parser.js";
import type * as syntax from "../parse/syntax.js";
import { lowerStepped } from "./assignments.js";
import { lowerCall } from "./calls.js";
import type { Context } from "./context.js";
import { lowerComparison } from "./doubts/comparisons.js";
import { lowerPlace } from "./places.js";

const KEYWORDS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["tab", new Soft("\t")],
  ["new line", new Soft("\n")],
  ["escape", new Soft("\x1b")],
]);

const UNARY = { "+": "plus", "-": "minus", "!": "not", "~": "squeeze" } as const;
const BINARY = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "&": "and", "|": "or" } as const;

function textValue({ text, quotes }: syntax.Text): Value {
  return quotes === "double" ? text : ((quotes === "none" ? KEYWORDS.get(text) : undefined) ?? new Soft(text));
}

/** Applies `each`, a helper or a piece, to the elements of two sets. */
export function deep(
  each: Expression,
  operator: syntax.Operator<string>,
  left: Expression,
  right: Expression,
): Expression {
  const { at, carets, repeats } = operator;
  const last = repeats ? [build.constant(true, at)] : [];
  return build.operate("deep", at, [each, build.constant(carets, at), left, right, ...last]);
}

export function binary(
  operator: syntax.Operator<syntax.ArithmeticOperator>,
  left: Expression,
  right: Expression,
): Expression {
  const helper = BINARY[operator.symbol];
  if (operator.carets === 0) return build.operate(helper, operator.at, [left, right]);
  return deep(build.given({ helper }, operator.at), operator, left, right);
}

function lowerUnary({ symbol, carets, operand, start }: syntax.Unary, context: Context): Expression {
  const [helper, value] = [UNARY[symbol], lowerExpression(operand, context)];
  if (carets === 0) return build.operate(helper, start, [value]);
  return build.operate("deepUnary", start, [build.given({ helper }, start), build.constant(carets, start), value]);
}

function lowerChain({ first, rest }: syntax.Chain, context: Context): Expression {
  const ahead = new Ahead();
  let left = lowerExpression(first, context);
  rest.forEach(({ operator, operand }, index) => {
    if (index > 0 && index % LONGEST_NESTED_RUN === 0) {
      const value = constantValue(left);
      left = value === undefined ? ahead.keepApart(left, "so far") : build.constant(value, left.at);
    }
    left = binary(operator, left, lowerExpression(operand, context));
  });
  return ahead.then(left);
}

function lowerSet({ elements, start }: syntax.SetLiteral, context: Context): Expression {
  const lowered = elements.map((element): Expression => {
    if (element.kind !== "range" && element.kind !== "repetition") return lowerExpression(element, context);
    const operands = element.kind === "range" ? element.ends : [element.count, element.value];
    const values = operands.map((operand) => lowerExpression(operand!, context));
    const value = build.operate(element.kind === "range" ? "range" : "copies", element.at, values);
    return { kind: "spread", at: element.at, type: 0, value };
  });
  return { kind: "set", at: start, type: SET, elements: lowered };
}

export function lowerSpan({ ends, start }: syntax.Range, context: Context): Expression {
  const values = ends.map((end) => (end ? lowerExpression(end, context) : build.constant(undefined, start)));
  return build.operate("Span", start, values);
}

function lowerIndex({ target, items, at }: syntax.Index, context: Context): Expression {
  const value = lowerExpression(target, context);
  const parts = items.map((item) =>
    item.kind === "range" ? lowerSpan(item, context) : lowerExpression(item, context),
  );
  const isOne = items.length === 1 && items[0].kind !== "range";
  return build.operate(items.length === 0 ? "lengthOf" : isOne ? "elementAt" : "slice", at, [value, ...parts]);
}

export function lowerExpression(node: syntax.Expression, context: Context): Expression {
  switch (node.kind) {
    case "number":
      return build.constant(written(node.text), node.start);
    case "text":
      return build.constant(textValue(node), node.start);
    case "group":
      return lowerExpression(node.inner, context);
    case "set":
      return lowerSet(node, context);
    case "variable":
      return build.read(lowerPlace(node, READS, context));
    case "cells":
      return build.operate("withText", node.start, [build.read(lowerPlace(node, READS, context))]);
    case "index":
      return lowerIndex(node, context);
    case "unary":
      return lowerUnary(node, context);
    case "chain":
      return lowerChain(node, context);
    case "comparison":
      return lowerComparison(node, context);
    case "stepped":
      return lowerStepped(node, context, true);
    case "call":
      return lowerCall(node, context, false);
  }
}

/** A JavaScript boolean, or an error. */
export const asCondition = (value: Expression): Expression => build.operate("condition", value.at, [value]);
