import { test } from "uvu";
import * as assert from "uvu/assert";
import { memoryHost } from "../../src/host/memory-host.js";
import { attempt, output } from "../../../../test/support/run.js";

const SETUP = `table initialize( t, { { Id, Name, Qty }, { 1, pear, 10 }, { 2, Fig, 9 }, { 3, "a pple" }, { 4, fig, 9, note } } );`;
const JOBS = `table initialize( j, { { N, From, To }, { 10, "2024-01-01", "2024-01-14" } } );`;
const all = (table = "t") => `echo( [${table}:,] );`;

/** Programs that follow `SETUP`, each with what it prints or the code of its error. */
const CASES: [program: string, expected: string][] = [
  [`echo( table selected columns( t, ('a'..'g'), -1 ), table selected headers( t, (note), 4 ) );`, "{'fig'}{''}"],
  [`echo( table selected column numbers( t, (Id, Qty), 0, '>Id' ), table selected columns( t, ('*'), 9 ) );`, "{2}{}"],
  [`table sort rows( t, Name, alphabetic ignore both ); echo( [t:Id,..] );`, "{3,2,4,1}"],
  [`table sort rows( t, Qty ); echo( [t:Id,..] );`, "{3,1,2,4}"],
  [`table sort rows( t, { Qty, Id }, numeric down ); echo( [t:Id,..] );`, "{1,4,2,3}"],
  [`table sort selected rows( t, { 1, -1 }, '*', alphabetic down ); echo( [t:Id,..] );`, "{4,2,3,1}"],
  [`table sort rows( t, Qty, numerical );`, "R302"],
  [
    `table configure( t, read numerals, no ); table clear( { t, u } ); [t:0,0] = 5; echo( type( [t:0,0] ), table length( u ) );`,
    "string0",
  ],
  [`table process( t, forget memorized table columns; print( [Id] ) );`, "1234"],
  [`table keep existing columns( t, { 3, 17, -9, Name } ); echo( [t:,4] );`, "{'note','fig'}"],
  [`table keep columns( t, { Name, '..' } ); echo( [t:,4] );`, "{'fig',9}"],
  [`table keep columns( t, { Name, 1 } );`, "T102"],
  [`table keep columns( t, 9 );`, "R404"],
  [
    `echo( table check row( t, -2, blank fields, Qty ), table check row( t, 9 ), table check row( t, 0, not blank begin ) );`,
    "truetruetrue",
  ],
  [
    `${JOBS} echo( table distribute( j, N, 0, From, To, weeks, mon_fri, "2024-01-01", "2024-01-14" ), [j:3..,] );`,
    "true{{'2024-01-01','2024-01-08'},{5,5}}",
  ],
  [
    `${JOBS} echo( table distribute( j, '#days', 0, From, To, weeks, mon_sat, "2024-01-08", "2024-01-08", { "Mmmm", de_DE } ), [j:3..,] );`,
    "false{{'Januar'},{6}}",
  ],
  [
    `${JOBS} table distribute advance( j, N, 4, From, To, weeks, calendar, "2024-01-01", "2024-01-14", '', 0 ); echo( [j:0..1,1] );`,
    "{8,2}",
  ],
  [`${JOBS} table distribute( j, N, -1, From, To, days, calendar, "2024-01-01", "2024-01-02" );`, "R301"],
  [
    `echo( table check headers silently( t, { Id, '..', Qty }, identical ), table check headers silently( t, { Id, Name }, unique, only 1 ) );`,
    "okwrong count",
  ],
  [
    `echo( table check headers silently( t, 5, create if missing ), table check headers silently( t, 3, create if missing ), table row width( t ) );`,
    "range errorok4",
  ],
  [`table check headers( t, Id, must not exist );`, "T101"],
  [
    `table initialize( u, { x } ); table extract( t, u, { { 1, 1, 2, 2 } }, 0, table length( u ) ); ${all("u")}`,
    "{{'x'},{'pear',10},{'Fig',9}}",
  ],
  [`table extract( t, u, { { 0, 0, 1, 1 } }, 1 );`, "R106"],
  [`echo( table process selected columns( t, -1, { Qty, 3, Qty }, print( [.] ), print( "-" ) ) );`, "--9note2"],
  [
    `echo( table process selected columns( t, 1, Name, print( [.] ) ), table process columns( t, 4, print( col() ) ) );`,
    "pear01213",
  ],
  [`echo( table insert cells in columns( t, { Id, Id }, 3, -1, 0 ), [t:Id,..] );`, "1{1,2,0,0,3,4}"],
  [
    `echo( table add missing row( t, { Name, Qty }, { 'f*', 9 } ), table add missing row( t, { Name, Qty }, 'kiwi,1' ), [t:..,5] );`,
    "45{'','kiwi',1}",
  ],
  [`table write or add missing row( t, Id, { 1 }, { Name, Qty }, { null(), 0 } ); echo( [t:..,1] );`, "{1,'pear',0}"],
  [
    `table summarize( t, s, { Qty, Qty }, { max, count }, {}, {}, { data header, no } ); ${all("s")}`,
    "{{'[Action]','max','count'},{'',10,3}}",
  ],
  [
    `table summarize selected rows( t, [Id] > 1, s, Name, append, Qty, {}, { data separator, "|" } ); echo( [s:2,..] );`,
    "{'a pple','Fig|fig'}",
  ],
  [`table summarize( t, s, Qty, sum, Qty );`, "T102"],
  [`echo( table duplicate columns( t, { Id, '..', Name }, { Id, N } ), [t:,4] );`, "2{4,'fig',9,4,'fig','note'}"],
  [`echo( table create( t, u ), table length( t ), table create if not existing( t, v, v ) );`, "201"],
  [`with table( t, 2 ) with table( t, 3 ) echo( row(), row( 1 ) );`, "32"],
  [`with table( t, 2 ) echo( row( 1 ) );`, "R302"],
  [`echo( row() );`, "R405"],

  [
    `table fill vertically( t, Qty, "", up ); table fill vertically( t, Name, '?ig' ); echo( [t:1..2,..] );`,
    "{{'pear',10},{'pear',9},{'a pple',9},{'a pple',9}}",
  ],
  [
    `table delete remaining rows if needed( t, 5 ); table delete remaining rows( t, -3 ); echo( table length( t ) );`,
    "2",
  ],
  [`table delete remaining rows( t, 5 );`, "R404"],
  [`table flip rows( t ); table flip rows( t, 0, 1 ); table flip rows( t, 3, 2 ); echo( [t:0,] );`, "{4,'Id',3,2,1}"],
  [`table flip rows( t, 1, 5 );`, "R404"],
  [
    `echo( table column number( t, -1 ), table column number( t, '>Id' ), table column number( t, "1" ), table column number( t, -7 ) );`,
    "21-1-1",
  ],
  [`echo( table find cells selected rows( t, { 2, 4 }, 9, { left, left, below } ) );`, "{{3,0},{5,0}}"],
  [
    `echo( table find cells in columns( t, Qty, "" ), table find cells( t, "f*" ), table find cells( t, APPLE, { ignore case, ignore blanks } ) );`,
    "{{3,2}}{}{{3,1}}",
  ],
  [`table find cells( t, 9, { once, once each } );`, "R302"],
  [
    `table append( t, { {}, " ", "", {}, x } ); echo( table delete blank rows( t, 1, empty row ), table delete blank rows( t, 2 ) );`,
    "11",
  ],
  [`table copy table columns( t, t, { -1, 0 } ); echo( [t:,1], [t:,3] );`, "{10,1}{'',3}"],
  [`table copy table columns selected rows( t, u, Name, { 4, 1 } ); echo( [u:0,] );`, "{'Name','pear','fig'}"],
  [`table format numbers( t, '*', "00.0" ); echo( [t:..,3], [t:..,0] );`, "{03.0,'a pple',''}{'Id','Name','Qty'}"],
  [
    `table copy table( t, u ); table delete all unnamed columns( { t, u } ); echo( table max width( t ), table max width( u ) );`,
    "33",
  ],
  [
    `table sort columns( t, 0, 2, numeric down, 1 ); table sort columns( t, 1, 0 ); echo( [t:..,0] );`,
    "{'Qty','Id','Name'}",
  ],
  [
    `table sort columns( t, 1 ); table sort columns( t, Id, Name, alphabetic down ); echo( [t:,4] );`,
    "{'fig',4,9,'note'}",
  ],
  [`table configure( t, row not found, last row, column not found, first column ); echo( [t:Name,kiwi,Colour] );`, "4"],
  [`table configure( t, read dates, maybe );`, "R302"],
  [
    `echo( table spread( t, Id, [Qty], [Qty] != "" ), table spread accumulating( t, Id, 9 ), [t:3..4,] );`,
    "20{{10,9},{1,1},{'',4},{'',3},{'',8}}",
  ],
  [
    `echo( table spread( t, Id, +[Name]{0}, true, 1, Rest, -2 ), [t:..,0], [t:Rest,..] );`,
    "1{'Id','Name','A','Rest','Qty'}{1,2,'',4}",
  ],
  [
    `table delete rows if needed( t, 8, 2 ); table delete rows( t, 0 ); table delete rows( t, 2, 99 ); echo( [t:0,] );`,
    "{1,2}",
  ],
  [
    `table flip columns( t ); echo( [t:,4] ); table flip columns( t, 2, 1 ); table flip columns( t, 1 ); echo( [t:,4] );`,
    "{9,'fig',4,'note'}\n{9,4,'fig','note'}",
  ],
];

for (const [program, expected] of CASES) {
  test(program, () => {
    const { host, error } = attempt(`${SETUP}\n${program}`);
    assert.is(error ? error.code : host.output.trimEnd(), expected, error?.message);
  });
}

const MENU = `table initialize( m, { { Key, Text, Result }, { a, First, 1 }, { B, Second, 2 } } );`;
const LISTED = "    a :  First\n    B :  Second\n";

test("a menu asks again until a choice is typed in the right case", () => {
  const printed = output(`${MENU} echo( table menu( m, Key, Text, Result ) );`, { input: "b\nB\n" });
  assert.is(printed, `${LISTED}Please select: Please select: 2\n`);
});

test("a quick menu takes the first fitting key in any case", () => {
  const printed = output(`${MENU} echo( table menu quick( m, Key, Text, Result ) );`, { input: "xA\n" });
  assert.is(printed, `${LISTED}Please select: A\n1\n`);
});

test("a blank line leaves a menu", () => {
  assert.is(attempt(`${MENU} echo( table menu( m, 0, 1, 2 ) );`, { input: "\n\n" }).error?.code, "T104");
});

test("a slow operation shows progress on a terminal only", () => {
  const statusOf = (showsProgress: boolean) => {
    let clock = 0;
    const host = Object.assign(memoryHost(), { elapsed: () => (clock += 300), terminal: { showsProgress } });
    const source = `runtime settings[verbose] = low; table initialize( big, { N, 1..20000 } );
      table keep selected rows( big, [N] > 5 ); table sort rows( big, N, alphabetic );`;
    assert.is(attempt(source, { host }).error, undefined);
    return host.status;
  };
  assert.match(statusOf(true), /\rbig \d+%[^]*\rSorting big \d+%/);
  assert.is(statusOf(false), "");
});

test.run();
