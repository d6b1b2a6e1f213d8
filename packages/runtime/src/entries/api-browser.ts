export { B4PError, type SourcePosition } from "../errors/error.js";
export { formatError } from "../errors/report.js";
export type { Host } from "../host/host.js";
export { memoryHost, type MemoryHost, type MemoryHostOptions } from "../host/memory-host.js";
export type { Cell, Data, TableInput } from "../program/data.js";
export type { HostFunction, HostFunctionDeclaration, HostSignature } from "../program/host-functions.js";
export type { Capability, Program, RunOptions, RunResult } from "../program/run.js";
export type { Settings } from "../settings.js";
