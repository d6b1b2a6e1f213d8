// A table loop whose rounds only read, calculate and assign gets a second form: a small function that goes straight to
// the cells and takes what is calculated with for numbers. See runtime/src/run/fusion for how the two take turns.

import * as build from "../../ir/build.js";
import { Temp, type Each, type Expression, type Piece, type Statement } from "../../ir/nodes.js";
import type { Program, Unit } from "../../ir/program.js";
import { contains, isLoop, rewrite } from "../../ir/traverse.js";
import { ANY, BOOLEAN } from "../../ir/types.js";
import { isCurrentContext, selectorsOf } from "../selectors.js";
import { countedTurn } from "./counted.js";
import { attempt, refuse, type Direction } from "./frame.js";
import { Round, translatedRound } from "./round.js";
import { ON_TABLES, turnFor } from "./turn.js";

/** V8 takes too long over a larger function for fusing to pay. */
const MOST_NODES = 1500;

function isWorthLookingAt(body: readonly Statement[]): boolean {
  let [nodes, hasCells] = [0, false];
  const isTooMuch = contains(body, (node) => {
    hasCells ||= node.kind === "cells";
    return ++nodes > MOST_NODES || isLoop(node);
  });
  return hasCells && !isTooMuch;
}

function directionOf({ source }: Each): Direction | undefined {
  if (source.kind === "ask") return source.member === "cells" ? "cells" : undefined;
  if (build.isOperation(source, "rowsOf", "allRowsOf")) return "rows";
  return build.isOperation(source, "columnsOf", "cellsOf", "selectedCellsOf", "currentCellsOf") ? "cells" : undefined;
}

function cursorTurn(loop: Each, program: Program): Statement[] {
  const { at, body, label, cursor } = loop;
  const direction = directionOf(loop) ?? refuse();
  const subject = {
    at,
    direction,
    body,
    head: [],
    label,
    isHome: (node: Expression) => node.kind === "temp" && node.temp === cursor,
  };
  const { take, takeBack, hasEnded } = turnFor(...translatedRound(subject, program));
  const taken = take(direction === "rows" ? "overRows" : "overCells", build.temp(cursor, at));
  const leaving = (test: Expression): Statement => build.ifThen(at, test, [build.jump("break", label, at)]);
  if (takeBack.length === 0) return [leaving(build.native("&&", at, [taken, hasEnded], BOOLEAN))];
  return [build.ifThen(at, taken, takeBack), leaving(hasEnded)];
}

function fusedSelector(piece: Piece, program: Program): Expression {
  const { at, result } = piece;
  if (result?.type !== BOOLEAN || !isWorthLookingAt([build.evaluate(result)])) refuse();
  const body = [build.evaluate(result)];
  const round = new Round(
    { at, direction: "rows", body, head: [], label: undefined, isHome: isCurrentContext },
    program,
  );
  const [ahead, test] = round.frame.prepared(() => round.values.of(result));
  if (!round.accesses.isUsed) refuse();
  const [given, picker] = [new Temp("picker", "block"), new Temp("picker", "block")];
  round.frame.inputs.set(picker, build.temp(given, at));
  const pick = build.ask(build.temp(picker, at), "pick", ON_TABLES, [round.accesses.currentRow(at)]);
  const { take, hasEnded } = turnFor(round, [...ahead, build.ifThen(at, test, [build.evaluate(pick)])]);
  const turn = build.native("&&", at, [take("overRows", build.temp(given, at)), hasEnded], BOOLEAN);
  return build.operate("fusedSelector", at, [piece, { ...piece, parameters: [given], result: turn }], ANY);
}

export function fuseLoops(unit: Unit, program: Program): void {
  // A fallback is rarely run, and should stay short.
  if (unit.original) return;
  rewrite(unit, {
    expression(node) {
      if (node.kind !== "builtin") return;
      for (const piece of selectorsOf(node))
        node.args[node.args.indexOf(piece)] = attempt(() => fusedSelector(piece, program)) ?? piece;
    },
    statement(node) {
      if (!isLoop(node) || !isWorthLookingAt(node.body)) return;
      const turn = attempt(() => (node.kind === "each" ? cursorTurn(node, program) : countedTurn(node, program)));
      if (turn) node.body.unshift(...turn);
    },
  });
}
