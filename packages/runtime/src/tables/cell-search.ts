import type { Runtime } from "../run/runtime.js";
import { parseNumeral } from "../values/numeral.js";
import { numberIn } from "../values/value.js";
import { FIRST_TEXT, type Column, type Dictionary } from "./column.js";

// Cells are written in place all over the library, so an index of rows could go stale unnoticed. A dictionary only
// grows, so an index of its texts cannot: it rules a text out at once, or leaves a code to scan for natively.

/** An index pays off only for a column that is searched again and again. */
const SEARCHES_BEFORE_INDEXING = 16;
const MAX_INDEXED_TEXTS = 1 << 22;
const MAX_CODES = 4;

type Key = string | number;

interface TextIndex {
  searches: number;
  size: number;
  readonly codes: Map<Key, number[]>;
}

const textIndexes = (): WeakMap<Dictionary, TextIndex> => new WeakMap();

/** However a number is written, it has one key. */
export const searchKey = (text: string): Key => numberIn(parseNumeral(text) ?? null) ?? text;

function codesOf(rt: Runtime, dictionary: Dictionary, key: Key): readonly number[] | undefined {
  const indexes = rt.state(textIndexes);
  const index = indexes.get(dictionary) ?? { searches: 0, size: 0, codes: new Map<Key, number[]>() };
  indexes.set(dictionary, index);
  if (++index.searches < SEARCHES_BEFORE_INDEXING || dictionary.size > MAX_INDEXED_TEXTS) return undefined;
  for (; index.size < dictionary.size; index.size++) {
    const code = FIRST_TEXT + index.size;
    const known = searchKey(dictionary.text(code));
    if (!index.codes.get(known)?.push(code)) index.codes.set(known, [code]);
  }
  return index.codes.get(key) ?? [];
}

/**
 * Gives the next row, from a given one on, whose cell may have this key; Infinity if there is none. The given rows
 * must ascend. Undefined where trying every row is as good.
 */
export function candidateRows(rt: Runtime, column: Column, key: Key): ((from: number) => number) | undefined {
  const codes = key === "" ? undefined : codesOf(rt, column.dictionary, key);
  if (!codes || codes.length > MAX_CODES) return undefined;
  const scans = codes.map((code) => (from: number) => column.codes.indexOf(code, from));
  if (typeof key === "number") scans.push((from) => column.numbers.indexOf(key, from));
  const next = scans.map(() => -1);
  return (from) => {
    scans.forEach((scan, at) => {
      if (next[at] >= from) return;
      const found = scan(from);
      next[at] = found < 0 ? Infinity : found;
    });
    return Math.min(...next);
  };
}
