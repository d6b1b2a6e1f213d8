import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { CompileOptions } from "b4pjs";
import { B4PError, memoryHost } from "b4pjs/runtime";

/** A script with the module that a release made of it. */
export interface OldModule {
  readonly name: string;
  readonly source: string;
  readonly code: string;
  readonly options: CompileOptions;
  /** The files of a generated program. A fixture has those of its topic. */
  readonly files?: Record<string, string>;
  readonly topic?: string;
}

export function filesOf({ files, topic }: Pick<OldModule, "files" | "topic">): Record<string, string | Uint8Array> {
  if (files) return files;
  const folder = path.join("fixtures", topic!);
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  const present = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    present.map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(folder, name))]),
  );
}

/** What a module prints, and its tables or its error. */
export async function outcome(name: string, code: string, files: Record<string, string | Uint8Array>) {
  // Inside the checkout, so that its imports find the package.
  const module = path.join(".scratch", "old-modules", `${name}.mjs`);
  fs.mkdirSync(path.dirname(module), { recursive: true });
  fs.writeFileSync(module, code);
  const { default: run } = await import(pathToFileURL(module).href);
  const host = memoryHost({ files });
  try {
    const { tables } = run({ host });
    return { output: host.output, tables };
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    return { output: host.output, error: error.code };
  }
}
