import type { PackedTexts } from "../storage/packed-texts.js";
import { FEW, insertionSort, radixSort } from "./radix-sort.js";
import { rowRange } from "./row-lists.js";

/**
 * Fills a stretch of `keys` from the texts' characters at `depth`, with 0 for "ended", and returns how many it packed
 * into each.
 */
type Packer = (items: Int32Array, keys: Uint32Array, start: number, end: number, depth: number) => number;

/** UTF-8 has the order of the code points, so loaded texts need no decoding. */
export const byBytes =
  ({ bytes, starts }: PackedTexts, codes: Int32Array): Packer =>
  (items, keys, start, end, depth) => {
    for (let index = start; index < end; index++) {
      const code = codes[items[index]];
      const from = code === 0 ? 0 : starts[code - 1] + depth;
      const to = starts[code];
      let key = 0;
      for (let at = from; at < from + 4; at++) key = (key << 8) | (at < to ? bytes[at] + 1 : 0);
      keys[index] = key;
    }
    return 4;
  };

export const byCharacters =
  (texts: readonly string[]): Packer =>
  (items, keys, start, end, depth) => {
    let units = 0;
    for (let index = start; index < end && units <= 0xff; index++) {
      const text = texts[items[index]];
      let key = 0;
      for (let at = depth; at < depth + 4; at++) {
        const unit = at < text.length ? text.charCodeAt(at) + 1 : 0;
        units |= unit;
        key = (key << 8) | unit;
      }
      keys[index] = key;
    }
    if (units <= 0xff) return 4;
    for (let index = start; index < end; index++) {
      const text = texts[items[index]];
      const unit = depth < text.length ? text.charCodeAt(depth) : -1;
      // Surrogates stand for code points above all other units.
      keys[index] = unit + (unit >= 0xd800 && unit < 0xe000 ? 0x10001 : 1);
    }
    return 1;
  };

/**
 * For each text, how many come before it in code-point order, so equal texts get the same rank. Sorts by the leading
 * characters, then each tie by the next.
 */
export function textRanks(count: number, pack: Packer): Int32Array {
  const order = rowRange(0, count);
  const ranks = new Int32Array(count);
  const keys = new Uint32Array(count);
  const pending = [0, 0, count];
  while (pending.length > 0) {
    const end = pending.pop()!;
    const start = pending.pop()!;
    let depth = pending.pop()!;
    depth += pack(order, keys, start, end, depth);
    if (end - start <= FEW) insertionSort(order, keys, start, end);
    else radixSort(order.subarray(start, end), keys.subarray(start, end));
    for (let first = start, next = start + 1; first < end; first = next++) {
      while (next < end && keys[next] === keys[first]) next++;
      if (next - first > 1 && keys[first] !== 0) pending.push(depth, first, next);
      else for (let index = first; index < next; index++) ranks[order[index]] = first;
    }
  }
  return ranks;
}
