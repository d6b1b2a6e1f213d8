import { example, type Examples } from "./example.js";

export const JOINS: Examples = {
  "table-combine": [
    example(
      "Merging two lists",
      `
table initialize( shed, { { Tool, Count }, { Rake, 2 }, { Hoe, 1 } } );
table initialize( barn, { { Tool, Count }, { Hoe, 3 }, { Axe, 1 } } );
table merge( shed, barn, Tool, Count, sum );
table list( barn );
`,
      `
    0 : Tool | Count
    1 : Hoe  | 4
    2 : Axe  | 1
    3 : Rake | 2

`,
    ),
    example(
      "Rows that two tables share, and rows that they do not",
      `
table initialize( invited, { Name, Ida, Olu, Piet } );
table initialize( replied, { Name, Olu, Noor } );
table copy table( invited, silent );
table subtract( replied, silent, Name );
table list( silent );
table intersect( replied, invited, Name );
table list( invited );
`,
      `
    0 : Name
    1 : Ida
    2 : Piet

    0 : Name
    1 : Olu

`,
    ),
    example(
      "Every combination",
      `
table initialize( sizes, { Size, S, L } );
table initialize( shirts, { Colour, navy, sand } );
table multiply( sizes, shirts );
table list( shirts );
`,
      `
    0 : Colour | Size
    1 : navy   | S
    2 : navy   | L
    3 : sand   | S
    4 : sand   | L

`,
    ),
    example(
      "Laying corrections over a table",
      `
table initialize( members, { { Name, Town }, { Ida, Bath }, { Olu, Ely } } );
table initialize( moves, { { Name, Town }, { Olu, Rye }, { Zed, Deal } } );
table overlay( moves, members, Name, Town, overwrite );
table list( members );
`,
      `
    0 : Name | Town
    1 : Ida  | Bath
    2 : Olu  | Rye

`,
    ),
    example(
      "Tables side by side",
      `
table initialize( menu, { Starter, Soup, Salad } );
table initialize( mains, { Main, Pie } );
table arrange( menu, mains );
table list( menu );
`,
      `
    0 : Starter | Main
    1 : Soup    | Pie
    2 : Salad   |

`,
    ),
    example(
      "Rows that only one of two tables has",
      `
table initialize( monday, { Name, Ida, Olu } );
table initialize( tuesday, { Name, Olu, Piet } );
table exclude( monday, tuesday, Name );
table list( tuesday );
`,
      `
    0 : Name
    1 : Piet
    2 : Ida

`,
    ),
    example(
      "Who has every skill",
      `
table initialize( skills, { { Name, Skill }, { Ida, weld }, { Ida, paint }, { Olu, weld } } );
table initialize( needed, { Skill, weld, paint } );
table divide( skills, needed, suitable, Skill, Name );
table list( suitable );
`,
      `
    0 : Name
    1 : Ida

`,
    ),
  ],
  "table-compare": [
    example(
      "What changed between two price lists",
      `
table initialize( spring, { { Loaf, Price }, { Rye, 3 }, { Spelt, 4 } } );
table initialize( autumn, { { Loaf, Price }, { Rye, 3.5 }, { Spelt, 4 }, { Oat, 3 } } );
table compare( autumn, spring, changes, Loaf, journal );
table keep columns( changes, { Loaf, Old Value, New Value, Change Remarks } );
table delete blank rows( changes );
table list( changes );
`,
      `
    0 : Loaf | Old Value | New Value | Change Remarks
    1 : Rye  | 3         | 3.5       |
    2 : Oat  |           | 3         | Row added

`,
    ),
  ],
  "table-lookup": [
    example(
      "Fetching a column from another table",
      `
table initialize( parcels, { { Parcel, Zone }, { P1, B }, { P2, A }, { P3, Z } } );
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
table initialize( gifts, { { Donor, Amount }, { Ida, 10 }, { Olu, 5 }, { Ida, 20 } } );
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
table initialize( tickets, { { Age, Ticket }, { "0..15", child }, { ">15", adult } } );
table lookup smart( guests, Age, Ticket, tickets, Age, Ticket );
table list( guests );
`,
      `
    0 : Guest | Age | Ticket
    1 : Mia   | 7   | child
    2 : Olu   | 41  | adult

`,
    ),
  ],
  "table-validate": [
    example(
      "Finding duplicates",
      `
table initialize( seats, { { Seat, Guest }, { 4A, Ida }, { 4B, Olu }, { 4A, Piet } } );
table check duplicates( seats, Seat, Set, Index, Count );
table list( seats );
`,
      `
    0 : Seat | Guest | Set | Index | Count
    1 : 4A   | Ida   | 0   | 0     | 2
    2 : 4B   | Olu   |     |       |
    3 : 4A   | Piet  | 0   | 1     | 2

`,
    ),
    example(
      "Checking rows against rules",
      `
table initialize( fridges, { { Kind, Degrees }, { dairy, 4 }, { frozen, -9 } } );
table initialize( rules, { { Kind, Degrees }, { dairy, "2..6" }, { frozen, "<=-18" } } );
echo( table validate( fridges, rules, Degrees, Kind ) );
table list( fridges );
`,
      `
false
    0 : Kind   | Degrees | Row Result | Group Result | Explanations         | Ref Row
    1 : dairy  | 4       | OK         | Not OK       |                      | 1
    2 : frozen | -9      | Mismatch   | Not OK       | [Degrees] = '<=-18'? | 2

`,
    ),
    example(
      "Describing what cells hold",
      `
table initialize( answers, { Answer, 42, "2025-07-01", maybe } );
table describe( answers, Answer, Kind );
table list( answers );
`,
      `
    0 : Answer     | Kind
    1 : 42         | integer
    2 : 2025-07-01 | date
    3 : maybe      | word

`,
    ),
  ],
};
