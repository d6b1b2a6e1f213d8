import type { Column } from "./column.js";
import type { Fold } from "./interning.js";
import { firstRows, groupByCode } from "./key-index.js";
import { radixSort } from "./radix-sort.js";
import { textRanks } from "./text-ranks.js";
import { rowRange } from "./rows.js";

/** Each row's key as unsigned words, the most significant first, which order the rows as their cells do. */
export type SortKey = Uint32Array[];

/** By code point. The distinct texts are sorted once, and each row gets its text's rank. */
export function alphabeticKey(column: Column, rows: Int32Array, fold?: Fold): SortKey {
  const groups = groupByCode(column, rows);
  const { groupOf: ids, count } = groups;
  const firsts = firstRows(groups);
  const texts = new Array<string>(count);
  for (let id = 0; id < count; id++) texts[id] = fold ? fold(column.text(firsts[id])) : column.text(firsts[id]);
  const ranks = textRanks(texts);
  for (let index = 0; index < ids.length; index++) ids[index] = ranks[ids[index]];
  return [new Uint32Array(ids.buffer)];
}

/** One word, if the values are whole multiples of 1 / `scale` and not too far apart. */
function scaledWord(values: Float64Array, scale: number): Uint32Array | undefined {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const scaled = Math.round(values[index] * scale);
    if (scaled / scale !== values[index]) return undefined;
    if (scaled < lowest) lowest = scaled;
    if (scaled > highest) highest = scaled;
  }
  if (!(highest - lowest < 2 ** 32)) return undefined;
  const word = new Uint32Array(values.length);
  for (let index = 0; index < values.length; index++) word[index] = Math.round(values[index] * scale) - lowest;
  return word;
}

export function numberKey(values: Float64Array): SortKey {
  const word = scaledWord(values, 1) ?? scaledWord(values, 100);
  if (word) return [word];
  // A double's bits order like its value once the sign bit is flipped, and for a negative one all bits.
  const bits = new DataView(new ArrayBuffer(8));
  const high = new Uint32Array(values.length);
  const low = new Uint32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    bits.setFloat64(0, values[index] + 0);
    const sign = bits.getInt32(0) >> 31;
    high[index] = bits.getInt32(0) ^ (sign | 0x80000000);
    low[index] = bits.getInt32(4) ^ sign;
  }
  return [high, low];
}

/** Turns a key round in place. Equal rows stay equal, so they keep their order. */
export function descending(key: SortKey): SortKey {
  for (const word of key) for (let index = 0; index < word.length; index++) word[index] = ~word[index];
  return key;
}

/** The positions from 0 to `count` - 1 in the order of their keys, stably. */
export function sortedPositions(key: SortKey, count: number): Int32Array {
  const order = rowRange(0, count);
  const digits = new Uint32Array(count);
  for (const word of key.toReversed()) {
    for (let index = 0; index < count; index++) digits[index] = word[order[index]];
    radixSort(order, digits);
  }
  return order;
}
