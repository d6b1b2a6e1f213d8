// What the two sides of a comparison look like, as far as their text shows.

import { type Cells, type ComparisonOperator, type Test } from "../../parse/syntax.js";
import { childrenOf, type SyntaxNode } from "../../parse/walk.js";

/** The runtime's checks take `<>` and `!=` without their negation. */
export function plainOperator({ operator, ignoresCase, isTolerant }: Test): ComparisonOperator | undefined {
  if (!operator || operator.carets > 0 || ignoresCase || isTolerant) return undefined;
  return operator.symbol === "<>" ? "=" : operator.symbol === "!=" ? "==" : operator.symbol;
}

/** The header that a specifier names, unless it is a pattern or a symbol. */
export function headerOf(part: Cells["parts"][number]): string | undefined {
  return part.kind === "text" && (part.quotes === "double" || !/^[.<>]*$|[*?,]/.test(part.text))
    ? part.text
    : undefined;
}

/** `[Price]`, in the current row. */
export function currentCell(node: SyntaxNode): string | undefined {
  return node.kind === "cells" && !node.table && node.carets === 0 && node.parts.length === 1
    ? headerOf(node.parts[0])
    : undefined;
}

export const isLiteral = (node: SyntaxNode): boolean =>
  node.kind === "text" || node.kind === "number" || (node.kind === "unary" && node.operand.kind === "number");

/** `limit[]`, by its name. */
export const plainVariable = (node: SyntaxNode): string | undefined =>
  node.kind === "variable" && node.keys.length === 0 && node.name.kind === "text" ? node.name.text : undefined;

/** `[orders:Price, 3]` */
export const isFixedCell = (node: SyntaxNode): boolean =>
  node.kind === "cells" && node.table?.kind === "text" && node.parts.length > 1 && node.parts.every(isLiteral);

export const isLongNumber = (node: SyntaxNode): boolean => node.kind === "number" && /^\d{16}/.test(node.text);

/** A text with digits in it, which may stand for a date or a number. */
export const isFigureInText = (node: SyntaxNode): boolean =>
  node.kind === "text" &&
  /^[-\d][\d.,]*$|^(?=.*\d\d)[\p{L}\d]+[ ./-]+[\p{L}\d]+[ ,./-]+\d/u.test(node.text) &&
  !/^0\d+$/.test(node.text);

/** The variables in a value that can be worked out ahead of its statement with no effect; undefined for any other. */
export function variablesOfSteady(node: SyntaxNode): string[] | undefined {
  if (isLiteral(node) || isFixedCell(node)) return [];
  const own = node.kind === "variable" && node.name.kind === "text" ? [node.name.text] : undefined;
  const isCalculation =
    node.kind === "call" ? /^(pure )?date$/.test(node.name) : /^(chain|unary|group)$/.test(node.kind);
  if (!own && !isCalculation) return undefined;
  const parts = childrenOf(node).map((child) => child && variablesOfSteady(child));
  return parts.includes(undefined) ? undefined : [...(own ?? []), ...(parts as string[][]).flat()];
}

/** The header in `total[] += [Price]` or `total[] = total[] + [Price]`. */
export function addedColumn(node: SyntaxNode): string | undefined {
  if (node.kind !== "assignment" || plainVariable(node.target) === undefined) return undefined;
  const { operator, target, value } = node;
  if (operator) return operator.symbol === "+" ? currentCell(value) : undefined;
  const isSum = value.kind === "chain" && value.rest.length === 1 && value.rest[0].operator.symbol === "+";
  return isSum && plainVariable(value.first) === plainVariable(target) ? currentCell(value.rest[0].operand) : undefined;
}
