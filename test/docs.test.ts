import fs from "node:fs";
import path from "node:path";
import { VERSION } from "@b4pjs/runtime/run/version.js";
import ExcelJS from "exceljs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorKinds, referencePages } from "../scripts/reference/pages.js";
import { compile } from "../packages/transpiler/src/compile.js";
import { attempt, output } from "./support/run.js";

const read = (file: string) => fs.readFileSync(file, "utf8");
const blocksOf = (file: string) =>
  [...read(file).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code }));
const tokens = (code: string) => code.replace(/,(\s*[})])/g, "$1").replace(/\s+/g, "");

test("the function reference and the error codes are current", async () => {
  const pages = await referencePages();
  for (const [file, text] of pages)
    assert.ok(fs.existsSync(file) && read(file) === text, `${file} is stale: npm run docs`);
  for (const name of fs.readdirSync("docs/functions"))
    assert.ok(pages.has(`docs/functions/${name}`), `${name} is left over`);
});

const trimmed = (printed: string) => printed.replace(/ +$/gm, "");

test("each step of the guide prints what the guide says, and the last saves the workbook that it describes", async () => {
  const blocks = blocksOf("docs/guide.md");
  const [orders, prices] = blocks.filter(({ language }) => language === "csv").map(({ code }) => code);
  const files = { "orders.csv": orders, "prices.csv": prices };
  let script = "";
  let printed = "";
  let run;
  for (const [index, { language, code }] of blocks.entries()) {
    if (language !== "b4p") continue;
    run = attempt((script += code), { files });
    assert.not.ok(run.error, run.error?.message);
    assert.equal(run.result.warnings, []);
    const shown = blocks[index + 1]?.language === "text" ? blocks[index + 1].code : "";
    assert.fixture(trimmed(run.host.output.slice(printed.length)).trimEnd(), shown.trimEnd());
    printed = run.host.output;
  }
  const book = await new ExcelJS.Workbook().xlsx.load(run.host.readBytes("week 23.xlsx"));
  const [revenue, toCheck] = book.worksheets;
  assert.equal([revenue.name, toCheck.name], ["Revenue", "To check"]);
  assert.is(revenue.views[0].ySplit, 1);
  assert.is(revenue.getCell("A1").fill.fgColor.argb, "FF000080");
  const { value, numFmt, font, border } = revenue.getCell("C5");
  assert.equal([value, numFmt, font.bold, border.top.style], [657, "#,##0.00", true, "thin"]);
  assert.equal([toCheck.getCell("B2").value, toCheck.getCell("D2").value], ["X-99", new Date("2025-06-04Z")]);
});

test("no two errors share a code", async () => {
  const codes = (await errorKinds()).map(({ code }) => code);
  assert.equal(codes, [...new Set(codes)]);
});

test("the version is the package's", () => assert.is(VERSION, JSON.parse(read("package.json")).version));

test("every program in the language tour prints what the tour says", () => {
  const blocks = blocksOf("docs/language.md");
  const programs = blocks.flatMap(({ language, code }, index) =>
    language === "b4p" ? [[code, blocks[index + 1].code]] : [],
  );
  assert.ok(programs.length > 5);
  for (const [program, printed] of programs) assert.fixture(output(program), printed);
});

for (const file of ["README.md", "docs/architecture.md"]) {
  test(`the JavaScript in ${file} is what its program compiles to`, () => {
    const blocks = blocksOf(file);
    const at = blocks.findIndex(({ language }) => language === "b4p");
    const filename = /name: "(.*?)"/.exec(blocks[at + 1].code)![1];
    const { code } = compile(blocks[at].code, { filename, sourceMap: "none", positions: "stack" });
    assert.is(tokens(blocks[at + 1].code), tokens(code));
  });
}

test("links between the pages lead somewhere", () => {
  for (const file of ["README.md", ...fs.readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
    name.endsWith(".md"),
  )) {
    for (const [, target] of read(file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(fs.existsSync(path.join(path.dirname(file), target)), `${file} links to ${target}`);
    }
  }
});

test.run();
