import { example, type Examples } from "./example.js";

export const VARIABLES: Examples = {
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
    example(
      "Between arrays and structures",
      `
structure( van[], { plate, load }, { "KX 41", 800 } );
echo( variable names( van[] ), " ", variable members( van[] ) );
structure to array( van[] );
echo( variable to json( van[], JSON compact ) );
array to structure( van[] );
echo( variable to json( van[], JSON compact ) );
`,
      `
{'load','plate'} {800,'KX 41'}
[800,"KX 41"]
{"00000000":800,"00000001":"KX 41"}
`,
    ),
    example(
      "Converting a whole tree",
      `
json to variable( farm[],
    """{ "barn": { "cows": 4, "hens": 12 }, "pond": 3 }""" );
echo( weight( farm[] ), " ", weight( farm[], leaves ), " ",
    weight profile( farm[] ) );
structure to array recursive( farm[] );
echo( variable to json( farm[], JSON compact ) );
array to structure recursive( farm[] );
echo( variable to json( farm[], JSON compact ) );
`,
      `
5 3 {1,2,2}
[[4,12],3]
{"00000000":{"00000000":4,"00000001":12},"00000001":3}
`,
    ),
    example(
      "References",
      `
stock[rope] = 6;
item[] =^ stock[rope];
other[] =^ stock[rope];
item[] += 1;
echo( stock[rope], " ", name( item[] ), " ", identify( item[] ) );
release( item[] );
release all;
echo( type( item[] ), " ", type( other[] ), " ", stock[rope] );
`,
      `
7 stock[rope] simple
void void 7
`,
    ),
    example(
      "Writing one value to several places",
      `
table initialize( tally, { { Ida, Olu }, { 3, 5 } } );
copy( 0, wins[], losses[] );
echo( table assign( 9, [tally:Ida, 1], [tally:Olu, 1] ), " ", [tally:.., 1] );
rates[day] = 4;
protect recursive( read only, rates[] );
define procedure( look )
{
    echo( existing( wins[] ), " ", existing here( wins[] ) );
}
look;
`,
      `
9 {9,9}
true false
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
    example(
      "Listing variables",
      `
kiln[] = 980;
glaze[] = celadon;
define procedure( fire )
{
    kiln hours[] = 9;
    list local variables;
}
fire;
list global variables( "kiln*" );
list variables( "glaze" );
list system variables( "libraries" );
`,
      `

Variable List Level = 2  Regional Level = 2
-------------------------------------------------------------------------------
function name           fire                       (quoted string,full access)
kiln hours              9  "9"                     (numeral,full access)
parameter count         0                          (plain numeral,full access)


Variable List Level = 1  Regional Level = 1    Global variables
-------------------------------------------------------------------------------
kiln                    980  "980"                 (numeral,full access)


Variable List Level = 0  Regional Level = 0    System variables
-------------------------------------------------------------------------------

Variable List Level = 1  Regional Level = 1    Global variables
-------------------------------------------------------------------------------
glaze                   celadon                    (softquoted string,full access)


Variable List Level = 0  Regional Level = 0    System variables
-------------------------------------------------------------------------------
libraries               true                       (boolean,prevent deleting)

`,
    ),
    example(
      "Types by their JSON names, and the prompt",
      `
pot[glazed] = true;
pot[height] = 14;
inspect( pot[], json );
// The interactive mode will now ask with this text.
prompt( "'kiln> '" );
echo( prompt() );
`,
      `
pot[]                   [Void]                     (null,full access)
glazed                  true                       (boolean,full access)
height                  14  "14"                   (number,full access)

kiln>
`,
    ),
  ],
  json: [
    example(
      "Variables to and from JSON",
      `
json to variable( stove[], """{ "fuel": "wood", "watts": 4500 }""" );
stove[watts] += 500;
echo( variable to json( stove[], JSON compact ) );
variable save( stove[], "stove.json" );
variable load( again[], "stove.json" );
echo( again[fuel] );
`,
      `
{"fuel":"wood","watts":5000}
wood
`,
    ),
    example(
      "Settings that last from run to run",
      `
attribute write( ".", "settings.json", last week, 23 );
attribute read( ".", "settings.json", last week, week[] );
echo( week[] );
`,
      `
23
`,
    ),
    example(
      "Changing and removing settings",
      `
attribute write( ".", "shop.json", { hours, open }, 9 );
attribute write( ".", "shop.json", { hours, close }, 17 );
attribute write( ".", "shop.json", owner, Ida );
attribute modify( ".", "shop.json", { hours, open }, 8 );
attribute read( ".", "shop.json", { hours, open }, hour[] );
attribute delete( ".", "shop.json", { hours, close } );
attribute listing( ".", "shop.json", hours, names[] );
echo( hour[], " ", names[] );
attribute remove( ".", "shop.json", hours );
attribute listing( ".", "shop.json", {}, names[] );
echo( names[] );
`,
      `
8 {'open'}
{'owner'}
`,
    ),
  ],
};
