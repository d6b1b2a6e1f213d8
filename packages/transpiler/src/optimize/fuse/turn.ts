import * as build from "../../ir/build.js";
import { CHANGES_TABLES, READS_TABLES } from "../../ir/flags.js";
import type { Expression, Loop, Piece, Statement } from "../../ir/nodes.js";
import { ANY, BOOLEAN, NUMBER } from "../../ir/types.js";
import type { Round } from "./round.js";

export const ON_TABLES = { flags: READS_TABLES | CHANGES_TABLES, gives: BOOLEAN };

/** How a general loop gives its fused copy a turn. */
export interface Turn {
  /** Calls a method of the `Fusion`, which is true if any round was done. */
  readonly take: (member: string, where: Expression) => Expression;
  readonly takeBack: Statement[];
  readonly hasEnded: Expression;
}

/** A counted loop's own test and step. */
export interface Stepping {
  readonly test: Expression;
  readonly step: Statement[];
}

function functionFor({ frame, accesses, variables }: Round, body: Statement[], stepping?: Stepping): Piece {
  const { at, label, fusion, prologue } = frame;
  const counter = (): Expression => build.temp(accesses.counter, at, NUMBER);
  const end = frame.hold("end", frame.field("end", NUMBER), prologue);
  const isInside = build.native("<", at, [counter(), end(at)], BOOLEAN);
  const next = build.save(accesses.counter, build.native("+", at, [counter(), build.constant(1, at)], NUMBER));
  const noted = build.native("[]=", at, [build.temp(fusion, at, ANY), build.constant("reached", at), counter()]);
  const loop: Loop = {
    kind: "loop",
    at,
    label,
    start: [build.declare(accesses.counter, at, frame.field("start", NUMBER), true), ...variables.declarations()],
    test: stepping ? build.native("&&", at, [isInside, stepping.test], BOOLEAN) : isInside,
    testsLast: false,
    body: [...accesses.roundStart, ...body],
    step: [...(stepping?.step ?? []), ...variables.settling(), build.evaluate(next), build.evaluate(noted)],
  };
  const parameters = [fusion, ...frame.inputs.keys()];
  return {
    kind: "piece",
    at,
    type: ANY,
    parameters,
    body: [...prologue, loop],
    result: undefined,
    apartAs: "fused loop",
  };
}

export function turnFor(round: Round, body: Statement[], stepping?: Stepping): Turn {
  const { at, inputs } = round.frame;
  const fused = functionFor(round, body, stepping);
  const site = { hint: "loop fusion", create: build.operate("Fusion", at, []) };
  const field = (member: string): Expression =>
    build.ask(build.given({ site }, at), member, { flags: READS_TABLES, gives: ANY });
  return {
    take: (member, where) =>
      build.ask(build.given({ site }, at), member, ON_TABLES, [fused, where, ...inputs.values()]),
    takeBack: round.variables.takingBack(field),
    hasEnded: { ...field("hasEnded"), type: BOOLEAN },
  };
}
