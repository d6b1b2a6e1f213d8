// Row loops over a table that is long enough for every shortcut, which must do what the general form does.
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { runProgram } from "@b4pjs/runtime/run/program.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { PerText } from "@b4pjs/runtime/tables/access/remembered.js";
import { Table } from "@b4pjs/runtime/tables/storage/table.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, output } from "../../../test/support/run.js";
import { evaluate } from "../src/carried/evaluate.js";
import { translate } from "../src/translate.js";

const ROWS = 5000;
const line = (row: number) => `${row},${1 + (row % 9)}.50, Zoë ${row} ,${["tea", "jam"][row % 2]},`;
const csv = (change = line) =>
  ["Id,Price,Name,Kind,X", ...Array.from({ length: ROWS }, (_, at) => change(at + 1))].join("\n");
const SET_UP = 'table load( t, "t.csv" ); table initialize( k, {{ Kind, Shelf }, { tea, A }, { jam, B }} ); s[] = 0;\n';

/** Runs a program in both forms, which must agree, and gives what happened. */
function compared(source: string, text = csv()) {
  const [general, optimised] = [false, true].map((optimize) => {
    const host = memoryHost({ files: { "t.csv": text } });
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
  "table configure( t, blank to zero, yes ); table process( t, [X] += [Id]; [Name] = +[Kind] );",
  "table configure( t, read numerals, no ); table process( t, [X] = length( [Price] ) + length( [Id] ) );",
  "table copy table( t, u ); table process( t, [Id] = [u: Id, row()] * 2; [u: Price, row()] = [Kind] );",
  "table configure( t, column not found, new column ); table process( t, [Y] = [Id] + 1 );",
];

for (const source of STATEMENTS) test(source, () => assert.is(compared(source).error, undefined));

test("an error in mid-table comes from its own line", () => {
  const source = "table process( t,\n[Price] *= 2;\n[X] = 1 / ([Id] - 3000) );";
  assert.equal(compared(source).error, ["R102", 4]);
});

test("a warning is given once", () => {
  const text = csv((row) => (row === 3000 ? `${row},1,03/04/2025,tea,` : `${row},1,2025-01-02,tea,`));
  assert.is(compared("table process( t, [X] = date( [Name] ) + [Id] );", text).warnings!.length, 1);
});

test("lookups follow their table as its keys change", () => {
  const lookUp = "table process( t, [X] = [X] + [k: Kind, [Kind], Shelf] );";
  const changes = ["[k: Kind, 1] = oil; table append( k, {{ tea, C }} );", "[k: Kind, 1] = jam;"];
  const { tables } = compared([lookUp, ...changes.map((change) => change + lookUp)].join("\n"));
  assert.equal([tables!.t[1][4], tables!.t[2][4]], ["BBA", "ACC"]);
});

function prints(source: string, expected: string) {
  for (const optimize of [false, true]) assert.is(output(source, { compile: { optimize } }), expected);
}

test("a loop may call the function that it is in", () => {
  const source = `
    table initialize( t, { A, 1, 2, 3, 4 } );
    define function( total, {{ depth, numeral }, { sum, numeral }, { i, numeral }} ) {
      for (i[] = 1, i[] < 5, i[]++) {
        if (depth[] > 0) sum[] += total( depth[] - 1, 0, 0 );
        sum[] += [t: A, i[]];
        if (i[] == 3) break;
      }
      return( sum[] );
    }
    echo( total( 3, 0, 0 ) );`;
  prints(source, "240\n");
});

test("only so many long results are remembered", () => {
  const table = new Table("t");
  for (let row = 0; row < 400; row++) table.appendRow([`text ${row % 100}`]);
  const keptOf = (result: string) => {
    const memory = new PerText({ host: {}, state: (create) => create() } as Runtime);
    const find = (row: number) => memory.find({ table, row, column: 0, outer: undefined });
    for (let row = 1; row < 300; row++) if (!find(row)) memory.keep(result);
    return Array.from({ length: 100 }, (_, row) => find(300 + row)).filter(Boolean).length;
  };
  assert.is(keptOf("short"), 100);
  assert.is(keptOf("x".repeat(1_000_000)), 8);
});

test("tidying up after an error leaves its tracked position alone", () => {
  const sources = [
    "table initialize( t, { A, 0 } ); with table( t, 1 ) {\n echo( 1 / [A] );\n }",
    "if (true) define procedure( run ) { for all( { 1, 0 }, n[] ) {\n echo( 1 / n[] );\n } } run;",
  ];
  // A platform that cannot read stack traces, as in a browser.
  const program = (info, main) => (options) => runProgram({ defaultHost: memoryHost }, info, main, options);
  for (const source of sources) {
    for (const optimize of [false, true]) {
      const translation = translate(source, "script", { optimize, positions: "tracked" });
      assert.throws(evaluate(translation, { program: { program } }) as Program, ({ line }) => line === 2, source);
    }
  }
});

test.run();
