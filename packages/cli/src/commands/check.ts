import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { fileOptions, readSource, reportDiagnostics } from "../source-files.js";

export function checkCommand(files: readonly string[]): void {
  for (const file of files) {
    try {
      reportDiagnostics(translate(readSource(file), "module", fileOptions(file)).diagnostics);
    } catch (error) {
      reportFailure(error);
    }
  }
}
