import { notAssignable } from "../diagnostics/catalogue.js";
import type { ArithmeticOperator, Assignable, Assignment, Expression, Statement, VariableReference } from "./ast.js";
import { FOR_HINT } from "./calls.js";
import { COMPARISONS, isAssignable, parseDepth, parseExpression, parsePostfix, parseSteps } from "./expressions.js";
import type { Parser } from "./parser.js";

const TRANSACTIONS: ReadonlySet<string> = new Set(["<==", "<<=", "<=>"]);
const UPDATES: ReadonlySet<string> = new Set(["+", "-", "*", "/", "&", "|", "==", "!="]);

function assignable(parser: Parser, node: Expression): Assignable {
  return isAssignable(node) ? node : parser.fail(notAssignable("a variable or a table reference"), node.at);
}

function variable(parser: Parser, node: Expression): VariableReference {
  return node.type === "variable" ? node : parser.fail(notAssignable("a variable"), node.at);
}

function parseTransaction(parser: Parser, left: Assignable): Statement {
  const { at } = parser.token;
  const prefix = TRANSACTIONS.has(parser.token.kind) ? "" : parser.next().kind;
  const operator = prefix + parser.next().kind + (parser.eat("^") ? "^" : "");
  return { type: "transaction", at, operator, left, right: assignable(parser, parsePostfix(parser)) };
}

/** Whether the assignment is `a[] = a[] + ...`. */
function addsToItself(target: Assignable, value: Expression): value is Expression & { type: "binary" } {
  if (value.type !== "binary" || value.operator !== "+" || value.depth > 0) return false;
  const { left } = value;
  const isSimple =
    target.type === "variable" && left.type === "variable" && target.keys.length + left.keys.length === 0;
  return isSimple && typeof left.name === "string" && left.name === target.name;
}

function parseUpdate(parser: Parser): Pick<Assignment, "value" | "update"> {
  const { kind, at } = parser.next();
  const depth = parseDepth(parser);
  if (!parser.is("=")) parser.expected("'='", kind === "==" ? "An assignment is written with a single =." : undefined);
  parser.next();
  const value = parseExpression(parser);
  const left = { type: "current", at } as const;
  if (kind !== "==" && kind !== "!=") {
    return {
      value,
      update: {
        type: "binary",
        at,
        operator: kind as ArithmeticOperator,
        left,
        right: value,
        ...depth,
        isRunningTotal: kind === "+" && depth.depth === 0,
      },
    };
  }
  const [operator, options] = [kind as "==" | "!=", { ignoresCase: false, isTolerant: false }];
  return { value, update: { type: "comparison", at, operator, left, choices: [value], ...options, ...depth } };
}

/** An assignment, reference, transaction or postfix ad-hoc operation. */
export function parseAssignment(parser: Parser): Statement[] {
  const { at } = parser.token;
  let left = parsePostfix(parser);
  const indexes: Expression[] = [];
  for (; left.type === "index" && left.items.length === 1 && left.items[0].type !== "range"; left = left.target) {
    indexes.unshift(left.items[0]);
  }
  const target = assignable(parser, left);
  parser.checkAllowed("assignments", at);
  const isWhole = indexes.length === 0;
  const isPrefixed = /^[&|+]$/.test(parser.token.kind) && TRANSACTIONS.has(parser.peek().kind);
  if (isWhole && (isPrefixed || TRANSACTIONS.has(parser.token.kind))) return [parseTransaction(parser, target)];

  const after = isWhole ? parseSteps(parser, false) : [];
  const steps: Statement[] =
    after.length > 0 ? [{ type: "evaluation", at, expression: { type: "ad hoc", at, target, before: [], after } }] : [];
  if (UPDATES.has(parser.token.kind))
    return [{ type: "assignment", at, target, indexes, ...parseUpdate(parser) }, ...steps];
  if (after.length > 0 && !parser.is("=")) return steps;
  if (!parser.eat("=")) parser.expected("an assignment", COMPARISONS.has(parser.token.kind) ? FOR_HINT : undefined);

  if (isWhole && parser.eat("^")) {
    const [from, toReference] = [variable(parser, target), parser.eat("^")];
    return [{ type: "reference", at, from, toReference, to: variable(parser, parsePostfix(parser)) }];
  }
  const value = parseExpression(parser);
  const assignment = { type: "assignment", at, target, indexes, value, update: undefined } as const;
  if (!isWhole || !addsToItself(target, value)) return [assignment, ...steps];
  if (value.right.type !== "set") return [{ ...assignment, value: { ...value, isRunningTotal: true } }, ...steps];
  // As `a[] += {x}` it appends in place. Asking for the length first keeps the error for a missing variable.
  const probe = { type: "index", at, target: value.left, items: [] } as const;
  const update = { ...value, left: { type: "current", at } } as const;
  return [{ type: "evaluation", at, expression: probe }, { ...assignment, value: value.right, update }, ...steps];
}
