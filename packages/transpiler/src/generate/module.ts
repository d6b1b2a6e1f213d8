import type * as core from "@b4pjs/runtime/entries/core.js";
import type { Demands } from "../analyze/demand.js";
import type { Program, Unit } from "../analyze/units.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Sources } from "../diagnostics/sources.js";
import type { LanguageOptions } from "../options.js";
import type { Once } from "../parse/ast.js";
import * as js from "./js.js";
import { camelCase, Names } from "./names.js";

export type Helper = keyof typeof core;

export interface GenerateOptions extends LanguageOptions {
  readonly tracksPositions: boolean;
}

/** The JavaScript names of a function or sub-program. */
export interface UnitNames {
  readonly direct: string;
  readonly general: string;
  /** The registered function, for the calls that go through it. */
  readonly entry: string;
}

/** What the generated module collects on the side: imports, constants and per-run declarations. */
export class Module {
  readonly names = new Names();
  /** Local names by exported name, by entry point under `b4pjs/runtime/`. */
  readonly imports = new Map(["program", "core"].map((entry) => [entry, new Map<string, js.Identifier>()]));
  /** Shared by all runs, so immutable. */
  readonly constants: js.Statement[] = [];
  /** Made once per run: column caches, code sites and `once` flags. */
  readonly runState: js.Statement[] = [];
  readonly usedEntries = new Set<Unit>();
  private readonly constantsByKey = new Map<string, js.Identifier>();
  private readonly onceFlags = new Map<Once, js.Identifier>();
  private readonly startStates = new Map<Unit, js.Statement[]>();
  private readonly unitNames = new Map<Unit, Partial<Record<keyof UnitNames, string>>>();

  constructor(
    readonly program: Program,
    readonly demands: Demands,
    readonly sources: Sources,
    readonly diagnostics: Diagnostics,
    readonly options: GenerateOptions,
  ) {}

  /** Using an import is what records it. */
  imported(entry: string, exportName: string): js.Identifier {
    let names = this.imports.get(entry);
    if (!names) this.imports.set(entry, (names = new Map()));
    let local = names.get(exportName);
    if (!local) names.set(exportName, (local = js.id(this.names.take(exportName))));
    return local;
  }

  helper(name: Helper): js.Identifier {
    return this.imported("core", name);
  }

  constant(key: string, hint: string, build: () => js.Expression): js.Identifier {
    let name = this.constantsByKey.get(key);
    if (!name) {
      const value = build();
      this.constantsByKey.set(key, (name = js.id(this.names.take(`$${camelCase(hint.slice(0, 24))}`))));
      this.constants.push(js.declare("const", [name.name, value]));
    }
    return name;
  }

  perRun(hint: string, value: js.Expression): js.Identifier {
    const name = this.names.take(camelCase(hint));
    this.runState.push(js.declare("const", [name, value]));
    return js.id(name);
  }

  /** Both forms of a function or loop share a flag. A started program's flags are its own, and begin afresh. */
  onceFlag(node: Once, unit: Unit): js.Identifier {
    let flag = this.onceFlags.get(node);
    if (!flag) {
      this.onceFlags.set(node, (flag = js.id(this.names.take("done"))));
      const declarations = unit.kind === "start" ? this.startState(unit) : this.runState;
      declarations.push(js.declare("let", [flag.name, js.literal(false)]));
    }
    return flag;
  }

  startState(unit: Unit): js.Statement[] {
    if (!this.startStates.has(unit)) this.startStates.set(unit, []);
    return this.startStates.get(unit)!;
  }

  nameOf(unit: Unit, form: keyof UnitNames): string {
    const names = this.unitNames.get(unit) ?? {};
    this.unitNames.set(unit, names);
    const base = unit.kind === "function" ? unit.name : `${unit.kind} ${unit.name.replace(/^.*\/|\.\w+$/g, "")}`;
    const suffix = form === "entry" ? " entry" : form === "general" && unit.direct ? " by name" : "";
    if (form === "entry") this.usedEntries.add(unit);
    return (names[form] ??= this.names.take(camelCase(base + suffix)));
  }
}
