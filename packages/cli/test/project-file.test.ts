// Every tool learns of host functions from b4pjs.json.
import b4p from "../../../dist/plugin.js";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { startEditor } from "../../editor/test/client.js";
import { Project, succeeds } from "./project.js";

const DECLARED = { functions: { "fetch rows": { parameters: ["into: new table", "count: numeral"] } } };
const app = (module: string) => `import run from "./scripts/${module}";
  run({ functions: { "fetch rows": { parameters: ["into: new table", "count: numeral"], run: (_, n) => [{ n }] } } });`;
const newProject = () =>
  new Project({
    "b4pjs.json": JSON.stringify(DECLARED),
    "scripts/good.b4p": "fetch rows( t, 7 ); echo( [t: n, 1] );",
    "scripts/bad.b4p": "fetch rows( t );",
    "built.mjs": app("good.mjs"),
    "direct.mjs": app("good.b4p"),
  });

test("build, check, the loader and the plugin know the functions", async () => {
  const project = newProject();
  assert.equal(project.cli("build", "scripts/good.b4p"), succeeds(""));
  assert.equal(project.node("built.mjs"), succeeds("7\n"));
  assert.equal(project.cli("check", "--standalone", "scripts/good.b4p"), succeeds(""));
  for (const command of ["build", "check"]) assert.match(project.cli(command, "scripts/bad.b4p").stderr, "C202");
  assert.equal(project.node("--import", "b4pjs/register", "direct.mjs"), succeeds("7\n"));
  const files = { entryPoints: [project.path("direct.mjs")], outfile: project.path("out.mjs") };
  await build({ ...files, bundle: true, format: "esm", plugins: [b4p.esbuild()] });
  assert.equal(project.node("out.mjs"), succeeds("7\n"));
});

test("a mistake in the file is named", () => {
  const project = newProject();
  for (const [command, text] of [
    ["build", "{"],
    ["check", '{ "function": {} }'],
    ["build", '{ "functions": { "f": {} } }'],
    ["check", '{ "functions": { "f": { "parameters": ["n: number"] } } }'],
    ["build", '{ "functions": { "echo": { "parameters": [] } } }'],
  ]) {
    project.write("b4pjs.json", text);
    const { status, stderr } = project.cli(command, "scripts/good.b4p");
    assert.equal([status, stderr.match(/error .{28}/g)], [1, ["error C310: Cannot use b4pjs.json:"]], text);
  }
});

test("the editor offers and describes them, and follows the file", async () => {
  const project = newProject();
  const editor = await startEditor(project);
  const open = (text: string) => editor.open(text, "scripts/new.b4p");
  try {
    const offers = await open("fetch|").ask("completion");
    assert.ok((offers.items ?? offers).some(({ label }) => label === "fetch rows"));
    assert.is((await open("fetch rows( t, |").ask("signatureHelp")).signatures[0].label, "fetch rows( into, count )");
    const script = open("fetch |rows( t, 1 );");
    assert.match((await script.ask("hover")).contents.value, "count: numeral");
    await script.shows();
    project.write("b4pjs.json", "{}");
    await script.shows("C201");
    project.write("b4pjs.json", "[ 1 ]");
    await script.shows("C310");
  } finally {
    await editor.stop();
  }
});

test.run();
