import { example, type Examples } from "./example.js";

export const CONTROL_FLOW: Examples = {
  "control-flow": [
    example(
      "Conditions",
      `
crates[] = 14;
if (crates[] > 10) echo( "Book a van." );
unless (crates[] = 0) echo( "Print the labels." );
switch (crates[])
{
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
for all( { oak, elm, ash }, tree[], index[] )
{
    if (tree[] = elm) continue;
    echo( index[], " ", tree[] );
}
left[] = 20;
while (left[] > 5) left[] /= 2;
repeat (2) echo( left[] );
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
define function( per head, { { cost, numeral }, { heads, numeral } } )
{
    if (heads[] = 0) throw( "nobody came" );
    return( cost[] / heads[] );
}
define procedure( show, { { heads, numeral } } )
{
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
until (stitch[] = 10)
{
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
    example(
      "Every case that fits",
      `
for all( { 6, 9, 0, 4 }, eggs[] )
{
    print( eggs[], ":" );
    check (eggs[])
    {
        case (0) break loop;
        case (6, 12) print( " full box" );
        case (> 5) print( " plenty" );
    }
    echo;
}
echo( " sold out" );
`,
      `
6: full box plenty
9: plenty
0: sold out
`,
    ),
    example(
      "Jumping between cases",
      `
for all( { gold, silver, lapsed, guest }, card[] )
{
    switch (card[])
    {
        case (gold) { print( "lounge, " ); continue with next case; }
        case (silver) { print( "free tea, " ); break case; }
        case (lapsed) continue loop;
        case (guest) { print( "leaflet, " ); continue case; }
    }
    echo( "seat for ", card[] );
}
`,
      `
lounge, free tea, seat for gold
free tea, seat for silver
leaflet, seat for guest
`,
    ),
    example(
      "A loop that runs at least once",
      `
folds[] = 0;
mm[] = 0.1;
do { mm[] *= 2; folds[]++; } while (mm[] < 10);
echo( folds[], " folds make ", mm[], " mm" );
`,
      `
7 folds make 12.8 mm
`,
    ),
    example(
      "Catching only some of what is thrown",
      `
for all( { 404, 503 }, status[] )
{
    throw( status[] );
    catch if (code[], 500..599) echo( code[], ": try again later" );
    catch (code[]) echo( code[], ": give up" );
}
`,
      `
404: give up
503: try again later
`,
    ),
    example(
      "One piece of code under several names",
      `
define procedure and function( tally, { { n, numeral } } )
{
    echo( replicate( "|", n[] ) );
    return( n[] );
}
define additional procedure( draw, tally, { { n, numeral } } );
define additional function( drawn, tally, { { n, numeral } } );
define additional procedure and function( marks, tally, { { n, numeral } } );
draw( 2 );
echo( drawn( 3 ) + marks( 4 ) );
`,
      `
||
|||
||||
7
`,
    ),
    example(
      "Looping over characters and members",
      `
for all characters( "owl", letter[], at[] ) print( at[], "=", letter[], " " );
echo;
// This is the older name of for all.
for all parameters( { hoot, screech }, call[] ) echo( call[] );
structure( nest[], { eggs, chicks }, { 2, 1 } );
for all variables( nest[], count[], index[], name[] )
    echo( name[], ": ", count[] );
for all variables if existing( burrow[], count[] )
    echo( "This is never printed." );
`,
      `
0=o 1=w 2=l
hoot
screech
chicks: 1
eggs: 2
`,
    ),
    example(
      "Walking along a row",
      `
table initialize( sales, { { Shop, Q1, Q2 }, { Quay, 5, 8 }, { Mill, 0, 3 } } );
for all table columns( sales, 0, header[] ) print( "[", header[], "]" );
echo;
for all table selected columns( sales, ('Q*'), 1 ) echo( "Quay sold ", [.] );
for all table selected rows( sales, ([Q1] = 0) )
{
    for all current table columns( cell[] ) print( cell[], ";" );
    for all current table selected columns( ('Q*'), number[], header[] )
        print( " ", header[], "=", [.] );
    echo;
}
`,
      `
[Shop][Q1][Q2]
Quay sold 5
Quay sold 8
Mill;0;3; Q1=0 Q2=3
`,
    ),
    example(
      "Choosing where a new variable lives",
      `
define procedure( set up )
{
    global { rate[] = 0.2; }
    regional { currency[] = EUR; }
    local { scratch[] = 1; }
}
set up;
echo( existing( rate[] ), " ", existing( currency[] ), " ",
    existing( scratch[] ) );
`,
      `
true false false
`,
    ),
  ],
};
