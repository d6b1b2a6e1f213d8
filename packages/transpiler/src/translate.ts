import type { PieceKind } from "@b4pjs/runtime/run/carried-compiler.js";
import { MAX_NESTING } from "@b4pjs/runtime/errors/limits.js";
import type * as ES from "estree";
import { analyze } from "./analyze/analyze.js";
import { resolveCalls } from "./analyze/resolve-calls.js";
import { Loader } from "./analyze/load.js";
import { Unit, type Program } from "./analyze/units.js";
import { nestedTooDeeply } from "./diagnostics/catalogue.js";
import { Diagnostics, type Diagnostic } from "./diagnostics/diagnostics.js";
import { Sources } from "./diagnostics/sources.js";
import { Module } from "./generate/module.js";
import { asModule, asScript, fragmentCode, programCode } from "./generate/program.js";
import type { CompileOptions } from "./options.js";
import type { Argument, Call, Statement } from "./parse/ast.js";
import { Abandoned } from "./parse/parser.js";
import { parsePiece } from "./parse/pieces.js";
import { print, type Printed } from "./print/print.js";

/** A whole program as a module or for `eval`; or code that runs in the scope of a running program. */
export type Form = "module" | "script" | "file" | PieceKind;

export interface Translation {
  readonly sources: Sources;
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there are diagnostics. */
  readonly printed?: Printed;
  readonly program?: Program;
  readonly calls: readonly Call[];
  /** The opt-in libraries that are in force at its end. */
  readonly libraries: readonly string[];
}

interface Parsed {
  readonly body: Statement[];
  readonly piece?: Argument;
}

/** Builds the JavaScript for an analysed program. */
type Backend = (module: Module, parsed: Parsed, libraries: readonly string[]) => ES.Program;

const isProgram = (form: Form): boolean => form === "module" || form === "script";

function parseRoot(loader: Loader, name: string, source: string, form: Form): Parsed {
  if (form === "module" || form === "script" || form === "file" || form === "statements")
    return { body: loader.parse(name, source) };
  const parser = loader.parser(name, source);
  const piece = parsePiece(parser, form);
  parser.count(";");
  if (!parser.is("end")) parser.expected("the end of the code");
  // As the only argument of a call, the piece is analysed like any other.
  const builtin = parser.builtin("calc");
  const value: Call = { type: "call", at: piece.at, name: "calc", builtin, args: [piece], isStatement: false };
  return { piece, body: [{ type: "return", at: piece.at, value }] };
}

function standardBackend(form: Form, options: CompileOptions): Backend {
  return (module, { piece }, libraries) => {
    if (!isProgram(form)) return asScript(module, fragmentCode(module, piece));
    const { optimize, deny, maxSteps } = options;
    const code = programCode(module, {
      name: module.program.root.name.replace(/^.*[/\\]/, ""),
      isExecutable: form === "module" && options.executable !== false,
      carriedOptions: {
        optimize: optimize && undefined,
        deny,
        maxSteps,
        libraries: libraries.length > 0 ? libraries : undefined,
      },
    });
    return form === "module"
      ? asModule(module, code, options.resolveImport ?? ((name) => name))
      : asScript(module, code);
  };
}

/** The whole pipeline: parse, link, analyse, generate, print. */
export function translate(
  source: string,
  form: Form,
  options: CompileOptions,
  backend = standardBackend(form, options),
): Translation {
  const sources = new Sources();
  const diagnostics = new Diagnostics(sources);
  const loader = new Loader(sources, diagnostics, options);
  const { calls, libraries } = loader.state;
  const filename = options.filename ?? "program.b4p";
  const outcome = (program?: Program, printed?: Printed): Translation => ({
    sources,
    diagnostics: diagnostics.all(),
    printed,
    program,
    calls,
    libraries: [...libraries],
  });

  try {
    const parsed = parseRoot(loader, filename, source, form);
    const program = resolveCalls(
      new Unit(isProgram(form) ? "main" : "fragment", filename, parsed.body),
      loader,
      options,
    );
    if (diagnostics.all().length > 0) return outcome();
    const tracksPositions = (options.positions ?? (options.sourceMap === "none" ? "tracked" : "stack")) === "tracked";
    const module = new Module(program, analyze(program), sources, diagnostics, { ...options, tracksPositions });
    const tree = backend(module, parsed, [...libraries]);
    return diagnostics.all().length > 0 ? outcome() : outcome(program, print(tree));
  } catch (error) {
    // The limit on nesting keeps the stack small, unless the caller has little of it left.
    if (error instanceof RangeError && /call stack/.test(error.message))
      diagnostics.report(nestedTooDeeply(MAX_NESTING), 0);
    else if (!(error instanceof Abandoned)) throw error;
    return outcome();
  }
}
