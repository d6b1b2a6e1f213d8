// The worker's side of a run, without a browser.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { reference } from "../../../scripts/reference.js";
import { asShown } from "../../../scripts/reference/examples/example.js";
import { Run } from "../src/worker/run.js";

function start(source: string, input = "") {
  const messages = [];
  const run = new Run((message) => messages.push(message));
  const outcome = run.start(source, new Map(), input);
  const text = messages
    .filter(({ kind }) => kind !== "note")
    .map((message) => message.text)
    .join("");
  return { run, outcome, messages, text };
}

test("steps leave the flow of control alone", () => {
  const { text } = start(`define function( twice, { { n, numeral } } ) { return( 2 * n[] ); }
if ( twice( 1 ) = 3 ) echo( wrong ); else: echo( one );
do { echo( two ); } while ( false );
throw( three );
echo( skipped );
catch( thrown[] ) { echo( caught ); }
echo( four );`);
  assert.is(text, "one\ntwo\ncaught\nfour\n");
});

test("the reference's examples print the same with steps", () => {
  for (const { title, source, output, input, needsComputer } of reference().flatMap(({ examples }) => examples)) {
    const printed = start(source, input)
      .messages.filter(({ text }) => !text.startsWith("The script ended with exit code"))
      .map(({ kind, text }) => (kind === "warning" || kind === "error" ? `${text.split("\n")[0]}\n` : text))
      .join("");
    if (needsComputer) assert.match(printed, /error \w+: Access to .* is not available/, title);
    else assert.fixture(asShown(printed), output, title);
  }
});

test("a step keeps its cells and styles, and names what it changed", () => {
  const { run, outcome } = start(`table initialize( t, { { A, B, C }, { 1, x, 5 }, { 2, y, 6 } } );
    table insert columns( t, D ); table process( t, [B] = [B] + z; [D] = 0 ); table delete columns( t, C );
    table style rows( t, 1, table, boldface, true );`);
  const changes = outcome.steps.map(({ tables: [{ marks, removed }] }) => [marks, removed]);
  assert.equal(changes, [
    [{}, []],
    [{ 3: "new" }, []],
    [{ 1: "changed", 3: "changed" }, []],
    [{}, ["C"]],
    [{}, []],
  ]);
  const cellAfter = (step) => run.cells({ name: "t", step }, 1, 1, [1])[0][0];
  assert.equal(
    [0, 2, 4].map(cellAfter).map(({ text, css }) => [text, css?.["font-weight"]]),
    [
      ["x", undefined],
      ["xz", undefined],
      ["xz", "700"],
    ],
  );
});

test("a column's summary counts its kinds of cell", () => {
  const { run } = start(
    `table initialize( t, { { N, D, M }, { 1, "2025-01-01", a }, { 1.0, "", 2 }, { 11, "2025-03-01", a } } );`,
  );
  const summaries = [0, 1, 2].map((column) => run.summary({ name: "t" }, column));
  assert.equal(
    summaries.map(({ kind, blanks, distinct }) => [kind, blanks, distinct]),
    [
      ["number", 0, 2],
      ["date", 1, 2],
      ["mixed", 0, 2],
    ],
  );
  assert.equal(
    summaries[0].bars.map(({ count }) => count),
    [2, 0, 0, 0, 0, 0, 0, 0, 0, 1],
  );
});

test("a loop that prints does not flood the page, and a later error still shows", () => {
  const { messages } = start("for ( i[] = 0, i[] < 9000, i[]++ ) echo( i[] );\necho( 1 / ( i[] - 9000 ) );");
  assert.is(messages.length, 2002);
  assert.equal([messages.at(-1).kind, messages.at(-1).line], ["error", 2]);
});

test.run();
