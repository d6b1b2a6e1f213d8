import type { Runtime } from "../run/runtime.js";

export const clockReadings = (): { count: number } => ({ count: 0 });

/** The present, for a function that is otherwise pure. Counting lets a loop tell which results it may not reuse. */
export function readClock(rt: Runtime): Date {
  rt.state(clockReadings).count++;
  return rt.host.now();
}
