import type { Runtime } from "../run/runtime.js";
import type { Value } from "../values/value.js";
import type { Terminal } from "./terminal.js";
import type { FileSystem, Network, Processes } from "./system.js";

/** Keeps the record that `--report` writes. */
export interface RunRecorder {
  step(rt: Runtime, label: string): void;
  options(values: ReadonlyMap<string, Value>): void;
}

/** Every effect that a program has on the world. All of it is synchronous. */
export interface Host {
  /** Standard output: only what the script prints. */
  write(text: string): void;
  /** Standard error: status, progress and warnings. */
  writeStatus(text: string): void;
  /** Delivers buffered output. Call it before anything waits, or writes to the same place by other means. */
  flush?(): void;
  /** The next line of input without its line end; undefined at the end of input. */
  readLine(): string | undefined;
  now(): Date;
  /** Milliseconds on a clock that never goes back. */
  elapsed(): number;
  /** From 0 up to but excluding 1. */
  random(): number;
  sleep(milliseconds: number): void;
  /** An environment variable. */
  environment(name: string): string | undefined;
  /** The system's locale, such as "de-CH". It counts where the environment names none. */
  locale?(): string;
  /** A debugger may stop the program, so loops go one round at a time. */
  readonly isDebugged?: boolean;
  /** Present if a person may be at the other end; its flags say whether one is. */
  readonly terminal?: Terminal;
  readonly files?: FileSystem;
  readonly processes?: Processes;
  readonly network?: Network;
  readonly record?: RunRecorder;
}
