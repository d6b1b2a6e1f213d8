import { test } from "uvu";
import * as assert from "uvu/assert";
import { tableAddMissingRow } from "../../src/library/tables/table-cells/index.js";
import * as combining from "../../src/library/joins/table-combine/index.js";
import { tableCompare } from "../../src/library/joins/table-compare/index.js";
import * as lookups from "../../src/library/joins/table-lookup/index.js";
import { OPERATIONS } from "../../src/library/joins/table-lookup/operations.js";
import { tableCheckDuplicatesIgnoreCase } from "../../src/library/joins/table-validate/index.js";
import { formatNumber } from "../../src/values/numeral.js";
import { Soft } from "../../src/values/value.js";
import { assertHolds, byCodePoint, CELLS, load, newRuntime, rowsOf, seeded, type Rows } from "./model.js";

const padded = (rows: Rows) => rows.map((row) => rows[0].map((_, column) => row[column] ?? ""));

function assertCells(table, expected: Rows, message: string) {
  assertHolds(table, rowsOf(table), message);
  assert.equal(padded(rowsOf(table)), padded(expected), message);
}

const RULES: Record<string, (text: string) => boolean> = {
  "*": () => true,
  "": (text) => text === "",
  "a*": (text) => text.startsWith("a"),
  "b,1": (text) => text === "b" || text === "1",
  "<>a": (text) => text !== "a",
  ">1": (text) => Number(text) > 1,
  "1..2": (text) => text === "1" || text === "2",
};

function naiveLookup(name: string, target: Rows, lookup: Rows, isSelected: (row: number) => boolean) {
  const fold = (text = "") => (name.includes("ignore case") ? text.toLowerCase() : text);
  const fits = (input = "", searched = "") => {
    if (name.includes("smart")) return RULES[searched](fold(input));
    return name.includes("rules") ? RULES[input](fold(searched)) : fold(input) === fold(searched);
  };
  const [expands, takesAll] = [name.includes("expand"), /expand|digest/.test(name)];
  const uses = lookup.map(() => 0);
  const rows = [[...target[0], "hits"]];
  const atEnd: Rows = [];
  let previous = 0;
  padded(target).forEach((cells, row) => {
    if (row === 0) return;
    const isFree = (at: number) =>
      !name.includes("once") || uses[at] === 0 || (name.includes("smart") && !takesAll && at === lookup.length - 1);
    let found = [...lookup.keys()].filter(
      (at) => at > 0 && isSelected(row) && isFree(at) && [0, 1].every((key) => fits(cells[key], lookup[at][key])),
    );
    if (found.length === 0) return void rows.push(cells);
    if (!takesAll) found = [(previous = (name.includes("fast") && found.find((at) => at >= previous)) || found[0])];
    for (const at of found) uses[at]++;
    (expands ? found.map((at) => [at]) : [found]).forEach((some, index) => {
      const texts = some.map((at) => lookup[at][2] ?? "");
      const joined = name.includes("lookup") ? texts[0] : [cells[2], ...texts].filter(Boolean).join(";");
      const result = [cells[0], cells[1], joined, `${some.at(-1)}`, `${some.length}`];
      (index > 0 && name.includes("fast") ? atEnd : rows).push(result);
    });
  });
  return { rows: [...rows, ...atEnd], uses };
}

for (const join of Object.values(lookups)) {
  const { name } = join.declaration;
  test(`${name} agrees with nested loops`, () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { below, list, pick } = seeded(seed);
      const values = /smart|rules/.test(name) ? ["", "a", "A", "ab", "b", "1", "2", "3"] : list(3, () => pick(CELLS));
      const rowsFor = (holdsRules: boolean) =>
        list(below(25), () => {
          const key = () => pick(holdsRules ? Object.keys(RULES) : [...values, "a", "A"]);
          return [key(), key(), pick(CELLS)].slice(0, below(8));
        });
      const target = [["k", "l", "v", "row"], ...rowsFor(name.includes("rules"))];
      const lookup = [["x", "y", "w"], ...rowsFor(name.includes("smart"))];
      const rt = newRuntime();
      const tables = [load(rt, "t", target), load(rt, "u", lookup)];
      const isSelected = (row: number) => row % 5 !== seed % 9;
      const count = join(
        rt,
        ...["t", ["k", "l"], ["v", "row"], "u", ["x", "y"], ["w", new Soft("#row")]],
        ...(name.includes("lookup") ? [] : ["append with semicolon"]),
        () => isSelected(rt.context.row),
        ["uses", "hits"],
      );
      const { rows, uses } = naiveLookup(name, target, lookup, isSelected);
      assertCells(tables[0], rows, `seed ${seed}`);
      const counted = padded(lookup).map((cells, row) => [...cells, row === 0 ? "uses" : `${uses[row] || ""}`]);
      assertCells(tables[1], counted, `seed ${seed}`);
      assert.is(
        count,
        uses.reduce((sum, used) => sum + used),
      );
    }
  });
}

const number = (text: string) => Number(text) || 0;
const numeric = (calculate) => (held: string, found: string) => formatNumber(calculate(number(held), number(found)));
const unless = (isIgnored, step) => (held: string, found: string) =>
  isIgnored(found) ? held : isIgnored(held) ? found : step(held, found);
const joinedBy = (separator: string) => (held: string, found: string) => [held, found].filter(Boolean).join(separator);
const [isBlank, isZero] = [(text: string) => text === "", (text: string) => number(text) === 0];
const first = (...texts: string[]) => texts.sort(byCodePoint)[0];
const times = numeric((held, found) => held * found);

const STEPS: Record<string, (held: string, found: string, index: number, count: number) => string> = {
  overwrite: (_held, found) => found,
  none: (held) => held,
  "overwrite if blank": (held, found) => held || found,
  "overwrite except blank": (held, found) => found || held,
  append: joinedBy(""),
  "append with space": joinedBy(" "),
  "append with comma": joinedBy(","),
  "append with semicolon": joinedBy(";"),
  "append with new line": joinedBy("\n"),
  "min abc": (held, found) => first(held, found),
  "min abc ignore blanks": unless(isBlank, first),
  "max abc": (held, found) => (first(held, found) === held ? found : held),
  min: numeric(Math.min),
  "min ignore blanks": unless(isBlank, numeric(Math.min)),
  "min ignore zero": unless(isZero, numeric(Math.min)),
  max: numeric(Math.max),
  "max ignore blanks": unless(isBlank, numeric(Math.max)),
  "max ignore zero": unless(isZero, numeric(Math.max)),
  add: numeric((held, found) => held + found),
  sub: numeric((held, found) => held - found),
  mul: times,
  "mul ignore blanks": (held, found) => (isBlank(found) ? held : times(held, found)),
  "mul ignore zero": (held, found) => (isZero(found) ? held : times(held, found)),
  div: numeric((held, found) => (found === 0 ? 0 : held / found)),
  inc: numeric((held, found) => held + found),
  dec: numeric((held, found) => held - found),
  average: (held, found, index, count) =>
    formatNumber((number(held) + number(found)) / (index < count - 1 ? 1 : count)),
  index: (_held, _found, index) => `${index}`,
};

for (const operation of Object.keys(OPERATIONS)) {
  test(`digesting with '${operation}' is one step after the other, whether or not changes are counted`, () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { below, list, pick } = seeded(seed);
      const rows = () => [
        ["k", "v"],
        ...list(below(9), () => [pick(["a", "b"]), pick(["", "x", "0", "2", "-4", "0.50"])]),
      ];
      const [target, lookup] = [rows(), rows()];
      const expected = target.map(([key, held], row) => {
        const found = lookup.filter(([other]) => row > 0 && other === key);
        return [key, found.reduce((cell, [, text], index) => STEPS[operation](cell, text, index, found.length), held)];
      });
      const rt = newRuntime();
      const table = load(rt, "t", target);
      load(rt, "u", lookup);
      lookups.tableDigest(rt, "t", "k", "v", "u", "k", "v", operation, () => true, seed % 2 ? [] : [[], [], "changes"]);
      assertHolds(table, expected, `seed ${seed}`);
    }
  });
}

for (const rows of ["merge", "overlay", "intersect", "subtract", "exclude"]) {
  for (const columns of ["", "extend", "intersect", "subtract", "exclusive"]) {
    const name = `table ${rows}${columns && ` ${columns} columns`}`.replace("overlay subtract", "subtract");
    const combine = Object.values(combining).find(({ declaration }) => declaration.name === name);
    test(`${name} agrees with a list of records`, () => {
      for (let seed = 1; seed <= 40; seed++) {
        const { below, list, pick } = seeded(seed);
        const keys = list(4, () => pick(CELLS));
        const records = (own: string) =>
          list(below(12), () => ({ key: pick(keys), both: pick(CELLS), [own]: pick(CELLS) }));
        const [mine, theirs] = [records("own"), records("foreign")];
        const tableOf = (headers: string[], all) => [
          headers,
          ...all.map((one) => headers.map((name) => one[name] ?? "")),
        ];
        const rt = newRuntime();
        const destination = load(rt, "d", tableOf(["own", "key", "both"], mine));
        const source = tableOf(["both", "foreign", "key"], theirs);
        load(rt, "s", source);
        combine(rt, "s", "d", "key", ...(combine.declaration.parameters.length > 3 ? ["both", "append", "/"] : []));

        const waiting = [...theirs];
        const result = mine.flatMap((record) => {
          const at = waiting.findIndex(({ key }) => key === record.key);
          if (at < 0) return rows === "intersect" ? [] : [record];
          const [{ both, foreign }] = waiting.splice(at, 1);
          const merged = {
            ...record,
            both: joinedBy("/")(record.both, both),
            foreign: columns === "extend" ? foreign : "",
          };
          return /subtract|exclude/.test(rows) ? [] : [merged];
        });
        if (/merge|exclude/.test(rows)) result.push(...waiting);
        const headers = [
          columns !== "intersect" && "own",
          "key",
          !/subtract|exclusive/.test(columns) && "both",
          /extend|exclusive/.test(columns) && "foreign",
        ];
        assertCells(destination, tableOf(headers.filter(Boolean), result), `seed ${seed}`);
        assertHolds(rt.table("s"), source, `seed ${seed}`);
      }
    });
  }
}

test("dividing a product by one factor gives the other, less the rows that lack a combination", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const { below, list, pick } = seeded(seed);
    const distinct = () => [...new Set(list(1 + below(6), () => pick(CELLS)))].map((text) => [text]);
    const [left, right] = [distinct(), distinct()];
    const rt = newRuntime();
    const product = load(rt, "p", [["a"], ...left]);
    load(rt, "r", [["b"], ...right]);
    combining.tableMultiply(rt, "r", "p");
    const pairs = left.flatMap(([one]) => right.map(([other]) => [one, other]));
    assertHolds(product, [["a", "b"], ...pairs], `seed ${seed}`);
    const [[incomplete]] = pairs.splice(below(pairs.length), 1);
    load(rt, "p", [["a", "b"], ...pairs, ...pairs.slice(below(5))]);
    combining.tableDivide(rt, "p", "r", "q");
    assertHolds(rt.table("q"), [["a"], ...left.filter(([text]) => text !== incomplete)], `seed ${seed}`);
  }
});

test("duplicates are numbered in alphabetical order", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const { below, list, pick } = seeded(seed);
    const texts = list(below(40), () => pick(CELLS));
    const keys = texts.map((text) => text.toLowerCase());
    const sets = [...new Set(keys.filter((key, index) => keys.indexOf(key) < index))].sort(byCodePoint);
    const rt = newRuntime();
    const table = load(rt, "t", [["k"], ...texts.map((text) => [text])]);
    assert.is(tableCheckDuplicatesIgnoreCase(rt, "t", "k", "set", "index", "count"), sets.length);
    const expected = keys.map((key, index) => {
      const alike = [...keys.keys()].filter((other) => keys[other] === key);
      return [
        texts[index],
        ...(alike.length > 1 ? [sets.indexOf(key), alike.indexOf(index), alike.length].map(String) : []),
      ];
    });
    assertCells(table, [["k", "set", "index", "count"], ...expected], `seed ${seed}`);
  }
});

test("comparing pairs rows as rounds of growing tolerance over all pairs do", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const { below, list, pick } = seeded(seed);
    const headers = ["a", "b", "c", "d"];
    const rows = () => list(below(14), () => headers.map((_, column) => pick(CELLS.slice(3, 6 + 3 * column))));
    const [newer, older] = [rows(), rows()];
    const isOriented = seed % 2 === 0;
    const partners: number[] = [];
    for (let tolerance = 0; tolerance < headers.length; tolerance++) {
      newer.forEach((cells, row) => {
        const found = older.findIndex(
          (other, at) =>
            !partners.includes(at) &&
            (!isOriented || other[0] === cells[0]) &&
            cells.filter((text, column) => text !== other[column]).length <= tolerance,
        );
        if (found >= 0) partners[row] ??= found;
      });
    }
    const expected = [
      ...newer.flatMap((cells, row) => {
        if (partners[row] === undefined) return [`>${row + 1}`];
        return cells.join() === older[partners[row]].join() ? [] : [`${partners[row] + 1}>${row + 1}`];
      }),
      ...older.flatMap((_, row) => (partners.includes(row) ? [] : [`${row + 1}>`])),
    ];
    const rt = newRuntime();
    load(rt, "new", [headers, ...newer]);
    load(rt, "old", [headers, ...older]);
    tableCompare(rt, "new", "old", "report", isOriented ? "a" : [], "journal");
    const noted = rowsOf(rt.table("report")).map(([oldRow, , newRow]) => `${oldRow}>${newRow}`);
    assert.equal(
      [...new Set(noted.slice(1))].filter((pair) => pair !== ">"),
      expected,
      `seed ${seed}`,
    );
  }
});

test("adding missing rows finds what a scan finds while the table is edited", () => {
  for (let seed = 1; seed <= 5; seed++) {
    const { below, pick } = seeded(seed);
    const key = () => pick([pick(CELLS), below(150), `key ${below(150)}`]);
    const rt = newRuntime();
    const table = load(rt, "t", [["k", "l"]]);
    for (let round = 0; round < 800; round++) {
      if (round % 7 === 6) table.set(1 + below(table.length), below(2), key());
      const values = [key(), pick(["a", 1])];
      const fits = (value, text: string) =>
        typeof value === "string" ? text === value : /^-?[\d.]+$/.test(text) && Number(text) === value;
      const rows = padded(rowsOf(table));
      const found = rows.findIndex((cells, row) => row > 0 && values.every((value, at) => fits(value, cells[at])));
      assert.is(tableAddMissingRow(rt, "t", ["k", "l"], values), found < 0 ? rows.length : found, `seed ${seed}`);
    }
  }
});

test.run();
