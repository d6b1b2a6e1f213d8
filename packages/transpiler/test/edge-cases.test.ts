// Programs that lie outside what the random generator writes.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../test/support/run.js";
import { compile } from "../src/compile.js";

/** `expected` is the output with its lines joined by bars, then the error's code if there is one. */
function check(name: string, cases: [source: string, expected: string][], files: Record<string, string> = {}) {
  test(name, () => {
    for (const [source, expected] of cases) {
      for (const optimize of [true, false]) {
        const { host, error } = attempt(source, { files, compile: { optimize } });
        const seen = host.output.replaceAll("\n", "|") + (error?.code ?? "|");
        assert.is(seen.replace(/\|\|$/, ""), expected, `${source} (optimize: ${optimize}) ${error?.message ?? ""}`);
      }
    }
  });
}

const ONE = "define function( f, {{ a, all }} ) { return( a[] ); }";

check("code that is put together at run time may delete, replace and rename a function", [
  [`${ONE} call( delete user function, { f } ); echo( f( 1 ) );`, "R302"],
  [
    `${ONE} echo( f( 1 ) + f( 1 ) );
     c[] = "delete user function( f ); define function( f, {{ a, all }} ) { return( x ); }";
     exec( :c[] ); echo( f( 1 ) + f( 1 ) );`,
    "2|xx",
  ],
  [`${ONE} a[] = 7.0; c[] = "define additional function( g, f, {{ b, all }} )"; exec( :c[] ); echo( g( 1 ) );`, "7.0"],
  [`echo( f( 3 ) ); ${ONE} c[] = "delete user function( f )"; exec( :c[] ); echo( f( 3 ) );`, "3|R302"],
]);

check(
  "`once` in the functions of a started program begins afresh with it",
  [
    [`start( "greet.b4p" ); start( "greet.b4p" );`, "hello|again|hello|again"],
    [`n[] = "greet.b4p"; start( n[] ); start( n[] );`, "hello|again|hello|again"],
    [`include( "greet.b4p" ); include( "greet.b4p" );`, "hello|again|again|again"],
  ],
  { "greet.b4p": "define procedure( greet ) { once { echo( hello ); } else { echo( again ); } } greet; greet;" },
);

check(
  "loading a variable in a `local` block leaves the global of that name alone",
  [
    [`define procedure( p ) { local { json to variable( a[], "5" ); } echo( a[] ); } a[] = 1; p; echo( a[] );`, "5|1"],
    [
      `define procedure( p ) { local { variable load( a[], "k.json" ); } echo( a[k] ); } a[k] = 1; p; echo( a[k] );`,
      "5|1",
    ],
    [`define procedure( p ) { variable load( a[], "k.json" ); } a[k] = 1; p; echo( a[k] );`, "5"],
    [`define procedure( p ) { global { json to variable( a[], "5" ); } } p; echo( a[] );`, "5"],
  ],
  { "k.json": '{ "k": 5 }' },
);

const BY_NAME = "if (true) define procedure( fill, {{ o, all, output }} ) { o[] = 5; }";
const IN_LOCAL = "define procedure( outer, {{ unused, all }}, 0 ) { local { inner; } }";

check("a `local` block does not reach into the procedures that it calls", [
  [`${BY_NAME} ${IN_LOCAL} define procedure( inner ) { fill( g[] ); } g[] = 1; outer; echo( g[] );`, "5"],
  [`${BY_NAME} ${IN_LOCAL} define procedure( inner ) { fill( h[] ); echo( h[] ); } outer;`, "5"],
  [`${BY_NAME} define procedure( p ) { local { fill( g[] ); } echo( g[] ); } g[] = 1; p; echo( g[] );`, "5|1"],
]);

check(
  "started programs may each include the same library",
  [
    ['start( "guarded job.b4p" ); start( "guarded job.b4p" ); echo( user function existing( f ) );', "1|1|false"],
    ['start( "plain job.b4p" ); start( "plain job.b4p" );', "2|2"],
    ['n[] = "plain.b4p"; include( n[] ); include( n[] ); echo( f() );', "2"],
    ['start( "guarded job.b4p" ); start( "plain job.b4p" ); start( "guarded job.b4p" );', "1|2|1"],
  ],
  {
    "guarded.b4p": "once { define function( f ) { return( 1 ); } }",
    "plain.b4p": "define function( f ) { return( 2 ); }",
    "guarded job.b4p": 'include( "guarded.b4p" ); echo( f() );',
    "plain job.b4p": 'include( "plain.b4p" ); echo( f() );',
  },
);

check(
  "a file is one file, whether its name is constant or computed",
  [
    ['n[] = "count.b4p"; include( "count.b4p" ); include( n[] ); echo( f() );', "first|2"],
    ['n[] = "./count.b4p"; include( n[] ); include( "count.b4p" ); echo( f() );', "first|2"],
    ['n[] = "job.b4p"; start( n[] ); include( "count.b4p" ); start( n[] ); echo( f() );', "first|2|2|2"],
  ],
  {
    "count.b4p": "once { echo( first ); } define function( f ) { return( 2 ); }",
    "job.b4p": 'include( "count.b4p" ); echo( f() );',
  },
);

check(
  "a file that is started by a computed name finds only the functions that are defined by then",
  [
    ['n[] = "own.b4p"; start( n[] ); define function( f ) { return( 1 ); } echo( f(), call( f ) );', "2|11"],
    ['n[] = "asks.b4p"; start( n[] ); define function( f ) { return( 1 ); } start( n[] );', "false|true"],
    ['n[] = "own.b4p"; define function( f ) { return( 1 ); } start( n[] );', "R303"],
  ],
  {
    "own.b4p": "define function( f ) { return( 2 ); } echo( f() );",
    "asks.b4p": "echo( function existing( f ) );",
  },
);

const NAN = "big[] = pow( 10, 300 ); big[] *= big[]; nan[] = big[] - big[];";

check("the optimiser keeps the runtime's rules for numerals", [
  ['define function( is, {{ n, numeral }} ) { return( n[] = "+41" ); } echo( is( best type( "+41" ) ) );', "true"],
  [`${NAN} echo( max( 1, nan[] ) );`, "R301"],
  [`${NAN} echo( min( nan[], big[] ) );`, "R301"],
  [`${NAN} echo( min( { big[], nan[] } ) );`, "R301"],
]);

check(
  "a reference to a system variable stays up to date",
  [
    ["all[] =^ local settings[]; set locale( de_DE ); echo( all[locale] );", "de_DE"],
    [
      "define procedure( p, {{ r, all, reference }} ) { set locale( de_DE ); echo( r[] ); } p( local settings[locale] );",
      "de_DE",
    ],
    ['given[] =^ command line arguments[]; include( "show.b4p", x );', "x"],
  ],
  { "show.b4p": "echo( given[1] );" },
);

test("an error in a table loop or selector names the row, also from within a function", () => {
  const start = 'table initialize( t, { N, 5, "n/a" } ); define function( twice, {{ n, all }} ) { return( n[] * 2 ); }';
  const places = {
    "table process( t, [N] = twice( [N] ) );": ["t", 2],
    "table keep selected rows( t, [N] * 2 > 1 );": ["t", 2],
    "for all table rows( t ) break; echo( twice( x ) );": [undefined, undefined],
  };
  for (const [source, place] of Object.entries(places)) {
    for (const optimize of [true, false]) {
      const { error } = attempt(start + source, { compile: { optimize } });
      assert.equal([error!.code, error!.table, error!.row], ["R101", ...place], source);
    }
  }
});

check("a local block keeps redim from a global", [
  ["define procedure( p ) { local { redim( a[], 2, 0 ); } } dim( a[], 5, 1 ); p; echo( member count( a[] ) );", "5"],
]);

test("a syntax error shows no password", () => {
  const [diagnostic] = compile('file download( "https://ann:secret@example.com/a", a;').diagnostics;
  assert.match(diagnostic.span.lineText!, "ann:******@");
});

test.run();
