import { resetSteps } from "./budget.js";
import { Exit, Thrown } from "./signals.js";
import { invalidCall, uncaughtThrow } from "../errors/catalogue/language.js";
import type { Host } from "../host/host.js";
import { watchHeap } from "../errors/limits.js";
import { Runtime } from "./runtime.js";
import type { Settings } from "./settings.js";
import { describeValue } from "../values/text.js";
import { numberIn, type Value } from "../values/value.js";
import { publish, sharedBindings } from "../variables/bindings.js";
import { fillTable, fillVariable, tableData, variableData, type Cell, type Data, type TableInput } from "./data.js";
import { located, trackedPosition, type StackLocator, type TrackedFiles } from "./failure.js";
import type { FunctionBridge, HostFunction } from "./host-functions.js";

const CAPABILITIES = ["files", "processes", "network"] as const;

export type Capability = (typeof CAPABILITIES)[number];

export interface RunOptions {
  /** Where output, input and files go. By default the real ones under Node, and the console in a browser. */
  readonly host?: Host;
  readonly variables?: Readonly<Record<string, unknown>>;
  /** Arrays of rows with the headers first, or arrays of objects. */
  readonly tables?: Readonly<Record<string, TableInput>>;
  readonly args?: readonly string[];
  readonly functions?: Readonly<Record<string, HostFunction>>;
  readonly deny?: readonly Capability[];
  readonly settings?: Partial<Settings>;
}

export interface RunResult {
  readonly exitCode: number;
  readonly variables: Record<string, Data>;
  /** Arrays of rows, the headers first. */
  readonly tables: Record<string, Cell[][]>;
  /** Calls one of the script's own functions. */
  call(name: string, ...args: unknown[]): Data;
}

export type Program = (options?: RunOptions) => RunResult;

/** What a compiled module says about itself. */
export interface ProgramInfo {
  /** The source file's name, which is command line argument 0. */
  readonly name: string;
  /** The module's own URL, if it should run when Node is started on it. */
  readonly url?: string;
  /** A function may call itself, so a process of its own should have a large stack. */
  readonly recursive?: boolean;
  /** The globals that are JavaScript bindings, to suggest in place of a misspelt name. */
  readonly variables?: readonly string[];
  readonly tracked?: TrackedFiles;
  readonly functions?: FunctionBridge;
}

export type Main = (rt: Runtime) => Value | undefined;

/** What differs between Node and a browser. */
export interface Platform {
  defaultHost(): Host;
  readonly locate?: StackLocator;
  readonly freeHeapBytes?: () => number;
}

function restrict(host: Host, denied: readonly Capability[] = []): Host {
  if (denied.length === 0) return host;
  // A misspelt restriction must not pass for one that holds.
  const unknown = denied.find((name) => !CAPABILITIES.includes(name));
  if (unknown !== undefined) throw invalidCall(`Cannot deny '${unknown}': choose from ${CAPABILITIES.join(", ")}.`);
  // Methods stay bound to the original, which may keep state of its own.
  return new Proxy(host, {
    get(target, key: keyof Host) {
      const member = denied.includes(key as Capability) ? undefined : target[key];
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

function untilExit(rt: Runtime, action: () => number): number {
  try {
    return action();
  } catch (signal) {
    if (signal instanceof Exit) return signal.code;
    if (!(signal instanceof Thrown)) throw signal;
    rt.warn(uncaughtThrow(describeValue(signal.value)));
    return 0;
  } finally {
    rt.host.flush?.();
  }
}

function globalsData(rt: Runtime): Record<string, Data> {
  publish(rt, rt.state(sharedBindings).read?.() ?? {});
  const existing = [...rt.globals.variables.values()].filter((variable) => variable.exists);
  return Object.fromEntries(existing.map((variable) => [variable.name, variableData(variable)]));
}

export function runProgram(platform: Platform, info: ProgramInfo, main: Main, options: RunOptions = {}): RunResult {
  watchHeap(platform.freeHeapBytes);
  const rt = new Runtime(restrict(options.host ?? platform.defaultHost(), options.deny));
  rt.locate = (error) => {
    const tracked = trackedPosition(rt.at, info.tracked ?? []);
    return platform.locate?.(error.stack ?? "", rt, tracked[0]) ?? tracked;
  };
  const enter = (action: () => number): number => located(rt.locate, () => untilExit(rt, action));
  const { functions } = info;

  let exitCode = enter(() => {
    Object.assign(rt.settings, options.settings);
    rt.globals.boundNames = info.variables ?? [];
    rt.args = [info.name, ...(options.args ?? [])];
    for (const [name, data] of Object.entries(options.variables ?? {})) fillVariable(rt.globals.slot(name), data);
    for (const [name, rows] of Object.entries(options.tables ?? {})) fillTable(rt.ensureTable(name), rows);
    for (const [name, given] of Object.entries(options.functions ?? {})) functions?.define(rt, name, given);
    return numberIn(main(rt) ?? null) ?? 0;
  });

  // Converted on demand: the command line needs neither.
  let variables: RunResult["variables"] | undefined;
  let tables: RunResult["tables"] | undefined;
  return {
    get exitCode() {
      return exitCode;
    },
    get variables() {
      return (variables ??= globalsData(rt));
    },
    get tables() {
      return (tables ??= Object.fromEntries([...rt.tables].map(([name, table]) => [name, tableData(table)])));
    },
    call(name, ...args) {
      if (!functions) throw invalidCall(`The function '${name}' is not defined.`);
      let result: Data = null;
      variables = tables = undefined;
      resetSteps(rt);
      exitCode = enter(() => {
        result = functions.call(rt, name, args);
        return exitCode;
      });
      return result;
    },
  };
}
