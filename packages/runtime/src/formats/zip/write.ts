import { Zip, ZipDeflate, type ZipInputFile } from "fflate";
import { unsavable } from "../../errors/catalogue/files.js";
import type { FileSystem } from "../../host/system.js";
import { updateCrc } from "./crc.js";

const MAX_BYTES = 0xffffffff;
const MAX_ENTRIES = 0xffff;
const DEFLATED = 8;
const STEP_BYTES = 1 << 20;

export interface ZipInput {
  /** Ends with `/` for a directory. */
  readonly name: string;
  readonly updated: Date;
  readonly chunks: Iterable<Uint8Array>;
}

/** Zip times reach from 1980 to 2099. */
const withinZipTime = (date: Date): number => Math.min(Math.max(+date, +new Date(1980, 0, 2)), +new Date(2099, 0, 1));

type Compressor = ZipInputFile & { push(chunk: Uint8Array, isLast?: boolean): void };

/** Folders are deflated too: sizes follow each entry here, which Java refuses for one that is stored. */
function compressor(files: FileSystem, name: string, level: 1 | 6): Compressor {
  if (!files.deflate) return new ZipDeflate(name, { level, mem: 2 });
  const file: Compressor = {
    filename: name,
    compression: DEFLATED,
    size: 0,
    crc: 0,
    // The last chunk is always empty, and becomes an empty final block.
    push(chunk, isLast = false) {
      file.size += chunk.length;
      file.crc = ~updateCrc(~file.crc, chunk);
      const packed = isLast ? Uint8Array.of(3, 0) : files.deflate!(chunk, level);
      file.ondata!(null, packed as Uint8Array<ArrayBuffer>, isLast);
    },
  };
  return file;
}

function* zipChunks(files: FileSystem, path: string, inputs: Iterable<ZipInput>, level: 1 | 6): Iterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  let [count, written] = [0, 0];
  const check = (fits: boolean): void => {
    if (!fits) throw unsavable(path, "a zip archive holds at most 65535 files and 4 GiB");
  };
  const zip = new Zip((error, chunk) => {
    if (error) throw unsavable(path, error.message);
    check((written += chunk.length) < MAX_BYTES);
    ready.push(chunk);
  });
  for (const { name, updated, chunks } of inputs) {
    check(++count <= MAX_ENTRIES);
    const file = compressor(files, name, level);
    file.mtime = withinZipTime(updated);
    zip.add(file);
    let size = 0;
    for (const chunk of chunks) {
      check((size += chunk.length) < MAX_BYTES);
      for (let at = 0; at < chunk.length; at += STEP_BYTES) {
        file.push(chunk.subarray(at, at + STEP_BYTES));
        yield* ready.splice(0);
      }
    }
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}

/** Level 1 is the fastest, and 6 the usual. */
export function saveZip(files: FileSystem, path: string, inputs: Iterable<ZipInput>, level: 1 | 6): void {
  files.write(path, zipChunks(files, path, inputs, level));
}
