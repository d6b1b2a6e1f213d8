// Compiles and runs B4P in this process, straight from the sources, on the in-memory host.
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { memoryHost, type MemoryHost, type MemoryHostOptions } from "@b4pjs/runtime/host/memory-host.js";
import { nodePlatform } from "@b4pjs/runtime/run/node/platform.js";
import type { Program, RunOptions } from "@b4pjs/runtime/run/api.js";
import { runProgram, type Main, type ProgramInfo } from "@b4pjs/runtime/run/program.js";
import { processScripts } from "@b4pjs/runtime/run/scripts.js";
import { decodeText } from "@b4pjs/runtime/formats/decode.js";
import { carryCompiler } from "@b4pjs/transpiler/carried/compiler.js";
import { evaluate } from "@b4pjs/transpiler/carried/evaluate.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { translate } from "@b4pjs/transpiler/translate.js";

interface TestOptions extends MemoryHostOptions, Omit<RunOptions, "functions" | "deny"> {
  readonly compile?: CompileOptions;
  readonly run?: RunOptions;
}

const program =
  (info: ProgramInfo, main: Main): Program =>
  (options) =>
    runProgram(nodePlatform, info, main, options);

export function load(source: string, { files = {}, compile }: TestOptions = {}): Program {
  const readFile = (path: string) => {
    const file = Object.hasOwn(files, path) ? files[path] : undefined;
    return file instanceof Uint8Array ? decodeText(file) : file;
  };
  const translation = translate(source, "script", { filename: "test.b4p", readFile, ...compile });
  const entries = { program: { program }, compiler: { carryCompiler } };
  return evaluate(translation, entries, (name, code) => processScripts.set(name, code)) as Program;
}

/** Runs a program to its end or its first error. `host` is the in-memory one unless the options give another. */
export function attempt(source: string, options: TestOptions = {}) {
  const { files, input, environment } = options;
  const host = (options.host as MemoryHost | undefined) ?? memoryHost({ files, input, environment });
  try {
    const { variables, tables, args, settings } = options;
    return { host, result: load(source, options)({ variables, tables, args, settings, host, ...options.run }) };
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    return { host, error };
  }
}

/** What a program prints. */
export function output(source: string, options?: TestOptions): string {
  const { host, error } = attempt(source, options);
  if (error) throw error;
  return host.output;
}

/** The error that a program ends in. */
export function failure(source: string, options?: TestOptions): B4PError {
  const { error } = attempt(source, options);
  if (!error) throw new Error(`Expected an error from: ${source}`);
  return error;
}
