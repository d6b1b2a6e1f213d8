import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, seeing, SEES_SOFTNESS } from "../../declare/parameters.js";
import type { ReturnType } from "../../declare/signature.js";
import { attributeTo, badArgument } from "../../../errors/argument.js";
import { ExplainedVoid, numberIn, type Value } from "../../../values/value.js";

export const NEGATIVE_ROOT = new ExplainedVoid("Neg. Square Root");
export const INFINITE = new ExplainedVoid("Infinitive Value");

/**
 * A function of one number that lets other types pass through, so that it can run over a column with blanks and text.
 * `returns` is what `calculate` gives.
 */
export function unary(
  name: string,
  summary: string,
  calculate: (value: number) => Value,
  returns: ReturnType = "numeral",
): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [seeing(SEES_SOFTNESS, anyValue("value"))],
      returns: "any",
      functionOnly: true,
      vectorised: 1,
      fast: { number: calculate, returns },
    },
    (_rt, value) => {
      const number = numberIn(value);
      return number === undefined ? value : calculate(number);
    },
  );
}

/** Fast forms keep their failures out of line, in this call, so that what remains is small enough to inline. */
export function reject(name: string, parameter: string, expected: string, found: number): never {
  throw attributeTo(name, badArgument(parameter, expected, found));
}

export function finite(result: number, name: string, argument: number): number {
  return Number.isFinite(result) ? result : reject(name, "value", "a number with a finite result", argument);
}

const voidFor = (result: number): Value => (Number.isNaN(result) ? null : INFINITE);

/** Where a function has no value, B4P gives void. */
export const orVoid = (result: number): Value => (Number.isFinite(result) ? result : voidFor(result));
