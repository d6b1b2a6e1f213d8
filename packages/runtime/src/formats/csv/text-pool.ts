import { Dictionary, FIRST_TEXT } from "../../tables/column.js";
import { decodeUtf8 } from "../../text/decode.js";
import { Byte } from "../byte.js";

const BATCH_BYTES = 1 << 18;
/** From this many distinct texts on, a column that hardly repeats any is no longer searched. */
const TRIAL_TEXTS = 1 << 14;
const MAX_SHARED_TEXTS = 1 << 20;

/** The fields of an entry in the hash table. */
const enum Slot {
  Hash,
  Start,
  Length,
  Code,
  Size,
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

  constructor(private readonly source: Uint8Array) {}

  /** `isEscaped`: each pair of quotes stands for one. */
  codeOf(start: number, end: number, isEscaped: boolean): number {
    const { slots, source } = this;
    if (slots === undefined || isEscaped) return this.add(start, end, isEscaped);
    const length = end - start;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ source[at], 0x01000193);
    hash ^= hash >>> 15;
    const mask = slots.length - Slot.Size;
    let slot = (hash << 2) & mask;
    for (; slots[slot + Slot.Code] !== 0; slot = (slot + Slot.Size) & mask) {
      if (slots[slot + Slot.Hash] !== hash || slots[slot + Slot.Length] !== length) continue;
      const known = slots[slot + Slot.Start];
      let same = 0;
      while (same < length && source[known + same] === source[start + same]) same++;
      if (same < length) continue;
      this.repeats++;
      return slots[slot + Slot.Code];
    }
    const code = this.add(start, end, false);
    slots[slot + Slot.Hash] = hash;
    slots[slot + Slot.Start] = start;
    slots[slot + Slot.Length] = length;
    slots[slot + Slot.Code] = code;
    if (this.count * Slot.Size * 2 >= slots.length) this.slots = this.enlarged(slots);
    return code;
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
      let slot = (old[from + Slot.Hash] << 2) & mask;
      while (slots[slot + Slot.Code] !== 0) slot = (slot + Slot.Size) & mask;
      for (let field = 0; field < Slot.Size; field++) slots[slot + field] = old[from + field];
    }
    return slots;
  }
}
