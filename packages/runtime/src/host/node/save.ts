import type { Stats } from "node:fs";
import { notAFile, writeProtected } from "../../errors/catalogue/files.js";
import { guarding } from "./leftovers.js";
import { nodeModule } from "./modules.js";
import { flush, writeBytes } from "./streams.js";
import { watchForChange } from "./read-file.js";
import { writeChunks } from "./write-chunks.js";

const MOST_LINKS = 40;
const LARGE_BYTES = 1 << 20;
const OWN_DESCRIPTOR = /^\/(?:dev\/(?:stdout|(stderr))|(?:dev|proc\/(?:self|\d+))\/fd\/(\d+))$/;
/** The file itself may still be writable: its folder is not, it is another's, it is mounted on its own, or Node's permission model forbids a step. */
const CANNOT_REPLACE = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL", "ERR_ACCESS_DENIED"];

interface Contents {
  readonly chunks: Iterable<Uint8Array>;
  readonly updated?: Date;
  /** For a new file. */
  readonly mode?: number;
}

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Where a path's links lead, even if nothing is there yet. A descriptor of this process is given as its number. */
function destination(full: string): string | number {
  const [fs, paths] = [nodeModule("fs"), nodeModule("path")];
  let path = full;
  for (let hops = 0; hops < MOST_LINKS; hops++) {
    const own = OWN_DESCRIPTOR.exec(path);
    if (own && !path.match(`^/proc/(?!self|${process.pid}/)`)) return Number(own[2] ?? (own[1] ? 2 : 1));
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    path = paths.resolve(fs.realpathSync(paths.dirname(path)), fs.readlinkSync(path));
  }
  return path;
}

function withFile(path: string, flags: string, mode: number | undefined, use: (descriptor: number) => void): void {
  const descriptor = nodeModule("fs").openSync(path, flags, mode);
  try {
    use(descriptor);
  } finally {
    nodeModule("fs").closeSync(descriptor);
  }
}

function finish(path: string, descriptor: number, { updated }: Contents, isNew: boolean): void {
  const fs = nodeModule("fs");
  if (updated && process.permission) fs.utimesSync(path, updated, updated);
  else if (updated) fs.futimesSync(descriptor, updated, updated);
  // An archive's thousands of new files replace nothing, and can be extracted again.
  if (updated && isNew) return;
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!["EINVAL", "ENOTSUP", "ERR_ACCESS_DENIED"].includes(codeOf(error))) throw error;
  }
}

/** Touches the old contents only once all of the new are at hand, and the disk has had room for them. */
function overwrite(target: string, contents: Contents): void {
  const fs = nodeModule("fs");
  const bytes = Buffer.concat(Array.from(contents.chunks, (chunk) => Buffer.from(chunk)));
  withFile(target, "r+", undefined, (descriptor) => {
    const write = (start: number, end: number): void => {
      for (let at = start; at < end;) at += fs.writeSync(descriptor, bytes, at, Math.min(end - at, 1 << 30), at);
    };
    const { size } = fs.fstatSync(descriptor);
    try {
      write(size, bytes.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, size);
      throw error;
    }
    write(0, Math.min(size, bytes.length));
    fs.ftruncateSync(descriptor, bytes.length);
    finish(target, descriptor, contents, false);
  });
}

/** Makes the first chunks in advance, so that a small file's temporary one exists only for a moment. */
function lookAhead(chunks: Iterable<Uint8Array>): { chunks: Iterable<Uint8Array>; isLarge: boolean } {
  const rest = chunks[Symbol.iterator]();
  const first: Uint8Array[] = [];
  let size = 0;
  for (let next; size <= LARGE_BYTES && !(next = rest.next()).done;) {
    size += next.value.length;
    first.push(size > LARGE_BYTES ? next.value : Buffer.from(next.value));
  }
  function* all(): Iterable<Uint8Array> {
    yield* first;
    yield* { [Symbol.iterator]: () => rest };
  }
  return { chunks: all(), isLarge: size > LARGE_BYTES };
}

/** Fills a temporary file beside the target and renames it. Where that cannot be, it overwrites the target. */
function replace(target: string, old: Stats | undefined, contents: Contents): void {
  const [fs, paths] = [nodeModule("fs"), nodeModule("path")];
  const temporary = paths.join(paths.dirname(target), `.b4pjs-${Math.random().toString(36).slice(2)}.tmp`);
  const { chunks, isLarge } = lookAhead(contents.chunks);
  let stage = "unwritten" as "unwritten" | "writing" | "written";
  guarding(temporary, isLarge, () => {
    try {
      withFile(temporary, "wx", old ? 0o600 : contents.mode, (descriptor) => {
        const fresh = old && fs.fstatSync(descriptor);
        if (fresh && (fresh.uid !== old.uid || fresh.gid !== old.gid)) fs.fchownSync(descriptor, old.uid, old.gid);
        if (fresh && fresh.mode !== old.mode) {
          // The permission model forbids changes by descriptor.
          if (process.permission) fs.chmodSync(temporary, old.mode & 0o7777);
          else fs.fchmodSync(descriptor, old.mode & 0o7777);
        }
        stage = "writing";
        writeChunks(descriptor, chunks);
        finish(temporary, descriptor, contents, !old);
      });
      stage = "written";
      fs.renameSync(temporary, target);
    } catch (error) {
      if (!old || stage === "writing" || !CANNOT_REPLACE.includes(codeOf(error))) throw error;
      overwrite(target, { ...contents, chunks: stage === "written" ? [fs.readFileSync(temporary)] : chunks });
    }
  });
}

/** `path` is for messages, and `full` is its absolute form. */
export function saveFile(path: string, full: string, contents: Contents): void {
  const fs = nodeModule("fs");
  const target = destination(full);
  const old = typeof target === "string" ? fs.statSync(full, { throwIfNoEntry: false }) : undefined;
  if (old?.isDirectory()) throw notAFile(path);
  if (typeof target === "number" || (old && !old.isFile()) || /^\\\\\.\\(?![a-z]:\\)/i.test(target)) {
    const stream = (descriptor: number): void => {
      for (const chunk of contents.chunks) writeBytes(descriptor, chunk);
    };
    // What the script has printed may be going to the same place. Opening that again would empty it.
    flush();
    return typeof target === "number" ? stream(target) : withFile(full, "w", undefined, stream);
  }
  try {
    if (old) fs.accessSync(target, fs.constants.W_OK);
  } catch {
    throw writeProtected(path);
  }
  // A new file would part from the old one's other names.
  if (old && old.nlink > 1) overwrite(target, contents);
  else replace(target, old, contents);
}

export function* chunksOfFile(path: string, full: string): Iterable<Uint8Array> {
  const fs = nodeModule("fs");
  const descriptor = fs.openSync(full, "r");
  try {
    const checkUnchanged = watchForChange(path, descriptor);
    const buffer = Buffer.allocUnsafe(LARGE_BYTES);
    for (let count; (count = fs.readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, count);
    checkUnchanged();
  } finally {
    fs.closeSync(descriptor);
  }
}
