import { test } from "uvu";
import * as assert from "uvu/assert";
import { output } from "../../../../test/support/run.js";

test("a cell keeps all that is appended to it, past the length at which it stops being a numeral", () => {
  const source = `table initialize( t, {{ Log }, { x }} ); repeat( 3000, i[] ) [t:Log,1] += str( mod( i[], 10 ) ) + ",";
    echo( length( [t:Log,1] ), " ", right( [t:Log,1], 4 ) );
    [t:Log,1] = "${"7".repeat(4097)}"; echo( type( [t:Log,1] ), " ", length( [t:Log,1] ) );`;
  assert.is(output(source), "6001 8,9,\nstring 4097\n");
});

test("validating against a long list gives what trying each of its rows gives", () => {
  const rules = ["a", "b,c", "d*", "4", "5..7", ">20", "e", "e", "", "f", "007", "g", "*z", "h"];
  const values = ["a", "c", "dd", "4.0", "6", "21", "e", "", "7", "hz", "h", "nope", "12", "nope"];
  const rows = (cells: string[]) => cells.map((cell, at) => `{ "${cell}", ${at % 2}, "same" }`).join();
  // Only the first of the columns is sifted, and one that fits everything lets every row through.
  const findings = (columns: string, keys: string) =>
    output(`table initialize( t, {{ V, K, All }, ${rows(values)}} ); table initialize( r, {{ V, K, All }, ${rows([...rules, ...rules])}} );
      table validate( t, r, ${columns}, ${keys} ); table process( t, echo( [Row Result], "|", [Ref Row], "|", [Explanations] ) );`);
  for (const keys of ["{}", "K"]) {
    assert.is(findings("V", keys), findings("{ All, V }", keys));
    assert.match(findings("V", keys), /OK\|1\|[^]*Mismatch\|\d+\|\[V\] = /);
  }
});

test.run();
