import { notAvailable } from "@b4pjs/runtime/errors/catalogue/language.js";
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import * as core from "@b4pjs/runtime/entries/core.js";
import * as doubts from "@b4pjs/runtime/entries/doubts.js";
import * as ignoredLines from "@b4pjs/runtime/entries/ignored-lines.js";
import * as systemVariables from "@b4pjs/runtime/entries/system-variables.js";
import { diagnosticError } from "../diagnostics/diagnostics.js";
import { mapComment, scriptNameComment, sourceMapOf } from "../print/print.js";
import type { Translation } from "../translate.js";

/** Entry points under `b4pjs/runtime/` beyond the library, or in place of the usual ones. */
type Entries = Readonly<Record<string, object>>;

/** Called by another name, `eval` sees none of this module's variables. */
function globalEval(code: string): unknown {
  try {
    return globalThis.eval(code);
  } catch (error) {
    throw error instanceof EvalError ? notAvailable("eval, which compiling at run time needs,") : error;
  }
}

let scriptCount = 0;

/**
 * Runs a translation that was made for `eval`, and gives the value of its code. With `register`, the script gets a
 * name and a map, so that its stack frames lead back to B4P.
 */
export function evaluate(
  translation: Translation,
  entries: Entries,
  register?: (name: string, withMap: () => string) => void,
): unknown {
  const { printed, diagnostics, sources } = translation;
  if (!printed) throw diagnosticError(diagnostics[0]);
  let { code } = printed;
  if (register) {
    const name = `b4p:${++scriptCount}`;
    register(name, () => printed.code + mapComment(sourceMapOf(printed, sources)));
    code += scriptNameComment(name);
  }
  const all: Entries = { core, doubts, "ignored-lines": ignoredLines, "system-variables": systemVariables, ...entries };
  const factory = globalEval(code) as (importEntry: (entry: string) => object) => unknown;
  return factory((entry) => all[entry] ?? chapters[entry]);
}
