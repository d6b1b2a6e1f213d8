export interface SourcePosition {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** The text of the line, where the source is at hand. */
  readonly lineText?: string;
}

interface Run {
  readonly context: { readonly table: { readonly name: string }; readonly row: number } | undefined;
}

/** Asked when an error is made, because a loop has left its row by the time that the error is caught. */
export let running: Run | undefined;

export function setRunning(run: Run | undefined): void {
  running = run;
}

/** A failure of a B4P program, at compile time or at run time. */
export class B4PError extends Error {
  override readonly name = "B4PError";
  file?: string;
  line?: number;
  column?: number;
  /** The table and row that a loop or selector was at. */
  table?: string = running?.context?.table.name;
  row?: number = running?.context?.row;
  /** Where it failed, followed by the calls that led there. */
  callStack: readonly SourcePosition[] = [];
  /** Set while an error about an argument has yet to learn which built-in it came from. */
  needsFunctionName = false;
  /** How many calls up the position should be shown. */
  callerLevel = 0;

  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  locate(callStack: readonly SourcePosition[]): this {
    this.callStack = callStack;
    this.file = callStack[0]?.file;
    this.line = callStack[0]?.line;
    this.column = callStack[0]?.column;
    return this;
  }
}

type Description = string | readonly [message: string, hint: string | undefined];

export interface ErrorKind<Details extends unknown[] = never[]> {
  (...details: Details): B4PError;
  readonly code: string;
  /** For the docs. It is empty in the built package. */
  readonly summary: string;
}

/** Declares an entry of the error catalogue. Codes are stable: never reuse or renumber one. */
export function defineError<Details extends unknown[]>(
  code: string,
  summary: string,
  describe: (...details: Details) => Description,
): ErrorKind<Details> {
  const create = (...details: Details): B4PError => {
    const description = describe(...details);
    return typeof description === "string" ? new B4PError(code, description) : new B4PError(code, ...description);
  };
  return Object.assign(create, { code, summary });
}
