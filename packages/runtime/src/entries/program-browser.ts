import { consoleHost } from "../host/basic-host.js";
import { runProgram, type Main, type Program, type ProgramInfo } from "../program/run.js";

export * from "../library/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  return (options) => runProgram({ defaultHost: consoleHost }, info, main, options);
}
