import { nodeModule } from "./modules.js";

/** Of the 8 MB that systems give a main thread. V8 stops at under 1 MB unless it is told at start-up. */
const STACK_FLAG = "--stack-size=7600";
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
  const args = [STACK_FLAG, ...process.execArgv, ...process.argv.slice(1)];
  const child = nodeModule("child_process").spawn(process.execPath, args, { stdio: "inherit" });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  child.on("exit", (code, signal) => {
    for (const name of SIGNALS) process.off(name, forward);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code ?? 1;
  });
  return true;
}
