import { hashBits, hashCharacters, mix } from "../values/hash.js";
import { Numeral, parseNumeral } from "../values/numeral.js";
import { BLANK, Column, FIRST_TEXT, fixedPointCode, NUMBER, type Dictionary } from "./column.js";

export type Fold = (text: string) => string;

const EMPTY = -1;

function resized(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Open addressing from hashes to ids counted from 0. A `Map` is slower, and stops at 16 million entries. */
abstract class IdTable {
  size = 0;
  protected slots = new Int32Array(16).fill(EMPTY);
  protected hashes: Int32Array = new Int32Array(16);

  protected claim(slot: number, hash: number): number {
    const id = this.size++;
    this.slots[slot] = id;
    this.hashes[id] = hash;
    if (this.size * 2 > this.slots.length) this.grow();
    return id;
  }

  private grow(): void {
    // Placing all ids anew costs more than the spare room does, until the table is large.
    const slots = new Int32Array(this.slots.length * (this.size < 1 << 16 ? 4 : 2)).fill(EMPTY);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = this.hashes[id] & mask;
      while (slots[slot] !== EMPTY) slot = (slot + 1) & mask;
      slots[slot] = id;
    }
    this.slots = slots;
    this.hashes = resized(this.hashes, slots.length / 2 + 1);
  }
}

/** Numbers the distinct pairs of ids in order of first appearance. */
export class PairIds extends IdTable {
  private firsts: Int32Array = new Int32Array(16);

  /** Overwrites `firsts` with the pairs' ids: -1 for an unknown pair, unless `adds`. */
  encode(firsts: Int32Array, seconds: Int32Array, adds: boolean): Int32Array {
    for (let index = 0; index < firsts.length; index++) firsts[index] = this.idOf(firsts[index], seconds[index], adds);
    return firsts;
  }

  private idOf(first: number, second: number, adds: boolean): number {
    // For a given `first`, `mix` is one-to-one, so the hash stands in for `second`.
    const hash = mix(first, second);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (let id = this.slots[slot]; id !== EMPTY; id = this.slots[(slot = (slot + 1) & mask)]) {
      if (this.hashes[id] === hash && this.firsts[id] === first) return id;
    }
    if (!adds) return -1;
    if (this.size === this.firsts.length) this.firsts = resized(this.firsts, this.hashes.length);
    this.firsts[this.size] = first;
    return this.claim(slot, hash);
  }
}

/**
 * Numbers the distinct cell texts, from any columns, in order of first appearance.
 * Numbers are never printed, and each dictionary entry is folded and hashed once.
 */
export class CellIds extends IdTable {
  /** Row `id` holds that id's text. */
  readonly cells = new Column();

  /** The dictionary whose texts were last added, and each code's id + 2, so that 0 means "not looked up yet". */
  private added: [Dictionary, Int32Array] | undefined = undefined;

  constructor(private readonly fold?: Fold) {
    super();
  }

  /** The id of each of these rows' cells: -1 for an unknown text, unless `adds`. */
  encode(column: Column, rows: Int32Array, adds: boolean): Int32Array {
    const { codes, numbers, dictionary } = column;
    const ids = new Int32Array(rows.length);
    const size = Math.min(FIRST_TEXT + dictionary.size, 16 * rows.length);
    const known = this.added?.[0] === dictionary ? this.added[1] : new Int32Array(size);
    this.added = adds ? [dictionary, known] : undefined;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const code = row < codes.length ? codes[row] : BLANK;
      if (code !== BLANK && code < FIRST_TEXT) ids[index] = this.numberId(numbers[row], code, adds);
      else if (code >= known.length) ids[index] = this.textId(column.text(row), adds);
      else ids[index] = (known[code] ||= this.textId(column.text(row), adds) + 2) - 2;
    }
    return ids;
  }

  /** The id of one text: -1 if it is unknown, unless `adds`. */
  textId(cellText: string, adds: boolean): number {
    const text = this.fold ? this.fold(cellText) : cellText;
    const numeral = parseNumeral(text);
    if (typeof numeral === "number") return this.numberId(numeral, NUMBER, adds);
    const code = numeral instanceof Numeral ? fixedPointCode(numeral) : undefined;
    if (code) return this.numberId(numeral!.value, code, adds);

    const { cells } = this;
    const hash = hashCharacters(text);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (let id = this.slots[slot]; id !== EMPTY; id = this.slots[(slot = (slot + 1) & mask)]) {
      if (this.hashes[id] === hash && cells.text(id) === text) return id;
    }
    if (!adds) return -1;
    cells.reserve(this.size + 1);
    cells.codes[this.size] = text === "" ? BLANK : cells.dictionary.add(text);
    return this.claim(slot, hash);
  }

  private numberId(value: number, code: number, adds: boolean): number {
    const hash = hashBits(value);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (let id = this.slots[slot]; id !== EMPTY; id = this.slots[(slot = (slot + 1) & mask)]) {
      if (this.hashes[id] === hash && this.holdsNumber(id, value, code)) return id;
    }
    if (!adds) return -1;
    this.cells.storeNumber(this.size, value, code);
    return this.claim(slot, hash);
  }

  private holdsNumber(id: number, value: number, code: number): boolean {
    const { cells } = this;
    const heldCode = cells.codes[id];
    if (heldCode === BLANK || heldCode >= FIRST_TEXT || cells.numbers[id] !== value) return false;
    if (heldCode === code) return true;
    // 1.5 may be stored plain or with one fixed decimal; 1.50 is another text.
    const decimals = Math.max(heldCode, code) - NUMBER;
    return Math.min(heldCode, code) === NUMBER && !value.toFixed(decimals).endsWith("0");
  }
}

/** Works out something for each distinct text among these rows once. `results[ids[i]]` belongs to `rows[i]`. */
export function perDistinctText<Result>(
  column: Column,
  rows: Int32Array,
  compute: (text: string) => Result,
  fold?: Fold,
): { ids: Int32Array; results: Result[] } {
  const distinct = new CellIds(fold);
  const ids = distinct.encode(column, rows, true);
  const results: Result[] = [];
  for (let id = 0; id < distinct.size; id++) results.push(compute(distinct.cells.text(id)));
  return { ids, results };
}
