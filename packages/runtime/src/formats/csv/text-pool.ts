import type { LoadedTexts } from "../../tables/storage/packed-texts.js";
import { ByteSink } from "../byte-sink.js";
import { Byte } from "../byte.js";
import type { FieldBlock } from "./field-block.js";

/** From this many distinct texts on, a column that hardly repeats any is no longer searched. */
const TRIAL_TEXTS = 1 << 14;
const MAX_SHARED_TEXTS = 1 << 20;
const MAX_EXPECTED_BYTES = 1 << 28;

/**
 * The fields of an entry in the hash table. A short text's key is its bytes and length, so finding it touches no other
 * memory. A long text's key is its hash and its length, and `Third` is the complement of where it starts in the pool.
 */
const enum Slot {
  First,
  Second,
  Third,
  Number,
  Size,
}

const enum Key {
  ShortLength = 11,
  Bytes = 12,
}

/** Keeps the first `count` bytes of a little-endian word. */
const firstBytes = (word: number, count: number): number =>
  count >= 4 ? word : count <= 0 ? 0 : word & ((1 << (count * 8)) - 1);

function mix(first: number, second: number, third: number): number {
  let hash = Math.imul(first, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ second, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13) ^ third, 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** One column's distinct texts, found and kept by their bytes, and numbered from 1. */
export class TextPool {
  private readonly packed = new ByteSink();
  private starts = new Int32Array(16);
  private slots: Int32Array | undefined = new Int32Array(8 * Slot.Size);
  private count = 0;
  private repeats = 0;
  private readonly spare = new ByteSink();

  /** Roughly how long its texts took: new ones cost more than repeats, and long ones more than short. */
  get cost(): number {
    return (2 * this.repeats + 3 * this.count) * (this.packed.length > this.count * Key.ShortLength ? 1.5 : 1);
  }

  /** Where texts hardly repeat, makes room for `growth` times as many at once, in place of doubling. */
  expect(growth: number): void {
    const { starts, packed, count } = this;
    if (count < TRIAL_TEXTS / 2 || this.repeats * 20 >= count || count * growth < starts.length) return;
    (this.starts = new Int32Array(Math.ceil(count * growth) + 2)).set(starts);
    // The sink takes twice what it is asked for.
    packed.reserve(Math.min(Math.ceil((packed.length * growth) / 2), MAX_EXPECTED_BYTES));
  }

  numberOf({ bytes, words }: Pick<FieldBlock, "bytes" | "words">, start: number, end: number): number {
    // Near the end of the bytes there are no whole words to read.
    return end + Key.Bytes <= bytes.length ? this.find(words, start, end) : this.numberOfCopy(bytes, start, end, false);
  }

  /** `isEscaped`: each pair of quotes stands for one. */
  numberOfCopy(source: Uint8Array, start: number, end: number, isEscaped: boolean): number {
    const { spare } = this;
    const bytes = spare.reserve(end - start + Key.Bytes);
    let length = 0;
    for (let at = start; at < end; at++) if ((bytes[length++] = source[at]) === Byte.Quote && isEscaped) at++;
    return this.find(spare.words, 0, length);
  }

  finish(): LoadedTexts {
    const [bytes, starts] = [this.packed.reserve(0), this.starts.subarray(0, this.count + 1)];
    return { bytes, starts, isDistinct: this.slots !== undefined, isRepetitive: this.repeats > this.count };
  }

  private find(words: DataView, start: number, end: number): number {
    const { slots } = this;
    if (slots === undefined) return this.add(words, start, end);
    const length = end - start;
    if (length > Key.ShortLength) return this.findLong(slots, words, start, end);
    const first = firstBytes(words.getInt32(start, true), length);
    const second = firstBytes(words.getInt32(start + 4, true), length - 4);
    const third = firstBytes(words.getInt32(start + 8, true), length - 8) | (length << 24);
    const mask = slots.length - Slot.Size;
    let slot = (mix(first, second, third) << 2) & mask;
    for (; slots[slot + Slot.Number] !== 0; slot = (slot + Slot.Size) & mask) {
      if (slots[slot] !== first || slots[slot + Slot.Second] !== second || slots[slot + Slot.Third] !== third) continue;
      this.repeats++;
      return slots[slot + Slot.Number];
    }
    return this.enter(slots, slot, first, second, third, this.add(words, start, end));
  }

  private findLong(slots: Int32Array, words: DataView, start: number, end: number): number {
    const pool = this.packed.words;
    const length = end - start;
    // The last word overlaps the one before it, so that no single bytes are left over.
    const last = words.getInt32(end - 4, true);
    let hash = 0;
    for (let at = start; at < end - 4; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15) ^ words.getInt32(at, true), 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ last;
    const mask = slots.length - Slot.Size;
    let slot = (mix(hash, length, 0) << 2) & mask;
    for (; slots[slot + Slot.Number] !== 0; slot = (slot + Slot.Size) & mask) {
      const known = ~slots[slot + Slot.Third];
      if (slots[slot] !== hash || slots[slot + Slot.Second] !== length || known < 0) continue;
      // Where the hash and all other words agree, so does the last.
      let same = 0;
      while (same < length - 4 && pool.getInt32(known + same, true) === words.getInt32(start + same, true)) same += 4;
      if (same < length - 4) continue;
      this.repeats++;
      return slots[slot + Slot.Number];
    }
    return this.enter(slots, slot, hash, length, ~this.packed.length, this.add(words, start, end));
  }

  private enter(slots: Int32Array, slot: number, first: number, second: number, third: number, number: number): number {
    slots[slot + Slot.First] = first;
    slots[slot + Slot.Second] = second;
    slots[slot + Slot.Third] = third;
    slots[slot + Slot.Number] = number;
    if (this.count * Slot.Size * 2 >= slots.length) this.slots = this.enlarged(slots);
    return number;
  }

  private add(words: DataView, start: number, end: number): number {
    const { packed, starts } = this;
    if (this.count + 1 === starts.length) (this.starts = new Int32Array(starts.length * 2)).set(starts);
    packed.copy(words, start, end);
    this.starts[this.count + 1] = packed.length;
    return ++this.count;
  }

  private enlarged(old: Int32Array): Int32Array | undefined {
    const { count } = this;
    if (count >= MAX_SHARED_TEXTS || (count >= TRIAL_TEXTS && this.repeats * 20 < count)) return undefined;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - Slot.Size;
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from + Slot.Number] === 0) continue;
      let slot = (mix(old[from], old[from + Slot.Second], Math.max(0, old[from + Slot.Third])) << 2) & mask;
      while (slots[slot + Slot.Number] !== 0) slot = (slot + Slot.Size) & mask;
      for (let field = 0; field < Slot.Size; field++) slots[slot + field] = old[from + field];
    }
    return slots;
  }
}
