// Calculations that cut text, and keys that only look equal, must warn. Clean tables must not.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, failure, output } from "../../../../test/support/run.js";

const csv = (rows) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join(",")).join("\n");

/** Loads the rows into `t`, and `other` into `u`. */
function warningsOf(source, rows, other = rows) {
  const files = { t: csv([["Key", "Amount"], ...rows]), u: csv([["Key", "Amount"], ...other]) };
  const { host, error } = attempt(`table load unchanged(t, t); table load unchanged(u, u); ${source};`, { files });
  if (error) throw error;
  return host.status.match(/W\d+: .*/g) ?? [];
}

const CALCULATIONS = [
  "table consolidate(t, Key, Amount, sum)",
  "table consolidate(t, Key, Amount, average ignore blanks)",
  "table consolidate(t, Key, Amount, count positive)",
  "table summarize(t, s, Amount, sum, Key)",
  "table summarize(t, s, Amount, max ignore zero)",
  "table sort rows(t, Amount, numeric down)",
  "table rank rows(t, Rank, Amount, numeric)",
  "table spread accumulating(t, Amount, [Key])",
  "table digest(u, Key, Total, t, Key, Amount, add)",
  "table integrate(t, Key, Amount, u, Key, Amount, mul)",
  "table merge(u, t, Key, Amount, sum)",
];
const amounts = (...texts) => texts.map((text) => ["a", text]);

for (const source of CALCULATIONS) {
  test(`${source} warns of text, and only of that`, () => {
    for (const text of ["1,355.90", "100,50-", "$200.75", "(100.50)", "#DIV/0!", "Amount"]) {
      const [warning, ...more] = warningsOf(source, amounts("1", text, "n/a"), amounts("1", "2", "3"));
      assert.ok(warning?.startsWith(`W530: '${text}'`), `${text}: ${warning}`);
      assert.match(warning, "row 2 of 'Amount' in the table 't'");
      assert.equal(more, []);
    }
    assert.equal(warningsOf(source, amounts("1.50", "", "007", "1e3", "-2", "12345678901234567890")), []);
  });
}

test("the result stays the manual's", () => {
  const source = `table initialize(t, {{A}, {"1,355.90"}, {2}}); table consolidate(t, {}, A, sum); print([t:A,1]);`;
  assert.is(output(source), "3");
});

test("text that no result depends on draws no warning", () => {
  const rows = [...amounts("1", "2"), ["b", "n/a"]];
  for (const source of [
    "table consolidate(t, Key, Amount, sum)",
    "table consolidate(t, {}, Amount, count)",
    "table summarize(t, s, Amount, sum numbers)",
    "table summarize(t, s, Amount, count)",
    "table sort selected rows(t, [Key] == a, Amount, numeric)",
    "table digest(u, Key, Total, t, Key, Amount, add)",
    "table lookup(t, Key, Copy, t, Key, Amount)",
  ]) {
    assert.equal(warningsOf(source, rows, amounts("1")), [], source);
  }
  assert.match(warningsOf("table summarize(t, s, Amount, sum numbers)", amounts("1'200"))[0], "is left out");
});

test("sorting columns by a row, and rows by dates", () => {
  assert.match(warningsOf("table sort columns(t, 0, 1, numeric, 1)", [["5", "$3"]])[0], "W530: '$3'");
  assert.match(
    warningsOf("table sort rows(t, Amount, date)", amounts("2024-01-01", "31/12/2024"))[0],
    /W532.*month 31/,
  );
});

const GROUPINGS = [
  "table consolidate(t, Key)",
  "table summarize(t, s, Amount, sum, {}, Key)",
  "table check duplicates(t, Key)",
  "table spread(t, Amount, [Key])",
];
const JOINS = [
  "table lookup(t, Key, Found, u, Key, Amount)",
  "table expand ignore case(u, Key, Found, t, Key, Amount)",
  "table merge(t, u, Key)",
  "table subtract(t, u, Key)",
  "table compare(t, u, report, Key)",
  "table validate(t, u, Amount, Key)",
  "table divide(t, u, quotient)",
];
const TWINS = [
  ["Genève", "Gene\u0300ve"],
  ["New York", "New\u00a0York"],
  ["Oslo", "Oslo "],
  ["12", "\u200b12"],
  ["a\u00a0b", "a\u202fb"],
];
// Enough of them that a loaded column keeps its texts as bytes.
const FILLER = Array.from({ length: 1100 }, (_, index) => [`key ${index}`, "1"]);

for (const source of [...GROUPINGS, ...JOINS]) {
  test(`${source} warns of keys that only look equal`, () => {
    const run = (one, other) =>
      JOINS.includes(source)
        ? warningsOf(source, [...FILLER, [one, "1"]], [[other, "1"]])
        : warningsOf(source, [...FILLER, [one, "1"], [other, "1"]]);
    for (const [plain, odd] of TWINS) {
      assert.match(run(plain, odd)[0] ?? "", /^W531.*row 1101/, odd);
      assert.equal(run(odd, odd), []);
    }
    assert.equal(run("Москва", "Genève"), []);
  });
}

test("table clean cures them", () => {
  const clean = "table clean(t, {compose accents, trim spaces, remove invisible characters})";
  const source = `${clean}; table consolidate(t, Key); if (table length(t) != ${TWINS.length + 1}) throw(1)`;
  assert.equal(
    warningsOf(
      source,
      TWINS.flat().map((key) => [key, "1"]),
    ),
    [],
  );
  assert.match(
    warningsOf(
      "table consolidate(t, Key)",
      TWINS[0].map((key) => [key, "1"]),
    )[0],
    "'Gene<U+0300>ve'",
  );
});

for (const [file, hint] of [
  ["Sales\n\nKey,Amount\na,1", /row 2.*table lift header row/],
  ["Key|Amount\na|1", /another separator. Give "\|"/],
  ['Sales\n"Key"|"Amount"', /another separator/],
  ["", /empty/],
  ["Key,Amuont", /Did you mean 'Amuont'/],
] as const) {
  test(`a missing header in ${JSON.stringify(file)}`, () => {
    for (const use of ["echo([t:Amount,1]);", "table sort rows(t, Amount);"]) {
      assert.match(failure(`table load(t, file); ${use}`, { files: { file } }).hint, hint);
    }
  });
}

test.run();
