import { example, type Examples } from "./example.js";

export const MATH: Examples = {
  math: [
    example(
      "Rounding",
      `
echo( round( 17.38, 0.05 ), " ", round up( 41, 12 ), " ",
    round down( 41, 12 ) );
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
echo( sqrt( { 49, 81 } ), " ", pow( 2, 10 ), " ", log( 1000 ), " ",
    ln( exp( 2 ) ) );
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
echo( is numeric( 4.5 ), " ", is numeric( soon ), " ", is integer( 4.5 ), " ",
    whole( 4 ) );
// The strict tests refuse a number that is held as text.
echo( is numeric( "12" ), " ", is strictly numeric( "12" ), " ",
    is strictly integer( 12 ) );
`,
      `
true false false true
true false true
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
echo( sin( 0 ), " ", tan deg( 45 ), " ", tan( 0 ), " ", asin( 0 ), " ",
    acos( 1 ), " ", atan( 0 ) );
echo( sinh( 0 ), " ", cosh( 0 ), " ", tanh( 0 ), " ", asinh( 0 ), " ",
    acosh( 1 ), " ", atanh( 0 ) );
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
    example(
      "Degrees, powers of ten and stripes",
      `
echo( cos deg( 60 ), " ", round( asin deg( 0.5 ), 1 ), " ",
    round( acos deg( 0.5 ), 1 ), " ", 10p( 3 ) );
for (row[] = 0, row[] < 8, row[]++)
    print( pick if( zebra( row[], 2 ), "#", "." ) );
echo;
`,
      `
0.5 30 60 1000
..##..##
`,
    ),
  ],
  "extended-math": [
    example(
      "Ranges, bits and calculus",
      `
include( Extended Math );
echo( clamp( 130, 0, 100 ), " ", sign( -4 ), " ", hypot( 5, 12 ), " ",
    log base( 81, 3 ) );
echo( bit and( 12, 10 ), " ", bit or( 12, 10 ), " ", shift left( 3, 4 ) );
echo( round( integrate( x[] * x[], x[], 0, 3 ), 0.001 ), " ",
    round( derivative( x[] * x[], x[], 4 ), 0.001 ) );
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
echo( and then( boxes[] > 0, 60 / boxes[] > 5 ), " ",
    or else( (boxes[] = 0), 60 / boxes[] > 5 ) );
echo( normal cdf( 170, 170, 8 ), " ", erf( 0 ), " ",
    dot product( { 2, 3 }, { 10, 1 } ) );
echo( truncate( -3.75 ), " ", fraction( 3.75 ), " ", root( 32, 5 ), " ",
    in range( 5, 1, 9 ) );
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
echo( sec( 0 ), " ", sinc( 0 ), " ", log2( 64 ), " ", log1p( 0 ), " ",
    expm1( 0 ) );
`,
      `
45 0
60 90
1 1 6 0 0
`,
    ),
    example(
      "More bits, slopes and ratios",
      `
include( Extended Math );
echo( bit xor( 12, 10 ), " ", bit not( 0 ), " ", shift right( 48, 4 ) );
echo( round( second derivative( pow( x[], 3 ), x[], 2 ), 0.01 ) );
echo( round( third derivative( pow( x[], 3 ), x[], 2 ), 0.01 ) );
echo( round( cot( deg to rad( 45 ) ), 0.01 ), " ",
    round( csc( deg to rad( 30 ) ), 0.01 ), " ", erfc( 0 ) );
`,
      `
6 -1 3
12
6
1 2 1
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
echo( flip horizontally( grid[] ), " ", flip vertically( grid[] ), " ",
    flat( grid[] ) );
echo( minv( diagonal( { 2, 4 } ) ) );
`,
      `
{{2,4},{1,3}} {{3,1},{4,2}}
{{2,1},{4,3}} {{3,4},{1,2}} {1,2,3,4}
{{0.5,0},{0,0.25}}
`,
    ),
    example(
      "Printing matrices",
      `
mix[] = { { 2, 1 }, { 1, 3 } };
echo matrix( "0", 2, "|", mix[], " x ", vertical( { 3, 2 } ), " = ",
    mmul( mix[], vertical( { 3, 2 } ) ) );
print matrix( "0.0", 4, "|", mdiv( mix[], diagonal( { 2, 2 } ) ) );
echo;
echo( compose matrix( "0", 2, "|", horizontal( mix[] ) ) );
`,
      `
| 2   1|   | 3|   | 8|
| 1   3| x | 2| = | 9|

| 1.0   0.5|
| 0.5   1.5|

{'| 2   1   1   3|'}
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
distribute( 122, 0, date( "2025-04-01" ), date( "2025-05-31" ), months,
    calendar, date( "2025-04-01" ), date( "2025-05-31" ), months[], shares[] );
echo( months[], " ", shares[] );
`,
      `
{'2025-04-01','2025-05-01'} {60,62}
`,
    ),
    example(
      "The value of a cash flow that never ends",
      `
// 100 a year, growing by 2%, at a cost of capital of 7%
echo( round( tv( 100, 0.02, 0.07 ), 1 ) );
`,
      `
2040
`,
    ),
    example(
      "Counting batches when they begin or when they end",
      `
from[] = date( "2025-04-01" );
to[] = date( "2025-05-31" );
distribute( 100, 20, from[], to[], months, calendar, from[], to[], months[],
    finished[] );
distribute advance( 100, 20, from[], to[], months, calendar, from[], to[],
    months[], begun[] );
echo( "finished ", finished[], ", begun ", begun[] );
`,
      `
finished {40,60}, begun {60,40}
`,
    ),
  ],
};
