// Compiled modules under Bun and Deno.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { Project, succeeds } from "./project.js";

/** Install scripts do not run here, so the program is taken from the package for this platform. */
function executable(name: string, scope: string, file: string) {
  const folder = path.join(fs.realpathSync(`packages/cli/node_modules/${name}`), "..", scope);
  return path.join(folder, fs.readdirSync(folder).sort()[0], file);
}

const BUN = [executable("bun", "@oven", "bin/bun"), "--no-install"];
const DENO = [executable("deno", "@deno", "deno"), "run", "--no-remote", "--no-prompt"];

const project = new Project({
  "package.json": `{ "type": "module" }`,
  "files.b4p": `table load(t, "in.csv"); table save excel file(t, Sheet, "out.xlsx");
    table load excel file(u, "out.xlsx"); echo([u: town, 1], input()); exit(3);`,
  "in.csv": "town,n\nZürich,2\n",
  "calls.b4p": `define function(ratio, {{a, all}, {b, all}})
{
  return(a[] / b[]);
}
define function(outer, {{a, all}}) { return(ratio(a[], 0)); }
echo(outer(1));`,
  "deep.b4p": `define function(levels, {{n, numeral}}) { if (n[] == 0) return(0); return(1 + levels(n[] - 1)); }
    echo(levels(num(command line arguments[1])));`,
  "endless.b4p": "define function(again, {{n, all}}) { return(again(n[])); }\necho(again(1));",
  "late.b4p": "include(command line arguments[1]);",
  "part.b4p": "\necho(nothing[]);",
  "lines.b4p": "for (n[] = 1, n[] <= 100000, n[]++) echo(n[]);",
  "share.b4p": "table process(t, [part] = 12 /\n  [people]);",
  "app.mjs": `import { memoryHost } from "b4pjs/runtime";
    import share from "./share.mjs";
    const run = (people) => share({ host: memoryHost(), tables: { t: [{ people, part: 0 }] } });
    console.log(JSON.stringify(run(4).records("t")));
    try { run(0); } catch ({ code, file, line }) { console.log(code, file, String(line)); }`,
});
project.cli("build", ...["files", "calls", "deep", "endless", "late", "lines", "share"].map((name) => `${name}.b4p`));

const env = {
  ...process.env,
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DENO_DIR: project.path("cache"),
  DO_NOT_TRACK: "1",
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
};
const runner =
  ([command, ...flags]: string[]) =>
  (...args: string[]) =>
    project.run(command, [...flags, ...args], { env, input: "!\n" });

for (const [name, run] of Object.entries({ Bun: runner(BUN), Deno: runner([...DENO, "-A"]) })) {
  test(`${name} runs a program with files, input and an exit code`, () => {
    assert.equal(run("files.mjs", "-q"), { status: 3, stdout: "Zürich!\n", stderr: "" });
    assert.ok(run("lines.mjs").stdout === project.node("lines.mjs").stdout);
  });

  needs(test, "sh")(`${name} reports errors as Node does`, () => {
    for (const args of [["calls.mjs"], ["late.mjs", "part.b4p"]]) {
      assert.match(project.node(...args).stderr, "called from");
      assert.equal(run(...args), project.node(...args));
    }
  });

  needs(test, "sh")(`${name} recurses deeply, and endless recursion is a B4P error`, () => {
    assert.equal(run("deep.mjs", "100000"), succeeds("100000\n"));
    assert.match(run("endless.mjs").stderr, /^endless.b4p:1:\d+: error R501/);
  });

  test(`${name} runs a program inside an app`, () => {
    assert.equal(run("app.mjs"), succeeds(`[{"people":4,"part":3}]\nR102 share.b4p 1\n`));
  });
}

test("Deno needs no permission for a program that only computes and prints", () => {
  const run = runner(DENO);
  assert.equal(run("deep.mjs", "1000"), succeeds("1000\n"));
  assert.match(run("calls.mjs").stderr, /^calls.b4p:3:14: error R102/);
});

test.run();
