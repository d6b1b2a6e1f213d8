import { checkNewSet } from "../errors/limits.js";
import { valueKey } from "../values/order.js";
import type { Value, ValueSet } from "../values/value.js";
import { same } from "./compare.js";
import { positionIn } from "./set-index.js";

/** A few values are looked for one by one, because a set that is searched again and again keeps an index. */
const areFew = (values: ValueSet, set: ValueSet): boolean => values.length * 8 < set.length;

/** Gives the position of a value's first occurrence in `set`, then that of its second, and at last -1. */
function occurrencesIn(set: ValueSet): (value: Value) => number {
  const starts = new Map<unknown, number>();
  return (value) => {
    const key = valueKey(value);
    const position = positionIn(set, value, same, false, starts.get(key));
    if (position >= 0) starts.set(key, position + 1);
    return position;
  };
}

/** A test, for some `values`, that succeeds once for each occurrence of a value in `set`. */
function takerOf(set: ValueSet, values: ValueSet): (value: Value) => boolean {
  if (areFew(values, set)) {
    const next = occurrencesIn(set);
    return (value) => next(value) >= 0;
  }
  const counts = new Map<unknown, number>();
  for (const key of set.map(valueKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (value) => {
    const key = valueKey(value);
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count > 0;
  };
}

/** A test, for some `values`, of whether `set` holds one. */
export function memberTest(set: ValueSet, values: ValueSet): (value: Value) => boolean {
  if (areFew(values, set)) return (value) => positionIn(set, value, same, false) >= 0;
  const keys = new Set(set.map(valueKey));
  return (value) => keys.has(valueKey(value));
}

export function removeOnce(left: ValueSet, right: ValueSet): ValueSet {
  const take = takerOf(right, left);
  return left.filter((value) => !take(value));
}

export function removeAll(left: ValueSet, right: ValueSet): ValueSet {
  const isRemoved = memberTest(right, left);
  return left.filter((value) => !isRemoved(value));
}

export function intersection(left: ValueSet, right: ValueSet): ValueSet {
  if (!areFew(right, left)) return left.filter(takerOf(right, left));
  const positions = right.map(occurrencesIn(left)).filter((position) => position >= 0);
  return positions.sort((first, second) => first - second).map((position) => left[position]);
}

export function concatenate(left: ValueSet, right: ValueSet): ValueSet {
  checkNewSet(left.length + right.length);
  return left.concat(right);
}

export const union = (left: ValueSet, right: ValueSet): ValueSet => concatenate(left, removeOnce(right, left));

/** A fraction repeats part of the set: half of {1,2,3,4} is {1,2}. */
export function replicate(set: ValueSet, times: number): ValueSet {
  const length = checkNewSet(Math.round(set.length * times));
  return Array.from({ length }, (_, index) => set[index % set.length]);
}
