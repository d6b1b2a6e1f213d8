import type { AdHoc, Assignment, Call, Each, Expression, Role, VariableReference } from "../parse/ast.js";

/** How a stretch of code uses one variable. */
export class NameUse {
  isWritten = false;
  /** It has members, is passed by reference or changes a set in place, so a bare value will not do. */
  needsNode = false;
  /** Some use may come before this code has assigned it. */
  isLiveIn = false;
  isLiveInLoop = false;
  isInLoop = false;
  /** It is an operand of arithmetic or of `<` and its kin. */
  isCalculated = false;
  /** It is assigned something that is plainly not a numeral. */
  holdsOther = false;
  holdsSet = false;
  isAddedTo = false;
  isWrittenInLocal = false;
  isWrittenInGlobal = false;
  /** A write outside `local` may be its first. */
  isCreatedNormally = false;
  isDeletable = false;
  /** When it is first assigned outside every branch, on a clock that ticks with each call. */
  assignedAt = Infinity;
}

/** Something that gives a variable a value, for type inference. */
export type Write =
  | { readonly name: string; readonly by: Assignment | AdHoc }
  | { readonly name: string; readonly by: Each; readonly role: Role }
  | { readonly name: string; readonly by: undefined };

/** What a unit, or one loop in it, does with variables and functions. */
export class Usage {
  readonly names = new Map<string, NameUse>();
  /** The references that may find their variable not yet assigned. */
  readonly unassigned = new Set<VariableReference>();
  readonly writes: Write[] = [];
  /** Calls of user functions and programs. The index is the clock. */
  readonly calls: Call[] = [];
  readonly results: (Expression | undefined)[] = [];
  /** It names variables, or compiles code, at run time. */
  isDynamic = false;
  /** When it first does. */
  dynamicAt = Infinity;
  /** It has a `global` or `regional` block, makes references, or asks about scopes. */
  needsScope = false;
  hasLocalBlock = false;
  makesReferences = false;
  /** It calls `throw`, `exit` or one of their kin. */
  signals = false;
  returns = false;
  /** Calls in `regional` blocks; undefined stands for code that could call anything. */
  readonly regionalCalls: (Call | undefined)[] = [];

  of(name: string): NameUse {
    let use = this.names.get(name);
    if (!use) this.names.set(name, (use = new NameUse()));
    return use;
  }
}
