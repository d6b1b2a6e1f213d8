import { nodePlatform, runIfEntry } from "../run/node/platform.js";
import type { Program, RunOptions } from "../run/api.js";
import { isDebugged } from "../run/node/restart.js";
import { runProgram, type Main, type ProgramInfo } from "../run/program.js";
import { installFormatter, installViews } from "../run/views/debuggers.js";

export * from "../library/values/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  installViews();
  if (isDebugged()) installFormatter();
  const run: Program = (options?: RunOptions) => runProgram(nodePlatform, info, main, options);
  runIfEntry(run, info);
  return run;
}
