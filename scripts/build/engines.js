// Builds dist/engines: other makers' code for Parquet, Arrow, SQLite and regular expressions. Most are ES modules or
// need real files, so a synchronous program could not load them as they are. Each is built for `require` and for bundlers.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

export const ENGINES = ["parquet", "arrow", "sqlite", "regex"];
const FOLDER = path.resolve("packages/runtime/src/formats/engines");
const SQLITE = "node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm";

/** Leaves the entry points' imports of an engine to `buildEngines`. */
export const enginesApart = {
  name: "engines-apart",
  setup: (builder) =>
    builder.onResolve({ filter: new RegExp(`/engines/(${ENGINES.join("|")})\\.js$`) }, (found) => ({
      path: `../engines/${path.basename(found.path)}`,
      external: true,
    })),
};

/** SQLite gets files in memory for Node's modules. The one file that it reads whole is its own WebAssembly. */
const withoutNode = {
  name: "without-node",
  setup(builder) {
    builder.onResolve({ filter: /^node:/ }, () => ({ path: "system", namespace: "without-node" }));
    builder.onLoad({ filter: /./, namespace: "without-node" }, () => ({
      contents: `
        export * from "./sqlite-system.ts";
        import code from ${JSON.stringify(path.resolve(SQLITE))};
        export const readFileSync = () => code;`,
      resolveDir: FOLDER,
    }));
  },
};

/** These loops believe a damaged file's sizes, and would hang or fill the memory. Each gets a check before a line. */
const CHECKS = [
  {
    file: /flechette.src.util.read\.js$/,
    before: "// read vector size, extract entries",
    check: 'if (readInt32(buf, base) * stride > buf.length - base) throw new Error("a list is too long");',
  },
  {
    file: /flechette.src.decode.table-from-ipc\.js$/,
    before: "const existing = dictionaryMap.get(id);",
    check: 'if (batch.length !== dictData.length) throw new Error("a dictionary has the wrong size");',
  },
  {
    // The power is not used, since decimals are read as integers.
    file: /flechette.src.batch\.js$/,
    before: "this.scale = 10n ** BigInt(scale);",
    check: "if (scale < 0 || scale > 76) return;",
  },
  {
    file: /flechette.src.decode.message\.js$/,
    before: "if (metadataLength === 0) return null;",
    check: 'if (metadataLength < 0) throw new Error("a message has no size");',
  },
  { file: /fzstd.esm.index\.mjs$/, before: "fpos -= btr1;", check: "if (wc > 255) err(0);" },
];

const withChecks = {
  name: "with-checks",
  setup(builder) {
    for (const { file, before, check } of CHECKS) {
      builder.onLoad({ filter: file }, (found) => {
        const source = fs.readFileSync(found.path, "utf8");
        if (!source.includes(before)) throw new Error(`${found.path} no longer has: ${before}`);
        return { contents: source.replace(before, `${check}\n${before}`) };
      });
    }
  },
};

function licences(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, "utf8"));
    const file = fs.readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(`${folder}/${file}`, "utf8") : ""}`;
  });
  return texts.join("\n\n");
}

export async function buildEngines() {
  const [{ metafile }] = await Promise.all(
    Object.entries({ esm: ".js", cjs: ".cjs" }).map(([format, extension]) =>
      build({
        entryPoints: ENGINES.map((name) => `${FOLDER}/${name}.ts`),
        outdir: "dist/engines",
        outExtension: { ".js": extension },
        bundle: true,
        minify: true,
        format,
        platform: "browser",
        target: "node20",
        loader: { ".wasm": "binary" },
        define: { "process.argv": "[]", "process.platform": '""', __dirname: '""', __filename: '""' },
        plugins: [withoutNode, withChecks],
        metafile: true,
        logLevel: "warning",
      }),
    ),
  );
  fs.writeFileSync("dist/engines/LICENSES.txt", licences(Object.keys(metafile.inputs)));
}
