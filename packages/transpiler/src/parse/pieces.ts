import type { PieceKind } from "@b4pjs/runtime/run/carried-compiler.js";
import { notAssignable } from "../diagnostics/catalogue.js";
import type { Argument, Comparison } from "./ast.js";
import { isAssignable, parseComparisonOf, parseExpression } from "./expressions.js";
import { constantString } from "./fold.js";
import { Parser } from "./parser.js";
import { parseStatements } from "./statements.js";

/** Parentheses around a whole comparison keep its commas from taking over the next parameters. */
function parseComparison(parser: Parser): Comparison {
  const after = parser.is("(") ? parser.peek(parser.distanceToClose() + 1).kind : "";
  if (after !== "," && after !== ")" && after !== "end") {
    return parseComparisonOf(parser, { type: "subject", at: parser.token.at });
  }
  const opener = parser.next();
  parser.descend();
  const comparison = parseComparison(parser);
  parser.close(")", opener);
  parser.depth--;
  return comparison;
}

/** A code piece that is written out. */
export function parsePiece(parser: Parser, kind: PieceKind, isCreated = false): Argument {
  const { at } = parser.token;
  if (kind === "statements") return { type: "statements", at, body: parseStatements(parser, "parameter") };
  if (kind === "comparison") return { type: "piece", at, kind, body: parseComparison(parser) };
  const body = parseExpression(parser);
  if (kind === "expression") return { type: "piece", at, kind, body };
  if (!isAssignable(body) || (kind === "variable" && body.type !== "variable")) {
    const hint = body.type === "literal" ? "A variable's name is followed by brackets: name[]." : undefined;
    parser.fail(notAssignable(kind === "variable" ? "a variable" : "a variable or a table reference", hint), at);
  }
  return { type: "target", at, target: body, isCreated };
}

/** A code piece that is written out or follows a colon. Constant text is parsed now, like any other code. */
export function parsePieceArgument(parser: Parser, kind: PieceKind, isCreated: boolean): Argument {
  const { at } = parser.token;
  if (!parser.eat(":")) return parsePiece(parser, kind, isCreated);
  const first = parser.token;
  const text = parseExpression(parser);
  const code = constantString(text);
  if (code === undefined) {
    parser.state.codeStrings.add(kind);
    return { type: "code", at, kind, text };
  }
  const last = parser.peek(-1);
  const isVerbatim = first === last && first.end - first.at === code.length + 2;
  const opening = isVerbatim || first !== last ? 1 : Math.max(0, Math.ceil((first.end - first.at - code.length) / 2));
  const inner = new Parser(parser.state, code, first.at + opening, parser.depth, last.end - 1);
  const piece = parsePiece(inner, kind, isCreated);
  if (kind !== "statements") inner.count(";");
  if (!inner.is("end")) inner.expected("the end of the code");
  return piece;
}
