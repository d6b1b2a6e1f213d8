import { nodePlatform, runIfEntry } from "../run/node/platform.js";
import { runProgram, type Main, type Program, type ProgramInfo } from "../run/program.js";

export * from "../library/values/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  const run: Program = (options) => runProgram(nodePlatform, info, main, options);
  runIfEntry(run, info);
  return run;
}
