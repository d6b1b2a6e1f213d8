import { COLON_HINT, foreignSpelling, SET_HINT } from "../diagnostics/catalogue.js";
import { parseCall } from "./calls.js";
import { LONGEST_NESTED_RUN, type Parser } from "./parser.js";
import {
  isPlace,
  withoutParentheses,
  type ArithmeticOperator,
  type Cells,
  type Chain,
  type Colon,
  type ComparisonOperator,
  type Expression,
  type Group,
  type Operator,
  type Range,
  type Repetition,
  type Specifier,
  type Step,
  type Stepped,
  type Test,
  type UnaryOperator,
} from "./syntax.js";

export const COMPARISONS: ReadonlySet<string> = new Set(["=", "<>", "==", "!=", "<", "<=", ">", ">="]);
export const STEPS: ReadonlySet<string> = new Set(["++", "--", "**"]);
const UNARY: ReadonlySet<string> = new Set(["+", "-", "!", "~"]);
const CLOSERS: ReadonlySet<string> = new Set([",", "]", "}", ")", "end"]);

/** The carets and colon of an operator whose symbol has been read. */
export function withCarets<Symbol extends string>(parser: Parser, symbol: Symbol, at: number): Operator<Symbol> {
  const carets = parser.count("^");
  return { symbol, at, carets, repeats: carets > 0 && parser.eat(":") };
}

function parseChain(parser: Parser, one: string, other: string, parseOperand: typeof parseExpression): Expression {
  const first = parseOperand(parser);
  // After a value that cannot be stepped, `5--3` is a subtraction.
  const isDoubled = (): boolean => one === "+" && (parser.is("--") || parser.is("++"));
  if (!parser.is(one) && !parser.is(other) && !isDoubled()) return first;

  const outerDepth = parser.depth;
  const rest: Chain["rest"][number][] = [];
  while (parser.is(one) || parser.is(other) || isDoubled()) {
    const { kind, start } = parser.next();
    if (one === "&" && parser.eat(kind)) {
      parser.report(foreignSpelling(kind + kind, `Write a single ${kind}.`), start, parser.end - start);
    }
    if (rest.length < LONGEST_NESTED_RUN) parser.descend();
    const operator = withCarets(parser, kind[0] as ArithmeticOperator, start);
    let operand = parseOperand(parser);
    if (kind.length > 1) {
      operand = { kind: "unary", start: start + 1, end: parser.end, symbol: kind[1] as "+" | "-", carets: 0, operand };
    }
    rest.push({ operator, operand });
  }
  parser.depth = outerDepth;
  return { kind: "chain", start: first.start, end: parser.end, first, rest };
}

export const parseExpression = (parser: Parser): Expression => parseChain(parser, "&", "|", parseComparisons);
const parseSum = (parser: Parser): Expression => parseChain(parser, "+", "-", parseProduct);
const parseProduct = (parser: Parser): Expression => parseChain(parser, "*", "/", parseUnary);

function parseComparisons(parser: Parser): Expression {
  const outerDepth = parser.depth;
  let left = parseSum(parser);
  while (COMPARISONS.has(parser.token.kind)) {
    parser.descend();
    const test = parseTest(parser);
    left = { kind: "comparison", start: left.start, end: test.end, left, test };
  }
  parser.depth = outerDepth;
  return left;
}

export function parseTest(parser: Parser): Test {
  const { start, kind } = parser.token;
  const options = new Set<string>();
  let operator: Test["operator"];
  if (COMPARISONS.has(kind)) {
    operator = withCarets(parser, parser.next().kind as ComparisonOperator, start);
    while ((parser.is("+") || parser.is("~")) && !options.has(parser.token.kind)) options.add(parser.next().kind);
    if (operator.carets === 0) operator = withCarets(parser, operator.symbol, start);
  }
  const takesList = !operator || operator.symbol === "=" || operator.symbol === "<>";
  const choices: (Expression | Range)[] = [];
  do {
    const low = parseSum(parser);
    const at = parser.token.start;
    const high = takesList && parser.eat("..") ? parseSum(parser) : undefined;
    choices.push(high ? { kind: "range", start: low.start, end: high.end, at, ends: [low, high] } : low);
  } while (takesList && !operator?.carets && parser.peek().kind !== "}" && parser.eat(","));
  const [ignoresCase, isTolerant] = [options.has("+"), options.has("~")];
  return { kind: "test", start, end: parser.end, operator, ignoresCase, isTolerant, choices };
}

export function parseSteps(parser: Parser, isPrefix: boolean): Step[] {
  const steps: Step[] = [];
  while (STEPS.has(parser.token.kind)) {
    if (parser.is("**") && steps.some(({ symbol }) => symbol !== "**")) {
      parser.expected("'++' or '--'", "Scaling with ** has to come before ++ and --.");
    }
    const { kind, start } = parser.next();
    const distance = parser.is("(") ? parser.distanceToClose() : 0;
    // In `++(name[])[]` the parentheses hold a variable's name, not an amount.
    const isName = isPrefix && parser.peek(distance + 1).kind === "[" && parser.peek(distance + 2).kind === "]";
    const hasAmount = kind === "**" || (parser.is("(") && !isName);
    if (hasAmount && !parser.is("(")) parser.expected("a factor in parentheses", "For powers, use pow().");
    const amount = hasAmount ? parseGroup(parser) : undefined;
    steps.push({ kind: "step", start, end: parser.end, symbol: kind as Step["symbol"], amount });
  }
  return steps;
}

function parseUnary(parser: Parser): Expression {
  const { kind, start } = parser.token;
  if (UNARY.has(kind)) {
    parser.next();
    parser.descend();
    const carets = parser.count("^");
    const operand = parseUnary(parser);
    parser.depth--;
    return { kind: "unary", start, end: parser.end, symbol: kind as UnaryOperator, carets, operand };
  }
  if (STEPS.has(kind)) return parseStepped(parser);
  const target = parsePostfix(parser);
  if (!STEPS.has(parser.token.kind) || !isPlace(withoutParentheses(target))) return target;
  const after = parseSteps(parser, false);
  return { kind: "stepped", start, end: parser.end, before: [], target, after };
}

export function parseStepped(parser: Parser): Stepped {
  const { start } = parser.token;
  const before = parseSteps(parser, true);
  const target = parsePostfix(parser);
  const after = parseSteps(parser, false);
  return { kind: "stepped", start, end: parser.end, before, target, after };
}

/** Items separated by commas, up to a closing bracket. A comma may also follow the last. */
function parseList<Item>(parser: Parser, closer: "]" | "}", parseItem: (parser: Parser) => Item): Item[] {
  const opener = parser.next();
  parser.descend();
  const items: Item[] = [];
  while (!parser.is(closer) && !parser.is("end")) {
    items.push(parseItem(parser));
    if (!parser.eat(",")) break;
  }
  parser.close(closer, opener);
  parser.depth--;
  return items;
}

/** A value, or a range that may be open at either end. */
function parseOpenRange(parser: Parser): Expression | Range {
  const { start } = parser.token;
  const from = parser.is("..") ? undefined : parseExpression(parser);
  if (from && !parser.is("..")) return from;
  const at = parser.next().start;
  const to = CLOSERS.has(parser.token.kind) ? undefined : parseExpression(parser);
  return { kind: "range", start, end: parser.end, at, ends: [from, to] };
}

function parseSetElement(parser: Parser): Expression | Range | Repetition {
  const first = parseExpression(parser);
  const [start, at] = [first.start, parser.token.start];
  if (parser.eat(":")) {
    const value = parseExpression(parser);
    return { kind: "repetition", start, end: parser.end, at, count: first, value };
  }
  const ends = [first];
  while (ends.length < 3 && parser.eat("..")) ends.push(parseExpression(parser));
  return ends.length === 1 ? first : { kind: "range", start, end: parser.end, at, ends };
}

export function parseColon(parser: Parser): Colon {
  const { start } = parser.next();
  const value = parseExpression(parser);
  return { kind: "colon", start, end: parser.end, value };
}

function parseSpecifier(parser: Parser): Specifier {
  const { start } = parser.token;
  if (parser.is(",") || parser.is("]")) return { kind: "blank", start, end: start };
  return parser.is(":") ? parseColon(parser) : parseOpenRange(parser);
}

/** `[^table: column, row, lookup column]`, of which only the brackets are required. */
function parseCells(parser: Parser): Cells {
  const opener = parser.next();
  parser.descend();
  const carets = parser.count("^");
  let table: Expression | undefined;
  let column = parseSpecifier(parser);
  if (column.kind !== "blank" && column.kind !== "colon" && column.kind !== "range" && parser.eat(":")) {
    [table, column] = [column, parseSpecifier(parser)];
  }
  const parts = [column];
  while (parts.length < 3 && parser.eat(",")) parts.push(parseSpecifier(parser));
  parser.close("]", opener, "']'", parser.is(",") && !table ? SET_HINT : undefined);
  parser.depth--;
  return { kind: "cells", start: opener.start, end: parser.end, carets, table, parts };
}

export function parsePostfix(parser: Parser): Expression {
  const outerDepth = parser.depth;
  let node = parsePrimary(parser);
  const { start } = node;
  while (parser.is("[") || parser.is("{")) {
    parser.descend();
    const at = parser.token.start;
    if (parser.is("{")) {
      const items = parseList(parser, "}", parseOpenRange);
      parser.checkCount("indexes", items, at);
      node = { kind: "index", start, end: parser.end, at, target: node, items };
    } else {
      const keys = parseList(parser, "]", parseExpression);
      node = { kind: "variable", start, end: parser.end, name: node, keys };
    }
  }
  parser.depth = outerDepth;
  return node;
}

function parseGroup(parser: Parser): Group {
  const opener = parser.expect("(");
  parser.descend();
  const inner = parseExpression(parser);
  parser.close(")", opener);
  parser.depth--;
  return { kind: "group", start: opener.start, end: parser.end, inner };
}

function parsePrimary(parser: Parser): Expression {
  const { kind, text, start, end } = parser.token;
  switch (kind) {
    case "(":
      return parseGroup(parser);
    case "[":
      return parseCells(parser);
    case "{": {
      const elements = parseList(parser, "}", parseSetElement);
      return { kind: "set", start, end: parser.end, elements };
    }
    case "text":
      if (parser.peek().kind === "(") return parseCall(parser);
      parser.next();
      return { kind: "text", start, end, text, quotes: "none" };
    case "single":
    case "double":
      parser.next();
      return { kind: "text", start, end, text, quotes: kind as "single" | "double" };
    case "number":
      parser.next();
      return { kind: "number", start, end, text };
    default:
      return parser.expected("a value", kind === ":" ? COLON_HINT : undefined);
  }
}
