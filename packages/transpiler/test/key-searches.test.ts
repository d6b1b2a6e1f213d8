// Searches that name their keys must do what the general form does by trying everything.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../test/support/run.js";
import { compile } from "../src/compile.js";

const CELLS = `{ 7, 007, 7.0, '7', '', x, X, ' x', 'x*', 0, 1.50, true, 1.5, 'a,b', a, '1 0', 10, "ΑΣ Β", "2024-01-01" }`;
const KEYS = `{ 7, 007, '7', "7", '', x, "X ", 'x*', "x*", 0, 1.5, 1.5001, true, 'a,b', {7}, 10, "ας β", "ΑΣΒ", date( "2024-01-01" ) }`;

/** Runs the statements for each key, in several rounds between which the table and the set change. */
const program = (statements: string) => `
  table initialize( t, {{ K, N, M }} );
  repeat( 3 ) for all( ${CELLS}, c[], i[] ) table append( t, { { c[], table length( t ), c[] }, { ${CELLS}{-1 - i[]} } } );
  table initialize( u, {{ K }} );
  for all( ${KEYS}, k[] ) table append( u, {{ k[] }} );
  set[] = ${CELLS} * 2 + ${KEYS};
  name[] = K;
  runtime settings[epsilon] = 0.001;
  repeat( 4, round[] ) {
    for all( ${KEYS}, k[], i[] ) with table( u, i[] + 1 ) { ${statements}; }
    [t: K, 2 + round[]] = x; table delete rows( t, 9 ); set[] += { X, 7 };
    if (round[] == 1) set[]{3} = x;
    if (round[] == 2) table configure( t, blank to zero, yes );
  }
  table list( t );`;

function agree(statements: string, helper: string | undefined, problem?: RegExp) {
  const source = program(statements);
  assert.is(compile(source).code.match(/\b(keyed|keyedComparison|KeySeeker|indexJoins)\(/)?.[1], helper, statements);
  const [fast, general] = [true, false].map((optimize) => attempt(source, { compile: { optimize } }));
  assert.match(general.error?.message ?? "none", problem ?? /^none$/);
  assert.is(fast.error?.message, general.error?.message, statements);
  assert.fixture(fast.host.output, general.host.output, statements);
}

const CONDITIONS = [
  "[K] == k[]",
  "([K] = k[])",
  "(k[] = [K])",
  "([K] =+ k[])",
  "([K] =~ k[])",
  "([K] =+~ k[])",
  "([K] = k[], a, [^K])",
  "[K] == k[] | [M] ==+ [^K]",
  "[K] == k[] & [M] ==+ [^K]",
  "([N] > 3 & [K] = k[])",
  "([K] = k[], x) & [N] > i[]",
  "[K] == k[] & !([N] = 1..20)",
  "[name[]] == [u: K, i[] + 1]",
  "['<N'] == k[]",
];

test("selectors", () => {
  for (const rows of CONDITIONS) {
    agree(
      `echo( table search row( t, ${rows} ), table search row( t, ${rows}, 30 ), table all selected rows( t, ${rows} ) );
      table copy table selected rows( t, copy, ${rows} );
      echo( [copy: N, ..], table read column selected rows( t, M, ${rows} ) )`,
      "keyed",
    );
  }
});

test("row loops", () => {
  for (const rows of CONDITIONS) agree(`table process selected rows( t, ${rows}, print( row(), " " ) )`, "KeySeeker");
});

test("row loops that change the table or the key as they go", () => {
  for (const change of [
    "[K] = done",
    "[K, row() + 5] = k[]; if (row() > 70) break",
    "k[] = [K, row() + 2]",
    "[^K] = [K, row() + 3]",
    "name[] = pick if( name[] == K, M, K )",
    "table insert rows( t, row() ); table delete rows( t, 3 )",
    "table flip rows( t )",
    "table write column selected rows( t, K, true, [t: M, ..] )",
    "table lookup( t, M, K, u, K, K )",
    "table rename column headers( t, {K, M}, {M, K} )",
    "if (row() > 90) table delete remaining rows( t, row() )",
  ]) {
    const rows = "[name[]] == k[] | [K] == [^K]";
    agree(`for all table selected rows( t, ${rows} ) { print( row(), " " ); ${change}; }`, "KeySeeker");
  }
});

test("comparisons, on tables and on sets", () => {
  for (const comparison of ["(k[])", "==k[]", "(=+k[])", "==~k[]", "(=+~k[])", "(k[], a, [K])"]) {
    const search = (name: string, bounds: string) => `
      r[] = 0; c[] = 0;
      while (${name}( t, ${comparison}, r[], c[]${bounds} )) { print( r[], ":", c[], " " ); r[]++; }`;
    agree(
      `${search("table search", "")} ${search("table search", ", N, 9")} ${search("table search vertically", "")}
      echo( filter( set[], ${comparison} ), filter n( set[], ${comparison}, 3 ), filter stop( set[], ${comparison} ) );
      echo( include if( {1..99}, set[], ${comparison} ), sum if( {1..99}, set[], ${comparison}, {1..99}, >9 ) );
      echo( include if( {1..99}, {1, 2} * 99, ==1, set[], ${comparison} ), count if( set[], set[], ==none, set[], missing[] ) );
      echo( count if( {1..9}, set[], ${comparison} ) )`,
      "keyedComparison",
    );
  }
});

test("joins", () => {
  const lookup = "table digest( one, K, N, t, K, N, add ); echo( [one: .., 1] )";
  agree(`table initialize( one, { K, { k[] } } ); ${lookup}; table merge( one, t, K, N, max )`, "indexJoins");
});

test("a condition that fails does so in the same row", () => {
  const loop = (rows: string) => `table process selected rows( t, ${rows}, print( row(), " " ) )`;
  agree(loop("[K] == k[] & 1 / (row() - 90) > 0"), undefined, /zero/);
  agree(loop("[K] == k[] & ([N] = 1, missing[])"), undefined, /missing/);
  agree(loop("([N] = 1, missing[])"), "KeySeeker", /missing/);
  agree(`echo( table selected rows( t, [K] == k[] & [{N, N, Missing}{round[]}] > 1 ) )`, "keyed", /Missing/);
});

test.run();
