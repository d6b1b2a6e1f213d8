import { test } from "uvu";
import * as assert from "uvu/assert";
import { RuleSieve } from "../../src/library/joins/shared/rule-sieve.js";
import { columnRules } from "../../src/library/joins/shared/rules.js";
import { findRow } from "../../src/library/tables/shared/find-row.js";
import * as basics from "../../src/library/tables/table-basics/index.js";
import { tableAddMissingRow } from "../../src/library/tables/table-cells/index.js";
import { tableClean } from "../../src/library/tables/table-contents/index.js";
import { tableDeleteRows, tableFlipRows, tableInsertRows } from "../../src/library/tables/table-rows/index.js";
import { tableFindRow } from "../../src/library/tables/table-search/index.js";
import * as sets from "../../src/library/values/sets/index.js";
import * as strings from "../../src/library/values/strings/index.js";
import { equal, fold, same } from "../../src/operators/compare.js";
import { setElement, Span } from "../../src/operators/indexing.js";
import { intersection, removeAll, removeOnce } from "../../src/operators/sets.js";
import { append } from "../../src/operators/update.js";
import { cellsIn, WHOLE } from "../../src/tables/access/cells.js";
import { copyCell } from "../../src/tables/edit/columns.js";
import { TableContext } from "../../src/tables/access/context.js";
import { Header } from "../../src/tables/access/header.js";
import { indexOn, rowWithText } from "../../src/tables/search/row-index.js";
import { B4PDate } from "../../src/values/date.js";
import { END, HashChains } from "../../src/values/hash-chains.js";
import { hashText } from "../../src/values/hash.js";
import { soft, written } from "../../src/values/literals.js";
import { formatNumber, Numeral, parseNumeral } from "../../src/values/numeral.js";
import { toText } from "../../src/values/text.js";
import { Soft } from "../../src/values/value.js";
import { assertHolds, CELLS, load, newRuntime, rowsOf, seeded } from "./model.js";

const KEYS = [...CELLS, "true", "TRUE", "1000", "2024-02-29 10:00:00", "0.3"];
const OTHER_VALUES = [
  ...[0, 1, 1.5, 7, 1000, 0.1 + 0.2, true, written("007"), written("1e3"), soft("a"), soft("a*"), soft("7")],
  ...[new B4PDate(19782, undefined), new B4PDate(19782, 36000), new B4PDate(undefined, undefined)],
];
const FOLDINGS = [
  [{ ignoreCase: true }, "IgnoreCase"],
  [{ epsilon: 0 }, "IgnoreBlanks"],
  [{ ignoreCase: true, epsilon: 0 }, "IgnoreBoth"],
] as const;
const SETTINGS = ["read numerals", "scientific notation", "read booleans", "read dates", "blank to zero"];

test("hash chains list a hash's positions in order, however they change", () => {
  const { below } = seeded(1);
  for (const kinds of [2, 30, 5000]) {
    const chains = new HashChains(0);
    const hashes: number[] = [];
    for (let step = 0; step < 4000; step++) {
      const [hash, position] = [2 * below(kinds), below(hashes.length + 1)];
      if (position === hashes.length || (step < 2000 && below(4) === 0)) chains.push(hashes[hashes.push(hash) - 1]);
      else chains.change(position, (hashes[position] = hash));
      const [wanted, start, found] = [hashes[below(hashes.length)], below(hashes.length + 2), [] as number[]];
      for (let at = chains.first(wanted, start); at !== END; at = chains.next(at)) found.push(at);
      assert.is(found.join(), [...hashes.keys()].filter((at) => at >= start && hashes[at] === wanted).join());
    }
  }
});

test("searches find what a scan finds, while the table is written to in every way", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const { below, pick, list } = seeded(seed);
    const rt = newRuntime();
    const cell = () => (below(3) ? pick(KEYS) : `${pick(["k", ""])}${below(60)}`);
    const row = () => list(below(8) ? 3 : below(3), cell);
    const table = load(rt, "t", [["a", "b", "c"], ...list(seed === 1 ? 4200 : 280, row)]);
    if (seed > 2) basics.tableConfigure(rt, "t", SETTINGS[seed % 5], seed % 5 ? "yes" : "no");
    const header = new Header("a");
    const anyRow = () => 1 + below(table.length - 1);
    const common = [
      () => table.set(anyRow(), below(3), cell()),
      () => header.write(new TableContext(table, anyRow(), undefined, undefined), below(60)),
      () => header.writeAt(table, anyRow(), below(2) ? below(60) : cell()),
      () => copyCell(table, anyRow(), 0, table.columns[below(2)], anyRow()),
      () => table.appendRow(row()),
      () => tableAddMissingRow(rt, "t", ["a", "b"], [cell(), cell()]),
    ];
    const rare = [
      () => tableDeleteRows(rt, "t", anyRow()),
      () => tableInsertRows(rt, "t", anyRow()),
      () => tableFlipRows(rt, "t"),
      () => tableClean(rt, "t", "remove spaces"),
      () => list(table.length, common[0]),
    ];
    const fits = (at: number, column: number, wanted) => {
      const value = table.value(at, column);
      const isString = typeof wanted === "string" || wanted instanceof Soft;
      if (isString !== (typeof value === "string")) return false;
      return isString && toText(wanted) !== "a*" ? table.text(at, column) === toText(wanted) : equal(value, wanted);
    };
    for (let step = 0; step < 600; step++) {
      pick(below(60) ? common : rare)();
      const rows = [...Array(table.length).keys()];
      const columns = pick([[0], [0], [1], [0, 1], [1, 0, 2]]);
      const [model, start] = [anyRow(), pick([1, 1, 0, anyRow()])];
      const values = columns.map((column) => (below(3) ? table.value(model, column) : pick(OTHER_VALUES)));
      const expected = rows.find((at) => at >= start && columns.every((column, n) => fits(at, column, values[n])));
      assert.is(tableFindRow(rt, "t", columns, values, start), expected ?? -1, `seed ${seed}, step ${step}`);
      if (seed > 1)
        assert.equal(
          cellsIn(table, undefined, "a", WHOLE).get(),
          rows.map((at) => table.value(at, 0)),
        );
      const text = cell();
      const found = rows.find((at) => at > 0 && table.text(at, 0) === text) ?? -1;
      assert.is(cellsIn(table, undefined, "a", text).get(), found, `seed ${seed}, step ${step}`);
      if (found > 0) assert.is(tableAddMissingRow(rt, "t", "a", text), found);
      const lookup = () => cellsIn(table, undefined, "a", text, "c");
      if (found < 0)
        assert.throws(
          () => lookup().get(),
          (error) => error.code.startsWith("R4"),
        );
      else {
        lookup().set(step);
        assert.is(table.text(found, 2), `${step}`);
        assert.equal(lookup().get(), table.value(found, 2));
      }
    }
  }
});

test("rows that are inserted and deleted one by one follow the model", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { below, pick, list } = seeded(seed);
    const rt = newRuntime();
    const rows = [["a", "b", "c"], ...list(400, (id) => [`${id}`, pick(CELLS), id < 5 ? "x" : ""].slice(0, below(4)))];
    const table = load(rt, "t", rows);
    const header = new Header("b");
    let stepsWithGap = 0;
    for (let step = 0; step < 200; step++) {
      const [at, count, text] = [1 + below(rows.length - 1), below(20) ? below(3) : 30, pick(CELLS)];
      const action = below(40);
      if (action < 14) {
        tableInsertRows(rt, "t", at, count);
        rows.splice(at, 0, ...list(count, () => []));
      } else if (action < 28) {
        tableDeleteRows(rt, "t", at, count);
        rows.splice(at, count);
      } else if (action < 35) {
        header.writeAt(table, at, text);
        rows[at] = [rows[at][0] ?? "", text, ...rows[at].slice(2)];
      } else if (action === 35) {
        header.writeAt(table, rows.length + 1, text);
        rows.push([], ["", text]);
      } else if (action < 39) table.appendRow(rows[rows.push([text, "1", "2", "3"]) - 1]);
      else assertHolds(table, rows, `seed ${seed}, step ${step}`);
      const seen = below(rows.length + 2);
      assert.is(toText(header.readAt(table, seen)), rows[seen]?.[1] ?? "");
      assert.equal(table.rowTexts(seen), rows[seen] ?? []);
      if (table.gap) stepsWithGap++;
    }
    assert.ok(stepsWithGap > 0);
    basics.tableCopyTable(rt, "t", "copy");
    assertHolds(table, rows, `seed ${seed}`);
    assert.equal(rowsOf(rt.table("copy")), rows);
  }
});

const keyedRows = () => [["Key"], ...Array.from({ length: 400 }, (_, id) => [`k${id}`])];

test("a table that serves as a queue seldom moves its rows, and does not grow", () => {
  const [rt, rows] = [newRuntime(), keyedRows()];
  const table = load(rt, "t", rows);
  const gaps = new Set<unknown>();
  for (let step = 0; step < 4000; step++) {
    assert.is(table.text(1, 0), rows.splice(1, 1)[0][0]);
    tableDeleteRows(rt, "t", 1, 1);
    table.appendRow(rows[rows.push([`${step}.50`]) - 1]);
    gaps.add(table.gap);
  }
  assert.ok(gaps.size > 5 && gaps.size < 20, `${gaps.size} gaps`);
  assertHolds(table, rows, "after the last step");
});

/** In how many of 400 rounds a search for a missing key has an index to go by. */
function indexedRounds(edit: (rt: ReturnType<typeof newRuntime>, round: number) => void): number {
  const rt = newRuntime();
  const table = load(rt, "t", keyedRows());
  let indexed = 0;
  for (let round = 0; round < 400; round++) {
    table.appendRow([`new${round}`]);
    assert.is(rowWithText(table, 0, `new${round}`), 401);
    if (indexOn([table.columns[0]]).first(hashText("none"), 1, table.length) === END) indexed++;
    edit(rt, round);
  }
  return indexed;
}

test("deleting the last row keeps an index", () => {
  assert.ok(indexedRounds((rt) => tableDeleteRows(rt, "t", 401, 1)) > 390);
});

test("an index that each round loses is made ever less often", () => {
  assert.ok(indexedRounds((rt) => tableDeleteRows(rt, "t", 1, 1)) < 12);
});

test("long ids that differ only in their last digits are told apart by the index", () => {
  const idOf = (row: number) => `0089490200000000000${1000 + row}`;
  const table = load(newRuntime(), "t", [["Id", "N"], ...Array.from({ length: 400 }, (_, at) => [idOf(at + 1), "7"])]);
  const [cells] = table.columns;
  const text = cells.text.bind(cells);
  let reads = 0;
  cells.text = (row) => (reads++, text(row));
  for (let row = 400; row > 0; row--) assert.is(rowWithText(table, 0, idOf(row)), row);
  for (let row = 400; row > 0; row--) assert.is(findRow(table, [0, 1], [idOf(row), 7], 1, false), row);
  assert.ok(reads < 20 * 400, `${reads} cells were read`);
  table.set(7, 0, idOf(999));
  assert.equal([rowWithText(table, 0, idOf(7)), rowWithText(table, 0, idOf(999))], [-1, 7]);
});

test("a range reads like the list of its cells", () => {
  const { below, pick, list } = seeded(5);
  const table = load(newRuntime(), "t", [["a", "b", "c"], ...list(9, () => list(below(5), () => pick(CELLS)))]);
  const between = (first: number, last: number) => list(Math.max(0, last - first + 1), (at) => first + at);
  const read = (column, row) => cellsIn(table, undefined, column, row).get();
  for (let round = 0; round < 300; round++) {
    const [at, first, last] = [below(6), below(12), below(12)];
    assert.equal(read(at, new Span(first, last)), read(at, between(first, last)));
    assert.equal(read(new Span(first, last), at), read(between(first, last), at));
    assert.equal(read(new Span(first, undefined), at), read(between(first, 2), at));
    assert.equal(read(at, new Span(undefined, undefined)), read(at, between(1, 9)));
    assert.equal(read(at, WHOLE), read(at, between(0, 9)));
  }
});

test("a set that is searched again and again answers as a scan does, also while it changes", () => {
  const easy = [...KEYS, 0, 1, 1.5, 7, 0.1 + 0.2, true, written("007"), soft("a"), [1, "a"], ["a", 1]];
  for (const pool of [easy, [...easy, ...OTHER_VALUES]]) {
    const { below, pick, list } = seeded(2);
    const rt = newRuntime();
    const variable = rt.globals.slot("s");
    variable.set(list(40, () => pick(pool)));
    for (let step = 0; step < 3000; step++) {
      if (below(30) === 0) append(variable, pick(pool));
      if (below(100) === 0) setElement(variable, below(40), pick(pool));
      const set = variable.peek() as [];
      const [wanted, start] = [pick(below(4) ? pool : OTHER_VALUES), below(2) * below(50)];
      const isFound = (element, at) => at >= start && (wanted instanceof Soft ? equal : same)(element, wanted);
      assert.is(strings.find(rt, set, wanted, start), set.findIndex(isFound));
      assert.is(sets.countElements(rt, set, wanted), set.filter((element) => equal(element, wanted)).length);
      const [options, name] = pick(FOLDINGS);
      const fits = (element, at) =>
        at >= start && (wanted instanceof Soft ? equal : same)(fold(element, options), fold(wanted, options));
      assert.is(strings[`find${name}`](rt, set, wanted, start), set.findIndex(fits));
      assert.is(
        sets[`countElements${name}`](rt, set, wanted),
        set.filter((element) => equal(element, wanted, options)).length,
      );
      assert.is(
        sets[`subset${name}`](rt, set, [wanted]),
        set.some((element) => same(fold(element, options), fold(wanted, options))),
      );
      const occurrences = set.filter((element) => same(element, wanted));
      assert.is(sets.subset(rt, set, [wanted]), occurrences.length > 0);
      assert.equal(intersection(set, [wanted, wanted]), occurrences.slice(0, 2));
      assert.is(intersection([wanted, wanted], set).length, Math.min(2, occurrences.length));
      assert.is(removeOnce([wanted, wanted], set).length, Math.max(0, 2 - occurrences.length));
      assert.is(removeAll([wanted], set).length, occurrences.length > 0 ? 0 : 1);
    }
  }
});

test("the sieve passes every rule that a value fits, and no other of those that it decides", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { below, pick, list } = seeded(seed);
    const rt = newRuntime();
    const word = (symbols: string) => list(below(5), () => pick([...symbols])).join("");
    const choice = () => pick([word("aAb1*"), word("aAb1*?#~"), pick(KEYS), `"${word("aA*")}"`, `'${word("ab,*")}'`]);
    const rule = () => pick(["", "", "", "=", "=+", "<>"]) + list(1 + below(2), choice).join(pick([",", ",", ".."]));
    const rules = load(
      rt,
      "rules",
      list(150, () => [rule()]),
    );
    const values = load(
      rt,
      "values",
      list(150, () => [below(2) ? word("aAb1") : pick(KEYS)]),
    );
    if (seed > 10) basics.tableConfigure(rt, "values", SETTINGS[seed % 5], seed % 5 ? "yes" : "no");
    const sieve = new RuleSieve(seed % 2 === 0);
    const ruleAt = columnRules(rt, rules, 0, seed % 2 === 0);
    for (let row = 0; row < rules.length; row++) sieve.add(row, rules.text(row, 0));
    assert.ok(sieve.unsifted.length < 120);
    for (let row = 0; row < values.length; row++) {
      const passed = [...sieve.candidates(values.value(row, 0)), ...sieve.unsifted];
      for (let at = 0; at < rules.length; at++) {
        const context = new TableContext(values, row, 0, undefined);
        const isDecided = sieve.decided[at] && typeof values.value(row, 0) === "string";
        if (passed.includes(at) && !isDecided) continue;
        assert.is(ruleAt(at)(context), passed.includes(at), `${rules.text(at, 0)} ${values.text(row, 0)}`);
      }
    }
  }
});

test("numerals are read as their definition says", () => {
  const { below, pick, list } = seeded(4);
  for (let round = 0; round < 50_000; round++) {
    const text = list(below(19), () => pick(below(6) ? [..."0123456789"] : [..."000..-- e"])).join("");
    const value = Number(text);
    const expected = formatNumber(value) === text ? value : new Numeral(value, text);
    assert.equal(parseNumeral(text), /^-?(\d+\.?\d*|\.\d+)$/.test(text) ? expected : undefined, text);
  }
});

test.run();
