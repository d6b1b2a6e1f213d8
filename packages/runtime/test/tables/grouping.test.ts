import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  tableConsolidate,
  tableConsolidateSelectedRows,
  tableSerialize,
  tableSpread,
} from "../../src/library/tables/table-pivot/index.js";
import { tableRankRows, tableSortRows, tableSortSelectedRows } from "../../src/library/tables/table-sort/index.js";
import { tableSummarize } from "../../src/library/tables/table-summary/index.js";
import { CONSOLIDATION_ACTIONS } from "../../src/library/tables/shared/consolidation-actions.js";
import { groupMembers } from "../../src/tables/kernels/groups.js";
import { KeyIndex } from "../../src/tables/kernels/keys.js";
import { byCharacters, textRanks } from "../../src/tables/kernels/text-ranks.js";
import { dataRows } from "../../src/tables/kernels/row-lists.js";
import { formatNumber } from "../../src/values/numeral.js";
import { assertHolds, byCodePoint, CELLS, leading, load, newRuntime, rowsOf, seeded, type Rows } from "./model.js";

const squeezed = (text: string) => text.replace(/\s/g, "");
const DATES = [
  "",
  "junk",
  "2024-02-29",
  "2024-02-29 00:00:00",
  "2024-02-29 18:30:00",
  "1969-12-31 07:00:00",
  "09:15:00",
];
const dayOf = (text: string) => /\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? "";
const timeOf = (text: string) => /\d\d:\d\d:\d\d/.exec(text)?.[0] ?? "";
const by = (key: (text: string) => string) => (left: string, right: string) => byCodePoint(key(left), key(right));

const ORDERS: Record<string, (left: string, right: string) => number> = {
  "alphabetic#": byCodePoint,
  "alphabetic# ignore case": by((text) => text.toUpperCase()),
  "alphabetic# ignore blanks": by(squeezed),
  "alphabetic# ignore both": by((text) => squeezed(text.toUpperCase())),
  "numeric#": (left, right) => leading(left) - leading(right),
  "date#": by(dayOf),
  "time#": by(timeOf),
  "date and time#": by((text) => `${dayOf(text).padEnd(10)} ${timeOf(text)}`),
};

function sortCase(seed: number) {
  const random = seeded(seed);
  const { below, pick, list, fraction } = random;
  const keys = list(1 + below(3), () => {
    const [pattern, sign] = [pick(Object.keys(ORDERS)), pick([1, -1])];
    const cell = /date|time/.test(pattern)
      ? () => pick(DATES)
      : pick([
          () => pick(CELLS),
          () => String(below(2000) - 1000),
          () => (fraction() * 200 - 100).toFixed(2),
          () => ((fraction() - 0.5) * 10 ** below(12)).toFixed(below(7)),
        ]);
    return { option: pattern.replace("#", sign < 0 ? " down" : ""), order: ORDERS[pattern], sign, cell };
  });
  const rows = list(pick([0, 1, 5, 40, 300, seed % 50 ? 60 : 5000]), (id) => [
    ...keys.map(({ cell }) => cell()),
    `row ${id}`,
  ]);
  const compare = (left: string[], right: string[]) =>
    keys.reduce((result, { order, sign }, column) => result || sign * order(left[column], right[column]), 0);
  const header = [...keys.map((_, column) => `key ${column}`), "id"];
  const rt = newRuntime();
  const table = load(rt, "t", [header, ...rows]);
  return { rt, table, random, header, rows, compare, by: [[...keys.keys()], keys.map(({ option }) => option)] };
}

test("sorting agrees with a stable comparison sort", () => {
  for (let seed = 1; seed <= 400; seed++) {
    const { rt, table, header, rows, compare, by } = sortCase(seed);
    tableSortRows(rt, "t", ...by);
    assert.equal(rowsOf(table), [header, ...rows.toSorted(compare)], `seed ${seed}`);
  }
});

test("sorting selected rows leaves the others in place", () => {
  for (let seed = 1; seed <= 40; seed++) {
    const { rt, table, header, rows, compare, by } = sortCase(seed);
    tableSortSelectedRows(rt, "t", () => rt.context!.row % 3 === 1, ...by);
    const sorted = rows.filter((_, index) => index % 3 === 0).sort(compare);
    assertHolds(table, [header, ...rows.map((row, index) => (index % 3 ? row : sorted[index / 3]))], `seed ${seed}`);
  }
});

test("ranks count the rows that come before", () => {
  for (let seed = 1; seed <= 45; seed++) {
    const { rt, table, rows, compare, by } = sortCase(seed);
    if (rows.length > 60) continue;
    const count = (among: Rows, row: string[], sign: number) =>
      among.filter((other) => Math.sign(compare(other, row)) === sign).length;
    const distinct = rows.filter((row, index) => count(rows.slice(0, index), row, 0) === 0);
    const schemes = {
      123: (row, index) => count(rows, row, -1) + count(rows.slice(0, index), row, 0),
      213: (row, index) => count(rows, row, -1) + count(rows.slice(index + 1), row, 0),
      112: (row) => count(distinct, row, -1),
      113: (row) => count(rows, row, -1),
      223: (row) => count(rows, row, -1) + count(rows, row, 0) - 1,
    };
    for (const [scheme, rank] of Object.entries(schemes)) {
      tableRankRows(rt, "t", "rank", ...by, Number(scheme), 0);
      const ranks = rowsOf(table).map((row) => Number(row.at(-1)));
      assert.equal(ranks.slice(1), rows.map(rank), `seed ${seed}, scheme ${scheme}`);
    }
  }
});

test("texts with long shared beginnings sort by code point", () => {
  const { below, pick, list } = seeded(7);
  for (const alphabet of [
    ["a", "b", "\0"],
    ["a", "þ", "ÿ", "Ā"],
    ["a", "\ue000", "\uffff", "😀", "😁"],
  ]) {
    const texts = list(6000, () => pick(["", "shared beginning "]) + list(below(12), () => pick(alphabet)).join(""));
    const sorted = texts.toSorted(byCodePoint);
    assert.equal(
      [...textRanks(texts.length, byCharacters(texts))],
      texts.map((text) => sorted.indexOf(text)),
    );
  }
});

test("the key index groups and finds rows by their texts", () => {
  for (let seed = 1; seed <= 120; seed++) {
    const { below, pick, list } = seeded(seed);
    const rt = newRuntime();
    const width = below(4);
    const fold = pick([undefined, (text: string) => squeezed(text.toLowerCase())]);
    const cells = pick([CELLS, ["1", "1.0", "1 0", "10", "a", "A"], list(500, (index) => `${index / 4}`)]);
    const [own, others] = list(2, () => list(below(300), () => list(width, () => pick(cells))));
    const [indexed, probing] = [own, others].map((rows, index) =>
      load(rt, `t${index}`, [list(width, String), ...rows]),
    );
    const keyOf = (row: string[]) => JSON.stringify(fold ? row.map(fold) : row);
    const keys = [...new Set(own.map(keyOf))];

    const index = new KeyIndex(indexed.columns, dataRows(indexed), fold);
    assert.is(index.count, keys.length, `seed ${seed}`);
    assert.equal(
      [...index.groupOf],
      own.map((row) => keys.indexOf(keyOf(row))),
      `seed ${seed}`,
    );
    assert.equal(
      [...index.find(probing.columns, dataRows(probing))],
      others.map((row) => keys.indexOf(keyOf(row))),
      `seed ${seed}`,
    );
    const expectedMembers = keys.flatMap((key) => own.flatMap((row, at) => (keyOf(row) === key ? [at + 1] : [])));
    assert.equal([...groupMembers(index).members], expectedMembers, `seed ${seed}`);
  }
});

const filled = (texts: string[]) => texts.filter((text) => text !== "");
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
const REDUCE = {
  min: (numbers) => Math.min(...numbers),
  max: (numbers) => Math.max(...numbers),
  sum,
  product: (numbers) => numbers.reduce((product, number) => product * number),
  average: (numbers) => sum(numbers) / numbers.length,
  count: (numbers) => numbers.length,
};
const KEEP = {
  "": () => true,
  "ignore blanks": (text) => text !== "",
  "ignore zero": (text) => leading(text) !== 0,
  positive: (text) => leading(text) > 0,
  "positive or zero": (text) => leading(text) >= 0,
  negative: (text) => leading(text) < 0,
  "negative or zero": (text) => leading(text) <= 0,
};
const TEXT_ACTIONS = {
  none: (texts) => texts[0],
  overwrite: (texts) => texts.at(-1),
  "overwrite if blank": (texts) => filled(texts)[0] ?? "",
  "overwrite except blank": (texts) => filled(texts).at(-1) ?? "",
  blank: () => "",
  zero: () => "0",
  append: (texts) => filled(texts).join("/"),
  "append once": (texts) => texts.reduce((all, text) => (all.includes(text) ? all : filled([all, text]).join("/"))),
  "must match": (texts) => (new Set(filled(texts)).size > 1 ? "(Inconsistent!)" : (filled(texts)[0] ?? "")),
  "blank if different": (texts) => (new Set(texts).size === 1 ? texts[0] : ""),
  "min abc": (texts) => texts.toSorted(byCodePoint)[0],
  "min abc ignore blanks": (texts) => filled(texts).sort(byCodePoint)[0] ?? "",
  "max abc": (texts) => texts.toSorted(byCodePoint).at(-1),
  "sum blank if zero": (texts) => String(sum(texts.map(leading)) || ""),
  "count distinct": (texts) => String(new Set(filled(texts)).size),
  median(texts) {
    const sorted = filled(texts)
      .map(leading)
      .sort((left, right) => left - right);
    return sorted.length === 0 ? "" : formatNumber((sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2);
  },
  deviation(texts) {
    const numbers = filled(texts).map(leading);
    const squares = numbers.map((number) => (number - sum(numbers) / numbers.length) ** 2);
    return numbers.length < 2 ? "" : formatNumber(Math.sqrt(sum(squares) / (numbers.length - 1)));
  },
};

function naiveAction(action: string, texts: string[]): string {
  if (texts.length === 1 && !/^(count|deviation)/.test(action)) return texts[0];
  if (TEXT_ACTIONS[action]) return TEXT_ACTIONS[action](texts);
  const [verb, ...words] = action.split(" ");
  const numbers = texts.filter(KEEP[words.join(" ")]).map(leading);
  return numbers.length === 0 ? "0" : formatNumber(REDUCE[verb](numbers));
}

/** Groups by column 0 and applies `actions` to the columns after it. */
function naiveConsolidate(rows: Rows, actions: string[], isSelected = (_index: number) => true): Rows {
  return rows.flatMap((row, index) => {
    if (!isSelected(index)) return [row];
    const group = rows.filter((other, at) => isSelected(at) && other[0] === row[0]);
    if (group[0] !== row) return [];
    return [
      [
        row[0],
        ...actions.map((action, at) =>
          naiveAction(
            action,
            group.map((member) => member[at + 1]),
          ),
        ),
      ],
    ];
  });
}

const ACTIONS = Object.keys(CONSOLIDATION_ACTIONS).filter((action) => action !== "delete");
const AMOUNTS = ["", "", "0", "1", "-2", "0.5", "1.50", "3 kg", "a", "ab", " "];

test("every consolidation action agrees with a naive version", () => {
  for (let seed = 1; seed <= 80; seed++) {
    const { below, pick, list } = seeded(seed);
    const rt = newRuntime();
    const header = ["key", ...ACTIONS];
    const rows = list(below(30), () => [
      pick(["", "1", "1.0", "a", "A", "b", "c", "d"]),
      ...ACTIONS.map(() => pick(AMOUNTS)),
    ]);
    const table = load(rt, "t", [header, ...rows]);
    const isSelected = (index: number) => seed % 2 === 0 || index % 3 > 0;
    const removed = tableConsolidateSelectedRows(
      rt,
      "t",
      () => isSelected(rt.context!.row - 1),
      "key",
      ACTIONS,
      ACTIONS,
      "/",
    );
    const expected = naiveConsolidate(rows, ACTIONS, isSelected);
    assertHolds(table, [header, ...expected], `seed ${seed}`);
    assert.is(removed, rows.length - expected.length);
  }
});

test("spreading, narrow or wide, then consolidating agrees with a naive version", () => {
  for (let seed = 1; seed <= 2 * ACTIONS.length; seed++) {
    const { pick, list, below } = seeded(seed);
    const rt = newRuntime();
    const action = ACTIONS[seed % ACTIONS.length];
    const rows = list(50, () => [`id ${below(9)}`, `key ${below(seed > ACTIONS.length ? 4 : 40)}`, pick(AMOUNTS)]);
    const table = load(rt, "t", [["id", "key", "value"], ...rows]);
    const keys = [...new Set(rows.map((row) => row[1]))].sort();
    assert.is(
      tableSpread(rt, "t", "value", () => table.text(rt.context!.row, 1)),
      keys.length,
    );
    const spread = rows.map(([id, key, value]) => [id, ...keys.map((header) => (header === key ? value : ""))]);
    assert.equal(
      rowsOf(table)
        .slice(1)
        .map((row) => row.toSpliced(1, 2)),
      spread,
      `seed ${seed}`,
    );
    tableConsolidate(rt, "t", "id", ["key", "value", ...keys], ["delete", "delete", action], "/");
    assertHolds(
      table,
      [
        ["id", ...keys],
        ...naiveConsolidate(
          spread,
          keys.map(() => action),
        ),
      ],
      `seed ${seed}: ${action}`,
    );
  }
});

test("serializing lists each filled cell, and keeps a row that has none", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { pick, list, below } = seeded(seed);
    const rt = newRuntime();
    const months = ["Jan", "Feb", "Mar"];
    const rows = list(below(9), (id) => [pick(AMOUNTS), `id ${id}`, pick(AMOUNTS), pick(AMOUNTS), `note ${id}`]);
    const table = load(rt, "t", [["Jan", "id", "Feb", "Mar", "note"], ...rows]);
    tableSerialize(rt, "t", "id", "month", months, "amount");
    const expected = rows.flatMap(([jan, id, feb, mar, note]) => {
      const entries = [jan, feb, mar].map((amount, at) => [months[at], amount]).filter(([, amount]) => amount !== "");
      return (entries.length > 0 ? entries : [["", ""]]).map((entry, at) => [id, at === 0 ? note : "", ...entry]);
    });
    assertHolds(table, [["id", "note", "month", "amount"], ...expected], `seed ${seed}`);
  }
});

test("each figure of a summary covers the rows that its labels name", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { pick, list, below } = seeded(seed);
    const rt = newRuntime();
    const rows = list(1 + below(40), () => [...list(4, () => pick(["x", "y", "10", "9"])), String(below(100))]);
    load(rt, "t", [["a", "b", "c", "d", "value"], ...rows]);
    tableSummarize(
      rt,
      "t",
      "s",
      "value",
      "sum",
      ["a", "b"],
      ["c", "d"],
      ["vertical subtotals", -1, "horizontal subtotals", -1],
    );
    const [upper, lower, ...lines] = rowsOf(rt.table("s"));
    assert.is(lines.at(-1)!.at(-1), String(sum(rows.map((row) => Number(row[4])))));
    for (const line of lines) {
      for (let column = 3; column < line.length; column++) {
        const labels = [line[0], line[1], upper[column], lower[column]];
        const covered = rows.filter((row) => labels.every((label, at) => label.startsWith("[") || label === row[at]));
        assert.is(
          line[column],
          covered.length ? String(sum(covered.map((row) => Number(row[4])))) : "",
          `seed ${seed}`,
        );
      }
    }
  }
});

test("a long sum of prices comes out in whole cents", () => {
  const rt = newRuntime();
  const table = load(rt, "t", [["price"]]);
  for (let count = 0; count < 100_000; count++) table.appendRow([0.1]);
  tableConsolidate(rt, "t", [], "price", "sum");
  assert.equal(rowsOf(table), [["price"], ["10000"]]);
});

test.run();
