import { formatError } from "../../errors/report.js";
import { toB4PError } from "../../program/failure.js";
import type { Platform, Program } from "../../program/run.js";
import { standardEffects } from "../basic-host.js";
import type { Host } from "../host.js";
import { nodeConsole } from "./console.js";
import { locateInStack } from "./locate.js";
import { nodeModule } from "./modules.js";
import { parseSwitches, type Switches } from "./switches.js";
import { nodeSystem } from "./system.js";

/** The real console, files, processes and network. */
export function nodeHost({ plain = false }: { readonly plain?: boolean } = {}): Host {
  return { ...standardEffects(), ...nodeConsole({ plain }), ...nodeSystem(), environment: (name) => process.env[name] };
}

/** V8 uses under 1 MB of the main thread's 8 MB stack unless told otherwise. */
const STACK_KILOBYTES = 7000;
let isStackGrown = false;

export const nodePlatform: Platform = {
  defaultHost: nodeHost,
  locate: locateInStack,
  growStack() {
    // Workers have a stack size of their own, and Windows gives the main thread too little.
    if (isStackGrown || process.platform === "win32" || !nodeModule("worker_threads").isMainThread) return;
    isStackGrown = true;
    nodeModule("v8").setFlagsFromString(`--stack-size=${STACK_KILOBYTES}`);
    // The new limit applies once V8 next enters a script.
    nodeModule("vm").runInThisContext("");
  },
};

export function reportFailure(thrown: unknown): void {
  const error = toB4PError(thrown);
  const details = process.env.B4PJS_DEBUG ? `${error.stack}\n` : "";
  process.stderr.write(formatError(error) + details);
  process.exitCode = 1;
}

/** Runs a program as the whole purpose of this process. */
export function runAsProcess(run: Program, { args, settings, plain }: Switches): void {
  try {
    process.exitCode = Math.round(run({ host: nodeHost({ plain }), args, settings }).exitCode) & 0xff;
  } catch (error) {
    reportFailure(error);
  }
}

function isEntryScript(url: string): boolean {
  try {
    const [, script] = process.argv;
    return nodeModule("fs").realpathSync(script) === nodeModule("url").fileURLToPath(url);
  } catch {
    return false;
  }
}

/** Runs the program if Node was started on its module. An app that bundles the module has other exports. */
export function runIfEntry(run: Program, url: string): void {
  if (!isEntryScript(url)) return;
  import(/* @vite-ignore */ /* webpackIgnore: true */ url)
    .then((entry: { default?: unknown }) => {
      if (entry.default === run) runAsProcess(run, parseSwitches(process.argv.slice(2)));
    })
    .catch(reportFailure);
}
