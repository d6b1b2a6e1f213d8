import { dsvFormat } from "d3-dsv";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "../../../../test/support/random.js";
import { decodeText } from "../../src/formats/decode.js";
import { fails, loaded, session } from "./session.js";

const CLEAN = "Item,Price\nCafé €,1.5\nTea,20.25\n";
const TABLE = [
  ["Item", "Price"],
  ["Café €", "1.5"],
  ["Tea", "20.25"],
];
const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

for (const [name, contents] of Object.entries({
  "a clean file": CLEAN,
  "a byte-order mark": `\ufeff${CLEAN}`,
  "two byte-order marks": `\ufeff\ufeff${CLEAN}`,
  "UTF-16 with a mark": utf16(`\ufeff${CLEAN}`),
  "UTF-16 without a mark": utf16(CLEAN),
  "big-endian UTF-16 with a mark": utf16(`\ufeff${CLEAN}`).swap16(),
  "big-endian UTF-16 without a mark": utf16(CLEAN).swap16(),
  "Windows-1252": windows1252(CLEAN),
  "a sep= line": `sep=;\r\n${CLEAN.replaceAll(",", ";")}`,
  "a sep= line with a bar": `sep=|\n${CLEAN.replaceAll(",", "|")}`,
  "semicolons with decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
  tabs: CLEAN.replaceAll(",", "\t"),
  "mixed line ends": "Item,Price\r\nCafé €,1.5\rTea,20.25\n",
  "no last line end": CLEAN.trimEnd(),
  "blank lines at the end": `${CLEAN}\r\n\n`,
  "an end-of-file mark": `${CLEAN}\x1a`,
  "quotes around everything": CLEAN.replace(/[^,\n]+/g, '"$&"'),
})) {
  test(`reads ${name}`, () => assert.equal(loaded(contents), TABLE));
}

for (const [name, contents, expected] of [
  [
    "line breaks and doubled quotes",
    'a,b\n"x\ny","say ""hi"", ok"',
    [
      ["a", "b"],
      ["x\ny", 'say "hi", ok'],
    ],
  ],
  [
    "a stray quote",
    'a;b\n5" nail;x\n6" nail;y',
    [
      ["a", "b"],
      ['5" nail', "x"],
      ['6" nail', "y"],
    ],
  ],
  [
    "a quoted word before more text",
    'a,b\n"Big" Joe,1',
    [
      ["a", "b"],
      ['"Big" Joe', "1"],
    ],
  ],
  ["ragged and blank rows", "a,b\n1\n\n1,2,3\n,", [["a", "b"], ["1"], [], ["1", "2", "3"], ["", ""]]],
  ["a title line", "Stock, May\na;b\nx;1,5\ny;2,5", [["Stock, May"], ["a", "b"], ["x", "1.5"], ["y", "2.5"]]],
  ["a title line with a semicolon", "May; draft\na,b\nx,1", [["May; draft"], ["a", "b"], ["x", "1"]]],
  [
    "decimal commas without a header",
    "1,5;2,5\n3,5;4,5",
    [
      ["1.5", "2.5"],
      ["3.5", "4.5"],
    ],
  ],
  ["one column of decimal commas", "Price\n1,5\n-2,25", [["Price"], ["1.5"], ["-2.25"]]],
  [
    "numbers without a header",
    "1,5\n2,6",
    [
      ["1", "5"],
      ["2", "6"],
    ],
  ],
  [
    "semicolons inside comma fields",
    "id,tags\n1,2;3;4\n5,6;7;8",
    [
      ["id", "tags"],
      ["1", "2;3;4"],
      ["5", "6;7;8"],
    ],
  ],
  [
    "duplicate headers",
    "a,a,\n1,2,3",
    [
      ["a", "a", ""],
      ["1", "2", "3"],
    ],
  ],
  ["a space before a quoted field", 'a, "b, c", d, "e', [["a", "b, c", " d", ' "e']]],
  ["an empty file", "", []],
]) {
  test(`reads ${name}`, () => assert.equal(loaded(contents), expected));
}

test("finds a Windows-1252 byte late in a big file", () => {
  const rows = loaded(windows1252(`a,b\n${"plain,1\n".repeat(100_000)}5 €,2\n`));
  assert.equal(rows.at(-1), ["5 €", "2"]);
});

test("names the line where character sets are mixed, unless one is set", () => {
  const { rt, call, rows } = session({ file: Buffer.concat([Buffer.from("äö\nü\n"), windows1252("é")]) });
  fails(() => call("table load", "t", "file"), /line 3 is in another character set/);
  rt.settings.inputCharacterSet = "win1252";
  call("table load", "t", "file");
  assert.equal(rows()[2], ["é"]);
});

test("decodes programs too", () => {
  for (const bytes of [windows1252(CLEAN), utf16(CLEAN), Buffer.from(`\ufeff${CLEAN}`)])
    assert.is(decodeText(bytes), CLEAN);
});

test("a failed load names the cause and keeps the old table", () => {
  const { call, fill, rows } = session({ open: 'a,b\n"x,1\ny,2', swallowed: 'a\n"x\n"y" z', book: "PK\x03\x04" });
  fill(TABLE);
  fails(() => call("table load", "t", "open"), /line 2 is not closed/);
  fails(() => call("table load", "t", "swallowed"), /line 2 is not closed/);
  fails(() => call("table load", "t", "book"), /table load excel file/);
  fails(() => call("table load", "t", "none"), /F101/);
  assert.equal(rows(), TABLE);
});

test("decimal commas: kept on request, and a warning where they may be thousands", () => {
  const { call, rows, warnings } = session({ file: 'a,b\n"1,234",x' });
  call("table load unchanged", "t", "file");
  assert.equal([rows()[1][0], warnings.length], ["1,234", 0]);
  call("table load", "t", "file");
  assert.is(rows()[1][0], "1.234");
  assert.match(warnings[0], /1,234 is read as 1.234/);
});

test("TEXT keeps quotes, commas and the empty last line", () => {
  assert.equal(loaded('"a",b\r\n1,5\n', "TEXT"), [['"a",b'], ["1,5"], [""]]);
});

test("a separator may be any character", () =>
  assert.equal(loaded("a§b¨c\n1§2", "§"), [
    ["a", "b¨c"],
    ["1", "2"],
  ]));

test("ids and written numerals survive a load and a save", () => {
  const contents = "n,x\n007,12345678901234567890\n1.50,-0\n0.000000000001,9007199254740993\n-0.05,1e5\n.5,5.\n";
  const { call, text } = session({ file: contents });
  call("table load", "t", "file");
  call("table save", "t", "copy", ",");
  assert.is(text("copy"), contents);
});

test("agrees with d3-dsv on random tables, in both directions", () => {
  const random = seeded(1).below;
  const pieces = ['"', ";", "\n", "\r\n", "ä", "😀", "€", "0", "1", "25", "-", ".", " ", "x", "a longer piece"];
  const d3 = dsvFormat(";");
  for (let round = 0; round < 200; round++) {
    const cell = () => Array.from({ length: random(5) }, () => pieces[random(pieces.length)]).join("");
    const cells = Array.from({ length: 1 + random(round < 2 ? 5000 : 9) }, () =>
      Array.from({ length: 2 + random(3) }, cell),
    );
    const { call, rows, text } = session({ file: d3.formatRows(cells) });
    call("table load", "t", "file", ";");
    assert.equal(rows(), cells);
    call("table save", "t", "copy", ";");
    assert.equal(d3.parseRows(text("copy")), cells);
  }
});

test("computed numbers are saved as they print", () => {
  const random = seeded(2).below;
  const { call, fill, rows, text } = session();
  fill(
    Array.from({ length: 5000 }, () => [((random(2e9) - 1e9) / 7 ** random(14)) * 10 ** random(14), random(99) / 100]),
  );
  call("table save", "t", "file", ",");
  assert.is(text("file"), `${rows().join("\n")}\n`);
});

test("saves every character set", () => {
  const { call, fill, bytes, warnings } = session();
  fill([["é€😀"]]);
  for (const [characterSet, hex] of Object.entries({
    ansi: "3f3f3f",
    "iso8859-1": "e93f3f",
    win1252: "e9803f",
    "utf-8": "efbbbfc3a9e282acf09f9880",
    "utf-16": "fffee900ac203dd800de",
    "utf-16 big endian": "feff00e920acd83dde00",
  })) {
    call("table save", "t", "file", ",", characterSet, "end without new line");
    assert.is(bytes("file").toString("hex"), hex);
  }
  assert.is(warnings.length, 1);
});

test("follows the locale, the line-end setting and --guard-csv", () => {
  const { rt, call, fill, text } = session(
    {},
    { environment: (name) => (name === "LANG" ? "de_DE.UTF-8" : undefined) },
  );
  fill([["=1+1", "-2.50", "v1.2", "@x", "-x"]]);
  call("table save with local decimal separator", "t", "file");
  assert.is(text("file"), "=1+1;-2,50;v1.2;@x;-x\n");
  Object.assign(rt.settings, { crlf: true, guardCsv: true });
  call("table save with decimal comma", "t", "file", ",");
  assert.is(text("file"), `'=1+1,"-2,50",v1.2,'@x,'-x\r\n`);
});

test("a table of one column comes back whole", () => {
  const cells = [["Name"], ["Lee; Ann"], ["Roy, Bo"], [""]];
  const { call, fill, rows } = session();
  fill(cells);
  call("table save", "t", "file");
  call("table load", "t", "file");
  assert.equal(rows(), cells);
});

test("thousands of different texts survive loading, editing, sorting and saving", () => {
  for (const [seed, pieces] of [
    ["a", "bc", " "],
    ["a", "é", "€", "😀"],
    ["a", '"', ",", "\n", "ü"],
  ].entries()) {
    const { below, list, pick } = seeded(seed + 1);
    const text = (row) => `${list(below(12), () => pick(pieces)).join("")}t${row}`;
    const number = () => ((below(2e6) - 1e6) / 10 ** below(5)).toFixed(below(4)).replace(/^-(0\.?0*)$/, "$1");
    const rows = list(20_000, (row) => [text(row), `${below(3000)} times over`, number()]);
    const format = (all) => `${dsvFormat(",").formatRows([["a", "b", "c"], ...all])}\n`;
    const { call, rt, text: saved, rows: cells } = session({ in: format(rows) });
    call("table load", "t", "in");
    for (const row of [1, 1024, 1025, 20_000]) rt.table("t").set(row, 0, (rows[row - 1][0] = `new, ${text(row)}`));
    call("table sort rows", "t", "c", "numeric");
    call("table save", "t", "out", ",");
    rows.sort((left, right) => left[2] - right[2]);
    assert.ok(saved("out") === format(rows), `saved with ${pieces}`);
    assert.ok(JSON.stringify(cells().slice(1)) === JSON.stringify(rows), `read with ${pieces}`);
  }
});

test("two fields that are UTF-8 only when joined are Windows-1252", () => {
  assert.equal(loaded(Buffer.from("a\nx\xc3\n\xa9y", "latin1")), [["a"], ["xÃ"], ["©y"]]);
});

test.run();
