import { wrongOperands } from "../errors/catalogue/language.js";
import { B4PDate } from "../values/date.js";
import { capitalize, lowerCase, upperCase, withoutBlanks } from "../values/letter-case.js";
import { compareValues } from "../values/order.js";
import { isSet, numberIn, stringIn, withSubtypeOf, type Value, type ValueSet } from "../values/value.js";

function sortDeeply(set: ValueSet, direction: 1 | -1): ValueSet {
  return set
    .map((element) => (isSet(element) ? sortDeeply(element, direction) : element))
    .sort((left, right) => direction * compareValues(left, right));
}

function onText(operator: string, value: Value, change: (text: string) => string): Value {
  const text = stringIn(value);
  if (text === undefined) throw wrongOperands(operator, value);
  return withSubtypeOf(value, change(text));
}

/** `+`: upper case, or ascending order. */
export function plus(value: Value): Value {
  if (typeof value === "string") return upperCase(value);
  if (typeof value === "boolean") return Number(value);
  if (value instanceof B4PDate) return value;
  return isSet(value) ? sortDeeply(value, 1) : (numberIn(value) ?? onText("+", value, upperCase));
}

/** `-`: negation, lower case, or descending order. */
export function minus(value: Value): Value {
  if (typeof value === "string") return lowerCase(value);
  const number = typeof value === "boolean" ? Number(value) : numberIn(value);
  if (number !== undefined) return -number;
  return isSet(value) ? sortDeeply(value, -1) : onText("-", value, lowerCase);
}

/** `!`: logical not, a capital first letter, or reversed order. */
export function not(value: Value): Value {
  if (typeof value === "boolean") return !value;
  return isSet(value) ? value.toReversed() : onText("!", value, capitalize);
}

/** `~`: removes blanks. */
export const squeeze = (value: Value): Value => onText("~", value, withoutBlanks);
