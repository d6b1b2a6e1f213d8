import { example, type Examples } from "./example.js";

export const VALUES: Examples = {
  conditional: [
    example(
      "Totals of the values that meet a condition",
      `
litres[] = { 40, 25, 60, 15 };
fuel[] = { diesel, petrol, diesel, petrol };
echo( sum if( litres[], fuel[], diesel ) );
echo( average if( litres[], fuel[], petrol ) );
echo( count if( litres[], litres[], >20 ) );
echo( max if( litres[], fuel[], petrol ), " ", min if( litres[], fuel[], diesel ) );
`,
      `
100
20
3
25 40
`,
    ),
    example(
      "Picking and joining the values that meet a condition",
      `
crew[] = { Ida, Olu, Piet };
shift[] = { early, late, early };
echo( include if( crew[], shift[], early ), " ", exclude if( crew[], shift[], early ) );
echo( join if( crew[], shift[], (early), { " and " } ) );
`,
      `
{'Ida','Piet'} {'Olu'}
Ida and Piet
`,
    ),
    example(
      "Statistics of the values that meet a condition",
      `
cm[] = { 2, 4, 6, 50 };
bed[] = { A, A, A, B };
echo( median if( cm[], bed[], A ), " ", product if( cm[], bed[], A ) );
echo( variance if( cm[], bed[], A ), " ", deviation if( cm[], bed[], A ) );
`,
      `
4 48
4 2
`,
    ),
  ],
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
// Colours show at a terminal. Elsewhere the text is plain.
text color( red );
boldface( true );
echo( "Overdue" );
reset console;
`,
      `
Overdue
`,
    ),
  ],
  convert: [
    example(
      "Numbers from untidy text",
      `
echo( num( "12 crates" ), " ", clean num( "EUR 1,480.50" ), " ", smart num( "35%" ) );
echo( type( best type( "2025-06-01" ) ), " ", type( best type( "42" ) ), " ", bool( "yes" ) );
`,
      `
12 1480.5 0.35
date numeral true
`,
    ),
    example(
      "Joining values, and Excel's column letters",
      `
echo( join( { rye, oat, rye }, " + " ) );
echo( join unique( { rye, oat, rye }, ", " ) );
echo( excel column( AB ), " ", excel coordinates( 2, 4 ) );
`,
      `
rye + oat + rye
rye, oat
27 C5
`,
    ),
  ],
  dates: [
    example(
      "The parts of a date",
      `
due[] = date( "2025-11-14 16:30:00" );
echo( year( due[] ), " ", quarter( due[] ), " ", month( due[] ), " ", week( due[] ), " ", day( due[] ) );
echo( hour( due[] ), " ", minute( due[] ), " ", second( due[] ) );
echo( pure date( due[] ) + 30, " ", pure time( due[] ) );
`,
      `
2025 4 11 46 14
16 30 0
2025-12-14 16:30:00
`,
    ),
    example(
      "Working days",
      `
echo( working days( date( 2025, 9, 1 ), date( 2025, 9, 30 ) ) );
echo( weekend days( date( 2025, 9, 1 ), date( 2025, 9, 30 ) ) );
`,
      `
22
8
`,
    ),
    example(
      "Financial years and weekdays",
      `
day[] = date( "2025-05-20" );
// This financial year ends in March.
echo( fy( day[], 3 ), " ", fq( day[], 3 ), " ", fm( day[], 3 ) );
echo( weekday( day[] ), " ", time( 14, 5 ) );
echo( find dates( { paid, day[], 12 } ) );
`,
      `
2026 1 2
2 14:05:00
{'2025-05-20'}
`,
    ),
    example(
      "Moving a date",
      `
invoiced[] = date( "2025-01-17" );
echo( reschedule( invoiced[], 1, month, end, month ) );
echo( reschedule( invoiced[], next, monday ) );
`,
      `
2025-02-28
2025-01-20
`,
    ),
  ],
  entities: [
    example(
      "HTML entities",
      `
echo( decode entities( "Fish &amp; chips, 9 &euro;" ) );
echo( encode entities( "depth < 3" ) );
`,
      `
Fish & chips, 9 €
depth &lt; 3
`,
    ),
  ],
  "extended-math": [
    example(
      "Ranges, bits and calculus",
      `
include( Extended Math );
echo( clamp( 130, 0, 100 ), " ", sign( -4 ), " ", hypot( 5, 12 ), " ", log base( 81, 3 ) );
echo( bit and( 12, 10 ), " ", bit or( 12, 10 ), " ", shift left( 3, 4 ) );
echo( round( integrate( x[] * x[], x[], 0, 3 ), 0.001 ), " ", round( derivative( x[] * x[], x[], 4 ), 0.001 ) );
`,
      `
100 -1 13 4
8 14 48
9 8
`,
    ),
    example(
      "Conditions that stop early, and probability",
      `
include( Extended Math );
boxes[] = 0;
echo( and then( boxes[] > 0, 60 / boxes[] > 5 ), " ", or else( (boxes[] = 0), 60 / boxes[] > 5 ) );
echo( normal cdf( 170, 170, 8 ), " ", erf( 0 ), " ", dot product( { 2, 3 }, { 10, 1 } ) );
echo( truncate( -3.75 ), " ", fraction( 3.75 ), " ", root( 32, 5 ), " ", in range( 5, 1, 9 ) );
`,
      `
false true
0.5 0 23
-3 0.75 2 true
`,
    ),
    example(
      "Angles",
      `
include( Extended Math );
echo( atan2 deg( 1, 1 ), " ", atan2( 0, 1 ) );
echo( rad to deg( deg to rad( 60 ) ), " ", grad to deg( deg to grad( 90 ) ) );
echo( sec( 0 ), " ", sinc( 0 ), " ", log2( 64 ), " ", log1p( 0 ), " ", expm1( 0 ) );
`,
      `
45 0
60 90
1 1 6 0 0
`,
    ),
  ],
  finance: [
    example(
      "Growth and return",
      `
echo( round( cagr( { 200, 220, 242 } ), 0.001 ) );
echo( round( irr( { -1000, 0, 1440 } ), 0.001 ) );
cash[] = { 100, 125 };
discount( cash[], 0.25 );
echo( cash[] );
`,
      `
0.1
0.2
{100,93.75}
`,
    ),
    example(
      "Spreading a total over months",
      `
distribute( 122, 0, date( "2025-04-01" ), date( "2025-05-31" ), months, calendar,
    date( "2025-04-01" ), date( "2025-05-31" ), months[], shares[] );
echo( months[], " ", shares[] );
`,
      `
{'2025-04-01','2025-05-01'} {60,62}
`,
    ),
  ],
  format: [
    example(
      "Numbers and dates as text",
      `
echo( str( 48250.5, "#,##0.00", en_US ), " ", str( 0.375, "0.0%" ), " ", str( 7, "000" ) );
echo( str( date( "2025-04-09" ), "DD.MM.YYYY" ) );
echo( vstr( { 1, 2.5 }, "0.00" ) );
`,
      `
48,250.50 37.5% 007
09.04.2025
{'1.00','2.50'}
`,
    ),
    example(
      "Text whose wildcards count",
      `
pattern[] = "rye*";
echo( ("rye flour" = pattern[]), " ", ("rye flour" = soft( pattern[] )) );
`,
      `
false true
`,
    ),
  ],
  input: [
    example(
      "Asking a question",
      `
// Change this to true to be asked.
is asking[] = false;
if (is asking[]) guests[] = input( "How many guests? ", integer, 1..12 );
else: guests[] = 2;
echo( "A table for ", guests[] );
`,
      `
A table for 2
`,
    ),
  ],
  inspect: [
    example(
      "Looking into a variable",
      `
kiln[heat] = 980;
kiln[glaze] = celadon;
see( kiln[] );
`,
      `
kiln[]                  [Void]                     (void,full access)
glaze                   celadon                    (softquoted string,full access)
heat                    980  "980"                 (numeral,full access)

`,
    ),
  ],
  "locale-file": [
    example(
      "A locale of your own",
      `
table initialize( locales, { { Locale, decimal separator, thousand separator }, { workshop, ",", "_" } } );
table save( locales, "locales.csv", ";" );
set locale( workshop, "locales.csv" );
echo( str( 12345.5, "#,##0.00", local ) );
`,
      `
12_345,50
`,
    ),
  ],
  math: [
    example(
      "Rounding",
      `
echo( round( 17.38, 0.05 ), " ", round up( 41, 12 ), " ", round down( 41, 12 ) );
echo( abs( -6 ), " ", mod( 41, 12 ), " ", even( 6 ), " ", odd( 6 ) );
`,
      `
17.4 48 36
6 5 true false
`,
    ),
    example(
      "Powers, logarithms and angles",
      `
echo( sqrt( { 49, 81 } ), " ", pow( 2, 10 ), " ", log( 1000 ), " ", ln( exp( 2 ) ) );
echo( sin deg( 30 ), " ", cos( 0 ), " ", atan deg( 1 ) );
`,
      `
{7,9} 1024 3 2
0.5 1 45
`,
    ),
    example(
      "Testing for numbers",
      `
echo( is numeric( 4.5 ), " ", is numeric( soon ), " ", is integer( 4.5 ) );
`,
      `
true false false
`,
    ),
    example(
      "Sharing out an amount",
      `
echo( distribute amount( 10, 3, row wise ) );
echo( hex to decimal( "ff" ), " ", cbrt( 27 ) );
`,
      `
{4,3,3}
255 3
`,
    ),
    example(
      "Trigonometry",
      `
echo( sin( 0 ), " ", tan deg( 45 ), " ", tan( 0 ), " ", asin( 0 ), " ", acos( 1 ), " ", atan( 0 ) );
echo( sinh( 0 ), " ", cosh( 0 ), " ", tanh( 0 ), " ", asinh( 0 ), " ", acosh( 1 ), " ", atanh( 0 ) );
`,
      `
0 1 0 0 0 0
0 1 0 0 0 0
`,
    ),
    example(
      "Random numbers",
      `
die[] = random( 1, 6 );
echo( "From 1 to 6: ", die[] = 1..6 );
`,
      `
From 1 to 6: true
`,
    ),
  ],
  matrix: [
    example(
      "Solving equations",
      `
// 2 teas and 1 bun cost 8; 1 tea and 3 buns cost 9.
orders[] = { { 2, 1 }, { 1, 3 } };
echo( linear( orders[], { 8, 9 } ) );
echo( mdet( orders[] ), " ", mmul( orders[], identity( 2 ) ) );
echo( transpose( { { 1, 2, 3 }, { 4, 5, 6 } } ) );
`,
      `
{3,2}
5 {{2,1},{1,3}}
{{1,4},{2,5},{3,6}}
`,
    ),
    example(
      "Turning and inverting",
      `
grid[] = { { 1, 2 }, { 3, 4 } };
echo( rotate left( grid[] ), " ", rotate right( grid[] ) );
echo( flip horizontally( grid[] ), " ", flip vertically( grid[] ), " ", flat( grid[] ) );
echo( minv( diagonal( { 2, 4 } ) ) );
`,
      `
{{2,4},{1,3}} {{3,1},{4,2}}
{{2,1},{4,3}} {{3,4},{1,2}} {1,2,3,4}
{{0.5,0},{0,0.25}}
`,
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
`,
      `
Loading... done
Shelf 4b
`,
    ),
  ],
  series: [
    example(
      "Totals and averages",
      `
rain[] = { 12, 0, 7, 5 };
echo( sum( rain[] ), " ", count( rain[] ), " ", min( rain[] ), " ", max( rain[] ) );
echo( average( rain[] ), " ", average ignore zero( rain[] ), " ", median( rain[] ) );
echo( variance( 2, 4, 6 ), " ", deviation( 2, 4, 6 ), " ", product( 2, 4, 6 ) );
echo( and( true, false ), " ", or( true, false ), " ", limit( 15, 0, 10 ) );
`,
      `
24 4 0 12
6 8 6
4 2 48
false true 10
`,
    ),
    example(
      "Other means, and arithmetic on lists",
      `
echo( geometric mean( 2, 8 ), " ", harmonic mean( 30, 60 ), " ", rms( 1, 7 ), " ", parallel( 6, 3 ) );
echo( add( 1, 2, 3 ), " ", sub( 10, 2, 3 ), " ", mul( 2, 3, 4 ), " ", div( 60, 2, 3 ) );
echo( vmax( { 1, 9 }, { 4, 2 } ), " ", vmin( { 1, 9 }, { 4, 2 } ), " ", xor( true, false ) );
`,
      `
4 40 5 2
6 5 24 10
{4,9} {1,2} true
`,
    ),
  ],
  sets: [
    example(
      "Searching and filtering a set",
      `
sizes[] = { 38, 44, 41, 38 };
echo( filter( sizes[], >40 ) );
echo( count elements( sizes[], 38 ) );
echo( subset( sizes[], { 41, 44 } ) );
`,
      `
{44,41}
2
true
`,
    ),
  ],
  statistics: [
    example(
      "Quantiles, correlation and interpolation",
      `
echo( quantile( 0.5, { 3, 9, 4, 20, 6 } ) );
echo( correlation( { 1, 2, 3 }, { 30, 20, 10 } ), " ", covariance( { 1, 2, 3 }, { 30, 20, 10 } ) );
echo( linear interpolation( 15, { 10, 20 }, { 100, 160 } ) );
`,
      `
6
-1 -10
130
`,
    ),
    example(
      "Values between known points",
      `
hours[] = { 0, 1, 2 };
metres[] = { 0, 5, 20 };
echo( left neighbor interpolation( 1.5, hours[], metres[] ) );
echo( right neighbor interpolation( 1.5, hours[], metres[] ) );
echo( polynomial interpolation( 1.5, hours[], metres[] ) );
`,
      `
5
20
11.25
`,
    ),
    example(
      "Distribution and trend",
      `
echo( histogram( { 3, 8, 12, 15, 27 }, { 10, 20 } ) );
echo( regression( { 1, 5, 6 } ) );
`,
      `
{2,2,1,0}
{1.5,4,6.5}
`,
    ),
  ],
  strings: [
    example(
      "Taking text apart",
      `
part[] = "HINGE-204-brass";
echo( left( part[], "-" ), " ", middle( part[], "-", "-" ), " ", right( part[], 5 ) );
echo( length( part[] ), " ", find( part[], "204" ), " ", characters( "oak" ) );
`,
      `
HINGE 204 brass
15 6 {'o','a','k'}
`,
    ),
    example(
      "Changing text",
      `
echo( "[", trim( "  spare   key " ), "]" );
echo( replace( "a-b-c", "-", "/" ), " ", replace all( "a-b-c", "-", "/" ) );
roof[] = "grey slate";
substitute( roof[], "grey", "blue" );
echo( roof[], " ", replicate( "=", 5 ) );
echo( "[", pad( "ash", 6 ), "] ", chr( 65 ), " ", code( "A" ) );
`,
      `
[spare   key]
a/b-c a/b/c
blue slate =====
[ash   ] A 65
`,
    ),
    example(
      "The same for every text in a set",
      `
codes[] = { " GB-12 ", "NO-7" };
codes[] = vtrim( codes[] );
echo( vleft( codes[], 2 ), " ", vright( codes[], "-" ), " ", vlength( codes[] ) );
`,
      `
{'GB','NO'} {'12','7'} {5,4}
`,
    ),
    example(
      "Fitting and measuring text",
      `
echo( "[", align( "fir", 6 ), "] [", align right( "fir", 6 ), "]" );
echo( outside( "oak (felled) 1987", "(", ")" ) );
sign[] = "Mind" + new line + "the step";
echo( width( sign[] ), " by ", height( sign[] ), ": ", text row( sign[], 1 ) );
`,
      `
[fir   ] [   fir]
oak () 1987
8 by 2: the step
`,
    ),
  ],
  "text-analysis": [
    example(
      "Splitting text into words",
      `
echo( tokenize( "pears 12 plums 7", read numerals ) );
echo( tokenize( "north; south ;east", trim token, ";" ) );
`,
      `
{'pears',12,'plums',7}
{'north','south','east'}
`,
    ),
    example(
      "Describing and comparing text",
      `
echo( describe( "2025-08-01" ), ", ", describe( "12.5" ) );
get differences( "red wool hat", "red felt hat", was[], is[], words );
echo( was[], " became ", is[] );
`,
      `
date, numeric
wool became felt
`,
    ),
  ],
  waiting: [
    example(
      "Timing a step",
      `
watch start;
sleep( 0.01 );
echo( "Time has passed: ", watch stop() > 0 );
`,
      `
Time has passed: true
`,
    ),
  ],
};
