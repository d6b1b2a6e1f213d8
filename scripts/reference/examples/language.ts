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
    example(
      "Options with types, defaults and help",
      `
// Run as: b4pjs close.b4p --week 50
declare options( option[], "Closes a week.", { week, integer, 1, "Its number" }, { dry run, boolean, "Save nothing" } );
echo( option[week], " ", option[dry run] );
`,
      `
1 false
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
for all( { min, max }, name[] )
    echo( name[], ": ", call( name[], { 8, 3, 5 } ) );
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
    example(
      "The same call for every element",
      `
// The shorter set is used again and again.
echo( deepr( pow, { { 2, 3, 4, 5 }, { 2, 3 } } ) );
`,
      `
{4,27,16,125}
`,
    ),
    example(
      "Running another script",
      `
table initialize( script, { "visits[] += 1;" } );
name[] = "count.b4p";
table save( script, name[], TEXT );
visits[] = 0;
repeat (3) start( name[] );
echo( visits[] );
`,
      `
3
`,
    ),
  ],
  flow: [
    example(
      "Leaving early",
      `
for all( { 12, -1, 30 }, reading[] )
{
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
    example(
      "Ending a run",
      `
// null works out its parameters and throws them away.
null( sqrt( 2 ) );
echo( "Nothing to do today." );
exit( 0 );
echo( "This is never printed." );
`,
      `
Nothing to do today.
`,
    ),
    example(
      "Reporting a failure in your own words",
      `
define procedure( weigh, { { kg, numeral } } )
{
    if (kg[] < 0) exception( throw, "A weight cannot be negative." );
}
weigh( -2 );
catch (reason[]) echo( "Skipped one parcel." );
`,
      `
A weight cannot be negative.
Skipped one parcel.
`,
    ),
    example(
      "Giving up",
      `
echo( "The scales are not connected." );
abort;
echo( "This is never printed." );
`,
      `
The scales are not connected.
`,
    ),
    example(
      "Stopping to look around",
      `
crates[] = 14;
// At a terminal, pause waits for Enter, and the other two take statements such
// as echo( crates[] );
pause( "Counted ", crates[], " crates." );
interactive;
stop;
echo( "This is never printed." );
`,
      `
Counted 14 crates.
warning W502: 'interactive' is skipped, because there is no terminal.
error R304: The program called 'stop'.
`,
    ),
  ],
  "function-names": [
    example(
      "Asking whether a function exists",
      `
define procedure( greet ) { echo( "Hello" ); }
echo( function existing( sqrt ), " ", user function existing( sqrt ), " ",
    user function existing( greet ) );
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
    example(
      "Choosing by ranges, and filling gaps",
      `
knots[] = 24;
echo( compare pick( knots[], storm, < 11, light, (11..27), fresh ) );
echo( compare select( knots[], stay in, < 20, sail ) );
echo( replace if( "n/a", 0, "n/a" ), " ", replace if( 12, 0, "n/a" ) );
echo( pick if existing( gusts[], none ), " ",
    select if existing( knots[], none ) );
`,
      `
fresh
stay in
0 12
none 24
`,
    ),
    example(
      "Pick and select",
      `
// The select functions work out every choice. The pick functions work out only
// the one that they need.
echo( select( -1, red, amber, green ) );
echo( select by value( S, N, north, S, south, unknown ) );
echo( select ifs( cold, 18 > 25, hot, 18 > 12, mild ) );
boxes[] = 0;
echo( pick if( boxes[] > 0, 60 / boxes[], "no boxes" ) );
`,
      `
green
south
mild
no boxes
`,
    ),
  ],
};
