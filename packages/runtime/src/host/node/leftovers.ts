import type { Socket } from "node:net";
import { beforeInterrupt } from "./interrupt.js";
import { nodeModule } from "./modules.js";
import { isPermitted, ownsProcess } from "./own-process.js";

/** So few small saves are over in less time than it takes to start a shell. */
const UNWATCHED_SAVES = 8;
const SWEEPER = `trap "" HUP INT TERM; while IFS= read -r line; do file=$line; done; [ -e "$file" ] && rm -f -- "$file"`;

/** Each is told of a temporary file before it is made, to remove it should this process be killed. */
export const temporaryWatchers = new Set<(path: string) => void>();

let saves = 0;
let sweeper: Socket | null | undefined;

/**
 * A synchronous program cannot run a handler for a signal. So a shell waits for this process's end, however that
 * comes, and removes the last temporary file that it was told of.
 */
function startSweeper(): Socket | null {
  if (process.platform === "win32" || !ownsProcess() || !isPermitted("run")) return null;
  try {
    // It holds standard error open, so that whoever waits for the program's output waits for it too.
    const shell = nodeModule("child_process").spawn("/bin/sh", ["-c", SWEEPER], { stdio: ["pipe", "ignore", 2] });
    const input = shell.on("error", () => {}).stdin as Socket;
    shell.unref();
    return input.on("error", () => {}).unref();
  } catch {
    return null;
  }
}

/** Runs `action`, and sees to it that the temporary file is gone afterwards, even after a signal. */
export function guarding(temporary: string, isLarge: boolean, action: () => void): void {
  const remove = (): void => {
    try {
      nodeModule("fs").rmSync(temporary, { force: true });
    } catch {
      // The failure that led here says more.
    }
  };
  if (sweeper === undefined && (isLarge || ++saves > UNWATCHED_SAVES)) sweeper = startSweeper();
  if (!temporary.includes("\n")) sweeper?.write(`${temporary}\n`);
  for (const tell of temporaryWatchers) tell(temporary);
  beforeInterrupt.add(remove);
  try {
    action();
  } finally {
    beforeInterrupt.delete(remove);
    remove();
  }
}
