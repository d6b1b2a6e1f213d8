import type { UserParameter } from "@b4pjs/runtime/declarations";
import { effectsOf } from "../analyze/effects.js";
import { acceptedBy } from "../analyze/type-rules.js";
import * as build from "../ir/build.js";
import { REMOVES_VARIABLES } from "../ir/flags.js";
import type { Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { isOnly, NUMBER, NUMERAL } from "../ir/types.js";
import { toNumber } from "./native-operators.js";

const fits = (argument: Expression, parameter: UserParameter): boolean =>
  parameter.direction === "input" && isOnly(argument.type, acceptedBy(parameter));

function checkedArgument(argument: Expression, callee: Unit, index: number, at: number): Expression {
  const parameter = callee.heading!.parameters[index];
  const isPlain = callee.plainNumbers.has(index);
  if (isPlain && isOnly(argument.type, NUMERAL)) return toNumber(argument);
  if (fits(argument, parameter)) return argument;
  const constants = (...values: (string | number)[]): Expression[] => values.map((value) => build.constant(value, at));
  if (parameter.direction === "reference") {
    return build.operate("referenceArgument", at, [
      argument,
      build.given({ entryOf: callee }, at),
      ...constants(index),
    ]);
  }
  const { name, type } = parameter;
  return isPlain
    ? build.operate("checkedNumber", at, [argument, ...constants(name, callee.name)], NUMBER)
    : build.operate("checked", at, [argument, ...constants(type, name, callee.name)]);
}

/** The run is needed to write outputs back, to hold a variable that could be deleted, and to check arguments last. */
function needsTheRun({ heading, flags }: Unit, args: readonly Expression[]): boolean {
  const { parameters } = heading!;
  const has = (wanted: string): boolean => parameters.some(({ direction }) => direction === wanted);
  if (has("output") || has("io") || (has("reference") && flags & REMOVES_VARIABLES)) return true;
  const firstChecked = args.findIndex((argument, index) => !fits(argument, parameters[index]));
  return firstChecked >= 0 && effectsOf(args.slice(firstChecked + 1)).acts;
}

/** A call of a direct function becomes a JavaScript call, with only the checks that its arguments' types leave open. */
export function callDirectly(unit: Unit): void {
  rewrite(unit, {
    expression(node) {
      if (node.kind !== "call" || !node.callee?.isDirect || needsTheRun(node.callee, node.args)) return;
      node.isDirect = true;
      node.args = node.args.map((argument, index) => checkedArgument(argument, node.callee!, index, node.at));
    },
  });
}
