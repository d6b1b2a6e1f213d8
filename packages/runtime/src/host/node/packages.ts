import { nodeModule } from "./modules.js";

/** Loads a package at once, out of a bundler's sight. Undefined if it is not installed, and in a browser. */
export function installedPackage(name: string): unknown {
  try {
    return nodeModule("module").createRequire(import.meta.url)(name);
  } catch {
    return undefined;
  }
}
