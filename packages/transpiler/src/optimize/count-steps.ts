import * as build from "../ir/build.js";
import type { Statement } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { isLoop, walk } from "../ir/traverse.js";

/** Charges the budget for each round of a loop, each run of a code piece, and each entry to code but the main program. */
export function countSteps({ units }: Program, budget: number): void {
  const step = (at: number): Statement => build.evaluate(build.operate("step", at, [build.constant(budget, at)]));
  for (const unit of units) {
    walk(unit.body, (node) => {
      if (isLoop(node) || (node.kind === "piece" && node.parameters.length < 2)) node.body.unshift(step(node.at));
    });
    if (unit.kind !== "main") unit.body.unshift(step(unit.at));
  }
}
