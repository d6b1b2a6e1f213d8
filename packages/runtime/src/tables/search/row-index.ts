import { HashChains } from "../../values/hash-chains.js";
import { hashNumber, hashText, mix } from "../../values/hash.js";
import type { Fold } from "../kernels/keys.js";
import type { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";

/** Hashing a row costs about as much as trying this many. */
const SCANS_PER_HASH = 2;
/** What making any index costs, in rows tried. */
const SETTING_UP = 64;
const MAX_INDEXES_PER_COLUMN = 8;
/** An index that is lost after fewer searches was not worth making. */
const LEAST_SEARCHES = 16;

export const isLongId = (text: string): boolean => text.length > 15 && /^-?0*[1-9]\d{15}/.test(text);

/** For searches by text. Hashed as numbers, ids that differ only after their 15th digit would all share a hash. */
export const longIdsAsText: Fold = (text) => (isLongId(text) ? `#${text}` : text);

function hashCell(column: Column, row: number, fold: Fold | undefined): number {
  const number = column.exactNumber(row);
  return number === number ? hashNumber(number) : hashText(fold ? fold(column.text(row)) : column.text(row));
}

export function hashRow(columns: readonly Column[], row: number, fold: Fold | undefined): number {
  let hash = hashCell(columns[0], row, fold);
  for (let at = 1; at < columns.length; at++) hash = mix(hash, hashCell(columns[at], row, fold));
  return hash;
}

/**
 * The one index. It names the rows that may hold a key in some columns: all of them at first, and only those with the
 * key's hash once trying them all has cost as much as hashing would. A search first hashes the rows that have been
 * written or added since the last.
 */
export class RowIndex {
  private chains: HashChains | undefined = undefined;
  private readonly versions: number[] = [];
  private rowsTried = 0;
  private searches = 0;
  /** Rows to try before the count starts again. It doubles with each index that is made in vain. */
  private delay = 0;

  /** Texts are hashed as `fold` gives them. */
  constructor(
    readonly columns: readonly Column[],
    readonly fold?: Fold,
  ) {}

  /** For a caller that does without the index if this is false, at the cost of trying so many rows. */
  paysOff(length: number, cost: number): boolean {
    return this.chains !== undefined || (this.rowsTried += cost) >= SCANS_PER_HASH * length + SETTING_UP;
  }

  /** The first candidate from `start` on, which may lie past the table's `length`. `mix` joins the columns' hashes. */
  first(hash: number, start: number, length: number, hint?: number): number {
    const { columns, versions } = this;
    if (this.chains === undefined) {
      if (this.rowsTried < SCANS_PER_HASH * length + SETTING_UP) return start;
      this.start(length);
    }
    for (let at = 0; at < columns.length; at++)
      if (columns[at].version !== versions[at] && !this.catchUp(at)) return start;
    const chains = this.chains!;
    this.searches++;
    for (let row = chains.length; row < length; row++) chains.push(hashRow(columns, row, this.fold));
    return chains.first(hash, start, hint);
  }

  next(row: number): number {
    if (this.chains !== undefined) return this.chains.next(row);
    this.rowsTried++;
    return row + 1;
  }

  private start(length: number): void {
    this.chains = new HashChains(length);
    this.columns.forEach((column, at) => column.writtenSince((this.versions[at] = column.version)));
  }

  /** False if so much has changed that the index starts anew. The column may never be searched again. */
  private catchUp(at: number): boolean {
    const { columns, chains, fold } = this;
    const rows = columns[at].writtenSince(this.versions[at]);
    this.versions[at] = columns[at].version;
    if (rows === undefined || chains!.isWorn) {
      this.delay = this.searches < LEAST_SEARCHES ? 2 * this.delay + chains!.length : 0;
      this.chains = undefined;
      this.rowsTried = -this.delay;
      this.searches = 0;
      return false;
    }
    for (const row of rows) if (row < chains!.length) chains!.change(row, hashRow(columns, row, fold));
    return true;
  }
}

export function indexOn(columns: readonly Column[], fold?: Fold): RowIndex {
  const indexes = (columns[0].indexes ??= []);
  const covers = (index: RowIndex): boolean =>
    index.fold === fold &&
    index.columns.length === columns.length &&
    index.columns.every((column, at) => column === columns[at]);
  const known = indexes.find(covers);
  if (known) return known;
  if (indexes.unshift(new RowIndex(columns, fold)) > MAX_INDEXES_PER_COLUMN) indexes.pop();
  return indexes[0];
}

function indexOnOne(column: Column): RowIndex {
  const latest = column.indexes?.[0];
  return latest !== undefined && latest.columns.length === 1 && latest.fold === undefined ? latest : indexOn([column]);
}

/** The first row from `start` on whose cell is exactly this text, or -1. */
export function rowWithText(table: Table, column: number, text: string, start = 1): number {
  const { columns, length } = table;
  if (column >= columns.length) return text === "" && start < length ? start : -1;
  const cells = columns[column];
  const isLong = isLongId(text);
  const index = isLong ? indexOn([cells], longIdsAsText) : indexOnOne(cells);
  const hash = hashText(isLong ? longIdsAsText(text) : text);
  // Comparing numbers first saves printing every cell of a numeric column.
  const wanted = text !== "" && text.charCodeAt(0) <= 57 ? +text : NaN;
  for (let row = index.first(hash, start, length); row < length; row = index.next(row)) {
    const number = cells.exactNumber(row);
    if ((number !== number || number === wanted) && cells.text(row) === text) return row;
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
