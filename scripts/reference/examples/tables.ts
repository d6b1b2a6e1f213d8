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
echo( [tips: Amount, 1] + 5 );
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
echo( table length( light ), " ", table length( heavy ), " ", table max width( spare ) );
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
echo( table row width( notes, 0 ), " ", table row width( notes, 1 ), " ", table min width( notes ) );
`,
      `
2 1 1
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
  ],
  "table-columns": [
    example(
      "Adding, moving and deleting columns",
      `
table initialize( tiles, { { Note, Width, Height }, { old, 2, 3 }, { new, 4, 5 } } );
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
table initialize( rooms, { { Room, Spare, Beds }, { Attic, "", 2 }, { Loft, "", 1 } } );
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
  ],
  "table-contents": [
    example(
      "Cleaning and filling cells",
      `
table initialize( walks, { { Area, Route }, { " Coast ", Cliffs }, { "", Dunes }, { Moor, "Tor   loop" } } );
table clean( walks, { trim spaces, remove adjacent spaces } );
table fill vertically( walks, Area );
table list( walks );
`,
      `
    0 : Area  | Route
    1 : Coast | Cliffs
    2 : Coast | Dunes
    3 : Moor  | Tor loop

`,
    ),
    example(
      "Swapping rows and columns",
      `
table initialize( tides, { { Day, Sat, Sun }, { Height, 4.1, 3.8 } } );
table transpose( tides );
table list( tides );
`,
      `
    0 : Day | Height
    1 : Sat | 4.1
    2 : Sun | 3.8

`,
    ),
    example(
      "Blanking repeated cells, and turning a table",
      `
table initialize( shelf, { { Row, Jar }, { Top, Plum }, { Top, Fig } } );
table substitute vertically( shelf, Row );
table list( shelf );
table rotate left( shelf );
table list( shelf );
`,
      `
    0 : Row | Jar
    1 : Top | Plum
    2 :     | Fig

    0 : Jar | Plum | Fig
    1 : Row | Top  |

`,
    ),
    example(
      "Inserting and deleting cells",
      `
table initialize( pairs, { { Lead, Follow }, { Ida, Olu }, { Noor, Piet } } );
table delete cells in columns( pairs, Follow, 1 );
table insert cells in columns( pairs, Follow, 2, 1, Zed );
table list( pairs );
`,
      `
    0 : Lead | Follow
    1 : Ida  | Piet
    2 : Noor | Zed
    3 :      |

`,
    ),
  ],
  "table-distribute": [
    example(
      "Spreading work over months",
      `
table initialize( jobs, { { Job, Hours, From, To }, { Roof, 122, "2025-04-01", "2025-05-31" } } );
table distribute( jobs, Hours, 0, From, To, months, calendar, "2025-04-01", "2025-05-31", "YYYY-MM" );
table list( jobs );
`,
      `
    0 : Job  | Hours | From       | To         | 2025-04 | 2025-05
    1 : Roof | 122   | 2025-04-01 | 2025-05-31 | 60      | 62

`,
    ),
  ],
  "table-explore": [
    example(
      "Finding the tables on a crowded sheet",
      `
table initialize( sheet, { { Hive, Jars }, { A, 12 }, {}, { Field, Bales }, { Top, 40 } } );
blocks[] = table explore( sheet );
echo( blocks[] );
table extract( sheet, hay, blocks[], 1 );
table list( hay );
`,
      `
{{0,0,1,1},{0,3,1,4}}
    0 : Field | Bales
    1 : Top   | 40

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
  "table-headers": [
    example(
      "Finding and renaming headers",
      `
table initialize( export, { { Printed on Monday }, { Art, Qty }, { Rope, 6 } } );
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
table initialize( meter, { { "Reading (kWh)", "Date read" }, { 5120, "2025-02-01" } } );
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
  ],
  "table-manipulate": [
    example(
      "Rules that are kept in a table",
      `
table initialize( loans, { { Book, Days, Fine }, { Atlas, 9, 0 }, { Novel, 35, 0 } } );
table initialize( rules, { { When, Then }, { "[Days] > 28", "[Fine] = ([Days] - 28) * 0.5" } } );
table manipulate( loans, rules, When, Then );
table list( loans );
`,
      `
    0 : Book  | Days | Fine
    1 : Atlas | 9    | 0
    2 : Novel | 35   | 3.5

`,
    ),
  ],
  "table-pivot": [
    example(
      "One row for each group",
      `
table initialize( catch, { { Boat, Kg, Port }, { Teal, 30, Wick }, { Heron, 12, Oban }, { Teal, 25, Oban } } );
table consolidate( catch, Boat, { Kg, Port }, { sum, append }, ", " );
table list( catch );
`,
      `
    0 : Boat  | Kg | Port
    1 : Teal  | 55 | Wick, Oban
    2 : Heron | 12 | Oban

`,
    ),
    example(
      "From columns to rows and back",
      `
table initialize( visits, { { Museum, May, June }, { Mill, 80, 95 }, { Fort, 40, 70 } } );
table serialize( visits, Museum, Month, { May, June }, Visitors );
table list( visits );
table spread( visits, Visitors, [Month] );
table delete columns( visits, { Month, Visitors } );
table consolidate( visits, Museum, { May, June }, sum );
table list( visits );
`,
      `
    0 : Museum | Month | Visitors
    1 : Mill   | May   | 80
    2 : Mill   | June  | 95
    3 : Fort   | May   | 40
    4 : Fort   | June  | 70

    0 : Museum | June | May
    1 : Mill   | 95   | 80
    2 : Fort   | 70   | 40

`,
    ),
    example(
      "A row for each item of a list",
      `
table initialize( pies, { { Pie, Fillings }, { Autumn, "apple,plum" } } );
table extend( pies, Fillings, ",", Pie );
table list( pies );
`,
      `
    0 : Pie    | Fillings
    1 : Autumn | apple
    2 : Autumn | plum

`,
    ),
  ],
  "table-process": [
    example(
      "Running code for each row",
      `
table initialize( hires, { { Bike, Hours, Cost }, { Tandem, 2 }, { Racer, 6 } } );
table process( hires, [Cost] = [Hours] * 5 );
table process selected rows( hires, [Hours] > 4, [Cost] -= 3 );
table list( hires );
`,
      `
    0 : Bike   | Hours | Cost
    1 : Tandem | 2     | 10
    2 : Racer  | 6     | 27

`,
    ),
    example(
      "Running code for each cell or column",
      `
table initialize( scores, { { Ida, Olu }, { 3, 5 }, { 4, 1 } } );
table process cells( scores, [.] *= 10 );
table process columns( scores, 0, echo( [.], " is column ", col() ) );
table list( scores );
`,
      `
Ida is column 0
Olu is column 1
    0 : Ida | Olu
    1 : 30  | 50
    2 : 40  | 10

`,
    ),
  ],
  "table-rows": [
    example(
      "Keeping and deleting rows",
      `
table initialize( lambs, { { Tag, Kg }, { A1, 31 }, {}, { A2, 18 }, { A3, 44 }, { A4, 36 } } );
table delete blank rows( lambs );
table keep selected rows( lambs, [Kg] > 30 );
table delete selected rows( lambs, ([Tag] = A3) );
table insert rows( lambs, 1 );
[lambs: { Tag, Kg }, 1] = { A0, 33 };
table list( lambs );
`,
      `
    0 : Tag | Kg
    1 : A0  | 33
    2 : A1  | 31
    3 : A4  | 36

`,
    ),
    example(
      "Moving and reversing rows",
      `
table initialize( waiting, { Name, Ida, Olu, Piet, Noor } );
table initialize( served, { Name } );
table move selected rows( waiting, served, 1, ([Name] = Olu) );
table delete rows( waiting, 1 );
table flip rows( waiting );
table list( waiting );
table list( served );
`,
      `
    0 : Name
    1 : Noor
    2 : Piet

    0 : Name
    1 : Olu

`,
    ),
    example(
      "Inserting rows next to chosen ones",
      `
table initialize( tickets, { { Guest, Extra }, { Ida, 2 }, { Olu, 0 } } );
table insert selected rows( tickets, [Extra] > 0, [Extra], Guest );
table list( tickets );
`,
      `
    0 : Guest | Extra
    1 : Ida   | 2
    2 : Ida   |
    3 : Ida   |
    4 : Olu   | 0

`,
    ),
  ],
  "table-search": [
    example(
      "Finding rows",
      `
table initialize( trains, { { To, Platform }, { Leeds, 2 }, { York, 5 }, { Hull, 2 } } );
echo( table find row( trains, To, York ) );
echo( table search row( trains, [Platform] > 2 ) );
echo( table selected rows( trains, ([Platform] = 2) ) );
`,
      `
2
2
{1,3}
`,
    ),
    example(
      "Finding columns",
      `
table initialize( takings, { { Shop, Q1, Q2, Total } } );
echo( table selected headers( takings, 'Q*' ), " ", table selected column numbers( takings, 'Q*' ) );
`,
      `
{'Q1','Q2'} {1,2}
`,
    ),
  ],
  "table-sort": [
    example(
      "Sorting and ranking",
      `
table initialize( race, { { Club, Points }, { Vale, 9 }, { Dale, 12 }, { Aber, 9 } } );
table sort rows( race, { Points, Club }, { numeric down, alphabetic } );
table rank rows( race, Place, Points, numeric down, 113 );
table list( race );
`,
      `
    0 : Club | Points | Place
    1 : Dale | 12     | 1
    2 : Aber | 9      | 2
    3 : Vale | 9      | 2

`,
    ),
    example(
      "Sorting columns",
      `
table initialize( marks, { { Pupil, Music, Art, Latin }, { Ida, 5, 6, 4 } } );
table sort columns( marks, Music );
table list( marks );
`,
      `
    0 : Pupil | Art | Latin | Music
    1 : Ida   | 6   | 4     | 5

`,
    ),
  ],
  "table-summary": [
    example(
      "A pivot table",
      `
table initialize( sales, {
    { Stall, Day, Jars }, { East, Sat, 5 }, { East, Sun, 8 }, { West, Sat, 2 }, { East, Sat, 1 } } );
table summarize( sales, pivot, Jars, sum, Stall, Day );
table list( pivot );
`,
      `
    0 : Stall | Day | Sat | Sun
    1 : East  |     | 6   | 8
    2 : West  |     | 2   |

`,
    ),
    example(
      "Counting values by range",
      `
table initialize( eggs, { Grams, 48, 55, 61, 66, 74 } );
table histogram( eggs, sizes, Grams, { 53, 63, 73 } );
table list( sizes );
`,
      `
    0 : Intervals | Count
    1 : Below     | 1
    2 : 53        | 2
    3 : 63        | 1
    4 : 73        | 1
    5 : Others    | 0

`,
    ),
  ],
};
