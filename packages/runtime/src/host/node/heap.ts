import { nodeModule } from "./modules.js";

const MEGABYTE = 2 ** 20;
/** V8 collects garbage well before this share is in use, so past it the heap is nearly full of live data. */
const USABLE_SHARE = 0.85;
/** A collection must free this much of that share. V8 ends a process whose collections keep freeing little. */
const WORTH_COLLECTING = 0.1;
/** The young generation is part of V8's limit, and is three times the size of a semi-space. */
const SEMI_SPACES = 3;

/** The last value that Node was started with for one of V8's sizes, in bytes. */
function sizeFlag(name: string): number | undefined {
  const words = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`.replaceAll("_", "-");
  const megabytes = Number([...words.matchAll(new RegExp(`--${name}[= ](\\d+)`, "g"))].at(-1)?.[1]);
  return megabytes > 0 ? megabytes * MEGABYTE : undefined;
}

/** What long-lived data may fill. V8 does not tell, and the rest of its limit differs from release to release. */
function oldGenerationBytes(limit: number): number {
  const ofWorker = nodeModule("worker_threads").resourceLimits?.maxOldGenerationSizeMb;
  const named = sizeFlag("max-old-space-size") ?? (ofWorker && ofWorker * MEGABYTE);
  if (named && named <= limit) return named;
  const semiSpace = sizeFlag("max-semi-space-size") ?? (parseInt(process.versions.v8) < 13 ? 16 : 64) * MEGABYTE;
  return Math.max(limit - SEMI_SPACES * semiSpace, limit / 4);
}

let usableBytes: number | undefined;
let collect: (() => void) | undefined;

/** Garbage in the young generation counts as used, and on a small heap it can be most of that. */
function collectGarbage(): void {
  try {
    if (!collect && !globalThis.gc) {
      const { setFlagsFromString } = nodeModule("v8");
      setFlagsFromString("--expose-gc");
      collect = nodeModule("vm").runInNewContext("gc") as typeof collect;
      setFlagsFromString("--no-expose-gc");
    }
    (collect ?? (globalThis.gc as typeof collect))!();
  } catch {
    // Other runtimes have no such flag.
  }
}

export function freeHeapBytes(wanted: number): number {
  const free = (): number => {
    const { heap_size_limit: limit, used_heap_size: used } = nodeModule("v8").getHeapStatistics();
    return (usableBytes ??= oldGenerationBytes(limit) * USABLE_SHARE) - used;
  };
  const bytes = free();
  return bytes >= wanted ? bytes : (collectGarbage(), free() - WORTH_COLLECTING * usableBytes!);
}
