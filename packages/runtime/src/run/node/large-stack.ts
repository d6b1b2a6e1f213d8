import { nodeModule } from "../../host/node/modules.js";

// V8 stops at under 1 MB unless it is told at start-up. Systems give a main thread 8 MB, and a shell can ask for more.
const USUAL_STACK = "--stack-size=7600";
const WITH_MORE_STACK = `ulimit -S -s 32768 2>/dev/null && exec "$0" --stack-size=32000 "$@"; exec "$0" ${USUAL_STACK} "$@"`;
const SHELL = "/bin/sh";
const GRACE_MILLISECONDS = 200;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const nodeFlags = (): string => [...process.execArgv, process.env.NODE_OPTIONS].join(" ");

/** VS Code attaches by way of the environment rather than a flag. */
export const isDebugged = (): boolean => nodeFlags().includes("--inspect") || "VSCODE_INSPECTOR_OPTIONS" in process.env;

/**
 * Starts this process's command again with room for deep recursion, and ends as that one does.
 * False, with nothing started, if a stack size has been chosen already or a debugger is attached.
 */
export function restartWithLargeStack(): boolean {
  if (isDebugged() || /--stack[-_]size|--(cpu-)?prof/.test(nodeFlags())) return false;
  const [command, ...start] =
    process.platform !== "win32" && nodeModule("fs").existsSync(SHELL)
      ? [SHELL, "-c", WITH_MORE_STACK, process.execPath]
      : [process.execPath, USUAL_STACK];
  const args = [...start, ...process.execArgv, ...process.argv.slice(1)];
  const child = nodeModule("child_process").spawn(command, args, { stdio: "inherit" });
  // A terminal signals the child as well, and a second signal at once would cut its tidying up short.
  const forward = (signal: NodeJS.Signals): void =>
    void setTimeout(() => child.kill(signal), GRACE_MILLISECONDS).unref();
  for (const signal of SIGNALS) process.on(signal, forward);
  child.on("exit", (code, signal) => {
    for (const name of SIGNALS) process.off(name, forward);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code ?? 1;
  });
  return true;
}
