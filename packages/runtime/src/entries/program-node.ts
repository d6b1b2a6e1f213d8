import { nodePlatform, runIfEntry } from "../host/node/platform.js";
import { runProgram, type Main, type Program, type ProgramInfo } from "../program/run.js";

export * from "../library/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  const run: Program = (options) => runProgram(nodePlatform, info, main, options);
  runIfEntry(run, info);
  return run;
}
