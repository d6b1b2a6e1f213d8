import { wrongType } from "../errors/catalogue/language.js";
import { numberIn, stringIn, type Value } from "../values/value.js";

export function condition(value: Value): boolean {
  if (typeof value !== "boolean") throw wrongType("A condition", "a boolean", value);
  return value;
}

/** `role` starts the error message: "An index". */
export function expectNumber(value: Value, role: string): number {
  const number = numberIn(value);
  if (number === undefined) throw wrongType(role, "a numeral", value);
  return number;
}

export function expectString(value: Value, role: string): string {
  const text = stringIn(value);
  if (text === undefined) throw wrongType(role, "a string", value);
  return text;
}

/** `select if`, which has already worked out both choices. */
export const choose = (test: Value, ifTrue: Value, ifFalse: Value): Value => (condition(test) ? ifTrue : ifFalse);
