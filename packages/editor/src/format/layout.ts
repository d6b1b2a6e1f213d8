// Chooses the gaps between tokens. Each function takes its node's tokens from the stream, in order.

import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import type * as syntax from "@b4pjs/transpiler/parse/syntax.js";
import { childrenOf, type SyntaxNode } from "@b4pjs/transpiler/parse/walk.js";
import { builders } from "prettier/doc";
import type { Doc, TokenStream } from "./token-stream.js";

const { group, hardline, indent, line } = builders;

/** These read as keywords, `if (a)`, and all others as calls, `for all( a, b )`. */
const KEYWORDS: readonly (string | undefined)[] = ["if", "switch", "case", "while", "for", "repeat", "catch"];

const isTable = (node: SyntaxNode): boolean =>
  node.kind === "set" && node.elements.length > 1 && node.elements.every(({ kind }) => kind === "set");

/** Items with commas between them, as many on a line as fit. */
function filled(items: readonly SyntaxNode[], tokens: TokenStream): Doc[] {
  return items.map((item, index) => {
    if (index === 0) return layOut(item, tokens);
    const comma = tokens.take();
    if (item.start === item.end) return comma;
    return [
      comma,
      isTable(item) ? [tokens.gap(" "), layOut(item, tokens)] : group(indent([tokens.gap(line), layOut(item, tokens)])),
    ];
  });
}

/** `inside` goes between the brackets, whose closer is the node's last token. */
function bracketed(node: syntax.Extent, padding: string, inside: () => Doc, tokens: TokenStream): Doc {
  const opener = tokens.take();
  const closerAt = node.end - 1;
  const content = tokens.token.start < closerAt ? [tokens.gap(padding), inside(), tokens.upTo(closerAt)] : undefined;
  const comments = indent(tokens.dangling());
  // A comment's line break before the closer is not indented.
  const gap = tokens.gap(line);
  return [opener, content ?? "", comments, gap === line ? (content ? padding : "") : gap, tokens.take()];
}

function layOutCall(call: syntax.Call, tokens: TokenStream): Doc {
  const name = tokens.take();
  if (!call.hasParentheses) return name;
  const isKeyword = KEYWORDS.includes(builtinSignature(call.name)?.steers);
  return [
    name,
    isKeyword ? tokens.gap(" ") : "",
    bracketed(call, isKeyword ? "" : " ", () => filled(call.args, tokens), tokens),
  ];
}

function layOutSet(set: syntax.SetLiteral, tokens: TokenStream): Doc {
  if (!isTable(set)) return bracketed(set, " ", () => filled(set.elements, tokens), tokens);
  const rows = (): Doc =>
    indent(set.elements.map((row, index) => [index > 0 ? tokens.take() : "", tokens.gap(line), layOut(row, tokens)]));
  const opener = tokens.take();
  const content = [rows(), tokens.upTo(set.end - 1), indent(tokens.dangling())];
  const gap = tokens.gap(line);
  return [group([opener, content], { shouldBreak: tokens.hasLineBreak(set) }), gap === line ? " " : gap, tokens.take()];
}

function layOutCells(cells: syntax.Cells, tokens: TokenStream): Doc {
  const inside = (): Doc => [
    cells.table ? [tokens.upTo(cells.table.start), layOut(cells.table, tokens)] : "",
    tokens.upTo(cells.parts[0].start),
    filled(cells.parts, tokens),
  ];
  return bracketed(cells, "", inside, tokens);
}

function layOutChain(chain: syntax.Chain, tokens: TokenStream): Doc {
  // Bare words with signs between them are a file name or a date to their author. `b4pjs check` says what they are.
  const isWord =
    childrenOf(chain).some((part) => part!.kind === "text") &&
    /^[\w./-]+$/.test(tokens.text.slice(chain.start, chain.end));
  if (isWord) return tokens.takeAsOne(chain.end);
  return [
    layOut(chain.first, tokens),
    chain.rest.map(({ operand }) => [
      tokens.gap(" "),
      tokens.upTo(operand.start),
      group(indent([tokens.gap(line), layOut(operand, tokens)])),
    ]),
  ];
}

function layOutTest({ operator, choices }: syntax.Test, tokens: TokenStream): Doc {
  return [operator ? [tokens.upTo(choices[0].start), tokens.gap(" ")] : "", filled(choices, tokens)];
}

/** `left operator right;`, where the operator may be several tokens. */
function layOutOperation(left: readonly SyntaxNode[], right: SyntaxNode, end: number, tokens: TokenStream): Doc {
  const target = left.map((node) => layOut(node, tokens));
  const operator = [tokens.gap(" "), tokens.upTo(right.start)];
  return [target, operator, tokens.gap(" "), layOut(right, tokens), tokens.upTo(end)];
}

export function layOutStatement(statement: syntax.Statement, tokens: TokenStream): Doc {
  const isIgnored = /^\/[/*]\s*prettier-ignore\b/.test(tokens.lastComment);
  return [tokens.leading(), isIgnored ? tokens.takeAsOne(statement.end) : layOut(statement, tokens)];
}

function layOutStatements(body: readonly syntax.Statement[], separator: Doc, tokens: TokenStream): Doc[] {
  return body.map((statement, index) => [
    index === 0 || statement.kind === "empty" ? "" : tokens.statementGap(separator),
    layOutStatement(statement, tokens),
  ]);
}

/** A block that was written on one line stays so while it fits. `before` is the gap between it and its head. */
function layOutBlock(block: syntax.Block, before: Doc, tokens: TokenStream): Doc {
  const head = [before, tokens.take()];
  const body = block.body.length > 0 ? [tokens.gap(line), layOutStatements(block.body, line, tokens)] : [];
  const content = indent([body, tokens.dangling()]);
  const shouldBreak = tokens.hasLineBreak(block);
  return group([head, content, tokens.gap(line), tokens.take()], { shouldBreak });
}

/** The statement after a head. Bare text cannot follow bare text on its line. */
function layOutBody(body: syntax.Statement, isAfterWord: boolean, tokens: TokenStream): Doc {
  if (body.kind === "block") return layOutBlock(body, tokens.gap(line), tokens);
  if (body.kind === "empty") return tokens.take();
  const mustBreak = isAfterWord || tokens.hasLineBreak({ start: tokens.offset, end: body.start });
  return group(indent([tokens.gap(mustBreak ? hardline : line), layOutStatement(body, tokens)]));
}

/** `else` with its colon, which is added where bare text follows. */
function elseWord(next: SyntaxNode, tokens: TokenStream): Doc {
  const word = tokens.take();
  return [word, tokens.token.kind === ":" ? tokens.take() : next.kind === "block" ? "" : ":"];
}

function beforeElse(tokens: TokenStream): Doc {
  return [tokens.token.kind === ";" ? tokens.take() : "", tokens.gap(hardline)];
}

const layOutElse = (body: syntax.Statement, tokens: TokenStream): Doc => [
  elseWord(body, tokens),
  layOutBody(body, false, tokens),
];

function layOutSteered(head: syntax.Call, body: syntax.Statement | undefined, tokens: TokenStream): Doc {
  return [layOutCall(head, tokens), body ? layOutBody(body, !head.hasParentheses, tokens) : ""];
}

function layOutControl({ head, body, otherwise, tail, end }: syntax.Control, tokens: TokenStream): Doc {
  return [
    layOutSteered(head, body, tokens),
    otherwise ? [beforeElse(tokens), layOutElse(otherwise, tokens)] : "",
    tail
      ? [tokens.upTo(tail.start), tokens.gap(body!.kind === "block" ? " " : hardline), layOutCall(tail, tokens)]
      : "",
    tokens.upTo(end),
  ];
}

function layOutIf({ branches, otherwise }: syntax.If, tokens: TokenStream): Doc {
  return [
    branches.map(({ head, body }, index) => [
      index > 0 ? [beforeElse(tokens), elseWord(head, tokens), tokens.gap(" ")] : "",
      layOutSteered(head, body, tokens),
    ]),
    otherwise ? [beforeElse(tokens), layOutElse(otherwise, tokens)] : "",
  ];
}

function layOut(node: SyntaxNode, tokens: TokenStream): Doc {
  switch (node.kind) {
    case "call":
      return layOutCall(node, tokens);
    case "set":
      return layOutSet(node, tokens);
    case "cells":
      return layOutCells(node, tokens);
    case "chain":
      return layOutChain(node, tokens);
    case "test":
      return layOutTest(node, tokens);
    case "comparison":
      return [layOut(node.left, tokens), tokens.gap(" "), layOutTest(node.test, tokens)];
    case "variable":
      return [layOut(node.name, tokens), bracketed(node, "", () => filled(node.keys, tokens), tokens)];
    case "index":
      return [layOut(node.target, tokens), bracketed(node, "", () => filled(node.items, tokens), tokens)];
    case "repetition":
      return [layOut(node.count, tokens), tokens.take(), tokens.gap(" "), layOut(node.value, tokens)];
    case "statements":
      return layOutStatements(node.body, hardline, tokens);
    case "block":
      return layOutBlock(node, "", tokens);
    case "assignment":
      return layOutOperation([node.target, ...node.steps], node.value, node.end, tokens);
    case "reference":
      return layOutOperation([node.from], node.to, node.end, tokens);
    case "transaction":
      return layOutOperation([node.left], node.right, node.end, tokens);
    case "if":
      return layOutIf(node, tokens);
    case "control":
      return layOutControl(node, tokens);
    case "else":
      return layOutElse(node.body, tokens);
    default: {
      const children = childrenOf(node).filter((child) => child !== undefined);
      const before = (offset: number, isFirst: boolean): Doc => [
        isFirst ? "" : tokens.separator(),
        tokens.upTo(offset),
      ];
      const parts = children.map((child, index) => [
        tokens.token.start < child.start ? [before(child.start, index === 0), tokens.separator()] : "",
        layOut(child, tokens),
      ]);
      return [parts, tokens.token.start < node.end ? before(node.end, children.length === 0) : ""];
    }
  }
}
