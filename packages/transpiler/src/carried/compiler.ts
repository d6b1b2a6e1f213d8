import {
  compilerSlot,
  type CompiledPiece,
  type CarriedCompiler,
  type PieceKind,
} from "@b4pjs/runtime/run/carried-compiler.js";
import { includeProgram, startProgram, type SubProgram } from "@b4pjs/runtime/run/other-programs.js";
import { CONTROL_FLOW } from "@b4pjs/runtime/library/declare/signature.js";
import type { Builtin } from "@b4pjs/runtime/library/declare/builtin.js";
import { badCall } from "@b4pjs/runtime/errors/argument.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { decodeProgram } from "@b4pjs/runtime/formats/read-text.js";
import { filesOf } from "@b4pjs/runtime/host/capabilities.js";
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { evaluatedScripts } from "@b4pjs/runtime/run/scripts.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import { isLibraryName } from "../analyze/load.js";
import { denied } from "../diagnostics/catalogue.js";
import type { LanguageOptions } from "../options.js";
import { translate, type Form, type Translation } from "../translate.js";
import { evaluate } from "./evaluate.js";
import { interact } from "./session.js";

const CACHED_PIECES = 1000;

/** The compiler of one run, for code strings, computed includes and `call`. */
export class RunCompiler implements CarriedCompiler {
  private readonly pieces = new Map<string, CompiledPiece>();
  private readonly included = new Map<string, SubProgram>();
  private libraries: readonly string[];

  constructor(
    readonly rt: Runtime,
    private readonly options: LanguageOptions,
  ) {
    this.libraries = options.libraries ?? [];
  }

  translate(text: string, form: Form, filename: string): Translation {
    const { optimize, deny, maxSteps } = this.options;
    const translation = translate(text, form, { optimize, deny, maxSteps, libraries: this.libraries, filename });
    this.libraries = translation.libraries;
    return translation;
  }

  /** Without a map, an error in the code is shown where the code was called from. */
  instantiate(translation: Translation, isMapped: boolean): CompiledPiece {
    const scripts = this.rt.state(evaluatedScripts);
    const register = isMapped ? scripts.set.bind(scripts) : undefined;
    return (evaluate(translation, {}, register) as (rt: Runtime) => CompiledPiece)(this.rt);
  }

  piece(kind: PieceKind, text: string): CompiledPiece {
    const key = `${kind} ${text}`;
    let piece = this.pieces.get(key);
    if (piece) return piece;
    const translation = this.translate(text, kind, "code string");
    const [problem] = translation.diagnostics;
    if (problem) {
      const { code, message, hint, span } = problem;
      throw new B4PError(
        code,
        `${message} In the code string, at ${span.line}:${span.column}: ${span.lineText?.slice(0, 200)}`,
        hint,
      );
    }
    if (this.pieces.size >= CACHED_PIECES) this.pieces.delete(this.pieces.keys().next().value!);
    this.pieces.set(key, (piece = this.instantiate(translation, false)));
    return piece;
  }

  runFile(how: "include" | "start", args: readonly Value[]): Value {
    const name = toText(args[0]);
    if (how === "include" && isLibraryName(name)) {
      this.libraries = [...this.libraries, name];
      return 0;
    }
    const files = filesOf(this.rt);
    const path = files.resolve(name);
    const program =
      (how === "include" && this.included.get(path)) || this.compileFile(name, decodeProgram(name, files.read(name)));
    if (how === "start") this.included.delete(path);
    else this.included.set(path, program);
    return (how === "include" ? includeProgram : startProgram)(this.rt, program, ...args);
  }

  builtin(name: string): Builtin | undefined {
    const { deny } = this.options;
    if (deny?.functions?.includes(name)) throw denied(`The function '${name}' is`);
    const signature = this.rt.functions.has(name) ? undefined : builtinSignature(name);
    if (!signature || (signature.library && !this.libraries.includes(signature.library))) return undefined;
    if (signature.chapter === CONTROL_FLOW)
      throw badCall(`'${name}' steers other statements and cannot be called by name.`);
    const kinds = [...signature.parameters, ...(signature.repeating ?? [])].map(({ kind }) => kind);
    const mayAssign = kinds.some((kind) => kind === "variable" || kind === "output" || kind === "io");
    if (deny?.assignments && mayAssign && !signature.functionOnly) throw denied("Assignments are");
    return chapters[signature.chapter][signature.exportName];
  }

  interact(): void {
    interact(this);
  }

  private compileFile(name: string, text: string): SubProgram {
    const run = this.instantiate(this.translate(text, "file", name), true);
    return () => run() as Value | undefined;
  }
}

/** `b4pjs/runtime/compiler`: imported only by programs that compile text while they run. */
export function carryCompiler(rt: Runtime, options: LanguageOptions = {}): void {
  rt.state(compilerSlot).compiler = new RunCompiler(rt, options);
}
