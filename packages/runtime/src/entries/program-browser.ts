import { consoleHost } from "../host/basic-host.js";
import { runProgram, type Main, type Program, type ProgramInfo } from "../run/program.js";

export * from "../library/values/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  return (options) => runProgram({ defaultHost: consoleHost }, info, main, options);
}
