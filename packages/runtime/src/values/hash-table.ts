import { resized } from "./bytes.js";
import { mix } from "./hash.js";

export const NOT_THERE = -1;

const enum Entry {
  First,
  Second,
  Value,
  Size,
}

const CACHED_SLOTS = 1 << 16;

const slotsFor = (entries: number): number => 2 ** (33 - Math.clz32(entries | 7));

/**
 * The one hash table for keys: from two 32-bit words to a third. Callers turn numbers, texts and tuples into such
 * words. A `Map` is slower, and stops at 16 million entries.
 */
export class HashTable {
  size = 0;
  /** Keeps V8 from dropping the reads of `prefetch`. */
  fetched = 0;
  /** Where each entry ends, so that 0 is a free slot. At most half are taken. */
  private slots: Int32Array;
  private entries: Int32Array;

  constructor(expected = 0) {
    this.slots = new Int32Array(slotsFor(expected));
    this.entries = new Int32Array((this.slots.length / 2) * Entry.Size);
  }

  get(first: number, second: number): number {
    const end = this.slots[this.slotOf(first, second)];
    return end === 0 ? NOT_THERE : this.entries[end - 1];
  }

  /** The key's value. A new key gets `fresh`, unless that is `NOT_THERE`. */
  valueOr(first: number, second: number, fresh: number): number {
    const slot = this.slotOf(first, second);
    const end = this.slots[slot];
    if (end !== 0) return this.entries[end - 1];
    if (fresh !== NOT_THERE) this.add(slot, first, second, fresh);
    return fresh;
  }

  /**
   * Brings the places of these keys into the processor's cache. One search would wait for each in turn, but a loop that
   * only reads waits for many at once.
   */
  prefetch(firsts: Int32Array, seconds: Int32Array, from: number, count: number, step: number): void {
    const { slots, entries } = this;
    const mask = slots.length - 1;
    if (mask < CACHED_SLOTS) return;
    let fetched = 0;
    for (let at = from, end = Math.min(seconds.length, from + count * step); at < end; at += step)
      fetched ^= entries[Math.max(0, slots[mix(firsts[at], seconds[at]) & mask] - 2)];
    this.fetched = fetched;
  }

  set(first: number, second: number, value: number): void {
    const slot = this.slotOf(first, second);
    if (this.slots[slot] === 0) this.add(slot, first, second, value);
    else this.entries[this.slots[slot] - 1] = value;
  }

  private slotOf(first: number, second: number): number {
    const { slots, entries } = this;
    const mask = slots.length - 1;
    for (let slot = mix(first, second) & mask; ; slot = (slot + 1) & mask) {
      const at = slots[slot] - Entry.Size;
      if (at < 0 || (entries[at] === first && entries[at + Entry.Second] === second)) return slot;
    }
  }

  private add(slot: number, first: number, second: number, value: number): void {
    const { entries } = this;
    const at = this.size++ * Entry.Size;
    entries[at] = first;
    entries[at + Entry.Second] = second;
    entries[at + Entry.Value] = value;
    this.slots[slot] = at + Entry.Size;
    if (at + Entry.Size === entries.length) this.reserve(this.size * (this.size < 1 << 20 ? 3 : 1));
  }

  /** Makes room for more than so many entries. Placing them all anew costs more than some spare room does. */
  reserve(count: number): void {
    const { entries, size } = this;
    if (slotsFor(count) <= this.slots.length) return;
    const slots = (this.slots = new Int32Array(slotsFor(count)));
    const mask = slots.length - 1;
    for (let at = 0; at < size * Entry.Size; at += Entry.Size) {
      let slot = mix(entries[at], entries[at + Entry.Second]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = at + Entry.Size;
    }
    this.entries = resized(entries, (slots.length / 2) * Entry.Size, size * Entry.Size);
  }
}
