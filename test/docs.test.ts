import fs from "node:fs";
import path from "node:path";
import { VERSION } from "@b4pjs/runtime/run/version.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorKinds, referencePages } from "../scripts/reference/pages.js";
import { compile } from "../packages/transpiler/src/compile.js";
import { output } from "./support/run.js";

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
