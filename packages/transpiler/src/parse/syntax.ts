// The program as it was written. Nothing here is resolved, folded or rewritten; lower/ gives it its meaning.

export interface Extent {
  /** Offsets among all of a program's files; see diagnostics/sources.ts. */
  readonly start: number;
  readonly end: number;
}

interface Node<Kind extends string> extends Extent {
  readonly kind: Kind;
}

export interface Comment extends Extent {
  readonly text: string;
}

export interface NumberLiteral extends Node<"number"> {
  readonly text: string;
}

export interface Text extends Node<"text"> {
  /** With entities decoded, and the blanks of bare text collapsed. */
  readonly text: string;
  readonly quotes: "none" | "single" | "double";
}

export interface Group extends Node<"group"> {
  readonly inner: Expression;
}

/** `a..b`, `a..b..c`, `..b` and so on; an open end is undefined. */
export interface Range extends Node<"range"> {
  /** Where the first `..` stands. */
  readonly at: number;
  readonly ends: readonly (Expression | undefined)[];
}

/** `count: value` in a set. */
export interface Repetition extends Node<"repetition"> {
  readonly at: number;
  readonly count: Expression;
  readonly value: Expression;
}

export interface SetLiteral extends Node<"set"> {
  readonly elements: readonly (Expression | Range | Repetition)[];
}

export interface Variable extends Node<"variable"> {
  readonly name: Expression;
  readonly keys: readonly Expression[];
}

/** `:value`. In a table reference it is a pattern, and as an argument it is code held in a string. */
export interface Colon extends Node<"colon"> {
  readonly value: Expression;
}

export type Specifier = Expression | Range | Colon | Node<"blank">;

export interface Cells extends Node<"cells"> {
  readonly carets: number;
  readonly table: Expression | undefined;
  /** Column, then perhaps row, then perhaps lookup column. */
  readonly parts: readonly Specifier[];
}

export interface Index extends Node<"index"> {
  /** Where the brace opens. */
  readonly at: number;
  readonly target: Expression;
  readonly items: readonly (Expression | Range)[];
}

export type UnaryOperator = "+" | "-" | "!" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "&" | "|";
export type ComparisonOperator = "=" | "<>" | "==" | "!=" | "<" | "<=" | ">" | ">=";

/** An operator with the carets and the colon after it. */
export interface Operator<Symbol extends string> {
  readonly symbol: Symbol;
  readonly at: number;
  readonly carets: number;
  readonly repeats: boolean;
}

export interface Unary extends Node<"unary"> {
  readonly symbol: UnaryOperator;
  readonly carets: number;
  readonly operand: Expression;
}

/** Operators of one precedence, which apply from left to right. It is a list, so its length is no nesting. */
export interface Chain extends Node<"chain"> {
  readonly first: Expression;
  readonly rest: readonly { readonly operator: Operator<ArithmeticOperator>; readonly operand: Expression }[];
}

/** The part of a comparison after its left side. `case( 1, 3..5 )` has no operator, and means `=`. */
export interface Test extends Node<"test"> {
  readonly operator: Operator<ComparisonOperator> | undefined;
  readonly ignoresCase: boolean;
  readonly isTolerant: boolean;
  /** Only `=` and `<>` have more than one, or ranges. */
  readonly choices: readonly (Expression | Range)[];
}

/** A test in parentheses, which keep its commas from taking over the next arguments. */
export interface GroupedTest extends Node<"grouped test"> {
  readonly inner: Test | GroupedTest;
}

export interface Comparison extends Node<"comparison"> {
  readonly left: Expression;
  readonly test: Test;
}

export interface Step extends Node<"step"> {
  readonly symbol: "++" | "--" | "**";
  readonly amount: Group | undefined;
}

/** What the manual calls ad-hoc operators. */
export interface Stepped extends Node<"stepped"> {
  readonly before: readonly Step[];
  readonly target: Expression;
  readonly after: readonly Step[];
}

/** Statements as an argument. */
export interface Statements extends Node<"statements"> {
  readonly body: readonly Statement[];
}

export type Argument = Expression | Colon | Statements | Test | GroupedTest;

export interface Call extends Node<"call"> {
  readonly name: string;
  readonly args: readonly Argument[];
  readonly hasParentheses: boolean;
}

export type Expression =
  NumberLiteral | Text | Group | SetLiteral | Variable | Cells | Index | Unary | Chain | Comparison | Stepped | Call;

export interface Block extends Node<"block"> {
  readonly body: readonly Statement[];
}

export interface Evaluation extends Node<"evaluation"> {
  readonly expression: Call | Stepped;
}

export interface Assignment extends Node<"assignment"> {
  readonly target: Expression;
  /** As in `a[]++ = 1`. */
  readonly steps: readonly Step[];
  /** The `+` of `+=`. */
  readonly operator: Operator<ArithmeticOperator | "==" | "!="> | undefined;
  readonly value: Expression;
}

/** `from =^ to`, or with two carets a reference to the reference itself. */
export interface Reference extends Node<"reference"> {
  readonly from: Expression;
  readonly carets: 1 | 2;
  readonly to: Expression;
}

export interface Transaction extends Node<"transaction"> {
  readonly left: Expression;
  readonly at: number;
  /** Without blanks: `<==`, `&<<=`, `+<=>^`. */
  readonly operator: string;
  readonly right: Expression;
}

export interface Branch {
  readonly head: Call;
  readonly body: Statement;
}

/** An `if` or `unless` with each `else: if` after it. */
export interface If extends Node<"if"> {
  readonly branches: readonly Branch[];
  readonly otherwise: Statement | undefined;
}

/** Any other control flow function, with the statements that it steers. */
export interface Control extends Node<"control"> {
  readonly head: Call;
  readonly body: Statement | undefined;
  readonly otherwise: Statement | undefined;
  /** The `while` or `until` of a `do`. */
  readonly tail: Call | undefined;
}

/** An `else` that no statement has claimed, as after a `case`. */
export interface Else extends Node<"else"> {
  readonly body: Statement;
}

export type Statement =
  | Block
  | Evaluation
  | Assignment
  | Reference
  | Transaction
  | If
  | Control
  | Else
  /** A lone semicolon. */
  | Node<"empty">
  /** What the parser skipped after an error. */
  | Node<"broken">;

export interface SourceTree<Root = readonly Statement[]> {
  readonly root: Root;
  readonly comments: readonly Comment[];
  /** Every call in the text, control flow included. */
  readonly calls: readonly Call[];
}

export function withoutParentheses<Other extends Node<string>>(node: Expression | Other): Expression | Other {
  let inner = node;
  while (inner.kind === "group") inner = (inner as Group).inner;
  return inner;
}

export const isPlace = (node: Node<string>): node is Variable | Cells =>
  node.kind === "variable" || node.kind === "cells";
