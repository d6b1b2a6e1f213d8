import { SEES_NUMERAL_TEXT, SEES_SUBTYPE } from "@b4pjs/runtime/library/declare/parameters.js";
import type { Signature } from "@b4pjs/runtime/library/declare/signature.js";
import { Numeral } from "@b4pjs/runtime/values/numeral.js";
import { Soft, type Value } from "@b4pjs/runtime/values/value.js";
import type {
  AdHoc,
  Assignment,
  Call,
  CellsReference,
  Expression,
  Index,
  Specifier,
  VariableReference,
} from "../parse/ast.js";
import { isValueSpecifier } from "../parse/cells.js";
import { fieldOf, ownName } from "./collect-usage.js";
import { literalValue } from "./demand.js";
import type { Plan } from "./plan.js";
import * as types from "./types.js";
import { ANY, BOOLEAN, isOnly, NUMBER, NUMERAL, SET, STRING, TEXT, VOID, WRITTEN, type Type } from "./types.js";

/** What an expression is typed against: the plan, and the types of its two placeholders. */
export interface Typing {
  readonly plan: Plan;
  readonly subjectType?: Type;
  readonly currentType?: Type;
}

/** The argument types that each fast form of a built-in takes. */
export const FAST_FORMS: Readonly<Record<string, readonly Type[]>> = {
  number: [NUMBER],
  numbers: [NUMBER, NUMBER],
  string: [STRING],
  strings: [STRING, STRING],
  stringNumber: [STRING, NUMBER],
  stringNumbers: [STRING, NUMBER, NUMBER],
};

function typeOfValue(value: Value): Type {
  if (typeof value === "number") return NUMBER;
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  return value instanceof Numeral ? WRITTEN : value instanceof Soft ? types.SOFT : ANY;
}

/** The fast form that arguments of these types may fit, or are sure to. */
export function fastForm({ fast }: Signature, args: readonly Type[], isSure: boolean): string | undefined {
  const fits = (wanted: Type, index: number): boolean =>
    isSure ? args[index] === wanted : (args[index] & wanted) !== 0;
  return fast?.forms.find((form) => FAST_FORMS[form].length === args.length && FAST_FORMS[form].every(fits));
}

/** A numeral with text counts as a number for a parameter that cannot see the text. */
export function argumentTypes({ builtin, args }: Call, typing: Typing): Type[] {
  return args.map((argument, index) => {
    const parameter = builtin!.parameters[index] ?? builtin!.repeating?.[0];
    if (parameter?.kind !== "input") return 0;
    const type = typeOf(argument as Expression, typing);
    return !(parameter.sees & SEES_NUMERAL_TEXT) && isOnly(type, NUMERAL) ? NUMBER : type;
  });
}

function callType(node: Call, typing: Typing): Type {
  const { builtin, callee } = node;
  if (!builtin) return callee?.kind === "function" ? callee.resultType : ANY;
  if (!builtin.fast && !builtin.vectorised) return types.RETURNED[builtin.returns];
  const args = argumentTypes(node, typing);
  // While types are still being inferred, an argument without one means no result yet.
  if (args.some((type, index) => type === 0 && builtin.parameters[index]?.kind === "input")) return 0;
  if (fastForm(builtin, args, true)) return types.RETURNED[builtin.fast!.returns];
  const mayGetSet = args.slice(0, builtin.vectorised ?? 0).some((type) => type & SET);
  return types.RETURNED[builtin.returns] | (mayGetSet ? SET : 0);
}

function cellsType({ parts, sees }: CellsReference, typing: Typing): Type {
  const mayBeMany = (part: Specifier): boolean => !isValueSpecifier(part) || (typeOf(part, typing) & SET) !== 0;
  if (typing.plan.program.configuresTables) return ANY;
  return (sees & SEES_SUBTYPE ? WRITTEN : 0) | NUMERAL | STRING | (parts.some(mayBeMany) ? SET : 0);
}

function indexType({ target, items }: Index, typing: Typing): Type {
  if (items.length === 0) return NUMBER;
  const type = typeOf(target, typing);
  const isSlice = items.length > 1 || items[0].type === "range";
  return (type & TEXT) | (type & SET ? (isSlice ? SET : ANY) : 0);
}

/** A set as a key is a path, which may lead to the variable's own value. */
function memberType(node: VariableReference, typing: Typing): Type {
  const own = ownName(node);
  if (own === undefined || node.keys.every((key) => typeOf(key, typing) & SET)) return ANY;
  return typing.plan.program.memberTypes!.of(own, fieldOf(node));
}

function adHocType({ target, before }: AdHoc, typing: Typing): Type {
  const type = typeOf(target, typing);
  return before.length > 0 ? types.steppedType(type) : type;
}

export function typeOf(node: Expression, typing: Typing): Type {
  const { plan } = typing;
  if (!plan.program.optimizes) return ANY;
  switch (node.type) {
    case "literal":
      return typeOfValue(literalValue(node));
    case "set":
      return SET;
    case "variable": {
      if (node.keys.length > 0) return memberType(node, typing);
      const binding = plan.valueOf(node);
      return !binding || (binding.isGlobal && plan.mayBeUnassigned(node)) ? ANY : binding.type;
    }
    case "cells":
      return cellsType(node, typing);
    case "index":
      return indexType(node, typing);
    case "unary": {
      const operand = typeOf(node.operand, typing);
      return types.unaryType(node.operator, operand) | (node.depth > 0 ? operand & SET : 0);
    }
    case "binary": {
      const [left, right] = [typeOf(node.left, typing), typeOf(node.right, typing)];
      if (node.isRunningTotal && plan.program.isDateFree && isOnly(left, NUMERAL) && right & NUMBER) return NUMBER;
      return types.binaryType(node.operator, left, right) | (node.depth > 0 ? (left | right) & SET : 0);
    }
    case "chain":
      return node.parts.reduce((currentType, part) => typeOf(part, { ...typing, currentType }), ANY);
    case "comparison":
      return node.depth > 0 ? BOOLEAN | SET : BOOLEAN;
    case "ad hoc":
      return adHocType(node, typing);
    case "conditional":
      return typeOf(node.ifTrue, typing) | typeOf(node.ifFalse, typing);
    case "call":
      return callType(node, typing);
    case "subject":
      return typing.subjectType ?? ANY;
    case "current":
      return typing.currentType ?? ANY;
    case "run":
      return node.code.kind === "comparison" ? BOOLEAN : ANY;
  }
}

/** Whether an assignment operator may find its `let` without a value, and so start from an empty one. */
export function mayStartEmpty({ target }: Assignment, typing: Typing): boolean {
  return (
    target.type === "variable" &&
    (target.keys.length > 0 || typing.plan.mayBeUnassigned(target) || (typeOf(target, typing) & VOID) !== 0)
  );
}

/** The type of "current" in an assignment operator. */
export function currentType(node: Assignment, typing: Typing): Type {
  if (node.indexes.length > 0) return ANY;
  const type = typeOf(node.target, typing);
  return mayStartEmpty(node, typing) ? (type & ~VOID) | types.emptyType(typeOf(node.value, typing)) : type;
}

export function assignedType(node: Assignment, typing: Typing): Type {
  return node.update
    ? typeOf(node.update, { plan: typing.plan, currentType: currentType(node, typing) })
    : typeOf(node.value, typing);
}

/** Known only for a set that is written out, such as `{1..n[]}`. */
export function elementType(set: Expression, plan: Plan): Type {
  if (set.type !== "set") return ANY;
  return set.elements.reduce((all, element) => {
    if (element.type !== "range")
      return all | typeOf(element.type === "repetition" ? element.value : element, { plan });
    const first = typeOf(element.ends[0]!, { plan });
    return all | (first & NUMERAL ? NUMBER : 0) | (first & ~NUMERAL);
  }, 0);
}
