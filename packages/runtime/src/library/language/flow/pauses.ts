import { noTerminal } from "../../../errors/catalogue/warnings.js";
import { ESCAPE } from "../../../host/console/keys.js";
import { compilerSlot } from "../../../run/carried-compiler.js";
import { Exit, Thrown } from "../../../run/signals.js";
import { builtin, type Builtin, type Declaration } from "../../declare/builtin.js";
import { integer, oneOf, optional, printed, repeated, string } from "../../declare/parameters.js";
import { scriptException } from "../../../errors/catalogue/language.js";
import { inScope } from "../../../run/functions/user-function.js";
import type { Runtime } from "../../../run/runtime.js";

const MAY_LEAVE = ["uses the world", "signals"] as const;

/** Without a terminal nobody could answer, so the program goes on. */
function waitForEnter(rt: Runtime): void {
  if (!rt.host.terminal?.takesInput) return;
  rt.host.writeStatus("Press Enter to continue, or Escape or Ctrl-C to exit.\n");
  for (;;) {
    const key = rt.host.terminal.readKey();
    if (key === "\r" || key === "\n") return;
    if (key === undefined || key === ESCAPE) throw new Exit(0, true);
  }
}

/** False if there is no terminal to interact at. */
function interact(rt: Runtime): boolean {
  const { compiler } = rt.state(compilerSlot);
  if (!compiler || !rt.host.terminal?.takesInput) return false;
  compiler.interact();
  return true;
}

export const pause = builtin(
  {
    name: "pause",
    summary: "Prints its parameters and, at a terminal, waits for Enter.",
    parameters: [repeated(printed("value"))],
    returns: "nothing",
    effects: MAY_LEAVE,
  },
  (rt, texts) => {
    if (texts.length > 0) rt.output.print(`${texts.join("")}\n`);
    waitForEnter(rt);
  },
);

export const interactive = builtin(
  {
    name: "interactive",
    summary: "At a terminal, takes statements until you type return; then the program goes on.",
    parameters: [],
    returns: "nothing",
    effects: MAY_LEAVE,
    reaches: "code",
  },
  (rt) => {
    if (!interact(rt)) rt.warn(noTerminal());
  },
);

export const stop = builtin(
  {
    name: "stop",
    summary: "Stops the program with a failure, after letting you look around at a terminal.",
    parameters: [],
    returns: "nothing",
    effects: MAY_LEAVE,
    reaches: "code",
  },
  (rt) => {
    // Leaving a function's variables leads up to the main program's.
    if (interact(rt) && rt.scope !== rt.globals) inScope(rt, rt.globals, () => interact(rt));
    throw scriptException("The program called 'stop'.");
  },
);

const exceptionWith = (traits: Pick<Declaration, "reaches" | "standsIn">): Builtin =>
  builtin(
    {
      name: "exception",
      summary: "Reports a failure in the script's own words, then takes the named action.",
      parameters: [
        oneOf("action", ["pause", "interactive", "throw", "stop", "end", "exit", "abort"]),
        string("message"),
        optional(integer("calling level"), 0),
      ],
      returns: "nothing",
      effects: MAY_LEAVE,
      indirect: true,
      ...traits,
    },
    (rt, action, message, level) => {
      if (action === "stop" || action === "exit") {
        throw Object.assign(scriptException(message), { callerLevel: level < 0 ? Infinity : level });
      }
      rt.host.writeStatus(`${message}\n`);
      if (action === "throw") throw new Thrown(message);
      if (action === "end" || action === "abort") throw new Exit(action === "end" ? 1 : -1, action === "abort");
      if (action === "pause" || !interact(rt)) waitForEnter(rt);
    },
  );

export const exception = exceptionWith({ standsIn: { argument: 0, unless: "interactive" } });
/** Only this action needs the compiler. */
export const exceptionInteractive = exceptionWith({ reaches: "code" });
