import { invalidCall } from "../../errors/catalogue/language.js";
import { formatError } from "../../errors/report.js";
import { toB4PError } from "../failure.js";
import type { Program } from "../api.js";
import { checkOptionNames, warnOnConsole } from "../../errors/options.js";
import type { Platform, ProgramInfo } from "../program.js";
import { standardEffects, systemLocale } from "../../host/basic-host.js";
import type { Host } from "../../host/host.js";
import { nodeConsole } from "../../host/node/console.js";
import { freeHeapBytes } from "../../host/node/heap.js";
import { interruptibly } from "../../host/node/interrupt.js";
import { environmentVariable, ownProcess } from "../../host/node/own-process.js";
import { installFormatter } from "../views/debuggers.js";
import { isDebugged, restartIfNeeded } from "./restart.js";
import { locateInStack } from "./locate.js";
import { nodeModule } from "../../host/node/modules.js";
import { parseSwitches, type Switches } from "./switches.js";
import { nodeSystem } from "../../host/node/system.js";

/** The real console, files, processes and network. */
export function nodeHost(options: { readonly plain?: boolean } = {}): Host {
  checkOptionNames(options, ["plain"], warnOnConsole);
  const { plain = false } = options;
  return {
    ...standardEffects(),
    ...nodeConsole({ plain }),
    ...nodeSystem(),
    environment: environmentVariable,
    locale: systemLocale,
    isDebugged: isDebugged(),
  };
}

export const nodePlatform: Platform = { defaultHost: nodeHost, locate: locateInStack, freeHeapBytes };

export function reportFailure(thrown: unknown): void {
  const error = toB4PError(thrown);
  const details = environmentVariable("B4PJS_DEBUG") ? `${error.stack}\n` : "";
  process.stderr.write(formatError(error) + details);
  process.exitCode = 1;
}

/** Runs a program as the whole purpose of this process. */
export function runAsProcess(run: Program, { args, settings, plain }: Switches): void {
  ownProcess();
  // A debugger may attach later.
  installFormatter();
  interruptibly(() => {
    try {
      process.exitCode = Math.round(run({ host: nodeHost({ plain }), args, settings }).exitCode) & 0xff;
    } catch (error) {
      reportFailure(error);
    }
  });
}

function isEntryScript(url: string): boolean {
  try {
    const [, script] = process.argv;
    const file = nodeModule("url").fileURLToPath(url);
    return script === file || nodeModule("fs").realpathSync(script) === file;
  } catch {
    return false;
  }
}

/** Runs the program if Node was started on its module. An app that bundles the module has other exports. */
export function runIfEntry(run: Program, { url, recursive }: ProgramInfo): void {
  if (!url || !isEntryScript(url)) return;
  import(/* @vite-ignore */ /* webpackIgnore: true */ url)
    .then((entry: { default?: unknown }) => {
      if (entry.default !== run) return;
      const switches = parseSwitches(process.argv.slice(2));
      if (switches.interactive) throw invalidCall("A built program has no interactive mode.", "Use b4pjs repl.");
      if (!restartIfNeeded(recursive ?? false)) runAsProcess(run, switches);
    })
    .catch(reportFailure);
}
