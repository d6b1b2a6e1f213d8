import { example, type Examples } from "./example.js";

export const TEXT: Examples = {
  strings: [
    example(
      "Taking text apart",
      `
part[] = "HINGE-204-brass";
echo( left( part[], "-" ), " ", middle( part[], "-", "-" ), " ",
    right( part[], 5 ) );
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
echo( vleft( codes[], 2 ), " ", vright( codes[], "-" ), " ",
    vlength( codes[] ) );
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
    example(
      "Cutting at the last match, or between positions",
      `
path[] = "farm/barn/hay.csv";
echo( left last match( path[], "/" ), " ", right last match( path[], "/" ) );
echo( middle until( path[], 5, 8 ), " ", outside until( path[], 5, 9 ) );
`,
      `
farm/barn hay.csv
barn farm/hay.csv
`,
    ),
    example(
      "Cutting every text in a set",
      `
paths[] = { "a/b/hay.csv", "c/d/oats.txt" };
echo( vleft last match( paths[], "/" ), " ",
    vright last match( paths[], "/" ) );
echo( vmiddle( paths[], "/", "/" ), " ", vmiddle until( paths[], 4, 6 ) );
echo( voutside( paths[], "/", "/" ), " ", voutside until( paths[], 0, 3 ) );
`,
      `
{'a/b','c/d'} {'hay.csv','oats.txt'}
{'b','d'} {'hay','oat'}
{'a//hay.csv','c//oats.txt'} {'hay.csv','oats.txt'}
`,
    ),
    example(
      "Tidying white space",
      `
// Web pages are full of spaces that do not break.
echo( clean( "12" + chr( 160 ) + "kg" ) = "12 kg" );
echo( "[", trim all( " spare    key " ), "] ",
    vtrim all( { " a  b", "c   d " } ) );
plate[] = "KX 41 B";
substitute all( plate[], " ", "-" );
echo( plate[] );
`,
      `
true
[spare key] {'a b','c d'}
KX-41-B
`,
    ),
    example(
      "Filling to a length",
      `
echo( pad right( "42", 6, "0" ), " ", replicate characters( "-=", 7 ) );
`,
      `
000042 -=-=-=-
`,
    ),
    example(
      "Random text",
      `
voucher[] = random letters( 3 ) + "-" + random string( 4 );
echo( length( voucher[] ), " characters, with a hyphen at ",
    find( voucher[], "-" ) );
`,
      `
8 characters, with a hyphen at 3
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
    example(
      "Initials, and where two texts differ",
      `
echo( abbreviate name( "Charlotte Ida Thorne" ) );
locate differences( "red wool hat", "red linen hat", start[], was[], is[],
    words );
echo( "At ", start[], ", ", was[], " characters became ", is[] );
`,
      `
ChITh
At 4, 4 characters became 5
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
};
