import { interrupted } from "../../errors/catalogue/language.js";
import { AnsiRenderer } from "../console/ansi.js";
import type { Host } from "../host.js";
import type { Terminal } from "../terminal.js";
import { environmentVariable, ownsProcess } from "./own-process.js";
import { flush, isTerminal, readLine, take, write, writeNow } from "./streams.js";

/* eslint-disable no-control-regex -- terminals speak in escape sequences */
const KEY_PRESS = /^(?:\x1b(?:\[[\d;]*|O)[@-~]|.)/su;
const CURSOR_REPORT = /\x1b\[(\d+);(\d+)R/;
/* eslint-enable no-control-regex */
const CURSOR_REPORT_MILLISECONDS = 500;
const CTRL_C = "\x03";

let needsRestoring = false;
let isOnOtherScreen = false;

function restoreScreen(): void {
  flush();
  writeNow(1, `\x1b[0m\x1b[?25h${isOnOtherScreen ? "\x1b[?1049l" : ""}`);
}

function sendControl(sequence: string): void {
  if (!needsRestoring) process.once("exit", restoreScreen);
  needsRestoring = true;
  if (sequence.includes("[?1049")) isOnOtherScreen = sequence.includes("[?1049h");
  write(sequence);
}

/** Ends by the signal itself, so that a shell script that started this process stops too. An app is only told. */
export function endByInterrupt(): never {
  flush();
  if (needsRestoring) restoreScreen();
  if (!ownsProcess()) {
    // On Windows a signal to oneself ends the process, whatever handlers it has.
    setImmediate(() => process.emit("SIGINT", "SIGINT"));
    throw interrupted();
  }
  if (process.platform !== "win32") process.kill(process.pid, "SIGINT");
  return process.exit(130);
}

function inRawMode<Result>(read: () => Result): Result {
  process.stdin.setRawMode(true);
  try {
    return read();
  } finally {
    process.stdin.setRawMode(false);
  }
}

function readKey(milliseconds = Infinity): string | undefined {
  const key = inRawMode(() => take(KEY_PRESS, performance.now() + milliseconds)?.[0]);
  // In raw mode Ctrl-C is only a character, so the interrupt is ours to raise.
  return key === CTRL_C ? endByInterrupt() : key;
}

function nodeTerminal(plain: boolean): Terminal {
  const renderer = new AnsiRenderer();
  const isCapable = environmentVariable("TERM") !== "dumb";
  const wantsEffects = isCapable && !plain && !environmentVariable("NO_COLOR");
  const showsEffects = (): boolean => wantsEffects && isTerminal(1);
  return {
    get showsEffects() {
      return showsEffects();
    },
    get showsProgress() {
      return isCapable && !plain && isTerminal(2);
    },
    get takesInput() {
      return isTerminal(0);
    },
    size() {
      if (!isTerminal(1)) return undefined;
      const { columns, rows } = process.stdout;
      return columns > 0 && rows > 0 ? { columns, rows } : undefined;
    },
    effect(code, theme) {
      if (showsEffects()) sendControl(renderer.render(code, theme));
    },
    control(sequence) {
      if (showsEffects()) sendControl(sequence);
    },
    readKey,
    cursor() {
      if (!showsEffects() || !isTerminal(0)) return undefined;
      const report = inRawMode(() => {
        write("\x1b[6n");
        return take(CURSOR_REPORT, performance.now() + CURSOR_REPORT_MILLISECONDS);
      });
      return report && { row: Number(report[1]), column: Number(report[2]) };
    },
  };
}

/** The process's standard streams. `plain` turns colours and cursor movement off, as NO_COLOR does. */
export function nodeConsole(options: {
  plain: boolean;
}): Pick<Host, "write" | "writeStatus" | "flush" | "readLine" | "terminal"> {
  return {
    write,
    writeStatus(text) {
      flush();
      writeNow(2, text);
    },
    flush,
    readLine,
    terminal: nodeTerminal(options.plain),
  };
}
