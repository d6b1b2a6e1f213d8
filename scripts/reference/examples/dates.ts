import { example, type Examples } from "./example.js";

export const DATES: Examples = {
  dates: [
    example(
      "The parts of a date",
      `
due[] = date( "2025-11-14 16:30:00" );
echo( year( due[] ), " ", quarter( due[] ), " ", month( due[] ), " ",
    week( due[] ), " ", day( due[] ) );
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
    example(
      "Counting holidays",
      `
from[] = date( "2027-12-20" );
to[] = date( "2027-12-31" );
week[] = { 1, 1, 1, 1, 1, 0, 0 };
// A Friday, a Saturday and a Sunday
closed[] = { date( "2027-12-24" ), date( "2027-12-25" ), date( "2027-12-26" ) };
echo( holidays( from[], to[], week[], closed[] ) );
echo( working day holidays( from[], to[], week[], closed[] ) );
echo( weekend holidays( from[], to[], week[], closed[] ) );
`,
      `
3
1
2
`,
    ),
    example(
      "Whether text holds a date or a time",
      `
for all( { "2025-03-09", "18:45", "2025-03-09 18:45:10" }, text[] )
{
    echo( text[], ": date ", date inside( text[] ), ", time ",
        time inside( text[] ) );
}
echo( full date inside( "2025-03-09" ), " ", full time inside( "18:45" ) );
`,
      `
2025-03-09: date true, time false
18:45: date false, time true
2025-03-09 18:45:10: date true, time true
true false
`,
    ),
    example(
      "Days as numbers",
      `
noon[] = date( "2025-02-01 12:00:00" );
echo( day of year( noon[] ), " ", serial date( noon[] ), " ",
    serial date time( noon[] ) );
echo( date time( "2025-02-01" ) );
`,
      `
32 45689 45689.5
2025-02-01 00:00:00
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
    example(
      "A stopwatch with a break",
      `
watch start;
sleep( 0.02 );
first[] = watch stop();
sleep( 0.02 );
echo( "It stood still: ", watch read() = first[] );
watch continue;
sleep( 0.02 );
echo( "It ran on: ", watch read() > first[] );
watch stop;
watch reset;
echo( "It is back at ", watch read() );
`,
      `
It stood still: true
It ran on: true
It is back at 0
`,
    ),
    example(
      "Waiting for a time or a key",
      `
// A moment that has passed needs no waiting.
sleep until( date( "2020-01-01 08:00:00" ) );
key[] = wait until( date( "2020-01-01 08:00:00" ) );
key[] += wait( 0.01 );
echo( "Keys pressed: ", length( key[] ) );
`,
      `
Keys pressed: 0
`,
    ),
  ],
  convert: [
    example(
      "Numbers from untidy text",
      `
echo( num( "12 crates" ), " ", clean num( "EUR 1,480.50" ), " ",
    smart num( "35%" ) );
echo( type( best type( "2025-06-01" ) ), " ", type( best type( "42" ) ), " ",
    bool( "yes" ) );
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
    example(
      "Converting only what looks like a number",
      `
for all( { "1,200 kg", "unknown" }, text[] ) echo( clean if num( text[] ) );
for all( { "8%", "none" }, text[] ) echo( smart if num( text[] ) );
echo( scientific( 1250 ) );
`,
      `
1200
unknown
0.08
none
1.2500000000000000e+03
`,
    ),
    example(
      "Asking for types",
      `
echo( subtype( "quoted" ), ", ", subtype( 'soft' ) );
echo( vtype( { 3, oak, true } ) );
echo( vsubtype( { 1.50, 1 + 2 } ) );
echo( set( oak ) );
`,
      `
quoted string, softquoted string
{'numeral','string','boolean'}
{'numeral','plain numeral'}
{'oak'}
`,
    ),
    example(
      "Sheet names and fingerprints",
      `
echo( excel validate sheet name( "Week 23" ), " ",
    excel validate sheet name( "In/Out" ) );
echo( hash signature( Ida, 31 ) = hash signature( Ida, 31 ) );
echo( hash signature( Ida, 31 ) = hash signature( Ida, 32 ) );
`,
      `
true false
true
false
`,
    ),
  ],
  format: [
    example(
      "Numbers and dates as text",
      `
echo( str( 48250.5, "#,##0.00", en_US ), " ", str( 0.375, "0.0%" ), " ",
    str( 7, "000" ) );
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
    example(
      "Older names, and sets of patterns",
      `
echo( literal( 2.5, "0.00" ), " ", quoted literal( 7, "000" ) );
echo( "oat milk" = softquoted literal( "oat*" ) );
for all( vsoft( { "rye*", "oat*" } ), pattern[] )
    echo( pattern[], " ", "oat milk" = pattern[] );
`,
      `
2.50 007
true
rye* false
oat* true
`,
    ),
  ],
  "locale-file": [
    example(
      "A locale of your own",
      `
table initialize( locales, {
    { Locale, decimal separator, thousand separator },
    { workshop, ",", "_" } } );
table save( locales, "locales.csv", ";" );
set locale( workshop, "locales.csv" );
echo( str( 12345.5, "#,##0.00", local ) );
`,
      `
12_345,50
`,
    ),
  ],
};
