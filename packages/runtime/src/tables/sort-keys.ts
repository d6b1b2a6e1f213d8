import { BLANK, FIRST_TEXT, NUMBER, type Column } from "./column.js";
import type { Fold } from "./interning.js";
import { firstRows, groupByCode } from "./key-index.js";
import { radixSort } from "./radix-sort.js";
import { byBytes, byCharacters, textRanks } from "./text-ranks.js";
import { rowRange } from "./rows.js";

/** Each row's key as unsigned words, the most significant first, which order the rows as their cells do. */
export type SortKey = Uint32Array[];

/** The rank of each of these rows' texts, if they are all still as they were loaded. */
function loadedRanks({ codes, dictionary }: Column, rows: Int32Array): Int32Array | undefined {
  const { packed } = dictionary;
  if (!packed) return undefined;
  const indexes = new Int32Array(rows.length);
  const end = FIRST_TEXT + packed.starts.length - 1;
  for (let index = 0; index < rows.length; index++) {
    const code = rows[index] < codes.length ? codes[rows[index]] : BLANK;
    if (code !== BLANK && (code < FIRST_TEXT || code >= end)) return undefined;
    indexes[index] = code - FIRST_TEXT;
  }
  return textRanks(rows.length, byBytes(packed, indexes));
}

function ranksOf(column: Column, rows: Int32Array, fold?: Fold): Int32Array {
  const ranks = fold ? undefined : loadedRanks(column, rows);
  if (ranks) return ranks;
  const texts = new Array<string>(rows.length);
  for (let at = 0; at < rows.length; at++) texts[at] = fold ? fold(column.text(rows[at])) : column.text(rows[at]);
  return textRanks(rows.length, byCharacters(texts));
}

const MOST_DIGITS = 8;

/** Whole numbers sort as their texts do once they are padded with zeros on the right, the shorter first. */
function digitsWord({ codes, numbers }: Column, rows: Int32Array): Uint32Array | undefined {
  if (numbers.length === 0) return undefined;
  const word = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row >= codes.length || codes[row] === BLANK) continue;
    let padded = numbers[row];
    if (codes[row] !== NUMBER || padded >>> 0 !== padded || padded >= 10 ** MOST_DIGITS) return undefined;
    let digits = MOST_DIGITS;
    for (; digits > 1 && padded < 10 ** (MOST_DIGITS - 1); digits--) padded *= 10;
    word[index] = padded * MOST_DIGITS + digits;
  }
  return word;
}

/** By code point. Where texts repeat, the distinct ones are sorted once, and each row gets its text's rank. */
export function alphabeticKey(column: Column, rows: Int32Array, fold?: Fold): SortKey {
  const word = digitsWord(column, rows);
  if (word) return [word];
  if (column.dictionary.size >= rows.length) return [new Uint32Array(ranksOf(column, rows, fold).buffer)];
  const groups = groupByCode(column, rows);
  const ranks = ranksOf(column, firstRows(groups), fold);
  const ids = groups.groupOf;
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
