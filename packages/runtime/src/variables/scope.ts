import { Variable } from "./variable.js";

type ScopeKind = "system" | "global" | "regional" | "local";

const NO_NAMES: readonly string[] = [];

/** The variables of the main program, of one function call or of one included program, reachable by name. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  /** Where `global` and `local` blocks send new variables. */
  mode: "normal" | "global" | "local" = "normal";
  /** Inside a `regional` block: called functions see these variables. */
  sharesLocals = false;
  /** The parameters that refer to a caller's variables. */
  readonly parameters: Variable[] = [];
  readonly globals: Scope;
  /** Variables that optimised code holds in bindings of its own. */
  boundNames: readonly string[] = NO_NAMES;

  constructor(
    globals?: Scope,
    /** The calling scope, if it shares its variables. */
    readonly region?: Scope,
  ) {
    this.globals = globals ?? this;
  }

  /** This scope's own node for a name, whether or not the variable exists. Nodes outlive deletion. */
  slot(name: string): Variable {
    let variable = this.variables.get(name);
    if (!variable) this.variables.set(name, (variable = new Variable(name, undefined, this)));
    return variable;
  }

  /** The variable that reading `name` finds: local, then regional, then global. */
  variable(name: string): Variable {
    const home = this.mode === "global" ? this.globals : this;
    return this.visible(name) ?? this.globals.existing(name) ?? home.slot(name);
  }

  /** The variable that writing `name` reaches or creates. */
  target(name: string): Variable {
    return this.mode === "local" ? this.slot(name) : this.variable(name);
  }

  *visibleNames(): Iterable<string> {
    for (const variable of this.variables.values()) if (variable.exists) yield variable.name;
    yield* this.boundNames;
    if (this !== this.globals) yield* (this.region ?? this.globals).visibleNames();
  }

  private existing(name: string): Variable | undefined {
    const variable = this.variables.get(name);
    return variable?.exists ? variable : undefined;
  }

  private visible(name: string): Variable | undefined {
    return this.existing(name) ?? this.region?.visible(name);
  }
}

/** How a scope sees a variable or one of its members. Only system variables belong to no scope. */
export function scopeKind(scope: Scope, variable: Variable): ScopeKind {
  let { owner } = variable;
  while (owner instanceof Variable) owner = owner.owner;
  if (owner === scope.globals) return "global";
  return owner === scope ? "local" : owner ? "regional" : "system";
}
