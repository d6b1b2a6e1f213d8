import { nodeModule } from "./modules.js";
import { borrowThread, isThreadFree, slotMemory } from "./second-core.js";

/** An entry that has grown this large is likely to be worth a thread. */
const LARGE_BYTES = 1 << 20;
/** With this many chunks at the thread, the program's own thread compresses the next. */
const MOST_WAITING = 3;
/** Each chunk stays in its slot until its result is taken, in case the thread fails. */
const SLOTS = 8;
const SLOT_BYTES = 1 << 20;
/** In place of the number of chunks sent. */
const STOP = -1;
const SMALLEST_PIECE = 64;
const PATIENCE_MILLISECONDS = 2000;

const enum Cell {
  IsReady,
  Sent,
  Returned,
  /** One for each slot follows. */
  Lengths,
}

const COMPRESSOR = `
const { workerData: { port, cells, bytes, level } } = process.getBuiltinModule("worker_threads");
const { deflateRawSync, constants } = process.getBuiltinModule("zlib");
Atomics.store(cells, ${Cell.IsReady}, 1);
for (let count = 0; ; count++) {
  while (Atomics.load(cells, ${Cell.Sent}) === count) Atomics.wait(cells, ${Cell.Sent}, count);
  if (Atomics.load(cells, ${Cell.Sent}) === ${STOP}) break;
  const start = (count % ${SLOTS}) * ${SLOT_BYTES};
  const chunk = bytes.subarray(start, start + cells[${Cell.Lengths} + (count % ${SLOTS})]);
  port.postMessage(deflateRawSync(chunk, { level, finishFlush: constants.Z_SYNC_FLUSH }));
  Atomics.add(cells, ${Cell.Returned}, 1);
  Atomics.notify(cells, ${Cell.Returned});
}`;

export function deflate(bytes: Uint8Array, level: number): Uint8Array {
  const { deflateRawSync, constants } = nodeModule("zlib");
  return deflateRawSync(bytes, { level, finishFlush: constants.Z_SYNC_FLUSH });
}

/** Undefined for a damaged stream too, so that one reader reports those. */
export function inflate(bytes: Uint8Array, size: number): Uint8Array | undefined {
  try {
    // A piece that the result does not quite fill saves both joining pieces and starting another.
    const options = { maxOutputLength: size + 1, chunkSize: size + SMALLEST_PIECE };
    const { buffer, byteOffset, length } = nodeModule("zlib").inflateRawSync(bytes, options);
    return new Uint8Array(buffer, byteOffset, length);
  } catch {
    return undefined;
  }
}

/** Other runtimes may lack it. */
export const checksum = (bytes: Uint8Array, previous: number): number | undefined =>
  nodeModule("zlib").crc32?.(bytes, previous);

class BackgroundCompressor {
  private readonly cells = new Int32Array(new SharedArrayBuffer(4 * (Cell.Lengths + SLOTS)));
  private readonly bytes = slotMemory();
  private readonly channel = new (nodeModule("worker_threads").MessageChannel)();
  private readonly handBack: (hasFailed: boolean) => void;
  private received = 0;
  private hasFailed = false;

  constructor(private readonly level: number) {
    const port = this.channel.port2;
    this.handBack = borrowThread(COMPRESSOR, { port, cells: this.cells, bytes: this.bytes, level }, [port]);
  }

  get hasRoom(): boolean {
    const { cells } = this;
    const waiting = cells[Cell.Sent] - Atomics.load(cells, Cell.Returned);
    return !this.hasFailed && Atomics.load(cells, Cell.IsReady) === 1 && waiting < MOST_WAITING;
  }

  /** Gives a function that waits for the result. Those must be called in order. */
  send(chunk: Uint8Array): () => Uint8Array {
    const { cells, channel } = this;
    const slot = cells[Cell.Sent] % SLOTS;
    const copy = this.bytes.subarray(slot * SLOT_BYTES, slot * SLOT_BYTES + chunk.length);
    copy.set(chunk);
    cells[Cell.Lengths + slot] = chunk.length;
    Atomics.add(cells, Cell.Sent, 1);
    Atomics.notify(cells, Cell.Sent);
    return () => {
      // It gives "not-equal" once the result is there.
      while (!this.hasFailed && Atomics.wait(cells, Cell.Returned, this.received, PATIENCE_MILLISECONDS) === "ok");
      this.received++;
      const result = this.hasFailed ? undefined : nodeModule("worker_threads").receiveMessageOnPort(channel.port1);
      this.hasFailed = !result;
      return result ? (result.message as Uint8Array) : deflate(copy, this.level);
    };
  }

  stop(): void {
    this.channel.port1.close();
    Atomics.store(this.cells, Cell.Sent, STOP);
    Atomics.notify(this.cells, Cell.Sent);
    this.handBack(this.hasFailed);
  }
}

/** The same blocks as `deflate` gives for each chunk, whichever thread makes them. */
export function* deflateAll(chunks: Iterable<Uint8Array>, level: number): Iterable<Uint8Array> {
  const results: (() => Uint8Array)[] = [];
  let background: BackgroundCompressor | undefined;
  let total = 0;
  try {
    for (const chunk of chunks) {
      if ((total += chunk.length) > LARGE_BYTES && isThreadFree()) background = new BackgroundCompressor(level);
      if (background?.hasRoom && chunk.length <= SLOT_BYTES) results.push(background.send(chunk));
      else {
        const packed = deflate(chunk, level);
        results.push(() => packed);
      }
      if (results.length === SLOTS) yield results.shift()!();
    }
    for (const result of results) yield result();
  } finally {
    background?.stop();
  }
}
