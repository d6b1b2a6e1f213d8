import type { FileSystem, Processes } from "../system.js";
import { clipboard } from "./clipboard.js";
import { nodeModule } from "./modules.js";

const NOT_STARTED = -1;
const LINUX_BROWSERS: Record<string, string> = { chrome: "google-chrome", brave: "brave-browser" };
const MAC_BROWSERS: Record<string, string> = { chrome: "Google Chrome", brave: "Brave Browser" };

/** The target is never part of a command line that a shell reads. */
function opener(target: string, browser: string | undefined): string[] {
  if (process.platform === "darwin") {
    return browser ? ["open", "-a", MAC_BROWSERS[browser] ?? browser, target] : ["open", target];
  }
  if (process.platform !== "win32") return [browser ? (LINUX_BROWSERS[browser] ?? browser) : "xdg-open", target];
  const program = browser === "edge" ? "msedge" : browser === "explorer" ? "iexplore" : browser;
  const script = program
    ? `Start-Process ${program} ([char]34 + $env:B4PJS_TARGET + [char]34)`
    : "Start-Process $env:B4PJS_TARGET";
  return ["powershell", "-NoProfile", "-Command", script];
}

function systemInfo(): Record<string, string> {
  const os = nodeModule("os");
  const { join, dirname, sep } = nodeModule("path");
  const { env, platform } = process;
  const isWindows = platform === "win32";
  const configuration = env.XDG_CONFIG_HOME || join(os.homedir(), ".config");
  const appData = (isWindows && env.ProgramData) || configuration;
  const userAppData = (isWindows && env.LOCALAPPDATA) || configuration;
  const programs = (isWindows && env.ProgramFiles) || "/usr/local/etc";
  return {
    "app data directory": appData,
    "app data directory b4p": join(appData, "b4p"),
    "user app data directory": userAppData,
    "user app data directory b4p": join(userAppData, "b4p"),
    "bin directory": dirname(process.execPath),
    "program directory": programs,
    "program directory b4p": join(programs, "b4p"),
    "temp directory": os.tmpdir(),
    "user directory": os.homedir(),
    "directory separator": sep,
    "operating system": isWindows ? "Windows" : platform === "darwin" ? "MACOS" : os.type(),
    "operating system product": isWindows ? os.version() : os.type(),
    "operating system version": os.release(),
    "user name": env.USER ?? env.USERNAME ?? env.LOGNAME ?? "",
    "user domain": env.USERDOMAIN ?? "",
    "host name": os.hostname(),
    privileges: process.getuid?.() === 0 ? "administrator" : "standard",
  };
}

export function nodeProcesses(files: FileSystem): Processes {
  return {
    systemInfo,
    clipboard,
    run(command) {
      const { spawnSync } = nodeModule("child_process");
      const { status, signal } = spawnSync(command, { shell: true, stdio: "inherit", cwd: files.workingDirectory() });
      return status ?? (signal ? 128 + nodeModule("os").constants.signals[signal] : NOT_STARTED);
    },
    open(target, browser) {
      const [program, ...args] = opener(target, browser);
      const env = { ...process.env, B4PJS_TARGET: target };
      const child = nodeModule("child_process").spawn(program, args, { detached: true, stdio: "ignore", env });
      // A missing program shows in `pid` at once; the event would only end the process later.
      child.on("error", () => {}).unref();
      return child.pid === undefined ? NOT_STARTED : 0;
    },
  };
}
