import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FOREIGN_NAMES } from "../src/diagnostics/foreign-names.js";
import { survey } from "../src/lint/check.js";

const START = `table initialize( t, {{ Region, Price, Units, Sales 2024 }, { North, 2.5, 3, 1 }} ); x[] = 1.5; s[] = a;\n`;
const said = (source: string) =>
  survey(START + source)
    .findings()
    .map(({ code, message, hint }) => `${code} ${message} ${hint ?? ""}`);

const MISTAKES: [string, RegExp][] = [
  ["echo( round( 1234.567, 2 ) );", /L207.*multiple of 2.*0\.01/],
  ["echo( round down( x[], 3 ) );", /L207.*0\.001/],
  ["echo( round( x[], 0 ) );", /L207.*Write 1\./],
  ["echo( round up( x[], -2 ) );", /L207.*Write 100\./],
  ["table keep selected rows( t, [Region] >= 2025-02-01 );", /L208.*"2025-02-01"/],
  ["echo( date( 31/12/2024 ) );", /L208.*"31\/12\/2024"/],
  ["echo( s[] = 2025-03 );", /L208/],
  ["table keep selected rows( t, [Region] = North-East );", /L209.*"North-East"/],
  ["echo( s[] = Year-End Bonus );", /L209/],
  ["echo( s[] == Q1-2025 );", /L209.*"Q1-2025"/],
  ["table process( t, [Region] = N/A );", /L209.*"N\/A"/],
  ["echo( { Sales, R&D } );", /L209.*"R&D"/],
  ["table add calculated columns( t, Share, [Units] / sum( [Units] ) );", /L210.*\[Units, \.\.\]/],
  ["table keep selected rows( t, [Price] > average( [Price] ) );", /L210.*'average'/],
  ["table delete columns( t, { Units, Prise } );", /L105.*'Prise'.*'Price'/],
  ["table keep existing columns( t, { region } );", /L105.*'Region'/],
  ["table rename existing headers( t, Unit, Count );", /L105.*'Units'/],
  ["table rearrange existing columns( t, Sales2024 );", /L105.*'Sales 2024'/],
  ["table keep columns( t, Prise );", /L101/],
  ["table delete selected rows( t, [Price] = '#N/A' );", /L211.*'#'.*digit.*"#N\/A"/],
  ["echo( s[] = 'Room #12' );", /L211/],
  ["echo( replace all( s[], { 'm^2' }, sqm ) );", /L211.*letter/],
  ["echo( s[] <> 'Smith, John' );", /L211.*alternatives/],
  ["switch( s[] ) { case( 'Smith & Sons' ) echo( 1 ); }", /L211.*'&'/],
  ["table delete selected rows( t, [Region] = Total, 2 );", /L212 2 is one more value/],
  [`echo( "Equal: ", x[] = 1, " as expected" );`, /L212.*'echo'/],
  ["table join( t, t );", /C201.*table lookup/],
  ["table group by( t, Region );", /C201.*table consolidate/],
  ["echo( UPPER( s[] ) );", /C201.*\+name\[\]/],
  ["echo( split( s[], a ) );", /C201.*tokenize/],
  ["df.drop_duplicates( t );", /C201.*table consolidate/],
  ["echo( JOIN( { a }, b ) );", /C201.*Did you mean 'join'/],
  ["echo( round( x[], 2 ), 2025-01-01 ); // ignore L207", /L208/],
];
for (const [source, pattern] of MISTAKES) {
  test(`one finding for ${source}`, () => {
    const all = said(source);
    assert.is(all.length, 1, all.join(" | "));
    assert.match(all[0], pattern);
  });
}

for (const source of [
  "echo( round( x[], 1 ), round( x[], 5 ), round( x[], 10 ), round( x[], 0.01 ), round( x[], x[] ) );",
  "echo( 2025 - 12 - 31, 2025-1900, 100/12/30, 1/2, 1/2/3, x[]-1, 2025-1 );",
  `echo( "North-East", Hello - l, Hello-l, true&false, x[]-x[] );`,
  "table process( t, echo( sum( [Units, ..] ), sum( [Price..Units] ), max( [Price], [Units] ), sum( ['Sales*'] ) ) );",
  "table delete columns( t, { Sales 2023, Colour, Prize money } );",
  "table keep existing columns( t, { Price, Prise } );",
  "table delete columns( t, Price ); table delete columns( t, Price );",
  "table initialize( u, {{ Prise }} ); for all( { t, u }, n[] ) table delete columns( n[], Prise );",
  `echo( (s[] = 'A#'), (s[] = '20##'), (s[] = '^^#'), (s[] = 'Ayr,Oban'), (s[] = '100,200'), s[] == 'Smith, John', s[] = "#1" );`,
  "table delete selected rows( t, [Region] = North, South ); table delete selected rows( t, [Price] = '', 0 );",
  "table delete selected rows( t, [Units] = 1, 2 ); table delete selected rows( t, ([Region] = Total), 2 );",
]) {
  test(`nothing for ${source}`, () => assert.equal(said(source), []));
}

test("every built-in that a hint names exists", () => {
  const named = FOREIGN_NAMES.flatMap(([, ours]) => [...ours.matchAll(/'(.*?)'/g)].map(([, name]) => name));
  assert.equal(
    named.filter((name) => !builtinSignature(name)),
    [],
  );
});

test.run();
