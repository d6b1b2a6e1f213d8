import type { Evaluation, ScopeBlock, Statement } from "../parse/ast.js";
import { isNeedlessHint } from "./accumulators.js";
import { adHocCode, assignmentCode } from "./assignments.js";
import { blockWithCatches, caseCode, ifCode, leavableBody, onceCode, switchCode } from "./branches.js";
import { helper, trackedPosition, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { definitionCode } from "./functions.js";
import * as js from "./js.js";
import { jumpCode, receiveJumps, returnCode } from "./jumps.js";
import { eachCode, loopCode } from "./loops.js";
import { targetCode } from "./pieces.js";
import { regionCode } from "./regions.js";
import { withScannedStrings } from "./scanning.js";
import { placeOf } from "./variables.js";

function evaluationCode({ expression: node }: Evaluation, context: Context): js.Statement[] {
  const code = node.type === "ad hoc" ? adHocCode(node, context, false) : expression(node, context);
  return code.type === "Literal" ? [] : js.statements(code);
}

/** In the main program, and in a function whose names are all settled, these blocks have nothing to do. */
function scopeBlockCode({ mode, body }: ScopeBlock, context: Context): js.Statement[] {
  const { scope, frame } = context;
  if (!scope) return block(body, context);
  const setting = js.member(scope, mode === "regional" ? "sharesLocals" : "mode");
  const previous = js.id(frame.names.take("previous"));
  return [
    js.declare("const", [previous.name, setting]),
    js.statement(js.assign(setting, js.literal(mode === "regional" || mode))),
    js.tryFinally(block(body, context), [js.statement(js.assign(setting, previous))]),
  ];
}

function statementCode(node: Statement, context: Context): js.Statement[] {
  switch (node.type) {
    case "evaluation":
      return evaluationCode(node, context);
    case "assignment":
      return js.statements(assignmentCode(node, context));
    case "reference": {
      const ends = [placeOf(node.from, context, true), placeOf(node.to, context, false)];
      return js.statements(helper(context, "refer", ...ends, ...(node.toReference ? [js.literal(true)] : [])));
    }
    case "transaction": {
      const [left, right] = [targetCode(node.left, context, true), targetCode(node.right, context, false)];
      return js.statements(helper(context, "transact", left, js.literal(node.operator), right));
    }
    case "if":
      return ifCode(node, context);
    case "ladder":
      return leavableBody(node, context);
    case "once":
      return onceCode(node, context);
    case "loop":
      return regionCode(node, context, (inner) =>
        withScannedStrings(node, inner, (scanning) => loopCode(node, scanning)),
      );
    case "each":
      return node.walk === "withTable"
        ? eachCode(node, context)
        : regionCode(node, context, (inner) => withScannedStrings(node, inner, (scanning) => eachCode(node, scanning)));
    case "switch":
      return switchCode(node, context);
    case "case":
      return caseCode(node, context);
    case "jump":
      return jumpCode(node, context);
    case "return":
      return returnCode(node, context);
    case "catch":
      return blockWithCatches([node], context);
    case "scope":
      return scopeBlockCode(node, context);
    case "definition":
      return definitionCode(node, context);
  }
}

const notePosition = (at: number, context: Context): js.Expression =>
  js.assign(js.member(js.RT, "at"), trackedPosition(context, at));

/** A loop's test, which comes round again after other statements have moved the tracked position. */
export function tracked(code: js.Expression, at: number, context: Context): js.Expression {
  return context.module.options.tracksPositions && !js.isHarmless(code)
    ? js.sequence([notePosition(at, context), code])
    : code;
}

/** Plain arithmetic needs no position, which keeps tracking out of the tightest loops. */
function mayFail(node: js.Statement): boolean {
  if (node.type === "IfStatement") return !js.isHarmless(node.test);
  if (node.type === "ReturnStatement") return !js.isHarmless(node.argument ?? js.UNDEFINED);
  if (node.type !== "ExpressionStatement") return node.type !== "BreakStatement" && node.type !== "ContinueStatement";
  const code = node.expression;
  return code.type === "AssignmentExpression" ? !js.isHarmless(code.right) : code.type !== "UpdateExpression";
}

/** Statements among which there is no `catch`. */
export function flatBlock(statements: readonly Statement[], context: Context): js.Statement[] {
  const { frame, module } = context;
  const outerArrivals = frame.arrivals;
  const code: js.Statement[] = [];
  for (const node of statements) {
    frame.arrivals = [];
    const parts = statementCode(node, context).map((part) => js.at(node.at, part));
    if (module.options.tracksPositions && parts.some(mayFail))
      parts.unshift(js.statement(notePosition(node.at, context)));
    for (const part of receiveJumps(parts, frame.arrivals, context))
      if (!isNeedlessHint(part, code.at(-1))) code.push(part);
  }
  frame.arrivals = outerArrivals;
  return code;
}

export function block(statements: readonly Statement[], context: Context): js.Statement[] {
  return (statements.some(({ type }) => type === "catch") ? blockWithCatches : flatBlock)(statements, context);
}
