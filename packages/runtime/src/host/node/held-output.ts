import { nodeModule } from "./modules.js";

const CAPACITY = 1 << 16;
const MOST_BYTES_PER_UNIT = 3;
const LONGEST_HOLD_MILLISECONDS = 50;

/** What the two threads share beside the bytes, of which those from `Start` to `End` are yet to be written. */
const enum Cell {
  Start,
  End,
  Writer,
  IsWatched,
  Count,
}

const enum Writer {
  Nobody,
  Program,
  Watcher,
}

// A write that fails is left for the program's thread, which meets the same failure and can report it.
const WATCHER = `
const { cells, bytes } = process.getBuiltinModule("worker_threads").workerData;
const { writeSync } = process.getBuiltinModule("fs");
Atomics.store(cells, ${Cell.IsWatched}, 1);
for (;;) {
  Atomics.wait(cells, ${Cell.End}, 0);
  Atomics.wait(cells, ${Cell.IsWatched}, 1, ${LONGEST_HOLD_MILLISECONDS});
  if (Atomics.compareExchange(cells, ${Cell.Writer}, ${Writer.Nobody}, ${Writer.Watcher}) !== ${Writer.Nobody}) continue;
  const length = Atomics.load(cells, ${Cell.End}) - cells[${Cell.Start}];
  try {
    if (length > 0) cells[${Cell.Start}] += writeSync(1, bytes, cells[${Cell.Start}], length);
  } catch {}
  Atomics.store(cells, ${Cell.Writer}, ${Writer.Nobody});
  Atomics.notify(cells, ${Cell.Writer});
}`;

/**
 * A buffer for standard output. A busy program cannot look at the clock, so a second thread writes what has been held
 * for too long: a reader sees it soon, and a signal that kills the process cannot take it along.
 */
export class HeldOutput {
  private readonly cells = new Int32Array(new SharedArrayBuffer(Cell.Count * Int32Array.BYTES_PER_ELEMENT));
  private readonly bytes = Buffer.from(new SharedArrayBuffer(CAPACITY));

  constructor(private readonly writeOut: (bytes: Uint8Array) => void) {
    const workerData = { cells: this.cells, bytes: new Uint8Array(this.bytes.buffer) };
    // With streams of its own, the worker does not make Node open `process.stdout`, which would stop it from blocking.
    const options = { eval: true, execArgv: [], workerData, stdout: true, stderr: true };
    try {
      new (nodeModule("worker_threads").Worker)(WATCHER, options).on("error", () => {}).unref();
    } catch {
      // Where threads are not allowed, nothing is ever held.
    }
  }

  write(text: string): void {
    const { cells } = this;
    const room = text.length * MOST_BYTES_PER_UNIT;
    if (room > CAPACITY - cells[Cell.End]) this.flush();
    if (room > CAPACITY || cells[Cell.IsWatched] === 0) return this.writeOut(Buffer.from(text));
    const end = cells[Cell.End];
    Atomics.store(cells, Cell.End, end + this.bytes.write(text, end));
    if (end === 0) Atomics.notify(cells, Cell.End);
  }

  flush(): void {
    const { cells } = this;
    if (cells[Cell.End] === 0) return;
    // This thread may be the writer already, if Ctrl-C broke into an earlier flush.
    while (Atomics.compareExchange(cells, Cell.Writer, Writer.Nobody, Writer.Program) === Writer.Watcher) {
      Atomics.wait(cells, Cell.Writer, Writer.Watcher);
    }
    const unwritten = this.bytes.subarray(cells[Cell.Start], cells[Cell.End]);
    cells[Cell.Start] = cells[Cell.End] = 0;
    Atomics.store(cells, Cell.Writer, Writer.Nobody);
    this.writeOut(unwritten);
  }
}
