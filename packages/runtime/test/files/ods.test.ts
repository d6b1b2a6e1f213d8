import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, session } from "./session.js";
import { odsContent, zipOf } from "./workbooks.js";

const cell = (attributes, inside = "") => `<table:table-cell ${attributes}>${inside}</table:table-cell>`;
const text = (inside) => cell('office:value-type="string"', `<text:p>${inside}</text:p>`);
const number = (value, more = "") => cell(`office:value-type="float" office:value="${value}" ${more}`);
const time = (value) => cell(`office:value-type="time" office:time-value="${value}"`);
const row = (...cells) => `<table:table-row>${cells.join("")}</table:table-row>`;

/** From an archive without styles.xml, and from the same document as .fods. */
function read(rows, styles = "") {
  const content = odsContent(rows, styles);
  const [packed, flat] = [zipOf({ "content.xml": content }), content.replaceAll("document-content", "document")].map(
    (book) => {
      const { call, rows, warnings } = session({ book });
      call("table load excel file", "t", "book", 0, "f");
      return { cells: rows(), formulas: rows("f"), codes: warnings.join("").match(/W\d{3}/g) ?? [] };
    },
  );
  assert.equal(flat, packed);
  return packed;
}

test("text keeps its spaces, breaks and characters, but not its comments", () => {
  const { cells } = read(
    row(
      text('<text:s/>a <text:s text:c="2"/><text:span>b</text:span> <text:span>c</text:span><text:tab/>d '),
      text("one</text:p><text:p>two<text:line-break/>three"),
      text("&#x1F600;&#128512;&amp;_x0020_"),
      cell('office:value-type="string" office:string-value="stored"', "<text:p>shown</text:p>"),
      cell("", "<office:annotation><text:p>note</text:p></office:annotation><text:p>plain</text:p>"),
    ),
  );
  assert.equal(cells, [[" a   b c\td ", "one\ntwo\nthree", "😀😀&_x0020_", "stored", "plain"]]);
});

test("a column with a negative or long duration is in days", () => {
  const { cells } = read(
    row(time("PT03H00M00S"), time("PT06H00M00S"), time("PT08H15M30.4S")) +
      row(time("-PT01H30M00S"), time("PT1500H00M00S"), time("PT00H00M00S")) +
      row(time("P1DT12H")),
  );
  assert.equal(cells, [
    ["0.125", "0.25", "08:15:30"],
    ["-0.0625", "62.5", "00:00:00"],
    ["1.5", "", ""],
  ]);
});

test("midnight is kept where the cell's or its column's style shows a time", () => {
  const styles =
    '<number:date-style style:name="N1"><number:day/><number:hours/></number:date-style>' +
    '<style:style style:name="base" style:family="table-cell" style:data-style-name="N1"/>' +
    '<style:style style:name="ce1" style:family="table-cell" style:parent-style-name="base"/>';
  const date = (more = "") => cell(`office:value-type="date" office:date-value="2025-03-01" ${more}`);
  const columns =
    '<table:table-column table:number-columns-repeated="2"/><table:table-column table:default-cell-style-name="ce1"/>';
  assert.equal(read(columns + row(date(), date('table:style-name="ce1"'), date()), styles).cells, [
    ["2025-03-01", "2025-03-01 00:00:00", "2025-03-01 00:00:00"],
  ]);
});

test("repeats, merged cells and groups of rows keep their places", () => {
  const blanks = '<table:table-cell table:number-columns-repeated="16000"/>';
  const { cells } = read(
    `<table:table-header-rows>${row(text("a"), "<table:covered-table-cell/>", text("b"), blanks)}</table:table-header-rows>` +
      `<table:table-row-group><table:table-row table:number-rows-repeated="2">${number(7, 'table:number-columns-repeated="2"')}</table:table-row></table:table-row-group>` +
      `<table:table-row table:number-rows-repeated="1048573">${blanks}</table:table-row>`,
  );
  assert.equal(cells, [
    ["a", "", "b"],
    ["7", "7", ""],
    ["7", "7", ""],
  ]);
});

test("formulas read as in Excel, and those that were never worked out draw a warning", () => {
  const formula = `table:formula="of:=IF([.$A$1]&gt;0;SUM([$'My rates'.A1:.B2]);&quot;[.x];&quot;)"`;
  assert.is(read(row(number(1, formula))).formulas[0][0], `=IF($A$1>0,SUM('My rates'!A1:B2),"[.x];")`);
  const product = 'table:formula="of:=[.A1]*2"';
  assert.equal(read(row(number(3), cell(product))).codes, ["W521"]);
  assert.equal(read(row(number(3), number(0, product))).codes, ["W528"]);
  assert.equal(read(row(number(0), number(0, product))).codes, []);
  assert.equal(read(row(cell('table:formula="of:=IF(1;&quot;&quot;)"', "<text:p/>"))).codes, []);
});

test("what cannot be loaded is refused by what it is", () => {
  const load = (parts) => () => session({ book: zipOf(parts) }).call("table load excel file", "t", "book");
  const manifest = "<m:manifest><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>";
  fails(load({ "META-INF/manifest.xml": manifest, "content.xml": "\x07\x93" }), /F120.*encrypted.*password/);
  fails(load({ "META-INF/manifest.xml": "<m/>", "encrypted-package": "\x07" }), /F120.*encrypted.*password/);
  fails(load({ "content.xml": "<o:document><o:text><t:table/></o:text></o:document>" }), /F120.*without sheets/);
  fails(load({ "content.xml": odsContent(row(text('<text:s text:c="999999999"/>'))) }), /R107/);
});

test.run();
