import type { Heading, Signature } from "@b4pjs/runtime/declarations";
import type { Flags } from "./flags.js";
import type { Expression, Statement, Temp } from "./nodes.js";
import type { Type } from "./types.js";
import { DELETES, type Use } from "./uses.js";

/** What a name means in one unit. */
export class Binding {
  /** "lookup": found by name at each use. "node": its `Variable` is in a `const`. "let": only its value is kept. */
  storage: "lookup" | "node" | "let" = "lookup";
  /** All that its unit's own code does with it. */
  use: Use = 0;
  /** For a global, every type that is ever written to it. */
  type: Type = 0;
  /** The variable of the main program that a direct function means by this name. Its places name that instead. */
  global: Binding | undefined = undefined;
  /** Functions use this variable of the main program directly. */
  isShared = false;
  /** Nothing but the code that names it can change it, so its type can be followed. */
  isTracked = false;
  /** It exists whenever a function runs. */
  isAssured = false;
  /** The caller of the program may have supplied a value that the program sees. */
  isSupplied = false;
  /** The same for members. */
  hasSuppliedMembers = false;
  /** It seems to hold a set that is added to, which takes a node to grow in place. */
  mayGrow = false;
  /** A numeral's text is kept apart from its number, so that loops see only the number. */
  isSplit = false;

  constructor(
    readonly name: string,
    /** "copy" is a loop's own binding for a variable. */
    readonly home: "global" | "unit" | "copy",
  ) {}

  /** No other function can reach it. */
  get isPrivate(): boolean {
    return this.storage === "let" && !this.isShared;
  }
}

/**
 * A "fragment" is code compiled at run time, which runs in a scope that it knows nothing about. A "loop" is the
 * fallback of one loop.
 */
export type UnitKind = "main" | "function" | "include" | "start" | "fragment" | "loop";

/** Code that becomes one JavaScript function. */
export class Unit {
  body: Statement[] = [];
  readonly bindings = new Map<string, Binding>();
  /** What a fragment or a loop's fallback is called with. */
  parameters: readonly Temp[] = [];
  /** For a function whose definition is constant. */
  heading: Heading | undefined = undefined;
  /** The function is defined exactly once and never deleted, so calls can go straight to it. */
  isHoisted = false;
  /** An additional name may run its code with other parameters. */
  isAliased = false;

  /** What its own statements may do, and what they and all that they call may do. */
  ownFlags: Flags = 0;
  flags: Flags = 0;
  readonly callees = new Set<Unit>();

  /** Its variables are JavaScript bindings. Otherwise it finds them in a scope. */
  isDirect = false;
  /** What a direct function takes for granted: that these globals do, or do not, exist. */
  readonly assumptions = new Map<Binding, boolean>();
  /** The copy that runs when an assumption fails. */
  fallback: Unit | undefined = undefined;
  /** The unit that this is a copy of, or of a loop in. */
  original: Unit | undefined = undefined;
  /** The parameters that arrive as plain numbers, because the function has no use for their text. */
  readonly plainNumbers = new Set<number>();
  resultType: Type = 0;

  constructor(
    readonly kind: UnitKind,
    readonly name: string,
    readonly at: number,
  ) {}

  binding(name: string): Binding {
    let binding = this.bindings.get(name);
    if (!binding) this.bindings.set(name, (binding = new Binding(name, this.kind === "main" ? "global" : "unit")));
    return binding;
  }

  /** Whether the name is a parameter in every call, and all through it. */
  isParameter(name: string): boolean {
    const index = this.isAliased ? -1 : (this.heading?.parameters.findIndex((one) => one.name === name) ?? -1);
    return index >= 0 && index < this.heading!.minimum && !((this.bindings.get(name)?.use ?? 0) & DELETES);
  }
}

/** A call as it was written, for the lists of what a program uses. */
export interface Mention {
  readonly name: string;
  readonly at: number;
  readonly signature: Signature | undefined;
  readonly args: readonly Expression[];
}

export class Program {
  readonly units: Unit[];
  readonly mentions: Mention[] = [];
  /** The tables that references and loops name. */
  readonly tableNames: Expression[] = [];
  /** Some code is compiled at run time. */
  carriesCompiler = false;
  /** It starts a file that only the run can read, which must not take a hoisted function for one that is defined. */
  startsUnseenFile = false;
  /** B4P code may call any function by name, with anything. */
  callsByName = false;
  hasHostFunctions = false;
  /** What any of its code may do. */
  flags: Flags = 0;
  /** Supplied variables of these names stay unseen, because functions have their own. */
  readonly setAside: string[] = [];

  constructor(readonly root: Unit) {
    this.units = [root];
  }
}
