// What each operator and built-in gives for the types of its operands. The first rules mirror runtime/operators.

import type { FastForm } from "@b4pjs/runtime/contract";
import {
  parameterAt,
  SEES_NUMERAL_TEXT,
  type ReturnType,
  type TypeName,
  type UserParameter,
} from "@b4pjs/runtime/declarations";
import type { BuiltinCall, Native, Operate } from "../ir/nodes.js";
import * as types from "../ir/types.js";
import {
  ANY,
  BOOLEAN,
  DATE,
  EXPLAINED,
  isOnly,
  NUMBER,
  NUMERAL,
  SET,
  SOFT,
  STRING,
  TEXT,
  VOID,
  WRITTEN,
  type Type,
} from "../ir/types.js";

const ARITHMETIC = NUMERAL | BOOLEAN;

const RETURNED: Record<ReturnType, Type> = {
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

/** Any string may be blank, and so count as 0. */
function arithmeticType(operation: "add" | "subtract" | "multiply" | "divide", left: Type, right: Type): Type {
  const both = (first: Type, second: Type, result: Type): Type => (left & first && right & second ? result : 0);
  const either = (first: Type, second: Type, result: Type): Type =>
    both(first, second, result) | both(second, first, result);
  const number = either(ARITHMETIC, ARITHMETIC | TEXT, NUMBER);
  if (operation === "multiply") return number | both(TEXT, TEXT, STRING) | either(SET, ARITHMETIC, SET);
  const common = number | both(SOFT, SOFT, SOFT) | either(STRING, TEXT, STRING) | both(SET, SET, SET);
  if (operation === "add") return common | either(DATE, DATE | ARITHMETIC | TEXT, DATE);
  return operation === "divide" ? common : common | both(DATE, ARITHMETIC | TEXT, DATE) | both(DATE, DATE, NUMBER);
}

/** What an assignment operator starts from where the variable has no value yet. */
const emptyType = (operand: Type): Type =>
  (operand & ~(WRITTEN | VOID | EXPLAINED)) | (operand & (WRITTEN | VOID | EXPLAINED) ? NUMBER : 0);

export function operationType({ operation, operands }: Operate): Type {
  const [first, second, third] = [operands[0]?.type, operands[1]?.type, operands[2]?.type];
  switch (operation) {
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
      return arithmeticType(operation, first, second);
    case "and":
    case "or":
      return first & second & (BOOLEAN | SET);
    case "plus":
    case "minus":
      return (first & (TEXT | SET | (operation === "plus" ? DATE : 0))) | (first & ARITHMETIC ? NUMBER : 0);
    case "not":
      return first & (TEXT | SET | BOOLEAN);
    case "squeeze":
      return first & TEXT;
    case "deep":
      return operands[0].kind === "piece"
        ? BOOLEAN | SET
        : third === SET || operands[3].type === SET
          ? SET
          : third && operands[3].type && ANY;
    case "increase":
    case "scale":
      return (first & ~(WRITTEN | VOID | EXPLAINED)) | (first & (NUMERAL | TEXT) ? NUMBER : 0);
    case "startingValue":
      return (first & ~(VOID | types.UNSET)) | (first & (VOID | types.UNSET) ? emptyType(second) : 0);
    case "equal":
    case "same":
    case "between":
    case "condition":
    case "holdsNumeral":
    case "isUnshared":
      return BOOLEAN;
    case "order":
    case "expectNumber":
    case "lengthOf":
    case "rounds":
      return NUMBER;
    case "choose":
      return second | third;
    case "withText":
      return first & NUMBER ? (first & ~NUMBER) | WRITTEN : first;
    case "range":
    case "copies":
    case "withElement":
    case "elementsOf":
      return SET;
    case "elementAt":
      return (first & TEXT) | (first & SET ? ANY : 0);
    case "slice":
      return first & (TEXT | SET);
    default:
      return ANY;
  }
}

export function nativeType({ operator, operands }: Native): Type {
  if (["+", "negate", "length"].includes(operator)) return NUMBER;
  if (operator === "[]") return ANY;
  const isLazy = operator === "&&" || operator === "||" || operator === "??";
  return isLazy ? operands.reduce((all, { type }) => all | type, 0) : BOOLEAN;
}

/** The argument types that each fast form of a built-in takes. */
export const FAST_FORMS: Readonly<Record<string, readonly Type[]>> = {
  number: [NUMBER],
  numbers: [NUMBER, NUMBER],
  string: [STRING],
  strings: [STRING, STRING],
  threeStrings: [STRING, STRING, STRING],
  stringNumber: [STRING, NUMBER],
  stringNumbers: [STRING, NUMBER, NUMBER],
};

export const seesText = ({ signature }: BuiltinCall, index: number): boolean =>
  ((parameterAt(signature, index)?.sees ?? SEES_NUMERAL_TEXT) & SEES_NUMERAL_TEXT) !== 0;

/** A numeral with text counts as a number for a parameter that cannot see the text. */
export const argumentTypes = (call: BuiltinCall): Type[] =>
  call.args.map(({ type }, index) => (isOnly(type, NUMERAL) && !seesText(call, index) ? NUMBER : type));

/** The fast form that arguments of these types are sure to fit, or else that they may fit. */
export function fastForm(
  { signature, args }: BuiltinCall,
  given: readonly Type[],
  isSure: boolean,
): FastForm | undefined {
  if (args.some(({ kind }) => kind === "target" || kind === "piece")) return undefined;
  if (isSure && signature.isAssociative && given.length > 2 && given.every((type) => type === NUMBER)) return "numbers";
  const fits = (wanted: Type, index: number): boolean =>
    isSure ? given[index] === wanted : (given[index] & wanted) !== 0;
  return signature.fast?.forms.find(
    (form) => FAST_FORMS[form]?.length === given.length && FAST_FORMS[form].every(fits),
  );
}

export function builtinType(call: BuiltinCall): Type {
  const { fast, vectorised, returns } = call.signature;
  if (!fast && !vectorised) return RETURNED[returns];
  const given = argumentTypes(call);
  // While types are still being inferred, an argument without one means no result yet.
  if (given.includes(0)) return 0;
  if (fastForm(call, given, true)) return RETURNED[fast!.returns];
  return RETURNED[returns] | (given.slice(0, vectorised ?? 0).some((type) => type & SET) ? SET : 0);
}
