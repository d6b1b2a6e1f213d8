import { hashNumber, hashText, mix } from "../values/hash.js";
import { HashChains } from "../values/hash-chains.js";
import { BLANK, FIRST_TEXT, type Column, type Watcher } from "./column.js";
import type { Fold } from "./interning.js";
import type { Table } from "./table.js";

/** Hashing a row costs about as much as trying this many. */
const SCANS_PER_HASH = 2;
/** What making any index costs, in rows tried. */
const SETTING_UP = 64;
const MAX_INDEXES_PER_COLUMN = 8;

function hashCell(column: Column, row: number, fold: Fold | undefined): number {
  const code = column.code(row);
  if (code !== BLANK && code < FIRST_TEXT) return hashNumber(column.numbers[row]);
  return hashText(fold ? fold(column.text(row)) : column.text(row));
}

export function hashRow(columns: readonly Column[], row: number, fold: Fold | undefined): number {
  let hash = hashCell(columns[0], row, fold);
  for (let at = 1; at < columns.length; at++) hash = mix(hash, hashCell(columns[at], row, fold));
  return hash;
}

/** The indexes that cover one column. They are void once the column has another watcher, or none. */
export class ColumnIndexes implements Watcher {
  indexes: RowIndex[] = [];
  writes = 0;

  noteWrite(row: number): void {
    const { indexes } = this;
    this.writes++;
    for (let at = 0; at < indexes.length; at++) indexes[at].noteWrite(row);
  }
}

export const watch = (column: Column): ColumnIndexes => (column.watcher ??= new ColumnIndexes()) as ColumnIndexes;

/**
 * Names the rows that may hold a key in some columns: all of them at first, and only those with the key's hash once
 * trying them all has cost as much as hashing would. Rows that were written or added are hashed at the next search.
 */
export class RowIndex {
  private chains: HashChains | undefined = undefined;
  private written: number[] = [];
  private rowsTried = 0;
  private readonly watchers: ColumnIndexes[];

  /** Texts are hashed as `fold` gives them. */
  constructor(
    private readonly columns: readonly Column[],
    private readonly fold?: Fold,
  ) {
    this.watchers = columns.map(watch);
    for (const watcher of new Set(this.watchers)) {
      watcher.indexes = watcher.indexes.filter((index) => index.isWatched());
      if (watcher.indexes.unshift(this) > MAX_INDEXES_PER_COLUMN) watcher.indexes.pop()!.watchers.length = 0;
    }
  }

  covers(columns: readonly Column[], fold: Fold | undefined): boolean {
    if (columns.length !== this.columns.length || fold !== this.fold) return false;
    for (let at = 0; at < columns.length; at++) if (columns[at] !== this.columns[at]) return false;
    return this.isWatched();
  }

  /** Whether it covers just the column whose watcher lists it, as it is. */
  get isSingle(): boolean {
    return this.watchers.length === 1 && this.fold === undefined;
  }

  /** For a caller that does without the index if this is false, at the cost of trying so many rows. */
  paysOff(length: number, cost: number): boolean {
    return this.chains !== undefined || (this.rowsTried += cost) >= SCANS_PER_HASH * length + SETTING_UP;
  }

  /** The first candidate from `start` on, which may lie past the table's `length`. `mix` joins the columns' hashes. */
  first(hash: number, start: number, length: number, hint?: number): number {
    if (this.chains === undefined) {
      if (this.rowsTried < SCANS_PER_HASH * length + SETTING_UP) return start;
      this.chains = new HashChains(length);
    }
    if (this.chains.length < length || this.written.length > 0) this.catchUp(this.chains, length);
    return this.chains.first(hash, start, hint);
  }

  next(row: number): number {
    if (this.chains !== undefined) return this.chains.next(row);
    this.rowsTried++;
    return row + 1;
  }

  noteWrite(row: number): void {
    const { chains } = this;
    if (chains === undefined || row >= chains.length || this.written.push(row) < SETTING_UP + chains.length / 4) return;
    // The column is being rewritten, and may never be searched again.
    this.chains = undefined;
    this.written = [];
    this.rowsTried = 0;
  }

  isWatched(): boolean {
    const { columns, watchers } = this;
    for (let at = 0; at < columns.length; at++) if (!watchers[at] || columns[at].watcher !== watchers[at]) return false;
    return true;
  }

  private catchUp(chains: HashChains, length: number): void {
    const { columns, fold } = this;
    for (let row; (row = this.written.pop()) !== undefined;) chains.change(row, hashRow(columns, row, fold));
    for (let row = chains.length; row < length; row++) chains.push(hashRow(columns, row, fold));
  }
}

const NO_INDEXES: readonly RowIndex[] = [];
const indexesOf = ({ watcher }: Column): readonly RowIndex[] =>
  watcher === undefined ? NO_INDEXES : (watcher as ColumnIndexes).indexes;

export function indexOn(columns: readonly Column[], fold?: Fold): RowIndex {
  const indexes = indexesOf(columns[0]);
  for (let at = 0; at < indexes.length; at++) if (indexes[at].covers(columns, fold)) return indexes[at];
  return new RowIndex(columns, fold);
}

function indexOnOne(column: Column): RowIndex {
  const indexes = indexesOf(column);
  for (let at = 0; at < indexes.length; at++) if (indexes[at].isSingle) return indexes[at];
  return new RowIndex([column]);
}

/** The first row from `start` on whose cell is exactly this text, or -1. */
export function rowWithText(table: Table, column: number, text: string, start = 1): number {
  const { columns, length } = table;
  if (column >= columns.length) return text === "" && start < length ? start : -1;
  const cells = columns[column];
  const index = indexOnOne(cells);
  // Comparing numbers first saves printing every cell of a numeric column.
  const number = text.charCodeAt(0) <= 57 ? +text : NaN;
  for (let row = index.first(hashText(text), start, length); row < length; row = index.next(row)) {
    const code = cells.code(row);
    if ((code >= FIRST_TEXT || code === BLANK || cells.numbers[row] === number) && cells.text(row) === text) return row;
  }
  return -1;
}

/** The first row from `start` on whose cell is this number, however it is written, or -1. */
export function rowWithNumber(table: Table, column: number, number: number, start = 1): number {
  const { columns, length } = table;
  if (column >= columns.length) return -1;
  const cells = columns[column];
  const index = indexOnOne(cells);
  for (let row = index.first(hashNumber(number), start, length); row < length; row = index.next(row)) {
    if (cells.number(row) === number) return row;
  }
  return -1;
}
