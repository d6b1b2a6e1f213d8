import type { B4PError } from "../errors/error.js";
import { formatError } from "../errors/report.js";
import type { Runtime } from "./runtime.js";

/** Something doubtful that a run went on from. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  /** The cure. */
  readonly hint?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Finding the call site takes a stack trace. A code that a loop raises this often is not looked at again. */
const MOST_REPEATS = 5000;

const counts = (): Map<string, number> => new Map();

/** Whether a warning of this code would be dropped, so that a hot path need not make one. */
export const isMuted = (rt: Runtime, code: string): boolean => (rt.state(counts).get(code) ?? 0) >= MOST_REPEATS;

export function warn(rt: Runtime, problem: B4PError): void {
  if (rt.settings.failOnWarning) throw problem;
  const { code, message, hint, stack = "" } = problem;
  const seen = rt.state(counts);
  const isRepeat = (key: string): boolean => seen.set(key, (seen.get(key) ?? 0) + 1).get(key)! > 1;
  isRepeat(code);
  // The same trace is the same call site, which saves reading the source map. V8 starts it with the message.
  if (isRepeat(`${code} ${rt.at} ${stack.replace(message, "")}`)) return;
  const { file, line, column } = problem.locate(rt.locate(problem));
  if (file !== undefined && isRepeat(`${code} ${file}:${line}:${column}`)) return;
  rt.warnings.push({ code, message, hint, file, line, column });
  rt.host.writeStatus(formatError(problem, "warning"));
}
