// Compile time, map included, against program size and against acorn parsing the result.
import assert from "node:assert";
import { parse } from "acorn";
import { compile } from "b4pjs";
import { fastest, growth, report, seconds, timed } from "./support/measure.js";

/** Twenty lines of the usual mix: a function, a loop, table work and output. */
const section = (n) => `// Section ${n}
define function( rebate ${n}, {{ amount, numeral }, { kind, string }} )
{
    rate[] = 0.02;
    if (kind[] = 'bulk*', wholesale) rate[] += amount[] / 100000;
    return( round( amount[] * rate[], 0.05 ) );
}
total ${n}[] = 0;
for (i[] = 0, i[] < ${n % 50}, i[]++)
{
    total ${n}[] += rebate ${n}( i[] * 12.50, retail );
    seen[i[], count] += 1;
}
table initialize( orders ${n}, {{ Item, Price, Units }, { nut, 0.10, ${n} }} );
table process( orders ${n},
    [Price] = [Price] * [Units] - rebate ${n}( [Price], [Item] ) );
switch (total ${n}[]) { case (0) echo( "nothing" ); case (1..9) echo( few ); else: echo( many ); }
labels[] = { "a" + str( total ${n}[] ), left( "section ${n}", 4 ) };
echo( "Section ${n}: ", total ${n}[], " ", labels[]{0} );

`;

const program = (lines) => Array.from({ length: lines / 20 }, (_, n) => section(n)).join("");
const [small, large] = [program(5000), program(50_000)];
const compiling = (source) => () => timed(() => compile(source, { sourceMap: { url: "program.mjs.map" } }));

const { code, diagnostics } = compiling(large)().result;
assert.deepEqual(diagnostics, []);
const { ratio, detail } = growth(3, compiling(small), compiling(large));
report("50,000 lines against 5,000", ratio, 12, detail);

const parsing = () => timed(() => void parse(code, { ecmaVersion: 2022, sourceType: "module" }));
const [ours, acorn] = fastest(3, compiling(large), parsing);
const times = `${seconds(ours.seconds)} against ${seconds(acorn.seconds)}`;
report("50,000 lines against acorn on the output", ours.seconds / acorn.seconds, 5, times);
