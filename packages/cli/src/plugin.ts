import fs from "node:fs";
import path from "node:path";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { checkedOptions, COMPILE_OPTIONS } from "@b4pjs/transpiler/check-options.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import { engineImports } from "./engines.js";
import { compileImport, importOptions } from "./import-file.js";
import { writeDeclarations } from "./write-declarations.js";

export type PluginOptions = Pick<
  CompileOptions,
  "optimize" | "deny" | "maxSteps" | "libraries" | "functions" | "positions" | "eval"
> & {
  /** Writes `NAME.b4p.d.ts` beside each script. With "strict", it admits only the names that the script has. */
  readonly dts?: boolean | "strict";
};

const withSlashes = (file: string): string => file.replaceAll(path.sep, "/");

function plugin({ dts, ...given }: PluginOptions = {}): UnpluginOptions {
  const options = checkedOptions<CompileOptions>(given, COMPILE_OPTIONS);
  /** Under Vite's development server: each included file that is not there, with the programs that name it. */
  let awaited: Map<string, Set<string>> | undefined;
  return {
    name: "b4pjs",
    // Loading rather than transforming, because a source need not be UTF-8.
    load: {
      filter: { id: /^[^\0?]*\.b4p$/ },
      handler(file) {
        // Error positions are shipped with the app, so they do not name the machine that built it.
        const filename = withSlashes(path.relative(process.cwd(), file));
        const mapSource = (name: string): string => withSlashes(path.resolve(name));
        const watch = (included: string): void => {
          // The server takes a watched file for an import, which must exist. This one may come from the run's host.
          if (awaited && !fs.existsSync(included)) awaited.set(included, new Set(awaited.get(included)).add(file));
          else this.addWatchFile(included);
        };
        watch(file);
        try {
          const all = importOptions(file, { ...options, filename, mapSource, sourceMap: "none" }, watch);
          const { code, map } = compileImport(file, all);
          if (dts) writeDeclarations(file, `${file}.d.ts`, all, dts === "strict");
          return { code: code + engineImports(code), map };
        } catch (error) {
          if (!(error instanceof B4PError)) throw error;
          // Thrown, it would crash webpack and make esbuild forget what to watch. Those two go on, and need a module.
          this.error(error.message);
          return `export default () => { throw new Error(${JSON.stringify(error.message)}); };`;
        }
      },
    },
    esbuild: { loader: "js" },
    vite: {
      // Vite builds workers with a list of plugins of their own.
      config: () => ({ worker: { plugins: () => [b4p.vite({ ...options, dts })] } }),
      configureServer({ watcher }) {
        awaited = new Map();
        watcher.on("add", (added) =>
          awaited?.get(path.resolve(added))?.forEach((file) => watcher.emit("change", file)),
        );
      },
    },
  };
}

/** Lets JavaScript import `.b4p` files. Use `b4p.vite()`, `b4p.esbuild()`, `b4p.rollup()` or `b4p.webpack()`. */
const b4p: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(plugin);

export default b4p;
