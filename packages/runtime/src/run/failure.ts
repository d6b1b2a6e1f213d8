import { internalError, outOfMemory, tooDeep } from "../errors/catalogue/language.js";
import { B4PError, running, setRunning, type SourcePosition } from "../errors/error.js";
import type { Runtime } from "./runtime.js";

/** Finds B4P positions in a JavaScript stack trace, innermost first. `tracked` is the statement that was last noted. */
export type StackLocator = (stack: string, rt: Runtime, tracked?: SourcePosition) => SourcePosition[];

/** Each source file with the line that it starts at, when all of a program's files are counted as one. */
export type TrackedFiles = readonly (readonly [file: string, firstLine: number])[];

/** A tracked position is `line * TRACKED_COLUMNS + column`, which reads as `12_005`. */
export const TRACKED_COLUMNS = 1000;

export function trackedPosition(at: number, files: TrackedFiles): SourcePosition[] {
  const line = Math.floor(at / TRACKED_COLUMNS);
  const found = files.findLast(([, firstLine]) => firstLine <= line);
  return found ? [{ file: found[0], line: line - found[1] + 1, column: at % TRACKED_COLUMNS }] : [];
}

/** Anything that JavaScript throws, as a B4P error with the original as its cause. */
export function toB4PError(thrown: unknown): B4PError {
  if (thrown instanceof B4PError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  let error = internalError(message);
  if (/call stack size|too much recursion/.test(message)) error = tooDeep();
  else if (/^Invalid regular expression.*(too large|overflow|Too many captures)$/s.test(message)) {
    error = outOfMemory("a search pattern is too long");
  } else if (/Invalid (string|array|typed array) length|allocation failed|maximum size/.test(message)) {
    error = outOfMemory(message);
  }
  return Object.assign(error, { cause: thrown, stack: thrown instanceof Error ? thrown.stack : error.stack });
}

/** A whole stack of the usual size: where data is nested too deeply, the B4P code is at its far end. */
const MOST_FRAMES = 20_000;

/** Runs `action` and gives whatever escapes from it a B4P position, and its table row. */
export function located<Result>(rt: Runtime, action: () => Result): Result {
  const outer = running;
  setRunning(rt);
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = MOST_FRAMES;
  try {
    return action();
  } catch (thrown) {
    const error = toB4PError(thrown);
    // Not by `line`, which Bun and Safari give every error.
    throw error.callStack.length === 0 ? error.locate(rt.locate(error).slice(error.callerLevel)) : error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    setRunning(outer);
  }
}

/** Moves the tracked position back to the caller once a user function has returned `result`. */
export function resume<Result>(rt: Runtime, at: number, result: Result): Result {
  rt.at = at;
  return result;
}
