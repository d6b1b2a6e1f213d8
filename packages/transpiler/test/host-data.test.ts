// Tables that go to and from host functions, and the forms in which cells come out.
import { resultRecords, resultRows } from "@b4pjs/runtime/run/cell-forms.js";
import { compileExpression } from "@b4pjs/transpiler/index.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, failure, output } from "../../../test/support/run.js";

const using = (functions, optimize = true) => ({ compile: { functions, optimize }, run: { functions } });

for (const optimize of [true, false]) {
  test(`a host function takes tables and fills one${optimize ? "" : ", unoptimised"}`, () => {
    const functions = {
      scale: {
        parameters: ["into: new table", "from: table", "by: numeral"],
        run: (_, rows, by) => rows.map(({ n }) => ({ n: n * by })),
      },
      tally: { parameters: ["...tables: table"], run: (...tables) => tables.flat().length },
    };
    // The sum would be worked out once, were the call taken to leave tables alone.
    const script = `table initialize(t, {n, 1, 2}); table initialize(rounds, {a, 1, 2, 3});
      define procedure(twice) { scale(t, t, 2); }
      table process(rounds, scale(t, t, 2); print(sum([t: n, 1..2]), " "));
      table process(rounds, twice(); print(sum([t: n, 1..2]), " "));
      echo(scale(u, t, 1), tally(t, u));`;
    assert.is(output(script, using(functions, optimize)), "6 12 24 48 96 192 24\n");
    assert.is(failure("tally(absent);", using(functions, optimize)).code, "R401");
  });
}

test("a driver's 64-bit ids keep all their digits in a table", () => {
  const fill = { parameters: ["into: new table"], run: () => [{ id: 2n ** 63n - 1n }, { id: 7n }] };
  assert.is(output("fill(t); echo([t:id, 1], ' ', [t:id, 2] + 1);", using({ fill })), "9223372036854775807 8\n");
});

test("rows that cannot be taken are an error with their place, and no rows give an empty table", () => {
  const filling = (rows) => using({ fill: { parameters: ["into: new table"], run: () => rows } });
  assert.match(failure("fill(t);", filling([{ a: 1 }, { a: {} }])).message, "the table 't', row 2, column 'a'");
  assert.is(failure("fill(t);", filling(undefined)).code, "R504");
  assert.match(failure("fill(t);", filling({ rows: [] })).message, "'fill' returned no array");
  assert.is(output("table initialize(t, {a, 1}); echo(fill(t), table length(t));", filling([])), "00\n");
  assert.throws(() => output("", using({ f: { parameters: ["a: new table", "b: new table"], run() {} } })), /only one/);
});

test("the result of a statement is ignored, and a promise gets a hint and cannot end the app", async () => {
  const functions = { note: () => new Map(), later: () => Promise.reject(new Error("late")) };
  assert.is(output("note(); echo(1);", using(functions)), "1\n");
  assert.is(failure("x[] = note();", using(functions)).code, "R504");
  for (const source of ["\nx[] = later();", "\nlater();"]) {
    const error = failure(source, using(functions));
    assert.equal([error.code, error.line, error.hint.includes("runIsolated")], ["R504", 2, true]);
  }
  // An unhandled rejection would end this process here.
  await new Promise(setImmediate);
});

test("a table that an expression's host function fills is gone by the next call", () => {
  const functions = { fill: { parameters: ["into: new table"], run: () => [{ a: 1 }] } };
  const formula = compileExpression("{ table existing(t), fill(t), [t: a, 1] }", { functions });
  for (let call = 0; call < 2; call++) assert.equal(formula(), [false, 1, 1]);
});

test("cells come out as text, or with one type for each column", () => {
  const csv = `zip,price,id,tiny,none,zip\n09991,1.10,12345678901234567890,0.0000001,,x,extra\n10005,,7,-20\n`;
  const { result } = attempt('table load(t, "t.csv", CSV, ",");', { files: { "t.csv": csv } });
  assert.equal(resultRows(result, "t", "text").slice(1), [
    ["09991", "1.10", "12345678901234567890", "0.0000001", "", "x", "extra"],
    ["10005", "", "7", "-20", "", "", ""],
  ]);
  assert.equal(resultRecords(result, "t", "by column"), [
    { zip: "09991", price: 1.1, id: "12345678901234567890", tiny: 1e-7, none: "" },
    { zip: "10005", price: null, id: "7", tiny: -20, none: "" },
  ]);
  assert.equal([result.tables.t[1][1], result.tables.t[2][0]], [1.1, 10005]);
  assert.throws(() => resultRows(result, "u", "text"), /'u'/);
  assert.throws(() => resultRows(result, "t", "typed"), /by column/);
  assert.throws(() => resultRows(structuredClone(result), "t", "text"), /texts/);
});

test.run();
