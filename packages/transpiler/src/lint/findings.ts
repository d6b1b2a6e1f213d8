import { didYouMean, type B4PError } from "@b4pjs/runtime/declarations";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { Sources } from "../diagnostics/sources.js";
import { tokenAt } from "../parse/lexer.js";
import { spelled } from "../parse/spelling.js";
import type { Extent } from "../parse/syntax.js";

export interface Finding extends Diagnostic {
  readonly severity: "error" | "warning";
  /** The text that most likely belongs in place of the span. */
  readonly replacement?: string;
  /** The replacement goes before the span instead. */
  readonly isInserted?: boolean;
}

export const nearestName = (name: string, candidates: Iterable<string>): string | undefined =>
  didYouMean(name, candidates)?.match(/'(.*)'/s)![1];

const MOST_LISTED = 12;

export const listed = (names: readonly string[]): string =>
  names
    .slice(0, MOST_LISTED)
    .map((name) => `'${name}'`)
    .join(", ") + (names.length > MOST_LISTED ? " and more" : "");

/** Collects warnings, one for each place. */
export class Warnings {
  readonly found = new Map<number, Finding>();

  constructor(private readonly sources: Sources) {}

  add({ code, message, hint }: B4PError, { start, end }: Extent, replacement?: string): void {
    if (this.found.has(start)) return;
    const { base } = this.sources.locate(start).file;
    const span = { ...this.sources.position(start), start: start - base, end: end - base };
    this.found.set(start, { severity: "warning", code, message, hint, span, replacement });
  }

  /** A warning about the name at `at`. It offers `meant` only where the name is written out, not computed. */
  addForName(problem: B4PError, at: number, name: string, meant: string | undefined): void {
    const { text, base } = this.sources.locate(at).file;
    const token = tokenAt(text, at - base);
    const isWritten = token.text === name && meant !== undefined && text[token.end] !== "[";
    this.add(
      problem,
      { start: at, end: base + token.end },
      isWritten ? spelled(meant, token.kind !== "text") : undefined,
    );
  }

  textOf({ start, end }: Extent): string {
    const { text, base } = this.sources.locate(start).file;
    return text.slice(start - base, end - base);
  }

  /** "line 3", with its file if that is not the one that `from` is in. */
  lineOf(at: number, from: number): string {
    const { file, line } = this.sources.locate(at);
    return file === this.sources.locate(from).file ? `line ${line}` : `line ${line} of ${file.name}`;
  }
}
