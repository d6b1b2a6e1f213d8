// An argument that is code: written out, in a constant string, or in a string that only the run knows.

import type { Access, PieceKind } from "@b4pjs/runtime/declarations";
import { COLON_HINT, unexpected } from "../diagnostics/catalogue.js";
import * as build from "../ir/build.js";
import { constantString } from "../ir/constants.js";
import { Temp, type Compile, type Expression, type Place, type Statement } from "../ir/nodes.js";
import { USE_OF_ACCESS, type Use } from "../ir/uses.js";
import type * as syntax from "../parse/syntax.js";
import { lowerTest } from "./comparisons.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerPlace } from "./places.js";
import { lowerBlock } from "./statements.js";

/** The code as syntax, or else an expression that gives it compiled. */
export type Code = { readonly written: syntax.Argument } | { readonly compiled: Expression };

/** Where the text of a string starts, so that its code has the positions that it has in the file. */
function textStart({ value }: syntax.Colon, length: number): number {
  return (
    value.start +
    (value.kind === "text" ? Math.min(3, Math.max(0, Math.ceil((value.end - value.start - length) / 2))) : 1)
  );
}

/** Constant text is parsed now, like any other code. */
export function codeOf(argument: syntax.Argument, pieceKind: PieceKind, context: Context): Code {
  if (argument.kind !== "colon") return { written: argument };
  const { lowering } = context;
  const text = lowerExpression(argument.value, context);
  const known = constantString(text);
  if (known !== undefined) {
    const written = lowering.files.codeString(known, pieceKind, textStart(argument, known.length), argument.end - 1);
    return written ? codeOf(written, pieceKind, context) : { compiled: build.constant(null, argument.start) };
  }
  lowering.program.carriesCompiler = true;
  lowering.definesAtRunTime ||= pieceKind === "statements";
  return { compiled: { kind: "compile", at: argument.start, type: 0, pieceKind, text } satisfies Compile };
}

const run = (code: Expression, ...args: Expression[]): Expression => ({
  kind: "run",
  at: code.at,
  type: 0,
  code,
  args,
});

/** An argument that has to be a plain value. */
export function lowerValue(argument: syntax.Argument, context: Context): Expression {
  const { kind, start } = argument;
  if (kind === "colon") return context.lowering.report(unexpected("a value", "':'", COLON_HINT), start);
  return lowerExpression(argument as syntax.Expression, context);
}

// Code that runs on the spot needs no function around it.

export function valueOfCode(code: Code, context: Context): Expression {
  return "written" in code ? lowerValue(code.written, context) : run({ ...code.compiled });
}

export function statementsOfCode(code: Code, context: Context): Statement[] {
  if ("compiled" in code) return [build.evaluate(run({ ...code.compiled }))];
  return lowerBlock((code.written as syntax.Statements).body, context);
}

function testOfCode(code: Code, subject: () => Expression, context: Context): Expression {
  if ("compiled" in code) return run(code.compiled, subject());
  let test = code.written as syntax.Test | syntax.GroupedTest;
  while (test.kind === "grouped test") test = test.inner;
  return lowerTest(subject(), test, context);
}

export const inlinedValue = (argument: syntax.Argument, context: Context): Expression =>
  valueOfCode(codeOf(argument, "expression", context), context);

export const inlinedStatements = (argument: syntax.Argument, context: Context): Statement[] =>
  statementsOfCode(codeOf(argument, "statements", context), context);

export const inlinedTest = (argument: syntax.Argument, subject: () => Expression, context: Context): Expression =>
  testOfCode(codeOf(argument, "comparison", context), subject, context);

/** The built-in that runs a piece may make another table current, so the enclosing loops' cursors are not assumed. */
export function pieceOfCode(code: Code, kind: "expression" | "statements" | "comparison", outer: Context): Expression {
  if ("compiled" in code) return code.compiled;
  const context = { ...outer, cursors: [], switchState: undefined };
  const at = code.written.start;
  const piece = { kind: "piece", at, type: 0, parameters: [], body: [], result: undefined } as const;
  if (kind === "statements") return { ...piece, body: statementsOfCode(code, context) };
  if (kind === "expression") return { ...piece, body: [], result: valueOfCode(code, context) };
  const subject = new Temp("subject", "block");
  return {
    ...piece,
    parameters: [subject],
    body: [],
    result: testOfCode(code, () => build.temp(subject, at), context),
  };
}

export function placeOfArgument(argument: syntax.Argument, use: Use, takesCells: boolean, context: Context): Place {
  const code = codeOf(argument, takesCells ? "target" : "variable", context);
  if ("written" in code) return lowerPlace(code.written, use, context, !takesCells);
  return { kind: "found", at: argument.start, target: run(code.compiled), use };
}

export const lowerTarget = (
  argument: syntax.Argument,
  access: Access,
  takesCells: boolean,
  context: Context,
): Expression => build.target(placeOfArgument(argument, USE_OF_ACCESS[access], takesCells, context));
