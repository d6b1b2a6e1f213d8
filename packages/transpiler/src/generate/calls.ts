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

interface PieceParts {
  readonly given: string[];
  /** Present if it is only an expression. */
  readonly value: js.Expression | undefined;
  readonly all: js.Statement[];
}

function pieceParts({ parameters, body, result }: Piece, names: Names, outer: Context): PieceParts {
  const frame = new Frame(names);
  const context = { ...outer, frame, loop: undefined };
  const given = parameters.map((parameter) => nameTemp(parameter, context));
  const statements = block(body, context);
  const value = result && expression(result, context);
  const before = [...frame.declarations(), ...statements];
  return {
    given,
    value: before.length === 0 ? value : undefined,
    all: [...before, ...(value ? [js.returns(value)] : [])],
  };
}

export function pieceCode(piece: Piece, outer: Context): js.Expression {
  const { module } = outer;
  if (!piece.apartAs) {
    const { given, value, all } = pieceParts(piece, new Names(outer.frame.names), outer);
    return js.arrow(given, value ?? all);
  }
  const name = module.functionName(piece, `${piece.apartAs} in line ${module.sources.locate(piece.at).line}`);
  module.apart.push(() => {
    const { given, all } = pieceParts(piece, new Names(module.names, (taken) => !module.provides(taken)), {
      ...outer,
      isApart: true,
    });
    return js.functionDeclaration(js.id(name), given.map(js.id), all);
  });
  return js.id(name);
}
