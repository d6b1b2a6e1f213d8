/** Past every position. */
export const END = 0x3fffffff;
const NONE = -1;

/** The fields of an entry in the hash table. Hashes are made odd, so that 0 marks a free entry. */
const enum Slot {
  Hash,
  First,
  Last,
  Size = 4,
}

function resized(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Positions counted from 0, each with a hash. Those with the same hash are linked in ascending order. */
export class HashChains {
  length = 0;
  private hashes: Int32Array;
  private following: Int32Array;
  private preceding: Int32Array;
  private slots: Int32Array = new Int32Array(16 * Slot.Size);
  private usedSlots = 0;

  constructor(capacity: number) {
    this.hashes = new Int32Array(capacity);
    this.following = new Int32Array(capacity);
    this.preceding = new Int32Array(capacity);
  }

  /** The first position from `start` on that has this hash, or `END`. */
  first(hash: number, start: number): number {
    const { slots, hashes, following } = this;
    const slot = this.slotOf(hash | 1);
    if (slots[slot] === 0 || slots[slot + Slot.Last] < start) return END;
    let position = slots[slot + Slot.First];
    // A long chain has a link near `start`, and a short one is soon walked, so both are tried in step.
    for (let near = start; position < start; position = following[position], near++) {
      if (hashes[near] === (hash | 1)) return near;
    }
    return position;
  }

  next(position: number): number {
    return this.following[position];
  }

  push(hash: number): void {
    if (this.length === this.hashes.length) {
      const capacity = 2 * this.length + 16;
      this.hashes = resized(this.hashes, capacity);
      this.following = resized(this.following, capacity);
      this.preceding = resized(this.preceding, capacity);
    }
    this.link(this.length++, hash | 1);
  }

  change(position: number, hash: number): void {
    const old = this.hashes[position];
    if (old === (hash | 1)) return;
    this.join(this.slotOf(old), this.preceding[position], this.following[position]);
    this.link(position, hash | 1);
  }

  private link(position: number, hash: number): void {
    const slot = this.claimSlot(hash);
    const { slots, hashes } = this;
    let before = slots[slot + Slot.Last];
    for (let near = position - 1; before > position; near--) {
      before = near < 0 || hashes[near] === hash ? near : this.preceding[before];
    }
    const after = before === NONE ? slots[slot + Slot.First] : this.following[before];
    hashes[position] = hash;
    this.join(slot, before, position);
    this.join(slot, position, after);
  }

  private join(slot: number, before: number, after: number): void {
    if (before === NONE) this.slots[slot + Slot.First] = after;
    else this.following[before] = after;
    if (after === END) this.slots[slot + Slot.Last] = before;
    else this.preceding[after] = before;
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    const mask = slots.length - Slot.Size;
    let slot = hash & mask;
    while (slots[slot] !== hash && slots[slot] !== 0) slot = (slot + Slot.Size) & mask;
    return slot;
  }

  private claimSlot(hash: number): number {
    if (this.usedSlots * 2 * Slot.Size >= this.slots.length) this.rehash();
    const { slots } = this;
    const slot = this.slotOf(hash);
    if (slots[slot] === 0) {
      slots[slot] = hash;
      slots[slot + Slot.First] = END;
      slots[slot + Slot.Last] = NONE;
      this.usedSlots++;
    }
    return slot;
  }

  /** Leaves out the chains that changes have emptied. */
  private rehash(): void {
    const old = this.slots;
    const isCrowded = this.usedSlots < 2 * this.length;
    const slots = (this.slots = new Int32Array(isCrowded ? old.length * (old.length < 1 << 20 ? 4 : 2) : old.length));
    this.usedSlots = 0;
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from] === 0 || old[from + Slot.Last] === NONE) continue;
      const slot = this.slotOf(old[from]);
      slots[slot] = old[from];
      slots[slot + Slot.First] = old[from + Slot.First];
      slots[slot + Slot.Last] = old[from + Slot.Last];
      this.usedSlots++;
    }
  }
}
