import { nodePlatform, runIfEntry } from "../run/node/platform.js";
import type { Program, RunOptions } from "../run/api.js";
import { runProgram, type Main, type ProgramInfo } from "../run/program.js";

export * from "../library/values/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  const run: Program = (options?: RunOptions) => runProgram(nodePlatform, info, main, options);
  runIfEntry(run, info);
  return run;
}
