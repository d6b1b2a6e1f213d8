import { example, type Examples } from "./example.js";

export const PIVOTS: Examples = {
  "table-pivot": [
    example(
      "One row for each group",
      `
table initialize( catch, {
    { Boat, Kg, Port },
    { Teal, 30, Wick },
    { Heron, 12, Oban },
    { Teal, 25, Oban } } );
table consolidate( catch, Boat, { Kg, Port }, { sum, append }, ", " );
table list( catch );
`,
      `
    0 : Boat  | Kg | Port
    1 : Teal  | 55 | Wick, Oban
    2 : Heron | 12 | Oban

`,
    ),
    example(
      "From columns to rows and back",
      `
table initialize( visits, {
    { Museum, May, June },
    { Mill, 80, 95 },
    { Fort, 40, 70 } } );
table serialize( visits, Museum, Month, { May, June }, Visitors );
table list( visits );
table spread( visits, Visitors, [Month] );
table delete columns( visits, { Month, Visitors } );
table consolidate( visits, Museum, { May, June }, sum );
table list( visits );
`,
      `
    0 : Museum | Month | Visitors
    1 : Mill   | May   | 80
    2 : Mill   | June  | 95
    3 : Fort   | May   | 40
    4 : Fort   | June  | 70

    0 : Museum | June | May
    1 : Mill   | 95   | 80
    2 : Fort   | 70   | 40

`,
    ),
    example(
      "A row for each item of a list",
      `
table initialize( pies, { { Pie, Fillings }, { Autumn, "apple,plum" } } );
table extend( pies, Fillings, ",", Pie );
table list( pies );
`,
      `
    0 : Pie    | Fillings
    1 : Autumn | apple
    2 : Autumn | plum

`,
    ),
    example(
      "A pivot with columns of your choice",
      `
table initialize( sales, {
    { Day, Jars },
    { Sat, 5 },
    { Sun, 8 },
    { Wed, 1 } } );
table spread given headers( sales, Jars, [Day], { Sat, Sun }, Weekday );
table list( sales );
`,
      `
    0 : Day | Jars | Sat | Sun | Weekday
    1 : Sat | 5    | 5   |     |
    2 : Sun | 8    |     | 8   |
    3 : Wed | 1    |     |     | 1

`,
    ),
    example(
      "A row for every cell, blank or not",
      `
table initialize( visits, { { Museum, May, June }, { Mill, 80, "" } } );
table serialize all( visits, Museum, Month, { May, June }, Visitors );
table list( visits );
`,
      `
    0 : Museum | Month | Visitors
    1 : Mill   | May   | 80
    2 : Mill   | June  |

`,
    ),
  ],
  "table-summary": [
    example(
      "A pivot table",
      `
table initialize( sales, {
    { Stall, Day, Jars },
    { East, Sat, 5 },
    { East, Sun, 8 },
    { West, Sat, 2 },
    { East, Sat, 1 } } );
table summarize( sales, pivot, Jars, sum, Stall, Day );
table list( pivot );
`,
      `
    0 : Stall | Day | Sat | Sun
    1 : East  |     | 6   | 8
    2 : West  |     | 2   |

`,
    ),
    example(
      "Counting values by range",
      `
table initialize( eggs, { Grams, 48, 55, 61, 66, 74 } );
table histogram( eggs, sizes, Grams, { 53, 63, 73 } );
table list( sizes );
`,
      `
    0 : Intervals | Count
    1 : Below     | 1
    2 : 53        | 2
    3 : 63        | 1
    4 : 73        | 1
    5 : Others    | 0

`,
    ),
  ],
  "table-distribute": [
    example(
      "Spreading work over months",
      `
table initialize( jobs, {
    { Job, Hours, From, To },
    { Roof, 122, "2025-04-01", "2025-05-31" } } );
table distribute( jobs, Hours, 0, From, To, months, calendar, "2025-04-01",
    "2025-05-31", "YYYY-MM" );
table list( jobs );
`,
      `
    0 : Job  | Hours | From       | To         | 2025-04 | 2025-05
    1 : Roof | 122   | 2025-04-01 | 2025-05-31 | 60      | 62

`,
    ),
    example(
      "Counting batches when they begin",
      `
table initialize( jobs, {
    { Job, Tiles, From, To },
    { Roof, 100, "2025-04-01", "2025-05-31" } } );
table distribute advance( jobs, Tiles, 20, From, To, months, calendar,
    "2025-04-01", "2025-05-31", "YYYY-MM" );
table list( jobs );
`,
      `
    0 : Job  | Tiles | From       | To         | 2025-04 | 2025-05
    1 : Roof | 100   | 2025-04-01 | 2025-05-31 | 60      | 40

`,
    ),
  ],
};
