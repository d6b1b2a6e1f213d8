// Builds dist/. With --types it writes the type declarations too, which takes longer.
import fs from "node:fs";
import { build } from "esbuild";
import { chapterFiles } from "./build/chapters.js";
import { restoreConstants } from "./build/constants.js";
import { EXTERNAL } from "./build/dependencies.js";
import { buildEngines, ENGINES, enginesApart } from "./build/engines.js";
import { helperDefinition } from "./build/helper.js";
import { publishedNamespaces } from "./build/namespaces.js";
import { markPure } from "./build/pure.js";
import { minifyChunk, promoteChunk, sharedKernel } from "./build/kernel.js";
import { buildRunCompiler } from "./build/run-compiler.js";
import { precomputedSignatures } from "./build/signatures.js";
import { withoutSummaries } from "./build/summaries.js";
import { buildTools, toolsApart } from "./build/tools.js";

const RUNTIME = "packages/runtime/src";
// The compiler starts faster with these inside.
const INLINED = ["astring"];

const ENTRIES = [
  "api-node",
  "api-browser",
  "program-node",
  "program-browser",
  "program-development",
  "core",
  "system-variables",
  "all-workbooks",
  ...ENGINES.map((name) => `with-${name}`),
  "ignored-lines",
  "doubts",
];
const runtimeEntries = [
  ...ENTRIES.map((name) => [name, `${RUNTIME}/entries/${name}.ts`]),
  ...chapterFiles().map(([name, file]) => [name, `${RUNTIME}/${file}`]),
  ["compiler", "packages/transpiler/src/carried/entry.ts"],
];
const entryPoints = [
  ...runtimeEntries.map(([name, file]) => ({ in: file, out: `runtime/${name}` })),
  ...["cli", "plugin", "register", "hooks"].map((name) => ({ in: `packages/cli/src/${name}.ts`, out: name })),
  { in: "packages/cli/src/runner/index.ts", out: "runner" },
  ...["supervisor", "worker", "compiler"].map((name) => ({
    in: `packages/cli/src/runner/${name}.ts`,
    out: `runner-${name}`,
  })),
  { in: "packages/transpiler/src/index.ts", out: "index" },
];

const signatures = await precomputedSignatures();
const define = await helperDefinition();
const { outputFiles } = await build({
  entryPoints,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  target: "node20",
  charset: "utf8",
  define,
  external: EXTERNAL.filter((name) => !INLINED.includes(name)),
  plugins: [
    signatures,
    toolsApart,
    enginesApart,
    publishedNamespaces,
    sharedKernel(entryPoints.map((entry) => entry.in)),
    withoutSummaries,
  ],
  write: false,
  logLevel: "warning",
});

fs.rmSync("dist", { recursive: true, force: true });
for (const folder of ["dist/runtime", "dist/chunks"]) fs.mkdirSync(folder, { recursive: true });
// Chunks have no side effects, so importing one for none of its names only costs time.
const lean = (code) => code.replace(/^import "[./]*\/(chunks\/)?chunk-\w+\.js";\n/gm, "");
const files = new Map(outputFiles.map(({ path, text }) => [path, lean(text)]));
promoteChunk(files, `${RUNTIME}/run/program.ts`, "kernel.js", ["program-node.js", "print.js"]);
promoteChunk(files, `${RUNTIME}/operators/arithmetic.ts`, "core.js", ["core.js"]);
minifyChunk(files, "kernel.js");
for (const [file, code] of files) {
  const isCommand = code.startsWith("#!");
  fs.writeFileSync(file, isCommand ? code : restoreConstants(markPure(code)), { mode: isCommand ? 0o755 : 0o644 });
}
await Promise.all([buildRunCompiler([signatures]), buildTools([signatures], define, lean), buildEngines()]);

if (process.argv.includes("--types")) await import("./build/types.js");
