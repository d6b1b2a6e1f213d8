import { nodeModule } from "./modules.js";

const DONE = 0;
const PROGRESS = 1;
const STARTUP_MS = 30_000;

/** As `http.request` takes it. */
export interface Request {
  readonly protocol: string;
  readonly hostname: string;
  readonly port: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface Response {
  readonly status: number;
  readonly statusText: string;
  readonly location?: string;
  readonly encoding?: string;
  readonly body: Uint8Array;
}

// Programs are synchronous, so a worker asks while the program's thread waits. `fetch` cannot use a proxy.
const WORKER = `
const load = (name) => process.getBuiltinModule(name);
const { request, tunnel, port, signals } = load("worker_threads").workerData;
const advance = () => Atomics.add(signals, ${PROGRESS}, 1);
const send = (options, event) => new Promise((resolve, reject) =>
  load(options.protocol.slice(0, -1)).request(options).on(event, (...answer) => resolve(answer)).on("error", reject).end());
(async () => {
  advance();
  Atomics.notify(signals, ${PROGRESS});
  if (tunnel) {
    const [answer, socket] = await send({ ...tunnel, method: "CONNECT", servername: load("net").isIP(tunnel.hostname) ? "" : tunnel.hostname }, "connect");
    if (answer.statusCode >= 300) throw new Error("the proxy answered " + answer.statusCode + " " + answer.statusMessage);
    const host = request.hostname;
    request.createConnection = () => load("tls").connect({ socket, host, servername: load("net").isIP(host) ? undefined : host });
  }
  const [response] = await send(request, "response");
  const { statusCode: status, statusMessage: statusText, headers } = response;
  const chunks = [];
  if (status < 300) for await (const chunk of response) chunks.push(chunk), advance();
  return { status, statusText, location: headers.location, encoding: headers["content-encoding"], body: Buffer.concat(chunks) };
})()
  .catch((error) => (error.message === "aborted" ? "the connection broke off" : String(error.message || error.code).trim()))
  .then((outcome) => {
    port.postMessage(outcome);
    Atomics.store(signals, ${DONE}, 1);
    Atomics.notify(signals, ${DONE});
  });`;

/** One GET, perhaps through the proxy that `tunnel` asks to connect. A text says why there is no response. */
export function requestSync(request: Request, tunnel: Request | undefined, timeoutSeconds: number): Response | string {
  const { MessageChannel, Worker, receiveMessageOnPort } = nodeModule("worker_threads");
  const { port1, port2: port } = new MessageChannel();
  const signals = new Int32Array(new SharedArrayBuffer(8));
  const workerData = { request, tunnel, port, signals };
  const worker = new Worker(WORKER, { eval: true, execArgv: [], workerData, transferList: [port] });
  worker.unref();
  try {
    Atomics.wait(signals, PROGRESS, 0, STARTUP_MS);
    for (let seen = -1; seen !== Atomics.load(signals, PROGRESS);) {
      seen = Atomics.load(signals, PROGRESS);
      if (Atomics.wait(signals, DONE, 0, timeoutSeconds * 1000) !== "timed-out") break;
    }
    const outcome = receiveMessageOnPort(port1)?.message as Response | string | undefined;
    return outcome ?? `the server was silent for ${timeoutSeconds} seconds`;
  } finally {
    port1.close();
    void worker.terminate();
  }
}
