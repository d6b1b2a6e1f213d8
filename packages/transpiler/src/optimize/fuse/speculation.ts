// Which cells and variables a fused loop takes for numbers. A wrong guess costs only speed: the round goes back to the
// general loop.

import { parameterAt } from "@b4pjs/runtime/declarations";
import * as build from "../../ir/build.js";
import type { AnyNode, BuiltinCall, Expression, Operate, Statement, Temp } from "../../ir/nodes.js";
import { forEachChild, isExpression } from "../../ir/traverse.js";
import { isOnly, NUMERAL, TEXT } from "../../ir/types.js";

const NONE: readonly Expression[] = [];

const isTextual = (node: Expression): boolean =>
  isOnly(node.type, TEXT) || (build.isOperation(node, "add", "subtract", "divide") && node.operands.some(isTextual));

function numericOperands({ operation, operands }: Operate, isNumeric: boolean): readonly Expression[] {
  switch (operation) {
    case "multiply":
    case "increase":
    case "scale":
    case "expectNumber":
      return operands;
    case "add":
    case "subtract":
    case "divide":
    case "order":
      return operands.some(isTextual) ? NONE : operands;
    case "equal":
    case "same":
    case "between":
      return operands.some(({ type }) => isOnly(type, NUMERAL)) ? operands : NONE;
    case "minus":
    case "plus":
    case "startingValue":
      return isNumeric ? operands : NONE;
    case "choose":
      return isNumeric ? operands.slice(1) : NONE;
    default:
      return NONE;
  }
}

function numericArguments({ signature, args }: BuiltinCall): readonly Expression[] {
  const forms = signature.fast?.forms ?? [];
  const takesOnlyNumbers = forms.length > 0 && !forms.some((form) => /string/i.test(form));
  return takesOnlyNumbers ? args : args.filter((_, index) => parameterAt(signature, index)?.type === "a numeral");
}

/** The expressions whose use suggests a number. */
export function numericUses(body: readonly Statement[]): ReadonlySet<Expression> {
  const numeric = new Set<Expression>();
  const temps = new Set<Temp>();
  const childrenOf = (node: AnyNode, isNumeric: boolean): readonly Expression[] => {
    if (node.kind === "operate") return numericOperands(node, isNumeric);
    if (node.kind === "builtin") return numericArguments(node);
    if (node.kind === "save") return temps.has(node.temp) ? [node.value] : NONE;
    if (node.kind === "sequence") return isNumeric ? node.steps.slice(-1) : NONE;
    if (node.kind === "temp" && isNumeric) temps.add(node.temp);
    return NONE;
  };
  const visit = (node: AnyNode): void => {
    // What is remembered is seldom worked out, and mostly from text.
    if (node.kind === "ask" && node.member === "keep") return;
    for (const child of childrenOf(node, isExpression(node) && numeric.has(node))) numeric.add(child);
    // Backwards, so that a temp's uses come before its value.
    if (node.kind === "sequence") node.steps.toReversed().forEach(visit);
    else forEachChild(node, visit);
  };
  body.forEach(visit);
  return numeric;
}
