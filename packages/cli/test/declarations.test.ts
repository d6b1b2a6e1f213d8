// What TypeScript's language service makes of the file that --dts writes.
import b4p from "../../../dist/plugin.js";
import { build } from "esbuild";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project, succeeds } from "./project.js";

const INVOICE = `
define function(gross, {{net, numeral}}) { return(net[] * 2); }
define procedure(split, {{class, "string or date"}, {parts, set, output}}, 1, unlimited) {}
define function(is large, {{n, numeral}}) { return(n[] > limit[]); }
total[] = 0;
table process(lines, total[] += 1 + tax rate[]);
if (table existing(extra)) table load(prices, "prices.csv");
table initialize(summary, {Total, total[]});
count[] = table length(summary); label[] = "n" + str(count[]); order[town] = Bern;`;

const ODD_NAMES = `
define function("a'*/b\u2028", {{name, all}, {"1 st", numerals}, {"1-st", to date}, {more, boolean, io}}, 0, unlimited) {}
if (function existing(twice)) define function(twice, {{a, numeral}}) {} else: define function(twice) {}
"__proto__"[] = "constructor"[]; 'new "x"'[] = 1; table create("</script>"); echo([toString: 0, 0]);`;

const project = new Project({
  "package.json": `{ "type": "module" }`,
  "invoice.b4p": INVOICE,
  "odd.b4p": ODD_NAMES,
  "empty.b4p": "",
});
assert.equal(project.cli("build", "--dts", "invoice.b4p", "odd.b4p", "empty.b4p"), succeeds(""));

assert.equal(project.cli("build", "--strict-dts", "invoice.b4p", "odd.b4p", "empty.b4p", "-o", "strict"), succeeds(""));

const APP = project.path("app.ts");
const { options } = ts.convertCompilerOptionsFromJson(
  {
    module: "esnext",
    moduleResolution: "bundler",
    target: "es2023",
    lib: ["es2023"],
    strict: true,
    types: ["node"],
    skipDefaultLibCheck: true,
    // The package's own declarations are built only when it is packed.
    paths: { "b4pjs/runtime": ["./packages/runtime/src/entries/api-browser.ts"] },
  },
  process.cwd(),
);
let app = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, baseUrl: process.cwd() }),
  getScriptFileNames: () => [APP],
  getScriptVersion: (file) => (file === APP ? app : ""),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === APP ? app : (ts.sys.readFile(file) ?? "")),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

const IMPORTS = `import run, { type Inputs } from "./invoice.mjs"; import odd from "./odd.mjs"; import empty from "./empty.mjs";
  import type { Cell, Data, Program, RunOptions, RunResult } from "b4pjs/runtime";\n`;

const STRICT_IMPORTS = `\nimport "./strict/invoice.mjs"; import "./strict/odd.mjs"; import "./strict/empty.mjs";`;

function errorsIn(code: string) {
  app = IMPORTS + code + STRICT_IMPORTS;
  return [
    APP,
    ...["invoice", "odd", "empty"]
      .flatMap((name) => [name, `strict/${name}`])
      .map((name) => project.path(`${name}.d.mts`)),
  ]
    .flatMap((file) => [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

/** At the bar. */
function completions(code: string) {
  app = IMPORTS + code.replace("|", "");
  const preferences = { includeCompletionsWithInsertText: true };
  const { entries } = service.getCompletionsAtPosition(APP, IMPORTS.length + code.indexOf("|"), preferences);
  return entries.map(({ name }) => name.replaceAll('"', "")).sort();
}

test("an editor offers what the program reads, writes and defines", () => {
  assert.equal(completions("run({ variables: { | } });"), ["limit", "tax rate"]);
  assert.equal(completions("run({ tables: { | } });"), ["extra", "lines"]);
  assert.equal(completions("run().variables.|"), ["count", "label", "limit", "order", "tax rate", "total"]);
  for (const code of ["run().tables.|", `run().records("|")`])
    assert.equal(completions(code), ["extra", "lines", "prices", "summary"]);
  assert.equal(completions(`run().call("|")`), ["gross", "is large", "split"]);
});

test("results and parameters have their types", () => {
  assert.match(
    project.read("invoice.d.mts"),
    `call(name: "split", class2: string | Date, parts?: unknown, ...more: unknown[])`,
  );
  const code = `const result = run();
    export const known: [number, string, number, boolean] =
      [result.variables.count, result.variables.label, result.call("gross", 1), result.call("is large", 2)];
    // @ts-expect-error: a structure
    export const order: string = result.variables.order;
    // @ts-expect-error: not a table
    run({ tables: { lines: "a,b" } });
    // @ts-expect-error: not an option
    run({ variable: {} });`;
  assert.equal(errorsIn(code), []);
});

test("code that was written for the general types still compiles", () => {
  const code = `export const programs: Program[] = [run, odd, empty, (options?: RunOptions) => run(options), (options) => odd(options)];
    export const plain: (options?: RunOptions) => RunResult = run;
    export function use(options: RunOptions, name: string) {
      const result = run({ ...options, variables: { other: options.variables?.[name] }, tables: { other: [[1]] } });
      const data: Data[] = [result.variables[name], result.variables.other, result.call(name, 1), result.call("gross", "x")];
      const rows: Cell[][][] = [result.tables[name], empty(options).tables.other];
      return [data, rows];
    }`;
  assert.equal(errorsIn(code), []);
});

test("objects that are typed by interfaces are accepted", () => {
  const code = `interface Line { net: number }
    interface Variables { limit: number; other: string }
    interface Tables { lines: Line[]; other: string[][] }
    interface Functions { half(n: number): number }
    declare const variables: Variables, tables: Tables, functions: Functions, general: Program, inputs: Inputs;
    run({ variables, tables, functions }); run(inputs); empty({ variables, tables }); general({ variables, tables, functions });
    export const options: RunOptions<Variables, Tables> = { variables, tables };`;
  assert.equal(errorsIn(code), []);
});

test("strict declarations reject names and arguments that the program does not have", () => {
  const start = `import strict from "./strict/invoice.mjs"; import none from "./strict/empty.mjs";
    import { resultRows } from "b4pjs/runtime";
    const result = strict({ variables: { limit: 1 }, tables: { lines: [{ a: 1 }] }, functions: { f: () => 1 } });`;
  const sound = `export const n: number = result.call("gross", 1) + result.variables.count + none().exitCode;
    export const text: string = resultRows(result, "lines", "text")[0][0]; result.records("summary");`;
  assert.equal(errorsIn(start + sound), []);
  for (const mistake of [
    'result.call("gros", 1)',
    'result.call("gross", "1")',
    'result.call("gross")',
    'result.call("gross", 1, 2)',
    'result.records("sumary")',
    "result.variables.totl",
    "result.tables.line",
    "strict({ variables: { limt: 1 } })",
    "none({ tables: { lines: [] } })",
    'none().call("f")',
  ])
    assert.is(errorsIn(start + mistake).length, 1, mistake);
});

test("the plugin writes declarations beside the scripts that it loads", async () => {
  const entryPoints = [project.path("invoice.b4p")];
  await build({ entryPoints, write: false, plugins: [b4p.esbuild({ dts: "strict" })] });
  const errors = errorsIn(`import direct from "./invoice.b4p"; direct().call("gross", 1); direct().call("gros", 1);`);
  assert.equal([errors.length, /"gros"/.test(errors[0])], [1, true]);
});

test("--no-optimize changes no declaration", () => {
  project.cli("build", "--dts", "--no-optimize", "invoice.b4p", "-o", "general.mjs");
  assert.is(project.read("general.d.mts"), project.read("invoice.d.mts"));
});

test.run();
