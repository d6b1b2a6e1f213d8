import { toText } from "@b4pjs/runtime/values/text.js";
import { collectUsage } from "../analyze/collect-usage.js";
import { NUMBER } from "../analyze/types.js";
import type { AnyNode, Each, Loop } from "../parse/ast.js";
import { childrenOf, contains } from "../parse/children.js";
import type { Context } from "./context.js";
import * as js from "./js.js";

// V8 optimises a long loop while it is running, and knows nothing of the values that it takes over. Unless it can
// peel the loop, which any error check prevents, a running total then stays boxed and every round allocates.
// `total = +total` ahead of the loop tells V8 the type, but only once control passes there again.

const ROUNDS_PER_RESTART = 1 << 16;

const isLoop = (node: AnyNode): boolean => node.type === "loop" || (node.type === "each" && node.walk !== "withTable");
const isWholeLiteral = (node: AnyNode): boolean => node.type === "literal" && /^\d{1,3}$/.test(toText(node.value));

/** Compiles to code with a branch for errors. */
const mayFail = (node: AnyNode): boolean =>
  node.type === "call" ||
  (node.type === "binary" && node.operator === "/" && node.right.type !== "literal") ||
  node.type === "cells" ||
  node.type === "index" ||
  (node.type === "variable" && node.keys.length > 0);

/** The numbers that an innermost loop carries from round to round, other than counters. */
function accumulators(loop: Loop | Each, { plan }: Context): js.Identifier[] {
  if (!plan.program.optimizes || childrenOf(loop).some((child) => contains(child, isLoop))) return [];
  if (!loop.body.some((statement) => contains(statement, mayFail))) return [];
  const usage = collectUsage([loop], [], plan.program.hostFunctions);
  const unassigned = [...usage.unassigned].filter((node) => plan.mayBeUnassigned(node)).map(({ name }) => name);
  const changed = usage.writes.filter(({ by }) => by?.type === "assignment" && !isWholeLiteral(by.value));
  return [...new Set(changed.map(({ name }) => name))].flatMap((name) => {
    const binding = plan.find(name);
    const isNumber = binding?.storage === "value" && !binding.isShared && (binding.type === NUMBER || binding.textId);
    if (!isNumber) return [];
    // A global is carried even if each round assigns it first, as it is published. Until then it is NaN.
    const isPublished = binding.isGlobal && !binding.textId && !plan.program.root.usage.of(name).isLiveIn;
    return (usage.of(name).isLiveIn ? !unassigned.includes(name) : isPublished) ? [js.id(binding.id)] : [];
  });
}

/** An outermost loop is entered only once, so it is made to start over now and then. */
function restarting(code: js.Statement, retype: js.Statement[], context: Context): js.Statement | undefined {
  if (code.type !== "ForStatement" && code.type !== "WhileStatement") return undefined;
  const { test, body } = code;
  if (!test || !js.isHarmless(test)) return undefined;
  const fuel = js.id(context.frame.names.take("fuel"));
  const update = js.sequence([
    ...(code.type === "ForStatement" && code.update ? [code.update] : []),
    js.update("--", fuel, false),
  ]);
  const start = js.declare("let", [fuel.name, js.literal(ROUNDS_PER_RESTART)]);
  const stretch: js.Statement = {
    type: "ForStatement",
    init: start,
    test: js.logical("&&", js.binary(">", fuel, js.literal(0)), test),
    update,
    body,
  };
  const init = code.type === "ForStatement" ? (code.init ?? undefined) : undefined;
  return js.forLoop(init, test, undefined, [...retype, stretch]);
}

/** The code of a loop, arranged so that its running totals stay unboxed. */
export function keepUnboxed(loop: Loop | Each, code: js.Statement, context: Context): js.Statement[] {
  const isNested = context.jumps.some(({ kind, frame }) => kind === "loop" && frame === context.frame);
  const retype = accumulators(loop, context).map((name) => js.statement(js.assign(name, js.unary("+", name))));
  if (retype.length === 0) return [code];
  if (isNested) return [...retype, code];
  const leavesEarly = contains(loop, (node) => node.type === "jump" && node.name.startsWith("break"));
  return [(!leavesEarly && restarting(code, retype, context)) || code];
}

function assignmentIn(node: js.Statement | undefined): { name: string; value: js.Expression } | undefined {
  const code = node?.type === "ExpressionStatement" ? node.expression : undefined;
  const isPlain = code?.type === "AssignmentExpression" && code.operator === "=";
  return isPlain && code.left.type === "Identifier" ? { name: code.left.name, value: code.right } : undefined;
}

/** `total = +total` straight after `total = 0`. */
export function isNeedlessHint(node: js.Statement, previous: js.Statement | undefined): boolean {
  const hint = assignmentIn(node);
  if (hint?.value.type !== "UnaryExpression" || hint.value.operator !== "+") return false;
  const start = assignmentIn(previous);
  return start?.name === hint.name && start.value.type === "Literal";
}
