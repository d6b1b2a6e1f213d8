// What the second core runs: its share of a large CSV file. See host/node/second-core.ts.

import { streamCsv, type StreamJob } from "../formats/csv/stream.js";
import { nodeModule } from "../host/node/modules.js";
import { readAt } from "../host/node/open-file.js";
import { Signal } from "../host/node/second-core.js";
import { buffersOf } from "../tables/storage/builder.js";

interface Input {
  readonly descriptor: number;
  readonly size: number;
  readonly job: StreamJob;
  readonly port: import("node:worker_threads").MessagePort;
  readonly signals: Int32Array;
}

const { descriptor, size, job, port, signals } = nodeModule("worker_threads").workerData as Input;
try {
  const file = { size, read: (into: Uint8Array, position: number) => readAt(descriptor, into, position) };
  const columns = streamCsv(file, job, true, { update: () => Atomics.add(signals, Signal.Beats, 1) })?.columns;
  port.postMessage(
    columns,
    columns?.flatMap((read) => (read ? buffersOf(read.cells) : [])),
  );
} finally {
  Atomics.store(signals, Signal.IsDone, 1);
  Atomics.notify(signals, Signal.IsDone);
}
