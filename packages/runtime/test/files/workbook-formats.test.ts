// Number formats, durations, XML spelling and column widths, in and out.
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withPrefixes } from "../../src/formats/xlsx/formula-prefixes.js";
import { builtInDateFormat, dateFormatOf } from "../../src/formats/xlsx/number-formats.js";
import { session } from "./session.js";
import { workbook } from "./workbooks.js";

function read(bytes) {
  const { call, rows } = session({ book: bytes });
  call("table load excel file", "t", "book");
  return rows();
}

const rowsOf = (...rows) => rows.map((cells) => `<row>${cells}</row>`).join("");
const [TIME, DURATION] = [3, 5];
const number = (value, style) => `<c s="${style}"><v>${value}</v></c>`;
const iso = (value, style = 0) => `<c t="d" s="${style}"><v>${value}</v></c>`;

for (const [kind, codes] of [
  [undefined, ["#,##0.00 USD", "0.0 m", "0 days", "0.00E+00", "General", "Standard", "@", "# ?/? h", "[$SEK] 0", ""]],
  [undefined, ['_("$"* #,##0_);_("$"* \\(#,##0\\);_(@_)', "[Red]0;[Magenta]-0", "General\\ \\m", '"yes";;"no"']],
  ["date", ["d.m.yy", "mmm", "MM/YYYY", "[$-F800]dddd\\, mmmm dd\\, yyyy", '"Q0 "yyyy;@', "aaa", 'ggge"年"', ";yyyy"]],
  ["time", ["h:mm AM/PM", "mm:ss.00", "[$-409]h A/P", "hh:mm:ss,000"]],
  ["date and time", ['yyyy-mm-dd"T"hh:mm:ss.000', "d/m h:mm"]],
  ["duration", ["[h]:mm", "[Red][mm]:ss.0", "[ss].00"]],
] as const) {
  for (const code of codes) test(`the format ${code} is ${kind}`, () => assert.is(dateFormatOf(code), kind));
}

test("the built-in formats that are dates and times", () => {
  const ids = Array.from({ length: 164 }, (_, id) => id).filter(builtInDateFormat);
  const edges = ids.filter((id) => !ids.includes(id - 1) || !ids.includes(id + 1));
  assert.equal(edges, [14, 22, 27, 36, 45, 47, 50, 58, 71, 81]);
});

test("one long duration makes days of its column, and of no other", () => {
  const rows = rowsOf(
    number(0.75, DURATION) + number(0.75, DURATION) + number(0.25, TIME),
    number(1.25, DURATION) + number(0.5, DURATION) + number(-0.5, DURATION),
  );
  assert.equal(read(workbook(rows)), [
    ["0.75", "18:00:00", "0.25"],
    ["1.25", "12:00:00", "-0.5"],
  ]);
});

for (const [cell, expected] of [
  [iso("PT6H30M"), "06:30:00"],
  [iso("P1DT6H"), "1.25"],
  [iso("PT36H00M00S", DURATION), "1.5"],
  [iso("-PT12H"), "-0.5"],
  [iso("2024-03-31T23:30:00-05:00"), "2024-03-31 23:30:00"],
  [iso("2024-03-31+02:00"), "2024-03-31"],
  [iso("2024-03-31T23:59:59.9999"), "2024-04-01"],
  [iso("1850-01-02T03:04"), "1850-01-02 03:04:00"],
  [iso("T10:15:00Z"), "10:15:00"],
  [iso("1899-12-30T10:15:00", TIME), "10:15:00"],
  [iso("soon"), "soon"],
]) {
  test(cell, () => assert.equal(read(workbook(rowsOf(cell))), [[expected]]));
}

test("any legal spacing in tags, while text keeps its own", () => {
  const cells = `<c\n\tr = "B1"\r\n t= 's' ><v > 0 </v\n></c ><c t\n="inlineStr"><is><t><![CDATA[<a b = "c">]]></t></is></c>`;
  const change = (xml) => xml.replace(/(name|rel:id|numFmtId)=/g, "$1 = ");
  const bytes = workbook(rowsOf(cells + number(61, 1)), { strings: '<si><t>x = "1"</t></si>', change });
  assert.equal(read(bytes), [["", 'x = "1"', '<a b = "c">', "1900-03-01"]]);
});

test("every line break loads as a line feed", () => {
  const strings = "<si><t>a&#13;b_x000D_\nc&#13;&#10;d_x000D_e</t></si>";
  assert.equal(read(workbook(rowsOf('<c t="s"><v>0</v></c>'), { strings })), [["a\nb\nc\nd\ne"]]);
});

for (const [formula, stored] of [
  ["IFS(A1>0,concat(A1,B1),TRUE,SUM(A:A))", "_xlfn.IFS(A1>0,_xlfn.CONCAT(A1,B1),TRUE,SUM(A:A))"],
  ["SORT(FILTER(A1:A9,B1:B9))", "_xlfn._xlws.SORT(_xlfn._xlws.FILTER(A1:A9,B1:B9))"],
  ["LET(a, 2, b, a, a * b + SUM(A:A))", "_xlfn.LET(_xlpm.a, 2, _xlpm.b, _xlpm.a, _xlpm.a * _xlpm.b + SUM(A:A))"],
  ["LAMBDA(x,x+y)(1)+x", "_xlfn.LAMBDA(_xlpm.x,_xlpm.x+y)(1)+x"],
  [`_xlfn.XOR(1)&"IFS("&'IFS(1)'!A1&T[DAYS(x)]&DAYS&NETWORKDAYS(1,2)`],
]) {
  test(`the formula ${formula}`, () => assert.is(withPrefixes(formula), stored ?? formula));
}

async function saved(cells, ...calls) {
  const { rt, fill, call, bytes } = session();
  rt.settings.formulas = true;
  fill(cells);
  for (const [what, ...args] of calls) call(`table style ${what}`, "t", ...args);
  call("table save excel file", "t", "Sheet", "a.xlsx");
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes("a.xlsx"))).worksheets;
  const xml = strFromU8(unzipSync(bytes("a.xlsx"))["xl/worksheets/sheet1.xml"]);
  return { sheet, xml, again: read(bytes("a.xlsx")), widths: cells[0].map((_, at) => sheet.getColumn(at + 1).width) };
}

test("part numbers stay text, and ids show in full", async () => {
  const { sheet, widths } = await saved([["1234E5", "1.5E5", "12E+5", "123456789012", "12345678901"]]);
  assert.equal(sheet.getRow(1).values.slice(1), ["1234E5", 150000, 1200000, 123456789012, 12345678901]);
  assert.equal([sheet.getCell("D1").numFmt, sheet.getCell("E1").numFmt], ["0", undefined]);
  assert.equal(widths.slice(3), [13.71, 12.71]);
});

test("columns widen for dates and formatted numbers, unless they have a width", async () => {
  const { widths, again } = await saved(
    [["2024-02-29", "2024-02-29 13:14:15", "1234567.5", "2024-02-29", "a long text that may overflow"]],
    ["columns", 2, "sheet", "number format", "#,##0.00 USD"],
    ["columns", 3, "sheet", "column width", 8],
  );
  assert.equal(widths, [11.71, 20.71, 17.71, 8.71, undefined]);
  assert.is(again[0][2], "1234567.5");
});

test("a formula gets its prefixes, and auto width ignores its text", async () => {
  const { xml, widths } = await saved([["Total"], ["=MAXIFS(B1:B9,C1:C9,1)"]], ["auto width"]);
  assert.match(xml, "<f>_xlfn.MAXIFS(");
  assert.equal(widths, [6.71]);
});

test.run();
