import { example, type Examples } from "./example.js";

export const LOOKUPS: Examples = {
  "table-lookup": [
    example(
      "Fetching a column from another table",
      `
table initialize( parcels, {
    { Parcel, Zone },
    { P1, B },
    { P2, A },
    { P3, Z } } );
table initialize( rates, { { Zone, Postage }, { A, 4 }, { B, 7 } } );
echo( table lookup( parcels, Zone, Postage, rates, Zone, Postage ), " found" );
table list( parcels );
`,
      `
2 found
    0 : Parcel | Zone | Postage
    1 : P1     | B    | 7
    2 : P2     | A    | 4
    3 : P3     | Z    |

`,
    ),
    example(
      "Several matches for one row",
      `
table initialize( gifts, {
    { Donor, Amount },
    { Ida, 10 },
    { Olu, 5 },
    { Ida, 20 } } );
table initialize( totals, { Donor, Ida, Olu } );
table copy table( totals, each );
table digest( totals, Donor, Total, gifts, Donor, Amount, add );
table list( totals );
table expand( each, Donor, Gift, gifts, Donor, Amount );
table list( each );
`,
      `
    0 : Donor | Total
    1 : Ida   | 30
    2 : Olu   | 5

    0 : Donor | Gift
    1 : Ida   | 10
    2 : Ida   | 20
    3 : Olu   | 5

`,
    ),
    example(
      "Adding to the cells that are there",
      `
table initialize( cellar, { { Cheese, Wheels }, { Brie, 4 }, { Feta, 1 } } );
table initialize( delivery, { { Cheese, Wheels }, { Feta, 6 } } );
table integrate( cellar, Cheese, Wheels, delivery, Cheese, Wheels, add );
table list( cellar );
`,
      `
    0 : Cheese | Wheels
    1 : Brie   | 4
    2 : Feta   | 7

`,
    ),
    example(
      "Looking up by ranges",
      `
table initialize( guests, { { Guest, Age }, { Mia, 7 }, { Olu, 41 } } );
table initialize( tickets, {
    { Age, Ticket },
    { "0..15", child },
    { ">15", adult } } );
table lookup smart( guests, Age, Ticket, tickets, Age, Ticket );
table list( guests );
`,
      `
    0 : Guest | Age | Ticket
    1 : Mia   | 7   | child
    2 : Olu   | 41  | adult

`,
    ),
    example(
      "Using each match only once",
      `
table initialize( guests, {
    { Guest, Wants },
    { Ida, sea },
    { Olu, sea },
    { Piet, sea } } );
table initialize( rooms, { { View, Room }, { sea, 11 }, { sea, 12 } } );
table lookup once( guests, Wants, Room, rooms, View, Room );
table list( guests );
`,
      `
    0 : Guest | Wants | Room
    1 : Ida   | sea   | 11
    2 : Olu   | sea   | 12
    3 : Piet  | sea   |

`,
    ),
    example(
      "Tables that are in the same order",
      `
// Each search of a "fast" function starts at the match before it.
table initialize( days, { Day, Mon, Tue } );
table initialize( rain, { { Day, Mm }, { Mon, 4 }, { Tue, 1 }, { Tue, 6 } } );
table lookup fast( days, Day, First, rain, Day, Mm );
table integrate fast( days, Day, Twice, rain, Day, Mm, overwrite );
table integrate fast( days, Day, Twice, rain, Day, Mm, add );
table expand fast( days, Day, Shower, rain, Day, Mm );
table list( days );
`,
      `
    0 : Day | First | Twice | Shower
    1 : Mon | 4     | 8     | 4
    2 : Tue | 1     | 2     | 1
    3 : Tue | 1     | 2     | 6

`,
    ),
    example(
      "Several rules that fit one row",
      `
// In the "smart" functions, the other table holds the rules.
table initialize( fees, { { Kg, Fee }, { ">0", 3 }, { ">10", 5 } } );
table initialize( parcels, { Kg, 2, 14 } );
table digest smart( parcels, Kg, Total, fees, Kg, Fee, add );
table integrate smart( parcels, Kg, First, fees, Kg, Fee, overwrite );
table expand smart( parcels, Kg, Each, fees, Kg, Fee );
table list( parcels );
table initialize( sorted, { Kg, 2, 14 } );
table expand fast smart( sorted, Kg, Each, fees, Kg, Fee );
table list( sorted );
`,
      `
    0 : Kg | Total | First | Each
    1 : 2  | 3     | 3     | 3
    2 : 14 | 8     | 3     | 3
    3 : 14 | 8     | 3     | 5

    0 : Kg | Each
    1 : 2  | 3
    2 : 14 | 3
    3 : 14 | 5

`,
    ),
    example(
      "Rules in the table that you fill",
      `
// In the "with rules" functions, the target table holds the rules.
table initialize( eggs, {
    { Hen, Grams },
    { Dot, 48 },
    { Pip, 61 },
    { Meg, 66 } } );
table initialize( sizes, { Range, "<53", ">=53" } );
table lookup with rules( sizes, Range, First, eggs, Grams, Hen );
table integrate with rules( sizes, Range, First, eggs, Grams, Grams,
    append with space );
table digest with rules( sizes, Range, Total, eggs, Grams, Grams, add );
table expand with rules( sizes, Range, Hen, eggs, Grams, Hen );
table list( sizes );
table initialize( sorted, { Range, "<53", ">=53" } );
table expand fast with rules( sorted, Range, Hen, eggs, Grams, Hen );
table list( sorted );
`,
      `
    0 : Range | First  | Total | Hen
    1 : <53   | Dot 48 | 48    | Dot
    2 : >=53  | Pip 61 | 127   | Pip
    3 : >=53  | Pip 61 | 127   | Meg

    0 : Range | Hen
    1 : <53   | Dot
    2 : >=53  | Pip
    3 : >=53  | Meg

`,
    ),
    example(
      "Handing out stock that can be used only once",
      `
table initialize( crates, { { Fruit, Kg }, { plum, 5 }, { plum, 8 } } );
table initialize( orders, { Fruit, plum, plum } );
// Each order takes one crate.
table integrate once( orders, Fruit, One, crates, Fruit, Kg, overwrite );
// The first order takes them all, and leaves none for the second.
table digest once( orders, Fruit, All, crates, Fruit, Kg, add );
table list( orders );
for all( { a, b }, name[] ) table initialize( name[], { Fruit, plum, plum } );
table expand once( a, Fruit, Kg, crates, Fruit, Kg );
table expand fast once( b, Fruit, Kg, crates, Fruit, Kg );
echo( [a:Kg, ..], " ", [b:Kg, ..] );
`,
      `
    0 : Fruit | One | All
    1 : plum  | 5   | 13
    2 : plum  | 8   |

{5,8,''} {5,'',8}
`,
    ),
    example(
      "Vouchers whose rule may be used only once",
      `
table initialize( vouchers, {
    { Spent, Off },
    { ">50", 10 },
    { ">20", 5 },
    { ">0", 1 } } );
table initialize( bills, { Spent, 60, 70 } );
table lookup smart once( bills, Spent, Best, vouchers, Spent, Off );
table integrate smart once( bills, Spent, Again, vouchers, Spent, Off,
    overwrite );
table digest smart once( bills, Spent, All, vouchers, Spent, Off, add );
table list( bills );
for all( { a, b }, name[] ) table initialize( name[], { Spent, 30, 70 } );
table expand smart once( a, Spent, Off, vouchers, Spent, Off );
table expand fast smart once( b, Spent, Off, vouchers, Spent, Off );
echo( [a:Off, ..], " ", [b:Off, ..] );
`,
      `
    0 : Spent | Best | Again | All
    1 : 60    | 10   | 10    | 16
    2 : 70    | 5    | 5     |

{5,1,10} {5,10,1}
`,
    ),
    example(
      "Rules that overlap, with each row counted once",
      `
table initialize( eggs, { Grams, 66, 48, 61 } );
table initialize( boxes, { Range, ">60", ">40" } );
table lookup with rules once( boxes, Range, First, eggs, Grams, Grams );
table integrate with rules once( boxes, Range, Again, eggs, Grams, Grams,
    overwrite );
table digest with rules once( boxes, Range, Total, eggs, Grams, Grams, add );
table list( boxes );
for all( { a, b }, name[] ) table initialize( name[], { Range, ">60", ">40" } );
table expand with rules once( a, Range, Egg, eggs, Grams, Grams );
table expand fast with rules once( b, Range, Egg, eggs, Grams, Grams );
echo( [a:Egg, ..], " ", [b:Egg, ..] );
`,
      `
    0 : Range | First | Again | Total
    1 : >60   | 66    | 66    | 127
    2 : >40   | 48    | 48    | 48

{66,61,48} {66,48,61}
`,
    ),
  ],
};
