import { example, type Examples } from "./example.js";

export const TABLE_FILES: Examples = {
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
    example(
      "What a workbook holds besides its cells",
      `
table initialize( wells, { { Well, Depth }, { N1, 42 } } );
directory create silently( survey );
table save excel file( wells, Wells, "survey/wells.xlsx" );
// Plain cells are no Excel table, and no pivot table either.
echo( excel list tables( "survey/wells.xlsx" ), " ",
    excel list pivot tables( "survey/wells.xlsx" ) );
office document properties( "survey/wells.xlsx", names[], values[] );
echo( names[] );
advanced directory listing( found, survey );
echo( [found:Name, 1], " was made by ", [found:creator, 1] );
echo( advanced directory listing recursive( found, ".", "*.xlsx" ),
    " workbook" );
`,
      `
{} {}
{'creator','lastmodifiedby','created','modified'}
wells.xlsx was made by b4pjs
1 workbook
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
  "table-files": [
    example(
      "Saving and loading text files",
      `
table initialize( wool, { { Shade, Balls }, { Moss, 6 } } );
table save( wool, "wool.csv", ";" );
table load( loaded, "wool.csv" );
echo( [loaded:Shade, 1] );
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
    example(
      "Decimal commas",
      `
table initialize( wool, { { Shade, Kg }, { Moss, 1.5 } } );
table save with decimal comma( wool, "wool.csv", ";" );
table load unchanged( raw, "wool.csv" );
echo( [raw:Kg, 1] );
table load( read, "wool.csv" );
echo( [read:Kg, 1] );
set locale( de_DE );
table save with local decimal separator( wool, "wool.csv", ";" );
table load unchanged( raw, "wool.csv" );
echo( [raw:Kg, 1] );
`,
      `
1,5
1.5
1,5
`,
    ),
    example(
      "Several tables in one file",
      `
table initialize( north, { Well, N1 } );
table initialize( south, { Well, S1 } );
table save multiple( { north, south }, { North, South }, "wells.json",
    JSON objects );
table load( text, "wells.json", TEXT );
table process all rows( text, echo( [0] ) );
`,
      `
{
  "table_0" : {
    "name" : "North",
    "table" :
    [
      { "Well" : "N1" }
    ]
  },
  "table_1" : {
    "name" : "South",
    "table" :
    [
      { "Well" : "S1" }
    ]
  }
}

`,
    ),
  ],
  style: [
    example(
      "A styled sheet",
      `
table initialize( bills, {
    { Bill, Amount },
    { Water, 84.5 },
    { Power, 1310 } } );
table style rows( bills, 0, sheet, boldface, true, fill color, gray 14 );
table style columns( bills, Amount, body, number format, "#,##0.00" );
table style cells( bills, Amount, 2, single, text color, red );
table style table( bills, sheet, freeze rows, 1 );
table style auto width( bills );
table save excel file( bills, Bills, "bills.xlsx" );
// A web page gets the same styles.
table save( bills, "bills.html", HTML );
table load( page, "bills.html", TEXT );
table process selected rows( page, ([0] = '.c*', '<tr*'), echo( [0] ) );
table delete( page );
`,
      `
.c0{background:#E0E0E0;font-weight:bold;white-space:normal;}
.c1{text-align:right;mso-number-format:"#,##0.00";}
.c2{color:#FF0000;text-align:right;mso-number-format:"#,##0.00";}
<tr><th class="c0">Bill</th><th class="c0">Amount</th></tr>
<tr><td>Water</td><td class="c1">84.5</td></tr>
<tr><td>Power</td><td class="c2">1310</td></tr>
`,
    ),
    example(
      "Removing styles",
      `
table initialize( shares, { Share, 0.25 } );
table style columns( shares, Share, body, text color, red );
// Older scripts call these before they save. They are no longer needed.
translate style attributes for excel( shares );
translate style attributes for excel xml 2003( shares );
translate style attributes for html( shares );
table save( shares, "styled.html", HTML );
table style reset( shares );
table save( shares, "plain.html", HTML );
for all( { "styled.html", "plain.html" }, file[] )
{
    table load( page, file[], TEXT );
    echo( file[], " has red text: ",
        table search row( page, ([0] = '*FF0000*') ) > 0 );
}
`,
      `
styled.html has red text: true
plain.html has red text: false
`,
    ),
  ],
  themes: [
    example(
      "A striped sheet",
      `
table initialize( lanes, { { Lane, Swimmer }, { 1, Ida }, { 2, Olu } } );
table style theme( lanes, Zebra, fill color, navy );
table save excel file( lanes, Lanes, "lanes.xlsx" );
// A web page gets the same styles.
table save( lanes, "lanes.html", HTML );
table load( page, "lanes.html", TEXT );
table process selected rows( page, ([0] = '.c*', '<tr*'), echo( [0] ) );
table delete( page );
`,
      `
.c0{color:#FFFFFF;background:#000080;font-weight:bold;vertical-align:middle;}
.c1{background:#FFFFFF;text-align:right;}
.c2{background:#FFFFFF;}
.c3{background:#DCDCEE;text-align:right;}
.c4{background:#DCDCEE;}
<tr><th class="c0">Lane</th><th class="c0">Swimmer</th></tr>
<tr><td class="c1">1</td><td class="c2">Ida</td></tr>
<tr><td class="c3">2</td><td class="c4">Olu</td></tr>
`,
    ),
    example(
      "Which themes there are",
      `
list themes;
`,
      `
Plain
Plain Horizontal Lines
Plain Vertical Lines
Plain Gridlines
Gnu
Gnu Horizontal Lines
Gnu Vertical Lines
Gnu Gridlines
Zebra
Zebra Horizontal Lines
Zebra Vertical Lines
Zebra Gridlines
Quagga
Quagga Horizontal Lines
Quagga Vertical Lines
Quagga Gridlines
`,
    ),
  ],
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
    example(
      "A family of shades",
      `
echo( weaken color( red, 2 ) );
palette[] = global color table();
before[] = table length( palette[] );
add color( van green, house colors, { 80, 120, 60 } );
lighten colors( { before[] }, "2", 2 );
darken colors( { before[] }, "2", 2 );
weaken colors( { before[] }, "2", 2 );
echo( [palette[]:0, before[]..] );
`,
      `
{166,39,39}
{'van green','light van green 2','dark van green 2','weak van green 2'}
`,
    ),
  ],
};
