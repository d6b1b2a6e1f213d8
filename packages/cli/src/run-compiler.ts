// Built as a script of its own, with its own copy of what it uses of the runtime. Only plain data leaves it.

import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { mayRecurse } from "@b4pjs/transpiler/analyze/call-graph.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { mapComment, scriptNameComment, sourceMapOf } from "@b4pjs/transpiler/print/print.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { fileOptions, readSource, reportDiagnostics } from "./source-files.js";

export interface Runnable {
  readonly code: string;
  readonly isRecursive: boolean;
  /** The code with an inline map, which is made only if an error or a debugger needs it. */
  withMap(nameOf?: (file: string) => string): string;
}

export { scriptNameComment };

/** Compiles the module that `build` would write. Undefined, with the faults reported, if there are any. */
export function compileToRun(file: string, options: CompileOptions): Runnable | undefined {
  try {
    const translation = translate(readSource(file), "module", { ...fileOptions(file), ...options, executable: false });
    const { printed, diagnostics, sources, program } = translation;
    if (!reportDiagnostics(diagnostics) || !printed || !program) return undefined;
    return {
      code: printed.code,
      isRecursive: mayRecurse(program),
      withMap: (nameOf) => printed.code + mapComment(sourceMapOf(printed, sources, nameOf)),
    };
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}
