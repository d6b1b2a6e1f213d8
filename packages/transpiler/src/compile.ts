import { dependenciesOf, type Dependencies } from "./analyze/dependencies.js";
import { checkedOptions, COMPILE_OPTIONS } from "./check-options.js";
import type { Diagnostic } from "./diagnostics/diagnostics.js";
import type { CompileOptions } from "./options.js";
import { mapComment, sourceMapOf, type Printed, type SourceMap } from "./print/print.js";
import { translate, type Translation } from "./translate.js";

export interface CompileResult {
  /** An ES module whose default export runs the program. Empty if there are diagnostics. */
  readonly code: string;
  readonly map: SourceMap;
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: Dependencies;
}

const NOTHING: Dependencies = {
  variables: { read: [], written: [] },
  functions: [],
  tables: [],
  files: [],
  isComplete: false,
};

/** @internal Puts printed code together with its map. */
export function assemble(
  translation: Translation,
  printed: Printed | undefined,
  options: CompileOptions,
): CompileResult {
  const { sources, diagnostics, program } = translation;
  const { sourceMap = "inline" } = options;
  const map = sourceMapOf(printed ?? { mappings: [] }, sources, options.mapSource);
  const comment = sourceMap === "none" ? "" : mapComment(map, sourceMap === "inline" ? undefined : sourceMap.url);
  let dependencies: Dependencies | undefined;
  return {
    code: printed ? printed.code + comment : "",
    map,
    diagnostics,
    get dependencies() {
      return (dependencies ??= program ? dependenciesOf(program) : NOTHING);
    },
  };
}

/** Compiles a B4P program. Faults in the program come back as diagnostics and are never thrown. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const checked = checkedOptions(options, COMPILE_OPTIONS);
  const translation = translate(source, "module", checked);
  return assemble(translation, translation.printed, checked);
}
