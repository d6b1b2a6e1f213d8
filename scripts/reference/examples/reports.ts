import { example, type Examples } from "./example.js";

export const REPORTS: Examples = {
  "data-files": [
    example(
      "Asking a database",
      `
table initialize( wells, { { Well, Depth }, { N1, 42 }, { S1, 57 } } );
table save database( wells, "survey.db", wells );
table load database( deep, "survey.db", "SELECT Well FROM wells WHERE Depth > ?", 50 );
table list( deep );
`,
      `
    0 : Well
    1 : S1

`,
    ),
    example(
      "Keeping postcodes as text in a typed file",
      `
table initialize( towns, { { Postcode, Households }, { 8001, 3100 } } );
table set column types( towns, Postcode, text );
table save( towns, "towns.json", JSON LINES );
table load( lines, "towns.json", TEXT );
echo( [lines:0, 0] );
`,
      `
{"Postcode":"8001","Households":3100}
`,
    ),
  ],
  "excel-update": [
    example(
      "Writing into a workbook that exists",
      `
table initialize( wells, { { Well, Depth }, { N1, 42 } } );
table save excel file( wells, Survey, "wells.xlsx" );
table initialize( more, { { S1, 57 } } );
table update excel file( more, "Survey!A3", "wells.xlsx" );
table load excel file( wells, "wells.xlsx" );
table list( wells );
`,
      `
    0 : Well | Depth
    1 : N1   | 42
    2 : S1   | 57

`,
    ),
  ],
  reports: [
    example(
      "A named table with a chart and live conditions",
      `
table initialize( rain, { { Month, Coast, Hills }, { May, 41, 88 }, { June, 12, 63 } } );
table style excel table( rain, Rainfall );
table style condition( rain, Coast, "<", 20, text color, red );
table style color scale( rain, Coast );
table style data bars( rain, Hills );
table add chart( rain, column, Month, { Coast, Hills }, title, "Rain in mm" );
table save excel file( rain, Rain, "rain.xlsx" );
echo( excel list tables( "rain.xlsx" ) );
`,
      `
{'Rainfall'}
`,
    ),
    example(
      "One heading over two columns",
      `
table initialize( rain, { { Month, Rain, "" }, { May, 41, 88 } } );
table style merge cells( rain, { 1, 2 }, 0 );
table save( rain, "rain.html", HTML );
echo( file existing( "rain.html" ) );
`,
      `
true
`,
    ),
  ],
};
