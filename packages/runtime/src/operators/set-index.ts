import { hashValue, isHardToHash } from "../values/hash.js";
import { HashChains } from "../values/hash-chains.js";
import { Soft, type Value, type ValueSet } from "../values/value.js";
import { hasWildcards } from "../values/wildcard.js";
import { equal, fold, type ComparisonOptions } from "./compare.js";
import { hasKeys, isIndexable } from "./keyed-test.js";

/** A shorter set is searched faster than its index is found. */
const MANY_ELEMENTS = 16;
const SEARCHES_BEFORE_INDEXING = 4;

interface SetIndex {
  elementsTried: number;
  chains: HashChains | undefined;
  isHardToHash: boolean;
  /** Copies of the set without case, without blanks and without both. */
  readonly folded: Value[][];
}

// A variable that owns its set appends to it in place, which the index catches up with, or calls `forgetIndex`.
let indexes: WeakMap<ValueSet, SetIndex> | undefined;

export function forgetIndex(set: ValueSet): void {
  indexes?.delete(set);
}

function indexOf(set: ValueSet): SetIndex | undefined {
  if (set.length < MANY_ELEMENTS) return undefined;
  let index = (indexes ??= new WeakMap()).get(set);
  if (!index) indexes.set(set, (index = { elementsTried: 0, chains: undefined, isHardToHash: false, folded: [] }));
  if (index.elementsTried >= SEARCHES_BEFORE_INDEXING * set.length) index.chains ??= new HashChains(set.length);
  for (const { chains } = index; chains && chains.length < set.length;) {
    const element = set[chains.length];
    if (typeof element === "object" && isHardToHash(element)) index.isHardToHash = true;
    chains.push(hashValue(element));
  }
  return index;
}

/** How an element is compared with a wanted value: `same` or `equal`, or something that implies it. */
export type Equality = (element: Value, wanted: Value) => boolean;

/** The first position from `start` on whose element is equal to `wanted`, or -1. `isLoose` is for `equal`. */
export function positionIn(set: ValueSet, wanted: Value, isEqual: Equality, isLoose: boolean, start = 0): number {
  const isPattern = isLoose && (wanted instanceof Soft ? hasWildcards(wanted.text) : isHardToHash(wanted));
  const index = isPattern ? undefined : indexOf(set);
  const chains = index && !(isLoose && index.isHardToHash) ? index.chains : undefined;
  let at = chains ? chains.first(hashValue(wanted), start) : start;
  while (at < set.length && !isEqual(set[at], wanted)) at = chains ? chains.next(at) : at + 1;
  if (index && !chains) index.elementsTried += at - start;
  return at < set.length ? at : -1;
}

/** `fold` for a set that is about to be searched. A long set's copy is kept, and so gets an index of its own. */
export function foldedSet(set: ValueSet, options: ComparisonOptions | undefined): ValueSet {
  if (!options) return set;
  const kind = (options.ignoreCase ? 1 : 0) + (options.epsilon === undefined ? 0 : 2);
  const copy = ((indexOf(set)?.folded ?? [])[kind] ??= []);
  while (copy.length < set.length) copy.push(fold(set[copy.length], options));
  return copy;
}

/** The first `most` positions whose elements pass a comparison. */
export function positionsPassing(set: ValueSet, test: (value: Value) => boolean, most = Infinity): number[] {
  const positions: number[] = [];
  let maySeek = set.length >= MANY_ELEMENTS;
  for (let at = 0; at < set.length && positions.length < most; at++) {
    if (test(set[at])) positions.push(at);
    else if (maySeek && hasKeys(test)) {
      const keys = test.keys();
      if (!(maySeek = keys.every(isIndexable))) continue;
      for (const [wanted, options] of keys) {
        const [searched, folded] = [foldedSet(set, options), options ? fold(wanted, options) : wanted];
        for (let next = at, left = most; left > 0 && (next = positionIn(searched, folded, equal, true, next + 1)) >= 0;)
          if (test(set[next]) && positions.push(next)) left--;
      }
      return (keys.length > 1 ? [...new Set(positions)].sort((left, right) => left - right) : positions).slice(0, most);
    }
  }
  return positions;
}
