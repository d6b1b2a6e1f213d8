import { example, type Examples } from "./example.js";

export const COLUMNS: Examples = {
  "table-columns": [
    example(
      "Adding, moving and deleting columns",
      `
table initialize( tiles, {
    { Note, Width, Height },
    { old, 2, 3 },
    { new, 4, 5 } } );
table add calculated columns( tiles, Area, [Width] * [Height] );
table insert columns( tiles, Unit, cm2 );
table delete columns( tiles, Note );
table rearrange columns( tiles, { Area, Unit } );
table list( tiles );
table keep columns( tiles, Area );
table list( tiles );
`,
      `
    0 : Area | Unit | Width | Height
    1 : 6    | cm2  | 2     | 3
    2 : 20   | cm2  | 4     | 5

    0 : Area
    1 : 6
    2 : 20

`,
    ),
    example(
      "Copying columns and dropping blank ones",
      `
table initialize( rooms, {
    { Room, Spare, Beds },
    { Attic, "", 2 },
    { Loft, "", 1 } } );
table delete empty columns( rooms );
table copy columns( rooms, Beds, Pillows );
table insert missing columns( rooms, { Beds, View }, none );
table list( rooms );
`,
      `
    0 : Room  | Beds | Pillows | View
    1 : Attic | 2    | 2       | none
    2 : Loft  | 1    | 1       | none

`,
    ),
    example(
      "Dropping columns that hold nothing",
      `
rows[] = { { Jar, "", Note, "" }, { Fig, old, "", "" } };
table initialize( jars, rows[] );
table delete blank columns( jars );
echo( "blank:   ", [jars:.., 0] );
table initialize( jars, rows[] );
table delete unnamed columns( jars );
echo( "unnamed: ", [jars:.., 0] );
`,
      `
blank:   {'Jar','','Note'}
unnamed: {'Jar','Note'}
`,
    ),
    example(
      "Columns past the end of the header row",
      `
table initialize( jars, { { Jar, Note }, { Fig, "", "", stray } } );
table delete all blank columns( jars );
table list( jars );
table delete all unnamed columns( jars );
table list( jars );
table delete all empty columns( jars );
table list( jars );
`,
      `
    0 : Jar | Note |
    1 : Fig |      | stray

    0 : Jar | Note
    1 : Fig |

    0 : Jar
    1 : Fig

`,
    ),
    example(
      "Duplicating, reversing and cutting off columns",
      `
table initialize( rain, { { Town, May, June, Note }, { Ely, 40, 55, dry } } );
table delete remaining columns( rain, Note );
table flip columns( rain, May, June );
table duplicate columns( rain, Town, Station );
table insert calculated columns( rain, June, Total, [May] + [June] );
table list( rain );
`,
      `
    0 : Town | Total | June | May | Station
    1 : Ely  | 95    | 55   | 40  | Ely

`,
    ),
    example(
      "Columns that may be missing",
      `
table initialize( guests, { { Note, Name, Room }, { late, Ida, 4 } } );
table rearrange existing columns( guests, { Floor, Room } );
echo( [guests:.., 0] );
table keep existing columns( guests, { Name, Phone, Room } );
echo( [guests:.., 0] );
`,
      `
{'Room','Note','Name'}
{'Name','Room'}
`,
    ),
  ],
  "table-headers": [
    example(
      "Finding and renaming headers",
      `
table initialize( export, {
    { Printed on Monday },
    { Art, Qty },
    { Rope, 6 } } );
table lift header row( export, { Art, Qty } );
table rename column headers( export, { Art, Qty }, { Article, Quantity } );
echo( table column number( export, Quantity ) );
table list( export );
`,
      `
1
    0 : Article | Quantity
    1 : Rope    | 6

`,
    ),
    example(
      "Headers whose spelling varies",
      `
table initialize( meter, {
    { "Reading (kWh)", "Date read" },
    { 5120, "2025-02-01" } } );
table correct headers( meter, { 'Reading*', 'Date*' }, { Reading, Date } );
table rename headers( meter, Reading, kWh );
echo( table column numbers( meter, { Date, kWh } ) );
table list( meter );
`,
      `
{1,0}
    0 : kWh  | Date
    1 : 5120 | 2025-02-01

`,
    ),
    example(
      "Checking for headers",
      `
table initialize( form, { { Intro }, { Name, Town }, { Ida, Bath } } );
echo( table search header row( form, { Name, Town } ) );
table lift header row( form, { Name, Town } );
echo( table check headers( form, { Name, Town } ) );
`,
      `
1
ok
`,
    ),
    example(
      "Spelling out a range of headers",
      `
table initialize( rain, { { Town, Apr, May, Jun } } );
echo( table check header( rain, May ) );
echo( table resolve headers( rain, { Apr, '..', Jun } ) );
echo( table expand headers( rain, '*', use numbers ) );
table rename existing headers( rain, { Jun, Jul }, { June, July } );
echo( [rain:.., 0] );
`,
      `
2
{'Apr','May','Jun'}
{0,1,2,3}
{'Town','Apr','May','June'}
`,
    ),
    example(
      "Lifting headers that start too low",
      `
rows[] = { { Stock, "" }, { Item, Count }, { Rope, 6 } };
table initialize( a, rows[] );
table lift headers( a, { Item, Count } );
table list( a );
table initialize( b, rows[] );
table lift contents( b, { Item, Count } );
table list( b );
`,
      `
    0 : Item | Count
    1 :      |
    2 : Rope | 6

    0 : Item | Count
    1 : Rope | 6
    2 :      |

`,
    ),
  ],
  "table-format": [
    example(
      "Two decimals in a column",
      `
table initialize( fares, { { Zone, Fare }, { Inner, 2.5 }, { Outer, 4 } } );
table format numbers( fares, Fare, "0.00" );
table list( fares );
`,
      `
    0 : Zone  | Fare
    1 : Inner | 2.50
    2 : Outer | 4.00

`,
    ),
  ],
};
