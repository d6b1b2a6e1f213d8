import { nodeModule } from "../../host/node/modules.js";
import { environmentVariable, isPermitted } from "../../host/node/own-process.js";

// An engine's stack is fixed when it starts. Systems give a main thread 8 MB, and a shell can ask for more.
const USUAL_KILOBYTES = 7600;
const CHOOSE_STACK = `kb=${USUAL_KILOBYTES}; ulimit -S -s 32768 2>/dev/null && kb=32000`;
// The first process writes a line once the second has ended. If the pipe closes without one, the first was killed.
// Windows needs no such guard: there Node's children end with it.
const END_WITH_PARENT = `(trap "" HUP TERM; read line <&3 || kill -9 $$) >/dev/null 2>&1 & exec 3<&-`;
const SHELL = "/bin/sh";
const OWN_COMMAND_LINE = "/proc/self/cmdline";
/** Reading that file takes all of them. */
const DENO_PERMISSIONS = ["read", "write", "net", "env", "sys", "run", "ffi"];
const GRACE_MILLISECONDS = 200;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const engineFlags = (): string =>
  [...process.execArgv, ...["NODE_OPTIONS", "DENO_V8_FLAGS"].map(environmentVariable)].join(" ");

/** VS Code attaches by way of the environment rather than a flag. */
export const isDebugged = (): boolean =>
  engineFlags().includes("--inspect") || environmentVariable("VSCODE_INSPECTOR_OPTIONS") !== undefined;

const hasShell = (): boolean =>
  process.platform !== "win32" && isPermitted("read", SHELL) && nodeModule("fs").existsSync(SHELL);

const ownArguments = (): string[] => [...process.execArgv, ...process.argv.slice(1)];

/** `launch` starts the engine, `$0`, with a stack of `$kb` kilobytes. */
function throughShell(launch: string, args: readonly string[]): string[] {
  return [SHELL, "-c", `${CHOOSE_STACK}; ${END_WITH_PARENT}; ${launch}`, process.execPath, ...args];
}

function nodeCommand(): string[] | undefined {
  if (!isPermitted("run")) return undefined;
  return hasShell()
    ? throughShell('exec "$0" --stack-size=$kb "$@"', ownArguments())
    : [process.execPath, `--stack-size=${USUAL_KILOBYTES}`, ...ownArguments()];
}

/** Bun drops the frame of `return f(x)`, and an error's position with it. Endless recursion would never overflow. */
function bunCommand(): string[] | undefined {
  const isExecutable = /\$bunfs|~BUN/.test(process.argv[1]);
  if (isExecutable || process.env.BUN_JSC_useTailCalls || /--(watch|hot)/.test(engineFlags()) || !hasShell()) return;
  const settings = "BUN_JSC_useTailCalls=0 BUN_JSC_maxPerThreadStackUsage=${kb}000";
  return throughShell(`export ${settings}; exec "$0" "$@"`, ownArguments());
}

/** Deno does not tell its own flags, and the second process must have the same ones. Linux knows them. */
function denoCommand(): string[] | undefined {
  if (!DENO_PERMISSIONS.every((name) => isPermitted(name))) return undefined;
  try {
    const args = nodeModule("fs").readFileSync(OWN_COMMAND_LINE, "utf8").split("\0").slice(1, -1);
    if (!hasShell() || args.some((word) => /^--(inspect|watch|v8-flags)/.test(word))) return undefined;
    return throughShell(
      'export DENO_V8_FLAGS="${DENO_V8_FLAGS:+$DENO_V8_FLAGS,}--stack-size=$kb"; exec "$0" "$@"',
      args,
    );
  } catch {
    return undefined;
  }
}

function endAs([command, ...args]: readonly string[]): void {
  const child = nodeModule("child_process").spawn(command, args, { stdio: ["inherit", "inherit", "inherit", "pipe"] });
  const guard = (child.stdio[3] as NodeJS.WritableStream).on("error", () => {});
  // A terminal signals the child as well, and a second signal at once would cut its tidying up short.
  const forward = (signal: NodeJS.Signals): void => {
    const timer = setTimeout(() => child.kill(signal), GRACE_MILLISECONDS);
    child.on("exit", () => clearTimeout(timer));
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  child.on("exit", (code, signal) => {
    for (const name of SIGNALS) process.off(name, forward);
    guard.end("\n");
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code ?? 1;
  });
}

/**
 * Starts this process's command again with room for deep recursion, and ends as that one does. False, with nothing
 * started, if the program can do without, a stack size has been chosen already, or a debugger or profiler is attached.
 */
export function restartIfNeeded(isRecursive: boolean): boolean {
  const { bun, deno } = process.versions;
  if (!(isRecursive || bun) || isDebugged() || /--stack[-_]size|--(cpu-|heap-)?prof/.test(engineFlags())) return false;
  const command = bun ? bunCommand() : deno ? denoCommand() : nodeCommand();
  if (command) endAs(command);
  return command !== undefined;
}
