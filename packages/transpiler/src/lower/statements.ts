import { toText, type CallStyle, type Steering } from "@b4pjs/runtime/declarations";
import * as build from "../ir/build.js";
import { constantString, constantValue } from "../ir/constants.js";
import type { Define, Statement } from "../ir/nodes.js";
import { Unit } from "../ir/program.js";
import { steeringOf } from "../parse/control.js";
import type * as syntax from "../parse/syntax.js";
import { lowerAssignment, lowerReference, lowerStepped, lowerTransaction } from "./assignments.js";
import { lowerCase, lowerIf, lowerJump, lowerOnce, lowerSwitch, lowerWithCatches } from "./branches.js";
import { checkCall, lowerCall } from "./calls.js";
import { unitContext, type Context } from "./context.js";
import { checksBefore } from "./doubts/statements.js";
import { lowerCountingLoop, lowerFor, lowerMemberLoop, lowerWhile } from "./loops.js";
import { codeOf, lowerValue, statementsOfCode } from "./pieces.js";
import { lowerTableLoop, lowerTableWalk } from "./table-loops.js";

/** A statement, or what has already been made of one. */
export type Item = syntax.Statement | { readonly kind: "lowered"; readonly statements: Statement[] };

function lowerDefinition({ head, body }: syntax.Control, context: Context): Statement {
  const { lowering } = context;
  const { name, args, start: at } = head;
  const style = name.slice((body ? "define " : "define additional ").length) as CallStyle;
  const heading = args.map((argument) => lowerValue(argument, context));
  const parameters = heading[body ? 1 : 2];
  const convertsDates = parameters !== undefined && toText(constantValue(parameters) ?? "to date").includes("to date");
  const unit = body && new Unit("function", constantString(heading[0]) ?? "function", at);
  const definition: Define = { kind: "define", at, style, heading, unit, convertsDates };
  lowering.definitions.push(definition);
  if (unit) {
    lowering.program.units.push(unit);
    unit.body = lowerBlock([body], unitContext(lowering, unit, context.file));
    const givesVoid = style !== "procedure" && unit.body.at(-1)?.kind !== "return";
    if (givesVoid) unit.body.push({ kind: "return", at: body.end - 1, value: build.constant(null, at) });
  }
  return definition;
}

function lowerReturn({ args, start: at }: syntax.Call, context: Context): Statement {
  const nothing = context.unit.kind === "function" ? build.constant(null, at) : undefined;
  return { kind: "return", at, value: args[0] ? lowerValue(args[0], context) : nothing };
}

/** False for a control flow function whose faults have been reported. */
export const isWellFormed = (head: syntax.Call, context: Context): boolean =>
  checkCall(head, context.lowering.builtin(head.name), true, context);

function lowerScope({ head, body, start: at }: syntax.Control, context: Context): Statement[] {
  const statements = lowerBlock([body], context);
  // The main program's variables are global whatever these blocks say.
  if (context.unit.kind === "main") return statements;
  return [{ kind: "scope", at, mode: head.name as "global" | "local" | "regional", body: statements }];
}

type Lower = (node: syntax.Control, context: Context) => Statement[];

const looping =
  (lower: Lower): Lower =>
  (node, context) => {
    context.lowering.checkAllowed("loops", node.start);
    return lower(node, context);
  };

function loweringOf(steering: Steering | undefined): Lower {
  switch (steering) {
    case "definition":
    case "alias":
      return (node, context) => [lowerDefinition(node, context)];
    case "jump":
      return ({ head }, context) => lowerJump(head, context);
    case "return":
      return ({ head }, context) => [lowerReturn(head, context)];
    case "once":
      return lowerOnce;
    case "switch":
      return lowerSwitch;
    case "case":
      return lowerCase;
    case "scope":
      return lowerScope;
    case "table block":
      return lowerTableLoop;
    case "table loop":
      return looping(lowerTableLoop);
    case "members":
      return looping(lowerMemberLoop);
    case "while":
    case "do":
      return looping(lowerWhile);
    case "for":
      return looping(lowerFor);
    default:
      return looping(lowerCountingLoop);
  }
}

function lowerControl(node: syntax.Control, context: Context): Statement[] {
  if (!isWellFormed(node.head, context) || (node.tail && !isWellFormed(node.tail, context))) return [];
  return loweringOf(steeringOf(node.head.name))(node, context);
}

function lowerEvaluation({ expression, start }: syntax.Evaluation, context: Context): Statement[] {
  if (expression.kind === "stepped") return [build.evaluate(lowerStepped(expression, context, false), start)];
  const signature = context.lowering.builtin(expression.name);
  if (signature?.walks) return lowerTableWalk(expression, signature, context);
  return [build.evaluate(lowerCall(expression, context, true), start)];
}

export function lowerStatement(node: Item, context: Context): Statement[] {
  if (node.kind === "lowered") return node.statements;
  const checks = checksBefore(node, context);
  const statements = lowerUnchecked(node, context);
  return checks.length === 0 ? statements : [...checks, ...statements];
}

function lowerUnchecked(node: syntax.Statement, context: Context): Statement[] {
  switch (node.kind) {
    case "evaluation":
      return lowerEvaluation(node, context);
    case "assignment":
      return lowerAssignment(node, context).map((step) => build.evaluate(step, node.start));
    case "reference":
      return [build.evaluate(lowerReference(node, context))];
    case "transaction":
      return [build.evaluate(lowerTransaction(node, context))];
    case "if":
      return lowerIf(node, context);
    case "control":
      return lowerControl(node, context);
    case "else":
      return lowerCase(node, context);
    case "block":
    case "empty":
    case "broken":
      return [];
  }
}

/** Braces only group, and so does `exec` of code that is written out: a `catch` sees through both. */
export function* flattened(nodes: readonly Item[], context: Context): Generator<Item> {
  for (const node of nodes) {
    const call = node.kind === "evaluation" && node.expression.kind === "call" ? node.expression : undefined;
    const signature = call && context.lowering.builtin(call.name);
    if (node.kind === "block") yield* flattened(node.body, context);
    else if (!call || signature?.inlines !== "code" || signature.returns !== "nothing") yield node;
    else if (checkCall(call, signature, true, context)) {
      context.lowering.program.mentions.push({ name: call.name, at: call.start, signature, args: [] });
      const code = codeOf(call.args[0], "statements", context);
      if ("written" in code) yield* flattened((code.written as syntax.Statements).body, context);
      else yield { kind: "lowered", statements: statementsOfCode(code, context) };
    }
  }
}

export function lowerBlock(nodes: readonly (Item | undefined)[], context: Context): Statement[] {
  return lowerWithCatches(
    flattened(
      nodes.filter((node) => node !== undefined),
      context,
    ),
    context,
  );
}
