import { example, type Examples } from "./example.js";

export const JOBS: Examples = {
  checks: [
    example(
      "Stopping a job whose figures are wrong",
      `
table initialize( lines, { { Item, Sum }, { Rent, 900 }, { Power, 75.50 } } );
table assert equal( lines, { { Item, Sum }, { Rent, 900 }, { Power, 75.5 } } );
record row counts( "checked" );
assert( sum( [lines:Sum, ..] ) == 1000, "The lines do not add up to the invoice." );
`,
      `
error R540: The lines do not add up to the invoice.
`,
    ),
  ],
  regex: [
    example(
      "Finding, replacing and splitting",
      `
note[] = "Deliver to EH1 2NG or G2 8DL";
code[] = "([A-Z]{1,2}[0-9]) ([0-9][A-Z]{2})";
echo( regex match( note[], code[] ), " ", regex extract( note[], code[] ) );
echo( regex extract all( note[], code[], 1 ) );
echo( regex replace( note[], code[], "$1-$2" ) );
echo( regex split( "red, green;blue", "[,;] *" ) );
`,
      `
true EH1 2NG
{'EH1','G2'}
Deliver to EH1-2NG or G2-8DL
{'red','green','blue'}
`,
    ),
  ],
  similarity: [
    example(
      "Comparing names",
      `
echo( similarity( "Zoë Marsh", "MARSH, ZOE" ), " ", similarity( "Zoe Marsh", "Zoe March" ) );
`,
      `
1 0.8
`,
    ),
  ],
  "table-groups": [
    example(
      "Each sale beside its shop's total",
      `
table initialize( sales, { { Shop, Units }, { Wick, 10 }, { Oban, 5 }, { Wick, 30 } } );
table add group columns( sales, Shop, { Total, Part, Place }, { sum, share, rank down }, Units );
table list( sales );
`,
      `
    0 : Shop | Units | Total | Part | Place
    1 : Wick | 10    | 40    | 0.25 | 2
    2 : Oban | 5     | 5     | 1    | 1
    3 : Wick | 30    | 40    | 0.75 | 1

`,
    ),
  ],
  "table-intake": [
    example(
      "Stacking files",
      `
table initialize( t, { { Shop, Sum }, { Wick, 10 } } );
table save( t, "week-1.csv" );
table initialize( t, { { Sum, Shop }, { 4, Oban } } );
table save( t, "week-2.csv", ";" );
table load files( year, "week-*.csv", File );
table list( year );
`,
      `
    0 : Shop | Sum | File
    1 : Wick | 10  | week-1.csv
    2 : Oban | 4   | week-2.csv

`,
    ),
    example(
      "Declaring what a table must hold",
      `
table initialize( bills, { { Datum, Sum }, { "3.4.2025", "1.250,50" }, { "4.4.2025", "n/a" } } );
table conform( bills, { { Day, date dmy, also, Datum }, { Sum, number with comma, required } }, rejects );
table list( bills );
echo( [rejects:Value, 1], " ", [rejects:Problem, 1] );
`,
      `
    0 : Day        | Sum
    1 : 2025-04-03 | 1250.50

n/a is not a number with a decimal comma
`,
    ),
  ],
  "table-match": [
    example(
      "Looking up a name that is spelt differently",
      `
table initialize( bank, { Payer, "MARSH, ZOE", "Quay Cafe" } );
table initialize( clients, { { Name, Id }, { "Zoë Marsh", 17 } } );
table lookup similar( bank, Payer, Id, clients, Name, Id, 0.8, Score );
echo( [bank:Id, ..], [bank:Score, ..] );
`,
      `
{17,''}{1,''}
`,
    ),
    example(
      "Pairing invoices with payments",
      `
table initialize( invoices, { { Number, Due }, { R1, 80 }, { R2, 80 }, { R3, 45 } } );
table initialize( bank, { Paid, 79.98, 12 } );
table reconcile( invoices, bank, paid, open, unknown, { amount, Due, Paid, 0.05 } );
echo( [paid:Number, ..], [open:Number, ..], [unknown:Paid, ..] );
`,
      `
{'R1'}{'R2','R3'}{12}
`,
    ),
  ],
};
