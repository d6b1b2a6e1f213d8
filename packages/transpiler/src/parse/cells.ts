import { SEES_NOTHING } from "@b4pjs/runtime/library/declare/parameters.js";
import type { CellsReference, Expression, Specifier } from "./ast.js";
import { parseExpression, parseOpenRange } from "./expressions.js";
import type { Parser } from "./parser.js";

function parseSpecifier(parser: Parser): Specifier {
  const { at } = parser.token;
  if (parser.is(",") || parser.is("]")) return { type: "whole", at };
  return parser.eat(":") ? { type: "pattern", at, value: parseExpression(parser) } : parseOpenRange(parser);
}

export const isValueSpecifier = (specifier: Specifier): specifier is Expression =>
  specifier.type !== "whole" && specifier.type !== "pattern" && specifier.type !== "range";

/** `[^table: column, row, lookup column]`, of which only the brackets are required. */
export function parseCells(parser: Parser): CellsReference {
  const opener = parser.next();
  parser.descend();
  const depth = parser.count("^");
  let table: Expression | undefined;
  let column = parseSpecifier(parser);
  if (isValueSpecifier(column) && parser.eat(":")) [table, column] = [column, parseSpecifier(parser)];
  const parts = [column];
  while (parts.length < 3 && parser.eat(",")) parts.push(parseSpecifier(parser));
  parser.close("]", opener);
  parser.depth--;
  return { type: "cells", at: opener.at, depth, table, parts, sees: SEES_NOTHING };
}
