import type { MessagePort, Worker } from "node:worker_threads";
import { nodeModule } from "./modules.js";

/** entries/helper.ts as one script, which the build puts here. Without it everything runs on one core. */
declare const HELPER_SCRIPT: string | undefined;

/** A helper that shows no sign of life for this long has died. */
const SILENCE_MILLISECONDS = 5000;

export const enum Signal {
  IsDone,
  Beats,
  Count,
}

/** What starting a thread may reserve, with its stack and its own arena for `malloc`. */
const THREAD_ADDRESS_BYTES = 300 * 2 ** 20;
/** By default a thread reserves as much for code and new objects as the program does. */
const SMALL = { codeRangeSizeMb: 8, maxYoungGenerationSizeMb: 8, stackSizeMb: 1 };

/** Runs one job after another. Each finds its input where a thread of its own would. */
const DISPATCHER = `
const threads = process.getBuiltinModule("worker_threads");
const compiled = new Map();
threads.parentPort.on("message", ({ script, input }) => {
  if (!compiled.has(script)) compiled.set(script, process.getBuiltinModule("vm").compileFunction(script));
  threads.workerData = input;
  try {
    compiled.get(script)();
  } catch {}
  input.port?.close();
  threads.workerData = undefined;
});`;

// A thread that has ended keeps its address space until the event loop turns, which in a run it never does. So the
// process has one thread, which all runs borrow in turn. It is null where none can be had.
let thread: Worker | null | undefined;
let isLent = false;

/** V8 ends the whole process if a thread cannot reserve its memory, as under `ulimit -v`. Linux alone enforces that. */
function hasAddressSpace(): boolean {
  const numberIn = (file: string, pattern: RegExp): number =>
    Number(pattern.exec(nodeModule("fs").readFileSync(`/proc/self/${file}`, "latin1"))?.[1]);
  try {
    const limit = numberIn("limits", /address space +(\d+)/);
    return !(limit - 1024 * numberIn("status", /VmSize:\s+(\d+)/) < THREAD_ADDRESS_BYTES);
  } catch {
    return true;
  }
}

/** Null where there is no core or memory to spare, or threads are forbidden. */
function startThread(): Worker | null {
  // Other runtimes may not start a worker while this thread waits.
  if (process.versions.bun || process.versions.deno) return null;
  try {
    if (nodeModule("os").availableParallelism() < 2 || !hasAddressSpace()) return null;
    const options = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true, resourceLimits: SMALL };
    const worker = new (nodeModule("worker_threads").Worker)(DISPATCHER, options);
    worker.on("error", () => (thread = null)).unref();
    return worker;
  } catch {
    return null;
  }
}

/** Whether `borrowThread` would succeed. */
export const isThreadFree = (): boolean =>
  !isLent && (thread === undefined ? (thread = startThread()) : thread) !== null;

/**
 * Has the free thread run a script, and gives a function that hands the thread back. The script must then end soon,
 * since the next waits for it. `hasFailed` means that the thread is not to be relied on again.
 */
export function borrowThread(
  script: string,
  input: object,
  transferList: MessagePort[] = [],
): (hasFailed?: boolean) => void {
  thread!.postMessage({ script, input }, transferList);
  isLent = true;
  return (hasFailed) => {
    isLent = false;
    if (!hasFailed) return;
    void thread?.terminate();
    thread = null;
  };
}

const SLOT_MEMORY_BYTES = 1 << 23;
let slots: Uint8Array | undefined;

/** Memory through which the borrower hands bytes to the thread. */
export const slotMemory = (): Uint8Array => (slots ??= new Uint8Array(new SharedArrayBuffer(SLOT_MEMORY_BYTES)));

export interface Helper {
  /** Waits for it. Undefined if the helper failed. */
  result(): unknown;
  stop(): void;
}

/** Programs are synchronous, so the result is fetched from a port once shared memory says that it is there. */
export function startHelper(input: object): Helper | undefined {
  if (typeof HELPER_SCRIPT === "undefined" || !isThreadFree()) return undefined;
  const { MessageChannel, receiveMessageOnPort } = nodeModule("worker_threads");
  const { port1, port2: port } = new MessageChannel();
  const signals = new Int32Array(new SharedArrayBuffer(4 * Signal.Count));
  const handBack = borrowThread(HELPER_SCRIPT, { ...input, port, signals }, [port]);
  let hasDied = false;
  return {
    result() {
      for (let seen = -1; seen !== Atomics.load(signals, Signal.Beats);) {
        seen = Atomics.load(signals, Signal.Beats);
        if (Atomics.wait(signals, Signal.IsDone, 0, SILENCE_MILLISECONDS) !== "timed-out") break;
      }
      hasDied = Atomics.load(signals, Signal.IsDone) === 0;
      return receiveMessageOnPort(port1)?.message;
    },
    stop() {
      port1.close();
      handBack(hasDied);
    },
  };
}
