import { checkNewSet } from "../errors/limits.js";
import { valueKey } from "../values/order.js";
import type { Value, ValueSet } from "../values/value.js";

/** A test that succeeds once for each occurrence of a value in `set`. */
function takerOf(set: ValueSet): (value: Value) => boolean {
  const counts = new Map<unknown, number>();
  for (const key of set.map(valueKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (value) => {
    const key = valueKey(value);
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count > 0;
  };
}

export function removeOnce(left: ValueSet, right: ValueSet): ValueSet {
  const take = takerOf(right);
  return left.filter((value) => !take(value));
}

export function removeAll(left: ValueSet, right: ValueSet): ValueSet {
  const removed = new Set(right.map(valueKey));
  return left.filter((value) => !removed.has(valueKey(value)));
}

export const intersection = (left: ValueSet, right: ValueSet): ValueSet => left.filter(takerOf(right));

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
