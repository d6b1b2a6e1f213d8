import { consoleHost } from "../host/basic-host.js";
import type { Program, RunOptions } from "../run/api.js";
import { runProgram, type Main, type ProgramInfo } from "../run/program.js";

export * from "../library/values/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  return (options?: RunOptions) => runProgram({ defaultHost: consoleHost }, info, main, options);
}
