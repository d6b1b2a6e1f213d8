import {
  Numeral,
  parseNumeral,
  SEES_NUMERAL_TEXT,
  SEES_SOFTNESS,
  SEES_SUBTYPE,
  Soft,
  type Value,
} from "@b4pjs/runtime/declarations";
import { Demands, SUBTYPE } from "../analyze/demand.js";
import * as build from "../ir/build.js";
import type { Program } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";

export function plainest(value: Value | undefined, demand: number): Value | undefined {
  if (value instanceof Soft) return demand & (SEES_SOFTNESS | SEES_SUBTYPE) ? value : value.text;
  if (!(value instanceof Numeral) || demand & SEES_SUBTYPE) return value;
  return demand & SEES_NUMERAL_TEXT ? (parseNumeral(value.text) ?? value) : value.value;
}

/** Makes each literal, cell and numeral parameter the plainest value that the program cannot tell from it. */
export function usePlainLiterals(program: Program): void {
  const demands = new Demands(program);
  for (const unit of program.units) {
    rewrite(unit, {
      expression(node) {
        if (node.demand === undefined) return node;
        if (node.kind === "constant") return build.constant(plainest(node.value, node.demand), node.at);
        return build.isOperation(node, "withText") && !(node.demand & SUBTYPE) ? node.operands[0] : node;
      },
    });
    if (!unit.isDirect) continue;
    unit.heading?.parameters.forEach(({ name, type, direction }, index) => {
      const isTextSeen = demands.ofParameter(unit, name) & (SEES_NUMERAL_TEXT | SEES_SUBTYPE);
      if (type === "numeral" && direction === "input" && !isTextSeen) unit.plainNumbers.add(index);
    });
  }
}
