/** For so few texts, or more if they are long, searching the whole result for each costs less. */
const FEW_TEXTS = 64;

const enum Mark {
  Ending = 1,
  Whole = 2,
}

/** Texts are hashed from their end backwards. */
const extended = (hash: number, unit: number): number => Math.imul((hash ^ (hash >>> 15)) + unit + 1, 0x9e3779b1);

/** Finds which of many texts occur in another, reading that only once. */
class TextFinder {
  /** For each text, whether it was found or repeats an earlier one. */
  readonly isKnown: Uint8Array;
  /** By the upper bits of a hash, whether a text may end like that. A collision only makes a search go on for longer. */
  private readonly marks: Uint8Array;
  private readonly shift: number;
  /** A hash table of the texts' positions plus 1. A `Set` takes twice as long. */
  private readonly slots: Int32Array;
  private readonly hashes: Int32Array;

  constructor(
    private readonly texts: readonly string[],
    units: number,
  ) {
    this.isKnown = new Uint8Array(texts.length);
    this.shift = Math.max(Math.clz32(units) - 1, 4);
    this.marks = new Uint8Array(2 ** (32 - this.shift));
    this.slots = new Int32Array(2 ** (33 - Math.clz32(texts.length)));
    this.hashes = new Int32Array(texts.length);
    for (let index = 0; index < texts.length; index++) this.enter(index);
  }

  /** Finds the texts that end in `within` at or after `start`. */
  search(within: string, start: number): void {
    const { marks, shift } = this;
    for (let last = start; last < within.length; last++) {
      for (let at = last, hash = 0; at >= 0; at--) {
        const mark = marks[(hash = extended(hash, within.charCodeAt(at))) >>> shift];
        if (mark === 0) break;
        const found = mark & Mark.Whole ? this.slots[this.slotOf(hash, within, at, last + 1 - at)] : 0;
        if (found > 0) this.isKnown[found - 1] = 1;
      }
    }
  }

  private enter(index: number): void {
    const { marks, shift } = this;
    const text = this.texts[index];
    let hash = 0;
    for (let at = text.length - 1; at >= 0; at--)
      marks[(hash = extended(hash, text.charCodeAt(at))) >>> shift] |= Mark.Ending;
    marks[hash >>> shift] |= Mark.Whole;
    this.hashes[index] = hash;
    const slot = this.slotOf(hash, text, 0, text.length);
    if (this.slots[slot] > 0) this.isKnown[index] = 1;
    else this.slots[slot] = index + 1;
  }

  /** The slot of a part of `within`, which is empty if that is none of the texts. */
  private slotOf(hash: number, within: string, at: number, length: number): number {
    const { slots, hashes, texts } = this;
    for (let slot = hash ^ (hash >>> 16); ; slot++) {
      const index = slots[(slot &= slots.length - 1)] - 1;
      if (index < 0) return slot;
      if (hashes[index] === hash && texts[index] === within.slice(at, at + length)) return slot;
    }
  }
}

function joinFew(texts: readonly string[], separator: string): string {
  let joined = "";
  for (const text of texts) if (!joined.includes(text)) joined += joined === "" ? text : separator + text;
  return joined;
}

/** Joins texts, none of them empty, and leaves out each that is part of the result so far. */
export function joinOnce(texts: readonly string[], separator: string): string {
  let units = 0;
  let longest = 0;
  for (let index = 0; index < texts.length; index++) {
    units += texts[index].length;
    longest = Math.max(longest, texts[index].length);
  }
  if (units === 0 || texts.length <= FEW_TEXTS + units / texts.length) return joinFew(texts, separator);
  const finder = new TextFinder(texts, units);
  const kept: string[] = [];
  let recent = "";
  for (let index = 0; index < texts.length; index++) {
    if (finder.isKnown[index]) continue;
    // A text may begin before the addition that it ends in.
    const before = recent.slice(-longest);
    recent = kept.push(texts[index]) > 1 ? before + separator + texts[index] : texts[index];
    finder.search(recent, before.length);
  }
  return kept.join(separator);
}
