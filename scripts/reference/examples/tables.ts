import { example, type Examples } from "./example.js";

export const TABLES: Examples = {
  "table-basics": [
    example(
      "Making and copying tables",
      `
table initialize( seeds, { { Plant, Packets }, { Kale, 3 } } );
table append( seeds, { { Leek, 0 }, { Beet, 5 } } );
table copy table selected rows( seeds, in stock, [Packets] > 0 );
table delete( seeds );
echo( table existing( seeds ), " ", table length( in stock ) );
table list( in stock );
`,
      `
false 3
    0 : Plant | Packets
    1 : Kale  | 3
    2 : Beet  | 5

`,
    ),
    example(
      "Reading blank cells as zero",
      `
table initialize( tips, { { Day, Amount }, { Mon, "" } } );
table configure( tips, blank to zero, yes );
echo( [tips:Amount, 1] + 5 );
`,
      `
5
`,
    ),
    example(
      "Splitting and renaming tables",
      `
table initialize( post, { { To, Grams }, { Ida, 20 }, { Olu, 900 } } );
table split table selected rows( post, heavy, [Grams] > 100 );
table rename( post, light );
table copy table( heavy, spare );
table clear( heavy );
echo( table length( light ), " ", table length( heavy ), " ",
    table max width( spare ) );
table process( spare, echo( "Row ", row(), ": ", [To] ) );
`,
      `
2 0 2
Row 1: Olu
`,
    ),
    example(
      "Starting from an empty table",
      `
table create( notes );
table append( notes, { { Topic, Page }, { Tides } } );
echo( table row width( notes, 0 ), " ", table row width( notes, 1 ), " ",
    table min width( notes ) );
`,
      `
2 1 1
`,
    ),
    example(
      "Adding to the end of a table",
      `
echo( table create if not existing( diary ), " ",
    table create if not existing( diary ) );
table append( diary, { { Day, Note }, { Mon } } );
table append on same row( diary, { { Rain } } );
table append on same field( diary, " all day" );
table append blank rows( diary, 1 );
table append( diary, { { Wed, Sun } } );
table list( diary );
`,
      `
1 0
    0 : Day | Note
    1 : Mon | Rain all day
    2 :     |
    3 : Wed | Sun

`,
    ),
    example(
      "Copying and moving columns to another table",
      `
table initialize( staff, {
    { Name, Desk, Pay },
    { Ida, 4, 310 },
    { Olu, 7, 295 } } );
table copy table columns( staff, seating, { Desk, Name } );
table split table columns( staff, payroll, Pay, Name );
table list( seating );
table list( payroll );
table list( staff );
`,
      `
    0 : Desk | Name
    1 : 4    | Ida
    2 : 7    | Olu

    0 : Name | Pay
    1 : Ida  | 310
    2 : Olu  | 295

    0 : Name | Desk
    1 : Ida  | 4
    2 : Olu  | 7

`,
    ),
    example(
      "Where the current cell is",
      `
table initialize( grid, { { A, B }, { x, y } } );
table process cells( grid,
    echo( [.], " is in row ", row(), ", column ", col() ) );
[grid:0, 0] = C;
// Older scripts call this after changing a header. It is no longer needed.
forget memorized table columns;
echo( [grid:C, 1] );
`,
      `
x is in row 1, column 0
y is in row 1, column 1
x
`,
    ),
  ],
  "table-cells": [
    example(
      "Adding rows and reading cells",
      `
table initialize( keys, { { Room, Holder }, { 101, Ida } } );
table add row( keys, { Holder, Room }, { Piet, 102 } );
table add missing row( keys, Room, 101 );
table add missing row( keys, Room, 103, Holder, Ida );
table list( keys );
echo( table read column selected rows( keys, Room, ([Holder] = Ida) ) );
`,
      `
    0 : Room | Holder
    1 : 101  | Ida
    2 : 102  | Piet
    3 : 103  | Ida

{101,103}
`,
    ),
    example(
      "Finding and replacing cells",
      `
table initialize( rota, { { Mon, Tue }, { Ida, tbd }, { tbd, Olu } } );
echo( table find cells( rota, tbd ) );
table replace cells( rota, tbd, Noor );
table list( rota );
`,
      `
{{1,1},{2,0}}
    0 : Mon  | Tue
    1 : Ida  | Noor
    2 : Noor | Olu

`,
    ),
    example(
      "Reading and writing a row",
      `
table initialize( plots, { { Plot, Crop, Sown }, { 1, kale, May } } );
table write row( plots, { Crop, Sown }, 1, { leek, June } );
table write or add missing row( plots, Plot, 2, Crop, beet );
echo( table read row( plots, { Sown, Crop }, 1 ) );
table list( plots );
`,
      `
{'June','leek'}
    0 : Plot | Crop | Sown
    1 : 1    | leek | June
    2 : 2    | beet |

`,
    ),
    example(
      "Reading the cell beside a label",
      `
table initialize( form, {
    { Field, Entry, Note },
    { Name, Ida, "?" },
    { Town, "?", moved } } );
echo( table read cells( form, Name, right ) );
echo( table read cells in columns( form, Note, 'm*' ) );
echo( table find cells in columns( form, Entry, "?" ) );
table replace cells in columns( form, Entry, "?", unknown );
table list( form );
`,
      `
{'Ida'}
{'moved'}
{{2,1}}
    0 : Field | Entry   | Note
    1 : Name  | Ida     | ?
    2 : Town  | unknown | moved

`,
    ),
    example(
      "Writing a block or a column",
      `
table initialize( plan, { { Day, Am, Pm }, { Mon }, { Tue }, { Wed } } );
table write cells( plan, 1, Am, { { dig, sow }, { weed, rest } } );
table write column selected rows( plan, Pm, [Day] != Mon, { water, pick } );
table list( plan );
`,
      `
    0 : Day | Am   | Pm
    1 : Mon | dig  | sow
    2 : Tue | weed | water
    3 : Wed |      | pick

`,
    ),
  ],
  "table-list": [
    example(
      "Printing a table",
      `
table initialize( birds, { { Bird, Seen }, { Wren, 4 }, { Curlew, 1 } } );
table list( birds );
`,
      `
    0 : Bird   | Seen
    1 : Wren   | 4
    2 : Curlew | 1

`,
    ),
    example(
      "Which tables there are",
      `
table initialize( birds, { { Bird, Seen }, { Wren, 4 } } );
table initialize( moths, { Moth } );
list tables;
`,
      `
Table Name                            length  # headers  min width  max width
------------------------------------  ------  ---------  ---------  ---------
                               birds       2          2          2          2
                               moths       1          1          1          1
`,
    ),
    example(
      "A table as a menu",
      `
table initialize( drinks, {
    { Key, Drink, Pence },
    { t, Tea, 90 },
    { s, Soda, 120 } } );
echo( "That is ", table menu( drinks, Key, Drink, Pence ) );
echo( "That is ", table menu quick( drinks, Key, Drink, Pence ) );
`,
      `
    t :  Tea
    s :  Soda
Please select: That is 120
    t :  Tea
    s :  Soda
Please select: t
That is 90
`,
      { input: "s\nt\n" },
    ),
  ],
};
