import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { nodeSystem } from "@b4pjs/runtime/host/node/system.js";
import { assemble } from "@b4pjs/transpiler/compile.js";
import { printProgram } from "@b4pjs/transpiler/ir/print.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { mapComment } from "@b4pjs/transpiler/print/print.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { optional } from "../optional.js";
import { declaredFunctions } from "../project-file.js";
import { fileOptions, readSource, reportDiagnostics } from "../source-files.js";
import { writeDeclarations } from "../write-declarations.js";

export interface BuildOptions {
  readonly output?: string;
  readonly pretty?: boolean;
  readonly bundle?: boolean;
  /** By default, a bundle reads them if its program names such a file. */
  readonly allWorkbooks?: boolean;
  readonly dts?: boolean;
  readonly strictDts?: boolean;
  readonly eval: boolean;
  readonly emit: "js" | "ir";
  readonly watch?: boolean;
  readonly sourceMap: "external" | "inline" | "none";
  readonly optimize: boolean;
}

const WATCH_MILLISECONDS = 200;

const isFolder = (name: string): boolean =>
  /[/\\]$/.test(name) || (fs.statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false);

const overwrites = (file: string): Error =>
  invalidCall(`Building would overwrite ${file}, which is in use as a source or output.`);

function findsRuntime(output: string): boolean {
  try {
    return Boolean(createRequire(path.resolve(output)).resolve("b4pjs/package.json"));
  } catch {
    return false;
  }
}

function outputsFor(files: readonly string[], output: string | undefined): string[] {
  const isOneFile = output !== undefined && files.length === 1 && !isFolder(output) && path.extname(output) !== "";
  const outputs = files.map((file) =>
    isOneFile ? output : path.join(output ?? path.dirname(file), `${path.parse(file).name}.mjs`),
  );
  const taken = new Set(files.map((file) => path.resolve(file)));
  for (const target of outputs) {
    if (taken.has(path.resolve(target))) throw overwrites(target);
    taken.add(path.resolve(target));
  }
  return outputs;
}

/** A source as the map beside `output` names it. No relative path leads to another drive, and a URL has to. */
function sourceName(source: string, output: string): string {
  const relative = path.relative(path.dirname(output), source);
  return path.isAbsolute(relative) ? pathToFileURL(relative).href : relative.replaceAll(path.sep, "/");
}

function write(file: string, text: string): void {
  const files = nodeSystem().files!;
  files.makeDirectory(path.dirname(file));
  files.write(file, [Buffer.from(text)]);
}

/** True if it succeeded. `onRead` learns of the files that it includes. */
async function buildOne(
  file: string,
  output: string,
  options: BuildOptions,
  onRead?: (path: string) => void,
): Promise<boolean> {
  const compileOptions: CompileOptions = {
    ...fileOptions(file, onRead),
    functions: declaredFunctions(file, onRead),
    optimize: options.optimize,
    eval: options.eval,
    sourceMap: "none",
    positions: options.sourceMap === "none" || options.bundle ? "tracked" : "stack",
    mapSource: (name) => sourceName(name, output),
  };
  const translation = translate(readSource(file), "module", compileOptions);
  if (!reportDiagnostics(translation.diagnostics) || !translation.printed) return false;
  if (options.emit === "ir") {
    process.stdout.write(printProgram(translation.program!));
    return true;
  }
  if (translation.sources.files.some(({ name }) => path.resolve(name) === path.resolve(output)))
    throw overwrites(output);
  const printed = options.pretty
    ? await (await optional(import("../pretty.js"))).prettify(translation.printed)
    : translation.printed;
  const compiled = assemble(translation, printed, compileOptions);
  const { code, map } = options.bundle
    ? await (await optional(import("../bundle.js"))).bundle(compiled, output, options.allWorkbooks)
    : compiled;

  const mapFile = `${output}.map`;
  const url = options.sourceMap === "external" ? encodeURIComponent(path.basename(mapFile)) : undefined;
  if (url) write(mapFile, JSON.stringify({ ...map, file: path.basename(output) }));
  write(output, options.sourceMap === "none" ? code : code + mapComment(map, url));
  const { dts, strictDts = false } = options;
  if (dts || strictDts) writeDeclarations(file, output.replace(/(\.(m?)js)?$/, ".d.$2ts"), compileOptions, strictDts);
  return true;
}

/** Polling follows a file through the rename with which many editors save it. */
async function watch(file: string, output: string, options: BuildOptions): Promise<void> {
  const watched = new Set<string>();
  let queue = Promise.resolve();
  const follow = (source: string): void => {
    if (!watched.has(source)) fs.watchFile(source, { interval: WATCH_MILLISECONDS }, rebuild);
    watched.add(source);
  };
  const rebuild = (): Promise<void> =>
    (queue = queue
      .then(() => buildOne(file, output, options, follow))
      .then((isBuilt) => void (isBuilt && process.stderr.write(`built ${output}\n`)), reportFailure));
  follow(path.resolve(file));
  await rebuild();
}

export async function buildCommand(files: readonly string[], options: BuildOptions): Promise<void> {
  const outputs = outputsFor(files, options.output);
  for (const [index, file] of files.entries()) {
    await (options.watch ? watch : buildOne)(file, outputs[index], options).catch(reportFailure);
  }
  // As after a global install. Node's own complaint would not say what to do.
  const stranded =
    options.bundle || options.emit === "ir" || process.exitCode
      ? undefined
      : outputs.find((output) => !findsRuntime(output));
  if (stranded) process.stderr.write(`note: to run ${stranded}, install b4pjs beside it, or build with --bundle.\n`);
}
