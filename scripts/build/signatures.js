import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const SOURCE = path.resolve("packages/runtime/src/library/signatures.ts");
const WORDS = path.resolve("packages/runtime/src/library/option-words.ts");
const HELP = path.resolve("packages/runtime/src/library/parameter-help.ts");

async function readDeclarations() {
  // Inside the project, so that the library's own dependencies resolve.
  fs.mkdirSync("dist", { recursive: true });
  const outfile = path.resolve("dist/signatures.js");
  const contents = [SOURCE, WORDS, HELP].map((file) => `export * from ${JSON.stringify(file)};`).join("");
  await build({
    stdin: { contents, resolveDir: "." },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  const { builtinNames, builtinSignature, OPTION_WORDS, parameterHelp } = await import(pathToFileURL(outfile));
  return { signatures: builtinNames().map(builtinSignature), words: [...OPTION_WORDS], parameterHelp };
}

/** Many functions share a parameter, so each is written once. */
function helpModule(names, parameterHelp) {
  const texts = new Map();
  const numberOf = (text) => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  const numbers = names.map((name) => parameterHelp(name).map((help) => numberOf(JSON.stringify(help))));
  const data = { numbers, helps: [...texts.keys()].map((text) => JSON.parse(text)) };
  return `
    import { builtinNames } from "./signatures.js";
    let data;
    export function parameterHelp(name) {
      data ??= JSON.parse(${JSON.stringify(JSON.stringify(data))});
      return data.numbers[builtinNames().indexOf(name)]?.map((number) => data.helps[number]);
    }`;
}

/** Replaces the module that reads the declarations with what it found: one line of JSON each, parsed on demand. */
export async function precomputedSignatures() {
  const { signatures, words, parameterHelp } = await readDeclarations();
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
    [
      HELP,
      {
        contents: helpModule(
          signatures.map(({ name }) => name),
          parameterHelp,
        ),
      },
    ],
  ]);
  return {
    name: "precomputed-signatures",
    setup: (builder) =>
      builder.onLoad({ filter: /(signatures|option-words|parameter-help)\.ts$/ }, ({ path }) => modules.get(path)),
  };
}
