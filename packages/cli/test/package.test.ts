// The package as npm installs it, from a fresh clone with nothing installed or built.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import semver from "semver";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { Project, succeeds } from "./project.js";

const TSC = path.resolve("node_modules/typescript/bin/tsc");
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];

const CONSUMER = `
import { B4PError, compile, compileExpression, type Diagnostic } from "b4pjs";
import { formatError, memoryHost, type Data, type HostFunction, type RunResult } from "b4pjs/runtime";
import { createPool, runIsolated, type IsolatedResult } from "b4pjs/runner";
import imported from "./sum.b4p";
import built from "./sum.mjs";

const functions: Record<string, HostFunction> = {
  half: { parameters: ["n: numeral"], run: (n: number) => n / 2 },
  shout: (text: string) => text.toUpperCase(),
};
export const diagnostics: readonly Diagnostic[] = compile("", { functions, deny: { loops: true } }).diagnostics;
export const sources: string[] = compile("").map.sources;
export const value: Data = compileExpression("x[]", { parameters: ["x"], functions })(1);
export const result: RunResult = built({ host: memoryHost(), tables: { t: [{ a: 1 }], u: [["a"], [1]] }, functions });
export const isolated: Promise<IsolatedResult> = runIsolated("sum.mjs", { functions, tables: { t: [{ a: 1 }] } });
export const pooled = createPool({ size: 2 }).run({ source: "", maxSteps: 5 }, { signal: AbortSignal.timeout(5) });
export const report = (error: unknown) => error instanceof B4PError && formatError(error);
// @ts-expect-error: not a capability
imported({ deny: ["disk"] });
// @ts-expect-error: not an option
compile("", { optimise: false });
// @ts-expect-error: not in a map
compile("").map.lines;`;

const SCRIPT = {
  "sum.b4p": `table load(t, "in.csv"); table save excel file(t, Sheet, "out.xlsx"); echo(sum([t: n, 1..2]));`,
  "in.csv": "id,n\na,2\nb,3\n",
};

function npm(project: Project, ...args: string[]) {
  // `npm test` passes on settings that name this checkout.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_.*(prefix|package)/.test(name)));
  return project.run("npm", args, { env, timeout: 300_000 });
}

const copy = new Project({}, { isLinked: false });
const sources = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
  encoding: "utf8",
});
for (const name of sources.split("\0").filter(fs.existsSync)) copy.write(name, fs.readFileSync(name));
for (const command of ["init -q", "add -A", "-c user.name=test -c user.email=test@example.invalid commit -qm test"])
  assert.is(copy.run("git", command.split(" ")).status, 0);
// npm cannot clone from a path with a space in it.
const repository = path.join(copy.folder, "../b4pjs.git");
copy.run("git", ["clone", "-q", "--bare", ".", repository]);
const packed = npm(copy, "pack", "--silent");
const tarball = copy.path(packed.stdout.trim());

const local = new Project(
  { ...SCRIPT, "package.json": `{ "type": "module" }`, "app.ts": CONSUMER },
  { isLinked: false },
);
const installed = npm(local, ...INSTALL, tarball);
const isOffline = /ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH|ETIMEDOUT/.test(packed.stderr + installed.stderr);
// On Windows, npm and the commands that it installs are batch files.
const onlineTest = isOffline ? test.skip : needs(test, "sh");
if (isOffline) console.log("skipped: installing the package needs the npm registry");

onlineTest("the tarball holds every file that package.json names or the README links to", () => {
  assert.is(packed.status, 0, packed.stderr);
  const { exports, bin } = JSON.parse(copy.read("package.json"));
  const listing = copy.run("tar", ["tzf", tarball]).stdout.split("\n");
  for (const [, file] of JSON.stringify([Object.values(exports), bin]).matchAll(/"(?:\.\/)?([\w/.-]+\.\w+)"/g))
    assert.ok(listing.includes(`package/${file}`), file);
  for (const [, target] of copy.read("README.md").matchAll(/\]\((?!https?:)([^)#]+)/g))
    assert.ok(
      listing.some((file) => file.startsWith(`package/${target}`)),
      target,
    );
});

test("engines admits only the releases of Node that have process.getBuiltinModule", () => {
  const { engines } = JSON.parse(copy.read("package.json"));
  const releases = ["20.15.1", "20.16.0", "21.7.3", "22.2.0", "22.3.0", "26.0.0"];
  assert.equal(
    releases.filter((release) => semver.satisfies(release, engines.node)),
    ["20.16.0", "22.3.0", "26.0.0"],
  );
});

onlineTest("installed in a project, it builds and runs a program", () => {
  assert.is(installed.status, 0, installed.stderr);
  assert.equal(
    local.run(local.path("node_modules/.bin/b4pjs"), ["build", "sum.b4p", "--pretty", "--dts"]),
    succeeds(""),
  );
  assert.equal(local.node("sum.mjs", "-q"), succeeds("5\n"));
  assert.equal(local.node("--import", "b4pjs/register", "sum.b4p", "-q"), succeeds("5\n"));
  assert.equal(
    local.node("-e", `import("b4pjs/plugin").then((b4p) => console.log(b4p.default.vite().name))`),
    succeeds("b4pjs\n"),
  );
});

for (const [module, moduleResolution] of [
  ["esnext", "bundler"],
  ["nodenext", "nodenext"],
]) {
  onlineTest(`its types compile under ${moduleResolution} resolution, with no other types installed`, () => {
    const compilerOptions = { module, moduleResolution, target: "es2022", strict: true, types: ["b4pjs/b4p"] };
    local.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["app.ts"] }));
    assert.equal(local.node(TSC, "--noEmit", "--skipDefaultLibCheck"), succeeds(""));
  });
}

onlineTest("without its optional build tools it is small, runs modules, and names what a command lacks", () => {
  const app = `import { runIsolated } from "b4pjs/runner";
    const { output, files } = await runIsolated("sum.mjs", { files: { "in.csv": "id,n\\na,4\\nb,5" } });
    console.log(output.trim(), Object.keys(files).join());`;
  const lean = new Project({ ...SCRIPT, "package.json": "{}", "app.mjs": app }, { isLinked: false });
  assert.is(npm(lean, ...INSTALL, "--omit=optional", tarball).status, 0);
  const bytesIn = (project: Project) =>
    fs
      .readdirSync(project.path("node_modules"), { recursive: true })
      .reduce((sum, name) => sum + fs.lstatSync(project.path(`node_modules/${name}`)).size, 0);
  assert.ok(bytesIn(lean) < bytesIn(local) / 2, `${bytesIn(lean)} of ${bytesIn(local)}`);
  const b4pjs = (...args: string[]) => lean.node("node_modules/b4pjs/dist/cli.js", ...args);
  for (const command of ["build", "check"]) assert.equal(b4pjs(command, "sum.b4p"), succeeds(""));
  assert.equal(lean.node("sum.mjs", "-q"), succeeds("5\n"));
  assert.equal(lean.node("app.mjs"), succeeds("9 out.xlsx\n"));
  assert.match(b4pjs("build", "--bundle", "sum.b4p").stderr, /R516.*'esbuild'/);
  assert.match(b4pjs("format", "sum.b4p").stderr, /R516.*'prettier'/);
  assert.match(b4pjs("lsp").stderr, /R516.*'vscode-languageserver/);
});

onlineTest("installed globally from git, it runs programs and bundles them", () => {
  const project = new Project(SCRIPT, { isLinked: false });
  const url = `git+${pathToFileURL(repository)}`;
  const { status, stderr } = npm(project, ...INSTALL, "--global", "--prefix", project.path("global"), url);
  assert.is(status, 0, stderr);
  const b4pjs = (...args: string[]) => project.run(project.path("global/bin/b4pjs"), args);
  assert.equal(b4pjs("-q", "sum.b4p"), succeeds("5\n"));
  assert.equal(b4pjs("build", "--bundle", "sum.b4p"), succeeds(""));
  assert.equal(project.node("sum.mjs", "-q"), succeeds("5\n"));
});

test.run();
