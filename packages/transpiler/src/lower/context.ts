import {
  builtinSignature,
  mayBeRedefined,
  RETIRED_NAMES,
  type B4PError,
  type Signature,
} from "@b4pjs/runtime/declarations";
import { denied } from "../diagnostics/catalogue.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import * as build from "../ir/build.js";
import { Temp, type Call, type Define, type Expression, type Label } from "../ir/nodes.js";
import type { Program, Unit } from "../ir/program.js";
import type { CompileOptions } from "../options.js";
import type * as syntax from "../parse/syntax.js";
import type { Files } from "./files.js";

/** What all the files of one compilation share while they are lowered. */
export class Lowering {
  /** The opt-in libraries included so far. */
  readonly libraries: Set<string>;
  readonly definitions: Define[] = [];
  /** Calls of what is not a built-in. They are finished once all definitions are known. */
  readonly calls: (readonly [Call, syntax.Call])[] = [];
  /** Included and started files, by kind and path. */
  readonly programs = new Map<string, Unit>();
  /** Code that is compiled at run time may define functions. */
  definesAtRunTime = false;

  constructor(
    readonly program: Program,
    readonly files: Files,
    readonly diagnostics: Diagnostics,
    readonly options: CompileOptions,
  ) {
    this.libraries = new Set(options.libraries);
  }

  builtin(name: string): Signature | undefined {
    const current = RETIRED_NAMES.get(name);
    const signature = builtinSignature(current ?? name);
    if (!signature || ((current || mayBeRedefined(signature)) && this.files.definedNames.has(name))) return undefined;
    return !signature.library || this.libraries.has(signature.library) ? signature : undefined;
  }

  /** Gives a stand-in, so that lowering can go on and find the other faults. */
  report(error: B4PError, at: number, length?: number): Expression {
    this.diagnostics.report(error, at, length);
    return build.constant(null, at);
  }

  checkAllowed(feature: "loops" | "assignments", at: number): void {
    if (this.options.deny?.[feature]) this.report(denied(feature === "loops" ? "Loops are" : "Assignments are"), at);
  }
}

/** Holds the table context of a loop. */
export class Cursor extends Temp {
  constructor(
    hint: string,
    readonly hasColumn: boolean,
  ) {
    super(hint, "block");
  }
}

export interface JumpTarget {
  readonly kind: "loop" | "switch" | "case";
  readonly label: Label;
  /** For a case, that of its switch. */
  readonly state?: SwitchState;
}

export interface SwitchState {
  readonly subject: Temp;
  readonly runsAll: boolean;
  readonly matched: Temp;
  readonly forced: Temp;
}

/** Where lowering is. Going into a construct makes a changed copy. */
export interface Context {
  readonly lowering: Lowering;
  readonly unit: Unit;
  /** The unit of the file that the code stands in. */
  readonly file: Unit;
  readonly jumps: readonly JumpTarget[];
  /** The table contexts that enclosing loops hold, innermost last. */
  readonly cursors: readonly Cursor[];
  readonly switchState?: SwitchState;
}

export const unitContext = (lowering: Lowering, unit: Unit, file = unit): Context => ({
  lowering,
  unit,
  file,
  jumps: [],
  cursors: [],
});
