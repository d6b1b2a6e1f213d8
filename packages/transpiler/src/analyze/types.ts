import type { ReturnType } from "@b4pjs/runtime/library/declare/signature.js";
import type { UserParameter } from "@b4pjs/runtime/run/functions/heading.js";
import type { TypeName } from "@b4pjs/runtime/values/value.js";
import type { ArithmeticOperator, UnaryOperator } from "../parse/ast.js";

/** The representations that a value may have, one bit each. 0 means that no value ever arrives. */
export type Type = number;

export const NUMBER = 1;
/** A numeral with its text. */
export const WRITTEN = 2;
export const STRING = 4;
export const SOFT = 8;
export const BOOLEAN = 16;
export const DATE = 32;
export const SET = 64;
export const VOID = 128;
/** A void that gives its reason. Unlike plain void, `??` does not replace it. */
export const EXPLAINED = 256;
export const NUMERAL = NUMBER | WRITTEN;
export const TEXT = STRING | SOFT;
export const ANY = 511;

const ARITHMETIC = NUMERAL | BOOLEAN;

export const isOnly = (type: Type, allowed: Type): boolean => type !== 0 && (type & ~allowed) === 0;

export const RETURNED: Record<ReturnType, Type> = {
  numeral: NUMBER,
  "numeral or void": NUMBER | VOID | EXPLAINED,
  string: STRING,
  boolean: BOOLEAN,
  date: DATE,
  set: SET,
  any: ANY,
  nothing: VOID,
};

const NAMED: Record<TypeName, Type> = {
  numeral: NUMERAL,
  string: TEXT,
  boolean: BOOLEAN,
  date: DATE,
  set: SET,
  void: VOID | EXPLAINED,
};

/** What a parameter takes as it is, without conversion. */
export const acceptedBy = ({ rule }: UserParameter): Type => rule.accepts.reduce((type, name) => type | NAMED[name], 0);

/** Mirrors operators/arithmetic.ts. Any string may be blank, and so count as 0. */
export function binaryType(operator: ArithmeticOperator, left: Type, right: Type): Type {
  const both = (first: Type, second: Type, result: Type): Type => (left & first && right & second ? result : 0);
  const either = (first: Type, second: Type, result: Type): Type =>
    both(first, second, result) | both(second, first, result);
  if (operator === "&" || operator === "|") return both(BOOLEAN, BOOLEAN, BOOLEAN) | both(SET, SET, SET);
  const number = either(ARITHMETIC, ARITHMETIC | TEXT, NUMBER);
  if (operator === "*") return number | both(TEXT, TEXT, STRING) | either(SET, ARITHMETIC, SET);
  const common = number | both(SOFT, SOFT, SOFT) | either(STRING, TEXT, STRING) | both(SET, SET, SET);
  if (operator === "+") return common | either(DATE, DATE | ARITHMETIC | TEXT, DATE);
  return operator === "/" ? common : common | both(DATE, ARITHMETIC | TEXT, DATE) | both(DATE, DATE, NUMBER);
}

export function unaryType(operator: UnaryOperator, operand: Type): Type {
  if (operator === "~") return operand & TEXT;
  if (operator === "!") return operand & (TEXT | SET | BOOLEAN);
  return (operand & (TEXT | SET | (operator === "+" ? DATE : 0))) | (operand & ARITHMETIC ? NUMBER : 0);
}

/** After `++`, `--` or `**`. */
export const steppedType = (type: Type): Type =>
  (type & ~(WRITTEN | VOID | EXPLAINED)) | (type & (NUMERAL | TEXT) ? NUMBER : 0);

/** What an assignment operator starts from where the variable has no value yet. */
export const emptyType = (operand: Type): Type =>
  (operand & ~(WRITTEN | VOID | EXPLAINED)) | (operand & (WRITTEN | VOID | EXPLAINED) ? NUMBER : 0);
