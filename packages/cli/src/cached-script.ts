import { nodeModule } from "@b4pjs/runtime/host/node/modules.js";

/**
 * Evaluates an ASCII script, and gives its value. If the build ran on this kind of machine and version of Node, it
 * left bytecode beside the script, which saves parsing it.
 */
export function evaluateCachedScript(filename: string): unknown {
  const { existsSync, readFileSync } = nodeModule("fs");
  const bytecode = filename.replace(/js$/, `${process.version}-${process.platform}-${process.arch}.bytecode`);
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  return new (nodeModule("vm").Script)(readFileSync(filename, "latin1"), { filename, cachedData }).runInThisContext();
}
