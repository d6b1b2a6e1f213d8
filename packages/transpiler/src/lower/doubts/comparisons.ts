// Puts a check beside the few comparisons whose text shows that they can mislead. All others stay as they are.

import { Ahead } from "../../ir/ahead.js";
import * as build from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type * as syntax from "../../parse/syntax.js";
import { comparison, lowerTest } from "../comparisons.js";
import type { Context, Lowering } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { checkComparison, checkUnequal } from "./checks.js";
import { Fractions } from "./fractions.js";
import { currentCell, isFigureInText, isFixedCell, isLiteral, isLongNumber, plainOperator } from "./shapes.js";

const fractions = new WeakMap<Lowering, Fractions>();

function mayMissByLastBits(sides: readonly syntax.Expression[], { lowering }: Context): boolean {
  const [left, right] = sides;
  const isSimple = (side: syntax.Expression): boolean => isLiteral(side) || side.kind === "cells";
  if (sides.some(({ kind }) => kind === "text" || kind === "set") || sides.every(isSimple)) return false;
  // `[Id] == key[] + 1` is a search, which an index answers only while nothing stands beside it.
  const usesRow = (side: syntax.Expression): boolean =>
    side.kind === "chain" &&
    [side.first, ...side.rest.map(({ operand }) => operand)].some((one) => currentCell(one) || usesRow(one));
  if (
    (left.kind === "cells" && !isFixedCell(left) && !usesRow(right)) ||
    (right.kind === "cells" && !isFixedCell(right) && !usesRow(left))
  )
    return false;
  if (!fractions.has(lowering)) fractions.set(lowering, new Fractions(lowering.files.programs));
  return sides.some((side) => fractions.get(lowering)!.isCalculated(side));
}

function mayMistakeText(sides: readonly syntax.Expression[], isEquality: boolean): boolean {
  // The cells of the current row are checked once, before their loop.
  if (sides.every(isLiteral) || sides.some((side) => side.kind === "cells" && !side.table)) return false;
  if (sides.some((side) => side.kind === "text" && !isFigureInText(side))) return false;
  return sides.some((side) => isFixedCell(side) || isLongNumber(side) || (!isEquality && isFigureInText(side)));
}

export function lowerComparison({ left, test }: syntax.Comparison, context: Context): Expression {
  const operator = plainOperator(test);
  const [right] = test.choices;
  const value = lowerExpression(left, context);
  // A formula or a code string is no program, and its caller sees no warnings.
  if (!operator || test.choices.length > 1 || right.kind === "range" || context.lowering.files.programs.length === 0)
    return lowerTest(value, test, context);
  const isEquality = operator[0] === "=";
  const isFraction = isEquality && mayMissByLastBits([left, right], context);
  if (!isFraction && !mayMistakeText([left, right], isEquality)) return lowerTest(value, test, context);

  const { at, symbol } = test.operator!;
  const ahead = new Ahead();
  const [first, second] = [ahead.keep(value, "left"), ahead.keep(lowerExpression(right, context), "right")];
  const compared = comparison({ operator: { ...test.operator!, symbol: operator } }, first(), [second()]);
  const steps = isFraction
    ? [compared, checkUnequal(at, first(), second())]
    : [checkComparison(at, first(), build.constant(operator, at), second()), compared];
  const result = build.native("||", at, steps);
  return ahead.then(symbol === operator ? result : build.not(result));
}
