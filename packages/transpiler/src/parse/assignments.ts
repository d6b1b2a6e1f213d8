import { FOR_HINT, notAssignable } from "../diagnostics/catalogue.js";
import { COMPARISONS, parseExpression, parsePostfix, parseSteps, withCarets } from "./expressions.js";
import type { Parser } from "./parser.js";
import { endStatement } from "./statements.js";
import { isPlace, withoutParentheses, type Assignment, type Expression, type Statement } from "./syntax.js";

const TRANSACTIONS: ReadonlySet<string> = new Set(["<==", "<<=", "<=>"]);
const UPDATES: ReadonlySet<string> = new Set(["+", "-", "*", "/", "&", "|", "==", "!="]);

function parseTransaction(parser: Parser, left: Expression): Statement {
  const at = parser.token.start;
  const prefix = TRANSACTIONS.has(parser.token.kind) ? "" : parser.next().kind;
  const operator = prefix + parser.next().kind + (parser.eat("^") ? "^" : "");
  const right = parsePostfix(parser);
  return { kind: "transaction", start: left.start, end: endStatement(parser), left, at, operator, right };
}

function parseOperator(parser: Parser): Assignment["operator"] {
  const { kind, start } = parser.token;
  if (!UPDATES.has(kind)) {
    if (!parser.eat("=")) parser.expected("an assignment", COMPARISONS.has(kind) ? FOR_HINT : undefined);
    return undefined;
  }
  const operator = withCarets(parser, parser.next().kind as "+", start);
  parser.expect("=", kind === "==" ? "An assignment is written with a single =." : undefined);
  return operator;
}

/** An assignment, a reference, a transaction, or a place with `++` or its kin after it. */
export function parseAssignment(parser: Parser): Statement {
  const target = parsePostfix(parser);
  const { start } = target;
  const inner = withoutParentheses(target);
  const isWhole = isPlace(inner);
  if (!isWhole && inner.kind !== "index")
    parser.fail(notAssignable("a variable or a table reference"), inner.start, inner.end - inner.start);
  const isPrefixed = /^[&|+]$/.test(parser.token.kind) && TRANSACTIONS.has(parser.peek().kind);
  if (isWhole && (isPrefixed || TRANSACTIONS.has(parser.token.kind))) return parseTransaction(parser, target);

  const steps = isWhole ? parseSteps(parser, false) : [];
  if (steps.length > 0 && !parser.is("=") && !UPDATES.has(parser.token.kind)) {
    const expression = { kind: "stepped", start, end: parser.end, before: [], target, after: steps } as const;
    return { kind: "evaluation", start, end: endStatement(parser), expression };
  }
  const operator = parseOperator(parser);
  if (isWhole && !operator && parser.eat("^")) {
    const carets = parser.eat("^") ? 2 : 1;
    const to = parsePostfix(parser);
    return { kind: "reference", start, end: endStatement(parser), from: target, carets, to };
  }
  const value = parseExpression(parser);
  return { kind: "assignment", start, end: endStatement(parser), target, steps, operator, value };
}
