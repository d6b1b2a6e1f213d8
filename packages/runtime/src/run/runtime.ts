import { Output } from "../host/console/output.js";
import { missingTable } from "../errors/catalogue/language.js";
import type { B4PError, SourcePosition } from "../errors/error.js";
import { claimMemory } from "../errors/limits.js";
import type { UserFunction } from "./functions/user-function.js";
import type { Host } from "../host/host.js";
import { defaultSettings, type Settings } from "./settings.js";
import type { TableContext } from "../tables/access/context.js";
import { Table } from "../tables/storage/table.js";
import type { Value } from "../values/value.js";
import { Scope } from "../variables/scope.js";
import { warn, type Warning } from "./warnings.js";

/** About what a small table with a few dozen columns weighs, in values. */
const VALUES_PER_TABLE = 2000;

/** Everything that belongs to one run of a program. Two runs share none of it. */
export class Runtime {
  readonly tables = new Map<string, Table>();
  readonly functions = new Map<string, UserFunction>();
  readonly globals = new Scope();
  /** Where names that are computed at run time are looked up. */
  scope: Scope = this.globals;
  context: TableContext | undefined = undefined;
  readonly settings: Settings = defaultSettings();
  readonly output: Output;
  readonly startedAt: Date;
  /** The program's name, then its arguments and long options. */
  args: readonly Value[] = [];
  /** The statement being run, in programs compiled with tracked positions. */
  at = 0;
  readonly warnings: Warning[] = [];
  /** Present once a comment has turned a warning off. */
  declare isIgnored?: (problem: B4PError) => boolean;
  /** The B4P position at which an error was made, followed by the calls that led there. */
  locate: (error: B4PError) => SourcePosition[] = () => [];
  private readonly states = new Map<unknown, unknown>();

  constructor(readonly host: Host) {
    this.output = new Output(host);
    this.startedAt = host.now();
  }

  table(name: string): Table {
    const table = this.tables.get(name);
    if (!table) throw missingTable(name, this.tables.keys());
    return table;
  }

  /** The table of this name, created empty if need be. A table keeps its identity until it is deleted. */
  ensureTable(name: string): Table {
    let table = this.tables.get(name);
    if (!table) {
      claimMemory(VALUES_PER_TABLE);
      this.tables.set(name, (table = new Table(name)));
    }
    return table;
  }

  /** A library's own state for this run, made on first use by `create`, which is also its key. */
  state<State>(create: (rt: Runtime) => State): State {
    if (!this.states.has(create)) this.states.set(create, create(this));
    return this.states.get(create) as State;
  }

  /** A line about what the program is doing, unless it runs quietly. */
  status(message: string): void {
    if (this.settings.verbose !== "quiet") this.host.writeStatus(`${message}\n`);
  }

  /** Reports an entry of the warning catalogue, once for each call site. */
  warn(problem: B4PError): void {
    warn(this, problem);
  }
}
