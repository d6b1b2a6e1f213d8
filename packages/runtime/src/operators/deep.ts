import { B4PDate } from "../values/date.js";
import { isSet, stringIn, type Value, type ValueSet } from "../values/value.js";
import { add, and, divide, multiply, or, subtract, zeroDivisor } from "./arithmetic.js";

type BinaryOperator = (left: Value, right: Value) => Value;

/** `-^set`: applies a unary operator `depth` levels down. */
export function deepUnary(operator: (value: Value) => Value, depth: number, value: Value): Value {
  return depth > 0 && isSet(value) ? value.map((element) => deepUnary(operator, depth - 1, element)) : operator(value);
}

/** What the shorter set is padded with, so that `partner` comes out unchanged. */
function neutralFor(operator: BinaryOperator, partner: Value, depth: number): Value {
  if (isSet(partner) && (depth > 0 || operator !== multiply)) return [];
  if (stringIn(partner) !== undefined) return "";
  if (partner instanceof B4PDate) return 0;
  if (operator === and || operator === or) return operator === and;
  return operator === multiply || operator === divide ? 1 : 0;
}

/** `left +^ right`: pairs the elements of two sets, or each element with a single value. */
export function deep(operator: BinaryOperator, depth: number, left: Value, right: Value, repeats = false): Value {
  if (depth === 0 || !(isSet(left) || isSet(right))) return operator(left, right);
  const length = Math.max(isSet(left) ? left.length : 0, isSet(right) ? right.length : 0);
  const numbers = depth === 1 ? numberWise(operator, left, right) : undefined;
  if (numbers) return numbers;
  const elementOf = (side: Value, index: number): Value | undefined =>
    isSet(side) ? side[repeats ? index % side.length : index] : side;
  const result: Value[] = [];
  for (let index = 0; index < length; index++) {
    const first = elementOf(left, index);
    const second = elementOf(right, index);
    const padding = first === undefined || second === undefined ? neutralFor(operator, first ?? second!, depth - 1) : 0;
    result.push(
      deep(
        operator,
        depth - 1,
        first === undefined ? padding : first,
        second === undefined ? padding : second,
        repeats,
      ),
    );
  }
  return result;
}

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const OPERATIONS: readonly BinaryOperator[] = [add, subtract, multiply, divide];

function calculate(operation: number, left: number, right: number): number {
  if (operation === ADD) return left + right;
  if (operation === SUBTRACT) return left - right;
  return operation === MULTIPLY ? left * right : left / (right || zeroDivisor());
}

/** Vector arithmetic on plain numbers, with no call per element. Undefined as soon as anything else turns up. */
function numberWise(operator: BinaryOperator, left: Value, right: Value): ValueSet | undefined {
  const operation = OPERATIONS.indexOf(operator);
  if (operation < 0) return undefined;
  if (isSet(left) && isSet(right)) return left.length === right.length ? pairs(operation, left, right) : undefined;
  if (isSet(left)) return typeof right === "number" ? withNumber(operation, left, right, false) : undefined;
  return typeof left === "number" ? withNumber(operation, right as ValueSet, left, true) : undefined;
}

// Both start from a copy, which has the right length and no holes.

function pairs(operation: number, lefts: ValueSet, rights: ValueSet): ValueSet | undefined {
  const result = lefts.slice();
  for (let index = 0; index < result.length; index++) {
    const left = result[index];
    const right = rights[index];
    if (typeof left !== "number" || typeof right !== "number") return undefined;
    result[index] = calculate(operation, left, right);
  }
  return result;
}

function withNumber(operation: number, set: ValueSet, number: number, isNumberFirst: boolean): ValueSet | undefined {
  const result = set.slice();
  for (let index = 0; index < result.length; index++) {
    const element = result[index];
    if (typeof element !== "number") return undefined;
    result[index] = isNumberFirst ? calculate(operation, number, element) : calculate(operation, element, number);
  }
  return result;
}
