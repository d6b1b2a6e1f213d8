// A built-in whose argument types are known, or can be tested on the spot, is called without its generic conversions.

import type { FastForm } from "@b4pjs/runtime/contract";
import { effectsOf } from "../analyze/effects.js";
import { argumentTypes, FAST_FORMS, fastForm } from "../analyze/type-rules.js";
import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import type { BuiltinCall, Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { clone, rewrite } from "../ir/traverse.js";
import { BOOLEAN, NUMBER, SET, type Type } from "../ir/types.js";
import { toNumber } from "./native-operators.js";

function sureCall(call: BuiltinCall, form: FastForm, args: Expression[], isHot: boolean): Expression {
  const { at, signature } = call;
  const [first, second, ...more] = args;
  const made = (...pair: Expression[]): Expression => ({ ...call, form, args: pair });
  if (signature.isAssociative && more.length > 0)
    return more.reduce((all, next) => made(all, next), made(first, second));
  if (!signature.operator || form !== "numbers") return made(...args);
  if (second.kind === "constant" && second.value !== 0) return build.native(signature.operator, at, args, NUMBER);
  const isRepeatable =
    isHot && args.every((one) => one.kind === "read" || one.kind === "constant") && effectsOf(args).isHarmless;
  if (!isRepeatable) return made(...args);
  return build.conditional(clone(second), build.native(signature.operator, at, args.map(clone), NUMBER), made(...args));
}

function guardedCall(call: BuiltinCall, form: FastForm, args: readonly Expression[]): Expression {
  const { at } = call;
  const ahead = new Ahead();
  const kept = args.map((argument) => ahead.keep(argument, "argument"));
  const tests = FAST_FORMS[form].flatMap((wanted, index) => {
    const sides = [
      build.native("typeof", at, [kept[index]()]),
      build.constant(wanted === NUMBER ? "number" : "string", at),
    ];
    return args[index].type === wanted ? [] : [build.native("===", at, sides, BOOLEAN)];
  });
  const made = (used?: FastForm): Expression => ({ ...call, form: used, args: kept.map((use) => use()) });
  return ahead.then(build.conditional(build.native("&&", at, tests, BOOLEAN), made(form), made()));
}

/** Nothing suggests a type for what a code string gives, and a set in a node should be left to be peeked at. */
const isWorthTesting = (argument: Expression): boolean =>
  argument.kind !== "run" && !(argument.type & SET && build.readBinding(argument)?.mayGrow);

const LONGEST_PAIRING = 8;

export function useFastBuiltins(unit: Unit): void {
  rewrite(unit, {
    expression(node, isHot) {
      if (node.kind !== "builtin" || !node.signature.fast || node.args.length > LONGEST_PAIRING) return node;
      const types: Type[] = argumentTypes(node);
      const args = (): Expression[] =>
        node.args.map((argument, index) => (types[index] === NUMBER ? toNumber(argument) : argument));
      const sure = fastForm(node, types, true);
      if (sure) return sureCall(node, sure, args(), isHot);
      const possible = isHot && node.args.every(isWorthTesting) && fastForm(node, types, false);
      return possible ? guardedCall(node, possible, args()) : node;
    },
  });
}
