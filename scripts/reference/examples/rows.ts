import { example, type Examples } from "./example.js";

export const ROWS: Examples = {
  "table-rows": [
    example(
      "Keeping and deleting rows",
      `
table initialize( lambs, {
    { Tag, Kg },
    { A1, 31 },
    {},
    { A2, 18 },
    { A3, 44 },
    { A4, 36 } } );
table delete blank rows( lambs );
table keep selected rows( lambs, [Kg] > 30 );
table delete selected rows( lambs, ([Tag] = A3) );
table insert rows( lambs, 1 );
[lambs:{ Tag, Kg }, 1] = { A0, 33 };
table list( lambs );
`,
      `
    0 : Tag | Kg
    1 : A0  | 33
    2 : A1  | 31
    3 : A4  | 36

`,
    ),
    example(
      "Moving and reversing rows",
      `
table initialize( waiting, { Name, Ida, Olu, Piet, Noor } );
table initialize( served, { Name } );
table move selected rows( waiting, served, 1, ([Name] = Olu) );
table delete rows( waiting, 1 );
table flip rows( waiting );
table list( waiting );
table list( served );
`,
      `
    0 : Name
    1 : Noor
    2 : Piet

    0 : Name
    1 : Olu

`,
    ),
    example(
      "Inserting rows next to chosen ones",
      `
table initialize( tickets, { { Guest, Extra }, { Ida, 2 }, { Olu, 0 } } );
table insert selected rows( tickets, [Extra] > 0, [Extra], Guest );
table list( tickets );
`,
      `
    0 : Guest | Extra
    1 : Ida   | 2
    2 : Ida   |
    3 : Ida   |
    4 : Olu   | 0

`,
    ),
    example(
      "Cutting off a footer",
      `
table initialize( bill, {
    { Item, Cost },
    { Rope, 6 },
    { "", "" },
    { Total, 6 } } );
echo( table check row( bill, 1 ), " ", table check row( bill, 2 ) );
table delete remaining rows( bill, 2 );
table list( bill );
`,
      `
false true
    0 : Item | Cost
    1 : Rope | 6

`,
    ),
    example(
      "Regrouping rows",
      `
table initialize( jobs, {
    { Job, Urgent },
    { Gate, no },
    { Roof, yes },
    { Wall, no },
    { Pump, yes } } );
table rearrange selected rows( jobs, ([Urgent] = yes), top );
table flip selected rows( jobs, ([Urgent] = no) );
table insert above selected rows( jobs, ([Job] = Wall) );
table list( jobs );
table initialize( today, { { Job, Urgent } } );
table move rows( jobs, today, 1, 1, 2 );
table list( today );
`,
      `
    0 : Job  | Urgent
    1 : Roof | yes
    2 : Pump | yes
    3 :      |
    4 : Wall | no
    5 : Gate | no

    0 : Job  | Urgent
    1 : Roof | yes
    2 : Pump | yes

`,
    ),
  ],
  "table-process": [
    example(
      "Running code for each row",
      `
table initialize( hires, {
    { Bike, Hours, Cost },
    { Tandem, 2 },
    { Racer, 6 } } );
table process( hires, [Cost] = [Hours] * 5 );
table process selected rows( hires, [Hours] > 4, [Cost] -= 3 );
table list( hires );
`,
      `
    0 : Bike   | Hours | Cost
    1 : Tandem | 2     | 10
    2 : Racer  | 6     | 27

`,
    ),
    example(
      "Running code for each cell or column",
      `
table initialize( scores, { { Ida, Olu }, { 3, 5 }, { 4, 1 } } );
table process cells( scores, [.] *= 10 );
table process columns( scores, 0, echo( [.], " is column ", col() ) );
table list( scores );
`,
      `
Ida is column 0
Olu is column 1
    0 : Ida | Olu
    1 : 30  | 50
    2 : 40  | 10

`,
    ),
    example(
      "Including the header row, and choosing columns",
      `
table initialize( stock, { { item, Q1, Q2 }, { rope, 2, 3 } } );
table process all cells( stock, [.] = +str( [.] ) );
table process cells in columns( stock, { Q1, Q2 }, [.] *= 10 );
table process selected columns( stock, 0, ([.] = 'Q*'), [.] = [.] + " sold" );
table process all rows( stock, echo( row(), ": ", [..] ) );
`,
      `
0: {'ITEM','Q1 sold','Q2 sold'}
1: {'ROPE',20,30}
`,
    ),
    example(
      "Going upwards, and stopping early",
      `
table initialize( meter, { Reading, 10, 14, 0, 21, 25 } );
table process rows up( meter, print( [Reading], " " ) );
echo;
table process rows stop( meter, ([Reading] = 0), print( [Reading], " " ) );
echo;
`,
      `
25 21 0 14 10
10 14
`,
    ),
    example(
      "One block of a sorted table at a time",
      `
table initialize( trips, { { Van, Km }, { A, 12 }, { A, 30 }, { B, 7 } } );
next[] = 1;
for all( { A, B }, van[] )
{
    km[] = 0;
    table process selected rows fast( trips, ([Van] = van[]), next[], continue,
        km[] += [Km] );
    echo( van[], " drove ", km[], " km; the next row is ", next[] );
}
`,
      `
A drove 42 km; the next row is 3
B drove 7 km; the next row is 4
`,
    ),
  ],
  "table-search": [
    example(
      "Finding rows",
      `
table initialize( trains, {
    { To, Platform },
    { Leeds, 2 },
    { York, 5 },
    { Hull, 2 } } );
echo( table find row( trains, To, York ) );
echo( table search row( trains, [Platform] > 2 ) );
echo( table selected rows( trains, ([Platform] = 2) ) );
`,
      `
2
2
{1,3}
`,
    ),
    example(
      "Finding columns",
      `
table initialize( takings, { { Shop, Q1, Q2, Total } } );
echo( table selected headers( takings, 'Q*' ), " ",
    table selected column numbers( takings, 'Q*' ) );
`,
      `
{'Q1','Q2'} {1,2}
`,
    ),
    example(
      "Going from match to match",
      `
table initialize( rota, { { Mon, Tue }, { Ida, tbd }, { tbd, Olu } } );
r[] = 0;
c[] = 0;
table search( rota, (tbd), r[], c[] );
echo( "Along the rows: row ", r[], ", column ", c[] );
r[] = 0;
c[] = 0;
table search vertically( rota, (tbd), r[], c[] );
echo( "Down the columns: row ", r[], ", column ", c[] );
echo( table all selected rows( rota, [Mon] != Ida ), " ",
    table selected columns( rota, ('I*'), 1 ) );
`,
      `
Along the rows: row 1, column 1
Down the columns: row 2, column 0
{0,2} {'Ida'}
`,
    ),
  ],
  "table-sort": [
    example(
      "Sorting and ranking",
      `
table initialize( race, {
    { Club, Points },
    { Vale, 9 },
    { Dale, 12 },
    { Aber, 9 } } );
table sort rows( race, { Points, Club }, { numeric down, alphabetic } );
table rank rows( race, Place, Points, numeric down, 113 );
table list( race );
`,
      `
    0 : Club | Points | Place
    1 : Dale | 12     | 1
    2 : Aber | 9      | 2
    3 : Vale | 9      | 2

`,
    ),
    example(
      "Sorting columns",
      `
table initialize( marks, { { Pupil, Music, Art, Latin }, { Ida, 5, 6, 4 } } );
table sort columns( marks, Music );
table list( marks );
`,
      `
    0 : Pupil | Art | Latin | Music
    1 : Ida   | 6   | 4     | 5

`,
    ),
    example(
      "Sorting and ranking only some rows",
      `
table initialize( race, {
    { Club, Points },
    { Vale, 9 },
    { Dale, 12 },
    { Total, 21 } } );
table sort selected rows( race, [Club] != Total, Points, numeric down );
table rank selected rows( race, [Club] != Total, Place, Points, numeric down );
table list( race );
`,
      `
    0 : Club  | Points | Place
    1 : Dale  | 12     | 1
    2 : Vale  | 9      | 2
    3 : Total | 21     |

`,
    ),
  ],
  "table-manipulate": [
    example(
      "Rules that are kept in a table",
      `
table initialize( loans, {
    { Book, Days, Fine },
    { Atlas, 9, 0 },
    { Novel, 35, 0 } } );
table initialize( rules, {
    { When, Then },
    { "[Days] > 28", "[Fine] = ([Days] - 28) * 0.5" } } );
table manipulate( loans, rules, When, Then );
table list( loans );
`,
      `
    0 : Book  | Days | Fine
    1 : Atlas | 9    | 0
    2 : Novel | 35   | 3.5

`,
    ),
  ],
};
