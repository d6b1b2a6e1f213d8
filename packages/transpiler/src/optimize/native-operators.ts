// Where the types of the operands allow it, JavaScript's own operators take the place of the runtime's helpers.

import { hasWildcards, mayBeNumeralText, numberIn, Soft } from "@b4pjs/runtime/declarations";
import { effectsOf } from "../analyze/effects.js";
import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import type { Expression, Native, NativeOperator, Operate, Place } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { BOOLEAN, DATE, EXPLAINED, isOnly, NUMBER, NUMERAL, SET, STRING, UNSET, VOID, type Type } from "../ir/types.js";

const PRIMITIVE = NUMBER | STRING | BOOLEAN;
const SYMBOLS = { add: "+", subtract: "-", multiply: "*", divide: "/" } as const;

const isNumeral = ({ type }: Expression): boolean => isOnly(type, NUMERAL);

/** The number in a value: for arithmetic with `symbol`, or else NaN if it is not a numeral. */
export function toNumber(node: Expression, symbol?: string, at = node.at): Expression {
  if (node.type === NUMBER) return node;
  if (node.kind === "constant" && isNumeral(node)) return build.constant(numberIn(node.value!), at);
  if (symbol === undefined || isNumeral(node)) return build.operate("numeric", at, [node], NUMBER);
  // The product of two blanks is a blank, which counts as the 0 that multiplying them as numbers gives.
  const product = build.isOperation(node, "multiply") && isOnly(node.type, NUMBER | STRING) && arithmetic(node);
  return product || build.operate("operand", at, [node, build.constant(symbol, at)], NUMBER);
}

const asIndex = (node: Expression): Expression => (isNumeral(node) ? toNumber(node) : node);

function arithmetic({ operation, operands: [left, right], at }: Operate): Expression | undefined {
  // Converting the left side may fail, which must not come before what the right side does.
  if (!isNumeral(left) && effectsOf(right).acts) return undefined;
  const symbol = SYMBOLS[operation as keyof typeof SYMBOLS];
  const [first, second] = [toNumber(left, symbol, at), toNumber(right, symbol, at)];
  const isSafe = symbol !== "/" || (second.kind === "constant" && second.value !== 0);
  const checked = isSafe ? second : build.native("||", at, [second, build.operate("zeroDivisor", at, [])], NUMBER);
  return build.native(symbol, at, [first, checked], NUMBER);
}

const numericTest = (operator: NativeOperator, at: number, sides: readonly Expression[]): Expression =>
  build.native(
    operator,
    at,
    sides.map((side) => toNumber(side)),
    BOOLEAN,
  );

function identical({ operands, at }: Operate): Expression | undefined {
  if (operands.some(isNumeral)) return numericTest("===", at, operands);
  const [left, right] = operands.map(({ type }) => type);
  const isExact = (one: Type, other: Type): boolean =>
    one === BOOLEAN || (one === STRING && isOnly(other, NUMERAL | PRIMITIVE));
  const isNative = isOnly(left | right, PRIMITIVE) || isExact(left, right) || isExact(right, left);
  return left && right && isNative ? build.native("===", at, operands, BOOLEAN) : undefined;
}

function equality(node: Operate): Expression | undefined {
  const { operands, at } = node;
  const [left, right] = operands;
  if ([NUMERAL, STRING, BOOLEAN].some((allowed) => isOnly(left.type, allowed) && isOnly(right.type, allowed)))
    return identical(node);
  const value = right.kind === "constant" ? right.value : undefined;
  if (typeof value === "string" && isOnly(left.type, NUMERAL | STRING) && !mayBeNumeralText(value)) {
    return build.native("===", at, operands, BOOLEAN);
  }
  if (!(value instanceof Soft) || !hasWildcards(value.text)) return undefined;
  const matcher = build.given({ pattern: value.text }, at);
  return left.type === STRING
    ? build.native("()", at, [matcher, left], BOOLEAN)
    : build.operate("matches", at, [left, matcher], BOOLEAN);
}

function withinRange({ operands: [value, low, high], at }: Operate): Expression | undefined {
  if (![low, high].every((end) => end.kind === "constant" && isNumeral(end))) return undefined;
  const ahead = new Ahead();
  const number = ahead.keep(toNumber(value), "subject");
  return ahead.then(
    build.native("&&", at, [numericTest(">=", at, [number(), low]), numericTest("<=", at, [number(), high])], BOOLEAN),
  );
}

function startingValue({ operands: [current, operand], at, type }: Operate): Expression | undefined {
  if (current.type !== 0 && !(current.type & (VOID | UNSET))) return Object.assign(current, { how: "get" });
  return isNumeral(operand) ? build.native("??", at, [current, build.constant(0, at)], type) : undefined;
}

function specialised(node: Operate): Expression | undefined {
  const { operation, operands, at, type } = node;
  const [first, second] = operands;
  switch (operation) {
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
      if (type === NUMBER && !(first.type & second.type & DATE)) return arithmetic(node);
      return operation === "add" && first.type === STRING && second.type === STRING
        ? build.native("+", at, operands, STRING)
        : undefined;
    case "increase":
    case "scale":
      if (!isNumeral(first)) return undefined;
      if (operation === "scale") return build.native("*", at, [toNumber(first), second], NUMBER);
      return second.kind === "native" && second.operator === "negate"
        ? build.native("-", at, [toNumber(first), second.operands[0]], NUMBER)
        : build.native("+", at, [toNumber(first), second], NUMBER);
    case "and":
    case "or": {
      // B4P works out both sides, so the second may be skipped only if nobody could tell.
      const maySkip = first.type === BOOLEAN && second.type === BOOLEAN && effectsOf(second).isHarmless;
      return maySkip ? build.native(operation === "and" ? "&&" : "||", at, operands, BOOLEAN) : undefined;
    }
    case "minus":
      return isNumeral(first) ? build.native("negate", at, [toNumber(first)], NUMBER) : undefined;
    case "plus":
    case "expectNumber":
      return isNumeral(first) ? toNumber(first) : undefined;
    case "not":
      return first.type === BOOLEAN ? build.not(first) : undefined;
    case "condition":
      return first.type === BOOLEAN ? first : undefined;
    case "choose": {
      const test = first.type === BOOLEAN ? first : build.operate("condition", at, [first], BOOLEAN);
      return effectsOf(operands.slice(1)).isHarmless ? build.conditional(test, second, operands[2]) : undefined;
    }
    case "same":
      return operands.length === 2 ? identical(node) : undefined;
    case "equal":
      return operands.length === 2 ? equality(node) : undefined;
    case "between":
      return operands.length === 3 ? withinRange(node) : undefined;
    case "startingValue":
      return startingValue(node);
    case "lengthOf":
      return first.type === STRING
        ? build.native("length", at, [build.operate("codePoints", at, [first])], NUMBER)
        : undefined;
    case "elementAt":
      return build.operate(first.type === STRING ? "characterAt" : operation, at, [first, asIndex(second)], type);
    case "elementsOf":
      return first.type === SET ? first : undefined;
    case "rounds":
      return first.kind === "constant" && Number.isInteger(first.value) ? first : undefined;
    default:
      return undefined;
  }
}

/** Anything but a numeral is neither less nor greater than one, and so is NaN. */
function ordering({ operator, operands: [order], at }: Native): Expression | undefined {
  if (!build.isOperation(order, "order") || order.operands.length > 2) return undefined;
  return order.operands.some(({ type }) => isOnly(type, NUMERAL | VOID | EXPLAINED))
    ? numericTest(operator, at, order.operands)
    : undefined;
}

function useNumbersIn(place: Place): void {
  if (place.kind === "variable") place.keys = place.keys.map(asIndex);
  if (place.kind === "cells") place.parts = place.parts.map(asIndex);
}

export function useNativeOperators(unit: Unit): void {
  rewrite(unit, {
    expression(node) {
      if ("place" in node) useNumbersIn(node.place);
      return node.kind === "operate" ? specialised(node) : node.kind === "native" ? ordering(node) : node;
    },
  });
}
