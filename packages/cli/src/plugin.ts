import path from "node:path";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { compileImport } from "./import-file.js";

export type PluginOptions = Pick<
  CompileOptions,
  "optimize" | "deny" | "maxSteps" | "libraries" | "functions" | "positions"
>;

/** Lets JavaScript import `.b4p` files. Use `b4p.vite()`, `b4p.esbuild()`, `b4p.rollup()` or `b4p.webpack()`. */
const b4p: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}) => ({
  name: "b4pjs",
  // Loading rather than transforming, because a source need not be UTF-8.
  load: {
    filter: { id: /^[^\0?]*\.b4p$/ },
    handler(file) {
      // Error positions are shipped with the app, so they do not name the machine that built it.
      const filename = path.relative(process.cwd(), file).replaceAll(path.sep, "/");
      const mapSource = (name: string): string => path.resolve(name).replaceAll(path.sep, "/");
      const watch = (included: string): void => this.addWatchFile(included);
      watch(file);
      try {
        const { code, map } = compileImport(file, { ...options, filename, mapSource, sourceMap: "none" }, watch);
        return { code, map };
      } catch (error) {
        if (!(error instanceof B4PError)) throw error;
        // Thrown, it would crash webpack and make esbuild forget what to watch. Those two go on, and need a module.
        this.error(error.message);
        return `export default () => { throw new Error(${JSON.stringify(error.message)}); };`;
      }
    },
  },
  esbuild: { loader: "js" },
}));

export default b4p;
