import { endByInterrupt } from "./console.js";
import { nodeModule } from "./modules.js";

/** Breaking in skips `finally` blocks, so what they would tidy up is listed here. */
export const beforeInterrupt = new Set<() => void>();

/** A signal handler would wait for synchronous code to end, but `vm` can break into it. */
export function interruptibly(action: () => void): void {
  const key = "b4pjs.action";
  Reflect.set(globalThis, Symbol.for(key), action);
  try {
    nodeModule("vm").runInThisContext(`this[Symbol.for("${key}")]()`, { breakOnSigint: true, filename: "node:b4pjs" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    for (const tidy of beforeInterrupt) tidy();
    endByInterrupt();
  }
}
