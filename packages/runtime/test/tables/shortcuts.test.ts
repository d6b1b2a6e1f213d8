// Large and wide tables take paths of their own, which must end where the plain ones do.
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as combining from "../../src/library/joins/table-combine/index.js";
import * as lookups from "../../src/library/joins/table-lookup/index.js";
import { tableDescribe, tableDescribeIgnoreCase } from "../../src/library/joins/table-validate/index.js";
import { tableAppend, tableConfigure } from "../../src/library/tables/table-basics/index.js";
import { tableAddRow, tableFindCells, tableFindCellsInColumns } from "../../src/library/tables/table-cells/index.js";
import { tableCopyColumnsSelectedRows } from "../../src/library/tables/table-columns/index.js";
import { tableClean } from "../../src/library/tables/table-contents/index.js";
import { tableDeleteRows, tableMoveRows, tableMoveSelectedRows } from "../../src/library/tables/table-rows/index.js";
import { tableSortRows } from "../../src/library/tables/table-sort/index.js";
import { indexJoins } from "../../src/tables/search/likely-rows.js";
import { foldFor, textMatcher } from "../../src/tables/access/patterns.js";
import { candidateRows } from "../../src/tables/kernels/matches.js";
import { withContext } from "../../src/tables/access/selection.js";
import { Soft } from "../../src/values/value.js";
import {
  assertHolds,
  byCodePoint,
  CELLS,
  load,
  loadedColumn,
  newRuntime,
  rowsOf,
  seeded,
  type Random,
  type Rows,
} from "./model.js";

const raggedRows = ({ below, list }: Random, count: number, cell: () => string, width = 3): Rows =>
  list(count, () => list(below(8) ? width : below(width), cell));

const sortedBy = ([headers, ...rows]: Rows, column: number): Rows => [
  headers,
  ...rows.toSorted((left, right) => byCodePoint(left[column] ?? "", right[column] ?? "")),
];

/** Runs each step with and without indexes, on a tiny table and a long one that keeps changing. */
function joinsAgree(name: string, step: (rt, keys: string[]) => unknown) {
  const random = seeded(name.length);
  const { below, pick } = random;
  const cell = () => (below(2) ? pick(CELLS) : `${pick(["k", "K", ""])}${below(30)}`);
  const long = [["k", "l", "v"], ...raggedRows(random, 200, cell)];
  const runs = [newRuntime(), newRuntime()];
  indexJoins(runs[0]);
  for (const rt of runs) load(rt, "long", long);
  for (let round = 0; round < 25; round++) {
    const tiny = [["k", "l", "v"], ...raggedRows(random, below(4), cell), long[1 + below(200)]];
    const [row, text, keys] = [1 + below(150), cell(), pick([["k"], ["k"], ["l", "k"]])];
    const [fast, plain] = runs.map((rt) => {
      load(rt, "tiny", tiny).appendRow(tiny.at(-1)!);
      rt.table("long").set(row, 0, text);
      if (round === 12) tableDeleteRows(rt, "long", row);
      if (round === 18) tableConfigure(rt, "long", "blank to zero", "yes");
      return [step(rt, keys), rowsOf(rt.table("tiny")), rowsOf(rt.table("long"))];
    });
    assert.is(JSON.stringify(fast), JSON.stringify(plain), `${name}, round ${round}`);
  }
}

test("a few keys find through an index what they find without", () => {
  for (const join of Object.values(lookups).filter(({ declaration }) => !declaration.reaches)) {
    const { name } = join.declaration;
    const operations = name.includes("lookup") ? [] : [["add", "append with comma"]];
    joinsAgree(name, (rt, keys) => join(rt, "tiny", keys, ["v", "w"], "long", keys, ["v", "l"], ...operations));
  }
  for (const action of ["sum", "count", "append"]) {
    joinsAgree(action, (rt, keys) => combining.tableMerge(rt, "tiny", "long", keys, "v", action));
  }
  joinsAgree("subtract", (rt, keys) => combining.tableSubtract(rt, "tiny", "long", keys));
});

test("the index names few rows, and among them those that only look like the key", () => {
  const rt = newRuntime();
  indexJoins(rt);
  const long = load(rt, "long", [["k"], ...Array.from({ length: 99 }, (_, at) => [`k${at}`]), ["k7\u00a0"]]);
  const wanted = { columns: load(rt, "tiny", [["k"], ["k7"]]).columns, rows: Int32Array.of(1), most: Infinity };
  assert.is(candidateRows(rt, long, [0], wanted).length, 100);
  assert.equal([...candidateRows(rt, long, [0], wanted)], [8, 100]);
});

test("texts that are still bytes sort by code point", () => {
  const { below, list, pick } = seeded(1);
  const texts = list(1500, () => `x${list(below(9), () => pick(["\0", "a", "b", "é", "\uffff", "😀"])).join("")}`);
  for (const length of [900, 4000]) {
    for (const written of ["", "12", "xa later"]) {
      const rt = newRuntime();
      const table = load(rt, "t", [["text", "id"], ...list(length, (id) => ["", `${id}`])]);
      table.columns[0] = loadedColumn(
        texts,
        list(length - 5, () => (below(20) ? below(texts.length) : -1)),
      );
      table.set(3, 0, written);
      const expected = sortedBy(rowsOf(table), 0);
      tableSortRows(rt, "t", 0);
      assertHolds(table, expected, `${length} rows with '${written}'`);
    }
  }
});

test("texts that are still bytes are cleaned like any others", () => {
  const tidy = Array.from({ length: 1100 }, (_, at) => `text ${at}`);
  for (const last of ["x", " x", "x ", "x  y", "x\ty", "x\r\ny", "x\fy", "x\u00a0y", "e\u0301"]) {
    for (const options of [[], ["trim spaces"], ["remove spaces"], ["remove adjacent spaces", "compose accents"]]) {
      const rt = newRuntime();
      const [loaded, written] = ["loaded", "written"].map((name) =>
        load(
          rt,
          name,
          [...tidy, last].map((text) => [text]),
        ),
      );
      loaded.columns[0] = loadedColumn([...tidy, last]);
      for (const { name } of [loaded, written]) tableClean(rt, name, options);
      assert.equal(rowsOf(loaded), rowsOf(written));
    }
  }
});

test("whole numbers sort as their texts do, in a tall table and in a wide one", () => {
  const random = seeded(2);
  const { below, list, pick } = random;
  const whole = () => pick(["", "0", "99999999", `${below(10 ** below(9))}`, `${below(12) * 10 ** below(7)}`]);
  for (const other of ["1", "100000000", "12345678901234", "-1", "1.5", "1.0", "01", "x"]) {
    for (const width of [3, 150]) {
      const rows = [list(width, (at) => `c${at}`), ...raggedRows(random, 9000 / width, whole, width), [other]];
      const rt = newRuntime();
      const table = load(rt, "t", rows);
      tableSortRows(rt, "t", 0);
      assertHolds(table, sortedBy(rows, 0), `${width} columns with ${other}`);
    }
  }
});

test("a column that is given many texts keeps its own, and stays apart from their source", () => {
  const random = seeded(3);
  const { below, list, pick } = random;
  const rows = [["a", "b"], ...list(3000, (id) => [below(9) ? `text ${id}` : pick(CELLS), pick(CELLS)])];
  const rt = newRuntime();
  const table = load(rt, "t", rows);
  tableCopyColumnsSelectedRows(rt, "t", () => rt.context.row % 3 > 0, "a", "b");
  table.set(1, 0, "changed");
  const copied = rows.map(([a, b], row) => [row === 1 ? "changed" : a, row % 3 > 0 ? a : b]);
  assertHolds(table, copied, "copied");

  const own = [["x"], ...raggedRows(random, 5, () => pick(CELLS))];
  const other = load(rt, "u", own);
  tableMoveSelectedRows(rt, "t", "u", 3, () => rt.context.row > 9);
  assertHolds(other, own.toSpliced(3, 0, ...copied.slice(10)), "moved");
  assertHolds(table, copied.slice(0, 10), "left");
});

test("rows that move one by one follow the model", () => {
  const random = seeded(6);
  const { below, pick } = random;
  const rt = newRuntime();
  const models = [2, 4].map((width) => raggedRows(random, 300, () => pick(CELLS), width));
  const tables = models.map((rows, at) => load(rt, `t${at}`, rows));
  for (let step = 0; step < 300; step++) {
    const [from, to] = pick([
      [0, 1],
      [1, 0],
    ]);
    const [row, at] = [below(models[from].length), below(models[to].length + 1)];
    tableMoveRows(rt, `t${from}`, `t${to}`, at, row, row);
    models[to].splice(at, 0, ...models[from].splice(row, 1));
  }
  tables.forEach((table, at) => assertHolds(table, models[at], table.name));
});

test("a row loop fills a table with ragged rows", () => {
  const random = seeded(5);
  const rt = newRuntime();
  const rows = [["a", "b", "c"], ...raggedRows(random, 700, () => random.pick(CELLS))];
  const [source, target] = [load(rt, "s", rows), load(rt, "t", rows.slice(0, 1))];
  withContext(rt, source, 1, undefined, (context) => {
    for (; context.row < rows.length; context.row++) {
      if (context.row % 2) tableAppend(rt, "t", [rows[context.row]]);
      else tableAddRow(rt, "t", rows[0], rows[context.row]);
    }
  });
  assertHolds(target, rows, "filled");
});

test("cells that are looked for again and again are those that a scan finds", () => {
  const random = seeded(4);
  const { below, list, pick } = random;
  const rt = newRuntime();
  const table = load(rt, "t", [["a", "b", "c"], ...raggedRows(random, 120, () => pick(CELLS))]);
  const pattern = () => pick([pick(CELLS), new Soft(pick(CELLS)), new Soft(pick(["a*", "#", "~", "a,7"])), 7, 1.5]);
  for (let round = 0; round < 400; round++) {
    table.set(1 + below(120), below(3), pick(CELLS));
    const [patterns, listed] = [list(1 + below(2), pattern), pick([undefined, [2, 0], [1, 5]])];
    const options = ["ignore case", "ignore blanks"].filter(() => below(3) === 0);
    const fold = foldFor(options.includes("ignore case"), options.includes("ignore blanks"));
    const fits = ([row, column]) => patterns.some((one) => textMatcher(one, fold)(table.text(row, column)));
    const places = list(120, (at) => (listed ?? list(table.width(at + 1), Number)).map((column) => [at + 1, column]));
    const found = listed
      ? tableFindCellsInColumns(rt, "t", listed, patterns, options)
      : tableFindCells(rt, "t", patterns, options);
    assert.equal(found, places.flat().filter(fits), `round ${round}`);
  }
});

test("a text is described by the first pattern that it fits", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { below, list, pick } = seeded(seed);
    const word = (symbols: string) => list(below(5), () => pick([...symbols])).join("");
    const patterns = [...list(40, () => (below(3) ? word("aAb1b1*?#,") : pick(CELLS))), "*"];
    const texts = list(200, () => (below(2) ? word("aAb1") : pick(CELLS)));
    const rt = newRuntime();
    load(rt, "p", [["pattern", "id"], ...patterns.map((pattern, id) => [pattern, `${id}`])]);
    const table = load(rt, "t", [["text"], ...texts.map((text) => [text])]);
    (seed % 2 ? tableDescribeIgnoreCase : tableDescribe)(rt, "t", "text", "id", "p", "pattern", "id");
    const first = (text) => patterns.findIndex((one) => textMatcher(new Soft(one), foldFor(seed % 2 > 0, false))(text));
    assertHolds(table, [["text", "id"], ...texts.map((text) => [text, `${first(text)}`])], `seed ${seed}`);
  }
});

test.run();
