// A loop such as `for (c[] = 1, c[] < n[], c[]++)` that goes through a table by counting.

import { effectsOf } from "../../analyze/effects.js";
import * as build from "../../ir/build.js";
import type { Expression, Loop, Statement, Temp } from "../../ir/nodes.js";
import type { Program } from "../../ir/program.js";
import { clone, contains, walk } from "../../ir/traverse.js";
import { NUMBER } from "../../ir/types.js";
import { refuse } from "./frame.js";
import { translatedRound } from "./round.js";
import { turnFor } from "./turn.js";

/** What tells one cursor or table from another: a temp, a constant name, or a variable with the name. */
function identityOf(home: Expression): unknown {
  if (home.kind === "temp") return home.temp;
  const name = build.isOperation(home, "namedTable") ? home.operands[0] : undefined;
  return name?.kind === "constant" ? JSON.stringify(name.value) : name && build.readBinding(name);
}

/** The cursor or named table that it writes to, or else first reads. No round may change which that is. */
function homeOf(loop: Loop): Expression {
  const homes: Expression[] = [];
  const saved = new Map<Temp, Expression>();
  walk(loop.body, (node) => {
    if (node.kind === "save") saved.set(node.temp, node.value);
    if ((node.kind !== "read" && node.kind !== "store") || node.place.kind !== "cells") return;
    const home = node.place.table ?? node.place.context;
    homes[node.kind === "store" ? "unshift" : "push"]((home.kind === "temp" && saved.get(home.temp)) || home);
  });
  const home = homes[0] ?? refuse();
  const variable =
    home.kind === "operate" && home.operands.length > 0 ? build.readBinding(home.operands[0]) : undefined;
  const isOwn =
    home.kind === "temp" && contains(loop.body, (node) => node.kind === "declare" && node.temp === home.temp);
  return !identityOf(home) || isOwn || (variable && effectsOf(loop).changes(variable)) ? refuse() : home;
}

function cannotFail(node: Expression): boolean {
  if (node.kind === "temp" || node.kind === "constant") return node.type === NUMBER;
  if (build.isOperation(node, "expectNumber")) return cannotFail(node.operands[0]);
  const isSum = build.isOperation(node, "add", "subtract", "increase", "startingValue") || node.kind === "native";
  return isSum && node.operands.every(cannotFail);
}

const isPlainStep = (node: Statement): boolean =>
  node.kind === "evaluate" && node.value.kind === "save" && cannotFail(node.value.value);

export function countedTurn(loop: Loop, program: Program): Statement[] {
  const { at, body, label, test, step } = loop;
  const home = loop.testsLast ? refuse() : homeOf(loop);
  const isHome = (node: Expression): boolean => identityOf(node) === identityOf(home);
  const [round, code] = translatedRound(
    { at, direction: "counted", body, head: [test, ...step], label, isHome },
    program,
  );
  // Neither may hand a round back: the test comes before the round, and the step after all that can be undone.
  const [ahead, ownTest] = round.frame.prepared(() => round.values.of(test));
  const ownStep = round.block(step, true);
  if (ahead.length > 0 || !ownStep.every(isPlainStep)) refuse();
  const { take, takeBack } = turnFor(round, code, { test: ownTest, step: ownStep });
  const name = home.kind === "operate" ? clone(home.operands[0]) : undefined;
  const taken = name
    ? take("inTable", name.kind === "read" ? { ...name, how: "raw" } : name)
    : take("inRow", clone(home));
  const check = build.ifThen(test.at, build.not(clone(test)), [build.jump("break", label, at)]);
  return [build.ifThen(at, taken, [...takeBack, check])];
}
