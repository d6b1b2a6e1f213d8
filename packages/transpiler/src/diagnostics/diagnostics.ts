import { B4PError, formatError, type SourcePosition } from "@b4pjs/runtime/declarations";
import { tokenAt } from "../parse/lexer.js";
import type { Sources } from "./sources.js";

export interface Span extends SourcePosition {
  /** Offsets into the file's text. */
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly span: Span;
}

const MOST_DIAGNOSTICS = 50;

export class Diagnostics {
  private readonly found = new Map<number, Diagnostic>();

  constructor(private readonly sources: Sources) {}

  /** Keeps one per place, since a second error there would only follow from the first. */
  report({ code, message, hint }: B4PError, offset: number, length?: number): void {
    if (this.found.has(offset) || this.found.size >= MOST_DIAGNOSTICS) return;
    const { base, text } = this.sources.locate(offset).file;
    const start = offset - base;
    const end = length === undefined ? tokenAt(text, start).end : start + length;
    this.found.set(offset, {
      code,
      message,
      hint,
      span: { ...this.sources.position(offset), start, end: Math.max(end, start + 1) },
    });
  }

  get hasErrors(): boolean {
    return this.found.size > 0;
  }

  /** In source order. */
  all(): Diagnostic[] {
    return [...this.found].sort(([left], [right]) => left - right).map(([, diagnostic]) => diagnostic);
  }
}

/** As the command line shows it, with as much of its span underlined as lies on the line that is shown. */
export function formatDiagnostic(diagnostic: Diagnostic & { readonly severity?: "error" | "warning" }): string {
  const { span, severity } = diagnostic;
  return formatError({ ...diagnostic, callStack: [span] }, severity).replace(
    /^( +\d+ \|.*)\n( +\| \s*\^)$/m,
    (both, line: string, caret: string) =>
      both + "~".repeat(Math.max(0, Math.min(span.end - span.start - 1, line.length - caret.length))),
  );
}

export const diagnosticError = ({ code, message, hint, span }: Diagnostic): B4PError =>
  new B4PError(code, message, hint).locate([span]);
