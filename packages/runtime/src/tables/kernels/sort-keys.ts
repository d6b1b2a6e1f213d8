import type { Column } from "../storage/column.js";
import { groupAlike } from "./distinct.js";
import { cellsAt } from "./gather.js";
import { firstRows } from "./groups.js";
import type { Fold } from "./keys.js";
import { rangeOf } from "./numbers.js";
import { radixSort } from "./radix-sort.js";
import { picked, rowRun } from "./row-lists.js";
import { byBytes, byCharacters, textRanks } from "./text-ranks.js";

/** Each row's key as unsigned words, the most significant first, which order the rows as their cells do. */
export type SortKey = Uint32Array[];

/** The rank of each of these rows' texts. Those that are still as they were loaded need no decoding. */
function ranksOf(column: Column, rows: Int32Array, fold?: Fold): Int32Array {
  const { numberEnd, codes, dictionary } = cellsAt(column, rows);
  const { packed } = dictionary;
  if (packed && !fold && numberEnd === 0 && codes.length >= rows.length && dictionary.size < packed.starts.length)
    return textRanks(rows.length, byBytes(packed, codes));
  const texts = new Array<string>(rows.length);
  for (let at = 0; at < rows.length; at++) texts[at] = fold ? fold(column.text(rows[at])) : column.text(rows[at]);
  return textRanks(rows.length, byCharacters(texts));
}

const MOST_DIGITS = 13;

/**
 * Whole numbers sort as their texts do once they are padded with zeros on the right, the shorter first. Undefined for
 * other cells.
 */
function paddedDigits(column: Column, rows: Int32Array): Float64Array | undefined {
  const { numbers, numberEnd, decimals, codes } = cellsAt(column, rows);
  if (numberEnd < rows.length || decimals.length + codes.length > 0) return undefined;
  const [lowest, highest] = rangeOf(numbers, numberEnd);
  const width = `${highest}`.length;
  if (lowest < 0 || width > MOST_DIGITS) return undefined;
  const full = 10 ** (width - 1);
  const keys = new Float64Array(rows.length);
  for (let index = 0; index < keys.length; index++) {
    let padded = numbers[index];
    if (padded !== padded) continue;
    if (Math.floor(padded) !== padded) return undefined;
    let digits = width;
    for (; digits > 1 && padded < full; digits--) padded *= 10;
    keys[index] = padded * width + digits;
  }
  return keys;
}

/** By code point. The distinct texts are sorted once, and each row gets its text's rank. */
export function alphabeticKey(column: Column, rows: Int32Array, fold?: Fold): SortKey {
  const groups = groupAlike(column, rows);
  const { groupOf, count } = groups;
  const firsts = count === rows.length ? rows : firstRows(groups);
  const digits = paddedDigits(column, firsts);
  let ranks: Int32Array;
  if (digits) {
    ranks = new Int32Array(count);
    const order = sortedPositions(numberKey(digits), count);
    for (let rank = 0; rank < count; rank++) ranks[order[rank]] = rank;
  } else ranks = ranksOf(column, firsts, fold);
  return [new Uint32Array(picked(ranks, groupOf, 0, groupOf).buffer)];
}

/** One word, if the values are whole multiples of a power of ten and not too far apart. */
function scaledWord(values: Float64Array): Uint32Array | undefined {
  const [lowest, highest] = rangeOf(values);
  const word = new Uint32Array(values.length);
  scaling: for (let scale = 1; scale <= 1e10 && (highest - lowest) * scale < 2 ** 32 - 2; scale *= 10) {
    const start = Math.round(lowest * scale);
    for (let index = 0; index < values.length; index++) {
      const scaled = Math.floor(values[index] * scale + 0.5);
      if (scaled / scale !== values[index]) continue scaling;
      word[index] = scaled - start;
    }
    return word;
  }
  return undefined;
}

export function numberKey(values: Float64Array): SortKey {
  const word = scaledWord(values);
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

function highestOf(word: Uint32Array): number {
  let highest = 0;
  for (let index = 0; index < word.length; index++) if (word[index] > highest) highest = word[index];
  return highest;
}

/** Turns a key round in place. Equal rows stay equal, so they keep their order. */
export function descending(key: SortKey): SortKey {
  for (const word of key) {
    const highest = highestOf(word);
    for (let index = 0; index < word.length; index++) word[index] = highest - word[index];
  }
  return key;
}

/** The same key in as few words as hold it. It reuses the key's own. */
function packedKey(key: SortKey): SortKey {
  const packed: SortKey = [];
  let size = Infinity;
  for (const word of key) {
    const own = highestOf(word) + 1;
    if (size * own <= 2 ** 32) appendDigits(packed.at(-1)!, word, own);
    else packed.push(word);
    size = packed.at(-1) === word ? own : size * own;
  }
  return packed;
}

function appendDigits(word: Uint32Array, digits: Uint32Array, base: number): void {
  for (let index = 0; index < word.length; index++) word[index] = Math.imul(word[index], base) + digits[index];
}

const signed = ({ buffer, length }: Uint32Array): Int32Array => new Int32Array(buffer, 0, length);

/** The positions from 0 to `count` - 1 in the order of their keys, stably. It uses the key up. */
export function sortedPositions(key: SortKey, count: number): Int32Array {
  const order = rowRun(0, count).slice();
  let digits: Uint32Array | undefined;
  for (const word of packedKey(key).reverse()) {
    if (digits) picked(signed(word), order, 0, signed(digits));
    radixSort(order, (digits ??= word));
  }
  return order;
}
