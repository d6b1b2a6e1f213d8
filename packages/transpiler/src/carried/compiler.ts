import {
  compilerSlot,
  type CompiledPiece,
  type CarriedCompiler,
  type PieceKind,
} from "@b4pjs/runtime/run/carried-compiler.js";
import { includeProgram, startProgram, type SubProgram } from "@b4pjs/runtime/run/other-programs.js";
import { assigns, CONTROL_FLOW } from "@b4pjs/runtime/library/declare/signature.js";
import type { Builtin } from "@b4pjs/runtime/library/declare/builtin.js";
import { badCall } from "@b4pjs/runtime/errors/argument.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { decodeProgram } from "@b4pjs/runtime/formats/read-text.js";
import { filesOf } from "@b4pjs/runtime/host/capabilities.js";
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { RETIRED_NAMES } from "@b4pjs/runtime/library/language/retired-names.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { evaluatedScripts } from "@b4pjs/runtime/run/scripts.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import { isLibraryName } from "../lower/files.js";
import { denied } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { LanguageOptions } from "../options.js";
import { translate, type Form, type Translation } from "../translate.js";
import { evaluate } from "./evaluate.js";
import { interact } from "./session.js";

const CACHED_PIECES = 1000;

type PieceFactory = (rt: Runtime) => CompiledPiece;

/** Compiled code strings, which runs with the same options may share. */
export type PieceCache = Map<string, { readonly create: PieceFactory; readonly libraries: readonly string[] }>;

/** The files that a program includes by a constant name. A computed name may mean one of them. */
type IncludedFiles = readonly (readonly [name: string, program: SubProgram])[];

function remember<Entry>(cache: Map<string, Entry>, key: string, entry: Entry): Entry {
  if (cache.size >= CACHED_PIECES) cache.delete(cache.keys().next().value!);
  cache.set(key, entry);
  return entry;
}

function codeStringError({ code, message, hint, span }: Diagnostic): B4PError {
  const place = `In the code string, at ${span.line}:${span.column}: ${span.lineText?.slice(0, 200)}`;
  return new B4PError(code, `${message} ${place}`, hint);
}

/** The compiler of one run, for code strings, computed includes and `call`. */
export class RunCompiler implements CarriedCompiler {
  private readonly pieces = new Map<string, CompiledPiece>();
  private readonly included = new Map<string, SubProgram>();
  /** The files that were compiled with the program, by their paths. */
  private readonly builtIn: ReadonlyMap<string, SubProgram>;
  private libraries: readonly string[];

  constructor(
    readonly rt: Runtime,
    private readonly options: LanguageOptions,
    private readonly compiled: PieceCache = new Map(),
    included: IncludedFiles = [],
  ) {
    const { files } = rt.host;
    this.builtIn = new Map(files ? included.map(([name, program]) => [files.resolve(name), program]) : []);
    this.libraries = options.libraries ?? [];
  }

  translate(text: string, form: Form, filename: string): Translation {
    const { optimize, deny, maxSteps } = this.options;
    const options = { optimize, deny, maxSteps, libraries: this.libraries, filename };
    const translation = translate(text, form, options, { definedNames: this.rt.functions.keys() });
    this.libraries = translation.libraries;
    return translation;
  }

  /** Without a map, an error in the code is shown where the code was called from. */
  instantiate(translation: Translation, isMapped: boolean): CompiledPiece {
    const scripts = this.rt.state(evaluatedScripts);
    const register = isMapped ? scripts.set.bind(scripts) : undefined;
    return (evaluate(translation, {}, register) as PieceFactory)(this.rt);
  }

  piece(kind: PieceKind, text: string): CompiledPiece {
    const key = `${kind} ${text}`;
    const known = this.pieces.get(key);
    if (known) return known;
    return remember(this.pieces, key, this.compilePiece(kind, text)(this.rt));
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
      (how === "include" && (this.builtIn.get(path) ?? this.included.get(path))) ||
      this.compileFile(name, decodeProgram(name, files.read(name)));
    if (how === "start") this.included.delete(path);
    else this.included.set(path, program);
    return (how === "include" ? includeProgram : startProgram)(this.rt, program, ...args);
  }

  builtin(name: string, count: number): Builtin | undefined {
    const { deny } = this.options;
    const signature = this.rt.functions.has(name) ? undefined : builtinSignature(RETIRED_NAMES.get(name) ?? name);
    if (deny?.functions?.some((one) => one === name || one === signature?.name))
      throw denied(`The function '${name}' is`);
    if (!signature || (signature.library && !this.libraries.includes(signature.library))) return undefined;
    if (signature.chapter === CONTROL_FLOW)
      throw badCall(`'${name}' steers other statements and cannot be called by name.`);
    if (deny?.assignments && assigns(signature, count)) throw denied("Assignments are");
    return chapters[signature.chapter][signature.exportName];
  }

  interact(): void {
    interact(this);
  }

  private compilePiece(kind: PieceKind, text: string): PieceFactory {
    const key = `${kind} ${JSON.stringify(this.libraries)} ${text}`;
    let entry = this.compiled.get(key);
    if (!entry) {
      const translation = this.translate(text, kind, "code string");
      if (!translation.printed) throw codeStringError(translation.diagnostics[0]);
      entry = remember(this.compiled, key, {
        create: evaluate(translation, {}) as PieceFactory,
        libraries: translation.libraries,
      });
    }
    this.libraries = entry.libraries;
    return entry.create;
  }

  private compileFile(name: string, text: string): SubProgram {
    const run = this.instantiate(this.translate(text, "file", name), true);
    return () => run() as Value | undefined;
  }
}

/** `b4pjs/runtime/compiler`: imported only by programs that compile text while they run. */
export function carryCompiler(
  rt: Runtime,
  options: LanguageOptions = {},
  shared?: PieceCache,
  included?: IncludedFiles,
): void {
  rt.state(compilerSlot).compiler = new RunCompiler(rt, options, shared, included);
}
