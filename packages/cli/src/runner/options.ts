import path from "node:path";
import { pathToFileURL } from "node:url";
import v8 from "node:v8";
import { notAProgram } from "@b4pjs/runtime/errors/catalogue/embedding.js";
import { invalidCall, unconvertibleData } from "@b4pjs/runtime/errors/catalogue/language.js";
import { checkOptionNames } from "@b4pjs/runtime/errors/options.js";
import type { MemoryHostOptions } from "@b4pjs/runtime/host/memory-host.js";
import type { RunOptions } from "@b4pjs/runtime/run/api.js";
import { hostCode, hostSignature } from "@b4pjs/runtime/run/host-functions.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import type { Job } from "./protocol.js";

/** A script's text, with the options for compiling it. */
export interface Script extends Pick<
  CompileOptions,
  "filename" | "deny" | "maxSteps" | "libraries" | "optimize" | "eval"
> {
  readonly source: string;
}

/** A built module's URL or path, or a script. */
export type Runnable = URL | string | Script;

export interface Limits {
  /** Compiling and waiting for host functions count. By default a minute. */
  readonly timeoutMs?: number;
  /** How much the run may add to its process's memory, with table cells, files and the result. By default 512. */
  readonly memoryMb?: number;
}

export interface IsolatedOptions extends Limits, MemoryHostOptions, Omit<RunOptions<object, object>, "host"> {
  /** With "node", the script has the app's real files, commands, network and environment. */
  readonly host?: "memory" | "node";
  /** The working directory on the real host. */
  readonly directory?: string;
  /** The tables that the result should have. By default all of them. */
  readonly returnTables?: readonly string[];
  readonly signal?: AbortSignal;
}

/** A run, checked and ready to be sent. */
export interface Order extends Required<Limits> {
  readonly bytes: Uint8Array;
  readonly functions: ReadonlyMap<string, (...args: unknown[]) => unknown>;
  /** Given only for the real host. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
}

const DEFAULT_LIMITS = { timeoutMs: 60_000, memoryMb: 512 };
const LEAST_MEGABYTES = 32;
const MOST_MEGABYTES = 2 ** 20;

const SCRIPT_OPTIONS = "source filename deny maxSteps libraries optimize eval".split(" ");
const RUN_OPTIONS = [
  ..."variables tables args functions deny settings files input environment".split(" "),
  ..."host directory returnTables signal timeoutMs memoryMb".split(" "),
];

/** Elsewhere an unknown option is a warning. Here it may be a misspelt limit, which must not pass for one that holds. */
export function checkNames(options: object, known: readonly string[]): void {
  checkOptionNames(options, known, ({ message, hint }) => {
    throw invalidCall(message, hint ?? `The options are ${known.join(", ")}.`);
  });
}

export function checkRange(name: string, given: unknown, least: number, most = Infinity): number {
  if (typeof given === "number" && given >= least && given <= most) return given;
  const range = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`;
  throw invalidCall(`${name} must be a number ${range}, but it is '${String(given)}'.`);
}

export function checkedLimits(given: Limits, defaults: Required<Limits> = DEFAULT_LIMITS): Required<Limits> {
  const { timeoutMs = defaults.timeoutMs, memoryMb = defaults.memoryMb } = given;
  return {
    timeoutMs: checkRange("timeoutMs", timeoutMs, 1),
    memoryMb: checkRange("memoryMb", memoryMb, LEAST_MEGABYTES, MOST_MEGABYTES),
  };
}

function checkedProgram(program: Runnable): string | Script {
  if (program instanceof URL) return program.href;
  if (typeof program === "string") return /^(file|data):/.test(program) ? program : pathToFileURL(program).href;
  if (typeof program?.source !== "string") throw notAProgram("this", "it is neither a module's address nor a script.");
  checkNames(program, SCRIPT_OPTIONS);
  return program;
}

function checkHost({ host = "memory", files, directory }: IsolatedOptions): void {
  if (host !== "memory" && host !== "node") throw invalidCall(`An isolated run's host is "memory" or "node".`);
  if (host === "node" && files) throw invalidCall(`The option files is for the memory host, not for host: "node".`);
  if (host === "memory" && directory !== undefined) throw invalidCall(`The option directory needs host: "node".`);
  for (const [name, contents] of Object.entries(files ?? {})) {
    if (typeof contents !== "string" && !(contents instanceof Uint8Array))
      throw unconvertibleData(`the file '${name}', which is neither a string nor a Uint8Array,`);
  }
}

/** The data is copied now, so the app may change it while the run waits. */
export function orderFor(program: Runnable, options: IsolatedOptions, defaults: Required<Limits>): Order {
  checkNames(options, RUN_OPTIONS);
  checkHost(options);
  const { variables, tables, args, deny, settings, files, input, environment, returnTables, signal } = options;
  if (returnTables && !Array.isArray(returnTables)) throw invalidCall("returnTables must be an array of names.");
  if (signal && !(signal instanceof AbortSignal)) throw invalidCall("signal must be an AbortSignal.");
  const isReal = options.host === "node";
  const functions = Object.entries(options.functions ?? {});
  const job: Job = {
    program: checkedProgram(program),
    options: { variables, tables, args, deny, settings } as Job["options"],
    functions: Object.fromEntries(functions.map(([name, given]) => [name, hostSignature(given)])),
    directory: isReal ? path.resolve(options.directory ?? ".") : undefined,
    files,
    input,
    environment,
    returnTables,
  };
  let bytes: Uint8Array;
  try {
    bytes = v8.serialize(job);
  } catch (cause) {
    throw Object.assign(unconvertibleData(`this data (${(cause as Error).message.slice(0, 200)})`), { cause });
  }
  return {
    ...checkedLimits(options, defaults),
    bytes,
    functions: new Map(functions.map(([name, given]) => [name, hostCode(name, given)])),
    environment: isReal ? { ...process.env, ...environment } : undefined,
  };
}
