import type { Sources } from "../diagnostics/sources.js";
import type { Site, Temp } from "../ir/nodes.js";
import type { Helper } from "../ir/operations.js";
import type { Binding, Program, Unit } from "../ir/program.js";
import * as js from "./js.js";
import { camelCase, Names } from "./names.js";

/** The JavaScript names of a variable. A split numeral has a second one for its text. */
export interface BindingNames {
  readonly id: string;
  readonly textId: string | undefined;
}

/** What the generated module collects on the side: imports, constants and per-run declarations. */
export class Module {
  readonly names = new Names();
  /** Local names by exported name, by entry point under `b4pjs/runtime/`. */
  readonly imports = new Map(["program", "core"].map((entry) => [entry, new Map<string, string>()]));
  /** Shared by all runs, so immutable. */
  readonly constants: js.Statement[] = [];
  /** Made once per run: sites and `once` flags. */
  readonly runState: js.Statement[] = [];
  readonly globals = new Map<Binding, BindingNames>();
  /** The JavaScript names of the globals, which a function that does not use them may hide. */
  readonly globalIds = new Set<string>();
  /** The names of registered functions, for the calls that go through them. */
  readonly entries = new Map<Unit, string>();
  private readonly constantNames = new Map<string, string>();
  private readonly runNames = new Map<object, string>();

  constructor(
    readonly program: Program,
    readonly sources: Sources,
    /** Each statement that can fail notes its position in `rt.at`. */
    readonly tracksPositions: boolean,
  ) {}

  /** Using an import is what records it. */
  imported(entry: string, exportName: string): js.Identifier {
    let names = this.imports.get(entry);
    if (!names) this.imports.set(entry, (names = new Map()));
    if (!names.has(exportName)) names.set(exportName, this.names.takeOr(exportName, "function"));
    return js.id(names.get(exportName)!);
  }

  helper(name: Helper): js.Identifier {
    return this.imported("core", name);
  }

  constant(key: string, hint: string, build: () => js.Expression): js.Identifier {
    if (!this.constantNames.has(key)) {
      const value = build();
      this.constantNames.set(key, this.names.take(camelCase(hint.slice(0, 32))));
      this.constants.push(js.declare("const", [this.constantNames.get(key)!, value]));
    }
    return js.id(this.constantNames.get(key)!);
  }

  /** Without `build` it is a variable that starts undefined. */
  perRun(owner: Site | Temp | object, hint: string, build?: () => js.Expression): js.Identifier {
    if (!this.runNames.has(owner)) {
      const name = this.names.take(camelCase(hint));
      this.runNames.set(owner, name);
      this.runState.push(build ? js.declare("const", [name, build()]) : js.declare("let", [name]));
    }
    return js.id(this.runNames.get(owner)!);
  }

  nameOf(unit: Unit): string {
    return this.runNames.get(unit) ?? this.functionName(unit, this.describe(unit));
  }

  functionName(owner: object, description: string): string {
    const name = this.names.takeOr(camelCase(description), "function");
    this.runNames.set(owner, name);
    return name;
  }

  entryOf(unit: Unit): js.Identifier {
    if (!this.entries.has(unit)) this.entries.set(unit, this.names.take(camelCase(`${unit.name} entry`)));
    return js.id(this.entries.get(unit)!);
  }

  private describe({ kind, name, original, at }: Unit): string {
    if (kind === "loop") return `loop in line ${this.sources.locate(at).line} by name`;
    if (kind === "function") return original ? `${name} by name` : name;
    return `${kind} ${name.replace(/^.*\/|\.\w+$/g, "")}`;
  }
}
