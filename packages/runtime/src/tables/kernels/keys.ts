// The one kernel for keys. It turns cells, and tuples of them, into ids that count from 0 in order of first appearance:
// by direct address where the range is small, and otherwise through the hash table.

import { HashTable, NOT_THERE } from "../../values/hash-table.js";
import { hashCharacters } from "../../values/hash.js";
import { NO_CODES, type Column, storableNumber } from "../storage/column.js";
import { Dictionary } from "../storage/dictionary.js";
import { cellsAt } from "./gather.js";
import type { Groups } from "./groups.js";
import { rangeOf } from "./numbers.js";
import { picked } from "./row-lists.js";

export type Fold = (text: string) => string;

/** A list of so many addresses costs less than hashing these rows does. */
const mostAddresses = (rows: number): number => 2 * rows + 64;
/** A text's key is its hash, and this plus the number of other texts that had the hash first. No number starts so. */
const TEXT_KEY = 0x7ff80000;
/** In a list by code, for one that has not been looked up yet. */
const UNSEEN = -2;
/** If so many rows have nearly as many keys, the others are taken to be alike, and the table grows only once. */
const TRIAL_ROWS = 1 << 16;
/** Keys whose places are fetched together. */
const BATCH = 256;

const floatBits = new Float64Array(1);
const floatWords = new Int32Array(floatBits.buffer);

/** Has `learn` give an id for each of these places of a list that is still `unseen`. A negative place is none. */
function fillList(list: Int32Array, places: Int32Array, unseen: number, learn: (place: number) => number): void {
  for (let index = 0; index < places.length; index++) {
    const place = places[index];
    if (place >= 0 && list[place] === unseen) list[place] = learn(place);
  }
}

/** Overwrites `into` with both ids in one. `count` is more than any of `ids`. */
function pack(into: Int32Array, ids: Int32Array, count: number): Int32Array {
  for (let index = 0; index < into.length; index++)
    into[index] = (into[index] | ids[index]) < 0 ? -1 : Math.imul(into[index], count) + ids[index];
  return into;
}

/** Numbers the distinct pairs of ids that are below these two counts. */
export class PairIds {
  size = 0;
  private readonly addresses: Int32Array | undefined;
  private readonly table = new HashTable();

  constructor(
    firstCount: number,
    private readonly secondCount: number,
    rows: number,
  ) {
    const pairs = firstCount * secondCount;
    this.addresses = pairs <= mostAddresses(rows) ? new Int32Array(pairs).fill(-1) : undefined;
  }

  /** Overwrites `firsts` with the pairs' ids. It is -1 if either part is, and for an unknown pair unless `adds`. */
  encode(firsts: Int32Array, seconds: Int32Array, adds: boolean): Int32Array {
    const { addresses, table } = this;
    if (addresses) {
      pack(firsts, seconds, this.secondCount);
      if (adds) fillList(addresses, firsts, -1, () => this.size++);
      return picked(addresses, firsts, -1, firsts);
    }
    for (let index = 0; index < firsts.length; index++) {
      if (index === TRIAL_ROWS && adds && table.size > 0.99 * index) table.reserve(firsts.length);
      if ((index & (BATCH - 1)) === 0) table.prefetch(firsts, seconds, index, BATCH, 1);
      const isKnown = (firsts[index] | seconds[index]) >= 0;
      firsts[index] = isKnown ? table.valueOr(firsts[index], seconds[index], adds ? table.size : NOT_THERE) : -1;
    }
    this.size = table.size;
    return firsts;
  }
}

/** Numbers the distinct cell texts, from any columns. Numbers are not printed, and a code is looked at only once. */
export class CellIds {
  size = 0;
  private readonly table = new HashTable();
  /** By each whole number's distance from `lowest`. */
  private addresses: Int32Array | undefined = undefined;
  private lowest = 0;
  private blankId = -1;
  /** The texts that the table knows, and their ids. */
  private readonly texts = new Dictionary();
  private readonly textIds: number[] = [-1];
  /** The first dictionary that it met, and the ids of its codes. */
  private dictionary: Dictionary | undefined = undefined;
  private byCode: Int32Array = NO_CODES;
  /** While it has met only the codes of one distinct dictionary, no text has had to be hashed. */
  private goesByCode = false;

  /** Texts count as equal if `fold` makes them so. With `isLoose`, equal texts may get different ids. */
  constructor(
    private readonly fold?: Fold,
    private readonly isLoose = false,
  ) {}

  /** The id of each of these rows' cells: -1 for an unknown text, unless `adds`. None may be added after that. */
  encode(column: Column, rows: Int32Array, adds: boolean, ids: Int32Array = new Int32Array(rows.length)): Int32Array {
    const cells = cellsAt(column, rows);
    const { numbers, numberEnd, decimals, codes, dictionary } = cells;
    const byCode = this.listFor(dictionary, rows.length);
    if (numberEnd > 0 && this.addresses === undefined) this.makeAddresses(numbers, adds ? numberEnd : 0);
    const idOfCode = (code: number): number => this.idOfCode(dictionary, byCode, code, adds);
    if (numberEnd === 0 && codes.length === ids.length && byCode.length > 0) {
      fillList(byCode, codes, UNSEEN, idOfCode);
      return picked(byCode, codes, -1, ids);
    }
    if (numberEnd === ids.length && decimals.length === 0 && this.findAddresses(numbers, ids, adds)) {
      if (adds) fillList(this.addresses!, ids, -1, () => this.size++);
      return picked(this.addresses!, ids, -1, ids);
    }
    const lowWords = new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numberEnd);
    const highWords = lowWords.subarray(1);
    for (let index = 0; index < ids.length; index++) {
      if (index === TRIAL_ROWS && adds && this.table.size > 0.99 * index) this.table.reserve(ids.length);
      if ((index & (BATCH - 1)) === 0) this.table.prefetch(lowWords, highWords, 2 * index, BATCH, 2);
      const number = index < numberEnd ? numbers[index] : NaN;
      if (number !== number) {
        const code = index < codes.length ? codes[index] : 0;
        if (code >= byCode.length) ids[index] = idOfCode(code);
        else ids[index] = byCode[code] === UNSEEN ? (byCode[code] = idOfCode(code)) : byCode[code];
      } else if (index < decimals.length && decimals[index] > 0) ids[index] = this.hashedId(cells.text(index), adds);
      else ids[index] = this.numberId(number, adds);
    }
    return ids;
  }

  /** The id of one text: -1 if it is unknown, unless `adds`. */
  textId(cellText: string, adds: boolean): number {
    const text = this.fold ? this.fold(cellText) : cellText;
    if (text === "") return this.blankId < 0 && adds ? (this.blankId = this.size++) : this.blankId;
    if (this.goesByCode) this.hashCodes();
    const number = storableNumber(text);
    return typeof number === "number" ? this.numberId(number, adds) : this.hashedId(text, adds);
  }

  private listFor(dictionary: Dictionary, rows: number): Int32Array {
    if (dictionary === this.dictionary && dictionary.size < this.byCode.length) return this.byCode;
    // A small part of a large table still shares its dictionary.
    const byCode = new Int32Array(dictionary.size > 16 * rows + 4096 ? 0 : dictionary.size + 1).fill(UNSEEN);
    if (this.dictionary !== undefined || dictionary.size === 0) return byCode;
    this.dictionary = dictionary;
    this.goesByCode = (dictionary.isDistinct || this.isLoose) && !this.fold && this.texts.size === 0;
    return (this.byCode = byCode);
  }

  private idOfCode(dictionary: Dictionary, byCode: Int32Array, code: number, adds: boolean): number {
    if (code > 0 && code < byCode.length && this.goesByCode && byCode === this.byCode) return adds ? this.size++ : -1;
    return this.textId(code > 0 ? dictionary.text(code) : "", adds);
  }

  private hashCodes(): void {
    const { byCode, dictionary } = this;
    this.goesByCode = false;
    for (let code = 1; code < byCode.length; code++)
      if (byCode[code] >= 0) this.hashedId(dictionary!.text(code), true, byCode[code]);
  }

  private hashedId(text: string, adds: boolean, given?: number): number {
    const { table, texts, textIds } = this;
    const hash = hashCharacters(text);
    for (let second = TEXT_KEY; ; second++) {
      const code = table.valueOr(hash, second, adds ? textIds.length : NOT_THERE);
      if (code === NOT_THERE) return -1;
      if (code === textIds.length) {
        texts.add(text);
        textIds.push(given ?? this.size++);
      } else if (texts.text(code) !== text) continue;
      return textIds[code];
    }
  }

  private numberId(number: number, adds: boolean): number {
    const { addresses = NO_CODES, lowest } = this;
    const address = (number - lowest) | 0;
    if (address >= 0 && address < addresses.length && address + lowest === number)
      return addresses[address] < 0 && adds ? (addresses[address] = this.size++) : addresses[address];
    floatBits[0] = number;
    const id = this.table.valueOr(floatWords[0], floatWords[1], adds ? this.size : NOT_THERE);
    if (id === this.size) this.size++;
    return id;
  }

  /** Whether these are all numbers that need no hashing. If so, `into` has their addresses, or -1 for an unknown one. */
  private findAddresses(numbers: Float64Array, into: Int32Array, adds: boolean): boolean {
    const { addresses: { length } = NO_CODES, lowest } = this;
    const mayBeHashed = adds || this.table.size > 0;
    for (let index = 0; index < into.length; index++) {
      const number = numbers[index];
      const address = (number - lowest) | 0;
      if (address >= 0 && address < length && address + lowest === number) into[index] = address;
      else if (mayBeHashed || number !== number) return false;
      else into[index] = -1;
    }
    return into.length > 0;
  }

  private makeAddresses(numbers: Float64Array, count: number): void {
    const [lowest, highest] = rangeOf(numbers, this.table.size > this.texts.size ? 0 : count);
    const range = highest - (this.lowest = Math.floor(lowest)) + 1;
    this.addresses = new Int32Array(range > 0 && range <= mostAddresses(count) ? Math.floor(range) : 0).fill(-1);
  }
}

/** Groups rows by their texts in some columns, in order of first appearance, and finds other rows' groups. */
export class KeyIndex implements Groups {
  readonly groupOf: Int32Array;
  count = 0;
  readonly isInOrder = true;
  private readonly cellIds: CellIds[];
  private readonly pairIds: PairIds[] = [];

  /** Without columns, all rows form one group. */
  constructor(
    columns: readonly Column[],
    readonly rows: Int32Array,
    fold?: Fold,
    isLoose = false,
  ) {
    this.cellIds = columns.map(() => new CellIds(fold, isLoose));
    this.groupOf = this.encode(columns, rows, true);
  }

  /** The group that each of these rows, of this or another table, would belong to; -1 if there is none. */
  find(columns: readonly Column[], rows: Int32Array): Int32Array {
    return this.count === 0 ? new Int32Array(rows.length).fill(-1) : this.encode(columns, rows, false);
  }

  /** Packs the columns' ids into two words, and numbers the pairs of those only when they are full, and at the end. */
  private encode(columns: readonly Column[], rows: Int32Array, adds: boolean): Int32Array {
    const words: { ids: Int32Array; count: number }[] = [];
    let [spare, step]: [Int32Array | undefined, number] = [undefined, 0];
    const fuse = (): void => {
      const [first, second] = [words[0], words.pop()!];
      const pairs = (this.pairIds[step++] ??= new PairIds(first.count, second.count, rows.length));
      pairs.encode(first.ids, second.ids, adds);
      first.count = pairs.size;
    };
    columns.forEach((column, at) => {
      const ids = this.cellIds[at].encode(column, rows, adds, spare);
      const count = this.cellIds[at].size;
      const roomy = words.length < 2 ? undefined : words.findLast((word) => word.count * count < 2 ** 31);
      spare = roomy && ids;
      if (roomy) {
        pack(roomy.ids, ids, count);
        roomy.count *= count;
        return;
      }
      if (words.length === 2) fuse();
      words.push({ ids, count });
    });
    if (words.length === 2) fuse();
    if (adds) this.count = words[0]?.count ?? Math.min(1, rows.length);
    return words[0]?.ids ?? new Int32Array(rows.length);
  }
}

/** Groups the same rows by two groupings at once. */
export function groupsOfPairs({ rows, groupOf, count }: Groups, other: Omit<Groups, "rows">): Groups {
  const pairs = new PairIds(count, other.count, rows.length);
  return { rows, groupOf: pairs.encode(groupOf.slice(), other.groupOf, true), count: pairs.size, isInOrder: true };
}
