import { example, type Examples } from "./example.js";

export const CONTENTS: Examples = {
  "table-contents": [
    example(
      "Cleaning and filling cells",
      `
table initialize( walks, {
    { Area, Route },
    { " Coast ", Cliffs },
    { "", Dunes },
    { Moor, "Tor   loop" } } );
table clean( walks, { trim spaces, remove adjacent spaces } );
table fill vertically( walks, Area );
table list( walks );
`,
      `
    0 : Area  | Route
    1 : Coast | Cliffs
    2 : Coast | Dunes
    3 : Moor  | Tor loop

`,
    ),
    example(
      "Swapping rows and columns",
      `
table initialize( tides, { { Day, Sat, Sun }, { Height, 4.1, 3.8 } } );
table transpose( tides );
table list( tides );
`,
      `
    0 : Day | Height
    1 : Sat | 4.1
    2 : Sun | 3.8

`,
    ),
    example(
      "Blanking repeated cells, and turning a table",
      `
table initialize( shelf, { { Row, Jar }, { Top, Plum }, { Top, Fig } } );
table substitute vertically( shelf, Row );
table list( shelf );
table rotate left( shelf );
table list( shelf );
`,
      `
    0 : Row | Jar
    1 : Top | Plum
    2 :     | Fig

    0 : Jar | Plum | Fig
    1 : Row | Top  |

`,
    ),
    example(
      "Inserting and deleting cells",
      `
table initialize( pairs, { { Lead, Follow }, { Ida, Olu }, { Noor, Piet } } );
table delete cells in columns( pairs, Follow, 1 );
table insert cells in columns( pairs, Follow, 2, 1, Zed );
table list( pairs );
`,
      `
    0 : Lead | Follow
    1 : Ida  | Piet
    2 : Noor | Zed
    3 :      |

`,
    ),
    example(
      "Filling and blanking along rows",
      `
table initialize( plan, {
    { Room, Mon, Tue, Wed },
    { Hall, yoga, "", choir } } );
table fill horizontally( plan, Mon, Wed );
table list( plan );
table substitute horizontally( plan, Mon, Wed, "same" );
table list( plan );
`,
      `
    0 : Room | Mon  | Tue  | Wed
    1 : Hall | yoga | yoga | choir

    0 : Room | Mon  | Tue  | Wed
    1 : Hall | yoga | same | choir

`,
    ),
    example(
      "Mending rows that have slipped",
      `
table initialize( post, {
    { Title, Name, Town },
    { Ida, Bath },
    { Dr, Dr, Olu, Ely },
    { Ms, Noor } } );
table insert cells selected rows( post, ([Title] = Ida), Title );
table delete cells selected rows( post, ([Name] = Dr), Name );
echo( "Equally long: ", table fit( post, check ) );
table fit( post, equal header width, "?" );
table list( post );
`,
      `
Equally long: false
    0 : Title | Name | Town
    1 :       | Ida  | Bath
    2 : Dr    | Olu  | Ely
    3 : Ms    | Noor | ?

`,
    ),
    example(
      "Mirroring and turning a table",
      `
table initialize( pad, { { 1, 2 }, { 3, 4 } } );
table flip horizontally( pad, mirrored );
table flip vertically( pad, upended );
table rotate right( pad, turned );
for all( { mirrored, upended, turned }, name[] )
    echo( name[], " ", [name[]:.., 0], [name[]:.., 1] );
`,
      `
mirrored {2,1}{4,3}
upended {3,4}{1,2}
turned {3,1}{4,2}
`,
    ),
  ],
  "table-explore": [
    example(
      "Finding the tables on a crowded sheet",
      `
table initialize( sheet, {
    { Hive, Jars },
    { A, 12 },
    {},
    { Field, Bales },
    { Top, 40 } } );
blocks[] = table explore( sheet );
echo( blocks[] );
table extract( sheet, hay, blocks[], 1 );
table list( hay );
`,
      `
{{0,0,1,1},{0,3,1,4}}
    0 : Field | Bales
    1 : Top   | 40

`,
    ),
    example(
      "Choosing a table by its headers",
      `
table initialize( sheet, {
    { Hive, Jars },
    { A, 12 },
    {},
    { Field, Bales },
    { Top, 40 } } );
blocks[] = table filter( sheet, table explore( sheet ), Bales );
echo( blocks[] );
table extract( sheet, hay, blocks[], 0 );
table list( hay );
`,
      `
{{0,3,1,4}}
    0 : Field | Bales
    1 : Top   | 40

`,
    ),
  ],
};
