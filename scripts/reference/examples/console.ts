import { example, type Examples } from "./example.js";

export const CONSOLE: Examples = {
  console: [
    example(
      "Laying out text",
      `
text[] = "The ferry leaves at noon and returns before dark.";
format print( { right margin, 24 }, text[] );
print bar( "-", 24 );
`,
      `
The ferry leaves at noon
and returns before dark.
------------------------
`,
    ),
    example(
      "Colours",
      `
// Colours and effects show at a terminal. Elsewhere the text is plain.
text color( red );
background color( "#FFFFCC" );
boldface( true );
underscore( true );
echo( "Overdue" );
reset console;
reverse( true );
blinking( true );
echo( "Pay today" );
reset console;
`,
      `
Overdue
Pay today
`,
    ),
    example(
      "Placing text on the screen",
      `
// Only a terminal has a screen to wipe and a cursor to move.
cls;
print( "Counting" );
echo( " reached column ", console( x text ) );
cursor( up );
clear( row );
`,
      `
Counting reached column 9
`,
    ),
    example(
      "Wrapped text as a set of rows",
      `
rows[] = format( { right margin, 16, align, right },
    "Mind the gap between train and platform" );
for all( rows[], row[] ) echo( "|", row[], "|" );
`,
      `
|    Mind the gap|
|   between train|
|    and platform|
`,
    ),
    example(
      "The clipboard",
      `
clipboard( "KX 41" );
echo( clipboard() );
`,
      `
KX 41
`,
      { needsComputer: true },
    ),
  ],
  input: [
    example(
      "Asking a question",
      `
// An answer outside the range is asked for again.
guests[] = input( "How many guests? ", integer, 1..12 );
echo( "A table for ", guests[] );
`,
      `
How many guests? How many guests? A table for 4
`,
      { input: "20\n4\n" },
    ),
    example(
      "Single keys, and a suggested answer",
      `
if (input quick( "Send it? ", "yn" ) = y) echo( "Sending" );
echo( "Tray ", getch( "abc" ) );
echo( "To ", input to complete( "Wick", "Port: " ) );
`,
      `
Send it? y
Sending
Tray b
Port: To Oban
`,
      { input: "y\nb\nOban\n" },
    ),
  ],
  print: [
    example(
      "Printing",
      `
print( "Loading", "..." );
echo( " done" );
label[] = compose( "Shelf ", 4, "b" );
print line( label[] );
print( compose line( "first" ), compose line( "second" ) );
`,
      `
Loading... done
Shelf 4b
first
second
`,
    ),
  ],
  help: [
    example(
      "Help without the network",
      `
list functions( "table sort*" );
docs( "table fit" );
explain functions( "sqrt" );
`,
      `
Function Name                                       Call as                Parameters
--------------------------------------------------  ---------------------  ------------
table sort columns                                  Procedure              1 to 5
table sort rows                                     Procedure              2 to 3
table sort selected rows                            Procedure              3 to 4
Function Name                                       Call as                Parameters
--------------------------------------------------  ---------------------  ------------
table fit                                           Procedure or function  2 to 3

     Pads, cuts or trims rows, and says whether all are equally long afterwards.
     1: table                     Type: a table name
     2: option                    Type: one of 'min table width', 'min header width',
                                        'max table width', 'equal header width', 'trim', 'check'
     3: padding                   Type: any value. Default: ""

Function Name                                       Call as                Parameters
--------------------------------------------------  ---------------------  ------------
sqrt                                                Function               1

     The square root; void below 0.
     1: value                     Type: any value

`,
    ),
    example(
      "Where to start",
      `
help;
`,
      `
Finding functions
  list functions( "table load*" );   names that fit a pattern
  docs( table load );                what a function does, and its parameters
  docs;                              the B4P manual on the web

Looking at data
  list tables;   table list( t );   view( t );
  list variables;   see( a[] );

Files and commands
  dir;   cd( ".." );   pwd;   system( "command" );
`,
    ),
    example(
      "Functions and entities as tables",
      `
dump functions( functions );
echo( [functions:Function Name, sqrt,
    { Function Type, Min Param, Max Param }] );
dump entities( entities );
echo( [entities:Entity Name, "&euro;", { Decimal, Output }] );
`,
      `
{'Function',1,1}
{8364,'€'}
`,
    ),
  ],
  view: [
    example(
      "A table as a web page",
      `
table initialize( peaks, { { Peak, Metres }, { Crag, 812 } } );
// At a terminal, the page opens in your browser.
view( peaks );
echo( search files( ".", "_b4p_view*" ) );
table load( shown, "_b4p_view_peaks.html", HTML );
table list( shown );
view reset;
echo( count files( ".", "_b4p_view*" ), " left" );
`,
      `
See /_b4p_view_peaks.html
{'_b4p_view_peaks.html'}
    0 : Peak | Metres
    1 : Crag | 812

0 left
`,
    ),
    example(
      "Asking for a cell of a page",
      `
table initialize( peaks, { { Peak, Metres }, { Crag, 812 }, { Fell, 640 } } );
key[] = table view( peaks, "Row, column, and e to edit:", "eq", {}, r[], c[] );
echo( key[], " on ", [peaks:c[], r[]] );
hut[beds] = 12;
echo( variable view( hut[], "Row, and q to quit:", "q" ) );
`,
      `
See /_b4p_view_peaks.html
Row, column, and e to edit: e on 640
See /_b4p_view_hut__.html
Row, and q to quit: q
`,
      { input: "2,1 e\n1 q\n" },
    ),
    example(
      "Letting the user pick a file",
      `
table initialize( note, { Text } );
directory create silently( inbox );
for all( { "a.csv", "b.csv" }, name[] ) table save( note, "inbox/" + name[] );
echo( "Picked ", right( file browser( "Which file?", inbox ), 5 ) );
dir( inbox, "a*" );
`,
      `
/inbox
   1  a.csv                                               8  2025-06-02 09:30:00
   2  b.csv                                               8  2025-06-02 09:30:00
Which file? Picked b.csv
/inbox
   1  a.csv                                               8  2025-06-02 09:30:00
`,
      { input: "b.csv\n" },
    ),
    example(
      "Settings that are remembered",
      `
// browser( firefox ) and starting directory( "reports" ) would change them for
// later runs.
browser( info );
echo( starting directory() = working directory() );
`,
      `
Pages open in the system's own browser.
true
`,
    ),
    example(
      "Opening the manual and other web pages",
      `
// At a terminal, each of these opens a page in your browser. Elsewhere it says
// the address.
help language;
openweb( "example.com" );
`,
      `
See https://www.b4p.app/LAN_Features_Language_Guide.html
See https://example.com
`,
    ),
  ],
};
