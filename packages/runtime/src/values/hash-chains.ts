/** Past every position. */
export const END = 0x3fffffff;
const NONE = -1;

function resized(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

const slotsFor = (capacity: number): Int32Array => new Int32Array(2 ** (32 - Math.clz32(capacity * 1.5 + 4)));

/** Positions counted from 0, each with a hash. Those with the same hash are linked in ascending order. */
export class HashChains {
  length = 0;
  private hashes: Int32Array;
  private following: Int32Array;
  /** For the first position of a chain, its last. */
  private preceding: Int32Array;
  /** A hash table of each chain's first position plus 1, so that 0 is a free slot. */
  private slots: Int32Array;

  constructor(capacity: number) {
    this.hashes = new Int32Array(capacity);
    this.following = new Int32Array(capacity);
    this.preceding = new Int32Array(capacity);
    this.slots = slotsFor(capacity);
  }

  /** The first position from `start` on that has this hash, or `END`. `hint` may be one near it that has it. */
  first(hash: number, start: number, hint = END): number {
    const head = this.slots[this.slotOf(hash)] - 1;
    if (head >= start) return head;
    if (head === NONE || this.preceding[head] < start) return END;
    let position = hint < this.length && this.hashes[hint] === hash ? hint : head;
    while (position >= start) position = this.preceding[position];
    // A long chain has a link near `start`, and a short one is soon walked, so both are tried in step.
    for (let near = start; position < start; position = this.following[position], near++) {
      if (this.hashes[near] === hash) return near;
    }
    return position;
  }

  next(position: number): number {
    return this.following[position];
  }

  push(hash: number): void {
    if (this.length === this.hashes.length) this.grow(2 * this.length + 16);
    this.link(this.length++, hash);
  }

  change(position: number, hash: number): void {
    if (this.hashes[position] === hash) return;
    this.unlink(position);
    this.link(position, hash);
  }

  private link(position: number, hash: number): void {
    const { slots, hashes, following, preceding } = this;
    const slot = this.slotOf(hash);
    const first = slots[slot] - 1;
    hashes[position] = hash;
    if (first === NONE || position < first) {
      slots[slot] = position + 1;
      following[position] = first === NONE ? END : first;
      preceding[position] = first === NONE ? position : preceding[first];
      if (first !== NONE) preceding[first] = position;
      return;
    }
    let before = preceding[first];
    for (let near = position - 1; before > position; near--) before = hashes[near] === hash ? near : preceding[before];
    const after = (following[position] = following[before]);
    following[before] = position;
    preceding[position] = before;
    preceding[after === END ? first : after] = position;
  }

  private unlink(position: number): void {
    const { slots, following, preceding } = this;
    const slot = this.slotOf(this.hashes[position]);
    const first = slots[slot] - 1;
    const after = following[position];
    if (position !== first) following[preceding[position]] = after;
    else if (after !== END) slots[slot] = after + 1;
    else return this.free(slot);
    preceding[after === END ? first : after] = preceding[position];
  }

  private slotOf(hash: number): number {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] !== 0 && hashes[slots[slot] - 1] !== hash) slot = (slot + 1) & mask;
    return slot;
  }

  /** The entries after it may have passed over this slot, so they are placed anew. */
  private free(slot: number): void {
    const { slots } = this;
    slots[slot] = 0;
    for (let entry; (entry = slots[(slot = (slot + 1) & (slots.length - 1))]) !== 0;) {
      slots[slot] = 0;
      slots[this.slotOf(this.hashes[entry - 1])] = entry;
    }
  }

  private grow(capacity: number): void {
    const old = this.slots;
    this.hashes = resized(this.hashes, capacity);
    this.following = resized(this.following, capacity);
    this.preceding = resized(this.preceding, capacity);
    this.slots = slotsFor(capacity);
    for (let slot = 0; slot < old.length; slot++) {
      if (old[slot] !== 0) this.slots[this.slotOf(this.hashes[old[slot] - 1])] = old[slot];
    }
  }
}
