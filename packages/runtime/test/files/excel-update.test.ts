import { strFromU8, unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, session } from "./session.js";
import { BOLD, MONEY, PARTS, template } from "./template.js";

function update(place, rows, changed = {}) {
  const run = session({ "t.xlsm": template(changed) });
  run.fill(rows);
  run.call("table update excel file", "t", place, "t.xlsm");
  const parts = Object.fromEntries(
    Object.entries(unzipSync(run.bytes("t.xlsm"))).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
  return {
    ...run,
    parts,
    changedParts: Object.keys({ ...PARTS, ...parts }).filter((name) => PARTS[name] !== parts[name]),
    cell: (part, address) => new RegExp(`<c r="${address}"([^>]*/>|.*?</c>)`).exec(parts[`xl/${part}.xml`])?.[1],
    load: (area) => (run.call("table load excel file", "u", "t.xlsm", area), run.rows("u")),
  };
}

const HEADERS = ["units", "Item"];
const FOUR_ROWS = [HEADERS, ["10", "w"], ["20", "x"], ["30", "y"], ["40", "<z>"]];

test("a cell changes its sheet and the flag for recalculating, and no other part", () => {
  const { changedParts, parts, load } = update("'Q1 notes'!H10", [
    ["007", "true"],
    ["1.5", "=A1"],
  ]);
  assert.equal(changedParts, ["xl/workbook.xml", "xl/notes.xml"]);
  assert.match(parts["xl/workbook.xml"], '</definedNames><calcPr fullCalcOnLoad="1"/>');
  const rows = load("Q1 notes");
  assert.equal(
    [rows[0].slice(0, 4), rows[9].slice(7), rows[10].slice(7)],
    [
      ["5", "10", "3", "3"],
      ["007", "true"],
      ["1.5", "=A1"],
    ],
  );
});

test("a named table grows with its formats, calculated column, totals, filter, chart and pivot table", () => {
  const { cell, parts } = update("Sales", FOUR_ROWS);
  assert.is(cell("data", "B5"), ` s="${MONEY}"><v>40</v></c>`);
  assert.is(cell("data", "C5"), "><f>B5*2</f></c>");
  assert.is(cell("data", "C3"), ' s="0"><f>B3*2</f></c>');
  assert.is(cell("data", "B6"), ` s="${BOLD}"><f>SUM(B2:B5)</f></c>`);
  assert.match(cell("data", "E3"), "beside");
  assert.match(parts["xl/data.xml"], /<row r="2">.*sqref="B2:B5"/);
  assert.match(parts["xl/table.xml"], /ref="A1:C6".*<autoFilter ref="A1:C5">/);
  assert.is(
    parts["xl/charts/chart1.xml"],
    PARTS["xl/charts/chart1.xml"].replace("$B$3", "$B$5").replace(/<c:numCache>.*Cache>/, ""),
  );
  assert.match(parts["xl/cache.xml"], /refreshOnLoad="1".*ref="A1:C5"/);
  assert.match(parts["xl/workbook.xml"], "Data!$B$2:$B$5");
  assert.is(cell("notes", "D1"), ' s="0"><f>Data!B6</f></c>');
  assert.not.match(Object.entries(parts).join(), "calcChain");
});

test("a named table shrinks to one blank row, and grows again from there", () => {
  const small = update("Data", [HEADERS]);
  assert.equal(
    small.load("Sales").map(([item]) => item),
    ["Item", "", "Total"],
  );
  assert.is(small.cell("data", "A4"), undefined);
  const { parts, cell } = update("table: sales", FOUR_ROWS, small.parts);
  assert.match(parts["xl/charts/chart1.xml"], "$B$2:$B$5");
  assert.match(cell("data", "B6"), "SUM(B2:B5)");
});

const apart = (cells, after = "") => ({
  "xl/apart.xml": `<worksheet><sheetData><row r="1">${cells}</row></sheetData>${after}</worksheet>`,
});

test("another sheet is changed only if it can read the change", () => {
  const changes = (formula) =>
    update("Sales", FOUR_ROWS, apart(`<c r="B1"><f>${formula}</f><v>1</v></c>`)).parts["xl/apart.xml"].includes("<v>");
  for (const formula of ["Data!B2", "SUM(UNITS)", "SUM(Sales[Units])", "INDIRECT(A1)", "Data&#33;B2"])
    assert.is(changes(formula), false, formula);
  for (const formula of ["A1*2", "OFFSET(A1,1,1)", "Vat"]) assert.is(changes(formula), true, formula);
});

test("a list of choices follows its table from a sheet without formulas", () => {
  const list = '<dataValidation sqref="A1"><formula1>Data!$A$2:$A$3</formula1></dataValidation>';
  assert.match(update("Sales", FOUR_ROWS, apart("", list)).parts["xl/apart.xml"], "Data!$A$2:$A$5");
});

test("a replaced sheet's filter takes in the new rows, and hides none", () => {
  const filter = '<autoFilter ref="A1:B2"><filterColumn colId="0"><filters/></filterColumn></autoFilter>';
  const name = '<definedName name="_xlnm._FilterDatabase" localSheetId="2">Apart!$A$1:$B$2</definedName>';
  const { parts } = update("Apart", FOUR_ROWS, {
    ...apart('</row><row r="2" hidden="1">', filter),
    "xl/workbook.xml": PARTS["xl/workbook.xml"].replace("</definedNames>", (end) => name + end),
  });
  assert.match(parts["xl/apart.xml"], /<row r="2">.*<autoFilter ref="A1:B5"><filterColumn/);
  assert.match(parts["xl/workbook.xml"], /Apart'?!\$A\$1:\$B\$5/);
});

test("only the results that depend on a change are dropped, and loading them warns", () => {
  const { cell, changedParts, load, warnings } = update("Sales", [HEADERS, ["7", "a"], ["8", "b"]]);
  for (const address of ["C1", "D1", "C2", "D2"]) assert.not.match(cell("notes", address), "<v>");
  assert.match(cell("notes", "B2"), "<v>5</v>");
  for (const part of ["xl/apart.xml", "xl/charts/chart1.xml", "xl/table.xml", "xl/vbaProject.bin"])
    assert.not(changedParts.includes(part));
  assert.is(load("Q1 notes")[0][2], "");
  assert.match(warnings.join(), /warning W5/);
});

test("an array formula loses all its results", () =>
  assert.not.match(update("'Q1 notes'!F1", [["9"]]).cell("notes", "E5"), "<v>"));

test("the others survive the first cell of a shared formula", () => {
  const { cell } = update("'Q1 notes'!B1", [["0"]]);
  assert.match(cell("notes", "B3"), "<f>A3+$A$1&amp;&quot;A1&quot;</f>");
});

test("a sheet's data is replaced, and new rows take the format above them but not the header's", () => {
  const { load, cell } = update("apart", [["1"], ["2"]]);
  assert.equal(load("Apart"), [["1"], ["2"]]);
  assert.equal([cell("apart", "A1"), cell("apart", "A2")], [` s="${MONEY}"><v>1</v></c>`, "><v>2</v></c>"]);
  const rows = `<worksheet><sheetData><row r="2" ht="30" customHeight="1"><c r="A2" s="${MONEY}"/></row></sheetData></worksheet>`;
  const grown = update("Apart", [["H"], ["1"], ["2"]], { "xl/apart.xml": rows });
  assert.match(grown.parts["xl/apart.xml"], `<row r="3" ht="30" customHeight="1"><c r="A3" s="${MONEY}">`);
});

test("a missing sheet is added, with a warning if its name looks like a slip", () => {
  const { load, parts, warnings } = update("R&D", [["Day"], ["2024-02-29"]]);
  assert.equal([load("R&D"), warnings], [[["Day"], ["2024-02-29"]], []]);
  assert.match(parts["xl/workbook.xml"], '<sheet name="R&amp;D" sheetId="8"');
  assert.match(update("Salse", [["a"]]).warnings.join(), /W550[^]*'Sales'/);
});

test("a date gets a format only where the cell has none, and counts from 1904 if the workbook does", () => {
  const from1904 = { "xl/workbook.xml": PARTS["xl/workbook.xml"].replace("<workbookPr", '$& date1904="1"') };
  const { load, cell, parts } = update("Apart!A1", [["1904-01-03", "2024-02-29 12:00:00"]], from1904);
  assert.is(cell("apart", "A1"), ` s="${MONEY}"><v>2</v></c>`);
  assert.is(load("Apart")[0][1], "2024-02-29 12:00:00");
  assert.is(update("Apart!C1", [["2020-01-01 01:00:00"]], parts).parts["xl/styles.xml"], parts["xl/styles.xml"]);
});

test("a name is a start if it is one cell or a merged one, and otherwise a range to fill", () => {
  assert.match(update("Title", [["Report"]]).cell("notes", "A8"), "Report");
  assert.is(update("Block", [["x"]]).cell("notes", "F2"), undefined);
  assert.match(update("Block", [["x"], ["y"], ["z"]]).parts["xl/workbook.xml"], "'Q1 notes'!$F$1:$F$3");
});

test("prefixes, single quotes, comments and cells without addresses", () => {
  const odd = `<x:worksheet xmlns:x="x"><x:sheetData>\n<!-- <x:row/> --><x:row><x:c t='b'><x:v>1</x:v></x:c> <x:c s='2'/><x:c t="inlineStr"><x:is><x:r><x:rPr><x:color></x:color></x:rPr><x:t><![CDATA[</x:c>]]></x:t></x:r></x:is></x:c></x:row></x:sheetData></x:worksheet>`;
  const { load, parts } = update("Apart!B1", [["new"]], { "xl/apart.xml": odd });
  assert.equal(load("Apart"), [["true", "new", "</x:c>"]]);
  assert.match(parts["xl/apart.xml"], '<x:c r="B1" s="2" t="inlineStr"><x:is><x:t>new');
});

const column = (length) => Array.from({ length }, () => ["Item"]);
for (const [place, rows, pattern, file = template()] of [
  ["Dta!A1", [["a"]], /F150.*'Data'/],
  ["table: Stock", [["a"]], /F150/],
  ["Vat", [["a"]], /F150.*stands for 0.2/],
  ["'Q1 notes'!A8", [["a", "b"]], /F151.*merged cells A8:B8/],
  ["'Q1 notes'!E5", [["a"]], /F151.*array formula/],
  ["Block", column(5), /F151.*F5/],
  ["Sales", column(8), /F151.*A9/],
  ["Data!A1", [["Thing"]], /F151.*header 'Item'/],
  ["Sales", [["Unit"]], /F152.*'Units'/],
  ["Apart!XFD1", [["a", "b"]], /F122.*end of the sheet/],
  ["Apart", [["x".repeat(40_000)]], /F122.*characters/],
  ["a/b", [["a"]], /F122.*cannot name a sheet/],
  ["Apart", [["a"]], /F120.*damaged/, template({ "xl/apart.xml": "<worksheet><sheetData><row><c></sheetData>" })],
  [
    "Data",
    [["a"]],
    /F120.*encrypted/,
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from("EncryptedPackage", "utf16le")]),
  ],
]) {
  test(`${place} fails like ${pattern} and leaves the file`, () => {
    const { call, fill, bytes } = session({ "t.xlsx": file });
    fill(rows);
    fails(() => call("table update excel file", "t", place, "t.xlsx"), pattern);
    assert.ok(bytes("t.xlsx").equals(file));
  });
}

test("a new file leaves the template, and must be of its kind", () => {
  const file = template();
  const { call, fill, bytes } = session({ "t.xlsm": file });
  fill([["Item"], ["a"]]);
  fails(() => call("table update excel file", "t", "Sales", "t.xlsm", "u.xlsx"), /\.xlsm/);
  fails(() => call("table update excel file", ["t", "t"], ["Sales", "Data!A3"], "t.xlsm"), /F151.*also fills/);
  call("table update excel file", "t", "Sales", "t.xlsm", "u.xlsm");
  assert.ok(bytes("t.xlsm").equals(file) && !bytes("u.xlsm").equals(file));
});

test.run();
