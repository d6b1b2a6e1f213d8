// Builds the compiler that `b4pjs run` loads: one script, with V8's bytecode for it.
import { execFileSync } from "node:child_process";
import { build } from "esbuild";

export async function buildRunCompiler(plugins) {
  await build({
    entryPoints: ["packages/cli/src/run-compiler.ts"],
    outfile: "dist/run-compiler.js",
    bundle: true,
    format: "iife",
    globalName: "exported",
    // It is a function of its own address, by which it finds the engine for regular expressions.
    banner: { js: '((scriptUrl) => {"use strict";' },
    define: { "import.meta.url": "scriptUrl" },
    footer: { js: "return exported; });" },
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    minifyWhitespace: true,
    plugins,
    logLevel: "warning",
  });
  // A process of its own, because V8 accepts bytecode only under the flags that made it.
  execFileSync(process.execPath, ["scripts/build/bytecode.js"], { stdio: "inherit" });
}
