import { example, type Examples } from "./example.js";

export const LANGUAGE: Examples = {
  arguments: [
    example(
      "Options from the command line",
      `
// Run as: b4pjs report.b4p --region=North
echo( get long options(), " options were given." );
echo( "Region: ", pick if existing( long options[region], "all" ) );
`,
      `
0 options were given.
Region: all
`,
    ),
  ],
  code: [
    example(
      "Code that is held in a string",
      `
formula[] = "width[] * 3";
width[] = 7;
echo( calc( :formula[] ) );
statement[] = "width[] += 1;";
exec( :statement[] );
echo( width[] );
`,
      `
21
8
`,
    ),
    example(
      "Calling a function by its name",
      `
for all( { min, max }, name[] ) echo( name[], ": ", call( name[], { 8, 3, 5 } ) );
echo( deep( max, { { 1, 9 }, { 4, 2 } } ) );
`,
      `
min: 3
max: 8
{4,9}
`,
    ),
    example(
      "Including another script",
      `
// This script writes the file itself, so that it runs as it stands.
table initialize( script, { "echo( Open daily );" } );
name[] = "hours.b4p";
table save( script, name[], TEXT );
include( name[] );
`,
      `
Open daily
`,
    ),
  ],
  "control-flow": [
    example(
      "Conditions",
      `
crates[] = 14;
if (crates[] > 10) echo( "Book a van." );
unless (crates[] = 0) echo( "Print the labels." );
switch (crates[]) {
    case (1..9) echo( "small order" );
    case (10..99) echo( "medium order" );
}
`,
      `
Book a van.
Print the labels.
medium order
`,
    ),
    example(
      "Loops",
      `
for (floor[] = 1, floor[] <= 2, floor[]++) echo( "Floor ", floor[] );
for all( { oak, elm, ash }, tree[], index[] ) {
    if (tree[] = elm) continue;
    echo( index[], " ", tree[] );
}
left[] = 20;
while (left[] > 5) left[] /= 2;
repeat( 2 ) echo( left[] );
`,
      `
Floor 1
Floor 2
0 oak
2 ash
5
5
`,
    ),
    example(
      "Walking through a table",
      `
table initialize( boats, { { Name, Seats }, { Heron, 4 }, { Teal, 2 } } );
for all table rows( boats, Name, name[] ) echo( name[], " seats ", [Seats] );
with table( boats, 2 ) echo( "Row 2 is ", [Name] );
`,
      `
Heron seats 4
Teal seats 2
Row 2 is Teal
`,
    ),
    example(
      "Your own functions",
      `
define function( per head, { { cost, numeral }, { heads, numeral } } ) {
    if (heads[] = 0) throw( "nobody came" );
    return( cost[] / heads[] );
}
define procedure( show, { { heads, numeral } } ) {
    echo( per head( 90, heads[] ) );
}
show( 4 );
show( 0 );
catch (reason[]) echo( "No bill: ", reason[] );
`,
      `
22.5
No bill: nobody came
`,
    ),
    example(
      "Leaving a loop, and doing something only once",
      `
stitch[] = 0;
until (stitch[] = 10) {
    once { echo( "Cast on" ); }
    stitch[]++;
    if (stitch[] = 3) break;
}
echo( stitch[] );
`,
      `
Cast on
3
`,
    ),
  ],
  flow: [
    example(
      "Leaving early",
      `
for all( { 12, -1, 30 }, reading[] ) {
    if (reading[] < 0) throw( reading[] );
    echo( "Read ", reading[] );
}
catch (bad[]) echo( "Impossible reading: ", bad[] );
end;
echo( "This is never printed." );
`,
      `
Read 12
Impossible reading: -1
`,
    ),
  ],
  "function-names": [
    example(
      "Asking whether a function exists",
      `
define procedure( greet ) { echo( "Hello" ); }
echo( function existing( sqrt ), " ", user function existing( sqrt ), " ", user function existing( greet ) );
delete user function( greet );
echo( user function existing( greet ) );
`,
      `
true false true
false
`,
    ),
  ],
  selection: [
    example(
      "Choosing a value",
      `
kg[] = 12;
echo( pick if( kg[] > 10, freight, post ) );
echo( pick ifs( light, kg[] > 30, heavy, kg[] > 5, medium ) );
echo( pick( 1, red, amber, green ) );
echo( pick by value( B, A, aisle, B, basement, unknown ) );
echo( select if( kg[] > 0, filled, empty ) );
echo( compare( kg[], 10..20 ) );
`,
      `
freight
medium
amber
basement
filled
true
`,
    ),
  ],
  variables: [
    example(
      "Arrays",
      `
array( queue[], { Ida, Noor, Piet } );
insert members( queue[], 1, 1, Olu );
delete members( queue[], 0, 0 );
echo( member count( queue[] ), " ", variable to json( queue[], JSON compact ) );
dim( tally[], 3, 0 );
redim( tally[], 4, 9 );
echo( variable to json( tally[], JSON compact ) );
`,
      `
3 ["Olu","Noor","Piet"]
[0,0,0,9]
`,
    ),
    example(
      "Structures",
      `
structure( van[], { plate, load }, { "KX 41", 800 } );
echo( van[plate], " ", existing( van[load] ), " ", existing( van[driver] ) );
delete( van[load] );
echo( member count( van[] ) );
morning[] = Ida;
evening[] = Piet;
exchange( morning[], evening[] );
echo( morning[], " ", evening[] );
`,
      `
KX 41 true false
1
Piet Ida
`,
    ),
    example(
      "Asking about a variable, and protecting it",
      `
farm[barn, hens] = 12;
farm[pond] = 3;
echo( depth( farm[] ), " ", scope( farm[] ) );
assign( 0, morning[], evening[] );
protect( read only, morning[] );
echo( morning[], " ", evening[] );
`,
      `
3 global
0 0
`,
    ),
  ],
};
