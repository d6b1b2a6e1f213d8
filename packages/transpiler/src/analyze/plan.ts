import type { VariableReference } from "../parse/ast.js";
import type { Type } from "./types.js";
import type { Program } from "./units.js";
import type { Usage } from "./usage.js";

/** Where a variable lives in the generated code: as a bare value in a `let`, or as a node in a `const`. */
export class Binding {
  /** Every type that is ever assigned to it. */
  type: Type = 0;
  /** Its JavaScript name, once the generator has given it one. */
  id = "";
  /**
   * A numeral that may have text, such as 0.0, is split in two so that loops see only a number: the number in `id`,
   * and here the numeral as it was assigned, until arithmetic replaces it.
   */
  textId: string | undefined = undefined;
  /** Functions use it too. */
  isShared = false;
  isInLoop = false;

  constructor(
    readonly name: string,
    readonly storage: "value" | "node",
    readonly isGlobal: boolean,
  ) {}
}

/** The bindings of a unit, or of a loop that keeps copies of its own. Any other name is looked up at run time. */
export class Plan {
  readonly bindings = new Map<string, Binding>();
  /** The globals that exist whenever this code runs. */
  readonly assured = new Set<string>();
  private loopNodes: boolean | undefined;

  constructor(
    readonly program: Program,
    readonly usage: Usage,
    readonly outer?: Plan,
  ) {}

  /** Whether any loop could gain from taking copies. */
  get hasLoopNodes(): boolean {
    return (this.loopNodes ??= [...this.bindings.values()].some(
      ({ storage, isInLoop }) => storage === "node" && isInLoop,
    ));
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.outer?.find(name);
  }

  /** The `let` that holds a reference's value, if there is one. */
  valueOf(node: VariableReference): Binding | undefined {
    const binding = typeof node.name === "string" ? this.find(node.name) : undefined;
    return binding?.storage === "value" ? binding : undefined;
  }

  mayBeUnassigned(node: VariableReference): boolean {
    const name = node.name as string;
    if (!this.bindings.has(name)) return this.outer?.mayBeUnassigned(node) ?? true;
    return !this.assured.has(name) && this.usage.unassigned.has(node);
  }
}
