import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { reference } from "../../scripts/reference.js";

const ROOT = "packages/playground";
const EXAMPLES = {
  "Clean a list": "clean",
  "Merge two lists": "merge",
  "Make a pivot": "pivot",
  "Style an Excel report": "report",
};

/** b4pjs uses only htmlparser2's parser. Its serializer would bring two more tables of every HTML entity. */
const withoutSerializer: Plugin = {
  name: "without-serializer",
  setup: (builder) => builder.onLoad({ filter: /dom-serializer/ }, () => ({ contents: "export default undefined;" })),
};

const read = (name: string): string => fs.readFileSync(`${ROOT}/gallery/${name}`, "utf8");

/** Writes the static site into `outdir`, which it empties first. */
export async function buildPlayground(outdir: string): Promise<void> {
  const samples = fs.readdirSync(`${ROOT}/gallery`).filter((name) => name.endsWith(".csv"));
  const gallery = {
    scripts: Object.fromEntries(Object.entries(EXAMPLES).map(([title, name]) => [title, read(`${name}.b4p`)])),
    files: Object.fromEntries(samples.map((name) => [name, read(name)])),
  };
  fs.rmSync(outdir, { recursive: true, force: true });
  fs.cpSync(`${ROOT}/public`, outdir, { recursive: true });
  fs.writeFileSync(path.join(outdir, "reference.json"), JSON.stringify(reference()));
  await build({
    entryPoints: {
      page: `${ROOT}/src/page/main.ts`,
      worker: `${ROOT}/src/worker/main.ts`,
      "worker-all-workbooks": `${ROOT}/src/worker/all-workbooks.ts`,
    },
    outdir,
    bundle: true,
    minify: true,
    // A sandboxed frame can start a worker only from text, so each is one classic script.
    format: "iife",
    banner: { js: '"use strict";' },
    target: "es2022",
    tsconfig: "tsconfig.test.json",
    define: { GALLERY: JSON.stringify(gallery), "import.meta.url": '""' },
    charset: "utf8",
    // source-map asks for it only where there is no global URL.
    external: ["url"],
    plugins: [withoutSerializer],
    logLevel: "warning",
  });
}
