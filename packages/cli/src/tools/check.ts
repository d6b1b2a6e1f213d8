import path from "node:path";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { warningCodes } from "@b4pjs/runtime/run/node/switches.js";
import type { FirstRows } from "@b4pjs/transpiler/analyze/tables/steps.js";
import type { Peek } from "@b4pjs/transpiler/analyze/tables/table-flow.js";
import { formatDiagnostic } from "@b4pjs/transpiler/diagnostics/diagnostics.js";
import { survey } from "@b4pjs/transpiler/lint/check.js";
import type { Finding } from "@b4pjs/transpiler/lint/findings.js";
import { firstRows } from "@b4pjs/transpiler/lint/first-rows.js";
import { projectFileOf } from "../project-file.js";
import { fileOptions, readSource } from "../source-files.js";
import { dataFile } from "./data-files.js";

interface CheckSettings {
  readonly failOnWarning?: boolean;
  readonly ignoreWarning?: string | string[];
  readonly standalone?: boolean;
  readonly portable?: boolean;
  readonly format: "text" | "json";
}

/** A run works in its program's folder, so data files are looked for there. */
function peekBeside(script: string): Peek {
  const seen = new Map<string, FirstRows | undefined>();
  return (request) => {
    const key = JSON.stringify(request);
    if (!seen.has(key)) {
      const file = dataFile(path.resolve(path.dirname(script), request.path.replaceAll("\\", "/")));
      seen.set(key, file && firstRows(file, request));
    }
    return seen.get(key);
  };
}

function asRecord({ span, severity, code, message, hint }: Finding): object {
  const { file, line, column, start, end } = span;
  return { file, line, column, start, end, severity, code, message, hint };
}

export function checkCommand(files: readonly string[], settings: CheckSettings): void {
  const { failOnWarning, ignoreWarning = [], standalone, portable, format } = settings;
  const ignored = [ignoreWarning].flat().flatMap(warningCodes);
  const records: object[] = [];
  const shown = new Set<string>();
  for (const file of files) {
    try {
      const { findings } = survey(readSource(file), {
        ...fileOptions(file),
        projectFile: projectFileOf(file),
        standalone,
        portable,
        peek: peekBeside(file),
      });
      for (const finding of findings()) {
        // A file that several others include is reported once.
        const text = formatDiagnostic(finding);
        if (shown.has(text) || ignored.includes(finding.code)) continue;
        shown.add(text);
        if (format === "json") records.push(asRecord(finding));
        else process.stderr.write(text);
        if (failOnWarning || finding.severity === "error") process.exitCode = 1;
      }
    } catch (error) {
      if (format !== "json" || !(error instanceof B4PError)) reportFailure(error);
      else records.push({ file, severity: "error", code: error.code, message: error.message, hint: error.hint });
      process.exitCode = 1;
    }
  }
  if (format === "json") process.stdout.write(`${JSON.stringify(records, undefined, 2)}\n`);
}
