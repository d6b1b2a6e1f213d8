import { elementType, typeOf } from "../analyze/type-of.js";
import { ANY, NUMBER, STRING } from "../analyze/types.js";
import type { Each, Expression, Loop, Statement } from "../parse/ast.js";
import { keepUnboxed } from "./accumulators.js";
import { countStep, helper, type Context, type JumpTarget } from "./context.js";
import { condition, expression } from "./expressions.js";
import * as js from "./js.js";
import { argumentCode } from "./pieces.js";
import { writeOutput } from "./slots.js";
import { block, tracked } from "./statements.js";

/** Generates a loop's body, then lets `build` put the loop around it. */
function looping(
  body: readonly Statement[],
  outer: Context,
  build: (body: js.Statement[], context: Context) => js.Statement,
): js.Statement {
  const target: JumpTarget = { kind: "loop", frame: outer.frame };
  const context = { ...outer, isHot: true, jumps: [...outer.jumps, target] };
  const loop = build([...countStep(context), ...block(body, context)], context);
  return js.labelled(target.label, loop);
}

/** The statements as one expression, for the head of a `for`, if they are all expressions. */
function asExpression(statements: js.Statement[]): js.Expression | undefined {
  const parts = statements.flatMap((part) =>
    part.type === "ExpressionStatement" ? [js.at(part.at!, part.expression)] : [],
  );
  return parts.length > 0 && parts.length === statements.length ? js.sequence(parts) : undefined;
}

export function loopCode(node: Loop, outer: Context): js.Statement[] {
  const start = block(node.start, outer);
  const init = asExpression(start);
  const loop = looping(node.body, outer, (body, context) => {
    const given = tracked(condition(node.test, context), node.test.at, context);
    const test = js.at(node.test.at, node.isNegated ? js.not(given) : given);
    if (node.testsLast) return { type: "DoWhileStatement", test, body: js.block(body) };
    const step = block(node.step, context);
    const update = asExpression(step);
    if (!init && step.length === 0) return js.whileLoop(test, body);
    if (update || step.length === 0) return js.forLoop(init, test, update, body);
    // A step made of statements runs at the top of every round but the first, where `continue` reaches it too.
    const isRepeat = outer.frame.variable("isRepeat");
    const head = [js.ifThen(isRepeat, step), js.ifThen(js.not(test), [js.jump("break")])];
    const first = js.assign(isRepeat, js.literal(false));
    return js.forLoop(init ? js.sequence([init, first]) : first, undefined, js.assign(isRepeat, js.literal(true)), [
      ...head,
      ...body,
    ]);
  });
  return [...(init ? [] : start), ...keepUnboxed(node, js.at(node.at, loop), outer)];
}

/** `repeat`, and the loops over a set or a string. */
function countingCode(node: Each, outer: Context): js.Statement[] {
  const { walk, inputs, outputs } = node;
  const input = inputs[0] as Expression;
  const { names } = outer.frame;
  const source = js.id(names.take(walk === "rounds" ? "count" : walk === "elementsOf" ? "elements" : "characters"));
  const index = js.id(names.take("index"));
  const given = expression(input, outer);
  const isWhole = walk === "rounds" && given.type === "Literal" && Number.isInteger(given.value);
  const isSet = walk === "elementsOf" && input.type === "set";
  const setup = js.declare("const", [source.name, isWhole || isSet ? given : helper(outer, walk, given)]);
  const end = walk === "rounds" ? source : js.member(source, "length");
  const valueType =
    walk === "charactersOf" ? STRING : walk === "elementsOf" ? elementType(input, outer.plan) : typeOf(input, outer);
  const loop = looping(node.body, outer, (body, context) => {
    const writes = outputs.map(({ role, target }) =>
      role === "index"
        ? writeOutput(target, index, NUMBER, context)
        : writeOutput(target, js.element(source, index), valueType, context),
    );
    const init = js.declare("let", [index.name, js.literal(0)]);
    return js.forLoop(init, js.binary("<", index, end), js.update("++", index, false), [
      ...writes.flatMap(js.statements),
      ...body,
    ]);
  });
  const otherwise = node.otherwise
    ? [js.ifThen(js.binary("<=", end, js.literal(0)), block(node.otherwise, outer))]
    : [];
  return [setup, ...keepUnboxed(node, js.at(node.at, loop), outer), ...otherwise];
}

/** The loops that a runtime object drives: over members, rows or columns. */
function cursorCode(node: Each, outer: Context): js.Statement[] {
  const { walk, inputs, outputs } = node;
  const isTable = !walk.endsWith("Members");
  const cursor = js.id(outer.frame.names.take(!isTable ? "member" : walk.endsWith("Columns") ? "cell" : "row"));
  const args = inputs.map((input) => argumentCode(input, outer));
  const setup = js.declare("const", [cursor.name, helper(outer, walk, ...(isTable ? [js.RT, ...args] : args))]);
  const inner = isTable ? { ...outer, tables: [...outer.tables, cursor], headers: new Map() } : outer;
  const leave = [js.statement(js.method(cursor, "leave"))];
  if (walk === "withTable") return [setup, js.tryFinally(block(node.body, inner), leave)];
  const loop = looping(node.body, inner, (body, context) => {
    const writes = outputs.map(({ role, target }) => {
      const type = role === "value" ? ANY : role === "index" || role === "row" || role === "column" ? NUMBER : STRING;
      return writeOutput(target, js.member(cursor, role), type, context);
    });
    return js.whileLoop(js.method(cursor, "next"), [...writes.flatMap(js.statements), ...body]);
  });
  const code = keepUnboxed(node, js.at(node.at, loop), outer);
  return [setup, ...(isTable ? [js.tryFinally(code, leave)] : code)];
}

export function eachCode(node: Each, context: Context): js.Statement[] {
  const isCounting = node.walk === "rounds" || node.walk === "elementsOf" || node.walk === "charactersOf";
  return (isCounting ? countingCode : cursorCode)(node, context);
}
