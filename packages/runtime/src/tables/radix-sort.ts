import { compareText } from "../values/code-points.js";
import { rowRange } from "./rows.js";

/** Up to here, counting digits costs more than comparing. */
const FEW = 32;

function insertionSort(items: Int32Array, keys: Uint32Array): void {
  for (let index = 1; index < items.length; index++) {
    const item = items[index];
    const key = keys[index];
    let place = index;
    for (; place > 0 && keys[place - 1] > key; place--) {
      items[place] = items[place - 1];
      keys[place] = keys[place - 1];
    }
    items[place] = item;
    keys[place] = key;
  }
}

function distribute(
  items: Int32Array,
  keys: Uint32Array,
  toItems: Int32Array,
  toKeys: Uint32Array,
  shift: number,
  mask: number,
): void {
  const places = new Int32Array(mask + 1);
  for (let index = 0; index < keys.length; index++) places[(keys[index] >>> shift) & mask]++;
  for (let digit = 0, total = 0; digit <= mask; digit++) {
    const count = places[digit];
    places[digit] = total;
    total += count;
  }
  for (let index = 0; index < keys.length; index++) {
    const place = places[(keys[index] >>> shift) & mask]++;
    toItems[place] = items[index];
    toKeys[place] = keys[index];
  }
}

/** Sorts `items` and their `keys` together, in place and stably. Bits that all keys share cost nothing. */
export function radixSort(items: Int32Array, keys: Uint32Array): void {
  if (items.length <= FEW) return insertionSort(items, keys);
  let varying = 0;
  for (let index = 1; index < keys.length; index++) varying |= keys[index] ^ keys[0];
  if (varying === 0) return;
  const bits = items.length < 4096 ? 8 : 11;
  const mask = (1 << bits) - 1;
  let [fromItems, toItems]: Int32Array[] = [items, new Int32Array(items.length)];
  let [fromKeys, toKeys]: Uint32Array[] = [keys, new Uint32Array(keys.length)];
  for (let shift = 31 - Math.clz32(varying & -varying); shift < 32; shift += bits) {
    if (((varying >>> shift) & mask) === 0) continue;
    distribute(fromItems, fromKeys, toItems, toKeys, shift, mask);
    [fromItems, toItems, fromKeys, toKeys] = [toItems, fromItems, toKeys, fromKeys];
  }
  if (fromItems === items) return;
  items.set(fromItems);
  keys.set(fromKeys);
}

/** Fills `keys` from the texts' characters at `depth`, with 0 for "ended", and returns how many it packed into each. */
function packCharacters(texts: readonly string[], items: Int32Array, keys: Uint32Array, depth: number): number {
  let isNarrow = true;
  for (let index = 0; index < items.length && isNarrow; index++) {
    const text = texts[items[index]];
    let key = 0;
    for (let at = depth; at < depth + 4; at++) {
      const unit = at < text.length ? text.charCodeAt(at) + 1 : 0;
      if (unit > 0xff) isNarrow = false;
      key = (key << 8) | unit;
    }
    keys[index] = key;
  }
  if (isNarrow) return 4;
  for (let index = 0; index < items.length; index++) {
    const text = texts[items[index]];
    const unit = depth < text.length ? text.charCodeAt(depth) : -1;
    // Surrogates stand for code points above all other units.
    keys[index] = unit + (unit >= 0xd800 && unit < 0xe000 ? 0x10001 : 1);
  }
  return 1;
}

/** The indexes of distinct texts in code-point order: sorts by the leading characters, then each tie by the next. */
export function textOrder(texts: readonly string[]): Int32Array {
  const order = rowRange(0, texts.length);
  const allKeys = new Uint32Array(texts.length);
  const pending = [{ start: 0, end: texts.length, depth: 0 }];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const { start, end, depth } = range;
    const items = order.subarray(start, end);
    if (items.length <= 4) {
      items.sort((left, right) => compareText(texts[left], texts[right]));
      continue;
    }
    const keys = allKeys.subarray(start, end);
    const packed = packCharacters(texts, items, keys, depth);
    radixSort(items, keys);
    for (let first = 0, next = 1; first < keys.length; first = next++) {
      while (next < keys.length && keys[next] === keys[first]) next++;
      if (next - first > 1 && keys[first] !== 0) {
        pending.push({ start: start + first, end: start + next, depth: depth + packed });
      }
    }
  }
  return order;
}
