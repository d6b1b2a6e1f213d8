// Finds the texts that are similar to a given one without trying them all, and misses none.
//
// Letter pairs are numbered from the rarest. Two texts that share enough of them must share one of the first few of
// each, so only those are indexed and looked up (prefix filtering). A 64-bit sketch rules out most of what that finds.

import { letterPairs, pairSimilarity } from "../../values/similarity.js";
import { groupMembers } from "./groups.js";

/** Keeps rounding from ruling out a text whose score is exactly the threshold. */
const SLACK = 1e-9;
/** An entry of the index is a text, its size, how many of its pairs are left from this one on, and its sketch. */
const ENTRY = 5;

function bitCount(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Each bit in which two sketches differ stands for a pair that only one of the texts has. */
function sketchOf(pairs: Int32Array): [number, number] {
  const sketch: [number, number] = [0, 0];
  for (const pair of pairs) sketch[(pair >> 5) & 1] |= 1 << pair;
  return sketch;
}

/** How many of a text's rarest pairs include one that any text with this score shares. */
const prefixLength = (size: number, score: number): number =>
  Math.min(size, size + 1 - Math.ceil((score * size) / (2 - score) - SLACK));

function rarityRanks(texts: readonly Int32Array[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const pairs of texts) for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return new Map([...counts].sort((left, right) => left[1] - right[1]).map(([pair], rank) => [pair, rank]));
}

export class SimilarTexts {
  private readonly ranks: Map<number, number>;
  private readonly texts: Int32Array[];
  /** Where the entries of each pair start. */
  private readonly starts: Int32Array;
  private readonly entries: Int32Array;
  /** The search that last scored each text. */
  private readonly scoredIn: Int32Array;
  private searches = 0;

  /** The threshold must be above 0. A text without letters or digits is similar to none. */
  constructor(
    texts: readonly string[],
    private readonly threshold: number,
  ) {
    const pairs = texts.map(letterPairs);
    this.ranks = rarityRanks(pairs);
    this.texts = pairs.map((own) => this.ranked(own));
    this.scoredIn = new Int32Array(texts.length);
    const [keys, fields]: number[][] = [[], []];
    this.texts.forEach((own, text) => {
      const [low, high] = sketchOf(own);
      for (let at = 0, end = prefixLength(own.length, threshold); at < end; at++) {
        keys.push(own[at]);
        fields.push(text, own.length, own.length - at, low, high);
      }
    });
    const groupOf = Int32Array.from(keys);
    const { starts, members } = groupMembers({ rows: groupOf.map((_, at) => at), groupOf, count: this.ranks.size });
    this.starts = starts;
    this.entries = new Int32Array(fields.length);
    for (let at = 0; at < fields.length; at++)
      this.entries[at] = fields[members[Math.floor(at / ENTRY)] * ENTRY + (at % ENTRY)];
  }

  /** The positions of the texts with the highest score, ascending. There are none if that is below the threshold. */
  best(text: string): { score: number; positions: number[] } {
    const found = { score: 0, positions: [] as number[] };
    this.search(text, (position, score) => {
      if (score > found.score) found.positions.length = 0;
      found.positions.push(position);
      return (found.score = score);
    });
    found.positions.sort((left, right) => left - right);
    return found;
  }

  /** The positions of all texts that reach the threshold. */
  all(text: string): number[] {
    const positions: number[] = [];
    this.search(text, (position) => {
      positions.push(position);
      return this.threshold;
    });
    return positions;
  }

  /** A pair that no indexed text has is the rarest of all. */
  private ranked(pairs: Int32Array): Int32Array {
    for (let at = 0; at < pairs.length; at++) pairs[at] = this.ranks.get(pairs[at]) ?? -1;
    return pairs.sort();
  }

  /** `take` gives the score that further texts must reach. */
  private search(text: string, take: (position: number, score: number) => number): void {
    const { starts, entries, scoredIn, texts } = this;
    const own = this.ranked(letterPairs(text));
    const size = own.length;
    const [low, high] = sketchOf(own);
    const search = ++this.searches;
    let least = this.threshold;
    for (let at = 0; at < prefixLength(size, least); at++) {
      const pair = own[at];
      if (pair < 0 || (at > 0 && pair === own[at - 1])) continue;
      for (let entry = starts[pair] * ENTRY, end = starts[pair + 1] * ENTRY; entry < end; entry += ENTRY) {
        const total = size + entries[entry + 1];
        const needed = least * total - SLACK;
        if (total - bitCount(low ^ entries[entry + 3]) - bitCount(high ^ entries[entry + 4]) < needed) continue;
        const other = entries[entry];
        if (2 * Math.min(size - at, entries[entry + 2]) < needed || scoredIn[other] === search) continue;
        scoredIn[other] = search;
        const score = pairSimilarity(own, texts[other]);
        if (score >= least) least = take(other, score);
      }
    }
  }
}
