import { isDebugged, restartWithLargeStack } from "@b4pjs/runtime/host/node/large-stack.js";
import { mayRecurse } from "@b4pjs/transpiler/analyze/call-graph.js";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { nodeModule } from "@b4pjs/runtime/host/node/modules.js";
import { runAsProcess } from "@b4pjs/runtime/host/node/platform.js";
import { parseSwitches } from "@b4pjs/runtime/host/node/switches.js";
import type { Program } from "@b4pjs/runtime/program/run.js";
import { processScripts } from "@b4pjs/runtime/program/scripts.js";
import { mapComment, scriptNameComment, sourceMapOf } from "@b4pjs/transpiler/print/print.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { fileOptions, readSource, reportDiagnostics } from "../source-files.js";

const SCRIPT_NAME = "b4p:main";

/** Compiles the module that `build` would write, and imports it from memory. */
export async function runCommand(words: readonly string[]): Promise<void> {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const own = words.filter((word, index) => word !== "--no-optimize" || index > end);
  const switches = parseSwitches(own);
  if (switches.interactive) return (await import("./repl.js")).replCommand(switches);
  const fileAt = switches.args.findIndex((word) => !word.startsWith("--"));
  if (fileAt < 0) throw invalidCall("Name the B4P program to run.", "See b4pjs --help.");
  const [file] = switches.args.splice(fileAt, 1);

  // The module has no folder, and the runtime may be installed globally, so it is imported by its full URL.
  const resolveImport = (specifier: string): string => import.meta.resolve(specifier);
  const options = { ...fileOptions(file), optimize: own.length === words.length, executable: false, resolveImport };
  const { printed, diagnostics, sources, program } = translate(readSource(file), "module", options);
  if (!reportDiagnostics(diagnostics) || !printed || !program) return;
  if (mayRecurse(program) && restartWithLargeStack()) return;

  // The map is made only if an error or a debugger needs it.
  const withMap = (nameOf?: (file: string) => string): string =>
    printed.code + mapComment(sourceMapOf(printed, sources, nameOf));
  processScripts.set(SCRIPT_NAME, withMap);
  const fileUrl = (name: string): string => nodeModule("url").pathToFileURL(name).href;
  const code = (isDebugged() ? withMap(fileUrl) : printed.code) + scriptNameComment(SCRIPT_NAME);
  const module = (await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`)) as {
    default: Program;
  };
  if (!switches.keepsDirectory) process.chdir(nodeModule("path").dirname(file));
  runAsProcess(module.default, switches);
}
