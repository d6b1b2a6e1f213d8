import { Exit, Thrown } from "@b4pjs/runtime/run/signals.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { memoryHost, type MemoryHostOptions } from "@b4pjs/runtime/host/memory-host.js";
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import * as assert from "uvu/assert";
import { assertHolds, rowsOf } from "../../packages/runtime/test/tables/model.js";
import { seeded, type Random } from "../support/random.js";

/** Making a case runs none of the product, so that its input can be shown even if `check` never returns. */
export interface Case {
  readonly input: string;
  check(): void;
}

export type Target = (random: Random, seed: number) => Case;

/** A host whose clock moves only when the program looks at it or sleeps. */
export function repeatableHost(options: MemoryHostOptions = {}) {
  let elapsed = 0;
  return Object.assign(memoryHost({ input: "a\n1\n", ...options }), {
    now: () => new Date(Date.UTC(2024, 4, 17, 9) + (elapsed % 1e12)),
    elapsed: () => ++elapsed,
    random: seeded(1).fraction,
    sleep: (milliseconds: number) => void (elapsed += Math.max(milliseconds, elapsed)),
  });
}

export const newRuntime = (options?: MemoryHostOptions) => new Runtime(repeatableHost(options));

/** Lets every fault through, and gives any proper B4P error or signal as the result. */
export function outcome<Result>(action: () => Result): Result | B4PError | Exit | Thrown {
  try {
    return action();
  } catch (error) {
    if (error instanceof B4PError && error.code === "R599") throw error.cause ?? error;
    if (error instanceof B4PError || error instanceof Exit || error instanceof Thrown) return error;
    throw error;
  }
}

export const hasFailed = (result) => result instanceof B4PError || result instanceof Exit || result instanceof Thrown;

export function assertSound(value): void {
  if (Array.isArray(value)) return Array.from(value.slice(0, 50)).forEach(assertSound);
  assert.ok(value !== undefined, "gave undefined");
  assert.ok(typeof value !== "number" || Number.isFinite(value), `gave ${value}`);
  const text = toText(value);
  assert.ok(text.isWellFormed(), "gave half a character");
  assert.not(/NaN|undefined|\[object/.test(text), "gave a JavaScript value as text");
}

const LARGEST_INSPECTED_TABLE = 2000;

export function assertSoundTables(rt: Runtime): void {
  for (const table of rt.tables.values()) {
    if (table.length * Math.max(1, table.columns.length) > LARGEST_INSPECTED_TABLE) continue;
    assertHolds(table, rowsOf(table), "a table is inconsistent");
    assert.not(/NaN|undefined|\[object/.test(rowsOf(table).join()), "a table holds a JavaScript value as text");
  }
}

export function builtinNamed(name: string) {
  const { chapter, exportName } = builtinSignature(name);
  return chapters[chapter][exportName];
}

/** Calls a built-in and checks its result. Undefined if it ends in a B4P error. */
export function call(rt: Runtime, name: string, ...args) {
  const result = outcome(() => builtinNamed(name)(rt, ...args));
  if (hasFailed(result)) return undefined;
  assertSound(result);
  return result;
}
