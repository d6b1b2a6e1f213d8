// Programs under Node's permission model.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project, succeeds } from "./project.js";

const project = new Project({
  "save.b4p": `table initialize(t, {new}); table save(t, "out.csv", ",", ansi); file copy overwrite("out.csv", "copy.csv");
    zip compress("out.csv", "a.zip"); zip extract all("a.zip", "unpacked");`,
  "deep.b4p": `define function(levels, {{n, numeral}}) { if (n[] == 0) return(0); return(1 + levels(n[] - 1)); }
    echo(levels(1000));`,
  "elsewhere.b4p": `\ntable initialize(t, {a}); table save(t, "../out.csv");`,
});
project.cli("build", "*.b4p");

const SWITCH = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
const ALLOWED = [
  `--allow-fs-read=${process.cwd()}`,
  `--allow-fs-read=${project.folder}`,
  `--allow-fs-write=${project.folder}`,
];
const restricted = (...args: string[]) => project.node(SWITCH, "--no-warnings", ...ALLOWED, ...args, "-q");

for (const [how, command] of Object.entries({
  built: (name) => [`${name}.mjs`],
  run: (name) => [CLI, `${name}.b4p`],
})) {
  test(`${how}: files are overwritten and keep their mode`, () => {
    fs.rmSync(project.path("unpacked"), { recursive: true, force: true });
    for (const name of ["out.csv", "copy.csv"]) project.write(name, "old and longer");
    const { mode } = fs.statSync(project.path("out.csv"));
    assert.equal(restricted(...command("save")), succeeds(""));
    for (const name of ["out.csv", "copy.csv", "unpacked/out.csv"]) assert.is(project.read(name).trim(), "new");
    assert.is(fs.statSync(project.path("out.csv")).mode, mode);
  });

  test(`${how}: a recursive script runs, whether or not it may start Node again`, () => {
    assert.equal(restricted(...command("deep")), succeeds("1000\n"));
    assert.equal(restricted("--allow-child-process", ...command("deep")), succeeds("1000\n"));
  });

  test(`${how}: a forbidden file is an error at its place`, () => {
    assert.match(restricted(...command("elsewhere")).stderr, /^elsewhere\.b4p:2:\d+: error F\d+: .*denied/);
  });
}

test.run();
