import { example, type Examples } from "./example.js";

export const SERIES: Examples = {
  conditional: [
    example(
      "Totals of the values that meet a condition",
      `
litres[] = { 40, 25, 60, 15 };
fuel[] = { diesel, petrol, diesel, petrol };
echo( sum if( litres[], fuel[], diesel ) );
echo( average if( litres[], fuel[], petrol ) );
echo( count if( litres[], litres[], > 20 ) );
echo( max if( litres[], fuel[], petrol ), " ",
    min if( litres[], fuel[], diesel ) );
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
echo( include if( crew[], shift[], early ), " ",
    exclude if( crew[], shift[], early ) );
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
    example(
      "Other means of the values that meet a condition",
      `
speed[] = { 30, 60, 5 };
road[] = { paved, paved, track };
echo( harmonic mean if( speed[], road[], paved ), " ",
    parallel if( speed[], road[], paved ) );
echo( round( geometric mean if( speed[], speed[], > 10 ), 0.1 ) );
echo( round( rms if( speed[], speed[], > 10 ), 0.1 ) );
echo( join unique if( road[], speed[], (> 0), { "/" } ) );
`,
      `
40 20
42.4
47.4
paved/track
`,
    ),
    example(
      "Every condition, or any of them",
      `
kg[] = { 10, 20, 40 };
port[] = { Oban, Wick, Wick };
echo( sum if( kg[], port[], (Wick), kg[], < 30 ) );
echo( sum if any( kg[], port[], (Wick), kg[], < 30 ) );
`,
      `
20
70
`,
    ),
  ],
  series: [
    example(
      "Totals and averages",
      `
rain[] = { 12, 0, 7, 5 };
echo( sum( rain[] ), " ", count( rain[] ), " ", min( rain[] ), " ",
    max( rain[] ) );
echo( average( rain[] ), " ", average ignore zero( rain[] ), " ",
    median( rain[] ) );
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
echo( geometric mean( 2, 8 ), " ", harmonic mean( 30, 60 ), " ", rms( 1, 7 ),
    " ", parallel( 6, 3 ) );
echo( add( 1, 2, 3 ), " ", sub( 10, 2, 3 ), " ", mul( 2, 3, 4 ), " ",
    div( 60, 2, 3 ) );
echo( vmax( { 1, 9 }, { 4, 2 } ), " ", vmin( { 1, 9 }, { 4, 2 } ), " ",
    xor( true, false ) );
`,
      `
4 40 5 2
6 5 24 10
{4,9} {1,2} true
`,
    ),
    example(
      "The largest and smallest, as numbers or as text",
      `
bays[] = { 9, "10", 200 };
echo( min 123( bays[] ), " ", max 123( bays[] ), " ", min abc( bays[] ), " ",
    max abc( bays[] ) );
// These insist on one type.
echo( min numeral( 9, 200 ), " ", max numeral( 9, 200 ), " ",
    min string( oak, elm ), " ", max string( oak, elm ) );
`,
      `
9 200 10 9
9 200 elm oak
`,
    ),
    example(
      "Comparing two sets element by element",
      `
a[] = { 9, 30 };
b[] = { 10, 4 };
echo( vmin 123( a[], b[] ), " ", vmax 123( a[], b[] ), " ",
    vmin abc( a[], b[] ), " ", vmax abc( a[], b[] ) );
echo( xnor( true, true ), " ", xnor( true, false ) );
`,
      `
{9,4} {10,30} {'10','30'} {'9','4'}
true false
`,
    ),
  ],
  sets: [
    example(
      "Searching and filtering a set",
      `
sizes[] = { 38, 44, 41, 38 };
echo( filter( sizes[], > 40 ) );
echo( count elements( sizes[], 38 ) );
echo( subset( sizes[], { 41, 44 } ) );
`,
      `
{44,41}
2
true
`,
    ),
    example(
      "Taking part of a set",
      `
stops[] = { Ayr, Troon, Irvine, Dalry, Paisley };
echo( filter 1( stops[], '*r*' ), " ", filter n( stops[], ('*r*'), 2 ) );
echo( filter start( stops[], Irvine ), " ", filter stop( stops[], Irvine ) );
echo( filter start n( stops[], (Ayr), 2 ) );
echo( subset recursive( { { 1, 2 }, { 3 } }, { { 2 } } ) );
`,
      `
{'Ayr'} {'Ayr','Troon'}
{'Dalry','Paisley'} {'Ayr','Troon'}
{'Troon','Irvine'}
true
`,
    ),
  ],
  statistics: [
    example(
      "Quantiles, correlation and interpolation",
      `
echo( quantile( 0.5, { 3, 9, 4, 20, 6 } ) );
echo( correlation( { 1, 2, 3 }, { 30, 20, 10 } ), " ",
    covariance( { 1, 2, 3 }, { 30, 20, 10 } ) );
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
    example(
      "A smooth curve, or the nearest point",
      `
hours[] = { 0, 1, 2, 3 };
metres[] = { 0, 4, 4, 0 };
echo( round( spline interpolation( 1.5, hours[], metres[] ), 0.01 ) );
// 0.5 lies midway between two known points.
echo( nearest left neighbor interpolation( 0.5, hours[], metres[] ) );
echo( nearest right neighbor interpolation( 0.5, hours[], metres[] ) );
`,
      `
4.6
0
4
`,
    ),
    example(
      "How evenly amounts are spread",
      `
echo( gini( { 25, 25, 25, 25 } ), " ", round( gini( { 2, 3, 5, 90 } ), 0.01 ) );
`,
      `
1 0.34
`,
    ),
  ],
};
