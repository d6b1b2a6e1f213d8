import { MAX_NESTING, type PieceKind } from "@b4pjs/runtime/declarations";
import type * as ES from "estree";
import { nestedTooDeeply } from "./diagnostics/catalogue.js";
import { Diagnostics, type Diagnostic } from "./diagnostics/diagnostics.js";
import { ignoredAtRunTime } from "./diagnostics/ignoring.js";
import { Sources } from "./diagnostics/sources.js";
import { formulaCode } from "./generate/formula.js";
import * as js from "./generate/js.js";
import { Module } from "./generate/module.js";
import { asModule, asScript, fragmentCode, programCode } from "./generate/program.js";
import type { Program } from "./ir/program.js";
import { lowerFormula, type FormulaInputs } from "./lower/formula.js";
import { lower } from "./lower/lower.js";
import { runPasses, type PassOptions } from "./optimize/passes.js";
import type { CompileOptions } from "./options.js";
import { print, type Printed } from "./print/print.js";

/** A whole program as a module or for `eval`; or code that runs in the scope of a running program. */
export type Form = "module" | "script" | "file" | PieceKind;

/** What only this package's own callers give. */
export interface Extras extends Partial<Pick<PassOptions, "mode" | "afterPass">> {
  /** Makes an expression the function that `compileExpression` gives. */
  readonly formula?: FormulaInputs;
  /** The user functions of the running program. */
  readonly definedNames?: Iterable<string>;
  /** For `--report`: the row counts are recorded after each top-level statement. */
  readonly recordsSteps?: boolean;
}

export interface Translation {
  readonly sources: Sources;
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there are diagnostics. */
  readonly printed?: Printed;
  readonly program?: Program;
  /** The opt-in libraries that are in force at its end. */
  readonly libraries: readonly string[];
}

function wholeProgram(module: Module, form: Form, options: CompileOptions, libraries: readonly string[]): ES.Program {
  const { optimize, deny, maxSteps, resolveImport = (name: string): string => name } = options;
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
  return form === "module" ? asModule(module, code, resolveImport) : asScript(module, code);
}

/** The whole pipeline: parse and lower, run the passes, generate, print. */
export function translate(text: string, form: Form, options: CompileOptions, extras: Extras = {}): Translation {
  const sources = new Sources();
  const diagnostics = new Diagnostics(sources);
  const isProgram = form === "module" || form === "script";
  const { maxSteps } = options;
  try {
    const lowering = lower({ text, kind: isProgram ? "program" : form, ...extras }, sources, diagnostics, options);
    const formula = extras.formula && lowerFormula(lowering, extras.formula);
    const { program } = lowering;
    const libraries = [...lowering.libraries];
    if (diagnostics.all().length > 0) return { sources, diagnostics: diagnostics.all(), libraries };

    extras.afterPass?.("lower", program);
    runPasses(program, { mode: options.optimize === false ? "general" : "optimised", maxSteps, ...extras });

    const positions = options.positions ?? (options.sourceMap === "none" ? "tracked" : "stack");
    const module = new Module(program, sources, positions === "tracked");
    const ignored = isProgram || form === "file" ? ignoredAtRunTime(lowering.files.programs, sources) : [];
    if (ignored.length > 0) {
      const ignore = module.imported("ignored-lines", "ignoreWarnings");
      module.runState.push(js.statement(js.call(ignore, [js.RT, ...ignored.map(js.json)])));
    }
    const tree = isProgram
      ? wholeProgram(module, form, options, libraries)
      : asScript(module, formula ? formulaCode(module, formula, maxSteps !== undefined) : fragmentCode(module));
    return { sources, diagnostics: [], printed: print(tree), program, libraries };
  } catch (error) {
    // The limit on nesting keeps the stack small, unless the caller has little of it left.
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    diagnostics.report(nestedTooDeeply(MAX_NESTING), 0);
    return { sources, diagnostics: diagnostics.all(), libraries: options.libraries ?? [] };
  }
}
