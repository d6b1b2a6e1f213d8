import { SEES_ALL } from "@b4pjs/runtime/library/declare/parameters.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { add, and, divide, multiply, or, subtract } from "@b4pjs/runtime/operators/arithmetic.js";
import { equal, order, same } from "@b4pjs/runtime/operators/compare.js";
import { minus, not, plus, squeeze } from "@b4pjs/runtime/operators/unary.js";
import { stringIn, type Value } from "@b4pjs/runtime/values/value.js";
import type { AnyNode, Binary, Comparison, Expression, Literal, Unary } from "./ast.js";

const UNARY = { "+": plus, "-": minus, "!": not, "~": squeeze };
const BINARY: Record<Binary["operator"] | Comparison["operator"], (left: Value, right: Value) => Value> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "&": and,
  "|": or,
  "=": equal,
  "<>": (left, right) => !equal(left, right),
  "==": same,
  "!=": (left, right) => !same(left, right),
  "<": (left, right) => order(left, right) < 0,
  "<=": (left, right) => order(left, right) <= 0,
  ">": (left, right) => order(left, right) > 0,
  ">=": (left, right) => order(left, right) >= 0,
};

export const literal = (value: Value, at: number): Literal => ({ type: "literal", at, value, sees: SEES_ALL });

function calculate(node: Unary | Binary | Comparison): Value | undefined {
  if (node.type === "unary")
    return node.operand.type === "literal" ? UNARY[node.operator](node.operand.value) : undefined;
  if (node.left.type !== "literal") return undefined;
  if (node.type === "comparison" && (node.choices.length > 1 || node.ignoresCase || node.isTolerant)) return undefined;
  const right = node.type === "binary" ? node.right : node.choices[0];
  return right.type === "literal" ? BINARY[node.operator](node.left.value, right.value) : undefined;
}

/** Works out an operator on constants with the runtime's own code. One that fails is left to fail at run time. */
export function fold(node: Unary | Binary | Comparison): Expression {
  try {
    const value = calculate(node);
    const at = node.type === "unary" ? node.at : node.left.at;
    return value === undefined || (typeof value === "number" && !Number.isFinite(value)) ? node : literal(value, at);
  } catch (error) {
    if (error instanceof B4PError) return node;
    throw error;
  }
}

/** The value of a literal, or of a set of literals. */
export function constantValue(node: AnyNode): Value | undefined {
  if (node.type === "literal") return node.value;
  if (node.type === "unary" && node.operator === "-" && node.operand.type === "literal") {
    const folded = fold(node);
    return folded.type === "literal" ? folded.value : undefined;
  }
  if (node.type !== "set") return undefined;
  const elements = node.elements.map(constantValue);
  return elements.includes(undefined) ? undefined : (elements as Value[]);
}

export const constantString = (node: AnyNode | undefined): string | undefined =>
  node?.type === "literal" ? stringIn(node.value) : undefined;
