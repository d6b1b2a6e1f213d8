import type { Heading } from "@b4pjs/runtime/run/functions/heading.js";
import type { Statement } from "../parse/ast.js";
import type { MemberTypes } from "./members.js";
import type { Plan } from "./plan.js";
import type { Type } from "./types.js";
import type { Usage } from "./usage.js";

/** A "fragment" is code compiled at run time, which runs in a scope that it knows nothing about. */
export type UnitKind = "main" | "function" | "include" | "start" | "fragment";

/** Code with a scope of its own. The analysis passes fill in the fields in this order. */
export class Unit {
  /** For a function whose definition is constant. */
  heading: Heading | undefined = undefined;
  /** The function is defined exactly once and never deleted, so calls can go straight to it. */
  isHoisted = false;
  /** Something other than its own statements needs its variables to be reachable by name. */
  needsScope = false;
  usage!: Usage;
  /** It, or something that it calls, may touch any variable. */
  isOpaque = false;
  /** Where the main program may first get here, on the clock of `Usage`. */
  firstReached = Infinity;
  /** Variables in JavaScript bindings. The main program always has this form. */
  direct: Plan | undefined = undefined;
  /** Variables looked up by name. A function has both forms if only the run can tell whether a name is global. */
  general: Plan | undefined = undefined;
  /** What the direct form takes for granted: that these globals do, or do not, exist. */
  readonly assumptions = new Map<string, boolean>();
  /** What its callers can tell about its result. */
  resultSees = 0;
  resultType: Type = 0;

  constructor(
    readonly kind: UnitKind,
    readonly name: string,
    public body: readonly Statement[],
  ) {}

  /** Whether its own statements could touch a caller's variable of this name. */
  mayReach(name: string): boolean {
    if (!this.usage.names.has(name)) return false;
    return this.general ? !this.isParameter(name) || !this.direct : this.direct!.bindings.get(name)!.isGlobal;
  }

  isParameter(name: string): boolean {
    return this.heading?.parameters.some((parameter) => parameter.name === name) ?? false;
  }
}

export interface Program {
  readonly root: Unit;
  readonly units: readonly Unit[];
  /** Some code names variables, or is compiled, at run time, so every global must be reachable by name. */
  isDynamic: boolean;
  /** B4P code calls user functions by name, so it may call any of them with anything. */
  isCalledByName: boolean;
  /** `table configure` may make cells read as dates or booleans. */
  readonly configuresTables: boolean;
  /** No built-in that it calls makes a date. */
  readonly isDateFree: boolean;
  memberTypes?: MemberTypes;
  readonly carriesCompiler: boolean;
  readonly hostFunctions: ReadonlySet<string>;
  readonly optimizes: boolean;
}
