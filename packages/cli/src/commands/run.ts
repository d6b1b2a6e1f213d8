import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { nodeModule } from "@b4pjs/runtime/host/node/modules.js";
import { runAsProcess } from "@b4pjs/runtime/run/node/platform.js";
import { isDebugged, restartIfNeeded } from "@b4pjs/runtime/run/node/restart.js";
import { parseSwitches } from "@b4pjs/runtime/run/node/switches.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { processScripts } from "@b4pjs/runtime/run/scripts.js";
import { evaluateCachedScript } from "../cached-script.js";
import type { RunRecord } from "./report.js";
import { findReportSwitch, hasOwnReportOption, missingReportPath } from "../report/switch.js";
import type { CompileLog } from "../run-compiler.js";

type RunCompiler = (scriptUrl: string) => typeof import("../run-compiler.js");

const SCRIPT_NAME = "b4p:main";

type ImportEntry = (entry: string) => object;

async function loadEntries(entries: readonly string[]): Promise<ImportEntry> {
  // One file serves both, and Node takes a millisecond to resolve each specifier.
  const canonical = (entry: string): string => (entry === "print" ? "program" : entry);
  const names = [...new Set(entries.map(canonical))];
  const modules = await Promise.all(
    names.map((name) => import(import.meta.resolve(`b4pjs/runtime/${name}`)) as Promise<object>),
  );
  return (entry) => modules[names.indexOf(canonical(entry))];
}

/** Compiles a program and runs it. As a script it can have a short name; a module in memory is named by its text. */
export async function runCommand(words: readonly string[]): Promise<void> {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const own = words.filter((word, index) => word !== "--no-optimize" || index > end);
  const report = findReportSwitch(own, own.includes("--") ? own.indexOf("--") : own.length);
  let switches = parseSwitches(report?.others ?? own);
  if (switches.interactive) return (await import("./repl.js")).replCommand(switches);
  const fileAt = switches.args.findIndex((word) => !word.startsWith("--"));
  if (fileAt < 0) throw invalidCall("Name the B4P program to run.", "See b4pjs --help.");
  const [file] = switches.args.splice(fileAt, 1);

  const { fileURLToPath, pathToFileURL } = nodeModule("url");
  const compilerUrl = new URL("run-compiler.js", import.meta.url);
  const compiler = (evaluateCachedScript(fileURLToPath(compilerUrl)) as RunCompiler)(compilerUrl.href);
  const log: CompileLog | undefined = report && { paths: [file], problems: [] };
  const compiled = compiler.compileToRun(file, { optimize: own.length === words.length }, log);
  let record: RunRecord | undefined;
  if (report && !report.isCertain && hasOwnReportOption(compiled?.texts ?? [])) {
    switches = parseSwitches(own);
    switches.args.splice(switches.args.indexOf(file), 1);
  } else if (report && log && (compiled || report.isCertain || report.path?.endsWith(".json"))) {
    if (report.path === undefined) throw missingReportPath();
    record = new (await import("./report.js")).RunRecord(report.path, log.paths, words);
    if (!compiled) record.write(1, log.problems);
  }
  if (!compiled || restartIfNeeded(compiled.isRecursive)) return;

  processScripts.set(SCRIPT_NAME, compiled.withMap);
  const body = isDebugged() ? compiled.withMap((name) => pathToFileURL(name).href) : compiled.code;
  const code = body + compiler.scriptNameComment(SCRIPT_NAME);
  const create = nodeModule("vm").runInThisContext(code, SCRIPT_NAME) as (importEntry: ImportEntry) => Program;
  const program = create(await loadEntries(compiled.entries));
  if (!switches.keepsDirectory) process.chdir(nodeModule("path").dirname(file));
  runAsProcess(record?.recording(program) ?? program, switches);
}
