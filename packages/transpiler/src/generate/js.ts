import type { Member } from "@b4pjs/runtime/contract";
import type * as ES from "estree";

// Builders for the few kinds of ESTree node that the generator needs. The common ones start out with `at`, since adding
// a field later costs an allocation.

export type Expression = ES.Expression;
export type Statement = ES.Statement;
export type Identifier = ES.Identifier;
export type MemberExpression = ES.MemberExpression;

declare module "estree" {
  interface BaseNodeWithoutComments {
    /** The B4P offset that this node maps to. Calls below it that have none of their own take it too. */
    at?: number;
    /** For an identifier, what it is called in B4P. */
    sourceName?: string;
    /** For a sequence, that it needs no parentheses. */
    isBare?: boolean;
  }
}

export function at<Node extends ES.Node>(offset: number, node: Node): Node {
  node.at ??= offset;
  return node;
}

export const named = (name: string, sourceName: string | undefined, at?: number): Identifier => ({
  type: "Identifier",
  name,
  sourceName,
  at,
});
export const id = (name: string): Identifier => named(name, undefined);
/** Keeps a node out of the map, and so its stack frame out of B4P's call stack. */
export const UNMAPPED = -1;
export const UNDEFINED = id("undefined");
export const RT = id("rt");

/** Escapes what would end a line or a script element, so that any text stays text wherever the code is put. */
function quote(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u2028\u2029\ufeff]|<(?=[/!])|#(?= source)/g, escape);
}

export function literal(value: string | number | boolean | null): Expression {
  if (typeof value === "string") return { type: "Literal", value, raw: quote(value) };
  if (typeof value !== "number") return { type: "Literal", value, raw: `${value}` };
  if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
  return { type: "Literal", value, raw: value === Infinity ? "1e999" : `${value}` };
}

export const raw = (code: string): Expression => ({ type: "Literal", value: 0, raw: code });

export const array = (elements: (Expression | ES.SpreadElement)[]): Expression => ({
  type: "ArrayExpression",
  elements,
});
export const spread = (argument: Expression): ES.SpreadElement => ({ type: "SpreadElement", argument });

export function object(entries: readonly (readonly [string, Expression])[]): Expression {
  const properties = entries.map(([name, value]): ES.Property => {
    const computed = name === "__proto__";
    const key = /^[a-z_$][\w$]*$/i.test(name) && !computed ? id(name) : literal(name);
    const shorthand = key.type === "Identifier" && value.type === "Identifier" && value.name === name;
    return { type: "Property", kind: "init", method: false, computed, shorthand, key, value };
  });
  return { type: "ObjectExpression", properties };
}

export const property = (object: Expression, name: string): ES.MemberExpression => ({
  type: "MemberExpression",
  object,
  property: id(name),
  computed: false,
  optional: false,
  at: undefined,
});

export const element = (object: Expression, property: Expression): ES.MemberExpression => ({
  type: "MemberExpression",
  object,
  property,
  computed: true,
  optional: false,
  at: undefined,
});

export const call = (callee: Expression, args: (Expression | ES.SpreadElement)[]): Expression => ({
  type: "CallExpression",
  callee,
  arguments: args,
  optional: false,
  at: undefined,
});

/** Of one of the runtime's objects, so only what the contract names. */
export const member: (object: Expression, name: Member) => ES.MemberExpression = property;
export const method = (object: Expression, name: Member, ...args: Expression[]): Expression =>
  call(member(object, name), args);
export const construct = (callee: Expression, args: Expression[]): Expression => ({
  type: "NewExpression",
  callee,
  arguments: args,
});

export const unary = (operator: ES.UnaryOperator, argument: Expression): Expression => ({
  type: "UnaryExpression",
  operator,
  prefix: true,
  argument,
});

export const binary = (operator: ES.BinaryOperator, left: Expression, right: Expression): Expression => ({
  type: "BinaryExpression",
  operator,
  left,
  right,
});

const LONGEST_LOGICAL_RUN = 50;

export const logical = (operator: ES.LogicalOperator, operands: readonly Expression[]): Expression => {
  if (operands.length <= LONGEST_LOGICAL_RUN)
    return operands.reduce((left, right) => ({ type: "LogicalExpression", operator, left, right }));
  // Halving keeps a list of thousands from nesting thousands deep.
  const half = operands.length >> 1;
  return logical(operator, [logical(operator, operands.slice(0, half)), logical(operator, operands.slice(half))]);
};

export function not(test: Expression): Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type !== "BinaryExpression" || !test.operator.endsWith("==")) return unary("!", test);
  return { ...test, operator: test.operator === "===" ? "!==" : "===" };
}

export const conditional = (test: Expression, consequent: Expression, alternate: Expression): Expression => ({
  type: "ConditionalExpression",
  test,
  consequent,
  alternate,
});

export const assign = (
  left: Identifier | ES.MemberExpression,
  right: Expression,
  operator: ES.AssignmentOperator = "=",
): Expression => ({ type: "AssignmentExpression", operator, left, right });

export const update = (operator: ES.UpdateOperator, argument: Expression, prefix: boolean): Expression => ({
  type: "UpdateExpression",
  operator,
  argument,
  prefix,
});

export function sequence(parts: readonly Expression[]): Expression {
  const expressions = parts.flatMap((part) => (part.type === "SequenceExpression" ? part.expressions : [part]));
  return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions };
}

export const block = (body: Statement[]): ES.BlockStatement => ({ type: "BlockStatement", body });

export function arrow(parameters: string[], body: Expression | Statement[]): Expression {
  const params = parameters.map(id);
  return Array.isArray(body)
    ? { type: "ArrowFunctionExpression", params, body: block(body), expression: false }
    : { type: "ArrowFunctionExpression", params, body, expression: true };
}

export const functionDeclaration = (id: Identifier, params: Identifier[], body: Statement[]): Statement => ({
  type: "FunctionDeclaration",
  id,
  params,
  body: block(body),
});

export const statement = (expression: Expression): Statement => ({ type: "ExpressionStatement", expression });

/** A sequence reads better as one statement per part. */
export const statements = (expression: Expression): Statement[] =>
  (expression.type === "SequenceExpression" ? expression.expressions : [expression]).map(statement);

export function declare(
  kind: "let" | "const",
  ...variables: (readonly [name: string, value?: Expression])[]
): ES.VariableDeclaration {
  const declarations = variables.map(([name, init]) => ({ type: "VariableDeclarator", id: id(name), init }) as const);
  return { type: "VariableDeclaration", kind, declarations };
}

const NAMES_PER_LINE = 8;

export const declareAll = (names: readonly string[]): Statement[] =>
  Array.from({ length: Math.ceil(names.length / NAMES_PER_LINE) }, (_, line) =>
    declare("let", ...names.slice(line * NAMES_PER_LINE, (line + 1) * NAMES_PER_LINE).map((name) => [name] as const)),
  );

export const returns = (argument?: Expression): Statement => ({ type: "ReturnStatement", argument });
export const throws = (argument: Expression): Statement => ({ type: "ThrowStatement", argument });

const SIMPLE_STATEMENT = /^(Expression|Return|Break|Continue|Throw)Statement$/;

const braced = (node: ES.IfStatement): Statement =>
  node.consequent.type === "BlockStatement" ? node : { ...node, consequent: block([node.consequent]) };

/** One simple statement without an `else` stays on the line of its test. */
export function ifThen(test: Expression, body: Statement[], otherwise: Statement[] = []): Statement {
  const [next] = otherwise;
  const isShort = !next && body.length === 1 && SIMPLE_STATEMENT.test(body[0].type);
  const alternate = next && (otherwise.length === 1 && next.type === "IfStatement" ? braced(next) : block(otherwise));
  return { type: "IfStatement", test, consequent: isShort ? body[0] : block(body), alternate };
}

const CONSTANTS_PER_LINE = 3;

/** What a constant is made by: a class, or an object's fields and methods. */
function makerOf(node: Statement): string | undefined {
  const value = node.type === "VariableDeclaration" && node.kind === "const" ? node.declarations[0].init : undefined;
  const callee = value?.type === "CallExpression" || value?.type === "NewExpression" ? value.callee : value;
  const maker =
    callee?.type === "MemberExpression" ? callee.object : value?.type === "NewExpression" ? callee : undefined;
  return maker?.type === "Identifier" ? maker.name : undefined;
}

/** Puts neighbouring constants of one maker side by side, as they hold little for a reader. */
export function sharingLines(statements: readonly Statement[]): Statement[] {
  const lines: Statement[] = [];
  for (const node of statements) {
    const last = lines.at(-1) as ES.VariableDeclaration | undefined;
    const maker = makerOf(node);
    if (last && maker && maker === makerOf(last) && last.declarations.length < CONSTANTS_PER_LINE)
      last.declarations.push(...(node as ES.VariableDeclaration).declarations);
    else lines.push(node);
  }
  return lines;
}

const bare = <Node extends ES.Node>(node: Node): Node => Object.assign(node, { isBare: true });

export const forLoop = (
  init: ES.VariableDeclaration | Expression | undefined,
  test: Expression | undefined,
  update: Expression | undefined,
  body: Statement[],
): Statement => ({
  type: "ForStatement",
  init: init && bare(init),
  test,
  update: update && bare(update),
  body: block(body),
});

export const whileLoop = (test: Expression, body: Statement[]): Statement => ({
  type: "WhileStatement",
  test,
  body: block(body),
});

export const forOf = (name: string, right: Expression, body: Statement[]): Statement => ({
  type: "ForOfStatement",
  await: false,
  left: declare("const", [name]),
  right,
  body: block(body),
});

export const labelled = (label: string | undefined, body: Statement): Statement =>
  label === undefined ? body : { type: "LabeledStatement", label: id(label), body };

export const jump = (kind: "break" | "continue", label?: string): Statement => ({
  type: kind === "break" ? "BreakStatement" : "ContinueStatement",
  label: label === undefined ? undefined : id(label),
});

export const tryFinally = (body: Statement[], finalizer: Statement[]): Statement => ({
  type: "TryStatement",
  block: block(body),
  finalizer: block(finalizer),
});

export const tryCatch = (body: Statement[], parameter: string, handler: Statement[]): Statement => ({
  type: "TryStatement",
  block: block(body),
  handler: { type: "CatchClause", param: id(parameter), body: block(handler) },
});

/** It cannot fail or change anything, so it may be skipped. */
export function isHarmless(node: ES.Node): boolean {
  if (node.type === "UnaryExpression") return isHarmless(node.argument);
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression")
    return isHarmless(node.left) && isHarmless(node.right);
  return node.type === "Identifier" || node.type === "Literal";
}

/** Plain data as code. */
export function json(data: unknown): Expression {
  if (Array.isArray(data)) return array(data.map(json));
  if (typeof data !== "object" || data === null) return literal(data as string | number | boolean | null);
  return object(
    Object.entries(data).flatMap(([name, value]) => (value === undefined ? [] : [[name, json(value)] as const])),
  );
}
