import { misplaced } from "../diagnostics/catalogue.js";
import type { JumpStatement, Return } from "../parse/ast.js";
import { helper, type Arrival, type Context, type Frame, type JumpTarget } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";

const SIGNAL = js.id("signal");

/** A code piece is a function of its own, so a jump out of it travels as a signal to the statement that passed it. */
function jumpTo(
  frame: Frame,
  context: Context,
  label: string,
  action: js.Statement[],
  ...value: js.Expression[]
): js.Statement[] {
  if (!frame.arrivals.some((arrival) => arrival.label === label)) frame.arrivals.push({ label, action });
  return [js.throws(js.construct(context.module.helper("Jump"), [js.literal(label), ...value]))];
}

/** Wraps a statement so that it carries out the jumps that leave its code pieces. */
export function receiveJumps(body: js.Statement[], arrivals: readonly Arrival[], context: Context): js.Statement[] {
  if (arrivals.length === 0) return body;
  const handlers = arrivals.map(({ label, action }) =>
    js.ifThen(helper(context, "isJump", SIGNAL, js.literal(label)), action),
  );
  return [js.tryCatch(body, SIGNAL.name, [...handlers, js.throws(SIGNAL)])];
}

export function returnCode({ value }: Return, context: Context): js.Statement[] {
  const isFunction = context.unit.kind === "function";
  const code = value ? expression(value, context) : isFunction ? js.literal(null) : undefined;
  if (context.frame === context.unitFrame) return [js.returns(code)];
  return jumpTo(
    context.unitFrame,
    context,
    "return",
    [js.returns(js.member(SIGNAL, "value"))],
    ...(code ? [code] : []),
  );
}

function targetOf(name: string, jumps: readonly JumpTarget[]): JumpTarget | undefined {
  const nearest = (...kinds: JumpTarget["kind"][]): JumpTarget | undefined =>
    jumps.findLast(({ kind }) => kinds.includes(kind));
  if (name === "leave ladder") return nearest("ladder");
  if (name.endsWith("loop")) return nearest("loop");
  if (name.endsWith("case")) return nearest(name === "break case" ? "switch" : "case");
  return name === "break" ? nearest("loop", "switch") : nearest("loop", "case");
}

export function jumpCode({ name, at }: JumpStatement, context: Context): js.Statement[] {
  const { jumps, frame, switchState } = context;
  const target = targetOf(name, jumps);
  if (!target) {
    const where = name.endsWith("case")
      ? "inside a case"
      : name.endsWith("loop")
        ? "inside a loop"
        : "inside a loop or a case";
    context.module.diagnostics.report(misplaced(name, where), at, name.length);
    return [];
  }
  const kind = target.kind === "loop" && name.startsWith("continue") ? "continue" : "break";
  const isNearestLoop = target.kind === "loop" && target.frame === frame;
  if (!isNearestLoop) target.label ??= context.unitFrame.names.take(`${target.kind}End`);
  const action = [js.jump(kind, isNearestLoop ? undefined : target.label)];
  if (name === "continue with next case")
    action.unshift(js.statement(js.assign(switchState!.forced!, js.literal(true))));
  return target.frame === frame ? action : jumpTo(target.frame, context, `${name} ${target.label}`, action);
}
