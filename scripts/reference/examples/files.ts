import { example, type Examples } from "./example.js";

export const FILES: Examples = {
  colors: [
    example(
      "Naming and changing colours",
      `
add color( van green, house colors, { 80, 120, 60 } );
shade[] = van green;
rgb( shade[] );
echo( shade[] );
echo( lighten color( van green, 2 ), " ", darken color( van green, 2 ) );
`,
      `
{80,120,60}
{168,188,158} {40,60,30}
`,
    ),
  ],
  "excel-load": [
    example(
      "Reading one sheet of a workbook",
      `
table initialize( north, { { Well, Depth }, { N1, 42 } } );
table initialize( south, { { Well, Depth }, { S1, 57 } } );
table save excel file( { north, south }, { North, South }, "wells.xlsx" );
echo( excel list sheets( "wells.xlsx" ) );
table load excel file( wells, "wells.xlsx", South );
table list( wells );
`,
      `
{'North','South'}
    0 : Well | Depth
    1 : S1   | 57

`,
    ),
  ],
  "excel-save": [
    example(
      "Saving a workbook",
      `
table initialize( pots, { { Code, Made }, { "007", "2025-03-02" } } );
table save excel file( pots, Pottery, "pots.xlsx" );
table load excel file( saved, "pots.xlsx" );
table list( saved );
`,
      `
    0 : Code | Made
    1 : 007  | 2025-03-02

`,
    ),
  ],
  "file-search": [
    example(
      "Finding files by a pattern",
      `
table initialize( log, { Entry } );
directory create silently( logs );
for all( { "may.csv", "june.csv", "notes.txt" }, name[] ) table save( log, "logs/" + name[] );
echo( count files( logs, "*.csv" ) );
echo( search files( logs, "*.csv" ) );
`,
      `
2
{'logs/june.csv','logs/may.csv'}
`,
    ),
    example(
      "A folder's contents as a table",
      `
table initialize( note, { Text } );
directory create silently( inbox );
table save( note, "inbox/monday.csv" );
directory listing( found, inbox );
echo( table length( found ) - 1, " entry" );
`,
      `
1 entry
`,
    ),
  ],
  "file-system": [
    example(
      "Copying, renaming and deleting",
      `
table initialize( draft, { Title } );
table save( draft, "draft.csv" );
directory create( archive );
file copy( "draft.csv", "archive/draft.csv" );
file rename( "archive/draft.csv", "archive/final.csv" );
file delete( "draft.csv" );
echo( file existing( "draft.csv" ), " ", file existing( "archive/final.csv" ) );
directory delete recursive( archive );
echo( directory existing( archive ) );
`,
      `
false true
false
`,
    ),
    example(
      "The working directory",
      `
directory create silently( yard );
before[] = working directory();
cd( yard );
echo( right( working directory(), 4 ) );
cd( before[] );
directory rename( yard, court );
directory delete( court );
echo( directory existing( court ) );
`,
      `
yard
false
`,
    ),
  ],
  help: [
    example(
      "Help without the network",
      `
list functions( "table sort*" );
docs( "sqrt" );
`,
      `
Function Name                                       Call as                Parameters
--------------------------------------------------  ---------------------  ------------
table sort columns                                  Procedure              1 to 5
table sort rows                                     Procedure              2 to 3
table sort selected rows                            Procedure              3 to 4
Function Name                                       Call as                Parameters
--------------------------------------------------  ---------------------  ------------
sqrt                                                Function               1

     The square root; void below 0.
     1: value                     Type: any value

`,
    ),
  ],
  json: [
    example(
      "Variables to and from JSON",
      `
json to variable( stove[], """{ "fuel": "wood", "watts": 4500 }""" );
stove[watts] += 500;
echo( variable to json( stove[], JSON compact ) );
variable save( stove[], "stove.json" );
variable load( again[], "stove.json" );
echo( again[fuel] );
`,
      `
{"fuel":"wood","watts":5000}
wood
`,
    ),
    example(
      "Settings that last from run to run",
      `
attribute write( ".", "settings.json", last week, 23 );
attribute read( ".", "settings.json", last week, week[] );
echo( week[] );
`,
      `
23
`,
    ),
  ],
  style: [
    example(
      "A styled sheet",
      `
table initialize( bills, { { Bill, Amount }, { Water, 84.5 }, { Power, 1310 } } );
table style rows( bills, 0, sheet, boldface, true, fill color, gray 14 );
table style columns( bills, Amount, body, number format, "#,##0.00" );
table style cells( bills, Amount, 2, single, text color, red );
table style table( bills, sheet, freeze rows, 1 );
table style auto width( bills );
table save excel file( bills, Bills, "bills.xlsx" );
echo( file existing( "bills.xlsx" ) );
`,
      `
true
`,
    ),
  ],
  system: [
    example(
      "A file name for the shell",
      `
// Pass such a command to system() to run it.
echo( "ls ", quote path( "spring orders.csv" ) );
`,
      `
ls 'spring orders.csv'
`,
    ),
  ],
  "table-files": [
    example(
      "Saving and loading text files",
      `
table initialize( wool, { { Shade, Balls }, { Moss, 6 } } );
table save( wool, "wool.csv", ";" );
table load( loaded, "wool.csv" );
echo( [loaded: Shade, 1] );
table save( wool, "wool.json", JSON objects );
table load( again, "wool.json", JSON TABLE );
table list( again );
`,
      `
Moss
    0 : Shade | Balls
    1 : Moss  | 6

`,
    ),
  ],
  themes: [
    example(
      "A striped sheet",
      `
table initialize( lanes, { { Lane, Swimmer }, { 1, Ida }, { 2, Olu } } );
table style theme( lanes, Zebra Gridlines, fill color, navy );
table save excel file( lanes, Lanes, "lanes.xlsx" );
echo( file existing( "lanes.xlsx" ) );
`,
      `
true
`,
    ),
  ],
  view: [
    example(
      "A table as a web page",
      `
table initialize( peaks, { { Peak, Metres }, { Crag, 812 } } );
view( peaks );
echo( file existing( "_b4p_view_peaks.html" ) );
`,
      `
true
`,
    ),
  ],
  zip: [
    example(
      "Packing and unpacking",
      `
table initialize( menu, { Dish, Soup } );
table save( menu, "menu.csv" );
zip compress( "menu.csv", "menu.zip" );
zip extract all( "menu.zip", unpacked );
echo( file existing( "unpacked/menu.csv" ) );
`,
      `
true
`,
    ),
  ],
};
