import { pathToFileURL } from "node:url";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import { SourceMapConsumer } from "source-map";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vite from "vite";
import webpack from "webpack";
import { Project, succeeds, until } from "./project.js";

const { default: b4p } = await import(pathToFileURL("dist/plugin.js").href);

const part = (word: string) => `define function(share, {{n, numeral}})\n{\n  echo("${word}");\n  return(12 / n[]);\n}`;
const FILES = {
  "package.json": `{ "type": "module" }`,
  // Windows-1252, which a bundler would misread.
  "src/report.b4p": Buffer.from(`include("lib/part.b4p");\necho("é", share(people[]));`, "latin1"),
  "src/lib/part.b4p": part("first draft"),
  "src/app.js": `import { B4PError } from "b4pjs/runtime";
    import report from "./report.b4p";
    report({ variables: { people: 4 } });
    try { report({ variables: { people: 0 } }); }
    catch (error) { console.log(error instanceof B4PError, error.code, error.file.split("/").pop(), error.line); }`,
};
const printed = (word: string) => succeeds(`${word}\né3\n${word}\ntrue R102 part.b4p 4\n`);

/** Watches src/app.js and builds out/app.js. Each outcome is reported; the result stops the watching. */
type Watcher = (project: Project, report: (error?: string) => void) => Promise<() => unknown>;

function following(watcher: rollup.RollupWatcher, report: (error?: string) => void) {
  watcher.on("event", (event) => {
    if (event.code === "ERROR") report(event.error.message);
    if (event.code === "BUNDLE_END") report();
  });
  return () => watcher.close();
}

const WATCHERS: Record<string, Watcher> = {
  async esbuild({ path }, report) {
    const reporter = { name: "report", setup: (build) => build.onEnd(({ errors }) => report(errors[0]?.text)) };
    const context = await esbuild.context({
      entryPoints: [path("src/app.js")],
      outfile: path("out/app.js"),
      bundle: true,
      platform: "node",
      format: "esm",
      sourcemap: true,
      logLevel: "silent",
      plugins: [b4p.esbuild(), reporter],
    });
    await context.watch();
    return () => context.dispose();
  },
  async rollup({ path }, report) {
    const output = { file: path("out/app.js"), sourcemap: true };
    return following(
      rollup.watch({ input: path("src/app.js"), external: /^b4pjs/, output, plugins: [b4p.rollup()] }),
      report,
    );
  },
  async vite({ folder }, report) {
    const build = { ssr: "src/app.js", outDir: "out", sourcemap: true, watch: {} };
    const watcher = await vite.build({ root: folder, logLevel: "silent", build, plugins: [b4p.vite()] });
    return following(watcher as rollup.RollupWatcher, report);
  },
  async webpack({ folder, path }, report) {
    const compiler = webpack({
      mode: "production",
      context: folder,
      entry: "./src/app.js",
      target: "node20",
      devtool: "source-map",
      optimization: { minimize: false },
      experiments: { outputModule: true },
      output: { path: path("out"), filename: "app.js", module: true },
      plugins: [b4p.webpack()],
    });
    const watching = compiler.watch({}, (error, stats) =>
      report((error ?? stats.compilation.errors[0] ?? stats.compilation.warnings[0])?.message),
    );
    return () => new Promise((resolve) => watching.close(resolve));
  },
};

/** A watcher takes a moment to start, so the file is saved again until it notices. */
async function change(project: Project, source: string, isNoticed: () => unknown) {
  const save = () => project.write("src/lib/part.b4p", source);
  const timer = setInterval(save, 2500);
  save();
  await until(isNoticed).finally(() => clearInterval(timer));
}

async function sourceOf(project: Project, text: string) {
  const lines = project.read("out/app.js").split(text)[0].split("\n");
  const map = await new SourceMapConsumer(project.read("out/app.js.map"));
  const { source, line } = map.originalPositionFor({ line: lines.length, column: lines.at(-1).length });
  return `${source}:${line}`;
}

for (const [name, watch] of Object.entries(WATCHERS)) {
  test(`${name} builds a project with its map, follows an included file and reports its errors`, async () => {
    const project = new Project(FILES);
    const outcomes: string[] = [];
    const stop = await watch(project, (error = "built") => outcomes.push(error));
    try {
      await until(() => outcomes.length > 0);
      assert.is(outcomes[0], "built");
      assert.equal(project.node("out/app.js"), printed("first draft"));
      assert.match(await sourceOf(project, '"first draft"'), /src\/lib\/part.b4p:3$/);

      await change(project, `ecoh(1);\n${part("broken")}\nx[] = ;`, () =>
        /part.b4p:1:1: error C201.*part.b4p:7:7/s.test(outcomes.at(-1)),
      );
      await change(
        project,
        part("second"),
        () => outcomes.at(-1) === "built" && project.read("out/app.js").includes('"second"'),
      );
      assert.equal(project.node("out/app.js"), printed("second"));
    } finally {
      await stop();
    }
  });
}

test("Vite's development server serves a script, and again when an included file changes", async () => {
  const project = new Project(FILES);
  const server = await vite.createServer({
    root: project.folder,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
    plugins: [b4p.vite()],
  });
  try {
    const serves = async (word: string) => (await server.transformRequest("/src/report.b4p")).code.includes(word);
    await server.transformRequest("/src/app.js");
    assert.ok(await serves('"first draft"'));
    await change(project, part("second"), () => serves('"second"'));
  } finally {
    await server.close();
  }
});

test("a bundle's map tells debuggers to ignore all but the program", () => {
  const project = new Project({
    ...FILES,
    "src/report.b4p": `include("lib/part.b4p"); table load excel file(t, "a.xlsx");`,
  });
  assert.equal(project.cli("build", "--bundle", "src/report.b4p"), succeeds(""));
  const { sources, ignoreList } = JSON.parse(project.read("src/report.mjs.map"));
  assert.ok(ignoreList.length > 2);
  assert.equal(sources.filter((_, index) => !ignoreList.includes(index)).sort(), ["lib/part.b4p", "report.b4p"]);
});

test("the plugin passes its options to the compiler", async () => {
  const project = new Project({ "a.b4p": "echo(rate of(1));\nwhile (true) {}" });
  const plugin = b4p.rollup({ deny: { loops: true }, functions: { "rate of": { parameters: ["n: numeral"] } } });
  const error = await rollup.rollup({ input: project.path("a.b4p"), plugins: [plugin] }).catch((error) => error);
  assert.equal(error.message.match(/\d:\d: error \w+/g), ["2:1: error C301"]);
});

test("Rollup bundles Node's runtime under the export condition, and R503 names that without it", async () => {
  const project = new Project({
    "a.b4p": `table load(t, "in.csv"); echo([t: 0, 0]);`,
    "in.csv": "found",
    "app.js": `import run from "./a.b4p";
      try { run({ settings: { verbose: "quiet" } }); } catch ({ code, hint }) { console.log(code, hint); }`,
  });
  async function printedWith(options) {
    const plugins = [b4p.rollup(), nodeResolve(options)];
    const bundle = await rollup.rollup({ input: project.path("app.js"), plugins, logLevel: "silent" });
    await bundle.write({ file: project.path("out.mjs") });
    return project.node("out.mjs").stdout;
  }
  assert.is(await printedWith({ exportConditions: ["node"] }), "found\n");
  assert.match(await printedWith({}), /^R503 .*export condition "node"/);
});

test("the loader imports scripts, runs one as the entry point, and shows compile errors", () => {
  const project = new Project({
    ...FILES,
    "main.b4p": "echo(command line arguments[1]); exit(2);",
    "bad.b4p": "\necoh(1);",
  });
  const node = (...args: string[]) => project.node("--import", "b4pjs/register", ...args);
  assert.equal(node("src/app.js"), printed("first draft"));
  assert.equal(node("main.b4p", "word"), { status: 2, stdout: "word\n", stderr: "" });
  assert.match(node("bad.b4p").stderr, "bad.b4p:2:1: error C201");
});

for (const format of ["esm", "cjs"] as const) {
  test(`an app that bundles a built module as ${format} does not run it by accident`, async () => {
    const app = `import run from "./a.mjs"; console.log("app"); if (process.argv[2]) run();`;
    const project = new Project({ "a.b4p": "echo(script);", "app.mjs": app });
    project.cli("build", "a.b4p");
    const outfile = project.path(format === "esm" ? "out.mjs" : "out.cjs");
    const entryPoints = [project.path("app.mjs")];
    await esbuild.build({ entryPoints, outfile, format, bundle: true, platform: "node", logLevel: "silent" });
    assert.equal(project.node(outfile), succeeds("app\n"));
    assert.equal(project.node(outfile, "run"), succeeds("app\nscript\n"));
  });
}

test.run();
