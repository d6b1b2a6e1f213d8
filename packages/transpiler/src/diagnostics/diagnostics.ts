import { B4PError, type SourcePosition } from "@b4pjs/runtime/errors/error.js";
import { formatError } from "@b4pjs/runtime/errors/report.js";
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
  report({ code, message, hint }: B4PError, offset: number, length = 1): void {
    if (this.found.has(offset) || this.found.size >= MOST_DIAGNOSTICS) return;
    const start = offset - this.sources.locate(offset).file.base;
    this.found.set(offset, {
      code,
      message,
      hint,
      span: { ...this.sources.position(offset), start, end: start + length },
    });
  }

  /** In source order. */
  all(): Diagnostic[] {
    return [...this.found].sort(([left], [right]) => left - right).map(([, diagnostic]) => diagnostic);
  }
}

export const formatDiagnostic = (diagnostic: Diagnostic): string =>
  formatError({ ...diagnostic, callStack: [diagnostic.span] });

export const diagnosticError = ({ code, message, hint, span }: Diagnostic): B4PError =>
  new B4PError(code, message, hint).locate([span]);
