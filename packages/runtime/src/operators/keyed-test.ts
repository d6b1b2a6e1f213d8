import { isHardToHash } from "../values/hash.js";
import { numberIn, Soft, type Value } from "../values/value.js";
import { hasWildcards } from "../values/wildcard.js";
import type { ComparisonOptions } from "./compare.js";

/** What a condition wants something to equal, and in which column if it tests rows. */
export type Key = readonly [wanted: Value, options?: ComparisonOptions, column?: Value];

/**
 * A comparison that changes nothing, and holds only for values that equal one of its keys. Working the keys out may
 * fail, unless it has been false once.
 */
export interface KeyedComparison {
  (value: Value): boolean;
  readonly keys: () => readonly Key[];
}

export const keyedComparison = (test: (value: Value) => boolean, keys: () => readonly Key[]): KeyedComparison =>
  Object.assign(test, { keys });

export const hasKeys = (test: (value: Value) => boolean): test is KeyedComparison => "keys" in test;

/** Whether an index can name all that equals a key. */
export function isIndexable(key: Key): boolean {
  const wanted = key[0];
  if (typeof wanted === "string") return true;
  if (wanted instanceof Soft) return !hasWildcards(wanted.text);
  const number = numberIn(wanted);
  return number === undefined || (Number.isFinite(number) && !key[1]?.epsilon && !isHardToHash(wanted));
}
