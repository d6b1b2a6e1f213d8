import { compile, type CompileResult } from "@b4pjs/transpiler/compile.js";
import { diagnosticError, formatDiagnostic } from "@b4pjs/transpiler/diagnostics/diagnostics.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { fileOptions, readSource } from "./source-files.js";

/** Compiles a file that JavaScript imports. Its error lists every diagnostic, since a bundler shows only that. */
export function compileImport(file: string, options: CompileOptions, onRead?: (path: string) => void): CompileResult {
  const result = compile(readSource(file), { ...fileOptions(file, onRead), executable: false, ...options });
  const { diagnostics } = result;
  if (diagnostics.length === 0) return result;
  throw Object.assign(diagnosticError(diagnostics[0]), { message: diagnostics.map(formatDiagnostic).join("") });
}
