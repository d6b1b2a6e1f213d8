import type { PieceKind } from "@b4pjs/runtime/control/linked-compiler.js";
import { MAX_NESTING } from "@b4pjs/runtime/limits.js";
import type * as ES from "estree";
import { analyze } from "./analyze/analyze.js";
import { link } from "./analyze/link.js";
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

function parseRoot(loader: Loader, name: string, source: string, form: Form): { body: Statement[]; piece?: Argument } {
  if (form === "module" || form === "script" || form === "file" || form === "statements")
    return { body: loader.parse(name, source) };
  const parser = loader.parser(name, source);
  const piece = parsePiece(parser, form);
  parser.count(";");
  if (!parser.is("end")) parser.expected("the end of the code");
  // As the only argument of a call, the piece is analysed like any other.
  const builtin = parser.builtin("calc");
  const expression: Call = { type: "call", at: piece.at, name: "calc", builtin, args: [piece], isStatement: false };
  return { piece, body: [{ type: "return", at: piece.at, value: expression }] };
}

/** The whole pipeline: parse, link, analyse, generate, print. */
export function translate(source: string, form: Form, options: CompileOptions): Translation {
  const sources = new Sources();
  const diagnostics = new Diagnostics(sources);
  const loader = new Loader(sources, diagnostics, options);
  const filename = options.filename ?? "program.b4p";
  const outcome = (program?: Program, printed?: Printed): Translation => {
    const { calls, libraries } = loader.state;
    return { sources, diagnostics: diagnostics.all(), printed, program, calls, libraries: [...libraries] };
  };

  try {
    const { body, piece } = parseRoot(loader, filename, source, form);
    const isProgram = form === "module" || form === "script";
    const program = link(new Unit(isProgram ? "main" : "fragment", filename, body), loader, options);
    if (diagnostics.all().length > 0) return outcome();

    const tracksPositions =
      isProgram && (options.positions ?? (options.sourceMap === "none" ? "tracked" : "stack")) === "tracked";
    const module = new Module(program, analyze(program), sources, diagnostics, { ...options, tracksPositions });
    let tree: ES.Program;
    if (isProgram) {
      const { optimize, deny, maxSteps } = options;
      const libraries = [...loader.state.libraries];
      const linkedOptions = { optimize, deny, maxSteps, libraries: libraries.length > 0 ? libraries : undefined };
      const isExecutable = form === "module" && options.executable !== false;
      const code = programCode(module, { name: filename.replace(/^.*[/\\]/, ""), isExecutable, linkedOptions });
      tree =
        form === "module" ? asModule(module, code, options.resolveImport ?? ((name) => name)) : asScript(module, code);
    } else {
      tree = asScript(module, fragmentCode(module, piece));
    }
    return diagnostics.all().length > 0 ? outcome() : outcome(program, print(tree));
  } catch (error) {
    // The limit on nesting keeps the stack small, unless the caller has little of it left.
    if (error instanceof RangeError && /call stack/.test(error.message))
      diagnostics.report(nestedTooDeeply(MAX_NESTING), 0);
    else if (!(error instanceof Abandoned)) throw error;
    return outcome();
  }
}
