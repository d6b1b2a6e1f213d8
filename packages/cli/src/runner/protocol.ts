// What the app, the child's main thread and its worker tell each other. A script's data travels as `v8.serialize` made
// it, so that the main thread passes it on unread, and so that data which cannot be read fails only its own run.

import type { B4PError } from "@b4pjs/runtime/errors/error.js";
import type { MemoryHostOptions } from "@b4pjs/runtime/host/memory-host.js";
import type { RunOptions, RunResult } from "@b4pjs/runtime/run/api.js";
import type { Cell } from "@b4pjs/runtime/run/data.js";
import type { HostSignature } from "@b4pjs/runtime/run/host-functions.js";
import type { Script } from "./options.js";

export interface Job extends MemoryHostOptions {
  /** A module's URL, or a script. */
  readonly program: string | Script;
  readonly options: Omit<RunOptions, "host" | "functions">;
  readonly functions: Readonly<Record<string, HostSignature>>;
  /** Given only for the real host. */
  readonly directory?: string;
  readonly returnTables?: readonly string[];
}

export interface SentTable {
  readonly rows: Cell[][];
  /** The texts that a cell's number does not spell, such as "1.10". Absent if the module cannot tell. */
  readonly spellings?: readonly (readonly [row: number, column: number, text: string])[];
}

export interface Success extends Pick<RunResult, "exitCode" | "variables" | "warnings"> {
  readonly output: string;
  readonly status: string;
  readonly tables: ReadonlyMap<string, SentTable>;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export interface Failure {
  readonly output: string;
  readonly error: Pick<B4PError, "code" | "message" | "hint" | "callStack" | "stack" | "table" | "row">;
  readonly isFromHostFunction: boolean;
}

export interface HostCall {
  readonly name: string;
  readonly args: unknown[];
}

export type HostAnswer =
  | { readonly value: unknown }
  /** The kind of a result that cannot be copied, which matters only if the script uses it. */
  | { readonly uncopyable: string }
  | { readonly thrown: { readonly message: string; readonly code?: string; readonly hint?: string } };

export type ToChild = { readonly kind: "job" | "answer"; readonly bytes: Uint8Array };

export type FromChild =
  /** b4pjs itself is loaded, and the limits count from here. */
  | { readonly kind: "started"; readonly usedBytes: number }
  /** This and a call wait for an answer. */
  | { readonly kind: "temporary"; readonly path: string }
  | { readonly kind: "call"; readonly bytes: Uint8Array }
  | { readonly kind: "done"; readonly bytes: Uint8Array; readonly isSpent?: boolean };
