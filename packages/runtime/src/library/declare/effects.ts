// What a declaration tells the compiler about a built-in's doings. Whatever it leaves out counts as the worst case.

/** What a built-in may do besides working out its result, running its code pieces and using its variables. */
export type Effect =
  /** The locale, the tolerance and the date of today, none of which changes during a statement by itself. */
  | "reads settings"
  | "changes settings"
  /** Tables, or the current row and column. */
  | "reads tables"
  | "changes tables"
  /** Makes cells read as other types, or reading add rows and columns. */
  | "configures tables"
  /** The console, files, processes, timers or random numbers. */
  | "uses the world"
  /** Writes variables other than its arguments. Its `reaches` says which. */
  | "assigns variables"
  /** Leaves by `throw`, `end` or `exit`. */
  | "signals"
  | "never returns";

/** What a built-in does with a variable that it is given. All but "shows" and "changes" look through references. */
export type Access =
  /** Looks at whether it exists and what form it has. */
  | "inspects"
  /** Reads its value or members. */
  | "reads"
  /** Reads the variable itself, with its name and protection. */
  | "shows"
  /** May create it, and may write anything to it and its members. */
  | "writes"
  /** Creates it, and puts anything in place of its value and members. */
  | "replaces"
  /** Creates it, and sets its value only. */
  | "sets"
  /** Creates it, and puts new members in place of all that it had. */
  | "rebuilds"
  /** Creates it, and adds or drops members. */
  | "resizes"
  /** Sets its value while code pieces run, and then puts the old one back. */
  | "borrows"
  /** Trades its value with that of the other variable. */
  | "swaps"
  /** Drops members. */
  | "empties"
  | "deletes"
  /** Anything, such as protecting it or keeping a reference to it. The default. */
  | "changes";

/** The argument that new members come from: how far after the variable it stands, and whether it is a set of them. */
export interface Filling {
  readonly offset: number;
  readonly isSet?: boolean;
}

/**
 * How a function of the `table process` family goes through its table, so that the compiler can write the loop.
 * Its expression is the selector, its statements are the body and the else branch, and a second input names the
 * columns (for "cells") or the row (for "columns").
 */
export interface TableWalk {
  readonly over: "rows" | "cells" | "columns";
  readonly withHeaderRow?: boolean;
  readonly isUpward?: boolean;
  /** The selector picks only the row at which the statements start or stop. */
  readonly latches?: "start" | "stop";
  /** `break` and `continue` apply to its rows, unless its selector is something other than a comparison. */
  readonly takesJumps?: boolean;
}

/** The kind of statement that a control flow function makes. An "alias" defines a function without code of its own. */
export type Steering =
  | "if"
  | "once"
  | "switch"
  | "case"
  | "catch"
  | "scope"
  | "jump"
  | "return"
  | "definition"
  | "alias"
  | "while"
  | "do"
  | "for"
  | "repeat"
  | "elements"
  | "characters"
  | "members"
  | "table loop"
  | "table block";

/** What the compiler may put in place of a call. */
export interface Shortcuts {
  readonly steers?: Steering;
  /** "code": it only runs its one code piece. "choice": it gives its second or third argument, by its first. */
  readonly inlines?: "code" | "choice";
  /** It runs the program that its first argument names. */
  readonly loads?: "include" | "start";
  readonly walks?: TableWalk;
  /** It searches by its code pieces before it changes anything, and can use the keys that they ask for. */
  readonly takesKeys?: boolean;
  /** It matches the rows of two tables by `candidateRows`, which is faster after `indexJoins`. */
  readonly joins?: boolean;
  /** Without arguments it gives this field of the current table context. */
  readonly contextField?: "row" | "column";
  /** A comparison as its first argument arrives as a set: void, the result, the left side and, if single, the right. */
  readonly showsSides?: boolean;
  /** On numerals, calling it pair by pair gives the same. */
  readonly isAssociative?: boolean;
  /** The JavaScript operator that its `numbers` form equals, unless the second number is 0. */
  readonly operator?: "%";
}
