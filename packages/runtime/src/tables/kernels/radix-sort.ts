/** Up to here, counting digits costs more than comparing. */
export const FEW = 128;

/** Sorts the stretch from `start` up to `end`. */
export function insertionSort(items: Int32Array, keys: Uint32Array, start: number, end: number): void {
  for (let index = start + 1; index < end; index++) {
    const item = items[index];
    const key = keys[index];
    let place = index;
    for (; place > start && keys[place - 1] > key; place--) {
      items[place] = items[place - 1];
      keys[place] = keys[place - 1];
    }
    items[place] = item;
    keys[place] = key;
  }
}

function countDigits(keys: Uint32Array, shift: number, mask: number): Int32Array {
  const counts = new Int32Array(mask + 1);
  let index = 0;
  for (; index + 3 < keys.length; index += 4) {
    const a = keys[index];
    const b = keys[index + 1];
    const c = keys[index + 2];
    const d = keys[index + 3];
    counts[(a >>> shift) & mask]++;
    counts[(b >>> shift) & mask]++;
    counts[(c >>> shift) & mask]++;
    counts[(d >>> shift) & mask]++;
  }
  for (; index < keys.length; index++) counts[(keys[index] >>> shift) & mask]++;
  return counts;
}

function distribute(
  items: Int32Array,
  keys: Uint32Array,
  toItems: Int32Array,
  toKeys: Uint32Array,
  shift: number,
  mask: number,
): void {
  const places = countDigits(keys, shift, mask);
  for (let digit = 0, total = 0; digit <= mask; digit++) {
    const count = places[digit];
    places[digit] = total;
    total += count;
  }
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const item = items[index];
    const place = places[(key >>> shift) & mask]++;
    toItems[place] = item;
    toKeys[place] = key;
  }
}

/** Sorts `items` and their `keys` together, in place and stably. Bits that all keys share cost nothing. */
export function radixSort(items: Int32Array, keys: Uint32Array): void {
  if (items.length <= FEW) return insertionSort(items, keys, 0, items.length);
  let varying = 0;
  for (let index = 1; index < keys.length; index++) varying |= keys[index] ^ keys[0];
  if (varying === 0) return;
  const lowest = 31 - Math.clz32(varying & -varying);
  const width = 32 - Math.clz32(varying) - lowest;
  const bits = Math.ceil(width / Math.ceil(width / (items.length < 4096 ? 8 : items.length < 1 << 18 ? 11 : 14)));
  const mask = (1 << bits) - 1;
  let [fromItems, toItems]: Int32Array[] = [items, new Int32Array(items.length)];
  let [fromKeys, toKeys]: Uint32Array[] = [keys, new Uint32Array(keys.length)];
  for (let shift = lowest; shift < 32; shift += bits) {
    if (((varying >>> shift) & mask) === 0) continue;
    distribute(fromItems, fromKeys, toItems, toKeys, shift, mask);
    [fromItems, toItems, fromKeys, toKeys] = [toItems, fromItems, toKeys, fromKeys];
  }
  if (fromItems === items) return;
  items.set(fromItems);
  keys.set(fromKeys);
}
