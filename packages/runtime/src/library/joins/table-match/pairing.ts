// Pairs the rows of two tables one to one, the closest first.

import { notReconcilable } from "../../../errors/catalogue/jobs.js";
import { checkSize } from "../../../errors/limits.js";
import { columnAt, columnsAt, looksBlank } from "../../../tables/edit/columns.js";
import { firstRows, groupMembers } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { rangeOf, wholeNumber } from "../../../tables/kernels/numbers.js";
import { rowRange, rowsWhere } from "../../../tables/kernels/row-lists.js";
import { SimilarTexts } from "../../../tables/kernels/similar-texts.js";
import { numberKey, sortedPositions } from "../../../tables/kernels/sort-keys.js";
import type { Table } from "../../../tables/storage/table.js";
import { isWithin, reachAround } from "../../../values/closeness.js";
import { parseIsoDate } from "../../../values/date.js";
import { firstAtLeast } from "../../../values/order.js";
import { letterPairs, pairSimilarity } from "../../../values/similarity.js";

export const RULE_KINDS = ["equal", "amount", "date", "similar"] as const;

export interface Rule {
  readonly kind: (typeof RULE_KINDS)[number];
  /** In the left table and in the right. */
  readonly columns: readonly [number, number];
  /** The tolerance, or the threshold. */
  readonly limit: number;
}

const MOST_CANDIDATES = 20_000_000;
const DIGITS = 15;

/** Rows that no rule can tell apart are one item, so that a thousand equal fees do not make a million candidates. */
class Side {
  /** A row of each item. */
  readonly samples: Int32Array;
  private readonly members: Int32Array;
  private readonly heads: Int32Array;
  private readonly ends: Int32Array;

  constructor(
    readonly table: Table,
    rules: readonly Rule[],
    private readonly side: 0 | 1,
  ) {
    const cells = rules.map(({ columns }) => columnAt(table, columns[side]));
    const rows = rowsWhere(1, table.length, (row) => !cells.some((column) => looksBlank(column, row)));
    const items = new KeyIndex(cells, rows);
    const { starts, members } = groupMembers(items);
    [this.samples, this.members, this.heads, this.ends] = [
      firstRows(items),
      members,
      starts.slice(),
      starts.subarray(1),
    ];
  }

  hasRows(item: number): boolean {
    return this.heads[item] < this.ends[item];
  }

  takeRow(item: number): number {
    return this.members[this.heads[item]++];
  }

  texts({ columns }: Rule): string[] {
    return Array.from(this.samples, (row) => this.table.text(row, columns[this.side]));
  }

  /** Amounts, or days. */
  numbers(rule: Rule): Float64Array {
    const isDate = rule.kind === "date";
    return Float64Array.from(this.texts(rule), (text, item) => {
      const number = isDate ? (parseIsoDate(text)?.day ?? NaN) : wholeNumber(text);
      if (Number.isFinite(number)) return number;
      const header = this.table.text(0, rule.columns[this.side]);
      throw notReconcilable(
        this.table.name,
        header,
        this.samples[item],
        text,
        isDate ? "a YYYY-MM-DD date" : "a number",
      );
    });
  }
}

interface Test {
  /** From 0 for the same to 1 at the rule's limit, and Infinity past it. */
  distance(left: number, right: number): number;
  /** Right items, among which are all that have the left one's keys and pass. */
  candidates(left: number): ArrayLike<number>;
}

/** The key of each item. A left one that no right one has is -1. */
type Keys = readonly [left: Int32Array, right: Int32Array];

/** Finds the right items of a left one's key whose numbers lie in a range. */
function rangeFinder(keys: Keys, numbers: Float64Array): (left: number, from: number, to: number) => Int32Array {
  const order = sortedPositions([Uint32Array.from(keys[1]), ...numberKey(numbers)], numbers.length);
  const sortedKeys = order.map((item) => keys[1][item]);
  const sorted = Float64Array.from(order, (item) => numbers[item]);
  return (left, from, to) => {
    const [start, end] = [firstAtLeast(sortedKeys, keys[0][left]), firstAtLeast(sortedKeys, keys[0][left] + 1)];
    const justAbove = to + Math.max(Math.abs(to) * Number.EPSILON, Number.MIN_VALUE);
    return order.subarray(firstAtLeast(sorted, from, start, end), firstAtLeast(sorted, justAbove, start, end));
  };
}

function nearness(rule: Rule, sides: readonly Side[], keys: Keys): Test {
  const [own, other] = sides.map((side) => side.numbers(rule));
  const { limit } = rule;
  const find = rangeFinder(keys, other);
  // A gap has no more digits than the numbers. Without rounding, one cent would be closer than another.
  const largest = Math.max(1, ...[...rangeOf(own), ...rangeOf(other)].filter(Number.isFinite).map(Math.abs));
  const scale = 10 ** Math.max(0, DIGITS - Math.ceil(Math.log10(largest)));
  return {
    distance(left, right) {
      if (!isWithin(own[left], other[right], limit)) return Infinity;
      return limit && Math.round(Math.abs(own[left] - other[right]) * scale) / scale / limit;
    },
    candidates(left) {
      const reach = reachAround(own[left], limit);
      return find(left, own[left] - reach, own[left] + reach);
    },
  };
}

function likeness(rule: Rule, sides: readonly Side[]): Test {
  const texts = sides.map((side) => side.texts(rule));
  const [own, other] = texts.map((list) => list.map(letterPairs));
  const { limit } = rule;
  let index: SimilarTexts | undefined;
  return {
    distance(left, right) {
      const score = own[left].length > 0 ? pairSimilarity(own[left], other[right]) : 0;
      return score < limit ? Infinity : score === 1 ? 0 : (1 - score) / (1 - limit);
    },
    candidates: (left) => (index ??= new SimilarTexts(texts[1], limit)).all(texts[0][left]),
  };
}

/** So few candidates are tested faster than a further rule narrows them. */
const FEW = 64;

/** Every two items that pass all rules, with the sum of their distances. */
function possiblePairs(sides: readonly Side[], rules: readonly Rule[]): Record<"lefts" | "rights" | "costs", number[]> {
  const keyCells = (side: 0 | 1): ReturnType<typeof columnsAt> =>
    columnsAt(
      sides[side].table,
      rules.flatMap(({ kind, columns }) => (kind === "equal" ? columns[side] : [])),
    );
  const index = new KeyIndex(keyCells(1), sides[1].samples);
  const keys: Keys = [index.find(keyCells(0), sides[0].samples), index.groupOf];
  const { starts, members } = groupMembers({ rows: rowRange(0, keys[1].length), groupOf: keys[1], count: index.count });
  const tests = [
    ...rules.filter(({ kind }) => kind === "amount" || kind === "date").map((rule) => nearness(rule, sides, keys)),
    ...rules.filter(({ kind }) => kind === "similar").map((rule) => likeness(rule, sides)),
  ];
  const [lefts, rights, costs]: number[][] = [[], [], []];
  keys[0].forEach((key, left) => {
    if (key < 0) return;
    let fewest: ArrayLike<number> = members.subarray(starts[key], starts[key + 1]);
    for (let at = 0; at < tests.length && fewest.length > FEW; at++) {
      const candidates = tests[at].candidates(left);
      if (candidates.length < fewest.length) fewest = candidates;
    }
    for (let at = 0; at < fewest.length; at++) {
      const right = fewest[at];
      let cost = keys[1][right] === key ? 0 : Infinity;
      for (let test = 0; test < tests.length && cost < Infinity; test++) cost += tests[test].distance(left, right);
      if (cost === Infinity) continue;
      lefts.push(left);
      rights.push(right);
      // In millionths, so that rounding does not decide between equally close pairs.
      costs.push(Math.round(cost * 1e6));
    }
    checkSize("possible pairs", costs.length, MOST_CANDIDATES);
  });
  return { lefts, rights, costs };
}

/** For each row of the left table its partner in the right one, or 0. */
export function pairRows(leftTable: Table, rightTable: Table, rules: readonly Rule[]): Int32Array {
  const [left, right] = [new Side(leftTable, rules, 0), new Side(rightTable, rules, 1)];
  const { lefts, rights, costs } = possiblePairs([left, right], rules);
  const key = [...numberKey(Float64Array.from(costs)), Uint32Array.from(lefts), Uint32Array.from(rights)];
  const partners = new Int32Array(leftTable.length);
  for (const pair of sortedPositions(key, costs.length)) {
    while (left.hasRows(lefts[pair]) && right.hasRows(rights[pair]))
      partners[left.takeRow(lefts[pair])] = right.takeRow(rights[pair]);
  }
  return partners;
}
