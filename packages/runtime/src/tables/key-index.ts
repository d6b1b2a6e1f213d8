import { BLANK, FIRST_TEXT, type Column } from "./column.js";
import { CellIds, PairIds, type Fold } from "./interning.js";

/** Rows sorted into groups, which are numbered from 0. */
export interface Groups {
  readonly rows: Int32Array;
  /** The group of `rows[i]`. */
  readonly groupOf: Int32Array;
  readonly count: number;
}

/** Groups rows by their texts in some columns, in order of first appearance, and finds other rows' groups. */
export class KeyIndex implements Groups {
  readonly groupOf: Int32Array;
  readonly count: number;
  private readonly cellIds: CellIds[];
  /** Entry `n` joins the first `n` columns with column `n`. */
  private readonly pairIds: PairIds[];

  /** Texts count as equal if `fold` makes them so. Without columns, all rows form one group. */
  constructor(
    columns: readonly Column[],
    readonly rows: Int32Array,
    fold?: Fold,
  ) {
    this.cellIds = columns.map(() => new CellIds(fold));
    this.pairIds = columns.map(() => new PairIds());
    this.groupOf = this.encode(columns, rows, true);
    const last = columns.length > 1 ? this.pairIds.at(-1) : this.cellIds[0];
    this.count = last ? last.size : Math.min(1, rows.length);
  }

  /** The group that each of these rows, of this or another table, would belong to; -1 if there is none. */
  find(columns: readonly Column[], rows: Int32Array): Int32Array {
    return this.count === 0 ? new Int32Array(rows.length).fill(-1) : this.encode(columns, rows, false);
  }

  private encode(columns: readonly Column[], rows: Int32Array, adds: boolean): Int32Array {
    let ids: Int32Array | undefined;
    columns.forEach((column, index) => {
      const cellIds = this.cellIds[index].encode(column, rows, adds);
      ids = ids ? this.pairIds[index].encode(ids, cellIds, adds) : cellIds;
    });
    return ids ?? new Int32Array(rows.length);
  }
}

/**
 * Groups rows by how their cells are stored, without reading any text. Rows of one group have the same text, but rows
 * with the same text may be in several.
 */
export function groupByCode(column: Column, rows: Int32Array): Groups {
  const { codes, dictionary } = column;
  // A small part of a large table still shares its dictionary.
  if (dictionary.size > 4096 + 16 * rows.length) return new KeyIndex([column], rows);
  const groupOf = new Int32Array(rows.length);
  const groupOfCode = new Int32Array(FIRST_TEXT + dictionary.size);
  const numeric: number[] = [];
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    const code = rows[index] < codes.length ? codes[rows[index]] : BLANK;
    if (code !== BLANK && code < FIRST_TEXT) numeric.push(index);
    else groupOf[index] = (groupOfCode[code] ||= ++count) - 1;
  }
  const numbers = new KeyIndex(
    [column],
    new Int32Array(numeric).map((index) => rows[index]),
  );
  for (let at = 0; at < numeric.length; at++) groupOf[numeric[at]] = count + numbers.groupOf[at];
  return { rows, groupOf, count: count + numbers.count };
}

/** Each group's first row; -1 if it has none. */
export function firstRows({ rows, groupOf, count }: Groups): Int32Array {
  const firsts = new Int32Array(count).fill(-1);
  for (let index = rows.length - 1; index >= 0; index--) firsts[groupOf[index]] = rows[index];
  return firsts;
}

export function groupSizes({ groupOf, count }: Groups): Int32Array {
  const sizes = new Int32Array(count);
  for (let index = 0; index < groupOf.length; index++) sizes[groupOf[index]]++;
  return sizes;
}

/** Every group's rows in their order: group `g` has `members[starts[g]]` up to but excluding `members[starts[g + 1]]`. */
export function groupMembers(groups: Groups): { starts: Int32Array; members: Int32Array } {
  const { rows, groupOf, count } = groups;
  const starts = new Int32Array(count + 1);
  const next = groupSizes(groups);
  for (let group = 0; group < count; group++) starts[group + 1] = starts[group] + next[group];
  next.set(starts.subarray(0, count));
  const members = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) members[next[groupOf[index]]++] = rows[index];
  return { starts, members };
}
