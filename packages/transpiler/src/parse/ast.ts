import type { PieceKind } from "@b4pjs/runtime/run/carried-compiler.js";
import type { Signature } from "@b4pjs/runtime/library/declare/signature.js";
import type { CallStyle } from "@b4pjs/runtime/run/functions/heading.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import type { Unit } from "../analyze/units.js";

interface Node<Type extends string> {
  readonly type: Type;
  /** The offset that errors and the source map point at: an operator's own, otherwise the first character. */
  readonly at: number;
}

export interface Literal extends Node<"literal"> {
  readonly value: Value;
  /** What the rest of the program can tell about the value; see analyze/demand.ts. */
  sees: number;
}

/** `a..b`, `a..b..c`, `..b` and so on; an open end is undefined. */
export interface Range extends Node<"range"> {
  readonly ends: readonly (Expression | undefined)[];
}

export interface Repetition extends Node<"repetition"> {
  readonly count: Expression;
  readonly value: Expression;
}

export interface SetLiteral extends Node<"set"> {
  readonly elements: readonly (Expression | Range | Repetition)[];
}

export interface VariableReference extends Node<"variable"> {
  readonly name: string | Expression;
  readonly keys: readonly Expression[];
}

export interface Pattern extends Node<"pattern"> {
  readonly value: Expression;
}

export type Specifier = Expression | Range | Pattern | Node<"whole">;

export interface CellsReference extends Node<"cells"> {
  /** The number of carets. */
  readonly depth: number;
  readonly table: Expression | undefined;
  /** Column, then perhaps row, then perhaps lookup column. */
  readonly parts: readonly Specifier[];
  sees: number;
}

export interface Index extends Node<"index"> {
  readonly target: Expression;
  readonly items: readonly (Expression | Range)[];
}

export type UnaryOperator = "+" | "-" | "!" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "&" | "|";
export type ComparisonOperator = "=" | "<>" | "==" | "!=" | "<" | "<=" | ">" | ">=";

/** The carets and the colon after an operator. */
export interface Depth {
  readonly depth: number;
  readonly repeats: boolean;
}

export interface Unary extends Node<"unary"> {
  readonly operator: UnaryOperator;
  readonly depth: number;
  readonly operand: Expression;
}

export interface Binary extends Node<"binary">, Depth {
  readonly operator: ArithmeticOperator;
  /** `total[] += x` or `total[] = total[] + x`. In a program that makes no dates, a numeral total stays a numeral. */
  readonly isRunningTotal?: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

/** A long run of operators, cut up so that nothing nests deeply. Each later part has "current" as its first operand. */
export interface Chain extends Node<"chain"> {
  readonly parts: readonly Expression[];
}

export interface Comparison extends Node<"comparison">, Depth {
  readonly operator: ComparisonOperator;
  readonly ignoresCase: boolean;
  readonly isTolerant: boolean;
  readonly left: Expression;
  /** Only `=` and `<>` have more than one, or ranges. */
  readonly choices: readonly (Expression | Range)[];
}

export interface Step extends Node<"step"> {
  readonly operator: "++" | "--" | "**";
  readonly amount: Expression | undefined;
}

export type Assignable = VariableReference | CellsReference;

export interface AdHoc extends Node<"ad hoc"> {
  readonly target: Assignable;
  readonly before: readonly Step[];
  readonly after: readonly Step[];
}

/** `pick if`, or `select if`, which works out both choices. */
export interface Conditional extends Node<"conditional"> {
  readonly test: Expression;
  readonly ifTrue: Expression;
  readonly ifFalse: Expression;
  readonly isLazy: boolean;
}

/** An expression, or a comparison of the subject, passed as code. */
export interface ExpressionPiece extends Node<"piece"> {
  readonly kind: "expression" | "comparison";
  readonly body: Expression;
}

export interface StatementsPiece extends Node<"statements"> {
  readonly body: readonly Statement[];
}

/** `:text`, where the text is not known until run time. */
export interface CodeString extends Node<"code"> {
  readonly kind: PieceKind;
  readonly text: Expression;
}

/** Runs a code string on the spot. A comparison tests the subject. */
export interface Run extends Node<"run"> {
  readonly code: CodeString;
}

/** A variable or cells passed for a built-in to use in place. */
export interface TargetArgument extends Node<"target"> {
  readonly target: Assignable;
  /** The built-in writes it without looking at what was there. */
  readonly isCreated: boolean;
}

export type Argument = Expression | ExpressionPiece | StatementsPiece | CodeString | TargetArgument;

export interface Call extends Node<"call"> {
  readonly name: string;
  readonly builtin: Signature | undefined;
  readonly args: readonly Argument[];
  readonly isStatement: boolean;
  /** The user function, or the included or started file, where it is known at compile time. */
  callee?: Unit;
  /** An `include` of a standard library, which has nothing to run. */
  isLibrary?: boolean;
}

export type Expression =
  | Literal
  | SetLiteral
  | VariableReference
  | CellsReference
  | Index
  | Unary
  | Binary
  | Chain
  | Comparison
  | AdHoc
  | Conditional
  | Call
  | Run
  /** The value that a `case` or a comparison piece tests. */
  | Node<"subject">
  /** The value in an assignment's target before an assignment operator changes it, or a chain's value so far. */
  | Node<"current">;

export interface Evaluation extends Node<"evaluation"> {
  readonly expression: Expression;
}

export interface Assignment extends Node<"assignment"> {
  readonly target: Assignable;
  /** `a[]{1}{2} = ...` */
  readonly indexes: readonly Expression[];
  readonly value: Expression;
  /** For `+=` and its kin: the operation, with "current" on its left and `value` on its right. */
  readonly update: Binary | Comparison | undefined;
}

export interface Reference extends Node<"reference"> {
  readonly from: VariableReference;
  readonly to: VariableReference;
  readonly toReference: boolean;
}

export interface Transaction extends Node<"transaction"> {
  readonly operator: string;
  readonly left: Assignable;
  readonly right: Assignable;
}

interface Branches {
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[] | undefined;
}

export interface If extends Node<"if">, Branches {
  readonly test: Expression;
  readonly isNegated: boolean;
}

/** A long run of `else: if`, laid flat: each branch ends in a jump out of the ladder. */
export interface Ladder extends Node<"ladder"> {
  readonly body: readonly Statement[];
}

export interface Once extends Node<"once">, Branches {}

/** `while`, `until`, `do` and `for`. */
export interface Loop extends Node<"loop"> {
  readonly start: readonly Statement[];
  readonly test: Expression;
  readonly isNegated: boolean;
  readonly testsLast: boolean;
  readonly step: readonly Statement[];
  readonly body: readonly Statement[];
}

/** What a loop hands to its variables on each round. */
export type Role = "value" | "index" | "name" | "text" | "row" | "column" | "header";

export type Walk =
  | "rounds"
  | "elementsOf"
  | "charactersOf"
  | "allMembers"
  | "existingMembers"
  | "validMembers"
  | "withTable"
  | "tableRows"
  | "selectedRows"
  | "tableColumns"
  | "selectedColumns"
  | "currentColumns";

/** `repeat`, the `for all` family and `with table`. `walk` names the runtime helper that drives it. */
export interface Each extends Node<"each">, Branches {
  readonly walk: Walk;
  readonly inputs: readonly Argument[];
  readonly outputs: readonly { readonly role: Role; readonly target: TargetArgument | CodeString }[];
}

export interface Switch extends Node<"switch"> {
  readonly subject: Expression;
  readonly runsAll: boolean;
  readonly body: readonly Statement[];
}

/** Without a test it is the `else` of a switch. */
export interface Case extends Node<"case"> {
  readonly test: Expression | undefined;
  readonly body: readonly Statement[];
}

export interface JumpStatement extends Node<"jump"> {
  readonly name: string;
}

export interface Return extends Node<"return"> {
  readonly value: Expression | undefined;
}

export interface Catch extends Node<"catch">, Branches {
  readonly target: TargetArgument | CodeString;
  readonly test: Expression | undefined;
}

export interface ScopeBlock extends Node<"scope"> {
  readonly mode: "global" | "local" | "regional";
  readonly body: readonly Statement[];
}

export interface Definition extends Node<"definition"> {
  readonly style: CallStyle;
  readonly heading: readonly Expression[];
  /** Absent for an additional name. */
  readonly body: readonly Statement[] | undefined;
  unit?: Unit;
}

export type Statement =
  | Evaluation
  | Assignment
  | Reference
  | Transaction
  | If
  | Ladder
  | Once
  | Loop
  | Each
  | Switch
  | Case
  | JumpStatement
  | Return
  | Catch
  | ScopeBlock
  | Definition;

export type AnyNode = Statement | Argument | Specifier | Repetition | Step;
