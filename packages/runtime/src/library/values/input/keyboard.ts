import { decodeKey } from "../../../host/console/keys.js";
import { endOfInput } from "../../../errors/catalogue/values.js";
import type { Runtime } from "../../../run/runtime.js";

const CTRL_D = "\x04";

/** Piped input arrives in lines. These are the characters of the current one that no function has taken yet. */
const pending = (): { characters: string[] } => ({ characters: [] });

function nextLine(rt: Runtime): string {
  rt.host.flush?.();
  const line = rt.host.readLine();
  if (line === undefined) throw endOfInput();
  return line;
}

export function readLine(rt: Runtime): string {
  const line = rt.state(pending).characters.splice(0).join("") || nextLine(rt);
  // The terminal itself has echoed the line end.
  if (rt.host.terminal?.takesInput) rt.output.column = 0;
  return line;
}

/** One key. From a pipe, it is the next character, and only an empty line counts as Enter. */
export function readKey(rt: Runtime): string {
  const { terminal } = rt.host;
  if (!terminal?.takesInput) {
    const state = rt.state(pending);
    if (state.characters.length === 0) state.characters = [...nextLine(rt)];
    return state.characters.shift() ?? "\n";
  }
  const key = terminal.readKey();
  if (key === undefined || key === CTRL_D) throw endOfInput();
  return decodeKey(key);
}
