// The types that an app sees of a compiled program.

import type { Host } from "../host/host.js";
import type { Capability } from "../host/restrict.js";
import type { Cell, Data, TableInput } from "./data.js";
import type { HostFunction } from "./host-functions.js";
import type { Settings } from "./settings.js";
import type { Warning } from "./warnings.js";

type ByName<Member> = Readonly<Record<string, Member>>;
/** Unlike `ByName`, an interface can satisfy it. */
type AllAre<Shape, Member> = object & { readonly [Name in keyof Shape]: Member };

export interface RunOptions<
  Variables = ByName<unknown>,
  Tables = ByName<TableInput>,
  Functions = ByName<HostFunction>,
> {
  /** Where output, input and files go. By default the real ones under Node, and the console in a browser. */
  readonly host?: Host;
  readonly variables?: Variables;
  /** Arrays of rows with the headers first, or arrays of objects. */
  readonly tables?: Tables;
  readonly args?: readonly string[];
  readonly functions?: Functions;
  readonly deny?: readonly Capability[];
  readonly settings?: Partial<Settings>;
}

export interface RunResult {
  readonly exitCode: number;
  readonly variables: Record<string, Data>;
  /** Arrays of rows, the headers first. */
  readonly tables: Record<string, Cell[][]>;
  readonly warnings: readonly Warning[];
  /** A table's rows as objects, by header. */
  records(table: string): Record<string, Cell>[];
  /** Calls one of the script's own functions. */
  call(name: string, ...args: unknown[]): Data;
}

/** The names that a program reads. `b4pjs build --dts` declares them for editors to offer; others are allowed too. */
export interface ProgramInputs {
  readonly variables: object;
  readonly tables: object;
}

/** Declared as a method, so that any function of plain `RunOptions` counts as a program too. */
export type Program<Inputs extends ProgramInputs = never, Result extends RunResult = RunResult> = {
  run<Tables extends AllAre<Tables, TableInput>, Functions extends AllAre<Functions, HostFunction>>(
    options?: RunOptions<
      Inputs["variables"] | ByName<unknown> | object,
      Inputs["tables"] | ByName<TableInput> | Tables,
      ByName<HostFunction> | Functions
    >,
  ): Result;
}["run"];

/** A program that takes only the variables and tables that it is known to read. `--strict-dts` declares these. */
export type StrictProgram<Inputs extends ProgramInputs, Result> = <Functions extends AllAre<Functions, HostFunction>>(
  options?: RunOptions<Inputs["variables"], Inputs["tables"], ByName<HostFunction> | Functions>,
) => Result;
