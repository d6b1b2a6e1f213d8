// Node pays for each file that it loads, so what most programs need is gathered in two files.
import fs from "node:fs";
import path from "node:path";
import { parse } from "acorn";
import { transformSync } from "esbuild";

const ENTRIES = path.resolve("packages/runtime/src/entries");
const NEEDS_NO_CORE = /(program-node|print[/\\]index|cli[/\\]src[/\\]cli)\.ts$/;

/**
 * esbuild makes a chunk for every combination of entry points that share code. With all of them importing the kernel,
 * and nearly all the core, each of the two lands in one chunk.
 */
export function sharedKernel(entryFiles) {
  const entries = new Set(entryFiles.map((file) => path.resolve(file)));
  return {
    name: "shared-kernel",
    setup(builder) {
      builder.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        if (!entries.has(file) && !/cli[/\\]src[/\\]commands[/\\](?!run\.ts)/.test(file)) return undefined;
        const shared = NEEDS_NO_CORE.test(file) ? ["kernel.ts"] : ["kernel.ts", "core.ts"];
        const imports = shared.map((name) => `import ${JSON.stringify(path.join(ENTRIES, name))};`);
        return { contents: [fs.readFileSync(file, "utf8"), ...imports].join("\n"), loader: "ts" };
      });
    },
  };
}

const statementsOf = (code) => parse(code, { ecmaVersion: "latest", sourceType: "module" }).body;
const exportsOf = (code) =>
  new Map(
    statementsOf(code).flatMap(({ type, specifiers }) =>
      type === "ExportNamedDeclaration" ? specifiers.map(({ exported, local }) => [exported.name, local.name]) : [],
    ),
  );

/** Gives the chunk the exports of an entry point that only passes names on. */
function absorb(files, entry, chunk) {
  const origins = new Map();
  for (const { type, source, specifiers } of statementsOf(files.get(entry))) {
    if (type === "ExportNamedDeclaration") continue;
    if (type !== "ImportDeclaration") throw new Error(`${entry} has code of its own.`);
    for (const { local, imported } of specifiers) origins.set(local.name, [source.value, imported.name]);
  }
  const own = exportsOf(files.get(chunk));
  const added = [...exportsOf(files.get(entry))].flatMap(([name, local]) => {
    const [source, imported] = origins.get(local);
    const isOwn = path.basename(source) === path.basename(chunk);
    if (isOwn && own.get(name) === own.get(imported)) return [];
    if (own.has(name)) throw new Error(`${entry} and its chunk both export '${name}'.`);
    return isOwn
      ? `export { ${own.get(imported)} as ${name} };\n`
      : `export { ${imported} as ${name} } from "${source}";\n`;
  });
  files.set(chunk, files.get(chunk) + added.join(""));
  files.delete(entry);
}

/** Renames the chunk that holds a source file, and lets it stand in for these entry points. */
export function promoteChunk(files, source, name, entries) {
  const [chunk] = [...files].find(([, code]) => code.includes(`// ${source}\n`));
  for (const entry of entries) absorb(files, path.resolve("dist/runtime", entry), chunk);
  const target = path.resolve("dist/chunks", name);
  files.set(target, files.get(chunk)).delete(chunk);
  for (const [file, code] of files) files.set(file, code.replaceAll(path.basename(chunk), name));
}

/** For a chunk that every program parses as it starts. Without its exports, esbuild keeps the top-level names. */
export function minifyChunk(files, name) {
  const file = path.resolve("dist/chunks", name);
  const code = files.get(file);
  const exportsAt = code.indexOf("\nexport {");
  const options = { minifyWhitespace: true, minifyIdentifiers: true, lineLimit: 120, charset: "utf8" };
  const minified = transformSync(code.slice(0, exportsAt), options).code;
  // Minifying drops the comments that tell bundlers to leave a computed import alone.
  const marked = minified.replace(/\bimport\((?=\w+\))/g, "import(/* @vite-ignore */ /* webpackIgnore: true */ ");
  files.set(file, marked + code.slice(exportsAt));
}
