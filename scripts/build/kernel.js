import fs from "node:fs";
import path from "node:path";

const KERNEL = path.resolve("packages/runtime/src/entries/kernel.ts");

/**
 * esbuild makes a chunk for every combination of entry points that share code, and Node pays for each file it loads.
 * With all entry points importing the kernel, everything that it reaches lands in one chunk.
 */
export function sharedKernel(entryFiles) {
  const entries = new Set(entryFiles.map((file) => path.resolve(file)));
  return {
    name: "shared-kernel",
    setup(builder) {
      builder.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        if (!entries.has(file) && !file.includes(`${path.sep}cli${path.sep}src`)) return undefined;
        return { contents: `${fs.readFileSync(file, "utf8")}\nimport ${JSON.stringify(KERNEL)};`, loader: "ts" };
      });
    },
  };
}
