import ExcelJS from "exceljs";
import { seeded } from "../tables/model.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, session } from "./session.js";
import { relationships, workbook, zipOf } from "./workbooks.js";

function read(bytes, ...args) {
  const { call, rows } = session({ book: bytes });
  call("table load excel file", "t", "book", ...args);
  return rows();
}

const row = (...cells) => `<row>${cells.join("")}</row>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

test("dates are the same in every time zone", () => {
  const cells = row(
    number(45382, 1),
    number(45382.104166666664, 2),
    number(0.5, 3),
    number(45382, 2),
    number(45382.99999999, 1),
  );
  for (const zone of ["Pacific/Kiritimati", "America/Los_Angeles", "Europe/Zurich"]) {
    process.env.TZ = zone;
    assert.equal(read(workbook(cells)), [
      ["2024-03-31", "2024-03-31 02:30:00", "12:00:00", "2024-03-31 00:00:00", "2024-04-01"],
    ]);
  }
});

for (const [name, bytes, expected] of [
  [
    "the 1904 system",
    workbook(row(number(0, 1), number(43920, 1)), { properties: 'date1904="true"' }),
    [["1904-01-01", "2024-03-31"]],
  ],
  [
    "dates before March 1900",
    workbook(row(...[1, 59, 60, 61].map((day) => number(day, 1)))),
    [["1900-01-01", "1900-02-28", "1900-02-29", "1900-03-01"]],
  ],
  [
    "formats that only look like dates",
    workbook(row(number(2.5, 4), number(1.5, 5), number(1e9, 1))),
    [["2.5", "1.5", "1000000000"]],
  ],
  [
    "ISO dates",
    workbook(row('<c t="d"><v>2024-03-31T00:00:00Z</v></c><c t="d"><v>2024-03-31T08:00:01.000</v></c>')),
    [["2024-03-31", "2024-03-31 08:00:01"]],
  ],
  [
    "binary noise, tiny and long numbers",
    workbook(row(number("0.30000000000000004"), number("1.5E-12"), number("12345678901234567890"))),
    [["0.3", "0.0000000000015", "12345678901234567890"]],
  ],
  [
    "inline and rich text",
    workbook(
      row('<c t="inlineStr"><is><r><t>a &amp; </t></r>\n<r><t>&#x1F600;</t></r></is></c><c t="s"><v>1</v></c>'),
      { strings: "<si><t/></si><si><r><t>東</t></r><r><t>京</t></r><rPh><t>とう</t></rPh></si>" },
    ),
    [["a & 😀", "東京"]],
  ],
  [
    "prefixed XML",
    workbook(row('<c t="s"><v>0</v></c>', number(61, 1)), {
      strings: "<si><t>x</t></si>",
      change: (xml) => xml.replace(/<\/?/g, "$&x:"),
    }),
    [["x", "1900-03-01"]],
  ],
  [
    "a wrong declared size",
    workbook(row(number(1), number(2)) + row(number(3)), { before: '<dimension ref="A1"/>' }),
    [
      ["1", "2"],
      ["3", ""],
    ],
  ],
  [
    "cells with and without references",
    workbook(`${row(number(1))}<row r="3"><c r="B3"><v>2</v></c>${number(3)}</row><row r="9"><c r="Z9" s="1"/></row>`),
    [
      ["1", "", ""],
      ["", "", ""],
      ["", "2", "3"],
    ],
  ],
  [
    "rows without numbers",
    workbook(row('<c r="B2"><v>1</v></c>')),
    [
      ["", ""],
      ["", "1"],
    ],
  ],
  [
    "results of 0, false and empty text",
    workbook(row('<c><f>0</f><v>0</v></c><c t="b"><f>1=2</f><v>0</v></c><c t="str"><f>""</f><v></v></c>')),
    [["0", "false", ""]],
  ],
  ["errors", workbook(row('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>')), [["#DIV/0!"]]],
  [
    "escapes",
    workbook(row('<c t="s"><v>0</v></c>'), { strings: "<si><t>a_x000D_\nb_x005F_x0041_</t></si>" }),
    [["a\nb_x0041_"]],
  ],
  ["an empty sheet", workbook(""), []],
  [
    "declared entities as they are written",
    workbook(row('<c t="str"><v>&e;</v></c>'), {
      change: (xml) => `<!DOCTYPE x [<!ENTITY e SYSTEM "secret.txt">]>${xml}`,
    }),
    [["&e;"]],
  ],
]) {
  test(`reads ${name}`, () => assert.equal(read(bytes), expected));
}

test("reads formulas, and warns of those without a result", () => {
  const { call, rows, warnings } = session({
    book: workbook(row('<c><f t="shared" si="0">A2&gt;1</f><v>1</v></c><c><f t="shared" si="0"/></c>')),
  });
  call("table load excel file", "t", "book", 1, "f");
  assert.equal([rows(), rows("f")], [[["1", ""]], [["=A2>1", "(Shared)"]]]);
  assert.match(warnings[0], /no stored result/);
});

test("finds sheets, tables and pivot tables", () => {
  const parts = {
    "xl/sheets/_rels/a.xml.rels": relationships(["table", "../t.xml"], ["pivotTable", "../p.xml"]),
    "xl/t.xml": '<table name="x" displayName="Stock" ref="B1:B3"/>',
    "xl/p.xml": '<pivotTableDefinition name="Sums"><location ref="A2:B2"/></pivotTableDefinition>',
  };
  const book = workbook(row(number(1), number(2)) + row(number(3), number(4)), { parts });
  const { call } = session({ book });
  assert.equal(
    ["sheets", "tables", "pivot tables"].map((what) => call(`excel list ${what}`, "book")),
    [["Data"], ["Stock"], ["Data/Sums"]],
  );
  for (const name of ["Stock", "table:Stock"]) assert.equal(read(book, name), [["2"], ["4"], [""]]);
  for (const name of ["pivot:Sums", "Data/Sums"]) assert.equal(read(book, name), [["3", "4"]]);
  for (const name of ["Sums", "sheet:Stock", 2, -1]) fails(() => read(book, name), /F121/);
  fails(() => read(book, "Dat"), /Did you mean 'Data'/);
});

test("says what a file is instead", () => {
  const ole = (name) => Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
  const good = workbook(row(number(1)));
  const flipped = Buffer.from(good);
  flipped[flipped.indexOf("xl/sheets/a.xml") + 30] ^= 1;
  for (const [bytes, pattern] of [
    [ole("Workbook"), /like an .xls workbook, but is damaged/],
    [ole("EncryptedPackage"), /encrypted/],
    [good.subarray(0, good.length - 40), /truncated/],
    [flipped, /damaged/],
    [workbook("<row>"), /damaged/],
    [workbook(row('<c t="s"><v>7</v></c>')), /shared string 7/],
    [workbook(row('<c r="ZZZZ1"><v>7</v></c>')), /outside the sheet/],
    ["<html><p>", /HTML page without a table/],
    ["a,b", /use 'table load'/],
    ["", /empty/],
    [zipOf({ "content.xml": "<a/>" }), /OpenDocument/],
    [zipOf({ "xl/workbook.bin": "" }), /xlsb/],
    [zipOf({ "a.txt": "" }), /without a workbook/],
  ]) {
    fails(() => read(bytes), pattern);
  }
});

test("reads what exceljs writes, and its properties", async () => {
  const book = Object.assign(new ExcelJS.Workbook(), { creator: "Ines", created: new Date("2020-01-02T03:04:05Z") });
  book.views = [{ activeTab: 1 }];
  book.addWorksheet("First").addRow(["other"]);
  const sheet = book.addWorksheet("Second");
  for (let index = 0; index < 5000; index++) sheet.addRow([`ü>${index}`, index / 4, true, new Date("2021-06-07Z")]);
  const { call, rows } = session({ "in/a.xlsx": new Uint8Array(await book.xlsx.writeBuffer()), "in/b.xlsx": "no" });
  call("table load excel file", "t", "in\\a.xlsx");
  assert.equal(
    rows(),
    Array.from({ length: 5000 }, (_, index) => [`ü>${index}`, String(index / 4), "true", "2021-06-07"]),
  );
  assert.is(call("advanced directory listing", "t", "in"), 2);
  const [headers, first] = rows();
  assert.equal([first[headers.indexOf("creator")], first[headers.indexOf("created")]], ["Ines", "2020-01-02 03:04:05"]);
});

test("the shortcut for ordinary cells and strings reads what the XML parser does", () => {
  const CELLS = [
    ...["/>", ' s="1"/>', "><v>1.5</v></c>", ' s="1"><v>45000</v></c>', ' s="5"><v>1.5</v></c>', "><v></v></c>"],
    ...[
      ' t="s"><v>0</v></c>',
      ' t="s"><v>2</v></c>',
      ' t="s"><v>3</v></c>',
      ' t="b"><v>1</v></c>',
      ' t="e"><v>#N/A</v></c>',
    ],
    ...[
      ' t="str"><f>A1&amp;"&gt;"</f><v>a &amp;\r\nb_x0041_</v></c>',
      '><f t="shared" si="0"/><v>2</v></c>',
      "><f>1</f></c>",
    ],
    ...[
      ' t="inlineStr"><is><t xml:space="preserve"> x&lt; </t></is></c>',
      ' t="inlineStr"><is><r><t>run</t></r></is></c>',
    ],
    ...[' t="n" s="1"><v>7</v></c>', ">\n<v>8</v>\n</c>", ' cm="1"><v>1e21</v></c>'],
  ];
  const strings =
    "<si><t>a</t></si><si><t>b &amp; c</t></si><si><r><t>d</t></r><rPh><t>x</t></rPh></si><si><t>_x000D_e</t></si>";
  for (let seed = 1; seed <= 60; seed++) {
    const { below, pick, list } = seeded(seed);
    const cell = (row, column) =>
      seed % 30 === 0 && below(50) === 0
        ? `<c r="A${row}" t="s"><v>9</v></c>`
        : `<c r="${"ABCDEFGH"[column + below(2)]}${row}"${pick(CELLS)}`;
    const rows = list(
      30,
      (row) =>
        `<row${pick([` r="${row + 1}"`, ` r="${row + 1}" ht="3"`, ""])}>${list(below(7), (column) => cell(row + 1, column)).join("")}</row>`,
    );
    // A comment turns the shortcut off.
    const [quick, plain] = ["", '<!-- </c><c r="A1"><v>0</v></c> -->'].map((comment) => {
      const run = session({ "a.xlsx": workbook(rows.join(""), { strings, change: (xml) => comment + xml }) });
      try {
        run.call("table load excel file", "t", "a.xlsx", 1, "f");
        return [run.rows("t"), run.rows("f"), run.warnings];
      } catch (error) {
        return error.message;
      }
    });
    assert.equal(quick, plain, `seed ${seed}`);
    assert.ok(seed % 30 === 0 || quick[0].length > 20);
  }
});

test.run();
