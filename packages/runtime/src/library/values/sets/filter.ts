import { builtin, type Builtin } from "../../declare/builtin.js";
import { comparison, inputOutput, integer, repeated, type ComparisonPiece } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { positionsPassing as matches } from "../../../operators/set-index.js";
import { isSet, type Value, type ValueSet } from "../../../values/value.js";
import type { Target } from "../../../variables/place.js";
import { elements } from "./support.js";

/** Picks at most `limit` positions of a set, in ascending order. */
type Selection = (set: ValueSet, test: ComparisonPiece, limit: number) => number[];

const range = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, index) => start + index);

const fromMatch =
  (skipped: number): Selection =>
  (set, test, limit) => {
    const [first = set.length] = matches(set, test, 1);
    return range(first + skipped, Math.min(set.length, first + skipped + limit));
  };

const untilMatch =
  (included: number): Selection =>
  (set, test) => {
    const [first = set.length] = matches(set, test, 1);
    return range(0, Math.min(set.length, first + included));
  };

function keep(set: ValueSet, positions: readonly number[], followers: readonly Target[]): ValueSet {
  const pick = (values: Value): ValueSet => {
    if (!isSet(values)) throw badArgument("follower", "a set", values);
    return positions.filter((position) => position < values.length).map((position) => values[position]);
  };
  followers.map((follower) => pick(follower.get())).forEach((part, index) => followers[index].set(part));
  return pick(set);
}

const PARAMETERS = [elements("set"), comparison("comparison")] as const;
const FOLLOWERS = repeated(inputOutput("follower"));

function plain(name: string, summary: string, select: Selection, limit = Infinity): Builtin {
  return builtin(
    { name, summary, parameters: [...PARAMETERS, FOLLOWERS], returns: "set", takesKeys: true },
    (_rt, set, test, followers) => keep(set, select(set, test, limit), followers),
  );
}

function counted(name: string, summary: string, select: Selection): Builtin {
  return builtin(
    { name, summary, parameters: [...PARAMETERS, integer("count"), FOLLOWERS], returns: "set", takesKeys: true },
    (_rt, set, test, count, followers) => keep(set, select(set, test, count), followers),
  );
}

export const filter = plain(
  "filter",
  "The elements that pass a comparison; followers keep the same positions.",
  matches,
);
export const filter1 = plain("filter 1", "A set of the first element that passes a comparison.", matches, 1);
export const filterN = counted("filter n", "The first so many elements that pass a comparison.", matches);
export const filterStart = plain("filter start", "The elements after the first match.", fromMatch(1));
export const filterStartInclude = plain("filter start include", "The elements from the first match on.", fromMatch(0));
export const filterStartN = counted("filter start n", "So many elements after the first match.", fromMatch(1));
export const filterStartNInclude = counted(
  "filter start n include",
  "So many elements from the first match on.",
  fromMatch(0),
);
export const filterStop = plain("filter stop", "The elements before the first match.", untilMatch(0));
export const filterStopInclude = plain(
  "filter stop include",
  "The elements up to and including the first match.",
  untilMatch(1),
);
