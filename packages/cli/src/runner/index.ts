// `b4pjs/runner`: runs programs in other processes, with limits on time and memory.

import type { IsolatedOptions, Runnable } from "./options.js";
import { Pool, type PoolOptions } from "./pool.js";
import type { IsolatedResult } from "./result.js";

export { B4PError } from "@b4pjs/runtime/errors/error.js";
export type { IsolatedOptions, Limits, Runnable, Script } from "./options.js";
export type { Pool, PoolOptions, PoolStats } from "./pool.js";
export type { IsolatedResult } from "./result.js";

export const createPool = (options?: PoolOptions): Pool => new Pool(options);

/** Runs a program in a process of its own, which has ended by the time that the promise settles. */
export async function runIsolated(program: Runnable, options?: IsolatedOptions): Promise<IsolatedResult> {
  const pool = new Pool({ size: 1 });
  try {
    return await pool.run(program, options);
  } finally {
    await pool.close();
  }
}
