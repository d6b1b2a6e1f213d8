import { Dictionary, FIRST_TEXT } from "../../tables/column.js";
import { decodeUtf8 } from "../../text/decode.js";
import { Byte } from "../byte.js";

const BATCH_BYTES = 1 << 18;
/** From this many distinct texts on, a column that hardly repeats any is no longer searched. */
const TRIAL_TEXTS = 1 << 14;
const MAX_SHARED_TEXTS = 1 << 20;

/**
 * The fields of an entry in the hash table. A short text's key is its bytes and length, so finding it touches no other
 * memory. A long text's key is its hash and its length, and `Third` is the complement of where it starts in the file.
 */
const enum Slot {
  First,
  Second,
  Third,
  Code,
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

/** Thrown at the first text that is not UTF-8, so that a file which is needs no separate pass to prove it. */
export class NotUtf8 extends Error {}

/**
 * One column's texts. Repeats are found by their bytes, and new texts are decoded in batches: a decoder call for each
 * would cost more than all the parsing.
 */
export class TextPool {
  private readonly dictionary = new Dictionary();
  private slots: Int32Array | undefined = new Int32Array(8 * Slot.Size);
  private count = 0;
  private repeats = 0;
  private batch = new Uint8Array(0);
  private batchBytes = 0;
  /** In UTF-16 units. */
  private batchLengths: number[] = [];

  private readonly words: DataView;

  constructor(private readonly source: Uint8Array) {
    this.words = new DataView(source.buffer, source.byteOffset, source.length);
  }

  /** `isEscaped`: each pair of quotes stands for one. */
  codeOf(start: number, end: number, isEscaped: boolean): number {
    const { slots, words } = this;
    if (slots === undefined) return this.add(start, end, isEscaped);
    const length = end - start;
    if (length > Key.ShortLength || isEscaped || start + Key.Bytes > this.source.length) {
      return this.codeOfLong(slots, start, end, isEscaped);
    }
    const first = firstBytes(words.getInt32(start, true), length);
    const second = firstBytes(words.getInt32(start + 4, true), length - 4);
    const third = firstBytes(words.getInt32(start + 8, true), length - 8) | (length << 24);
    const mask = slots.length - Slot.Size;
    let slot = (mix(first, second, third) << 2) & mask;
    for (; slots[slot + Slot.Code] !== 0; slot = (slot + Slot.Size) & mask) {
      if (slots[slot] !== first || slots[slot + Slot.Second] !== second || slots[slot + Slot.Third] !== third) continue;
      this.repeats++;
      return slots[slot + Slot.Code];
    }
    return this.enter(slots, slot, first, second, third, this.add(start, end, false));
  }

  finish(): Dictionary {
    const { texts } = this.dictionary;
    const all = this.batchBytes > 0 ? decodeUtf8(this.batch.subarray(0, this.batchBytes)) : "";
    if (all === undefined) throw new NotUtf8();
    let at = 0;
    for (const length of this.batchLengths) {
      texts.push(all.slice(at, at + length));
      at += length + 1;
    }
    this.batchBytes = 0;
    this.batchLengths = [];
    return this.dictionary;
  }

  private codeOfLong(slots: Int32Array, start: number, end: number, isEscaped: boolean): number {
    const { source, words } = this;
    const length = end - start;
    const signedLength = isEscaped ? -length : length;
    let hash = 0;
    let at = start;
    for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ words.getInt32(at, true), 0x9e3779b1);
    for (; at < end; at++) hash = Math.imul(hash ^ source[at], 0x01000193);
    const mask = slots.length - Slot.Size;
    let slot = (mix(hash, signedLength, 0) << 2) & mask;
    for (; slots[slot + Slot.Code] !== 0; slot = (slot + Slot.Size) & mask) {
      const known = ~slots[slot + Slot.Third];
      if (slots[slot] !== hash || slots[slot + Slot.Second] !== signedLength || known < 0) continue;
      let same = 0;
      while (same + 4 <= length && words.getInt32(known + same, true) === words.getInt32(start + same, true)) same += 4;
      while (same < length && source[known + same] === source[start + same]) same++;
      if (same < length) continue;
      this.repeats++;
      return slots[slot + Slot.Code];
    }
    return this.enter(slots, slot, hash, signedLength, ~start, this.add(start, end, isEscaped));
  }

  private enter(slots: Int32Array, slot: number, first: number, second: number, third: number, code: number): number {
    slots[slot + Slot.First] = first;
    slots[slot + Slot.Second] = second;
    slots[slot + Slot.Third] = third;
    slots[slot + Slot.Code] = code;
    if (this.count * Slot.Size * 2 >= slots.length) this.slots = this.enlarged(slots);
    return code;
  }

  private add(start: number, end: number, isEscaped: boolean): number {
    if (this.batchBytes > BATCH_BYTES) this.finish();
    if (this.batchBytes + end - start >= this.batch.length) {
      const larger = new Uint8Array((this.batchBytes + end - start) * 2);
      larger.set(this.batch);
      this.batch = larger;
    }
    const { batch, source } = this;
    let to = this.batchBytes;
    let surplus = 0;
    for (let at = start; at < end; at++) {
      const byte = (batch[to++] = source[at]);
      if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
      else if (byte === Byte.Quote && isEscaped) at++;
    }
    this.batchLengths.push(to - this.batchBytes - surplus);
    // Keeps the ends of two invalid texts from joining into one valid sequence.
    batch[to] = 0;
    this.batchBytes = to + 1;
    return FIRST_TEXT + this.count++;
  }

  private enlarged(old: Int32Array): Int32Array | undefined {
    const { count } = this;
    if (count >= MAX_SHARED_TEXTS || (count >= TRIAL_TEXTS && this.repeats * 20 < count)) return undefined;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - Slot.Size;
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from + Slot.Code] === 0) continue;
      let slot = (mix(old[from], old[from + Slot.Second], Math.max(0, old[from + Slot.Third])) << 2) & mask;
      while (slots[slot + Slot.Code] !== 0) slot = (slot + Slot.Size) & mask;
      for (let field = 0; field < Slot.Size; field++) slots[slot + field] = old[from + field];
    }
    return slots;
  }
}
