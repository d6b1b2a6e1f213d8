import vm from "node:vm";
import { compilerSlot } from "@b4pjs/runtime/run/carried-compiler.js";
import { Exit } from "@b4pjs/runtime/run/signals.js";
import { nodeHost } from "@b4pjs/runtime/run/node/platform.js";
import { parseSwitches, type Switches } from "@b4pjs/runtime/run/node/switches.js";
import { builtinNames } from "@b4pjs/runtime/library/signatures.js";
import { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { VERSION } from "@b4pjs/runtime/run/version.js";
import { RunCompiler } from "@b4pjs/transpiler/carried/compiler.js";
import { Session } from "@b4pjs/transpiler/carried/session.js";
import { LineEditor, type Entry } from "../line-editor.js";

/** Names have spaces in them, so the word to complete starts after the last symbol. */
function complete(line: string, rt: Runtime): [string[], string] {
  const typed = /[^{}()[\],;:+\-*/&|!<>=~^'"]*$/.exec(line)![0].trimStart();
  const variables = [...rt.scope.visibleNames()].map((name) => `${name}[`);
  return [
    [...builtinNames(), ...rt.functions.keys(), ...variables].filter((name) => name.startsWith(typed)).sort(),
    typed,
  ];
}

/** Ctrl-C ends the statement and not the session. V8 skips `finally` blocks then, so their work is done here. */
function interruptibly(rt: Runtime, action: () => void): void {
  try {
    vm.runInNewContext("action()", { action }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    Object.assign(rt, { scope: rt.globals, context: undefined });
    Object.assign(rt.globals, { mode: "normal", sharesLocals: false });
    rt.host.writeStatus("\nInterrupted.\n");
  }
}

function readPlainly({ host }: Runtime, prompt: string): Entry {
  if (host.terminal?.takesInput) host.writeStatus(prompt);
  const line = host.readLine();
  return line === undefined ? "end" : { line };
}

export async function replCommand({ args, settings, plain }: Switches = parseSwitches([])): Promise<void> {
  const rt = new Runtime(nodeHost({ plain }));
  Object.assign(rt.settings, settings);
  rt.args = ["b4pjs", ...args];

  const compiler = new RunCompiler(rt, {});
  rt.state(compilerSlot).compiler = compiler;
  const session = new Session(compiler);

  const isTerminal = rt.host.terminal?.takesInput && process.stderr.isTTY;
  const editor = isTerminal && !plain ? new LineEditor((line) => complete(line, rt)) : undefined;
  if (isTerminal) rt.status(`b4pjs ${VERSION}. Type statements or expressions; exit or Ctrl-D leaves.`);
  try {
    for (;;) {
      if (isTerminal && rt.output.column > 0) rt.output.print("\n");
      rt.host.flush?.();
      const entry = editor ? await editor.read(session.prompt) : readPlainly(rt, session.prompt);
      // An empty line ends a statement that is still open, so that its error is shown.
      if (entry === "end") return session.feed("");
      if (entry === "interrupt") session.discard();
      else if (editor) interruptibly(rt, () => session.feed(entry.line));
      else session.feed(entry.line);
    }
  } catch (signal) {
    if (!(signal instanceof Exit)) throw signal;
    process.exitCode = signal.code & 0xff;
  }
}
