// Builds the tools for writing scripts. They have a bundle of their own, because sharing chunks with the runtime would
// split those further, and every program would start more slowly.
import { build } from "esbuild";

const TOOLS = ["check"];

/** Leaves the commands' imports of a tool to `buildTools`. */
export const toolsApart = {
  name: "tools-apart",
  setup: (builder) => builder.onResolve({ filter: /^\.\.\/tools\/\w+\.js$/ }, ({ path }) => ({ path, external: true })),
};

export async function buildTools(plugins, define) {
  await build({
    entryPoints: TOOLS.map((name) => ({ in: `packages/cli/src/tools/${name}.ts`, out: name })),
    outdir: "dist/tools",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    packages: "external",
    target: "node20",
    charset: "utf8",
    define,
    plugins,
    logLevel: "warning",
  });
}
