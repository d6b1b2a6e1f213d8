import { divisionByZero, notANumeral, wrongOperands } from "../errors/catalogue/language.js";
import { B4PDate } from "../values/date.js";
import { isSet, numberIn, Soft, stringIn, type Value } from "../values/value.js";
import { addDates, addDays, subtractDates } from "./dates.js";
import { concatenate, intersection, removeAll, removeOnce, replicate, union } from "./sets.js";

// Each operator is a tiny function that V8 inlines, with the rules for other types kept out of line.

/** What a value counts as in arithmetic: booleans are 0 and 1, and a blank string is 0. */
export function arithmeticValue(value: Value): number | undefined {
  return numberIn(value) ?? (typeof value === "boolean" ? Number(value) : stringIn(value) === "" ? 0 : undefined);
}

/** An operand of arithmetic whose result can only be a numeral. */
export function operand(value: Value, operator: string): number {
  return typeof value === "number" ? value : +convertOperand(value, operator);
}

function convertOperand(value: Value, operator: string): number {
  const number = arithmeticValue(value);
  if (number === undefined) throw notANumeral(operator, value);
  return number;
}

function numerically(
  operator: string,
  left: Value,
  right: Value,
  calculate: (left: number, right: number) => number,
): number {
  const leftNumber = arithmeticValue(left);
  const rightNumber = arithmeticValue(right);
  if (leftNumber === undefined && rightNumber === undefined) throw wrongOperands(operator, left, right);
  return calculate(leftNumber ?? convertOperand(left, operator), rightNumber ?? convertOperand(right, operator));
}

/** Combines two strings; the result is softquoted only if both are. Undefined for other types. */
function textually(left: Value, right: Value, combine: (left: string, right: string) => string): Value | undefined {
  const leftText = stringIn(left);
  const rightText = stringIn(right);
  if (leftText === undefined || rightText === undefined) return undefined;
  const text = combine(leftText, rightText);
  return left instanceof Soft && right instanceof Soft ? new Soft(text) : text;
}

// V8 always inlines a function of up to 27 bytes of bytecode. With `? :` in place of `if`, these would have 28.

export function add(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return left + right;
  return addOthers(left, right);
}

function addOthers(left: Value, right: Value): Value {
  if (typeof left === "string" && typeof right === "string") return left + right;
  const text = textually(left, right, (first, second) => first + second);
  if (text !== undefined) return text;
  if (isSet(left) && isSet(right)) return concatenate(left, right);
  const [date, other] = left instanceof B4PDate ? [left, right] : [right, left];
  if (date instanceof B4PDate) {
    const days = arithmeticValue(other);
    const sum = other instanceof B4PDate ? addDates(date, other) : days === undefined ? undefined : addDays(date, days);
    if (sum) return sum;
  }
  return numerically("+", left, right, (first, second) => first + second);
}

export function subtract(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return left - right;
  return subtractOthers(left, right);
}

function subtractOthers(left: Value, right: Value): Value {
  if (isSet(left) && isSet(right)) return removeOnce(left, right);
  if (left instanceof B4PDate) {
    const days = arithmeticValue(right);
    if (days !== undefined) return addDays(left, -days);
    const difference = right instanceof B4PDate ? subtractDates(left, right) : undefined;
    if (difference !== undefined) return difference;
  }
  return (
    textually(left, right, (text, part) => text.replace(part, "")) ??
    numerically("-", left, right, (first, second) => first - second)
  );
}

export function multiply(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return left * right;
  return multiplyOthers(left, right);
}

function multiplyOthers(left: Value, right: Value): Value {
  const [set, other] = isSet(left) ? [left, right] : [right, left];
  const times = stringIn(other) === undefined ? arithmeticValue(other) : undefined;
  if (isSet(set) && times !== undefined) return replicate(set, times);
  if (stringIn(left) === "" && stringIn(right) === "") return "";
  return numerically("*", left, right, (first, second) => first * second);
}

/** Compiled code divides by `(divisor || zeroDivisor())`. */
export function zeroDivisor(): never {
  throw divisionByZero();
}

export function divide(left: Value, right: Value): Value {
  return typeof left === "number" && typeof right === "number"
    ? left / (right || zeroDivisor())
    : divideOthers(left, right);
}

function divideOthers(left: Value, right: Value): Value {
  if (isSet(left) && isSet(right)) return removeAll(left, right);
  return (
    textually(left, right, (text, part) => text.replaceAll(part, "")) ??
    numerically("/", left, right, (first, second) => first / (second || zeroDivisor()))
  );
}

/** B4P works out both sides of `&` and `|`. */
export function and(left: Value, right: Value): Value {
  if (typeof left === "boolean" && typeof right === "boolean") return left && right;
  if (isSet(left) && isSet(right)) return intersection(left, right);
  throw wrongOperands("&", left, right);
}

export function or(left: Value, right: Value): Value {
  if (typeof left === "boolean" && typeof right === "boolean") return left || right;
  if (isSet(left) && isSet(right)) return union(left, right);
  throw wrongOperands("|", left, right);
}
