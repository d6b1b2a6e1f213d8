import { HeldOutput } from "./held-output.js";
import { nodeModule } from "./modules.js";
import { ownsProcess } from "./own-process.js";

// The standard streams belong to the process, so all runs share these buffers.

const BUFFER_SIZE = 1 << 16;
/** Up to here, a system call for each write costs less than setting up a buffer. */
const DIRECT_WRITES = 2000;
const POLL_MILLISECONDS = 5;
/** The second is for a socket that was closed with data unread, and Node gives its children sockets as pipes. */
const READER_GONE: readonly unknown[] = ["EPIPE", "ECONNRESET"];

let writeCount = 0;
let held: HeldOutput | undefined;
let unread = "";
let decoder: InstanceType<typeof TextDecoder> | undefined;
const terminals: boolean[] = [];

const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MILLISECONDS);
}

/** Asks `fs` first, because loading `tty` slows the start. */
export function isTerminal(descriptor: number): boolean {
  return (terminals[descriptor] ??=
    nodeModule("fs").fstatSync(descriptor).isCharacterDevice() && nodeModule("tty").isatty(descriptor));
}

export function writeBytes(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += nodeModule("fs").writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) === "EAGAIN") pause();
      else if (!READER_GONE.includes(errorCode(error)) || descriptor > 2) throw error;
      // The reader has what it wanted, as in `| head`. That is no reason to stop an app, nor is a closed standard error.
      else if (descriptor === 1 && ownsProcess()) process.exit();
      else return;
    }
  }
}

export const writeNow = (descriptor: 1 | 2, text: string): void => writeBytes(descriptor, Buffer.from(text));

export const flush = (): void => held?.flush();

export function write(text: string): void {
  if (held) return held.write(text);
  writeNow(1, text);
  if (++writeCount !== DIRECT_WRITES || isTerminal(1)) return;
  held = new HeldOutput((bytes) => writeBytes(1, bytes));
  process.once("exit", flush);
}

/** False at the end of input, or if a terminal in raw mode has sent nothing by the deadline. */
function readMore(deadline: number): boolean {
  const bytes = Buffer.allocUnsafe(BUFFER_SIZE);
  for (;;) {
    try {
      const count = nodeModule("fs").readSync(0, bytes);
      unread += (decoder ??= new TextDecoder()).decode(bytes.subarray(0, count), { stream: count > 0 });
      return count > 0;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" || performance.now() > deadline) return false;
      pause();
    }
  }
}

/** Reads until `pattern` matches, and removes just the match from the input. */
export function take(pattern: RegExp, deadline = Infinity): RegExpExecArray | undefined {
  flush();
  let match: RegExpExecArray | null;
  while (!(match = pattern.exec(unread))) if (!readMore(deadline)) return undefined;
  unread = unread.slice(0, match.index) + unread.slice(match.index + match[0].length);
  return match;
}

export function readLine(): string | undefined {
  const line = take(/^([^\n]*)\n/)?.[1];
  if (line !== undefined) return line.endsWith("\r") ? line.slice(0, -1) : line;
  const rest = unread;
  unread = "";
  return rest || undefined;
}
