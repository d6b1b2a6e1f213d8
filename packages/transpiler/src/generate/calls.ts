import type { BuiltinCall, Call, Invoke, Piece } from "../ir/nodes.js";
import { Frame, helper, nameTemp, trackedPosition, type Context } from "./context.js";
import { expression, expressions } from "./expressions.js";
import * as js from "./js.js";
import { Names } from "./names.js";
import { block } from "./statements.js";

export function builtinCode({ signature, form, args }: BuiltinCall, context: Context): js.Expression {
  const callee = context.module.imported(signature.chapter, signature.exportName);
  return form
    ? js.method(callee, form, ...expressions(args, context))
    : js.call(callee, [js.RT, ...expressions(args, context)]);
}

/** Other code has moved the tracked position, and the rest of this statement may still fail. */
function resumed(code: js.Expression, at: number, context: Context): js.Expression {
  return context.module.tracksPositions
    ? helper(context, "resume", js.RT, trackedPosition(context, at), js.at(at, code))
    : code;
}

export function callCode(
  { name, args, callee, isDirect, style, isStatement, at }: Call,
  context: Context,
): js.Expression {
  const codes = expressions(args, context);
  const code = isDirect
    ? js.call(js.named(context.module.nameOf(callee!), name), codes)
    : helper(context, "callFunction", js.RT, js.literal(name), js.array(codes), ...(style ? [js.literal(style)] : []));
  return isStatement ? code : resumed(code, at, context);
}

export function invokeCode({ unit, args, at }: Invoke, context: Context): js.Expression {
  const code = js.id(context.module.nameOf(unit));
  const codes = expressions(args, context);
  if (unit.kind === "loop") return js.at(js.UNMAPPED, js.call(code, [context.state.scope(), ...codes]));
  return resumed(
    helper(context, unit.kind === "include" ? "includeProgram" : "startProgram", js.RT, code, ...codes),
    at,
    context,
  );
}

export function pieceCode({ parameters, body, result }: Piece, outer: Context): js.Expression {
  const frame = new Frame(new Names(outer.frame.names));
  const context = { ...outer, frame, loop: undefined };
  const given = parameters.map((parameter) => nameTemp(parameter, context));
  const statements = block(body, context);
  const value = result && expression(result, context);
  const before = [...frame.declarations(), ...statements];
  return js.arrow(given, value && before.length === 0 ? value : [...before, ...(value ? [js.returns(value)] : [])]);
}
