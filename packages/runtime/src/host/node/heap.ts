import { nodeModule } from "./modules.js";

/** V8 collects garbage well before this share is in use, so past it the heap is nearly full of live data. */
const USABLE_SHARE = 0.85;
/** Part of V8's limit, but only for objects that are new. */
const YOUNG_GENERATION_BYTES = 48 * 2 ** 20;

export function freeHeapBytes(): number {
  const { heap_size_limit: limit, used_heap_size: used } = nodeModule("v8").getHeapStatistics();
  return (limit - YOUNG_GENERATION_BYTES) * USABLE_SHARE - used;
}
