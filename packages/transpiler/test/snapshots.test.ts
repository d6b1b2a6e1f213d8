// Each pass with a small program that it changes, and whole scripts beside their modules.
// UPDATE_FIXTURES=1 writes the snapshots anew.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compile.js";
import { printProgram } from "../src/ir/print.js";
import { PASSES } from "../src/optimize/passes.js";
import { translate } from "../src/translate.js";

const folder = new URL("snapshots/", import.meta.url);

function matchSnapshot(name: string, text: string): void {
  const file = new URL(name, folder);
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(file, text);
  assert.fixture(text, fs.readFileSync(file, "utf8"));
}

const HALF = "define function( half, {{ x, numeral }} ) { y[] = x[] / 2; return( y[] ); }\n";

const PROGRAMS: Record<string, string> = {
  "count steps": "repeat( 2 ) echo( pick( 0, a ) );",
  "place variables": `${HALF}echo( half( 1 ) );\ny[] = 1;\nlist[0] = 2;`,
  "fold constants": "if (1 + 1 > 2) echo( a ); else: echo( 2 * 3 );",
  "plain literals": "a[] = 1.50;\nb[] = 2.50;\necho( a[], b[] * 2, ([t: Name, 1] = 'x*') );",
  "copy into loops": "(name[])[] = 3;\nfor (i[] = 0, i[] < n[], i[]++) echo( i[] );",
  "drop holds": `${HALF}a[] = half( 1 );`,
  "infer types": "x[] = 0;\nwhile (x[] < 9) x[] += 2;\nx[] = done;\necho( x[] );",
  "check types": "x[] = 1;\necho( x[] + 1 );",
  "grow in place": "a[] = {};\na[] += {1, 2};",
  "key searches": "repeat( 9, i[] ) echo( table search row( t, [Id] == i[] * 2 & [Size] > 1 ) );",
  "remember results": 'table process( t, [Age] = date( "2025-01-01" ) - date( [Born] ) );',
  "native operators": "x[] = 1;\nif (x[] < 2 & x[] > 0) echo( x[] / 4 );",
  "fast built-ins": "x[] = 9;\necho( mod( x[], 2 ), max( x[], 1, 2 ) );",
  "direct calls": `${HALF}echo( half( 1 ), half( given[] ) );`,
  "inline temps": `${HALF}a[] = 0;\na[] += half( 1 );\nb[a[]++, 1] = a[];`,
  "keep sets owned": "a[] = {};\na[] += {1};\na[] = a[] + {2};\necho( a[]{} );",
  "series forms": "echo( sum( [t: Price, ..] ), max( [t: A..C, 1] ) );",
  "column sites": "table process( t, [Total] = [Price] * 2 + [Total, row() - 1] );",
  "cell access": "table process cells( t, [.] = ['<.'] + sum( [A..C] ) + [u: Key, [name[]], Value] );",
  "inline members": "dim( a[], 9, 0 );\nrepeat( 8, i[] ) a[i[]] = a[i[] + 1] * 2;",
  "unbox numerals": "total[] = 0.0;\nrepeat( n[] ) total[] += 0.5;\necho( total[] );",
  "scan strings": 'text[] = "abc";\nfor (i[] = 0, i[] < text[]{}, i[]++) echo( text[]{i[]} );',
  "unbox totals": "total[] = 0;\nfor (i[] = 1, i[] < 9, i[]++) total[] += 1 / i[];",
  "inline holds": "repeat( 9 ) total[] += calc( :formula[] );",
  "share constants": "repeat( 2 ) echo( {1, 2} );",
};

// These passes leave only flags, which do not print.
for (const [pass, modes] of PASSES.filter(([name]) => !name.endsWith(" effects"))) {
  test(`the pass '${pass}'`, () => {
    const source = PROGRAMS[pass];
    const stages: [string, string][] = [];
    const options = { maxSteps: pass === "count steps" ? 100 : undefined };
    translate(source, "module", options, {
      mode: modes.at(-1),
      afterPass: (name, program) => stages.push([name, printProgram(program)]),
    });
    const at = stages.findIndex(([name]) => name === pass);
    const [before, after] = [stages[at - 1][1], stages[at][1]];
    assert.is.not(before, after);
    matchSnapshot(`${pass.replaceAll(" ", "-")}.txt`, `${source}\n\n--- before\n${before}\n--- after\n${after}`);
  });
}

const read = (name: string) => fs.readFileSync(new URL(name, folder), "utf8");
const moduleOf = (filename: string) => compile(read(filename), { filename, sourceMap: "none", positions: "stack" });

for (const name of fs.readdirSync(folder).filter((file) => file.endsWith(".b4p"))) {
  test(`the module for ${name}`, () => matchSnapshot(name.replace(/b4p$/, "mjs"), moduleOf(name).code));
}

test("a script shaped like users' own stays short, with its fallback at the end", () => {
  const { code, map } = moduleOf("meters.b4p");
  assert.ok(code.split("\n").length <= 90);
  assert.ok(code.indexOf("function mendReadingsByName") > code.indexOf("tableList(rt"));
  for (const name of ["mend readings", "first day", "meters"]) assert.ok(map.names.includes(name), name);
});

test.run();
