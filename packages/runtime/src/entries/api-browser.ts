export { B4PError, type SourcePosition } from "../errors/error.js";
export { formatError } from "../errors/report.js";
export type { Host } from "../host/host.js";
export { memoryHost, type MemoryHost, type MemoryHostOptions } from "../host/memory-host.js";
export type { Cell, Data, TableInput } from "../run/data.js";
export type { HostFunction, HostFunctionDeclaration, HostSignature } from "../run/host-functions.js";
export type { Capability, Program, RunOptions, RunResult } from "../run/program.js";
export type { Settings } from "../run/settings.js";
export type { Warning } from "../run/warnings.js";
