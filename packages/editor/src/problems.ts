import type { Finding } from "@b4pjs/transpiler/lint/findings.js";
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Position,
  type Range,
} from "vscode-languageserver-types";
import type { Analysis } from "./workspace.js";

function problemsIn(analysis: Analysis, uri: string): [Finding, Diagnostic][] {
  const { sources } = analysis.survey;
  const file = sources.files[analysis.uris.indexOf(uri)];
  return analysis.survey.findings().flatMap((finding): [Finding, Diagnostic][] => {
    const { span, severity, code, message, hint } = finding;
    if (span.file !== file?.name) return [];
    const { range } = analysis.locationOf({ start: file.base + span.start, end: file.base + span.end });
    const level = severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    return [
      [finding, { range, severity: level, code, source: "b4pjs", message: hint ? `${message} ${hint}` : message }],
    ];
  });
}

export const diagnosticsOf = (analysis: Analysis, uri: string): Diagnostic[] =>
  problemsIn(analysis, uri).map(([, diagnostic]) => diagnostic);

const isBefore = (one: Position, other: Position): boolean =>
  (one.line - other.line || one.character - other.character) < 0;

export function quickFixesOf(analysis: Analysis, uri: string, { start, end }: Range): CodeAction[] {
  return problemsIn(analysis, uri).flatMap(([{ replacement, isInserted }, diagnostic]) => {
    const { range } = diagnostic;
    if (replacement === undefined || isBefore(range.end, start) || isBefore(end, range.start)) return [];
    const edit = { range: isInserted ? { start: range.start, end: range.start } : range, newText: replacement };
    const title = replacement === "" ? "Remove it" : `${isInserted ? "Insert" : "Change to"} ${replacement}`;
    return {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: true,
      edit: { changes: { [uri]: [edit] } },
    };
  });
}
