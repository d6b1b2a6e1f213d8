import type { BigIntStats } from "node:fs";
import { changedWhileRead } from "../../errors/catalogue/files.js";
import { nodeModule } from "./modules.js";

/** File times move in steps, so a file this fresh could change again without showing it. */
const SETTLING_MILLISECONDS = 20;
/** The steps of a file system that keeps whole seconds. */
const COARSE_MILLISECONDS = 2000;

/**
 * Gives a function that fails if the open file has been written to since. To read on could mix two versions, and to
 * start again could meet half of the new one. A file that is replaced under its name stays whole for its reader.
 */
export function watchForChange(path: string, descriptor: number): () => void {
  const look = (): BigIntStats => nodeModule("fs").fstatSync(descriptor, { bigint: true });
  const before = look();
  return () => {
    const { size, mtimeNs } = look();
    if (before.isFile() && (size !== before.size || mtimeNs !== before.mtimeNs)) throw changedWhileRead(path);
  };
}

export function readWhole(path: string, full: string): Uint8Array {
  const fs = nodeModule("fs");
  const descriptor = fs.openSync(full, "r");
  try {
    const checkUnchanged = watchForChange(path, descriptor);
    const { buffer, byteOffset, length } = fs.readFileSync(descriptor);
    checkUnchanged();
    // A plain view: a Buffer's own `subarray` and `indexOf` are slower.
    return new Uint8Array(buffer, byteOffset, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** See `FileReader.version`. */
export function versionOf(full: string): string | undefined {
  try {
    const stats = nodeModule("fs").statSync(full, { bigint: true });
    const { dev, ino, size, mtimeNs, ctimeNs, ctimeMs } = stats;
    const settling = ctimeNs % 10_000_000n === 0n ? COARSE_MILLISECONDS : SETTLING_MILLISECONDS;
    const isSettled = stats.isFile() && Date.now() - Number(ctimeMs) > settling;
    return isSettled ? [dev, ino, size, mtimeNs, ctimeNs].join() : undefined;
  } catch {
    return undefined;
  }
}
