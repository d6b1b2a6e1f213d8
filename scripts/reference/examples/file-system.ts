import { example, type Examples } from "./example.js";

export const FILE_SYSTEM: Examples = {
  "file-search": [
    example(
      "Finding files by a pattern",
      `
table initialize( log, { Entry } );
directory create silently( logs );
for all( { "may.csv", "june.csv", "notes.txt" }, name[] )
    table save( log, "logs/" + name[] );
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
directory create silently( "inbox/old" );
table save( note, "inbox/monday.csv" );
table save( note, "inbox/old/friday.csv" );
directory listing( found, inbox );
echo( [found:Name, 1..] );
directory listing recursive( found, inbox, "*.csv" );
echo( [found:Name, 1..] );
echo( count files recursive( inbox, "*.csv" ), " ",
    search files recursive( inbox, "f*" ) );
`,
      `
{'monday.csv','old/'}
{'monday.csv','friday.csv'}
2 {'inbox/old/friday.csv'}
`,
    ),
    example(
      "A file whose exact name you do not know",
      `
table initialize( log, { Entry } );
directory create silently( exports );
for all( { "stock 01.csv", "stock 02.csv" }, name[] )
    table save( log, "exports/" + name[] );
echo( choose recent file( "", exports, "stock*", last, 1 ) );
// These give full paths, of which we print the end.
echo( right( resolve file name( "exports/*01.csv" ), 12 ) );
echo( right( resolve directory name( "expo*" ), 7 ) );
echo( right( resolve path name( "expo*/*02.csv" ), 12 ) );
`,
      `
stock 02.csv
stock 01.csv
exports
stock 02.csv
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
    example(
      "Short commands for directories",
      `
mkdir( loft );
md( "loft/box" );
chdir( loft );
pwd;
rd( box );
chdir( ".." );
rmdir( loft );
echo( directory existing( loft ) );
`,
      `
/loft
false
`,
    ),
    example(
      "Many files at once",
      `
table initialize( note, { Text } );
directory create( { "desk/tray", flat, deep } );
for all( { "a.csv", "b.txt", "tray/c.csv" }, name[] )
    table save( note, "desk/" + name[] );
echo( file copy multiple( desk, flat, "*.csv" ), " copied from the top level" );
echo( file copy recursive( desk, deep, "*.csv" ),
    " copied from all levels, counting the directory" );
echo( file delete multiple( desk, "*.txt" ), " deleted from the top level" );
echo( file delete recursive( desk, "*.csv" ), " deleted from all levels" );
echo( directory delete multiple( desk, "t*" ), " empty directory deleted" );
`,
      `
1 copied from the top level
3 copied from all levels, counting the directory
1 deleted from the top level
2 deleted from all levels
1 empty directory deleted
`,
    ),
    example(
      "Sizes, and what you may do with a file",
      `
table initialize( note, { Tides } );
folder[] = directory create temp();
file[] = folder[] + "/note.txt";
table save( note, file[], TEXT, ansi, end without new line );
echo( file size( file[] ), " of ", directory size( folder[] ), " bytes" );
echo( read accessible( file[] ), " ", write accessible( file[] ) );
echo( read access( file[] ), " ", write access( file[] ) );
directory delete recursive( folder[] );
`,
      `
5 of 5 bytes
true true
true true
`,
    ),
    example(
      "Room on the disk",
      `
used[] = 1 - disk space free( "." ) / disk space( "." );
echo( "The used share is from 0 to 1: ", used[] = 0..1 );
`,
      `
The used share is from 0 to 1: true
`,
      { needsComputer: true },
    ),
    example(
      "A second name for a file",
      `
table initialize( rates, { Rate, 1.08 } );
table save( rates, "rates 2025.csv" );
file create link( "latest.csv", "rates 2025.csv" );
table load( latest, "latest.csv" );
table list( latest );
`,
      `
    0 : Rate
    1 : 1.08

`,
      { needsComputer: true },
    ),
    example(
      "Downloading a file",
      `
// Put the address of your own file here.
file download overwrite( "https://example.com/rates.csv", "rates.csv" );
table load( rates, "rates.csv" );
table list( rates );
`,
      `
    0 : Currency | Rate
    1 : CHF      | 1.08

`,
      { needsComputer: true },
    ),
  ],
  system: [
    example(
      "A file name for the shell",
      `
echo( "ls ", quote path( "spring orders.csv" ) );
`,
      `
ls 'spring orders.csv'
`,
    ),
    example(
      "Running a command, and opening a file",
      `
echo( "Exit code ", system( "exit 3" ) );
table initialize( stock, { Item, Rope } );
table save excel file( stock, Stock, "stock.xlsx" );
if (open( "stock.xlsx" ) = 0) echo( "The workbook is opening." );
`,
      `
Exit code 3
The workbook is opening.
`,
      { needsComputer: true },
    ),
    example(
      "No privileges, and no licence key",
      `
echo( global privileges(), " ", script privileges() );
license provide identification;
`,
      `
standard standard
error F140: 'license provide identification' has no meaning in b4pjs, which needs no licence key.
`,
    ),
  ],
  zip: [
    example(
      "Packing and unpacking",
      `
table initialize( menu, { Dish, Soup } );
directory create silently( cafe );
for all( { "lunch.csv", "supper.csv" }, name[] )
    table save( menu, "cafe/" + name[] );
zip compress( cafe, "cafe.zip" );
zip extract all( "cafe.zip", everything );
echo( search files recursive( everything, "*.csv" ) );
zip extract files( "cafe.zip", "cafe/lunch.csv", one );
echo( search files( one ) );
`,
      `
{'everything/cafe/lunch.csv','everything/cafe/supper.csv'}
{'one/lunch.csv'}
`,
    ),
  ],
};
