import type { Member } from "@b4pjs/runtime/contract";
import { isSet, Numeral, Soft, type Value } from "@b4pjs/runtime/declarations";
import type { Flags } from "./flags.js";
import type * as ir from "./nodes.js";
import type { Operation } from "./operations.js";
import type { Binding } from "./program.js";
import { ANY, BOOLEAN, NUMBER, SET, SOFT, STRING, VOID, WRITTEN, type Type } from "./types.js";
import { NEEDS_NODE, type Use } from "./uses.js";

export function typeOfConstant(value: Value | undefined): Type {
  if (typeof value === "number") return NUMBER;
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  if (value === null) return VOID;
  return value instanceof Numeral ? WRITTEN : value instanceof Soft ? SOFT : isSet(value) ? SET : ANY;
}

export function constant(value: Value | undefined, at: number): ir.Constant {
  return { kind: "constant", at, type: typeOfConstant(value), value };
}

export function operate(operation: Operation, at: number, operands: ir.Expression[], type: Type = 0): ir.Operate {
  return { kind: "operate", at, type, operation, operands };
}

export function native(operator: ir.NativeOperator, at: number, operands: ir.Expression[], type: Type = 0): ir.Native {
  return { kind: "native", at, type, operator, operands };
}

export const not = (test: ir.Expression): ir.Expression => native("!", test.at, [test], BOOLEAN);

export function conditional(test: ir.Expression, ifTrue: ir.Expression, ifFalse: ir.Expression): ir.Conditional {
  return { kind: "conditional", at: test.at, type: ifTrue.type | ifFalse.type, test, ifTrue, ifFalse };
}

export function temp(temp: ir.Temp, at: number, type: Type = 0): ir.TempValue {
  return { kind: "temp", at, type, temp };
}

export function save(temp: ir.Temp, value: ir.Expression): ir.Save {
  return { kind: "save", at: value.at, type: value.type, temp, value };
}

export function sequence(before: readonly ir.Expression[], last: ir.Expression): ir.Expression {
  return before.length === 0 ? last : { kind: "sequence", at: last.at, type: last.type, steps: [...before, last] };
}

export function variable(
  binding: Binding | undefined,
  at: number,
  use: Use,
  keys: ir.Expression[] = [],
): ir.VariablePlace {
  const needs = keys.length > 0 ? NEEDS_NODE : 0;
  return { kind: "variable", at, binding, name: undefined, keys, use: use | needs, before: 0 };
}

export function read(place: ir.Place, how: ir.Read["how"] = "get"): ir.Read {
  return { kind: "read", at: place.at, type: 0, place, how };
}

export function store(place: ir.Place, value: ir.Expression, at = place.at): ir.Store {
  return { kind: "store", at, type: 0, place, value };
}

export function target(place: ir.Place, as: ir.Target["as"] = "place"): ir.Target {
  place.use |= NEEDS_NODE;
  return { kind: "target", at: place.at, type: 0, place, as };
}

export interface MemberFacts {
  readonly flags: Flags;
  readonly gives: Type;
}

export function ask(object: ir.Expression, member: Member, facts: MemberFacts, args?: ir.Expression[]): ir.Ask {
  return {
    kind: "ask",
    at: object.at,
    type: facts.gives,
    object,
    member,
    args,
    flags: facts.flags,
    gives: facts.gives,
  };
}

export const given = (what: ir.Given["what"], at: number): ir.Given => ({ kind: "given", at, type: 0, what });

export const evaluate = (value: ir.Expression, at = value.at): ir.Evaluate => ({ kind: "evaluate", at, value });

export function declare(temp: ir.Temp, at: number, value: ir.Expression | undefined, isChanged = false): ir.Declare {
  return { kind: "declare", at, temp, value, isChanged };
}

export function ifThen(at: number, test: ir.Expression, body: ir.Statement[], otherwise: ir.Statement[] = []): ir.If {
  return { kind: "if", at, test, body, otherwise };
}

export function jump(how: ir.Jump["how"], label: ir.Label, at: number): ir.Jump {
  label.isUsed = true;
  return { kind: "jump", at, how, label };
}

export const isOperation = <Name extends Operation>(
  node: ir.AnyNode,
  ...names: Name[]
): node is ir.Operate & { operation: Name } => node.kind === "operate" && (names as string[]).includes(node.operation);

/** The binding of a place that is a whole variable with a constant name. */
export const wholeBinding = (place: ir.Place): Binding | undefined =>
  place.kind === "variable" && place.keys.length === 0 ? place.binding : undefined;

/** The binding that an expression reads, if that is all it does. */
export const readBinding = (node: ir.AnyNode): Binding | undefined =>
  node.kind === "read" ? wholeBinding(node.place) : undefined;
