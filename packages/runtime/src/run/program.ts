import { resetSteps } from "./budget.js";
import { Exit, Thrown } from "./signals.js";
import { invalidCall, newerModule, uncaughtThrow } from "../errors/catalogue/language.js";
import type { Host } from "../host/host.js";
import { restrict } from "../host/restrict.js";
import { checkOptionNames } from "../errors/options.js";
import { watchHeap } from "../errors/limits.js";
import { Runtime } from "./runtime.js";
import { describeValue } from "../values/text.js";
import { numberIn, type Value } from "../values/value.js";
import { publish, sharedBindings } from "../variables/bindings.js";
import type { RunOptions, RunResult } from "./api.js";
import { fillGlobal, fillTable, tableData, tableRecords, variableData, type Data } from "./data.js";
import { located, trackedPosition, type StackLocator, type TrackedFiles } from "./failure.js";
import type { FunctionBridge } from "./host-functions.js";
import { CONTRACT_VERSION } from "./version.js";

const OPTIONS: readonly (keyof RunOptions)[] = ["host", "variables", "tables", "args", "functions", "deny", "settings"];

/** What a compiled module says about itself. */
export interface ProgramInfo {
  /** The source file's name, which is command line argument 0. */
  readonly name: string;
  /** The version of the contract with the runtime that it needs. */
  readonly contract?: number;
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
  readonly freeHeapBytes?: (wanted: number) => number;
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
  const enter = (action: () => number): number => located(rt, () => untilExit(rt, action));
  const { functions } = info;

  let exitCode = enter(() => {
    if ((info.contract ?? 0) > CONTRACT_VERSION) throw newerModule();
    const settingNames = Object.keys(rt.settings);
    Object.assign(rt.settings, options.settings);
    checkOptionNames(options, OPTIONS, (problem) => rt.warn(problem));
    checkOptionNames(options.settings ?? {}, settingNames, (problem) => rt.warn(problem));
    rt.globals.boundNames = info.variables ?? [];
    rt.args = [info.name, ...(options.args ?? [])];
    for (const [name, data] of Object.entries(options.variables ?? {})) fillGlobal(rt.globals.slot(name), data);
    for (const [name, rows] of Object.entries(options.tables ?? {})) fillTable(rt.ensureTable(name), rows);
    for (const [name, given] of Object.entries(options.functions ?? {})) functions?.define(rt, name, given);
    return numberIn(main(rt) ?? null) ?? 0;
  });

  // Converted on demand: the command line needs neither.
  let variables: RunResult["variables"] | undefined;
  let tables: RunResult["tables"] | undefined;
  const result: RunResult = {
    get exitCode() {
      return exitCode;
    },
    get variables() {
      return (variables ??= globalsData(rt));
    },
    get tables() {
      return (tables ??= Object.fromEntries([...rt.tables].map(([name, table]) => [name, tableData(table)])));
    },
    warnings: rt.warnings,
    records: (name) => tableRecords(rt.table(name)),
    call(name, ...args) {
      if (!functions) throw invalidCall(`The function '${name}' is not defined.`);
      let returned: Data = null;
      variables = tables = undefined;
      resetSteps(rt);
      exitCode = enter(() => {
        returned = functions.call(rt, name, args);
        return exitCode;
      });
      return returned;
    },
  };
  // With its methods out of sight, it is plain data to `postMessage` and `console.log`.
  return Object.defineProperties(result, {
    records: { enumerable: false },
    call: { enumerable: false },
    // For cell-forms.ts.
    [Symbol.for("b4pjs.tables")]: { value: rt.tables },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => ({ ...result }) },
  });
}
