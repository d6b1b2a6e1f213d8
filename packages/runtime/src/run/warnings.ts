import type { B4PError } from "../errors/error.js";
import { warningCounts } from "../errors/muting.js";
import { formatError } from "../errors/report.js";
import type { Runtime } from "./runtime.js";

export { isMuted } from "../errors/muting.js";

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

export function warn(rt: Runtime, problem: B4PError): void {
  const { code, message, hint, stack = "" } = problem;
  if (rt.settings.ignoreWarnings.includes(code) || rt.isIgnored?.(problem)) return;
  if (rt.settings.failOnWarning) throw problem;
  const seen = rt.state(warningCounts);
  const isRepeat = (key: string): boolean => seen.set(key, (seen.get(key) ?? 0) + 1).get(key)! > 1;
  isRepeat(code);
  // The same trace is the same call site, which saves reading the source map. V8 starts it with the message.
  if (isRepeat(`${code} ${rt.at} ${stack.replace(message, "")}`)) return;
  const { file, line, column } = problem.locate(rt.locate(problem));
  if (file !== undefined && isRepeat(`${code} ${file}:${line}:${column}`)) return;
  rt.warnings.push({ code, message, hint, file, line, column });
  rt.host.writeStatus(formatError(problem, "warning"));
}
