// Builds dist/. With --types it writes the type declarations too, which takes longer.
import fs from "node:fs";
import { build } from "esbuild";
import { restoreConstants } from "./build/constants.js";
import { publishedNamespaces } from "./build/namespaces.js";
import { markPure } from "./build/pure.js";
import { sharedKernel } from "./build/kernel.js";
import { precomputedSignatures } from "./build/signatures.js";

const RUNTIME = "packages/runtime/src";
const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
// `b4pjs run` needs these at once, and starts faster with them inside.
const INLINED = ["astring", "source-map"];

const runtimeEntries = [
  ...["api-node", "api-browser", "core-node", "core-browser", "system-variables"].map((name) => [
    name,
    `${RUNTIME}/entries/${name}.ts`,
  ]),
  ...fs.readdirSync(`${RUNTIME}/library`).map((name) => [name, `${RUNTIME}/library/${name}/index.ts`]),
  ["compiler", "packages/transpiler/src/link/entry.ts"],
];
const entryPoints = [
  ...runtimeEntries.map(([name, file]) => ({ in: file, out: `runtime/${name}` })),
  ...["cli", "plugin", "register", "hooks"].map((name) => ({ in: `packages/cli/src/${name}.ts`, out: name })),
  { in: "packages/transpiler/src/index.ts", out: "index" },
].filter((entry) => fs.existsSync(entry.in));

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
  external: ["node:*", "url", ...Object.keys(dependencies).filter((name) => !INLINED.includes(name))],
  plugins: [await precomputedSignatures(), publishedNamespaces, sharedKernel(entryPoints.map((entry) => entry.in))],
  write: false,
  logLevel: "warning",
});

fs.rmSync("dist", { recursive: true, force: true });
for (const folder of ["dist/runtime", "dist/chunks"]) fs.mkdirSync(folder, { recursive: true });
for (const { path, text } of outputFiles) {
  const isCommand = text.startsWith("#!");
  // Chunks have no side effects, so importing one for none of its names only costs time.
  const lean = text.replace(/^import "[./]*\/(chunks\/)?chunk-\w+\.js";\n/gm, "");
  fs.writeFileSync(path, isCommand ? lean : restoreConstants(markPure(lean)), { mode: isCommand ? 0o755 : 0o644 });
}

if (process.argv.includes("--types")) await import("./build/types.js");
