import { builtin, type Builtin } from "../../declare/builtin.js";
import { comparison, repeatedGroup, seeing, set, type ComparisonPiece } from "../../declare/parameters.js";
import { hasKeys } from "../../../operators/keyed-test.js";
import { positionsPassing } from "../../../operators/set-index.js";
import type { ValueSet } from "../../../values/value.js";
import { ignoring, nameOf, type Ignored, type Reducer } from "../series/arguments.js";

export type Suffix = "if" | "if any";
export type Condition = readonly [keys: ValueSet, test: ComparisonPiece];

export const CONDITIONS = repeatedGroup([set("keys"), comparison("comparison")], 1);

export const whichValues = (suffix: Suffix): string =>
  `the values whose keys pass ${suffix === "if" ? "every" : "any"} comparison`;

/** A test of a position. Past the end of its keys, a condition fails. */
export function selector(suffix: Suffix, conditions: readonly Condition[]): (index: number) => boolean {
  const decisive = suffix === "if any";
  return (index) => {
    for (const [keys, test] of conditions) if ((index < keys.length && test(keys[index])) === decisive) return decisive;
    return !decisive;
  };
}

export function selectedValues(values: ValueSet, suffix: Suffix, conditions: readonly Condition[]): ValueSet {
  const [[keys, test], ...others] = conditions;
  if (suffix === "if any" || !hasKeys(test) || keys.length > values.length) {
    const passes = selector(suffix, conditions);
    return values.filter((_, index) => passes(index));
  }
  return positionsPassing(keys, test)
    .filter(selector(suffix, others))
    .map((index) => values[index]);
}

function conditional(suffix: Suffix, reducer: Reducer, ignored?: Ignored): Builtin {
  return builtin(
    {
      name: `${nameOf(reducer, ignored)} ${suffix}`,
      summary: `${reducer.what} of ${whichValues(suffix)}${ignoring(reducer, ignored)}.`,
      parameters: [seeing(reducer.sees, set("values")), CONDITIONS],
      returns: reducer.returns,
      functionOnly: true,
      takesKeys: true,
    },
    (_rt, values, conditions) => reducer.reduce(selectedValues(values, suffix, conditions), ignored),
  );
}

export const ifAll = (reducer: Reducer, ignored?: Ignored): Builtin => conditional("if", reducer, ignored);
export const ifAny = (reducer: Reducer, ignored?: Ignored): Builtin => conditional("if any", reducer, ignored);
