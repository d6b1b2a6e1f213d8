import { nodeModule } from "./modules.js";
import { borrowThread, isThreadFree, slotMemory } from "./second-core.js";

/** A file that has grown this large is likely to be worth a thread. */
const LARGE_BYTES = 1 << 22;
const SLOT_BYTES = 1 << 19;
const SLOTS = 4;

// The threads share cells too: one for each slot, with the number of bytes that wait in it, and these two.
const IS_READY = SLOTS;
/** How much of the slot that failed was written. */
const WRITTEN = SLOTS + 1;
/** In the cell of the next slot. */
const STOP = SLOT_BYTES + 1;

// A write that fails is left to the program's thread, which meets the same failure and can report it.
const WRITER = `
const { descriptor, cells, bytes } = process.getBuiltinModule("worker_threads").workerData;
const { writeSync } = process.getBuiltinModule("fs");
Atomics.store(cells, ${IS_READY}, 1);
for (let slot = 0; ; slot = (slot + 1) % ${SLOTS}) {
  while (Atomics.load(cells, slot) === 0) Atomics.wait(cells, slot, 0);
  const length = cells[slot];
  if (length === ${STOP}) break;
  let written = 0;
  try {
    while (written < length) written += writeSync(descriptor, bytes, slot * ${SLOT_BYTES} + written, length - written);
  } catch {}
  cells[${WRITTEN}] = written;
  Atomics.store(cells, slot, written < length ? -length : 0);
  Atomics.notify(cells, slot);
  if (written < length) break;
}`;

/** Hands bytes to a thread that writes them, while the program makes the next. */
class BackgroundWriter {
  private readonly cells = new Int32Array(new SharedArrayBuffer(4 * (SLOTS + 2)));
  private readonly bytes = slotMemory();
  private readonly handBack: () => void;
  private filled = 0;
  private written = 0;
  private hasFailed = false;

  constructor(private readonly descriptor: number) {
    this.handBack = borrowThread(WRITER, { descriptor, cells: this.cells, bytes: this.bytes });
  }

  write(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += SLOT_BYTES) {
      const part = chunk.subarray(at, at + SLOT_BYTES);
      this.drain(SLOTS - 1);
      if (this.hasFailed || !Atomics.load(this.cells, IS_READY)) {
        nodeModule("fs").writeFileSync(this.descriptor, part);
        continue;
      }
      const slot = this.filled++ % SLOTS;
      this.bytes.set(part, slot * SLOT_BYTES);
      Atomics.store(this.cells, slot, part.length);
      Atomics.notify(this.cells, slot);
    }
  }

  /** After this the thread no longer uses the descriptor, even if it fails. */
  finish(): void {
    try {
      this.drain(0);
    } finally {
      Atomics.store(this.cells, this.filled % SLOTS, STOP);
      Atomics.notify(this.cells, this.filled % SLOTS);
      this.handBack();
    }
  }

  /** Waits until at most this many slots are full. After a failure it writes them all itself. */
  private drain(full: number): void {
    const { cells } = this;
    while (this.filled - this.written > (this.hasFailed ? 0 : full)) {
      const slot = this.written++ % SLOTS;
      let length = Atomics.load(cells, slot);
      for (; length > 0 && !this.hasFailed; length = Atomics.load(cells, slot)) Atomics.wait(cells, slot, length);
      if (length === 0) continue;
      this.hasFailed = true;
      const start = slot * SLOT_BYTES;
      const rest = this.bytes.slice(start + (length < 0 ? cells[WRITTEN] : 0), start + Math.abs(length));
      nodeModule("fs").writeFileSync(this.descriptor, rest);
    }
  }
}

export function writeChunks(descriptor: number, chunks: Iterable<Uint8Array>): void {
  let total = 0;
  let writer: BackgroundWriter | undefined;
  try {
    for (const chunk of chunks) {
      if (total >= LARGE_BYTES && isThreadFree()) writer = new BackgroundWriter(descriptor);
      if (writer) writer.write(chunk);
      else nodeModule("fs").writeFileSync(descriptor, chunk);
      total += chunk.length;
    }
  } finally {
    writer?.finish();
  }
}
