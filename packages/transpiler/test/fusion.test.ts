// A fused loop drops every error, so a fault in one would show only as lost speed. These tests count its rounds.
// test/oracle holds its results to the evaluator's.
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { Fusion } from "@b4pjs/runtime/run/fusion/fusion.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../test/support/run.js";

const ROWS = 5000;
const line = (row: number) => `${row},${1 + (row % 9)}.50, Zoë ${row} ,${["tea", "jam"][row % 2]},`;
const csv = (change = line) =>
  ["Id,Price,Name,Kind,X", ...Array.from({ length: ROWS }, (_, at) => change(at + 1))].join("\n");
const SET_UP = 'table load( t, "t.csv" ); table initialize( k, {{ Kind, Shelf }, { tea, A }, { jam, B }} ); s[] = 0;\n';

const turns = { count: 0, rounds: 0 };
const fusion = Fusion.prototype as unknown as Record<string, (...args: unknown[]) => boolean>;
const { run } = fusion;

test.before(() => {
  fusion.run = function (this: Fusion, ...args) {
    const hasRun = run.apply(this, args);
    turns.count++;
    turns.rounds += this.reached - this.start;
    return hasRun;
  };
});
test.after(() => void (fusion.run = run));

/** Runs a program in both forms, which must agree, and gives what happened. */
function compared(source: string, text = csv(), isDebugged = false) {
  Object.assign(turns, { count: 0, rounds: 0 });
  const [general, optimised] = [false, true].map((optimize) => {
    const host = Object.assign(memoryHost({ files: { "t.csv": text } }), { isDebugged });
    const { result, error } = attempt(`${SET_UP}${source}\necho( s[] );`, { host, compile: { optimize } });
    return {
      output: host.output,
      tables: result?.tables,
      warnings: result?.warnings,
      error: error && [error.code, error.line],
    };
  });
  assert.equal(optimised, general);
  return optimised;
}

const STATEMENTS = [
  "table process( t, [X] = round( [Id] * [Price] - 1, 0.1 ) );",
  "table process( t, [Price] *= 2; s[] += [Price] );",
  "table process selected rows( t, row() > 1, [X] = [Id, row() - 1] + [Id] );",
  "table process( t, if ([Kind] = tea) [X] = [Name]; else: [X] = [k: Kind, [Kind], Shelf] );",
  'table process( t, [Name] = trim( [Name] ); [X] = replace all( [Name], "ë", "e" ) + [Kind] );',
  "table process( t, [X] = max( [Id..Price] ); s[] += sum( [{ Id, Price }] ) + average( [Id, row()..row()] ) );",
  "table process cells( t, [.] = trim( str( [.] ) ) );",
  "table process( t, for (c[] = 0, c[] < 2, c[]++) s[] += [c[]] );",
  "for (r[] = 1, r[] < table length( t ), r[]++) [t: X, r[]] = [t: Id, r[]] / 4;",
  "table keep selected rows( t, [Name] = '*ë 1*' | [Price] > 8 );",
  "define function( twice, {{ n, numeral }} ) { m[] = 2 * n[]; return( m[] ); } table process( t, [X] = twice( [Id] ) );",
  "define procedure( p, {{ name, string }, { c, string }} ) { table process( name[], [X] = [c[]] + 1 ); } p( t, Price );",
  "table configure( t, column not found, new column ); table process( t, [Y] = [Id] + 1 );",
];

for (const source of STATEMENTS) {
  test(`nearly every round is fused: ${source}`, () => {
    assert.is(compared(source).error, undefined);
    assert.ok(turns.rounds > ROWS * 0.98, `${turns.rounds} rounds`);
  });
}

test("a blank in a number column costs one round", () => {
  compared(
    STATEMENTS[1],
    csv((row) => (row % 100 === 0 ? `${row},,x,tea,` : line(row))),
  );
  assert.ok(turns.rounds > ROWS * 0.97 && turns.rounds < ROWS, `${turns.rounds} rounds`);
});

test("a loop whose guess is always wrong is seldom tried", () => {
  compared("table process( t, [X] = [Name] + [Kind] );");
  assert.is(turns.rounds, 0);
  assert.ok(turns.count < 40, `${turns.count} turns`);
});

test("an error in mid-table comes from its own line", () => {
  const source = "table process( t,\n[Price] *= 2;\n[X] = 1 / ([Id] - 3000) );";
  assert.equal(compared(source).error, ["R102", 4]);
  assert.ok(turns.rounds > 2900);
});

test("a warning is given once, by the general loop", () => {
  const text = csv((row) => (row === 3000 ? `${row},1,03/04/2025,tea,` : `${row},1,2025-01-02,tea,`));
  assert.is(compared("table process( t, [X] = date( [Name] ) + [Id] );", text).warnings!.length, 1);
  assert.ok(turns.rounds > ROWS * 0.98);
});

test("a table with millions of sparse cells is left sparse", () => {
  const spread = "table process( t, [X] = mod( [Id], 1500 ) ); table spread( t, Price, [X] );";
  const source = `${SET_UP}${spread} table process columns( t, 7, if ([.] <> '') s[]++ );`;
  turns.rounds = 0;
  assert.is(attempt(source, { files: { "t.csv": csv() } }).error, undefined);
  // Only the first loop's.
  assert.ok(turns.rounds <= ROWS, `${turns.rounds} rounds`);
});

test("lookups follow their table as its keys change", () => {
  const lookUp = "table process( t, [X] = [X] + [k: Kind, [Kind], Shelf] );";
  const changes = ["[k: Kind, 1] = oil; table append( k, {{ tea, C }} );", "[k: Kind, 1] = jam;"];
  const { tables } = compared([lookUp, ...changes.map((change) => change + lookUp)].join("\n"));
  assert.equal([tables!.t[1][4], tables!.t[2][4]], ["BBA", "ACC"]);
});

test("under a debugger, every round is the general loop's", () => {
  compared(STATEMENTS[0], csv(), true);
  assert.is(turns.count, 0);
});

test.run();
