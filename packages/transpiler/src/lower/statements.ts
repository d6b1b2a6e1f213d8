import { toText } from "@b4pjs/runtime/values/text.js";
import type { CallStyle } from "@b4pjs/runtime/run/functions/heading.js";
import * as build from "../ir/build.js";
import { constantString, constantValue } from "../ir/constants.js";
import type { Define, Statement } from "../ir/nodes.js";
import { Unit } from "../ir/program.js";
import type * as syntax from "../parse/syntax.js";
import { lowerAssignment, lowerReference, lowerStepped, lowerTransaction } from "./assignments.js";
import { lowerCase, lowerIf, lowerJump, lowerOnce, lowerSwitch, lowerWithCatches } from "./branches.js";
import { checkCall, lowerCall } from "./calls.js";
import { unitContext, type Context } from "./context.js";
import { lowerCountingLoop, lowerFor, lowerMemberLoop, lowerWhile } from "./loops.js";
import { codeOf, lowerValue, statementsOfCode } from "./pieces.js";
import { isTableLoop, lowerTableLoop, lowerTableWalk } from "./table-loops.js";

/** A statement, or what has already been made of one. */
export type Item = syntax.Statement | { readonly kind: "lowered"; readonly statements: Statement[] };

function lowerDefinition({ head, body }: syntax.Control, context: Context): Statement {
  const { lowering } = context;
  const { name, args, start: at } = head;
  const style = name.replace(/^define (additional )?/, "") as CallStyle;
  const heading = args.map((argument) => lowerValue(argument, context));
  const parameters = heading[body ? 1 : 2];
  const convertsDates = parameters !== undefined && toText(constantValue(parameters) ?? "to date").includes("to date");
  const unit = body && new Unit("function", constantString(heading[0]) ?? "function", at);
  const definition: Define = { kind: "define", at, style, heading, unit, convertsDates };
  lowering.definitions.push(definition);
  if (unit) {
    lowering.program.units.push(unit);
    unit.body = lowerBlock([body], unitContext(lowering, unit));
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

/** The control flow functions are B4P's syntax, so these alone are told apart by name. */
function lowerControl(node: syntax.Control, context: Context): Statement[] {
  const { head, body, start: at } = node;
  const { name } = head;
  if (!isWellFormed(head, context) || (node.tail && !isWellFormed(node.tail, context))) return [];
  if (name.startsWith("define ")) return [lowerDefinition(node, context)];
  if (name.startsWith("break") || name.startsWith("continue")) return lowerJump(head, context);
  if (/^(for|while|until|do|repeat)\b/.test(name)) context.lowering.checkAllowed("loops", at);
  if (name.startsWith("for all variables")) return lowerMemberLoop(node, context);
  if (isTableLoop(name)) return lowerTableLoop(node, context);
  switch (name) {
    case "return":
      return [lowerReturn(head, context)];
    case "once":
      return lowerOnce(node, context);
    case "switch":
    case "check":
      return lowerSwitch(node, context);
    case "case":
      return lowerCase(node, context);
    case "while":
    case "until":
    case "do":
      return lowerWhile(node, context);
    case "for":
      return lowerFor(node, context);
    case "global":
    case "local":
    case "regional": {
      const statements = lowerBlock([body!], context);
      // The main program's variables are global whatever these blocks say.
      return context.unit.kind === "main" ? statements : [{ kind: "scope", at, mode: name, body: statements }];
    }
    default:
      return lowerCountingLoop(node, context);
  }
}

function lowerEvaluation({ expression, start }: syntax.Evaluation, context: Context): Statement[] {
  if (expression.kind === "stepped") return [build.evaluate(lowerStepped(expression, context, false), start)];
  const signature = context.lowering.builtin(expression.name);
  if (signature?.walks) return lowerTableWalk(expression, signature, context);
  return [build.evaluate(lowerCall(expression, context, true), start)];
}

export function lowerStatement(node: Item, context: Context): Statement[] {
  switch (node.kind) {
    case "lowered":
      return node.statements;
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
export function* flattened(nodes: readonly syntax.Statement[], context: Context): Generator<Item> {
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

export function lowerBlock(nodes: readonly (syntax.Statement | undefined)[], context: Context): Statement[] {
  return lowerWithCatches(
    flattened(
      nodes.filter((node) => node !== undefined),
      context,
    ),
    context,
  );
}
