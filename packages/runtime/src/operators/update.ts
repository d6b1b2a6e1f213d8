import { wrongOperands } from "../errors/catalogue/language.js";
import { checkSize, claimMemory, MAX_ELEMENTS } from "../errors/limits.js";
import { B4PDate, BLANK_DATE } from "../values/date.js";
import { isSet, isVoid, Soft, type Value } from "../values/value.js";
import type { Variable } from "../variables/variable.js";
import { add, arithmeticValue } from "./arithmetic.js";
import { addDays, isBlankDate } from "./dates.js";

const APPENDS_PER_CHECK = 16;

/** What `a[] += operand` starts from: the current value, or an empty one of the operand's type. */
export function startingValue(current: Value | undefined, operand: Value): Value {
  return current ?? emptyLike(operand);
}

function emptyLike(value: Value): Value {
  if (isSet(value)) return [];
  if (typeof value === "string") return "";
  if (value instanceof Soft) return new Soft("");
  if (value instanceof B4PDate) return BLANK_DATE;
  return typeof value === "boolean" ? false : 0;
}

/** `variable += operand`. A set grows in place while nobody else holds it. */
export function addTo(variable: Variable, operand: Value): void {
  const { value } = variable;
  if (typeof value === "number" && typeof operand === "number" && variable.isPlain) variable.value = value + operand;
  else addOtherTo(variable, operand);
}

function addOtherTo(variable: Variable, operand: Value): void {
  const set = isSet(operand) ? variable.ownSet() : undefined;
  if (!set || !isSet(operand)) return variable.set(add(startingValue(variable.current(), operand), operand));
  checkSize("set elements", set.length + claimMemory(operand.length));
  for (const element of operand) set.push(element);
}

/** `variable += {element}` */
export function append(variable: Variable, element: Value): void {
  if (!variable.ownsSet || !variable.isPlain) return addTo(variable, [element]);
  const length = (variable.value as Value[]).push(element);
  if (length % APPENDS_PER_CHECK === 0 || length > MAX_ELEMENTS) checkGrowth(length);
}

/** `variable = variable + elements`, where `current` is what reading the name gave. */
export function extend(variable: Variable, current: Value, elements: Value): void {
  if (isSet(current) && variable.resolved().value === current) addOtherTo(variable, elements);
  else variable.set(add(current, elements));
}

function checkGrowth(length: number): void {
  checkSize("set elements", length);
  claimMemory(APPENDS_PER_CHECK);
}

/** `++`, `--` and `++(amount)`. Text that is not blank is left alone. */
export function increase(value: Value, amount: number): Value {
  return typeof value === "number" ? value + amount : increaseOther(value, amount);
}

function increaseOther(value: Value, amount: number): Value {
  if (isVoid(value)) throw wrongOperands("++", value);
  if (isSet(value)) return value.map((element) => increase(element, amount));
  if (value instanceof B4PDate) return addDays(value, amount);
  if (typeof value === "boolean") return amount === 0 ? value : amount > 0;
  const number = arithmeticValue(value);
  return number === undefined ? value : number + amount;
}

/** `**(factor)` */
export function scale(value: Value, factor: number): Value {
  if (isSet(value)) return value.map((element) => scale(element, factor));
  if (typeof value === "boolean") return value && factor !== 0;
  if (value instanceof B4PDate && (factor === 0 || factor === 1 || isBlankDate(value))) {
    return factor === 0 ? BLANK_DATE : value;
  }
  if (isVoid(value) || value instanceof B4PDate) throw wrongOperands("**", value, factor);
  const number = arithmeticValue(value);
  return number === undefined ? value : number * factor;
}
