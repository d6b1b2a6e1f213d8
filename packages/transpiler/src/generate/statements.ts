import type { Bind, Declare, Expression, ScopeBlock, Statement } from "../ir/nodes.js";
import { contains } from "../ir/traverse.js";
import { helper, nameTemp, tempCode, trackedPosition, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { definitionCode } from "./functions.js";
import * as js from "./js.js";
import { jumpCode, receiveJumps, returnCode, SIGNAL, withLabel } from "./jumps.js";
import { eachCode, loopCode } from "./loops.js";
import { assignLet, namesFor } from "./variables.js";

/** Each step of a sequence is a statement of its own, and what it saves is a constant. */
function evaluationCode(node: Expression, context: Context): js.Statement[] {
  if (node.kind === "sequence") return node.steps.flatMap((step) => evaluationCode(step, context));
  if (node.kind === "constant" || node.kind === "temp") return [];
  if (node.kind !== "save" || node.temp.life !== "step") return js.statements(expression(node, context));
  const value = expression(node.value, context);
  return [js.declare("const", [nameTemp(node.temp, context), value])];
}

function declareCode({ temp, value, isChanged }: Declare, context: Context): js.Statement {
  const code = value && expression(value, context);
  // The `try` that receives a jump out of its value would end a declaration's life.
  if (value && contains(value, ({ kind }) => kind === "jump" || kind === "return")) {
    return js.statement(js.assign(tempCode(temp, context), code!));
  }
  return js.declare(isChanged ? "let" : "const", [nameTemp(temp, context), code]);
}

function bindCode({ binding, value, checked }: Bind, context: Context): js.Statement[] {
  const code = value && expression(value, context);
  const names = namesFor(
    binding,
    context.frame.names,
    binding.storage === "node" ? `${binding.name} variable` : undefined,
  );
  context.state.bindings.set(binding, names);
  if (names.textId === undefined) return [js.declare(binding.storage === "node" ? "const" : "let", [names.id, code])];
  const start = code ? js.statements(assignLet(binding, code, checked ?? value.type, 0, context)) : [];
  return [...js.declareAll([names.id, names.textId]), ...start];
}

/** In a direct function every name is settled, so these blocks have nothing to do. */
function scopeBlockCode({ mode, body }: ScopeBlock, context: Context): js.Statement[] {
  const { state, frame } = context;
  if (state.unit.isDirect) return block(body, context);
  const setting = (): js.MemberExpression => js.member(state.scope(), mode === "regional" ? "sharesLocals" : "mode");
  const previous = frame.names.take("previous");
  return [
    js.declare("const", [previous, setting()]),
    js.statement(js.assign(setting(), js.literal(mode === "regional" || mode))),
    js.tryFinally(block(body, context), [js.statement(js.assign(setting(), js.id(previous)))]),
  ];
}

function statementCode(node: Statement, context: Context): js.Statement[] {
  switch (node.kind) {
    case "evaluate":
      return evaluationCode(node.value, context);
    case "declare":
      return [declareCode(node, context)];
    case "bind":
      return bindCode(node, context);
    case "if":
      return [js.ifThen(expression(node.test, context), block(node.body, context), block(node.otherwise, context))];
    case "block":
      return [withLabel(node.label, context, () => js.block(block(node.body, context)))];
    case "loop":
      return loopCode(node, context);
    case "each":
      return [eachCode(node, context)];
    case "jump":
      return [jumpCode(node, context)];
    case "return":
      return [returnCode(node, context)];
    case "try": {
      const remember = js.assign(tempCode(node.thrown, context), helper(context, "caught", SIGNAL));
      return [js.tryCatch(block(node.body, context), SIGNAL.name, [js.statement(remember)])];
    }
    case "rethrow":
      return [js.throws(expression(node.value, context))];
    case "finally":
      return [js.tryFinally(block(node.body, context), block(node.cleanup, { ...context, isCleanup: true }))];
    case "scope":
      return scopeBlockCode(node, context);
    case "define":
      return definitionCode(node, context);
  }
}

/** Plain arithmetic needs no position, which keeps tracking out of the tightest loops. */
function mayFail(code: js.Expression | null | undefined): boolean {
  if (code?.type === "SequenceExpression") return code.expressions.some(mayFail);
  if (code?.type === "AssignmentExpression") return mayFail(code.right);
  return Boolean(code) && code!.type !== "UpdateExpression" && !js.isHarmless(code!);
}

function startsWithRisk(node: js.Statement): boolean {
  if (node.type === "IfStatement") return mayFail(node.test);
  if (node.type === "ReturnStatement") return mayFail(node.argument);
  if (node.type === "ExpressionStatement") return mayFail(node.expression);
  if (node.type === "VariableDeclaration") return mayFail(node.declarations[0].init);
  return node.type === "LabeledStatement"
    ? startsWithRisk(node.body)
    : node.type === "ForOfStatement" || node.type === "ThrowStatement";
}

const isTracking = ({ module, isCleanup }: Context): boolean => module.tracksPositions && !isCleanup;

const notePosition = (at: number, context: Context): js.Expression =>
  js.assign(js.member(js.RT, "at"), trackedPosition(context, at));

/** For the head of a loop, which comes round again after other statements have moved the tracked position. */
export function tracked(code: js.Expression, at: number, context: Context): js.Expression {
  return isTracking(context) && mayFail(code) ? js.sequence([notePosition(at, context), code]) : code;
}

const isFallbackCall = (node: Statement): boolean =>
  node.kind === "evaluate" && node.value.kind === "invoke" && node.value.unit.kind === "loop";

export function block(statements: readonly Statement[], context: Context): js.Statement[] {
  const { frame } = context;
  const outerArrivals = frame.arrivals;
  const code: js.Statement[] = [];
  for (const node of statements) {
    frame.arrivals = [];
    const parts = statementCode(node, context).map((part) => js.at(isFallbackCall(node) ? js.UNMAPPED : node.at, part));
    if (isTracking(context) && parts.some(startsWithRisk)) parts.unshift(js.statement(notePosition(node.at, context)));
    for (const part of receiveJumps(parts, frame.arrivals, context)) code.push(part);
  }
  frame.arrivals = outerArrivals;
  return code;
}
