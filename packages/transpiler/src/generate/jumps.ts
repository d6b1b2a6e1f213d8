import type { Jump, Label, Return } from "../ir/nodes.js";
import { helper, type Arrival, type Context, type Frame } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";

export const SIGNAL = js.id("signal");

/** A code piece is a function of its own, so a jump out of it travels as a signal to the statement that passed it. */
function signal(frame: Frame, arrival: Arrival, value: js.Expression[], context: Context): js.Statement {
  if (!frame.arrivals.some(({ label }) => label === arrival.label)) frame.arrivals.push(arrival);
  return js.throws(js.construct(context.module.helper("Jump"), [js.literal(arrival.label), ...value]));
}

/** Wraps a statement so that it carries out the jumps that leave its code pieces. */
export function receiveJumps(body: js.Statement[], arrivals: readonly Arrival[], context: Context): js.Statement[] {
  if (arrivals.length === 0) return body;
  const handlers = arrivals.map(({ label, action }) =>
    js.ifThen(helper(context, "isJump", SIGNAL, js.literal(label)), [action]),
  );
  return [js.tryCatch(body, SIGNAL.name, [...handlers, js.throws(SIGNAL)])];
}

export function returnCode({ value }: Return, context: Context): js.Statement {
  const { frame, unit } = context.state;
  const isNothing =
    unit.heading?.style === "procedure" && !unit.isAliased && value?.kind === "constant" && value.value === null;
  const code = value && !isNothing ? expression(value, context) : undefined;
  if (context.frame === frame) return js.returns(code);
  return signal(
    frame,
    { label: "return", action: js.returns(js.member(SIGNAL, "value")) },
    code ? [code] : [],
    context,
  );
}

export function jumpCode({ how, label }: Jump, context: Context): js.Statement {
  if (label === context.loop) return js.jump(how);
  const destination = context.state.destinations.get(label)!;
  const name = (destination.name ??= context.state.frame.names.take(`${label.hint}End`));
  const action = js.jump(how, name);
  return destination.frame === context.frame
    ? action
    : signal(destination.frame, { label: `${how} ${name}`, action }, [], context);
}

/** Generates a statement that jumps may go to, and labels it if one has named it. */
export function withLabel(label: Label, context: Context, generate: () => js.Statement): js.Statement {
  const destination = { frame: context.frame, name: undefined };
  context.state.destinations.set(label, destination);
  const code = generate();
  return js.labelled(destination.name, code);
}
