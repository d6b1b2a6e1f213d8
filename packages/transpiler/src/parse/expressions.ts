import { written } from "@b4pjs/runtime/values/literals.js";
import { Soft, type Value } from "@b4pjs/runtime/values/value.js";
import { notAssignable } from "../diagnostics/catalogue.js";
import type {
  ArithmeticOperator,
  Assignable,
  Binary,
  Comparison,
  ComparisonOperator,
  Depth,
  Expression,
  Range,
  Repetition,
  Step,
  Unary,
  UnaryOperator,
} from "./ast.js";
import { parseCallExpression } from "./calls.js";
import { parseCells } from "./cells.js";
import { constantString, fold, literal } from "./fold.js";
import { LONGEST_NESTED_RUN, type Parser } from "./parser.js";

const KEYWORDS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["tab", new Soft("\t")],
  ["new line", new Soft("\n")],
  ["escape", new Soft("\x1b")],
]);

export const COMPARISONS: ReadonlySet<string> = new Set(["=", "<>", "==", "!=", "<", "<=", ">", ">="]);
const UNARY: ReadonlySet<string> = new Set(["+", "-", "!", "~"]);
const STEPS: ReadonlySet<string> = new Set(["++", "--", "**"]);
const CLOSERS: ReadonlySet<string> = new Set([",", "]", "}", ")", "end"]);
const SHALLOW: Depth = { depth: 0, repeats: false };

const folded = (parser: Parser, node: Unary | Binary | Comparison): Expression =>
  parser.state.folds && node.depth === 0 ? fold(node) : node;

export const isAssignable = (node: Expression): node is Assignable => node.type === "variable" || node.type === "cells";

export function parseDepth(parser: Parser): Depth {
  const depth = parser.count("^");
  return depth === 0 ? SHALLOW : { depth, repeats: parser.eat(":") };
}

/** A chain nests to the left, so each link counts as a level. */
function parseChain(parser: Parser, first: string, second: string, parseOperand: typeof parseExpression): Expression {
  const outerDepth = parser.depth;
  const parts: Expression[] = [];
  let left = parseOperand(parser);
  for (;;) {
    // After a value that cannot be stepped, `5--3` is a subtraction.
    const isDoubled = first === "+" && (parser.is("--") || parser.is("++"));
    if (!isDoubled && !parser.is(first) && !parser.is(second)) break;
    const { kind, at } = parser.next();
    if (left.type === "literal") parser.depth = outerDepth;
    if (parser.depth - outerDepth === LONGEST_NESTED_RUN) {
      parts.push(left);
      left = { type: "current", at };
      parser.depth = outerDepth;
    }
    parser.descend();
    const operator = kind[0] as ArithmeticOperator;
    const depth = parseDepth(parser);
    let right = parseOperand(parser);
    if (isDoubled) right = { type: "unary", at: at + 1, operator: operator as UnaryOperator, depth: 0, operand: right };
    left = folded(parser, { type: "binary", at, operator, left, right, ...depth });
  }
  parser.depth = outerDepth;
  return parts.length === 0 ? left : { type: "chain", at: parts[0].at, parts: [...parts, left] };
}

export const parseExpression = (parser: Parser): Expression => parseChain(parser, "&", "|", parseComparisons);
const parseSum = (parser: Parser): Expression => parseChain(parser, "+", "-", parseProduct);
const parseProduct = (parser: Parser): Expression => parseChain(parser, "*", "/", parseUnary);

function parseComparisons(parser: Parser): Expression {
  const outerDepth = parser.depth;
  let left = parseSum(parser);
  while (COMPARISONS.has(parser.token.kind)) {
    parser.descend();
    left = folded(parser, parseComparisonOf(parser, left));
  }
  parser.depth = outerDepth;
  return left;
}

/** The rest of a comparison. Without an operator it is `=`, as in `case( 1, 3..5 )`. */
export function parseComparisonOf(parser: Parser, left: Expression): Comparison {
  const { at } = parser.token;
  const hasOperator = COMPARISONS.has(parser.token.kind);
  const operator = (hasOperator ? parser.next().kind : "=") as ComparisonOperator;
  let depth = hasOperator ? parseDepth(parser) : SHALLOW;
  const options = new Set<string>();
  while (hasOperator && (parser.is("+") || parser.is("~")) && !options.has(parser.token.kind)) {
    options.add(parser.next().kind);
  }
  if (hasOperator && depth === SHALLOW) depth = parseDepth(parser);

  const takesList = operator === "=" || operator === "<>";
  const choices: (Expression | Range)[] = [];
  do {
    const low = parseSum(parser);
    choices.push(takesList && parser.eat("..") ? { type: "range", at: low.at, ends: [low, parseSum(parser)] } : low);
  } while (takesList && depth === SHALLOW && parser.peek().kind !== "}" && parser.eat(","));
  if (choices.length > 1) parser.takeovers++;
  const [ignoresCase, isTolerant] = [options.has("+"), options.has("~")];
  return { type: "comparison", at, operator, ignoresCase, isTolerant, left, choices, ...depth };
}

export function parseSteps(parser: Parser, isPrefix: boolean): Step[] {
  const steps: Step[] = [];
  while (STEPS.has(parser.token.kind)) {
    parser.checkAllowed("assignments", parser.token.at);
    if (parser.is("**") && steps.some(({ operator }) => operator !== "**")) {
      parser.expected("'++' or '--'", "Scaling with ** has to come before ++ and --.");
    }
    const { kind, at } = parser.next();
    const distance = parser.is("(") ? parser.distanceToClose() : 0;
    // In `++(name[])[]` the parentheses hold a variable's name, not an amount.
    const isName = isPrefix && parser.peek(distance + 1).kind === "[" && parser.peek(distance + 2).kind === "]";
    const hasAmount = kind === "**" || (parser.is("(") && !isName);
    if (hasAmount && !parser.is("(")) parser.expected("a factor in parentheses", "For powers, use pow().");
    steps.push({
      type: "step",
      at,
      operator: kind as Step["operator"],
      amount: hasAmount ? parseGroup(parser) : undefined,
    });
  }
  return steps;
}

function parseUnary(parser: Parser): Expression {
  const { kind, at } = parser.token;
  if (UNARY.has(kind)) {
    parser.next();
    parser.descend();
    const depth = parser.count("^");
    const operand = parseUnary(parser);
    parser.depth--;
    return folded(parser, { type: "unary", at, operator: kind as UnaryOperator, depth, operand });
  }
  if (STEPS.has(kind)) return parseStepped(parser);
  const target = parsePostfix(parser);
  if (!STEPS.has(parser.token.kind) || !isAssignable(target)) return target;
  return { type: "ad hoc", at, target, before: [], after: parseSteps(parser, false) };
}

export function parseStepped(parser: Parser): Expression {
  const { at } = parser.token;
  const before = parseSteps(parser, true);
  const target = parsePostfix(parser);
  if (!isAssignable(target)) parser.fail(notAssignable("a variable or a table cell"), target.at);
  return { type: "ad hoc", at, target, before, after: parseSteps(parser, false) };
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
export function parseOpenRange(parser: Parser): Expression | Range {
  const { at } = parser.token;
  const from = parser.is("..") ? undefined : parseExpression(parser);
  if (from && !parser.is("..")) return from;
  parser.next();
  return { type: "range", at, ends: [from, CLOSERS.has(parser.token.kind) ? undefined : parseExpression(parser)] };
}

function parseSetElement(parser: Parser): Expression | Range | Repetition {
  const first = parseExpression(parser);
  const { at } = parser.token;
  if (parser.eat(":")) return { type: "repetition", at, count: first, value: parseExpression(parser) };
  const ends = [first];
  while (ends.length < 3 && parser.eat("..")) ends.push(parseExpression(parser));
  return ends.length === 1 ? first : { type: "range", at, ends };
}

export function parsePostfix(parser: Parser): Expression {
  const outerDepth = parser.depth;
  const start = parser.token;
  let node = parsePrimary(parser);
  while (parser.is("[") || parser.is("{")) {
    parser.descend();
    if (parser.is("{")) {
      node = { type: "index", at: parser.token.at, target: node, items: parseList(parser, "}", parseOpenRange) };
      parser.checkCount("indexes", node.items, node.at);
    } else {
      const name = constantString(node) ?? node;
      node = { type: "variable", at: start.at, name, keys: parseList(parser, "]", parseExpression) };
    }
  }
  parser.depth = outerDepth;
  return node;
}

function parseGroup(parser: Parser): Expression {
  const opener = parser.expect("(");
  parser.descend();
  const inner = parseExpression(parser);
  parser.close(")", opener);
  parser.depth--;
  return inner;
}

function parsePrimary(parser: Parser): Expression {
  const { kind, text, at } = parser.token;
  switch (kind) {
    case "(":
      return parseGroup(parser);
    case "[":
      return parseCells(parser);
    case "{":
      return { type: "set", at, elements: parseList(parser, "}", parseSetElement) };
    case "text": {
      const following = parser.peek().kind;
      if (following === "(") return parseCallExpression(parser);
      parser.next();
      return literal((following === "[" ? undefined : KEYWORDS.get(text)) ?? new Soft(text), at);
    }
    case "number":
    case "softquoted":
    case "quoted":
      parser.next();
      return literal(kind === "number" ? written(text) : kind === "quoted" ? text : new Soft(text), at);
    default:
      return parser.expected("a value", kind === ":" ? "Only a code parameter can be given as :text." : undefined);
  }
}
