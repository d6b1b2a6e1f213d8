// b4pjs/runner with real child processes: results, errors and limits.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { B4PError, createPool, runIsolated } from "../../../dist/runner.js";
import { formatError, resultRecords, resultRows } from "../../../dist/runtime/api-node.js";
import ExcelJS from "exceljs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { isRunning, Project, succeeds, until } from "./project.js";

const project = new Project({
  "report.b4p": `table load(t, "in.csv");
define function(share, {{n, numeral}}) { return(total[] / n[]); }
table process(t, [n] = share([n]));
echo(command line arguments[1], " ", [extra: 0, 1]);
directory create(out); table save excel file(t, Sheet, "out/t.xlsx"); table save(t, "t.csv"); exit(3);`,
});
project.cli("build", "report.b4p");
project.cli("build", "report.b4p", "--bundle", "-o", "bundled.mjs");
const inputs = (csv: string) => ({
  files: { "in.csv": csv },
  variables: { total: 12 },
  tables: { extra: [{ a: "x" }] },
  args: ["word"],
});

const pool = createPool({ size: 1, memoryMb: 128 });
test.after(() => pool.close());
const run = (source: string, options = {}) => pool.run({ source }, options);
async function rejection(running: Promise<unknown>) {
  const error = await running.then(
    () => "no error",
    (error) => error,
  );
  assert.instance(error, B4PError, String(error));
  return error;
}

for (const module of ["report.mjs", "bundled.mjs"]) {
  test(`${module} gives its result, output and saved files`, async () => {
    const result = await runIsolated(pathToFileURL(project.path(module)), inputs("zip,n,v\n09991,4,1.10\n10005,3,\n"));
    assert.equal([result.exitCode, result.output, result.variables], [3, "word x\n", { total: 12 }]);
    assert.equal(result.records("t")[0], { zip: "09991", n: 3, v: 1.1 });
    assert.equal(resultRows(result, "t", "text")[1], ["09991", "3", "1.10"]);
    assert.equal(resultRecords(result, "t", "by column")[1], { zip: "10005", n: 4, v: null });
    assert.equal(Object.keys(result.files).sort(), ["out/t.xlsx", "t.csv"]);
    assert.match(result.readText("t.csv"), "09991,3,1.10");
    const book = await new ExcelJS.Workbook().xlsx.load(result.files["out/t.xlsx"].buffer);
    assert.is(book.getWorksheet("Sheet").getCell("B3").value, 4);
    assert.equal(structuredClone(result).tables, result.tables);
  });

  test(`${module} fails with a whole error`, async () => {
    const error = await rejection(pool.run(project.path(module), inputs("n\n0\n")));
    assert.match(formatError(error), /report\.b4p:2:\d+: error R102.*\n {2}2 \| define[^]*called from .*report\.b4p:3/);
    const missing = await rejection(pool.run(project.path(module)));
    assert.equal([missing.code[0], missing.line], ["F", 1]);
  });
}

test("a module that is built again is loaded again", async () => {
  for (const [time, word] of ["first", "second"].entries()) {
    project.write("word.b4p", `echo(${word});`);
    project.cli("build", "word.b4p");
    fs.utimesSync(project.path("word.mjs"), time, time);
    assert.is((await pool.run(project.path("word.mjs"))).output, `${word}\n`);
  }
});

test("script text is compiled with its options, and includes from the run's files", async () => {
  const script = { source: 'echo(a);\ninclude("part.b4p");', filename: "main.b4p" };
  for (const word of ["b", "c"])
    assert.is((await pool.run(script, { files: { "part.b4p": `echo(${word});` } })).output, `a\n${word}\n`);
  const late = await rejection(pool.run(script, { files: { "part.b4p": "echo(b);" }, deny: ["files"] }));
  assert.equal([late.code, late.file, late.line, late.output], ["R503", "main.b4p", 2, "a\n"]);
  const early = await rejection(run("\n  ecoh(1);"));
  assert.equal([early.code, early.line, early.column, early.hint], ["C201", 2, 3, "Did you mean 'echo'?"]);
  assert.is((await rejection(pool.run({ source: "while (true) {}", maxSteps: 10 }))).code, "R502");
  assert.is((await rejection(pool.run({ source: "while (true) {}", deny: { loops: true } }))).code, "C301");
});

test("by default a script has no real files, commands or environment", async () => {
  for (const source of [`table load(t, ${JSON.stringify(project.path("report.b4p"))});`, 'system("exit 0");'])
    assert.match((await rejection(run(source))).code, /^(F\d+|R503)$/);
  const result = await run("echo(input()); table create(a, b);", { input: "typed", returnTables: ["b"] });
  assert.equal([result.output, result.tables], ["typed\n", { b: [] }]);
});

for (const source of ["while (true) {}", "sleep(600);", "never();"]) {
  test(`the time limit stops ${source}`, async () => {
    const error = await rejection(run(source, { timeoutMs: 100, functions: { never: () => new Promise(() => {}) } }));
    assert.equal([error.code, /\btime\b/.test(error.message), pool.stats.pids], ["R510", true, []]);
  });
}

const GREEDY = {
  "a doubled and upper-cased string": 's[] = "a"; repeat(28) s[] = s[] + s[]; echo(length(+s[]));',
  "a string that grows by steps": 's[] = "a"; while (true) s[] += "b";',
  "table cells": "table create(t); for (i[] = 0, true, i[]++) table append(t, {{i[], i[], i[], i[], i[], i[]}});",
  sets: "for (i[] = 0, true, i[]++) a[i[]] = {1 .. 100000};",
  output: 's[] = "a"; repeat(20) s[] = s[] + s[]; repeat(300) echo(s[]);',
  "a result that repeats one text":
    's[] = "a"; repeat(20) s[] = s[] + s[]; for (i[] = 0, i[] < 999, i[]++) a[i[]] = s[];',
};
for (const [name, source] of Object.entries(GREEDY)) {
  test(`the memory limit stops ${name}`, async () => {
    const error = await rejection(run(source, { returnTables: [], timeoutMs: 300_000 }));
    assert.equal([error.code, /\bmemory\b/.test(error.message)], ["R511", true], error.message);
  });
}

test("garbage is collected rather than counted", async () => {
  assert.is((await run("repeat(200) a[] = {1 .. 200000}; a[] = 0; echo(done);")).output, "done\n");
});

test("recursion goes deep, and neither endless recursion nor a deep result harms the app", async () => {
  const levels = "define function(levels, {{n, numeral}}) { if (n[] == 0) return(0); return(1 + levels(n[] - 1)); }";
  assert.is((await run(`${levels} echo(levels(100000));`)).output, "100000\n");
  assert.is((await rejection(run(`${levels} echo(levels(-1));`))).code, "R501");
  assert.is((await rejection(run("a[] = {}; repeat(20000) a[] = {a[]};"))).code, "R501");
  assert.is((await run("abort;")).exitCode & 0xff, 255);
});

test("a signal cancels a run, and a killed process fails only its own", async () => {
  const controller = new AbortController();
  const functions = { begun: () => controller.abort("enough") };
  const error = await rejection(run("begun(); while (true) {}", { signal: controller.signal, functions }));
  assert.equal([error.code, error.cause], ["R512", "enough"]);
  assert.is((await rejection(run("", { signal: controller.signal }))).code, "R512");
  const begun = () => void process.kill(pool.stats.pids[0], "SIGKILL");
  assert.is((await rejection(run("begun(); while (true) {}", { functions: { begun } }))).code, "R514");
  assert.is((await run("echo(again);")).output, "again\n");
});

test("a mistake in the call is an error, and a misspelt limit above all", async () => {
  const codeOf = async (program, options?) => (await rejection(pool.run(program, options))).code;
  for (const options of [{ timeout: 5 }, { timeoutMs: "5" }, { memoryMb: NaN }, { maxSteps: 5 }, { deny: ["disk"] }])
    assert.is(await codeOf({ source: "" }, options), "R302", JSON.stringify(options));
  assert.is(await codeOf({ source: "", timeoutMs: 5 }), "R302");
  for (const options of [{ variables: { f() {} } }, { variables: { m: new Map() } }, { files: { a: 1 } }])
    assert.is(await codeOf({ source: "" }, options), "R504");
  for (const program of ["echo(1);", project.path("report.b4p"), "data:text/javascript,", undefined])
    assert.is(await codeOf(program), "R515");
});

test("on the real host a script works in its directory", async () => {
  const options = { host: "node", directory: project.folder };
  const result = await run('table initialize(t, {a}); table save(t, "real.csv");', options);
  assert.equal([project.read("real.csv").trim(), result.files, pool.stats.pids], ["a", {}, []]);
  assert.is((await rejection(run('system("exit 0");', { ...options, deny: ["processes"] }))).code, "R503");
});

needs(test, "sh")("a command that a script started does not outlive the run", async () => {
  const options = { host: "node", directory: project.folder };
  await run('system("sleep 600 & echo $! > pid");', options);
  await until(() => !isRunning(Number(project.read("pid"))));
});

const SAVING = `table create(t); for (i[] = 0, i[] < 300000, i[]++) table append(t, {{i[], "some text to fill it"}});
  while (true) table save(t, "big.csv");`;

test("a run that is stopped in the middle of a save leaves no temporary file", async () => {
  const { folder } = new Project({}, { isLinked: false });
  const controller = new AbortController();
  const watcher = fs.watch(folder, () => controller.abort());
  await rejection(run(SAVING, { host: "node", directory: folder, signal: controller.signal }));
  watcher.close();
  assert.not.match(fs.readdirSync(folder).join(), ".tmp");
});

test("a child ends with its app, even if that is killed, and an idle one does not hold the app up", async () => {
  const app = (body: string) => `import { createPool } from "b4pjs/runner"; const pool = createPool();
    const functions = { begun: () => console.log(pool.stats.pids[0] + ";") }; ${body}`;
  project.write("busy.mjs", app('await pool.run({ source: "begun(); while (true) {}" }, { functions });'));
  const busy = project.start(process.execPath, ["busy.mjs"]);
  await busy.expect(";");
  busy.child.kill("SIGKILL");
  await until(() => !isRunning(parseInt(busy.output)));

  project.write("idle.mjs", app('await pool.run({ source: "begun();" }, { functions });'));
  const idle = project.node("idle.mjs");
  assert.equal(idle, succeeds(`${parseInt(idle.stdout)};\n`));
  await until(() => !isRunning(parseInt(idle.stdout)));
});

test.run();
