import * as build from "../../ir/build.js";
import { CHANGES_TABLES, FAILS, READS_TABLES } from "../../ir/flags.js";
import { Label, Temp, type AnyNode, type Expression, type Statement } from "../../ir/nodes.js";
import { ANY, BOOLEAN, type Type } from "../../ir/types.js";

/** How a loop moves through its table: down the rows, along one row, or by counters of its own. */
export type Direction = "rows" | "cells" | "counted";

/** The loop that is to be fused. */
export interface Subject {
  readonly at: number;
  readonly direction: Direction;
  readonly body: readonly Statement[];
  /** The test and step of a counted loop. */
  readonly head: readonly AnyNode[];
  readonly label: Label | undefined;
  /** Whether an expression gives the loop's cursor, or else its table. */
  isHome(node: Expression): boolean;
}

/** Thrown at code that a fused loop cannot hold. It is no error, so that it costs no stack trace. */
export const NOT_FUSIBLE = Symbol("not fusible");

export function refuse(): never {
  throw NOT_FUSIBLE;
}

/** Undefined if the code is not fusible. */
export function attempt<Result>(translate: () => Result): Result | undefined {
  try {
    return translate();
  } catch (thrown) {
    if (thrown !== NOT_FUSIBLE) throw thrown;
    return undefined;
  }
}

/** The function that a fused loop becomes, while it is being put together. */
export class Frame {
  readonly fusion = new Temp("fusion", "block");
  readonly label = new Label("loop");
  /** Its further parameters, and what the general loop passes for them. */
  readonly inputs = new Map<Temp, Expression>();
  /** What comes before the loop. */
  readonly prologue: Statement[] = [];
  /** What must come before the statement that is being translated. */
  ahead: Statement[] = [];
  /** The tests that hand the round back, which come last of that. */
  doubts: Expression[] = [];
  /** How many conditions that statement is under. */
  depth = 0;

  constructor(readonly at: number) {}

  field(member: string, gives: Type = ANY): Expression {
    return build.ask(build.temp(this.fusion, this.at, ANY), member, { flags: 0, gives });
  }

  read(member: string, at: number, args: Expression[], gives: Type): Expression {
    return build.ask(build.temp(this.fusion, at, ANY), member, { flags: FAILS | READS_TABLES, gives }, args);
  }

  change(member: string, at: number, args: Expression[]): Statement {
    const facts = { flags: FAILS | READS_TABLES | CHANGES_TABLES, gives: ANY };
    return build.evaluate(build.ask(build.temp(this.fusion, at, ANY), member, facts, args), at);
  }

  /** Gives a function that makes a use of the value. */
  hold(hint: string, value: Expression, where: Statement[]): (at: number) => Expression {
    const temp = new Temp(hint, "block");
    where.push(build.declare(temp, value.at, value));
    return (at) => build.temp(temp, at, value.type);
  }

  handBack(at: number): Statement {
    return build.jump("break", this.label, at);
  }

  /** Gives the statements that have to come first, and then the result. */
  prepared<Result>(translate: () => Result): [Statement[], Result] {
    const outer = [this.ahead, this.doubts] as const;
    [this.ahead, this.doubts] = [[], []];
    const result = translate();
    this.settleDoubts();
    const { ahead } = this;
    [this.ahead, this.doubts] = outer;
    return [ahead, result];
  }

  /** Turns the doubts so far into a statement. */
  settleDoubts(): void {
    const [first, ...more] = this.doubts.splice(0);
    if (!first) return;
    const test = more.length === 0 ? first : build.native("||", first.at, [first, ...more], BOOLEAN);
    this.ahead.push(build.ifThen(first.at, test, [this.handBack(first.at)]));
  }
}
