import type { Member } from "@b4pjs/runtime/contract";
import * as build from "../ir/build.js";
import { FAILS, READS_VARIABLES } from "../ir/flags.js";
import { Label, Temp, type Expression, type Loop, type Statement } from "../ir/nodes.js";
import type { Operation } from "../ir/operations.js";
import { ANY, BOOLEAN, NUMBER, STRING, type Type } from "../ir/types.js";
import { ASSIGNS } from "../ir/uses.js";
import { steeringOf } from "../parse/control.js";
import type * as syntax from "../parse/syntax.js";
import { lowerCondition } from "./branches.js";
import type { Context } from "./context.js";
import { asCondition } from "./expressions.js";
import { inlinedStatements, inlinedValue, lowerTarget, lowerValue, placeOfArgument } from "./pieces.js";
import { lowerBlock } from "./statements.js";

/** The fields of a cursor that a loop's variables receive, in order. */
export type Outputs = readonly (readonly [field: Member, type: Type])[];

export const insideLoop = (label: Label, context: Context): Context => ({
  ...context,
  jumps: [...context.jumps, { kind: "loop", label }],
});

/** Writes to a loop's or a catch's variable. */
export function assignOutput(variable: syntax.Argument, value: Expression, context: Context): Statement {
  return build.evaluate(build.store(placeOfArgument(variable, ASSIGNS, false, context), value));
}

export function assignOutputs(
  variables: readonly syntax.Argument[],
  fields: Outputs,
  cursor: Temp,
  flags: number,
  context: Context,
): Statement[] {
  return variables.map((variable, index) => {
    const [field, gives] = fields[index];
    return assignOutput(variable, build.ask(build.temp(cursor, variable.start), field, { flags, gives }), context);
  });
}

type Head = Pick<Loop, "test"> & Partial<Pick<Loop, "start" | "step" | "testsLast">>;

function loop(
  { body, start: at }: syntax.Control,
  label: Label,
  head: Head,
  outputs: Statement[],
  context: Context,
): Loop {
  const statements = [...outputs, ...lowerBlock([body], insideLoop(label, context))];
  return { kind: "loop", at, label, start: [], step: [], testsLast: false, ...head, body: statements };
}

export function lowerWhile(node: syntax.Control, context: Context): Statement[] {
  const test = lowerCondition(node.tail ?? node.head, context);
  return [loop(node, new Label("loop"), { test, testsLast: node.tail !== undefined }, [], context)];
}

export function lowerFor(node: syntax.Control, context: Context): Statement[] {
  const [first, second, third] = node.head.args;
  const label = new Label("loop");
  const start = inlinedStatements(first, context);
  const test = asCondition(inlinedValue(second, context));
  return [loop(node, label, { start, test, step: inlinedStatements(third, insideLoop(label, context)) }, [], context)];
}

/** `repeat`, and the loops over a set or a string. */
export function lowerCountingLoop(node: syntax.Control, context: Context): Statement[] {
  const { head, otherwise, start: at } = node;
  const [input, ...variables] = head.args;
  const steering = steeringOf(head.name);
  const operation = steering === "repeat" ? "rounds" : steering === "characters" ? "charactersOf" : "elementsOf";
  const source = new Temp(operation === "rounds" ? "rounds" : operation.replace("Of", ""), "block");
  const counter = new Temp("index", "block");
  const [all, index] = [source, counter].map((temp) => (): Expression => build.temp(temp, at));
  const end = (): Expression => (operation === "rounds" ? all() : build.native("length", at, [all()]));

  const given = build.declare(source, at, build.operate(operation, at, [lowerValue(input, context)]));
  const values = operation === "rounds" ? [index()] : [build.native("[]", at, [all(), index()]), index()];
  const outputs = variables.map((variable, position) => assignOutput(variable, values[position], context));
  const start = [build.declare(counter, at, build.constant(0, at), true)];
  const step = [build.evaluate(build.save(counter, build.native("+", at, [index(), build.constant(1, at)])))];
  const counting = loop(
    node,
    new Label("loop"),
    { start, test: build.native("<", at, [index(), end()]), step },
    outputs,
    context,
  );
  if (!otherwise) return [given, counting];
  const isEmpty = build.native("<=", at, [end(), build.constant(0, at)]);
  return [given, counting, build.ifThen(at, isEmpty, lowerBlock([otherwise], context))];
}

const MEMBER_OUTPUTS: Outputs = [
  ["value", ANY],
  ["index", NUMBER],
  ["name", STRING],
];

const MEMBER_SOURCES: Readonly<Record<string, Operation>> = {
  "for all variables": "allMembers",
  "for all variables if existing": "existingMembers",
  "for all variables if existing and valid": "validMembers",
};

export function lowerMemberLoop(node: syntax.Control, context: Context): Statement[] {
  const { head, start: at } = node;
  const [variable, ...variables] = head.args;
  const operation = MEMBER_SOURCES[head.name];
  const cursor = new Temp("member", "block");
  const given = build.declare(
    cursor,
    at,
    build.operate(operation, at, [lowerTarget(variable, "reads", false, context)]),
  );
  const test = build.ask(build.temp(cursor, at), "next", { flags: FAILS | READS_VARIABLES, gives: BOOLEAN }, []);
  const outputs = assignOutputs(variables, MEMBER_OUTPUTS, cursor, READS_VARIABLES, context);
  return [given, loop(node, new Label("loop"), { test }, outputs, context)];
}
