import { SEES_VALUE } from "../../declare/parameters.js";
import type { Builtin } from "../../declare/builtin.js";
import { badArgument } from "../../../errors/argument.js";
import { finiteResult } from "../shared/numerics/parameters.js";
import * as arithmetic from "../../../operators/arithmetic.js";
import { same } from "../../../operators/compare.js";
import type { Value, ValueSet } from "../../../values/value.js";
import { series } from "./arguments.js";

/** `ofNothing` is the result for an empty set, where the operator has one. */
function chain(name: string, symbol: string, apply: (left: Value, right: Value) => Value, ofNothing?: Value): Builtin {
  const reduce = (values: ValueSet): Value => {
    const result = values.length > 0 ? values.reduce((left, right) => apply(left, right)) : ofNothing;
    if (result === undefined) throw badArgument("value", "at least one value", values);
    return typeof result === "number" ? finiteResult(result) : result;
  };
  return series({
    name,
    what: `Applies ${symbol} from left to right to all`,
    returns: "any",
    sees: SEES_VALUE,
    reduce,
  });
}

export const add = chain("add", "+", arithmetic.add, 0);
export const sub = chain("sub", "-", arithmetic.subtract);
export const mul = chain("mul", "*", arithmetic.multiply, 1);
export const div = chain("div", "/", arithmetic.divide);
export const and = chain("and", "&", arithmetic.and, true);
export const or = chain("or", "|", arithmetic.or, false);
export const xor = chain("xor", "!=", (left, right) => !same(left, right), false);
export const xnor = chain("xnor", "==", same, true);
