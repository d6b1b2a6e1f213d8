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
  /** Present if the chunks are deflated already. */
  readonly deflatedFrom?: { readonly size: number; readonly crc: number };
}

/** Zip times reach from 1980 to 2099. */
const withinZipTime = (date: Date): number => Math.min(Math.max(+date, +new Date(1980, 0, 2)), +new Date(2099, 0, 1));

/** Adds an entry, pausing whenever the archive may have more bytes ready. */
function* addPortably(
  zip: Zip,
  name: string,
  mtime: number,
  steps: Iterable<Uint8Array>,
  level: 1 | 6,
): Iterable<void> {
  const file = Object.assign(new ZipDeflate(name, { level, mem: 2 }), { mtime });
  zip.add(file);
  for (const step of steps) yield file.push(step);
  file.push(new Uint8Array(0), true);
}

/** The same with the host's compressor. */
function* addNatively(
  zip: Zip,
  filename: string,
  mtime: number,
  steps: Iterable<Uint8Array>,
  level: 1 | 6,
  files: FileSystem,
): Iterable<void> {
  // Folders are deflated too: sizes follow each entry here, which Java refuses for one that is stored.
  const file: ZipInputFile = { filename, mtime, compression: DEFLATED, size: 0, crc: 0 };
  function* counted(): Iterable<Uint8Array> {
    for (const step of steps) {
      file.size += step.length;
      file.crc = files.checksum?.(step, file.crc) ?? ~updateCrc(~file.crc, step) >>> 0;
      yield files.deflateAll ? step : files.deflate!(step, level);
    }
  }
  zip.add(file);
  for (const packed of files.deflateAll?.(counted(), level) ?? counted()) {
    yield file.ondata!(null, packed as Uint8Array<ArrayBuffer>, false);
  }
  // An empty final block.
  file.ondata!(null, Uint8Array.of(3, 0), true);
}

function addDeflated(zip: Zip, { name, updated, chunks, deflatedFrom }: ZipInput): void {
  const file: ZipInputFile = { filename: name, mtime: withinZipTime(updated), compression: DEFLATED, ...deflatedFrom! };
  zip.add(file);
  for (const chunk of chunks) file.ondata!(null, chunk as Uint8Array<ArrayBuffer>, false);
  file.ondata!(null, new Uint8Array(0), true);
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
  function* stepsOf(chunks: Iterable<Uint8Array>): Iterable<Uint8Array> {
    let size = 0;
    for (const chunk of chunks) {
      check((size += chunk.length) < MAX_BYTES);
      for (let at = 0; at < chunk.length; at += STEP_BYTES) yield chunk.subarray(at, at + STEP_BYTES);
    }
  }
  const add = files.deflate ? addNatively : addPortably;
  for (const input of inputs) {
    const { name, updated, chunks, deflatedFrom } = input;
    check(++count <= MAX_ENTRIES && (deflatedFrom?.size ?? 0) < MAX_BYTES);
    if (deflatedFrom) {
      addDeflated(zip, input);
      continue;
    }
    for (const pause of add(zip, name, withinZipTime(updated), stepsOf(chunks), level, files)) {
      void pause;
      yield* ready.splice(0);
    }
  }
  zip.end();
  yield* ready;
}

/** Level 1 is the fastest, and 6 the usual. */
export function saveZip(files: FileSystem, path: string, inputs: Iterable<ZipInput>, level: 1 | 6): void {
  files.write(path, zipChunks(files, path, inputs, level));
}
