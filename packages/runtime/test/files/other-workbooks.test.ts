// data/orders.xlsx was written with ExcelJS. LibreOffice converted it to .xls and .ods, and SheetJS to .xlsb.
import fs from "node:fs";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project, succeeds } from "../../../cli/test/project.js";
import { fails, session } from "./session.js";

const sample = (format) => fs.readFileSync(new URL(`../data/orders.${format}`, import.meta.url));

function read(bytes, ...args) {
  const { call, rows } = session({ "book.xls": bytes });
  call("table load excel file", "t", "book.xls", ...args);
  return rows();
}

const ORDERS = [
  ["Item", "Day", "Moment", "Clock", "Worked", "Price", "Double", "Code"],
  ["Crème\nbrûlée", "2024-02-29", "2024-02-29 13:15:00", "10:30:00", "0.75", "12.5", "25", "007"],
  ["  a  b", "1900-03-01", "2024-03-31 02:30:00", "00:00:00", "1.25", "0.000001234", "#DIV/0!", "123456789012"],
];
// LibreOffice saves a boolean without a format as a number in .ods.
const SOLD = 6;

for (const format of ["xlsx", "xls", "xlsb", "ods"]) {
  test(`.${format} gives the same cells in every time zone`, () => {
    for (const zone of ["Pacific/Kiritimati", "America/Los_Angeles", "Europe/Zurich"]) {
      process.env.TZ = zone;
      const rows = read(sample(format), "Data");
      assert.equal(
        rows.map((cells) => cells.toSpliced(SOLD, 1)),
        ORDERS,
      );
      if (format !== "ods") assert.equal([rows[1][SOLD], rows[2][SOLD]], ["true", "false"]);
    }
    assert.equal(read(sample(format), 1), [
      ["", ""],
      ["", "Müller & Söhne, Москва"],
    ]);
    assert.equal(session({ book: sample(format) }).call("excel list sheets", "book"), ["Cover", "Data"]);
    fails(() => read(sample(format), "Date"), /F121.*Did you mean 'Data'/);
  });

  test(`a .${format} that is cut short is an error`, () => {
    const bytes = sample(format);
    for (const share of [0.1, 0.5, 0.8]) fails(() => read(bytes.subarray(0, bytes.length * share)), /F120/);
  });
}

test("an .xls whose records are out of step is an error", () => {
  const bytes = sample("xls");
  // The length of the first cell that holds a shared string.
  bytes[bytes.indexOf(Buffer.from([0xfd, 0, 10, 0])) + 3] = 0x20;
  fails(() => read(bytes), /F120.*reaches past the end/);
});

test("the active sheet is the default, and formulas load on request", () => {
  const settings = Buffer.from(
    '<config:config-item config:name="ActiveTable" config:type="string">Data</config:config-item>',
  );
  for (const book of [sample("xls"), zipSync({ ...unzipSync(sample("ods")), "settings.xml": settings })]) {
    const { call, rows } = session({ book });
    call("table load excel file", "t", "book", 0, "f");
    assert.equal([rows()[0][0], rows("f")[1][7]], ["Item", "=F2*2"]);
  }
  const parts = unzipSync(sample("xlsb"));
  const view = Buffer.concat([Buffer.from([0x9e, 0x01, 29]), Buffer.alloc(24), Buffer.from([1, 0, 0, 0, 0x78])]);
  const book = parts["xl/workbook.bin"];
  parts["xl/workbook.bin"] = Buffer.concat([book.subarray(0, 3), view, book.subarray(3)]);
  assert.is(read(zipSync(parts))[0][0], "Item");
});

test("OpenDocument dates keep their day, even before 1900", () => {
  const parts = unzipSync(sample("ods"));
  for (const day of ["1900-02-28", "1900-01-15", "1899-12-31", "1850-06-01"]) {
    const content = Buffer.from(strFromU8(parts["content.xml"]).replace('"1900-03-01"', `"${day}"`));
    assert.is(read(zipSync({ ...parts, "content.xml": content }), 2)[2][1], day);
  }
});

const CELLS = [
  ["Name", "Count", "Day", "Done"],
  ["Zoë & <co>\nltd", "-1.5", "2024-02-29 08:00:00", "true"],
  ["007", "3", "2024-03-01", ""],
];

for (const format of ["EXCEL", "HTML"]) {
  test(`what is saved as ${format} loads under the name .xls, hidden rows and columns too`, () => {
    for (const characterSet of ["utf-8", "utf-16", "win1252"]) {
      const { call, fill, bytes } = session();
      fill(CELLS);
      fill([["first"]], "u");
      call("table style columns", "t", 1, "sheet", "hidden", true);
      call("table style rows", "t", 2, "sheet", "hidden", true);
      call("table save multiple", ["u", "t"], ["One", "Two"], "a.xls", format, characterSet);
      assert.equal(read(bytes("a.xls"), 2), CELLS);
      assert.equal(read(bytes("a.xls")), [["first"]]);
    }
  });
}

test("the library is loaded only for such a file, and bundled only on request", () => {
  const load = (name) => `table load excel file(t, ${name}, Data); echo([t:Day,1]);`;
  const project = new Project(
    {
      "named.b4p": load('"orders.xls"'),
      "any.b4p": load("command line arguments[1]"),
      "orders.xls": sample("xls"),
      "orders.xlsx": sample("xlsx"),
      "spy.cjs": 'process.on("exit", () => console.log(Object.keys(require.cache).some((file) => /e965/.test(file))));',
    },
    { isLinked: false },
  );
  const printed = "2024-02-29\n";
  const spied = (file) => project.node("-r", "./spy.cjs", CLI, "any.b4p", "-q", file);
  assert.equal(["orders.xlsx", "orders.xls"].map(spied), [succeeds(`${printed}false\n`), succeeds(`${printed}true\n`)]);

  project.cli("build", "--bundle", "named.b4p", "any.b4p");
  assert.equal(project.node("named.mjs", "-q"), succeeds(printed));
  assert.not.ok(project.read("any.mjs").includes("sheetjs.com"));
  assert.equal(project.node("any.mjs", "-q", "orders.xlsx"), succeeds(printed));
  assert.match(project.node("any.mjs", "-q", "orders.xls").stderr, /F120.*--all-workbooks/s);
  project.cli("build", "--bundle", "--all-workbooks", "any.b4p");
  assert.equal(project.node("any.mjs", "-q", "orders.xls"), succeeds(printed));
});

test.run();
