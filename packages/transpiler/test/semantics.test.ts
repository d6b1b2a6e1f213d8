// Neighbours of the programs in fixtures/compiler, and the rules that both forms of the code have to keep.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../test/support/run.js";
import { compile } from "../src/compile.js";

/** `expected` is the output with its lines joined by bars, then the error's code if there is one. */
function check(name: string, cases: [source: string, expected: string, variables?: Record<string, unknown>][]) {
  test(name, () => {
    for (const [source, expected, variables] of cases) {
      for (const optimize of [true, false]) {
        const { host, error } = attempt(source, { variables, compile: { optimize } });
        const seen = [...host.output.split("\n").slice(0, -1), ...(error ? [error.code] : [])].join("|");
        assert.is(seen, expected, `${source} (optimize: ${optimize}) ${error?.message ?? ""}`);
      }
    }
  });
}

const IO = "define procedure( p, {{ r, all, io }} ) { r[] += 1; }";
const DROP = (what: string) => `define function( drop ) { global { delete( ${what} ); } return( 1 ); }`;
const TABLE = "table initialize( t, {{A, B}, {1, x}, {2, y}, {3, x}} );";

check("a variable with limited access is refused as an io argument", [
  [`${IO} a[] = 1; protect( limited access, a[] ); p( a[] );`, "R204"],
  [`${IO} a[k] = 1; protect( limited access, a[k] ); p( a[k] );`, "R204"],
  ["a[] = 1; b[] = 2; protect( limited access, b[] ); exchange( a[], b[] );", "R204"],
  [`${IO} a[] = 1; protect( prevent deleting, a[] ); p( a[] ); echo( a[] );`, "2"],
  ["a[] = 1; protect( limited access, a[] ); copy( 5, a[] ); echo( a[] );", "5"],
]);

check("a variable that may not be deleted keeps its members", [
  ["a[x] = 1; protect( prevent deleting, a[] ); dim( a[], 2, 0 );", "R204"],
  ["a[0] = 1; protect( prevent deleting, a[] ); array( a[], {1} );", "R204"],
  ["a[0] = 1; protect( prevent deleting, a[] ); structure( a[], {x}, {1} );", "R204"],
  [
    "dim( a[], 2, 0 ); protect( prevent deleting, a[] ); redim( a[], 3, 1 ); echo( a[2] ); redim( a[], 1, 0 );",
    "1|R204",
  ],
  ["a[] = 1; protect( prevent deleting, a[] ); dim( a[], 2, 7 ); echo( a[1] );", "7"],
]);

check("a variable cannot be deleted while it is assigned or passed", [
  [`${DROP("a[]")} a[] = 0; a[] = drop();`, "R204"],
  [`${DROP("a[]")} a[] = 0; a[] += drop();`, "R204"],
  [`${DROP("a[x]")} a[x] = 0; a[x] = drop();`, "R204"],
  [`${DROP("a[y]")} a[x] = 0; a[y] = 0; a[x] = drop(); echo( a[x], member count( a[] ) );`, "11"],
  [`${DROP("a[]")} a[] = 0; b[] = drop(); echo( existing( a[] ) );`, "false"],
  ["define procedure( p, {{ r, all, reference }} ) { dim( a[], 1, 0 ); } a[x] = 1; p( a[x] );", "R204"],
  ["define procedure( p, {{ r, all, io }} ) { b[] <<= a[]; } a[] = 1; p( a[] );", "R204"],
  [
    "define function( f ) { global { delete( b[] ); } throw( 1 ); } a[] = 0; a[] = f(); catch( c[] ) delete( a[] ); echo( existing( a[] ) );",
    "false",
  ],
]);

check("protect( check ) sees through a reference parameter", [
  [
    "define function( f, {{ r, all, reference }} ) { return( protect( check, r[] ) ); } a[] = 1; protect( read only, a[] ); echo( f( a[] ) );",
    "read only",
  ],
]);

check("what JavaScript supplies may be of any type", [
  ["c[seen] = 1; repeat( 2 ) x[] = c[name] + c[name]; echo( x[] );", "abab", { c: { name: "ab" } }],
  ["due[] = 30; due[] += start[]; echo( due[] );", "2024-03-30", { start: new Date(2024, 1, 29) }],
  ["if (false) n[] = 1; repeat( 2 ) n[] += n[]; echo( n[] );", "xxxx", { n: "x" }],
  ["define procedure( p ) { n[] += 1; } p; p; echo( n[] );", "7", { n: 5 }],
  ["define function( f ) { own[] = 1; return( scope( own[] ) ); } echo( f() );", "local", { own: 5 }],
]);

check("each part of a statement is worked out once, in its turn", [
  ["i[] = 0; a[i[]++] = i[]; echo( a[0] );", "1"],
  ["i[] = 0; a[i[]] = i[]++; echo( a[1] );", "0"],
  [
    "define function( f ) { n[] = 10; return( 1 ); } n[] = 1; n[] += f(); echo( n[] ); n[] = 1; echo( n[] + f() );",
    "11|2",
  ],
  ["define function( f ) { echo( first ); return( 1 ); } echo( abc * f() );", "first|R101"],
  [`${TABLE} r[] = 1; [t: A, r[]++] += r[]; echo( [t: A, 1] );`, "3"],
]);

check("a table loop sees what its own statements change", [
  [`${TABLE} table process( t, [B, 3] = z; print( +[B] ) ); echo;`, "XYZ"],
  [`${TABLE} s[] = a; table process( t, print( left( [B] + s[], 2 ) ); s[] = b ); echo;`, "xaybxb"],
  [`${TABLE} table process( t, table rename headers( t, {A, B}, {B, A} ); print( str( [A] ) ) ); echo;`, "x2x"],
  [`${TABLE} table process rows up( t, print( [A] ); table delete rows( t, 1 ) ); echo;`, "333"],
  [`${TABLE} repeat( 2 ) table process cells( t, print( [.] ); break ); echo( existing( x[] ) );`, "1false"],
  [`${TABLE} define function( f ) { table process( t, return( [A] ) ); } echo( f() ); echo( [A] );`, "1|R405"],
]);

check("a quote that cannot end a string is text", [
  [`echo( "<a href="/x" id="">y</a>" );`, '<a href="/x" id="">y</a>'],
  [`echo( "5" nails", " and ", 'it's' );`, "5\" nails and it's"],
  [`a[] = "x"; // the "first" one is "x"\necho( a[] + "y" + "z" );`, "xyz"],
]);

check("retired names work, unless the script defines them", [
  ["s[b] = 1; echo( parameter set( 1 ), set names( s[] ), expression( 1 + 2 ) );", "{1}{'b'}3"],
  [
    'define function( expression, {{ x, all }} ) { return( own ); } c[] = "expression( 1 )"; echo( expression( 1 ), calc( :c[] ) );',
    "ownown",
  ],
]);

const codesOf = (source: string, options = {}) => compile(source, options).diagnostics.map(({ code }) => code);

test("an unknown function is reported as unknown, whatever its arguments", () => {
  assert.equal(codesOf('x[] = calk( :"1" );'), ["C201"]);
  assert.equal(codesOf('x[] = abs( :"1" );'), ["C101"]);
});

test("deny.assignments goes by what each built-in declares", () => {
  const deny = { assignments: true };
  const denied = [
    'variable load( a[], "a.json" );',
    'json to variable( a[], "1" );',
    "get long options;",
    "delete( a[] );",
    "release all;",
    `${IO.replace("r[] += 1;", "")} p( a[] );`,
  ];
  for (const source of denied) assert.equal(codesOf(source, { deny }), ["C301"], source);
  assert.equal(
    codesOf('see( a[] ); variable save( a[], "a.json" ); echo( existing( a[] ), left( abc, 1 ) );', { deny }),
    [],
  );
  assert.is(attempt('call( json to variable, {"a[]", "1"} );', { compile: { deny } }).error?.code, "C301");
});

test("without eval the compiler stays out, and code in data is a clear error", () => {
  const source = (rule: string) =>
    `${TABLE} table initialize( r, {{B, C}, {${rule}, hit}} ); table insert columns( t, C ); table lookup smart( t, B, C, r, B, C ); echo( [t: C, 1] );`;
  assert.not.match(compile(source("'x*'"), { eval: false }).code, "runtime/compiler");
  assert.is(attempt(source("'x*'"), { compile: { eval: false } }).host.output, "hit\n");
  const { error } = attempt(source('":[A] > 0"'), { compile: { eval: false } });
  assert.equal([error?.code, error?.line], ["R503", 1]);
  assert.match(error.message, "[A] > 0");
});

check("a loop holds a variable only while its value is worked out", [
  [
    'c[] = "1"; t[] = 0; repeat(2) t[] += calc( :c[] ); echo( t[] ); delete( t[] ); echo( existing( t[] ) );',
    "2|false",
  ],
  [
    'define function( f ) { global { delete( t[] ); } return( 1 ); } c[] = "f()"; t[] = 0; repeat(2) t[] += calc( :c[] );',
    "R204",
  ],
  [
    'define function( f ) { throw( 1 ); } c[] = "f()"; t[] = 0; repeat(2) t[] = calc( :c[] ); catch (e[]) delete( t[] ); echo( existing( t[] ) );',
    "false",
  ],
]);

check("a loop that never runs leaves its total alone", [
  ["for all( {1, 2.50}, c[] ) repeat(0) { exchange( r[x], r[y] ); c[] = c[]++; } echo( c[] );", "2.50"],
]);

test("a remembered result never hides the passing of time", () => {
  let seconds = 0;
  const { host } = attempt("", {});
  host.now = () => new Date(2024, 0, 1, 0, 0, seconds++);
  attempt("table initialize( t, {W, 6: now} ); table process( t, echo( date( [W] ) ); echo( date( now ) ) );", {
    host,
  });
  assert.is(new Set(host.output.trim().split("\n")).size, 12);
});

test.run();
