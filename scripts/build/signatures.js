import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const SOURCE = path.resolve("packages/runtime/src/library/signatures.ts");
const WORDS = path.resolve("packages/runtime/src/library/option-words.ts");

async function readDeclarations() {
  // Inside the project, so that the library's own dependencies resolve.
  fs.mkdirSync("dist", { recursive: true });
  const outfile = path.resolve("dist/signatures.js");
  const contents = [SOURCE, WORDS].map((file) => `export * from ${JSON.stringify(file)};`).join("");
  await build({
    stdin: { contents, resolveDir: "." },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  const { builtinNames, builtinSignature, OPTION_WORDS } = await import(pathToFileURL(outfile));
  return { signatures: builtinNames().map(builtinSignature), words: [...OPTION_WORDS] };
}

/** Replaces the module that reads the declarations with what it found: one line of JSON each, parsed on demand. */
export async function precomputedSignatures() {
  const { signatures, words } = await readDeclarations();
  const parameters = new Map();
  const share = (key, value) => {
    if (key !== "parameters" && key !== "repeating") return value;
    return value?.map((parameter) => {
      const text = JSON.stringify(parameter);
      if (!parameters.has(text)) parameters.set(text, parameters.size);
      return parameters.get(text);
    });
  };
  const lines = signatures.map((signature) => JSON.stringify(signature, share));
  const joined = (texts) => JSON.stringify([...texts].join("\n"));
  const contents = `
    const POSITIONS = new Map(${joined(signatures.map(({ name }) => name))}.split("\\n").map((name, at) => [name, at]));
    const LINES = ${joined(lines)}.split("\\n");
    const PARAMETERS = ${joined(parameters.keys())}.split("\\n");
    const parsed = [];
    const unshare = (key, value) =>
      key === "parameters" || key === "repeating" ? value.map((index) => JSON.parse(PARAMETERS[index])) : value;

    export const builtinNames = () => [...POSITIONS.keys()];
    export function builtinSignature(name) {
      const at = POSITIONS.get(name);
      return at === undefined ? undefined : (parsed[at] ??= JSON.parse(LINES[at], unshare));
    }`;
  const modules = new Map([
    [SOURCE, { contents }],
    [WORDS, { contents: `export const OPTION_WORDS = new Map(${JSON.stringify(words)});` }],
  ]);
  return {
    name: "precomputed-signatures",
    setup: (builder) => builder.onLoad({ filter: /(signatures|option-words)\.ts$/ }, ({ path }) => modules.get(path)),
  };
}
