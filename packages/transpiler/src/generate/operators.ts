import { literalValue } from "../analyze/demand.js";
import { typeOf } from "../analyze/type-of.js";
import { BOOLEAN, DATE, isOnly, NUMBER, NUMERAL, STRING, VOID } from "../analyze/types.js";
import type { Binary, Chain, Expression, Unary } from "../parse/ast.js";
import { changesVariables } from "../parse/children.js";
import { cachedCell, readCells } from "./cells.js";
import { helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { numericItem } from "./items.js";
import * as js from "./js.js";

const UNARY = { "+": "plus", "-": "minus", "!": "not", "~": "squeeze" } as const;
const BINARY = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "&": "and", "|": "or" } as const;

/** A value whose numerals need not keep their text. */
export function operandOf(node: Expression, context: Context): js.Expression {
  if (node.type === "cells") return js.at(node.at, readCells(node, context, true));
  const binding =
    node.type === "variable" && !context.plan.mayBeUnassigned(node) ? context.plan.valueOf(node) : undefined;
  return binding ? js.at(node.at, js.id(binding.id)) : expression(node, context);
}

const isSplitVariable = (node: Expression, { plan }: Context): boolean =>
  node.type === "variable" && plan.valueOf(node)?.textId !== undefined && !plan.mayBeUnassigned(node);

/** Whether `operandOf` gives a JavaScript number. */
export const isBareNumber = (node: Expression, context: Context): boolean =>
  typeOf(node, context) === NUMBER || isSplitVariable(node, context);

/** A JavaScript number, or an error if the value cannot count as one. */
export function numberOf(node: Expression, operator: string, context: Context): js.Expression {
  if (node.type === "literal" && isOnly(typeOf(node, context), NUMERAL)) {
    return js.literal(literalValue({ ...node, sees: 0 }) as number);
  }
  if (isBareNumber(node, context)) return operandOf(node, context);
  // The product of two blanks is a blank, which counts as the 0 that multiplying them as numbers gives.
  const isProduct = node.type === "binary" && node.operator === "*" && node.depth === 0;
  if (isProduct && isOnly(typeOf(node, context), NUMBER | STRING) && !changesVariables(node.right))
    return js.at(node.at, arithmetic(node, context));
  return convertedNumber(node, context, operator);
}

/**
 * The number in a value of uncertain type: for arithmetic with `operator`, or else NaN if it is not a numeral.
 * Hot code tests for a plain number on the spot, as V8 may have no budget left to inline the helper.
 */
export function convertedNumber(node: Expression, context: Context, operator?: string): js.Expression {
  const purpose = operator === undefined ? [] : [js.literal(operator)];
  const convert = (code: js.Expression): js.Expression =>
    helper(context, operator ? "operand" : "numeric", code, ...purpose);
  const cell = node.type === "cells" && node.parts.length === 1 ? cachedCell(node, context) : undefined;
  if (cell) return js.at(node.at, js.method(cell.header, "number", ...cell.where, ...purpose));
  const item = numericItem(node, context, convert);
  if (item) return item;
  const code = operandOf(node, context);
  if (!context.isHot || code.type !== "Identifier") return convert(code);
  if (typeOf(node, context) === (NUMBER | VOID)) return js.logical("??", code, convert(code));
  return js.conditional(js.binary("===", js.unary("typeof", code), js.literal("number")), code, convert(code));
}

export function unaryCode(node: Unary, context: Context): js.Expression {
  const { operator, depth, operand } = node;
  const type = typeOf(operand, context);
  if (isOnly(type, NUMERAL) && operator === "-") return js.unary("-", numberOf(operand, "-", context));
  if (type === BOOLEAN && operator === "!") return js.not(expression(operand, context));
  const code = expression(operand, context);
  if (depth === 0) return helper(context, UNARY[operator], code);
  return helper(context, "deepUnary", context.module.helper(UNARY[operator]), js.literal(depth), code);
}

export function deepCode(
  operator: js.Expression,
  { depth, repeats }: Pick<Binary, "depth" | "repeats">,
  operands: js.Expression[],
  context: Context,
): js.Expression {
  return helper(context, "deep", operator, js.literal(depth), ...operands, ...(repeats ? [js.literal(true)] : []));
}

function arithmetic({ operator, left, right }: Binary, context: Context): js.Expression {
  const first = numberOf(left, operator, context);
  const second = numberOf(right, operator, context);
  const isSafe = operator !== "/" || (second.type === "Literal" && second.value !== 0);
  return js.binary(operator, first, isSafe ? second : js.logical("||", second, helper(context, "zeroDivisor")));
}

export function binaryCode(node: Binary, context: Context): js.Expression {
  const { operator, left, right } = node;
  const name = BINARY[operator];
  if (node.depth > 0) {
    return deepCode(
      context.module.helper(name),
      node,
      [expression(left, context), expression(right, context)],
      context,
    );
  }
  const [leftType, rightType] = [typeOf(left, context), typeOf(right, context)];
  // Converting the left side may fail, which must not come before what the right side does.
  const mayConvertFirst = (): boolean => isOnly(leftType, NUMERAL) || !changesVariables(right);
  if (typeOf(node, context) === NUMBER && !(leftType & rightType & DATE) && mayConvertFirst())
    return arithmetic(node, context);

  const [first, second] = [operandOf(left, context), operandOf(right, context)];
  if (operator === "+" && leftType === STRING && rightType === STRING) return js.binary("+", first, second);
  const isLogic = (operator === "&" || operator === "|") && leftType === BOOLEAN && rightType === BOOLEAN;
  if (isLogic && js.isHarmless(second)) return js.logical(operator === "&" ? "&&" : "||", first, second);
  return helper(context, name, first, second);
}

export function chainCode({ parts }: Chain, outer: Context): js.Expression {
  const current = outer.frame.variable("soFar");
  let context = outer;
  const steps = parts.map((part) => {
    const code = js.assign(current, expression(part, context));
    context = { ...outer, current, currentType: typeOf(part, context) };
    return code;
  });
  return js.sequence(steps);
}
