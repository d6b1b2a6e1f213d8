// Builds the tools for writing scripts. They have a bundle of their own, because sharing chunks with the runtime would
// split those further, and every program would start more slowly.
import fs from "node:fs";
import { build } from "esbuild";
import { EXTERNAL } from "./dependencies.js";

const ENTRY_POINTS = [
  ...["check", "format", "lsp"].map((name) => ({ in: `packages/cli/src/tools/${name}.ts`, out: name })),
  { in: "packages/editor/src/prettier.ts", out: "prettier" },
  { in: "packages/editor/src/server.ts", out: "editor" },
];

/** Leaves the commands' imports of a tool to `buildTools`. */
export const toolsApart = {
  name: "tools-apart",
  setup: (builder) => builder.onResolve({ filter: /^\.\.\/tools\/\w+\.js$/ }, ({ path }) => ({ path, external: true })),
};

export async function buildTools(plugins, define, lean) {
  const { outputFiles } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: "dist/tools",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    external: EXTERNAL,
    target: "node20",
    charset: "utf8",
    define,
    plugins,
    write: false,
    logLevel: "warning",
  });
  fs.mkdirSync("dist/tools");
  for (const { path, text } of outputFiles) fs.writeFileSync(path, lean(text));
}
