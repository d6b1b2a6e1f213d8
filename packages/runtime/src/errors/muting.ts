import type { Runtime } from "../run/runtime.js";

/** Finding the call site takes a stack trace. A code that a loop raises this often is not looked at again. */
const MOST_REPEATS = 5000;

/** How often a run has met each warning, by its code and by its call site. */
export const warningCounts = (): Map<string, number> => new Map();

/** Whether a warning of this code would be dropped, so that a hot path need not make one. */
export const isMuted = (rt: Runtime, code: string): boolean =>
  rt.settings.ignoreWarnings.includes(code) || (rt.state(warningCounts).get(code) ?? 0) >= MOST_REPEATS;
