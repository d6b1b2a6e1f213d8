// The intermediate representation. It is a tree, so the output keeps the script's shape. Its one rule of order:
// a node works out its children once each, as ir/traverse.ts lists them, and then does its own work.

import type { FastForm, Member } from "@b4pjs/runtime/contract";
import type { CallStyle, Filling, PieceKind, Signature, Value } from "@b4pjs/runtime/declarations";
import type { Helper, Operation } from "./operations.js";
import type { Binding, Unit } from "./program.js";
import type { Type } from "./types.js";
import type { Use } from "./uses.js";

interface Node<Kind extends string> {
  readonly kind: Kind;
  /** The offset that errors and the source map point at. */
  at: number;
}

interface Typed<Kind extends string> extends Node<Kind> {
  type: Type;
  /** What the rest of the program can tell about the value; see analyze/demand.ts. */
  demand?: number;
}

/** A variable of the compiler's own. */
export class Temp {
  /** It holds a range or a pattern of a table reference, rather than a value. */
  isSpecifier = false;

  constructor(
    readonly hint: string,
    /**
     * "step": one `save` sets it, and only the rest of that sequence reads it. "apart": the same, but it keeps
     * the code from nesting too deeply, and has to stay. "block": a `declare`, a loop or a piece introduces it.
     * "run": it starts undefined and lasts for the run.
     */
    readonly life: "step" | "apart" | "block" | "run",
  ) {}
}

/** What a jump names. */
export class Label {
  isUsed = false;

  constructor(readonly hint: string) {}
}

/** An object that lasts for the run and remembers something, such as where a column is. */
export interface Site {
  readonly hint: string;
  readonly create: Expression;
}

export interface VariablePlace extends Node<"variable"> {
  /** Absent for a computed name and for a system variable. */
  binding: Binding | undefined;
  /** Only where there is no binding. */
  name: Expression | undefined;
  keys: Expression[];
  use: Use;
  /** What a built-in puts into its members. */
  filling?: Filling;
  /** The types that the base variable may have here, before any write. */
  before: Type;
}

export interface CellsPlace extends Node<"cells"> {
  /** Absent for the context's own table. */
  table: Expression | undefined;
  context: Expression;
  /** Column, then perhaps row, then perhaps lookup column. */
  parts: Expression[];
  use: Use;
}

/** A variable or cells that a code string names. */
export interface FoundPlace extends Node<"found"> {
  target: Expression;
  use: Use;
}

export type Place = VariablePlace | CellsPlace | FoundPlace;

/** `undefined` stands for the open end of a range. */
export interface Constant extends Typed<"constant"> {
  value: Value | undefined;
  /** It is made once, at the top of the module. */
  isShared?: boolean;
}

export interface SetOf extends Typed<"set"> {
  elements: Expression[];
}

/** The elements of a set, within another. */
export interface Spread extends Typed<"spread"> {
  value: Expression;
}

export interface TempValue extends Typed<"temp"> {
  temp: Temp;
}

export interface Save extends Typed<"save"> {
  readonly temp: Temp;
  value: Expression;
}

/** Gives the value of its last step. */
export interface Sequence extends Typed<"sequence"> {
  steps: Expression[];
}

export interface Read extends Typed<"read"> {
  place: Place;
  /**
   * "peek" keeps no hold on a set, which lets its owner go on changing it in place. "current" gives void or undefined
   * for a variable that does not exist, and "raw" undefined. "number" gives the number of a split numeral.
   */
  how: "get" | "peek" | "current" | "raw" | "number";
}

export interface Store extends Typed<"store"> {
  place: Place;
  value: Expression;
  /** It sets only the number of a split numeral. */
  keepsText?: boolean;
}

/** A place handed to the node that has it as a child. "node" creates the variable, "lookup" only finds its slot. */
export interface Target extends Typed<"target"> {
  place: Place;
  as: "place" | "node" | "lookup";
}

/** Keeps a variable from being deleted while a value is worked out. */
export interface Hold extends Typed<"hold"> {
  target: Target;
  value: Expression;
}

/** A call of one of the runtime's helpers. */
export interface Operate extends Typed<"operate"> {
  operation: Operation;
  operands: Expression[];
}

export type NativeOperator =
  | ("+" | "-" | "*" | "/" | "%" | "<" | "<=" | ">" | ">=" | "===" | "!==" | "[]" | "()")
  /** `object[key] = value` and `key in object`. */
  | ("[]=" | "in")
  | ("negate" | "to number" | "!" | "typeof" | "length")
  /** These three work out an operand only if they need it. */
  | ("&&" | "||" | "??");

/** One of JavaScript's own operators, which cannot fail. */
export interface Native extends Typed<"native"> {
  operator: NativeOperator;
  operands: Expression[];
}

export interface Conditional extends Typed<"conditional"> {
  test: Expression;
  ifTrue: Expression;
  ifFalse: Expression;
}

/** A field of a cursor or site or, with arguments, a call of its method. */
export interface Ask extends Typed<"ask"> {
  object: Expression;
  readonly member: Member;
  args: Expression[] | undefined;
  /** What the member itself does and gives. */
  readonly flags: number;
  readonly gives: Type;
}

/** Something that the module or the run provides. */
export interface Given extends Typed<"given"> {
  readonly what:
    | { readonly helper: Helper }
    | { readonly site: Site }
    | { readonly entryOf: Unit }
    | { readonly pattern: string }
    | { readonly ignoresCase: boolean; readonly isTolerant: boolean }
    /** The current table context, if there is one. */
    | "context";
}

export interface BuiltinCall extends Typed<"builtin"> {
  readonly signature: Signature;
  args: Expression[];
  /** The fast form to call. */
  form?: FastForm;
}

export interface Call extends Typed<"call"> {
  readonly name: string;
  args: Expression[];
  /** Checked by the run, unless the function is known. */
  style: "procedure" | "function" | undefined;
  /** The function, if it is defined once and for good. */
  callee: Unit | undefined;
  /** The functions of this program that it may turn out to be; undefined if it could be other B4P code too. */
  candidates: readonly Unit[] | undefined;
  /** A JavaScript call, whose arguments are already checked. */
  isDirect?: boolean;
  readonly isStatement: boolean;
}

/** Runs an included or started file, or a loop's fallback. */
export interface Invoke extends Typed<"invoke"> {
  readonly unit: Unit;
  args: Expression[];
}

/** Code that its parent runs any number of times, after working out its other children. */
export interface Piece extends Typed<"piece"> {
  readonly parameters: readonly Temp[];
  body: Statement[];
  result: Expression | undefined;
}

/** Compiles a code string. */
export interface Compile extends Typed<"compile"> {
  readonly pieceKind: PieceKind;
  text: Expression;
}

/** Runs what `Compile` gave. */
export interface Run extends Typed<"run"> {
  code: Expression;
  args: Expression[];
}

export type Expression =
  | Constant
  | SetOf
  | Spread
  | TempValue
  | Save
  | Sequence
  | Read
  | Store
  | Target
  | Hold
  | Operate
  | Native
  | Conditional
  | Ask
  | Given
  | BuiltinCall
  | Call
  | Invoke
  | Piece
  | Compile
  | Run;

export interface Evaluate extends Node<"evaluate"> {
  value: Expression;
}

export interface Declare extends Node<"declare"> {
  readonly temp: Temp;
  value: Expression | undefined;
  /** A `save` changes it later. */
  readonly isChanged: boolean;
}

/** Starts the life of a loop's own copy of a variable, or of the node that it has looked up. */
export interface Bind extends Node<"bind"> {
  readonly binding: Binding;
  value: Expression | undefined;
  /** The type that the loop's guard has checked. */
  readonly checked?: Type;
}

export interface If extends Node<"if"> {
  test: Expression;
  body: Statement[];
  otherwise: Statement[];
  /** It stands for `once`, so its body runs if it is ever reached. */
  isOnce?: boolean;
}

/** Statements that a jump may leave. */
export interface Block extends Node<"block"> {
  readonly label: Label;
  body: Statement[];
}

interface Looping {
  readonly label: Label;
  body: Statement[];
}

export interface Loop extends Node<"loop">, Looping {
  start: Statement[];
  test: Expression;
  readonly testsLast: boolean;
  step: Statement[];
}

/** Goes through a table. */
export interface Each extends Node<"each">, Looping {
  readonly cursor: Temp;
  source: Expression;
}

export interface Jump extends Node<"jump"> {
  readonly how: "break" | "continue";
  label: Label;
}

export interface Return extends Node<"return"> {
  value: Expression | undefined;
}

/** Leaves what the body throws in `thrown`. */
export interface Try extends Node<"try"> {
  readonly thrown: Temp;
  body: Statement[];
}

export interface Rethrow extends Node<"rethrow"> {
  value: Expression;
}

export interface Finally extends Node<"finally"> {
  body: Statement[];
  cleanup: Statement[];
}

export interface ScopeBlock extends Node<"scope"> {
  readonly mode: "global" | "local" | "regional";
  body: Statement[];
}

/** Defines a function or, without a unit, an additional name for one. */
export interface Define extends Node<"define"> {
  readonly style: CallStyle;
  heading: Expression[];
  readonly unit: Unit | undefined;
  /** A parameter may be declared `to date`. */
  readonly convertsDates: boolean;
}

export type Statement =
  Evaluate | Declare | Bind | If | Block | Loop | Each | Jump | Return | Try | Rethrow | Finally | ScopeBlock | Define;

export type AnyNode = Expression | Statement | Place;
