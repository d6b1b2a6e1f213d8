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
table initialize( sweets, { Sweet, Tart, Ice } );
table arrange( menu, mains );
table arrange with spacing( menu, sweets );
table list( menu );
`,
      `
    0 : Starter | Main |  | Sweet
    1 : Soup    | Pie  |  | Tart
    2 : Salad   |      |  | Ice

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
table initialize( skills, {
    { Name, Skill },
    { Ida, weld },
    { Ida, paint },
    { Olu, weld } } );
table initialize( needed, { Skill, weld, paint } );
table divide( skills, needed, suitable, Skill, Name );
table list( suitable );
`,
      `
    0 : Name
    1 : Ida

`,
    ),
    example(
      "Merging lists whose columns differ",
      `
table initialize( shed, { { Tool, Shelf }, { Rake, 2 }, { Hoe, 1 } } );
table initialize( barn, { { Tool, Count }, { Hoe, 3 } } );
table merge extend columns( shed, barn, Tool );
table list( barn );
`,
      `
    0 : Tool | Count | Shelf
    1 : Hoe  | 3     | 1
    2 : Rake |       | 2

`,
    ),
  ],
  "table-compare": [
    example(
      "What changed between two price lists",
      `
table initialize( spring, { { Loaf, Price }, { Rye, 3 }, { Spelt, 4 } } );
table initialize( autumn, {
    { Loaf, Price },
    { Rye, 3.5 },
    { Spelt, 4 },
    { Oat, 3 } } );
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
  "table-validate": [
    example(
      "Finding duplicates",
      `
table initialize( seats, {
    { Seat, Guest },
    { 4A, Ida },
    { 4B, Olu },
    { 4A, Piet } } );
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
table initialize( fridges, {
    { Kind, Degrees },
    { dairy, 4 },
    { frozen, -9 } } );
table initialize( rules, {
    { Kind, Degrees },
    { dairy, "2..6" },
    { frozen, "<=-18" } } );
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
