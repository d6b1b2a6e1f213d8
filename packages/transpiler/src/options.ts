import type { HostFunction, HostSignature } from "@b4pjs/runtime/declarations";

/** What a program may not contain. Code strings and `call` obey these too. */
export interface Restrictions {
  readonly functions?: readonly string[];
  readonly loops?: boolean;
  readonly assignments?: boolean;
}

/** The options that also hold for code that a program compiles while it runs. */
export interface LanguageOptions {
  /** False gives the general form, in which every variable is an object. */
  readonly optimize?: boolean;
  readonly deny?: Restrictions;
  /** The most loop rounds, function calls, code piece runs and included files that one run may take. */
  readonly maxSteps?: number;
  /** Opt-in libraries that count as included, such as "Extended Math". */
  readonly libraries?: readonly string[];
}

export interface CompileOptions extends LanguageOptions {
  /** Names the program in errors and in the map. A name ending in `.md` makes it a Markdown program. */
  readonly filename?: string;
  /** The functions that `run({ functions })` will supply. */
  readonly functions?: Readonly<Record<string, HostSignature | HostFunction>>;
  /**
   * Reads a file that is included or started, by its path from the main program's folder.
   * A file that it cannot give is compiled at run time.
   */
  readonly readFile?: (path: string) => string | undefined;
  /** Where the code says its map is: in itself (the default), in the file of this name, or nowhere. */
  readonly sourceMap?: "inline" | "none" | { readonly url: string };
  /**
   * How a run-time error finds its position. "stack" costs nothing, but needs Node and the map.
   * "tracked" notes each statement as it runs, and survives bundling, minifying and browsers.
   * The default is "stack" unless `sourceMap` is "none".
   */
  readonly positions?: "stack" | "tracked";
  /**
   * False leaves the compiler out of the module, and with it the need for `eval`. Code that only the run knows, such as a
   * formula in a lookup's rules, is then an error.
   */
  readonly eval?: boolean;
  /** Whether `node module.mjs` runs the program. True by default. */
  readonly executable?: boolean;
  /** Rewrites the specifiers that the module imports, such as `b4pjs/runtime/core`. */
  readonly resolveImport?: (specifier: string) => string;
  /** Rewrites a source file's name for the map, where it has to be relative to the map. */
  readonly mapSource?: (filename: string) => string;
}
