import { isDebugged, restartWithLargeStack } from "@b4pjs/runtime/run/node/large-stack.js";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { nodeModule } from "@b4pjs/runtime/host/node/modules.js";
import { runAsProcess } from "@b4pjs/runtime/run/node/platform.js";
import { parseSwitches } from "@b4pjs/runtime/run/node/switches.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { processScripts } from "@b4pjs/runtime/run/scripts.js";
import { evaluateCachedScript } from "../cached-script.js";

type RunCompiler = typeof import("../run-compiler.js");

const SCRIPT_NAME = "b4p:main";

/** Compiles a program, and imports its module from memory. */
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
  const { fileURLToPath, pathToFileURL } = nodeModule("url");
  const compiler = evaluateCachedScript(fileURLToPath(new URL("run-compiler.js", import.meta.url))) as RunCompiler;
  const compiled = compiler.compileToRun(file, { optimize: own.length === words.length, resolveImport });
  if (!compiled || (compiled.isRecursive && restartWithLargeStack())) return;

  processScripts.set(SCRIPT_NAME, compiled.withMap);
  const body = isDebugged() ? compiled.withMap((name) => pathToFileURL(name).href) : compiled.code;
  const code = body + compiler.scriptNameComment(SCRIPT_NAME);
  const module = (await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`)) as {
    default: Program;
  };
  if (!switches.keepsDirectory) process.chdir(nodeModule("path").dirname(file));
  runAsProcess(module.default, switches);
}
