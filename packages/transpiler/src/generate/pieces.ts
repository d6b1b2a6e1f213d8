import type { Argument, Assignable, CodeString, ExpressionPiece, StatementsPiece } from "../parse/ast.js";
import { cellsTarget } from "./cells.js";
import { countStep, Frame, helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";
import { Names } from "./names.js";
import { block } from "./statements.js";
import { placeOf } from "./variables.js";

/** The compiled form of `:text`, which the site remembers for as long as the text stays the same. */
export function compiledCode({ kind, text, at }: CodeString, context: Context): js.Expression {
  const site = context.module.perRun(`${kind} code`, helper(context, "codeSite", js.RT, js.literal(kind)));
  return js.at(at, js.call(site, [expression(text, context)]));
}

export const targetCode = (target: Assignable, context: Context, isWritten: boolean): js.Expression =>
  target.type === "cells" ? cellsTarget(target, context) : placeOf(target, context, isWritten);

/** The built-in that runs a piece may make another table current, so the enclosing loops' tables are not assumed. */
function pieceCode(piece: ExpressionPiece | StatementsPiece, outer: Context): js.Expression {
  const frame = new Frame(new Names(outer.frame.names));
  const isComparison = piece.type === "piece" && piece.kind === "comparison";
  const subject = isComparison ? js.id("subject") : undefined;
  const context = { ...outer, frame, tables: [], headers: new Map(), isHot: true, subject, subjectType: undefined };
  const parameters = subject ? [subject.name] : [];
  const steps = countStep(context);
  if (piece.type === "statements") {
    const body = block(piece.body, context);
    return js.arrow(parameters, [...frame.declarations(), ...steps, ...body]);
  }
  const value = expression(piece.body, context);
  const before = [...frame.declarations(), ...steps];
  return js.arrow(parameters, before.length === 0 ? value : [...before, js.returns(value)]);
}

/** An argument in the form that a built-in takes it. */
export function argumentCode(argument: Argument, context: Context): js.Expression {
  switch (argument.type) {
    case "piece":
    case "statements":
      return pieceCode(argument, context);
    case "target":
      return targetCode(argument.target, context, argument.isCreated);
    case "code": {
      const compiled = compiledCode(argument, context);
      return argument.kind === "variable" || argument.kind === "target" ? js.call(compiled, []) : compiled;
    }
    default:
      return expression(argument, context);
  }
}
