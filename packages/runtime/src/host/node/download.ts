import { downloadFailed } from "../../errors/catalogue/files.js";
import { nodeModule } from "./modules.js";

const DONE = 0;
const PROGRESS = 1;
const STARTUP_MS = 30_000;

// Programs are synchronous, so a worker fetches while the program's thread waits.
const WORKER = `
const { url, port, signals } = process.getBuiltinModule("worker_threads").workerData;
const advance = () => Atomics.add(signals, ${PROGRESS}, 1);
(async () => {
  const request = fetch(url);
  advance();
  Atomics.notify(signals, ${PROGRESS});
  const response = await request;
  if (!response.ok) throw new Error(("the server answered " + response.status + " " + response.statusText).trim());
  const chunks = [];
  for await (const chunk of response.body ?? []) chunks.push(chunk), advance();
  return Buffer.concat(chunks);
})()
  .catch((error) => String(error.cause?.message || error.cause?.code || error.message))
  .then((outcome) => {
    port.postMessage(outcome);
    Atomics.store(signals, ${DONE}, 1);
    Atomics.notify(signals, ${DONE});
  });`;

export function download(url: string, timeoutSeconds: number): Uint8Array {
  const { MessageChannel, Worker, receiveMessageOnPort } = nodeModule("worker_threads");
  const { port1, port2: port } = new MessageChannel();
  const signals = new Int32Array(new SharedArrayBuffer(8));
  const workerData = { url, port, signals };
  const worker = new Worker(WORKER, { eval: true, execArgv: [], workerData, transferList: [port] });
  worker.unref();
  try {
    Atomics.wait(signals, PROGRESS, 0, STARTUP_MS);
    for (let seen = -1; seen !== Atomics.load(signals, PROGRESS);) {
      seen = Atomics.load(signals, PROGRESS);
      if (Atomics.wait(signals, DONE, 0, timeoutSeconds * 1000) !== "timed-out") break;
    }
    const outcome = receiveMessageOnPort(port1)?.message as Uint8Array | string | undefined;
    if (outcome instanceof Uint8Array) return outcome;
    throw downloadFailed(url, outcome ?? `the server was silent for ${timeoutSeconds} seconds`);
  } finally {
    port1.close();
    void worker.terminate();
  }
}
