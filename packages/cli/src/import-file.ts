import { compile, type CompileResult } from "@b4pjs/transpiler/compile.js";
import { diagnosticError, formatDiagnostic } from "@b4pjs/transpiler/diagnostics/diagnostics.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { declaredFunctions } from "./project-file.js";
import { fileOptions, readSource } from "./source-files.js";

/** The options for a file that JavaScript imports. */
export function importOptions(file: string, given: CompileOptions, onRead?: (path: string) => void): CompileOptions {
  const functions = { ...declaredFunctions(file, onRead), ...given.functions };
  return { ...fileOptions(file, onRead), executable: false, ...given, functions };
}

/** Its error lists every diagnostic, since a bundler shows only that. */
export function compileImport(file: string, options: CompileOptions): CompileResult {
  const result = compile(readSource(file), options);
  const { diagnostics } = result;
  if (diagnostics.length === 0) return result;
  throw Object.assign(diagnosticError(diagnostics[0]), { message: diagnostics.map(formatDiagnostic).join("") });
}
