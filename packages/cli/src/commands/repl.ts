import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { compilerSlot } from "@b4pjs/runtime/control/linked-compiler.js";
import { Exit } from "@b4pjs/runtime/control/signals.js";
import { nodeHost } from "@b4pjs/runtime/host/node/platform.js";
import { parseSwitches, type Switches } from "@b4pjs/runtime/host/node/switches.js";
import { builtinNames } from "@b4pjs/runtime/library/signatures.js";
import { Runtime } from "@b4pjs/runtime/runtime.js";
import { VERSION } from "@b4pjs/runtime/version.js";
import { RunCompiler } from "@b4pjs/transpiler/link/compiler.js";
import { Session } from "@b4pjs/transpiler/link/session.js";

const HISTORY_SIZE = 1000;

const historyFile = (): string => process.env.B4PJS_HISTORY ?? path.join(os.homedir(), ".b4pjs_history");

/** A history that cannot be read or kept is no reason to refuse work. */
function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Names have spaces in them, so the word to complete starts after the last symbol. */
function complete(line: string, rt: Runtime): [string[], string] {
  const typed = /[^{}()[\],;:+\-*/&|!<>=~^'"]*$/.exec(line)![0].trimStart();
  const variables = [...rt.scope.visibleNames()].map((name) => `${name}[`);
  return [
    [...builtinNames(), ...rt.functions.keys(), ...variables].filter((name) => name.startsWith(typed)).sort(),
    typed,
  ];
}

/** One line from the terminal. The editor is closed in between, so that the statement can read the keyboard itself. */
function ask(session: Session, rt: Runtime, history: string[]): Promise<string | undefined> {
  const editor = readline.createInterface({
    input: process.stdin,
    output: process.stderr,
    history,
    historySize: HISTORY_SIZE,
    completer: (line: string) => complete(line, rt),
  });
  return new Promise((resolve) => {
    const finish = (line: string | undefined): void => {
      resolve(line);
      editor.close();
    };
    editor.on("close", () => resolve(undefined));
    editor.on("SIGINT", () => {
      session.discard();
      process.stderr.write("\n");
      finish("");
    });
    editor.question(session.prompt, finish);
  });
}

export async function replCommand({ args, settings, plain }: Switches = parseSwitches([])): Promise<void> {
  const rt = new Runtime(nodeHost({ plain }));
  Object.assign(rt.settings, settings);
  rt.args = ["b4pjs", ...args];

  const compiler = new RunCompiler(rt, {});
  rt.state(compilerSlot).compiler = compiler;
  const session = new Session(compiler);

  const hasEditor = rt.host.terminal?.takesInput && process.stderr.isTTY;
  const history =
    (hasEditor && quietly(() => fs.readFileSync(historyFile(), "utf8").split("\n").filter(Boolean))) || [];
  if (hasEditor) rt.status(`b4pjs ${VERSION}. Type statements or expressions; exit or Ctrl-D leaves.`);
  try {
    for (;;) {
      if (hasEditor && rt.output.column > 0) rt.output.print("\n");
      rt.host.flush?.();
      const line = hasEditor ? await ask(session, rt, history) : rt.host.readLine();
      // An empty line ends a statement that is still open, so that its error is shown.
      session.feed(line ?? "");
      if (line === undefined) return;
    }
  } catch (signal) {
    if (!(signal instanceof Exit)) throw signal;
    process.exitCode = signal.code & 0xff;
  } finally {
    if (hasEditor) quietly(() => fs.writeFileSync(historyFile(), history.join("\n"), { mode: 0o600 }));
  }
}
