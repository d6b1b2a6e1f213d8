import type { OpenFile } from "../system.js";
import { nodeModule } from "./modules.js";
import { watchForChange } from "./read-file.js";
import { startHelper, type Helper } from "./second-core.js";

export function readAt(descriptor: number, into: Uint8Array, position: number): number {
  const { readSync } = nodeModule("fs");
  let filled = 0;
  for (let count = 1; count > 0 && filled < into.length; filled += count) {
    count = readSync(descriptor, into, filled, into.length - filled, position + filled);
  }
  return filled;
}

/** Any failure shows as a missing file or a short read, so that reading the file whole reports it. */
export function openFile(path: string, full: string, smallest: number): OpenFile | undefined {
  const fs = nodeModule("fs");
  let descriptor: number;
  let size: number;
  let checkUnchanged: () => void;
  try {
    // Merely opening a pipe would disturb it.
    const stats = fs.statSync(full);
    if (!stats.isFile() || stats.size < smallest) return undefined;
    descriptor = fs.openSync(full, "r");
    checkUnchanged = watchForChange(path, descriptor);
    size = fs.fstatSync(descriptor).size;
  } catch {
    return undefined;
  }
  let helper: Helper | undefined;
  return {
    size,
    read(into, position) {
      try {
        return readAt(descriptor, into, position);
      } catch {
        return 0;
      }
    },
    shareCsv: (job) => (helper = startHelper({ descriptor, size, job }))?.result,
    close() {
      helper?.stop();
      try {
        checkUnchanged();
      } finally {
        fs.closeSync(descriptor);
      }
    },
  };
}
