import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { chartsAsSvg } from "../../src/formats/reports/chart-svg.js";
import { fails, session } from "./session.js";

const ROWS = [
  ["Month", "<North>", "2024"],
  ["Jan", "10", "30"],
  ["Feb", "20", "-10"],
  ["Mar", "40", ""],
];

function report(...calls) {
  const run = session();
  run.fill(ROWS);
  for (const [name, ...args] of calls) run.call(name, "t", ...args);
  const saved = () => (run.call("table save excel file", "t", "It's", "r.xlsx"), run.bytes("r.xlsx"));
  return {
    ...run,
    saved,
    part: (name) => strFromU8(unzipSync(saved())[name]),
    sheet: async () => (await new ExcelJS.Workbook().xlsx.load(saved())).worksheets[0],
    html: () => (run.call("table save", "t", "r.html", "HTML"), run.text("r.html")),
  };
}

for (const [kind, element, mark] of [
  ["column", 'barDir val="col"', "<rect"],
  ["bar", 'barDir val="bar"', "<rect"],
  ["line", "lineChart", "<path"],
  ["area", "areaChart", "<polygon"],
  ["pie", "pieChart", "<path"],
  ["scatter", "scatterChart", "<circle"],
]) {
  test(`a ${kind} chart refers to its cells, and is drawn in HTML with its texts escaped`, () => {
    const { part, html } = report(["table add chart", kind, "Month", "<North>", "title", "<script>", "position", "E7"]);
    assert.match(part("xl/charts/chart1_1.xml"), new RegExp(`&lt;script&gt;.*${element}.*'It''s'!\\$B\\$2:\\$B\\$4`));
    assert.match(part("xl/drawings/drawing1.xml"), /<xdr:col>4<.*<xdr:row>6</);
    assert.match(html(), new RegExp(`<svg.*&lt;script&gt;.*${mark}[^>]*#4472C4`));
    assert.not.match(html(), /<script|<North|NaN/);
  });
}

test("a pie has colours for the rows that an update may add", () => {
  const { part } = report(["table add chart", "pie", "Month", "<North>"]);
  assert.match(part("xl/charts/chart1_1.xml"), /dPt><(c:)?idx val="12"/);
});

test("stacked bars stand on each other, to scale, and negative ones hang below", () => {
  const { rt, part } = report(["table add chart", "column", "Month", [1, 2], "stacked", true]);
  const [svg] = chartsAsSvg(rt, rt.table("t"));
  const [jan, feb, , above, below] = [
    ...svg.matchAll(/y="([\d.]+)" width="[\d.]+" height="([\d.]+)"[^>]*><title/g),
  ].map(([, y, height]) => ({ top: +y, bottom: +y + +height }));
  const misses = [above.bottom - jan.top, below.top - feb.bottom, feb.bottom - feb.top - 2 * (jan.bottom - jan.top)];
  assert.ok(
    misses.every((miss) => Math.abs(miss) < 0.3),
    misses.join(),
  );
  assert.match(part("xl/charts/chart1_1.xml"), 'grouping val="stacked"');
});

test("conditions are live in a workbook, and worked out in HTML", async () => {
  const { sheet, html } = report(
    ["table style color scale", 1, ["black", "white"]],
    ["table style condition", 1, "between", [15, 25], "fill color", "red"],
    ["table style condition", 0, "=", 'jan"', "boldface", true],
    ["table style data bars", 2],
  );
  const formats = (await sheet()).conditionalFormattings.map(({ ref, rules: [{ type, priority, formulae }] }) => [
    ref,
    type,
    priority,
    formulae,
  ]);
  assert.equal(formats, [
    ["B2:B4", "colorScale", 4, undefined],
    ["B2:B4", "cellIs", 3, ["15", "25"]],
    ["A2:A4", "cellIs", 2, ['"jan"""']],
    ["C2:C4", "dataBar", 1, undefined],
  ]);
  assert.match(html(), /#000000;">10<.* 90%.*">30<[^]*#FF0000;">20<.* 10%[^]*#ffffff;">40</);
});

test("merged cells, which must hide nothing", async () => {
  const { sheet, html, call } = report(["table style merge cells", [1, 2], 3]);
  assert.equal((await sheet()).model.merges, ["B4:C4"]);
  assert.match(html(), 'colspan="2">40</td></tr>');
  fails(() => call("table style merge cells", "t", [1, 2], 1), /would hide '30' in C2/);
});

test("a named table has text headers, and its chart follows an update", async () => {
  const { sheet, call, fill, bytes } = report(
    ["table style excel table", "Rain", "light 9"],
    ["table add chart", "line", 0, 1],
  );
  const saved = await sheet();
  assert.equal([saved.getTable("Rain").table.style.theme, saved.getCell("C1").value], ["TableStyleLight9", "2024"]);
  fill([...ROWS, ["Apr", "1", "2"]]);
  call("table update excel file", "t", "Rain", "r.xlsx");
  assert.match(strFromU8(unzipSync(bytes("r.xlsx"))["xl/charts/chart1_1.xml"]), "$B$2:$B$5");
});

test("what cannot be shown is refused or warned of", () => {
  const { call, fill, saved, warnings } = report(["table style excel table"]);
  fails(() => call("table add chart", "t", "pie", 0, [1, 2]), /one value column/);
  fails(() => call("table add chart", "t", "scatter", 0, 1, "stacked", true), /cannot be stacked/);
  fails(() => call("table add chart", "t", "bar", 0, 1, "titel", "a"), /'title'/);
  fails(() => call("table style condition", "t", 1, ">", 1, "font size", 9), /cannot set 'font size'/);
  fails(() => call("table style excel table", "t", "Q1"), /look like a cell/);
  call("table save", "t", "r.xml", "EXCEL");
  assert.match(warnings.join(), "W551");
  fill([["a", "A"]]);
  fails(saved, /F122.*header of its own/);
});

test.run();
