// The child's main thread. Scripts run in a worker, which leaves this one free to watch the memory and the app.

import fs from "node:fs";
import { MessageChannel, Worker } from "node:worker_threads";
import type { FromChild, ToChild } from "./protocol.js";

const MEGABYTE = 2 ** 20;
const WATCH_MILLISECONDS = 4;
const STACK_MEGABYTES = 32;
/** The compiler and the library live in the worker's heap too. */
const OWN_HEAP_MEGABYTES = 64;

const memoryMb = Number(process.argv[2]);
/** A process that earlier runs have left this much larger makes way for a new one. */
const mostLeftBytes = Math.max(64, memoryMb / 4) * MEGABYTE;

const { port1: answers, port2 } = new MessageChannel();
const isAnswered = new Int32Array(new SharedArrayBuffer(4));
const worker = new Worker(new URL("runner-worker.js", import.meta.url), {
  workerData: { answers: port2, isAnswered },
  transferList: [port2],
  resourceLimits: {
    stackSizeMb: STACK_MEGABYTES,
    maxOldGenerationSizeMb: memoryMb + OWN_HEAP_MEGABYTES,
    maxYoungGenerationSizeMb: Math.min(48, Math.ceil(memoryMb / 4)),
  },
});

let freshBytes: number | undefined;
let ceiling = Infinity;
let earlierPeak = 0;
let watch: NodeJS.Timeout | undefined;
let temporary: string | undefined;

const peakBytes = (): number => process.resourceUsage().maxRSS * 1024;

/** `process.exit` would wait for the worker, which may be deep inside one long operation. */
function die(lastWords = ""): void {
  try {
    if (temporary) fs.rmSync(temporary, { force: true });
    fs.writeSync(2, lastWords);
  } finally {
    // The negative number takes in the commands that the script has started.
    process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
  }
}

/** The system's count has table cells and files in it, which V8's heap has not. Its peak shows what came and went. */
function checkMemory(): number {
  const used = process.memoryUsage.rss();
  if (used > ceiling || peakBytes() > Math.max(ceiling, earlierPeak)) die("out of memory");
  return used;
}

worker.on("message", (message: FromChild) => {
  if (message.kind === "started") {
    freshBytes ??= message.usedBytes;
    ceiling = message.usedBytes + memoryMb * MEGABYTE;
    watch = setInterval(checkMemory, WATCH_MILLISECONDS);
  } else if (message.kind === "temporary") {
    temporary = message.path;
  } else if (message.kind === "done") {
    clearInterval(watch);
    message = { ...message, isSpent: checkMemory() - freshBytes! > mostLeftBytes };
  }
  process.send!(message, () => {});
});
worker.on("error", (error) => die(error.message));
worker.on("exit", () => die("its worker has ended"));

process.on("message", ({ kind, bytes }: ToChild) => {
  if (kind === "job") {
    earlierPeak = peakBytes();
    return worker.postMessage(bytes);
  }
  answers.postMessage(bytes);
  Atomics.store(isAnswered, 0, 1);
  Atomics.notify(isAnswered, 0);
});
process.on("disconnect", () => die());
// The app may have gone while this file was loading.
if (!process.connected) die();
