import fs from "node:fs";
import { SourceMap } from "node:module";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { CLI, Project, succeeds } from "./project.js";

const HELLO = "echo(Hello);";

test("build writes a module and its map, which Node runs and an import does not", () => {
  const project = new Project({ "ä #1.b4p": HELLO, "app.mjs": `import "./ä %231.mjs"; console.log("app");` });
  assert.equal(project.cli("build", "ä #1.b4p"), succeeds(""));
  const { file, sources, sourcesContent } = JSON.parse(project.read("ä #1.mjs.map"));
  assert.equal([file, sources, sourcesContent], ["ä #1.mjs", ["ä #1.b4p"], [HELLO]]);
  assert.equal(project.node("ä #1.mjs"), succeeds("Hello\n"));
  assert.equal(project.node("app.mjs"), succeeds("app\n"));
});

needs(test, "links")("a module runs through a link to it", () => {
  const project = new Project({ "a.b4p": HELLO });
  project.cli("build", "a.b4p");
  fs.symlinkSync(project.path("a.mjs"), project.path("link.mjs"));
  assert.equal(project.node("link.mjs"), succeeds("Hello\n"));
});

test("build, check and format expand wildcards themselves", () => {
  const names = ["a.b4p", "b (1).b4p", "in/c.b4p", "in/deep/d.b4p", ".hidden.b4p", "node_modules/e.b4p", "a.b4px"];
  const project = new Project(Object.fromEntries(names.map((name) => [name, "echo(1);"])));
  assert.equal(project.cli("build", "*.b4p", "a.b4p", "i?/*.b4p", "-o", "out", "--source-map", "none"), succeeds(""));
  assert.equal(fs.readdirSync(project.path("out")), ["a.mjs", "b (1).mjs", "c.mjs"]);
  const listed = project.cli("format", "--check", "**/*.b4p").stderr.replaceAll("\\", "/");
  assert.equal(listed.match(/^.*b4p/gm), names.slice(0, 4));
  assert.equal(project.cli("check", project.path("in/*.b4p")), succeeds(""));
  const { status, stderr } = project.cli("check", "*.b5p");
  assert.equal([status, stderr], [1, "error R302: No file matches *.b5p.\n"]);
});

test("-o names a file or a folder", () => {
  const project = new Project({ "a.b4p": HELLO, "src/b.b4p": HELLO });
  project.cli("build", "a.b4p", "-o", "ignored.mjs", "-o", "deep/er/x.js", "--dts");
  project.cli("build", "a.b4p", "src/b.b4p", "--output", "out", "--dts");
  for (const file of ["deep/er/x.js", "deep/er/x.d.ts", "out/a.mjs", "out/b.mjs", "out/b.d.mts"])
    assert.ok(project.has(file), file);
  assert.equal(JSON.parse(project.read("out/b.mjs.map")).sources, ["../src/b.b4p"]);
});

test("--emit ir prints the intermediate form and writes nothing", () => {
  const project = new Project({ "a.b4p": "x[] = 1; x[]++;" });
  const ir = 'main "a.b4p"() {\n  // let x[]\n  x[] = 1\n  x[] = (x[]:number + 1)\n}\n';
  assert.equal([project.cli("build", "--emit", "ir", "a.b4p"), project.has("a.mjs")], [succeeds(ir), false]);
});

test("--no-eval leaves the compiler out", () => {
  const project = new Project({ "a.b4p": 'code[] = "1 + 1";\necho( calc( :code[] ) );' });
  project.cli("build", "--no-eval", "a.b4p");
  assert.not.match(project.read("a.mjs"), "runtime/compiler");
  assert.match(project.node("a.mjs").stderr, /a\.b4p:2:\d+: error R503: '1 \+ 1' needs the compiler/);
});

test("a function's heading maps to its definition, under its B4P name", () => {
  const source = "echo( 1 );\ndefine function( net price, {{ x, numeral }} )\n{ own[] = x[]; return( own[] ); }";
  const project = new Project({ "a.b4p": source });
  for (const flags of [[], ["--pretty"]]) {
    project.cli("build", ...flags, "a.b4p");
    const lines = project.read("a.mjs").split("\n");
    const line = lines.findIndex((text) => text.includes("function netPrice("));
    const map = new SourceMap(JSON.parse(project.read("a.mjs.map")));
    const { originalLine, name } = map.findEntry(line, lines[line].indexOf("("));
    assert.equal([originalLine, name, map.findEntry(line + 1, 99).originalLine], [1, "net price", 1]);
  }
});

test("build overwrites no source, and no output of its own", () => {
  const project = new Project({ "a.b4p": `include("b.b4p");`, "b.b4p": HELLO, "sub/a.b4p": HELLO });
  for (const words of ["a.b4p -o a.b4p", "a.b4p -o b.b4p", "a.b4p sub/a.b4p -o out"]) {
    const { status, stderr } = project.cli("build", ...words.split(" "));
    assert.is(status, 1);
    assert.match(stderr, "would overwrite");
  }
  assert.is(project.read("b.b4p"), HELLO);
});

test("a faulty file fails the build and keeps its old output, and the others are built", () => {
  const project = new Project({ "bad.b4p": "echo(", "bad.mjs": "old", "good.b4p": HELLO });
  assert.is(project.cli("build", "bad.b4p", "good.b4p").status, 1);
  assert.is(project.read("bad.mjs"), "old");
  assert.ok(project.has("good.mjs"));
});

test("--source-map inline and none write no map file", () => {
  const project = new Project({ "a.b4p": HELLO });
  project.cli("build", "a.b4p", "--source-map", "inline");
  assert.match(project.read("a.mjs"), "sourceMappingURL=data:");
  project.cli("build", "a.b4p", "--source-map=none");
  assert.not.match(project.read("a.mjs"), "sourceMappingURL");
  assert.not.ok(project.has("a.mjs.map"));
});

test("--bundle writes one file that runs anywhere, with workbooks and code strings", () => {
  const source = `include("part.b4p"); table initialize(t, {{a}, {5}}); table save excel file(t, Sheet, "t.xlsx");
table load excel file(u, "t.xlsx"); code[] = "[u:a,1] * " + command line arguments[1]; echo(calc(:code[]));
echo(missing[]);`;
  const project = new Project({ "a.b4p": source, "part.b4p": HELLO }, { isLinked: false });
  assert.match(project.cli("build", "a.b4p").stderr, /^note: .*--bundle/);
  assert.equal(project.cli("build", "a.b4p", "--bundle"), succeeds(""));
  const { stdout, stderr } = new Project({ "x.mjs": project.read("a.mjs") }, { isLinked: false }).node(
    "x.mjs",
    "-q",
    "3",
  );
  assert.is(stdout, "Hello\n15\n");
  assert.match(stderr, /^a.b4p:3:1: error R201/);
});

test("--watch follows included files, and outlives errors", async () => {
  const project = new Project({ "a.b4p": `include("part.b4p");`, "part.b4p": "echo(one);" });
  const watcher = project.start(process.execPath, [CLI, "build", "--watch", "a.b4p"]);
  try {
    await watcher.expect("built a.mjs");
    project.write("part.b4p", "echo(");
    await watcher.expect("part.b4p:1:");
    project.write("saved.tmp", "echo(second);");
    fs.renameSync(project.path("saved.tmp"), project.path("part.b4p"));
    await watcher.expect("built a.mjs");
    assert.equal(project.node("a.mjs"), succeeds("second\n"));
  } finally {
    watcher.child.kill();
  }
});

test("a program without code strings runs where eval is forbidden", () => {
  const source = `table initialize(t, {{a}, {2}}); table process(t, [b] = [a] * 2); echo(calc(:'[t:b,1] + 1'));`;
  const project = new Project({
    "a.b4p": source.replace("{a}", "{a, b}"),
    "b.b4p": `code[] = "1"; echo(calc(:code[]));`,
  });
  project.cli("build", "a.b4p", "b.b4p");
  assert.equal(project.node("--disallow-code-generation-from-strings", "a.mjs"), succeeds("5\n"));
  assert.match(project.node("--disallow-code-generation-from-strings", "b.mjs").stderr, /^b.b4p:1:\d+: error R503/);
});

test("a program that uses only sqrt bundles no other part of the library", () => {
  const project = new Project({ "main.b4p": "echo(sqrt(2));" });
  project.cli("build", "--bundle", "main.b4p");
  const bundle = project.read("main.mjs");
  assert.match(bundle, '"sqrt"');
  for (const trace of ['"cbrt"', "january", "isoWeek", "detectDate", "findInText", "formatNumeral"])
    assert.not.match(bundle, trace);
});

test.run();
