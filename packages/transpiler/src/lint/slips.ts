// Legal code that cannot be what its author meant.

import { builtinSignature, type Steering } from "@b4pjs/runtime/declarations";
import type { Cells, Chain, Comparison, Expression, Range, Statement, Test, Text } from "../parse/syntax.js";
import type { SyntaxNode } from "../parse/walk.js";
import { warnOfCall } from "./calls.js";
import * as problems from "./catalogue.js";
import type { Warnings } from "./findings.js";
import { warnOfUnquoted } from "./unquoted.js";
import { warnOfWildcards } from "./wildcards.js";

/** What the other analyses have found out. */
export interface Surroundings {
  readonly variables: ReadonlySet<string>;
  readonly headers: ReadonlySet<string>;
  /** Where table references start that have no current table. */
  readonly withoutContext: ReadonlySet<number>;
}

const LOOPS: readonly (Steering | undefined)[] = [
  "while",
  "for",
  "repeat",
  "elements",
  "characters",
  "members",
  "table loop",
  "table block",
];

const isWord = (node: SyntaxNode): node is Text => node.kind === "text" && node.quotes === "none";

function checkComparison({ left, test }: Comparison, { variables, headers }: Surroundings, warnings: Warnings): void {
  if (test.choices.length !== 1) return;
  const isOrder = /^[<>]=?$/.test(test.operator!.symbol);
  const check = (word: Expression | Range, other: Expression | Range): void => {
    if (!isWord(word)) return;
    // Text is often tested for equality with a variable, but never with a number that is written out.
    const isVariable =
      variables.has(word.text) && (other.kind === "number" || (isOrder && word === left && other.kind === "variable"));
    const meant = isVariable ? `${word.text}[]` : other.kind === "number" && headers.has(word.text) && `[${word.text}]`;
    if (meant) warnings.add(problems.comparedWord(word.text, meant), word, meant);
  };
  check(left, test.choices[0]);
  check(test.choices[0], left);
}

function checkPath(chain: Chain, warnings: Warnings): void {
  const { first, rest } = chain;
  const last = rest.at(-1)!.operand;
  const text = warnings.textOf(chain);
  const isBare = !/["'([{+*&|^]|\s[-/]|[-/]\s/.test(text) && first.kind !== "unary";
  if (isBare && isWord(last) && /\.[a-z]\w{1,4}$/i.test(last.text))
    warnings.add(problems.unquotedPath(text), chain, `"${text}"`);
}

function checkTest({ operator, choices }: Test, warnings: Warnings): void {
  for (const choice of choices) {
    if (choice.kind === "chain") {
      checkPath(choice, warnings);
      warnOfUnquoted(choice, true, warnings);
    } else if (/^(=|<>)$/.test(operator?.symbol ?? "=")) warnOfWildcards(choice, true, warnings);
  }
}

function checkCells(cells: Cells, { withoutContext }: Surroundings, warnings: Warnings): void {
  const isList = cells.parts.length > 1 && cells.parts.every(({ kind }) => kind !== "blank");
  if (!isList || cells.carets > 0 || !withoutContext.has(cells.start)) return;
  const meant = `{${warnings.textOf(cells).slice(1, -1)}}`;
  warnings.add(problems.bracketsForSet(meant), cells, meant);
}

export function warnOfSlip(
  node: SyntaxNode,
  next: SyntaxNode | undefined,
  around: Surroundings,
  warnings: Warnings,
): void {
  const checkBody = (name: string, body: Statement | undefined): void => {
    if (body?.kind === "empty") warnings.add(problems.emptyBody(name), body, "");
  };
  if (node.kind === "comparison") checkComparison(node, around, warnings);
  else if (node.kind === "chain") {
    checkPath(node, warnings);
    warnOfUnquoted(node, false, warnings);
  } else if (node.kind === "call") warnOfCall(node, around.headers, warnings);
  else if (node.kind === "test") checkTest(node, warnings);
  else if (node.kind === "cells") checkCells(node, around, warnings);
  else if (node.kind === "if" && !node.otherwise)
    checkBody(node.branches.at(-1)!.head.name, node.branches.at(-1)!.body);
  // A loop may do all its work in its head, but then no block follows.
  else if (
    node.kind === "control" &&
    next?.kind === "block" &&
    LOOPS.includes(builtinSignature(node.head.name)?.steers)
  ) {
    checkBody(node.head.name, node.body);
  }
  const target =
    node.kind === "if" && next?.kind === "assignment" && next.target.kind === "variable" && next.target.name;
  if (target && isWord(target) && target.text.startsWith("else ")) {
    warnings.add(problems.wordAsOperator("else", target.text, "else:"), target, `else:${target.text.slice(4)}`);
  }
}
