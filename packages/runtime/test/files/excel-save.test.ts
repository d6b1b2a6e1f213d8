import ExcelJS from "exceljs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, session } from "./session.js";

const GRID = [
  ["A", "B", "C"],
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];

async function saved(cells, prepare = () => {}) {
  const run = session();
  run.fill(cells);
  prepare(run);
  run.call("table save excel file", "t", "Sheet", "a.xlsx");
  const book = await new ExcelJS.Workbook().xlsx.load(run.bytes("a.xlsx"));
  return { ...run, sheet: book.worksheets[0] };
}

const styled = async (...calls) =>
  (await saved(GRID, ({ call }) => calls.forEach(([what, ...args]) => call(`table style ${what}`, "t", ...args))))
    .sheet;
const fillOf = (sheet, address) => sheet.getCell(address).fill?.fgColor?.argb.slice(2);

test("exceljs gets back values of every type", async () => {
  const texts = [' <a> & "b" ', "007", "12345678901234567890", "x\ny", "1899-12-31", "31.12.2024", "=1+1", "=2"];
  const { sheet, warnings } = await saved([texts, ["12.50", -3, "1E+3", "true", "2024-02-29", "2024-02-29 13:14:15"]]);
  assert.equal(sheet.getRow(1).values.slice(1), texts);
  assert.equal(sheet.getRow(2).values.slice(1), [
    12.5,
    -3,
    1000,
    true,
    new Date("2024-02-29Z"),
    new Date("2024-02-29T13:14:15Z"),
  ]);
  assert.equal([sheet.getCell("C2").numFmt, sheet.getCell("D1").alignment.wrapText], ["0.00E+00", true]);
  assert.is(warnings.length, 1);
});

test("our reader gets back what we write", async () => {
  const cells = [
    [
      "a\nb\x01",
      "_x0041_",
      "1900-02-28",
      "1900-03-01",
      "00:00:00",
      "2024-01-01 00:00:00",
      "false",
      "😀",
      "0.000000000001",
    ],
  ];
  const { call, rows } = await saved(cells);
  call("table load excel file", "t", "a.xlsx");
  assert.equal(rows(), cells);
});

test("--formulas makes formulas, except in string cells", async () => {
  const { sheet, warnings } = await saved([['=IF(A2<1,"a",2)', "=1"]], ({ rt, call }) => {
    rt.settings.formulas = true;
    call("table style cells", "t", 1, 0, "single", "type", "string");
  });
  assert.equal([sheet.getCell("A1").formula, sheet.getCell("B1").value, warnings], ['IF(A2<1,"a",2)', "=1", []]);
});

test("exceljs gets back cell styles", async () => {
  const sheet = await styled(
    [
      "cells",
      "B",
      1,
      "single",
      "text color",
      "navy",
      "fill color",
      [255, 128, 0],
      "boldface",
      true,
      "italic",
      true,
      "underscore",
      true,
    ],
    ["cells", "B", 1, "single", "font name", "A&B", "font size", 14, "number format", '0.0" <kg>"', "comment", "a < b"],
    [
      "cells",
      "B",
      1,
      "single",
      "borders",
      ["thin", "red"],
      "top border",
      ["hairline", "#010203"],
      "horizontal align",
      "middle",
      "vertical align",
      "top",
    ],
    ["rows", 2, "table", "type", "boolean"],
    ["rows", -1, "table", "type", "string"],
  );
  const { font, border, alignment, numFmt, note } = sheet.getCell("B2");
  assert.equal(font, { bold: true, italic: true, underline: true, size: 14, color: { argb: "FF000080" }, name: "A&B" });
  assert.equal(
    [border.left, border.top],
    [
      { style: "thin", color: { argb: "FFFF0000" } },
      { style: "hair", color: { argb: "FF010203" } },
    ],
  );
  assert.equal(
    [alignment, numFmt, fillOf(sheet, "B2")],
    [{ horizontal: "center", vertical: "top" }, '0.0" <kg>"', "FF8000"],
  );
  assert.is(note.texts?.[0].text ?? note, "a < b");
  assert.equal([sheet.getCell("A3").value, sheet.getCell("A4").value], [true, "7"]);
});

test("exceljs gets back the layout", async () => {
  const sheet = await styled(
    ["table", "sheet", "freeze rows", 1, "freeze columns", 2, "autofilter", 0, "gridlines", false, "column width", 15],
    ["columns", "A", "table", "column width", 30],
    ["columns", -1, "sheet", "hidden", true],
    ["rows", 1, "body", "row height", 40, "hidden row", true],
  );
  const [{ state, xSplit, ySplit, showGridLines }] = sheet.views;
  assert.equal([state, xSplit, ySplit, showGridLines, sheet.autoFilter], ["frozen", 2, 1, false, "A1:C4"]);
  assert.equal([sheet.getColumn(1).width, sheet.getColumn(2).width, sheet.getColumn(3).hidden], [30.71, 15.71, true]);
  assert.equal([sheet.getRow(2).height, sheet.getRow(2).hidden], [40, true]);
});

test("cells cover rows, rows columns and columns the sheet, in any order of calls", async () => {
  const sheet = await styled(
    ["cells", 0, 1, "single", "fill color", "red"],
    ["rows", 1, "sheet", "fill color", "green"],
    ["columns", [0, 1], "sheet", "fill color", "blue", "boldface", true],
    ["table", "sheet", "fill color", "white"],
    ["rows", 3, "table", "fill color", "cyan"],
    ["columns", 2, "body", "fill color", "yellow"],
  );
  const fills = ["A2", "B2", "B3", "C1", "B4", "C4"].map((address) => fillOf(sheet, address));
  assert.equal(fills, ["FF0000", "00FF00", "0000FF", "FFFFFF", "00FFFF", "FFFF00"]);
  assert.ok(sheet.getCell("A2").font.bold);
});

test("matrix and field", async () => {
  const painted = (sheet) => ["A2", "B2", "C2", "A3", "B3", "C4"].filter((address) => fillOf(sheet, address)).join();
  assert.is(painted(await styled(["cells", [0, 2], [1, 3], "single", "fill color", "red"])), "A2,C4");
  assert.is(painted(await styled(["cells", [0, 2], [1, 3], "matrix", "fill color", "red"])), "A2,C2,C4");
  assert.is(painted(await styled(["cells", [1, 0], [1, 2], "field", "fill color", "red"])), "A2,B2,A3,B3");
  assert.is(painted(await styled(["table", "table", "fill color", "red"], ["reset"])), "");
});

test("auto width", async () => {
  const cells = [
    ["a", "b"],
    ["x".repeat(10), "y".repeat(40)],
    ["x".repeat(20), ""],
  ];
  const widths = async (...options) =>
    (await saved(cells, ({ call }) => call("table style auto width", "t", ...options))).sheet.columns.map(
      ({ width }) => width,
    );
  assert.equal(await widths(), [24.71, 48.71]);
  assert.equal(await widths("quantile", 0.5, "factor", 1), [10.71, 4.71]);
  assert.equal(await widths("max", 29.5, "stopping row", -2), [12.71, 30.71]);
});

test("bad styles are named", () => {
  const { call, fill } = session();
  fill(GRID);
  fails(() => call("table style table", "t", "table", "fill colour", "red"), /Did you mean 'fill color'/);
  fails(() => call("table style table", "t", "table", "fill color", "burgandy"), /Did you mean 'burgundy'/);
  fails(() => call("table style rows", "t", 0, "table", "column width", 9), /belongs to whole columns/);
  fails(() => call("table style cells", "t", [0, 1], 1, "single", "italic", true), /2 columns and 1 rows/);
});

test("several sheets, with the active one chosen", () => {
  const { call, fill, rows } = session();
  fill([["one"]], "a");
  fill([["two"]], "b");
  call("table save excel file", ["a", "b"], [2024, "It's"], "a.xlsx", "It's");
  call("table load excel file", "t", "a.xlsx");
  assert.equal([call("excel list sheets", "a.xlsx"), rows()], [["2024", "It's"], [["two"]]]);
});

test("what Excel cannot hold is refused, and the old file stays", () => {
  const { rt, call, fill, text } = session({ "a.xlsx": "old" });
  const save =
    (names, tables = "t") =>
    () =>
      call("table save excel file", tables, names, "a.xlsx");
  fill([["x".repeat(32_768)]]);
  fails(save("S"), /32768 characters/);
  fails(save("a/b"), /cannot name a sheet/);
  fails(save(["a", "A"], ["t", "t"]), /two sheets/);
  rt.table("t").extendRow(1_048_576, 1);
  fails(save("S"), /1048577 rows/);
  fill([]);
  rt.table("t").extendRow(0, 16_385);
  fails(save("S"), /16385 columns/);
  assert.is(text("a.xlsx"), "old");
});

test.run();
