// Built as a script of its own, with its own copy of what it uses of the runtime. Only plain data leaves it.

import type { B4PError } from "@b4pjs/runtime/errors/error.js";
import { toB4PError } from "@b4pjs/runtime/run/failure.js";
import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { mayRecurse } from "@b4pjs/transpiler/analyze/effects.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { mapComment, scriptNameComment, sourceMapOf } from "@b4pjs/transpiler/print/print.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { fileOptions, readSource, reportDiagnostics } from "./source-files.js";

export interface Runnable {
  /** A script whose value is a function from the imports to the program. */
  readonly code: string;
  /** The entry points under `b4pjs/runtime/` that it will ask for. */
  readonly entries: readonly string[];
  readonly isRecursive: boolean;
  /** The text of the program and of each file that it includes. */
  readonly texts: readonly string[];
  /** The code with an inline map, which is made only if an error or a debugger needs it. */
  withMap(nameOf?: (file: string) => string): string;
}

/** An error as plain data. */
export type Problem = Pick<B4PError, "code" | "message" | "hint" | "file" | "line" | "column">;

/** For `--report`: what the compiler has read and found. Giving one makes the program record its steps. */
export interface CompileLog {
  readonly paths: string[];
  readonly problems: Problem[];
}

const IMPORTED_ENTRY = /(?<= = importEntry\(")[\w-]+(?="\))/g;

export { scriptNameComment };

/** Compiles what `build` would write, as a script. Undefined, with the faults reported, if there are any. */
export function compileToRun(file: string, options: CompileOptions, log?: CompileLog): Runnable | undefined {
  try {
    const translation = translate(
      readSource(file),
      "script",
      { ...fileOptions(file, (path) => log?.paths.push(path)), ...options },
      { recordsSteps: log !== undefined },
    );
    const { printed, diagnostics, sources, program } = translation;
    for (const { code, message, hint, span } of diagnostics)
      log?.problems.push({ code, message, hint, file: span.file, line: span.line, column: span.column });
    if (!reportDiagnostics(diagnostics) || !printed || !program) return undefined;
    return {
      code: printed.code,
      entries: [...new Set(printed.code.match(IMPORTED_ENTRY))],
      isRecursive: mayRecurse(program),
      texts: sources.files.map(({ text }) => text),
      withMap: (nameOf) => printed.code + mapComment(sourceMapOf(printed, sources, nameOf)),
    };
  } catch (error) {
    const { code, message, hint } = toB4PError(error);
    log?.problems.push({ code, message, hint });
    reportFailure(error);
    return undefined;
  }
}
