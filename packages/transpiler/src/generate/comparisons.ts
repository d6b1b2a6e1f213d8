import { Soft } from "@b4pjs/runtime/values/value.js";
import { hasWildcards } from "@b4pjs/runtime/values/wildcard.js";
import { typeOf } from "../analyze/type-of.js";
import { BOOLEAN, isOnly, NUMBER, NUMERAL, STRING, VOID, EXPLAINED, type Type } from "../analyze/types.js";
import type { Comparison, Expression, Range } from "../parse/ast.js";
import { changesVariables } from "../parse/children.js";
import { helper, reusable, type Context } from "./context.js";
import { expression } from "./expressions.js";

import * as js from "./js.js";
import { convertedNumber, deepCode, isBareNumber, numberOf, operandOf } from "./operators.js";

const PRIMITIVE = NUMBER | STRING | BOOLEAN;

type Ordering = "<" | "<=" | ">" | ">=";

function optionsCode({ ignoresCase, isTolerant }: Comparison): js.Expression[] {
  const entries: [string, js.Expression][] = [];
  if (ignoresCase) entries.push(["ignoreCase", js.literal(true)]);
  if (isTolerant) entries.push(["epsilon", js.member(js.member(js.RT, "settings"), "epsilon")]);
  return entries.length === 0 ? [] : [js.object(entries)];
}

/** One side of a comparison with a numeral: NaN if it is not a numeral itself, which fails every test. */
function numericSide(node: Expression, context: Context): js.Expression {
  const isKnown = node.type === "literal" && isOnly(typeOf(node, context), NUMERAL);
  if (isKnown || isBareNumber(node, context)) return numberOf(node, "=", context);
  return convertedNumber(node, context);
}

function ordered(
  operator: Ordering,
  left: Expression,
  right: Expression,
  options: js.Expression[],
  context: Context,
): js.Expression {
  const hasNumeral = [left, right].some((side) => isOnly(typeOf(side, context), NUMERAL | VOID | EXPLAINED));
  if (hasNumeral && options.length === 0)
    return js.binary(operator, numericSide(left, context), numericSide(right, context));
  const order = helper(context, "order", operandOf(left, context), operandOf(right, context), ...options);
  return js.binary(operator, order, js.literal(0));
}

function identical(left: Expression, right: Expression, options: js.Expression[], context: Context): js.Expression {
  const types = [typeOf(left, context), typeOf(right, context)];
  if (options.length === 0 && types.some((type) => isOnly(type, NUMERAL))) {
    return js.binary("===", numericSide(left, context), numericSide(right, context));
  }
  const sides = [operandOf(left, context), operandOf(right, context)] as const;
  // A cell is never softquoted, so a quoted string equals it only if JavaScript says so.
  const isExact = (one: Type, other: Type): boolean =>
    one === BOOLEAN || (one === STRING && isOnly(other, NUMERAL | PRIMITIVE));
  const isNative =
    types.every((type) => isOnly(type, PRIMITIVE)) || isExact(types[0], types[1]) || isExact(types[1], types[0]);
  return options.length === 0 && isNative ? js.binary("===", ...sides) : helper(context, "same", ...sides, ...options);
}

function equalTo(
  left: Expression,
  right: Expression | Range,
  options: js.Expression[],
  context: Context,
): js.Expression {
  if (right.type === "range") {
    const [low, high] = right.ends as Expression[];
    const isNumeric =
      options.length === 0 &&
      right.ends.every((end) => end!.type === "literal" && isOnly(typeOf(end!, context), NUMERAL));
    if (isNumeric)
      return js.logical("&&", ordered(">=", left, low, [], context), ordered("<=", left, high, [], context));
    return helper(context, "between", ...[left, low, high].map((side) => expression(side, context)), ...options);
  }
  const types = [typeOf(left, context), typeOf(right, context)];
  const areBoth = (allowed: Type): boolean => types.every((type) => isOnly(type, allowed));
  if (options.length === 0 && [NUMERAL, STRING, BOOLEAN].some(areBoth)) return identical(left, right, options, context);
  const pattern = right.type === "literal" && right.value instanceof Soft ? right.value.text : "";
  if (options.length > 0 || !hasWildcards(pattern) || !context.plan.program.optimizes) {
    return helper(context, "equal", expression(left, context), expression(right, context), ...options);
  }
  const matcher = context.module.constant(`*${pattern}`, `like ${pattern}`, () =>
    helper(context, "wildcardMatcher", js.literal(pattern)),
  );
  const value = expression(left, context);
  return types[0] === STRING ? js.call(matcher, [value]) : helper(context, "matches", value, matcher);
}

function selection(node: Comparison, options: js.Expression[], outer: Context): js.Expression {
  const { left, choices } = node;
  if (choices.length === 1 && choices[0].type !== "range") return equalTo(left, choices[0], options, outer);
  const setup: js.Expression[] = [];
  const subject = reusable(outer, expression(left, outer), setup, choices.some(changesVariables));
  const context = { ...outer, subject, subjectType: typeOf(left, outer) };
  const tests = choices.map((choice) => equalTo({ type: "subject", at: left.at }, choice, options, context));
  // Halving keeps a list of thousands from nesting thousands deep.
  const anyOf = (some: js.Expression[]): js.Expression =>
    some.length <= 50
      ? js.logical("||", ...some)
      : js.logical("||", anyOf(some.splice(0, some.length >> 1)), anyOf(some));
  return js.sequence([...setup, anyOf(tests)]);
}

function shallow(node: Comparison, context: Context): js.Expression {
  const { operator, left } = node;
  const right = node.choices[0] as Expression;
  const options = optionsCode(node);
  if (operator === "=") return selection(node, options, context);
  if (operator === "<>") return js.not(selection(node, options, context));
  if (operator === "==") return identical(left, right, options, context);
  return operator === "!="
    ? js.not(identical(left, right, options, context))
    : ordered(operator, left, right, options, context);
}

export function comparisonCode(node: Comparison, context: Context): js.Expression {
  if (node.depth === 0) return shallow(node, context);
  const { at, left } = node;
  const [right] = node.choices;
  const [subject, current] = [js.id("subject"), js.id(context.frame.names.take("other"))];
  const inner = { ...context, subject, current, subjectType: undefined, currentType: undefined };
  const isRange = right.type === "range";
  const pair = shallow(
    { ...node, left: { type: "subject", at }, choices: [isRange ? right : { type: "current", at }] },
    inner,
  );
  const operands = [expression(left, context), isRange ? js.literal(0) : expression(right, context)];
  return deepCode(js.arrow([subject.name, current.name], pair), node, operands, context);
}
