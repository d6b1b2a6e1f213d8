import { resized } from "./bytes.js";
import { HashTable, NOT_THERE } from "./hash-table.js";

/** Past every position. */
export const END = 0x3fffffff;

/** Positions counted from 0, each with a hash. Those with the same hash are linked in ascending order. */
export class HashChains {
  length = 0;
  private hashes: Int32Array;
  private following: Int32Array;
  /** For the first position of a chain, its last. */
  private preceding: Int32Array;
  /** Each hash's first position. One that has lost them all stays, with `NOT_THERE`. */
  private readonly heads: HashTable;

  constructor(capacity: number) {
    this.hashes = new Int32Array(capacity);
    this.following = new Int32Array(capacity);
    this.preceding = new Int32Array(capacity);
    this.heads = new HashTable(capacity);
  }

  /** Most of the hashes that it has met are gone, so a new one would be much smaller. */
  get isWorn(): boolean {
    return this.heads.size > 2 * this.length + 1024;
  }

  /** The first position from `start` on that has this hash, or `END`. `hint` may be one near it that has it. */
  first(hash: number, start: number, hint = END): number {
    const head = this.heads.get(hash, 0);
    if (head >= start) return head;
    if (head === NOT_THERE || this.preceding[head] < start) return END;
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
    const { heads, hashes, following, preceding } = this;
    const first = heads.valueOr(hash, 0, position);
    hashes[position] = hash;
    if (first === position) {
      following[position] = END;
      preceding[position] = position;
      return;
    }
    if (first === NOT_THERE || position < first) {
      heads.set(hash, 0, position);
      following[position] = first === NOT_THERE ? END : first;
      preceding[position] = first === NOT_THERE ? position : preceding[first];
      if (first !== NOT_THERE) preceding[first] = position;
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
    const { heads, hashes, following, preceding } = this;
    const first = heads.get(hashes[position], 0);
    const after = following[position];
    if (position === first) heads.set(hashes[position], 0, after === END ? NOT_THERE : after);
    else following[preceding[position]] = after;
    preceding[after === END ? first : after] = preceding[position];
  }

  private grow(capacity: number): void {
    this.hashes = resized(this.hashes, capacity);
    this.following = resized(this.following, capacity);
    this.preceding = resized(this.preceding, capacity);
  }
}
