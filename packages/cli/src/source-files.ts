import { decodeProgram } from "@b4pjs/runtime/formats/read-text.js";
import { nodeModule } from "@b4pjs/runtime/host/node/modules.js";
import { nodeSystem } from "@b4pjs/runtime/host/node/system.js";
import { formatDiagnostic, type Diagnostic } from "@b4pjs/transpiler/diagnostics/diagnostics.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";

export const readSource = (file: string): string => decodeProgram(file, nodeSystem().files!.read(file));

/** The options that let a program include files from its own folder. `onRead` learns of each one, found or not. */
export function fileOptions(file: string, onRead?: (path: string) => void): CompileOptions {
  const { dirname, resolve } = nodeModule("path");
  return {
    filename: file,
    readFile(name) {
      const path = resolve(dirname(file), name);
      onRead?.(path);
      return nodeModule("fs").statSync(path, { throwIfNoEntry: false })?.isFile() ? readSource(path) : undefined;
    },
  };
}

/** Shows the diagnostics and makes the process fail. True if there were none. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[]): boolean {
  if (diagnostics.length === 0) return true;
  process.stderr.write(diagnostics.map(formatDiagnostic).join(""));
  process.exitCode = 1;
  return false;
}
