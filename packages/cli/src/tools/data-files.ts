import fs from "node:fs";
import type { DataFile } from "@b4pjs/transpiler/lint/first-rows.js";

/** A file that is absent, unreadable or not an ordinary one, such as a pipe, gives undefined. */
export function dataFile(path: string): (DataFile & { readonly version: string }) | undefined {
  let stats: fs.Stats;
  try {
    stats = fs.statSync(path);
    fs.accessSync(path, fs.constants.R_OK);
  } catch {
    return undefined;
  }
  const { size, mtimeMs } = stats;
  function read(length: number): Uint8Array {
    const bytes = new Uint8Array(Math.min(length, size));
    const descriptor = fs.openSync(path, "r");
    try {
      return bytes.subarray(0, fs.readSync(descriptor, bytes));
    } finally {
      fs.closeSync(descriptor);
    }
  }
  return stats.isFile() ? { size, read, version: `${size} ${mtimeMs}` } : undefined;
}
