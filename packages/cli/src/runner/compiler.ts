// Compiles script text in the child. A process that runs only built modules never loads this.

import { decodeProgram } from "@b4pjs/runtime/formats/read-text.js";
import type { Host } from "@b4pjs/runtime/host/host.js";
import { restrict } from "@b4pjs/runtime/host/restrict.js";
import type { Program, RunOptions } from "@b4pjs/runtime/run/api.js";
import { nodePlatform } from "@b4pjs/runtime/run/node/platform.js";
import { runProgram, type Main, type ProgramInfo } from "@b4pjs/runtime/run/program.js";
import { processScripts } from "@b4pjs/runtime/run/scripts.js";
import { carryCompiler } from "@b4pjs/transpiler/carried/compiler.js";
import { evaluate } from "@b4pjs/transpiler/carried/evaluate.js";
import { checkedOptions, COMPILE_OPTIONS } from "@b4pjs/transpiler/check-options.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import type { Script } from "./options.js";
import type { Job } from "./protocol.js";

const program =
  (info: ProgramInfo, main: Main): Program =>
  (options?: RunOptions) =>
    runProgram(nodePlatform, info, main, options);

/** A service often runs one script many times over. Without a key, it has included files, which may differ next time. */
let last: { readonly key: string | undefined; readonly run: Program } | undefined;

export function compileScript(script: Script, job: Job, host: Host): Program {
  const { functions } = job;
  const { source, ...given } = script;
  const options = checkedOptions<CompileOptions>({ ...given, functions }, COMPILE_OPTIONS);
  let key: string | undefined = JSON.stringify([source, options]);
  if (last?.key === key) return last.run;
  last = undefined;
  processScripts.clear();

  const { files } = restrict(host, job.options.deny);
  function readFile(path: string): string | undefined {
    key = undefined;
    return files?.info(path)?.isDirectory === false ? decodeProgram(path, files.read(path)) : undefined;
  }
  const entries = { program: { program }, compiler: { carryCompiler } };
  const register = processScripts.set.bind(processScripts);
  const run = evaluate(translate(source, "script", { ...options, readFile }), entries, register) as Program;
  last = { key, run };
  return run;
}
