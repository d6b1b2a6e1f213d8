import { createHash } from "node:crypto";
import fs from "node:fs";
import type { FileSystem } from "@b4pjs/runtime/host/system.js";

export interface FileRecord {
  readonly path: string;
  readonly bytes: number;
  readonly sha256: string;
}

export function recordOf(path: string, chunks: Iterable<Uint8Array>): FileRecord {
  const hash = createHash("sha256");
  let bytes = 0;
  for (const chunk of chunks) bytes += (hash.update(chunk), chunk.length);
  return { path, bytes, sha256: hash.digest("hex") };
}

function* chunksOf(path: string): Iterable<Uint8Array> {
  const buffer = new Uint8Array(1 << 20);
  const descriptor = fs.openSync(path, "r");
  try {
    for (let size; (size = fs.readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** None for what is gone, or is no ordinary file. */
export const recordOnDisk = (path: string): FileRecord[] =>
  fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? [recordOf(path, chunksOf(path))] : [];

/** The files that a run reads and writes, by their absolute paths. */
export class FileLog {
  /** As they were read. A file that changes between two reads is there twice. */
  readonly inputs = new Map<string, FileRecord>();
  readonly written = new Set<string>();

  watching(files: FileSystem): FileSystem {
    const noteInput = (record: FileRecord): unknown => this.inputs.set(record.sha256 + record.path, record);
    const { copy } = files;
    return {
      ...files,
      // Without `open` and `version`, every reader comes through here, and the hash is of the bytes that it got.
      read: (path) => {
        const bytes = files.read(path);
        noteInput(recordOf(files.resolve(path), [bytes]));
        return bytes;
      },
      write: (path, chunks, updated) => {
        files.write(path, chunks, updated);
        this.written.add(files.resolve(path));
      },
      rename: (from, to) => {
        files.rename(from, to);
        const [old, now] = [files.resolve(from), files.resolve(to)];
        const inside = [...this.written].filter((path) => path.startsWith(old + files.separator));
        for (const path of [old, ...inside]) this.written.add(now + path.slice(old.length));
      },
      copy:
        copy &&
        ((from, to) => {
          copy(from, to);
          recordOnDisk(files.resolve(from)).forEach(noteInput);
          this.written.add(files.resolve(to));
        }),
    };
  }
}
