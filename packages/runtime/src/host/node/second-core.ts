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

/** Undefined where there is no core to spare, or threads are forbidden. */
export function startThread(
  script: string,
  workerData: unknown,
  transferList: import("node:worker_threads").MessagePort[] = [],
): (() => void) | undefined {
  // Other runtimes may not start a worker while this thread waits.
  if (process.versions.bun || process.versions.deno) return undefined;
  try {
    if (nodeModule("os").availableParallelism() < 2) return undefined;
    const { Worker } = nodeModule("worker_threads");
    const options = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true, workerData, transferList };
    const worker = new Worker(script, options);
    worker.on("error", () => {}).unref();
    return () => void worker.terminate();
  } catch {
    return undefined;
  }
}

export interface Helper {
  /** Waits for it. Undefined if the helper failed. */
  result(): unknown;
  stop(): void;
}

/** Programs are synchronous, so the result is fetched from a port once shared memory says that it is there. */
export function startHelper(input: object): Helper | undefined {
  if (typeof HELPER_SCRIPT === "undefined") return undefined;
  const { MessageChannel, receiveMessageOnPort } = nodeModule("worker_threads");
  const { port1, port2: port } = new MessageChannel();
  const signals = new Int32Array(new SharedArrayBuffer(4 * Signal.Count));
  const terminate = startThread(HELPER_SCRIPT, { ...input, port, signals }, [port]);
  if (!terminate) return void port1.close();
  return {
    result() {
      for (let seen = -1; seen !== Atomics.load(signals, Signal.Beats);) {
        seen = Atomics.load(signals, Signal.Beats);
        if (Atomics.wait(signals, Signal.IsDone, 0, SILENCE_MILLISECONDS) !== "timed-out") break;
      }
      return receiveMessageOnPort(port1)?.message;
    },
    stop() {
      port1.close();
      terminate();
    },
  };
}
