// Whole-table built-ins have faster ways for many rows or columns, which must agree with the obvious ones.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tableMerge } from "../../src/library/joins/table-combine/index.js";
import * as lookups from "../../src/library/joins/table-lookup/index.js";
import { tableValidate } from "../../src/library/joins/table-validate/index.js";
import { joinOnce } from "../../src/library/tables/shared/join-once.js";
import { tableConfigure } from "../../src/library/tables/table-basics/index.js";
import { tableReplaceCells } from "../../src/library/tables/table-cells/index.js";
import { tableConsolidate } from "../../src/library/tables/table-pivot/index.js";
import { includeIfAny } from "../../src/library/values/conditional/index.js";
import { equal } from "../../src/operators/compare.js";
import { keyedComparison } from "../../src/operators/keyed-test.js";
import { Soft } from "../../src/values/value.js";
import { assertHolds, CELLS, load, loadedColumn, newRuntime, rowsOf, seeded, type Random, type Rows } from "./model.js";

/** Rows of a key and a cell, some of which lack the cell. */
const keyedRows = ({ below, list, pick }: Random, count: number, key: (row: number) => string): Rows => [
  ["k", "v"],
  ...list(count, (row) => (below(8) ? [key(row), pick(CELLS)] : [key(row)])),
];

const cellsOf = (table, column: number): string[] => rowsOf(table).map((row) => row[column] ?? "");

test("appending once leaves out what the result holds, also across separators", () => {
  for (let seed = 1; seed <= 150; seed++) {
    const { below, list, pick } = seeded(seed);
    const letters = pick([[..."ab"], [..."ab, "], [..."0123456789"], ["a", "\0", "😀", "\ud83d", "é"]]);
    const [separator, longest] = [pick(["", ",", ", ", "ab"]), pick([3, 8, 20])];
    const texts = list(below(500), () => list(1 + below(longest), () => pick(letters)).join(""));
    const expected = texts.reduce((all, text) => (all.includes(text) ? all : all ? all + separator + text : text), "");
    assert.is(joinOnce(texts, separator), expected, `seed ${seed}`);
  }
});

test("merging two rows gives what consolidating them does", () => {
  for (const action of ["sum", "average", "min", "max", "overwrite"]) {
    const random = seeded(action.length);
    const rt = newRuntime();
    const [own, foreign] = [0, 100].map((first) => keyedRows(random, 600, (row) => `k${first + row}`));
    [own[200][1], foreign[100][1]] = ["1e999", "-1e999"];
    const [merged, stacked] = [load(rt, "t", own), load(rt, "both", [...own, ...foreign.slice(1)])];
    load(rt, "u", foreign);
    tableMerge(rt, "u", "t", "k", "v", action);
    tableConsolidate(rt, "both", "k", "v", action);
    assertHolds(merged, rowsOf(merged), action);
    assert.equal(cellsOf(merged, 1), cellsOf(stacked, 1), action);
  }
});

test("a wide table that shrinks to a few rows consolidates as each of its columns does alone", () => {
  const { below, list, pick } = seeded(9);
  const rt = newRuntime();
  const rows = [
    list(50, (at) => `h${at}`),
    ...list(200, () => [`k${below(5)}`, ...list(below(50), () => pick(CELLS))]),
  ];
  const actions = list(49, () => pick(["sum", "max", "none", "append once", "count ignore zero"]));
  const wide = load(rt, "wide", rows);
  tableConsolidate(rt, "wide", 0, rows[0].slice(1), actions);
  assertHolds(wide, rowsOf(wide), "wide");
  actions.forEach((action, at) => {
    const narrow = load(
      rt,
      "narrow",
      rows.map((row) => [row[0], row[at + 1] ?? ""]),
    );
    tableConsolidate(rt, "narrow", 0, 1, action);
    assert.equal(cellsOf(wide, at + 1), cellsOf(narrow, 1), action);
  });
});

test("digesting by adding gives the same in plain numbers as step by step", () => {
  // Starting from nothing, both round the same sums.
  const random = seeded(2);
  const rt = newRuntime();
  load(
    rt,
    "u",
    keyedRows(random, 400, () => `k${random.below(150)}`),
  );
  const target = [["k"], ...random.list(200, () => [`k${random.below(170)}`])];
  const [fast, plain] = ["add", "inc"].map((operation) => {
    const table = load(rt, "t", target);
    lookups.tableDigest(rt, "t", "k", ["v", "w"], "u", "k", ["v", "k"], [operation, operation]);
    return rowsOf(table);
  });
  assert.equal(fast, plain);
});

test("a lookup that counts its changes copies the same cells", () => {
  const random = seeded(3);
  const rt = newRuntime();
  const target = keyedRows(random, 300, () => `k${random.below(60)}`);
  load(
    rt,
    "u",
    keyedRows(random, 50, (row) => `k${row}`),
  );
  const [plain, counted] = [[], [[], [], [], "changes"]].map((feedback, at) => {
    const table = load(rt, `t${at}`, target);
    lookups.tableLookup(rt, table.name, "k", "v", "u", "k", "v", () => true, feedback);
    return table;
  });
  const cells = cellsOf(plain, 1);
  assert.equal(cellsOf(counted, 1), cells);
  const changes = target.map(([, before = ""], row) => (before === cells[row] ? "" : "1"));
  assert.equal(cellsOf(counted, 2).slice(1), changes.slice(1));
});

test("numbers in one band of the rules find what each finds alone", () => {
  const ranges = ["<0", "<=1.5", "1..7", "7,10", "<>1", "==1.50", "!=7", ">=10", "a..b", "", "ab", "*", "007", "-3..0"];
  const others = ["1*", "#", "'1.5'", '"1.0"', "=~1.4999999999", "1..2..3"];
  for (let seed = 1; seed <= 150; seed++) {
    const { below, list, pick } = seeded(seed);
    const rt = newRuntime();
    load(rt, "rules", [["r", "n"], ...list(1 + below(5), (row) => [pick(below(8) ? ranges : others), `${row},`])]);
    const rows = list(60, () => (below(9) ? [below(2) ? pick(CELLS) : `${below(30) / 2 - 4}`] : []));
    const found = (some: Rows): string[] => {
      const table = load(rt, "t", [["k", "v"], ...some]);
      tableConfigure(rt, "t", "read numerals", seed % 5 ? "yes" : "no", "blank to zero", seed % 3 ? "no" : "yes");
      if (seed % 2) lookups.tableLookupSmart(rt, "t", "k", "v", "rules", "r", "n");
      else lookups.tableDigestSmart(rt, "t", "k", "v", "rules", "r", "n", "append");
      return cellsOf(table, 1).slice(1);
    };
    const outcome = (work: () => string[]) => {
      try {
        return work();
      } catch (error) {
        assert.match((error as Error).message, "more than two ends");
        return (error as Error).message;
      }
    };
    const alone = outcome(() => rows.flatMap((row) => found([row])));
    assert.equal(
      outcome(() => found(rows)),
      alone,
      `seed ${seed}`,
    );
  }
});

test("replacing finds texts that are still bytes, texts added since, and numbers as they are written", () => {
  const { below, list, pick } = seeded(6);
  const texts = list(1500, (at) => `${pick(["a", "é", "😀", "1 "])}${"x".repeat(below(40))}${at}`);
  for (let round = 0; round < 40; round++) {
    const rt = newRuntime();
    const table = load(
      rt,
      "t",
      texts.map((text) => (below(8) ? [text, pick(CELLS)] : [text])),
    );
    table.columns[0] = loadedColumn(texts);
    for (const text of CELLS) table.set(1 + below(1400), 0, text);
    const wanted = [pick(texts), texts.at(-1)!, pick(CELLS), pick(CELLS)];
    const replaced = (text: string) => (wanted.includes(text) ? "new" : text);
    const expected = rowsOf(table).map((row, at) => (at > 0 ? row.map(replaced) : row));
    tableReplaceCells(
      rt,
      "t",
      wanted.map((text) => (below(2) ? text : new Soft(text))),
      "new",
    );
    assertHolds(table, expected, `round ${round}`);
  }
});

test("conditions of which any may hold select through an index what they select without", () => {
  const { below, list, pick } = seeded(7);
  const rt = newRuntime();
  const cell = () => pick([pick(CELLS), below(20), `k${below(20)}`]);
  const values = list(200, Number);
  const keys = [150, 200, 230].map((length) => list(length, cell));
  for (let round = 0; round < 300; round++) {
    const wanted = keys.slice(below(3)).map((set) => [set, below(9) ? cell() : new Soft("k1*")] as const);
    const [fast, plain] = [true, false].map((isKeyed) => {
      const conditions = wanted.flatMap(([set, key]) => {
        const passes = (value) => equal(value, key);
        return [set, isKeyed && round % 7 !== set.length % 7 ? keyedComparison(passes, () => [[key]]) : passes];
      });
      return includeIfAny(rt, values, ...conditions);
    });
    assert.equal(fast, plain, `round ${round}`);
  }
});

test("a note on a missing row goes to the first row of its group alone", () => {
  const rt = newRuntime();
  const table = load(rt, "t", [
    ["g", "v", "Explanations"],
    ["a", "1", "old"],
    ["a", "1"],
    ["b", "1"],
    ["b", "2"],
    ["b"],
  ]);
  load(rt, "rules", [["v", "q"], ["1"], ["2", "min 1"]]);
  assert.is(tableValidate(rt, "t", "rules", "v", [], "g", [], [], "q"), false);
  assert.equal(rowsOf(table).slice(1), [
    ["a", "1", "old\nNo row fits reference row 2.", "OK", "Incomplete", "1"],
    ["a", "1", "", "OK", "Incomplete", "1"],
    ["b", "1", "", "OK", "Not OK", "1"],
    ["b", "2", "", "OK", "Not OK", "2"],
    ["b", "", "[v] = '1'?\n[v] = '2'?", "Mismatch", "Not OK", "2"],
  ]);
});

test.run();
