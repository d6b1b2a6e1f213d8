// The lines of the pages that teach by task.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../packages/transpiler/src/compile.js";
import { attempt } from "./support/run.js";

const blocksOf = (page: string, language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);

const page = fs.readFileSync("docs/coming-from-excel.md", "utf8");
const [sales, shops] = blocksOf(page, "csv");
const rowsOf = (text: string) =>
  text.match(/^\|.*` *\|$/gm).map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/^`|`$/g, "")),
  );
const [tasks, traps] = page.split("## Traps").map(rowsOf);

test("there are fifty tasks", () => assert.is(tasks.length, 50));

for (const row of [...tasks, ...traps]) {
  test(row[0], () => {
    const [statements, expression, printed] = row.slice(-3);
    const source = `table load( t, "sales.csv" ); table load( shops, "shops.csv" ); ${statements} echo( ${expression} );`;
    const { host, error, result } = attempt(source, { files: { "sales.csv": sales, "shops.csv": shops } });
    assert.not.ok(error, error?.message);
    assert.is(host.output, `${printed}\n`);
    if (tasks.includes(row)) assert.equal(result.warnings, []);
  });
}

test("the samples for recurring jobs compile", () => {
  const samples = blocksOf(fs.readFileSync("docs/jobs.md", "utf8"), "b4p");
  assert.ok(samples.length > 5);
  for (const sample of samples) assert.equal(compile(sample).diagnostics, []);
});

test.run();
