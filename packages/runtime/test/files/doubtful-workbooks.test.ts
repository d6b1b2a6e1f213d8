import { test } from "uvu";
import * as assert from "uvu/assert";
import { memoryHost } from "../../src/host/memory-host.js";
import { fails, loaded, session } from "./session.js";
import { relationships, workbook } from "./workbooks.js";

function read(book, characterSet = "utf-8") {
  const { call, rows, warnings, rt } = session({ book });
  rt.settings.inputCharacterSet = characterSet;
  call("table load excel file", "t", "book");
  return { cells: rows(), codes: warnings.join("").match(/W\d{3}/g) ?? [] };
}

test("zeros are placeholders if a formula cannot give 0, or the file asks to be calculated", () => {
  const codes = (formulas, asks = false) => {
    const cells = formulas.map(([formula, result]) => `<c><f>${formula}</f><v>${result}</v></c>`);
    const change = (xml) => (asks ? xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/></workbook>') : xml);
    return read(workbook(`<row><c><v>4</v></c><c><v>4</v></c>${cells.join("")}</row>`, { change })).codes;
  };
  assert.equal(codes([["SUM(A1:B1)", 0]]), ["W528"]);
  assert.equal(codes([["-$A$1 * 2 + B1/4", 0]]), ["W528"]);
  assert.equal(codes([["VLOOKUP(A1,A:B,2)", 0]], true), ["W528"]);
  assert.equal(codes([["VLOOKUP(A1,A:B,2)", 0]]), []);
  assert.equal(codes([["A1-B1", 0]], true), []);
  assert.equal(
    codes([
      ["Other!A1*2", 0],
      ["A1*1E-30", 0],
      ["SUM(A1:B1)*(A1-B1)", 0],
    ]),
    [],
  );
  assert.equal(
    codes(
      [
        ["MOD(A1,2)", 0],
        ["A1+B1", 8],
      ],
      true,
    ),
    [],
  );
});

test("a declared row of totals needs no label", () => {
  const rows = ["<c t='inlineStr'><is><t>Units</t></is></c>", "<c><v>1</v></c>", "<c><v>2</v></c>", "<c><v>3</v></c>"];
  for (const [count, area, expected] of [
    [1, 0, true],
    [1, "List", true],
    [0, 0, false],
  ]) {
    const parts = {
      "xl/sheets/_rels/a.xml.rels": relationships(["table", "../t.xml"]),
      "xl/t.xml": `<table name="List" ref="A1:A4" totalsRowCount="${count}"/>`,
    };
    const { call, warnings } = session({
      book: workbook(rows.map((cell) => `<row>${cell}</row>`).join(""), { parts }),
    });
    call("table load excel file", "t", "book", area);
    call("table consolidate", "t", [], "Units", "sum");
    assert.is(warnings.join("").includes("W537"), expected);
  }
});

const record = (type, ...parts) => {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([type & 255, type >> 8, body.length, 0]), body]);
};
const label = (row, bytes) => record(0x204, [row, 0, 0, 0, 0, 0, bytes.length, 0], bytes);
const number = (value) => Buffer.from(Float64Array.of(value).buffer);
/** In B1: A1*A1. */
const square = (result) =>
  record(6, [0, 0, 1, 0, 0, 0], result, [0, 0, 0, 0, 0, 0, 9, 0, 0x44, 0, 0xc0, 0, 0x44, 0, 0xc0, 0, 5]);

/** An Excel 95 workbook with one sheet. */
async function excel95(cells, codePage = undefined) {
  const { CFB } = (await import("@e965/xlsx")).default;
  const begin = (kind) => record(0x809, [0, 5, kind, 0, 0, 0, 0, 0]);
  const named = codePage === undefined ? [] : [record(0x42, [codePage & 255, codePage >> 8])];
  const globals = (offset) =>
    Buffer.concat([begin(5), ...named, record(0x85, [offset, 0, 0, 0, 0, 0, 1, 83]), record(10)]);
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, "/Book", Buffer.concat([globals(globals(0).length), begin(16), ...cells, record(10)]));
  return Uint8Array.from(CFB.write(file, { type: "buffer" }));
}

test("Excel 95 takes its own code page, else the setting, else warns", async () => {
  const tea = [label(0, [0xf7, 0xe0, 0xe9])];
  assert.equal(read(await excel95(tea, 1251), "win1252"), { cells: [["чай"]], codes: [] });
  for (const codePage of [undefined, 0, 1200]) {
    assert.equal(read(await excel95(tea, codePage), "windows-1251"), { cells: [["чай"]], codes: [] });
    assert.equal(read(await excel95(tea, codePage)), { cells: [["÷àé"]], codes: ["W529"] });
  }
  assert.equal(read(await excel95([label(0, [0x80, 0x35])]), "win1252").cells, [["€5"]]);
  assert.equal(read(await excel95([label(0, [0x92, 0x83, 0x83, 0x5c])]), "shift_jis").cells, [["茶ソ"]]);
});

test("Excel 95 labels lose their padding, and plain ones draw no warning", async () => {
  for (const codePage of [undefined, 1200, 1252, 932]) {
    const cells = [label(0, Buffer.from("Shop")), label(1, Buffer.from("Ayr\0\0\0"))];
    assert.equal(read(await excel95(cells, codePage)), { cells: [["Shop"], ["Ayr"]], codes: [] });
  }
  for (const [codePage, bytes] of [
    [932, [0x92, 0x83, 0x41]],
    [65001, Buffer.from("茶A")],
  ]) {
    assert.equal(read(await excel95([label(0, bytes)], codePage)).cells, [["茶A"]]);
  }
});

test("an .xls formula may hold a placeholder too", async () => {
  const codes = async (result) =>
    read(await excel95([record(0x203, [0, 0, 0, 0, 0, 0], number(3)), square(result)], 1252)).codes;
  assert.equal(await codes(number(9)), []);
  assert.equal(await codes(number(0)), ["W528"]);
  assert.equal(await codes([3, 0, 0, 0, 0, 0, 255, 255]), ["W521"]);
});

test("Excel 2003 XML has no _x0020_ escapes", () => {
  const texts = ["a_x0020_b_x0041__x005F_", "&#x1F600;&#128512;", "<![CDATA[<_x0020_&]]>"];
  const cells = texts.map((text) => `<Cell><Data ss:Type="String">${text}</Data></Cell>`).join("");
  const book = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="S"><Table><Row>${cells}</Row></Table></Worksheet></Workbook>`;
  assert.equal(read(book).cells, [["a_x0020_b_x0041__x005F_", "😀😀", "<_x0020_&"]]);
});

test("a workbook is opened once for all its sheets, and again when it has changed", () => {
  const { files } = memoryHost();
  let parts = 0;
  const { call, fill, rows } = session({}, { files: { ...files, inflate: () => void parts++ } });
  const names = Array.from({ length: 30 }, (_, index) => `S${index}`);
  const save = (word) => {
    for (const name of names) fill([[word + name]], name);
    call("table save excel file", names, names, "book.xlsx");
  };
  const load = (name) => (call("table load excel file", "t", "book.xlsx", name), rows()[0][0]);
  save("old ");
  assert.equal(
    names.slice(1).map(load),
    names.slice(1).map((name) => `old ${name}`),
  );
  assert.ok(parts >= 29 && parts < 40, `${parts} parts`);
  save("new ");
  assert.is(load("S1"), "new S1");
});

const noise = String.fromCharCode(...Array.from({ length: 300 }, (_, index) => (index * index * 7 + index) % 251));

for (const [start, kind] of [
  ["\xff\xd8\xff\xe0", "a picture"],
  ["GIF89a\x01\0", "a picture"],
  ["SQLite format 3\0", "an SQLite database"],
  ["\0\x01\0\0Standard Jet DB", "a database"],
  ["PAR1\x15\x04", "a Parquet file"],
  ["ARROW1\0\0", "an Arrow file"],
  ["a.csv".padEnd(257, "\0") + "ustar\0", "a tar archive"],
  ["Rar!\x1a\x07\x01\0", "a RAR archive"],
  ["\xfd7zXZ\0\0", "an xz archive"],
  ["BZh91AY&SY", "a bzip2 archive"],
  ["\x28\xb5\x2f\xfd", "a Zstandard archive"],
  ["checksumDUCK@\0\0\0", "a DuckDB database"],
  ["\x7fELF", "binary data"],
  ["\x01\0\x02\0\x03\0\x04\0\x05\0".repeat(100), "binary data"],
  ["\0".repeat(2000), "binary data"],
]) {
  test(`${JSON.stringify(start.slice(0, 8))} is refused as ${kind}`, () => {
    const bytes = Buffer.from(start + noise, "latin1");
    for (const format of ["CSV", "TEXT", "HTML", "JSON"])
      fails(() => loaded(bytes, format), new RegExp(`F120.*it is ${kind}`));
    fails(() => read(bytes), new RegExp(`F120.*it is ${kind}, not a workbook`));
  });
}

test("text that only starts like a binary file, or has a few control characters, loads", () => {
  for (const first of ["PAR1", "GIF89a", "BMI", "ARROW1", "a\x01b\x02c\0"])
    assert.is(loaded(`${first},b\n1,2\n`)[0][0], first);
  assert.is(loaded(Buffer.from("\ufeffАБВГД,Е\n", "utf16le"))[0][0], "АБВГД");
});

test.run();
