// Programs that lean on what fused loops and the other loop shortcuts take for granted.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MOST_FUSED_VARIABLES } from "@b4pjs/runtime/errors/limits.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { Fusion } from "@b4pjs/runtime/run/fusion/fusion.js";
import { runProgram } from "@b4pjs/runtime/run/program.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { Column } from "@b4pjs/runtime/tables/column.js";
import { PerText } from "@b4pjs/runtime/tables/remembered.js";
import { shareTexts } from "@b4pjs/runtime/tables/share-texts.js";
import { Table } from "@b4pjs/runtime/tables/table.js";
import { failure, output } from "../../../test/support/run.js";
import { evaluate } from "../src/carried/evaluate.js";
import { compile } from "../src/compile.js";
import { translate } from "../src/translate.js";

function prints(source: string, expected: string) {
  assert.match(compile(source).code, "new Fusion(");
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

test("a round that is handed back has not changed what the loop's test reads", () => {
  const source = `
    table initialize( t, { A, a, b, c, d, e, done } );
    i[] = 1;
    while ([t: A, i[]] <> done) {
      [t: A, i[]] = done;
      if (i[] = 3) echo( halfway );
      i[]++;
    }
    echo( i[] );`;
  prints(source, "halfway\n6\n");
});

test("variables past the most that a fused loop assigns stay with the general loop", () => {
  const names = Array.from({ length: MOST_FUSED_VARIABLES + 2 }, (_, index) => `total${index}[]`);
  const source = `
    table initialize( t, { A, 1, 2, 3 } );
    ${names.map((name) => `${name} = table length( t ) + 1;`).join(" ")}
    table process( t, [A] += 1; if (row() = 2) { ${names.map((name) => `${name} += row();`).join(" ")} } );
    echo( ${names.join(", ")} );`;
  prints(source, `${"7".repeat(names.length)}\n`);
});

test("a guess in the choice of a column is checked", () => {
  const source = `
    table initialize( t, { { A, B }, { 1, 2 }, { 3, 4 } } );
    array( headers[], { A, B, A } );
    table process( t, [A] = [headers[choice[] * 2]] + 1 );`;
  for (const optimize of [false, true])
    assert.is(failure(source, { variables: { choice: "1" }, compile: { optimize } }).code, "R101");
});

test("a fusion holds on to no table between its turns", () => {
  const table = new Table("t");
  for (const cell of ["A", 1, 2]) table.appendRow([cell]);
  const fusion = new Fusion({ host: {}, settings: {} } as Runtime);
  const cursor = { table, row: 1, column: undefined, outer: undefined, end: 3 };
  // Turns that get nowhere lead to pauses, in which none is taken.
  for (let turn = 0; turn < 20; turn++) {
    fusion.overRows(() => {}, cursor);
    assert.not(Object.values(fusion).some((held) => held === table || held === table.storedColumns));
  }
});

test("a column takes over only a dictionary that it would keep", () => {
  const source = new Column();
  for (let row = 0; row < 3000; row++) source.setText(row, `text ${row}`);
  const [short, long] = [100, 3000].map((rows) => new Column(new Uint32Array(rows)));
  assert.not(shareTexts(short, source));
  assert.ok(shareTexts(long, source));
  long.setText(1, "another");
  assert.is(long.dictionary, source.dictionary);
});

test("only so many long results are remembered", () => {
  const table = new Table("t");
  for (let row = 0; row < 400; row++) table.appendRow([`text ${row % 100}`]);
  const keptOf = (result: string) => {
    const memory = new PerText({ host: {}, state: (create) => create() } as Runtime);
    const find = (row: number) => memory.findIn(table, 0, row);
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
