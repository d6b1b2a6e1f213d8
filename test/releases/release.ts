// What a release promises: how its programs behave, and the names that programs and people rely on.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { acceptsCount } from "@b4pjs/runtime/library/declare/signature.js";
import "@b4pjs/runtime/library/chapters.js";
import { chapterFiles } from "../../scripts/build/chapters.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { B4PError, memoryHost } from "b4pjs/runtime";

export const RELEASES = "test/releases";

/** Runs a compiled module among the files of a folder. */
export async function transcript(module: string, folder: string) {
  const names = fs.readdirSync(folder);
  const host = memoryHost({
    files: Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name))])),
  });
  const { default: run } = await import(pathToFileURL(module).href);
  try {
    run({ host });
    return { host, text: host.output };
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    return { host, text: `${host.output}${error.code} at ${error.line}:${error.column}\n` };
  }
}

/** The build adds exports of its own to some entry points, so only those that the source has count. */
async function exportsOf(specifier: string, source?: string) {
  const declared = source && (await import(source));
  const fastForms = (value: unknown) => (typeof value === "function" ? Object.keys(value) : []);
  return Object.entries(await import(specifier))
    .filter(([name]) => !declared || name in declared)
    .flatMap(([name, value]) => [
      name,
      ...fastForms(value)
        .filter((form) => typeof value[form] === "function")
        .map((form) => `${name}.${form}`),
    ]);
}

const help = (...command: string[]) =>
  execFileSync(process.execPath, ["dist/cli.js", ...command, "--help"], { encoding: "utf8" });

/** The exports of each entry point, the flags of each command, and the parameter counts of each built-in. */
export async function surface(): Promise<Map<string, string[]>> {
  const names = new Map<string, string[]>();
  const signatures = builtinNames()
    .sort()
    .map((name) => builtinSignature(name)!);
  for (const specifier of ["b4pjs", "b4pjs/plugin", "b4pjs/runtime"])
    names.set(`import ${specifier}`, await exportsOf(specifier));
  const entries = {
    program: "@b4pjs/runtime/entries/program-node.js",
    core: "@b4pjs/runtime/entries/core.js",
    compiler: undefined,
    "system-variables": undefined,
    ...Object.fromEntries(chapterFiles().map(([name, file]) => [name, `@b4pjs/runtime/${file.replace(/ts$/, "js")}`])),
  };
  for (const [entry, source] of Object.entries(entries)) {
    names.set(`import b4pjs/runtime/${entry}`, await exportsOf(`b4pjs/runtime/${entry}`, source));
  }
  for (const [, command] of help().matchAll(/^ +b4pjs (\w+)/gm)) {
    names.set(`command ${command}`, [...new Set(help(command).match(/(?<= )--?[a-z][\w-]*/g))]);
  }
  const counts = Array.from({ length: 13 }, (_, count) => count);
  for (const signature of signatures) {
    names.set(`function ${signature.name}`, counts.filter((count) => acceptsCount(signature, count)).map(String));
  }
  return names;
}
