import {
  add,
  and,
  B4PError,
  condition,
  divide,
  equal,
  minus,
  multiply,
  not,
  or,
  order,
  plus,
  same,
  squeeze,
  stringIn,
  subtract,
  type Value,
} from "@b4pjs/runtime/declarations";
import type { Expression, NativeOperator } from "./nodes.js";
import type { Operation } from "./operations.js";

type Calculation = (first: Value, second: Value) => Value;

const CALCULATIONS: Partial<Record<Operation | NativeOperator, Calculation>> = {
  ...{ add, subtract, multiply, divide, and, or, plus, minus, not, squeeze, equal, same, order, condition },
  "!": (value) => !value,
  "<": (left, right) => (left as number) < (right as number),
  "<=": (left, right) => (left as number) <= (right as number),
  ">": (left, right) => (left as number) > (right as number),
  ">=": (left, right) => (left as number) >= (right as number),
};

/**
 * Works out an operator with the runtime's own code, if `valueOf` knows its operands. One that fails is left to fail
 * at run time.
 */
export function calculated(node: Expression, valueOf: (operand: Expression) => Value | undefined): Value | undefined {
  if (node.kind !== "operate" && node.kind !== "native") return undefined;
  const calculate = CALCULATIONS[node.kind === "operate" ? node.operation : node.operator];
  const values = calculate && node.operands.map(valueOf);
  if (!values || values.includes(undefined)) return undefined;
  try {
    const value = calculate(values[0]!, values[1]!);
    return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
  } catch (error) {
    if (error instanceof B4PError) return undefined;
    throw error;
  }
}

/** The value of an expression that is made of constants alone. */
export function constantValue(node: Expression): Value | undefined {
  if (node.kind === "constant") return node.value;
  if (node.kind !== "set") return calculated(node, constantValue);
  const elements = node.elements.map(constantValue);
  return elements.includes(undefined) ? undefined : (elements as Value[]);
}

export const constantString = (node: Expression | undefined): string | undefined =>
  node && node.kind !== "set" ? stringIn(constantValue(node) ?? null) : undefined;
