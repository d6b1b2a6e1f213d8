import { builtin, type Builtin } from "../../declare/builtin.js";
import { comparison, repeatedGroup, seeing, set, type ComparisonPiece } from "../../declare/parameters.js";
import { attempt } from "../../../errors/attempt.js";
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

/** The positions that pass whichever condition the fewest do, without listing many more for any other. */
function fewestPassing(conditions: readonly Condition[]): number[] {
  for (let most = conditions.length > 1 ? 64 : Infinity; ; most *= 8) {
    for (const [keys, test] of conditions) {
      const positions = positionsPassing(keys, test, most);
      if (positions.length < most) return positions;
    }
  }
}

function anyPassing(conditions: readonly Condition[]): number[] {
  const positions = conditions.flatMap(([keys, test]) => positionsPassing(keys, test));
  return conditions.length > 1 ? [...new Set(positions)].sort((left, right) => left - right) : positions;
}

export function selectedValues(values: ValueSet, suffix: Suffix, conditions: readonly Condition[]): ValueSet {
  const passes = selector(suffix, conditions);
  // Only conditions that cannot fail may be skipped, or tried out of turn.
  const fallible = conditions.findIndex(([, test]) => !hasKeys(test) || !attempt(test.keys));
  if (fallible === 0 || (fallible > 0 && suffix === "if any")) return values.filter((_, index) => passes(index));
  return (suffix === "if any" ? anyPassing : fewestPassing)(fallible < 0 ? conditions : conditions.slice(0, fallible))
    .filter((index) => index < values.length && passes(index))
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
