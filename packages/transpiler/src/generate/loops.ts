import type * as ES from "estree";
import type { Each, Loop, Statement } from "../ir/nodes.js";
import { contains } from "../ir/traverse.js";
import { nameTemp, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";
import { withLabel } from "./jumps.js";
import { block, tracked } from "./statements.js";

/** The statements as one expression, for the head of a `for`, if they are that simple. */
function headExpression(statements: readonly Statement[], context: Context): js.Expression | undefined {
  const values = statements.flatMap((node) => (node.kind === "evaluate" ? [node] : []));
  const mayJump = contains(statements, ({ kind }) => kind === "jump" || kind === "return");
  if (values.length === 0 || values.length < statements.length || mayJump) return undefined;
  return js.sequence(values.map(({ value, at }) => tracked(js.at(at, expression(value, context)), at, context)));
}

function startOf(
  { start }: Loop,
  context: Context,
): [before: js.Statement[], init?: js.Expression | ES.VariableDeclaration] {
  const init = headExpression(start, context);
  if (init) return [[], init];
  const code = block(start, context);
  const variables = code.flatMap((node) => (node.type === "VariableDeclaration" && node.kind === "let" ? [node] : []));
  if (start.length === 0 || !start.every(({ kind }) => kind === "declare") || variables.length < code.length)
    return [code];
  return [[], { ...variables[0], declarations: variables.flatMap(({ declarations }) => declarations) }];
}

export function loopCode(node: Loop, outer: Context): js.Statement[] {
  const [before, init] = startOf(node, outer);
  const context = { ...outer, loop: node.label };
  const loop = withLabel(node.label, outer, () => {
    const test = js.at(node.test.at, tracked(expression(node.test, outer), node.test.at, outer));
    const body = block(node.body, context);
    if (node.testsLast) return { type: "DoWhileStatement", test, body: js.block(body) };
    if (!init && node.step.length === 0) return js.whileLoop(test, body);
    const update = headExpression(node.step, context);
    if (update || node.step.length === 0) return js.forLoop(init, test, update, body);
    // A step made of statements runs at the top of every round but the first, where `continue` reaches it too.
    const isRepeat = js.id(outer.frame.variable("is repeat"));
    before.push(js.statement(js.assign(isRepeat, js.literal(false))));
    const head = [js.ifThen(isRepeat, block(node.step, context)), js.ifThen(js.not(test), [js.jump("break")])];
    return js.forLoop(init, undefined, js.assign(isRepeat, js.literal(true)), [...head, ...body]);
  });
  return [...before, loop];
}

export function eachCode({ label, cursor, source, body }: Each, context: Context): js.Statement {
  return withLabel(label, context, () => {
    const cursors = expression(source, context);
    return js.forOf(nameTemp(cursor, context), cursors, block(body, { ...context, loop: label }));
  });
}
