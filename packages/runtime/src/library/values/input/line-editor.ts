import { isCode } from "../../../host/console/codes.js";
import { keyCharacter } from "../../../host/console/keys.js";
import type { Runtime } from "../../../run/runtime.js";
import { readKey } from "./keyboard.js";

const BACKSPACES = "\b\x7f";
const CTRL_U = "\x15";

/** Lets a person change a line that is already filled in. It draws with backspaces, which every terminal has. */
export function editLine(rt: Runtime, initial: string): string {
  const characters = [...initial];
  let at = characters.length;
  rt.host.write(initial);
  for (let key = readKey(rt); key !== "\n"; key = readKey(rt)) {
    const [shownAt, shownLength] = [at, characters.length];
    if (key === keyCharacter("arrow-left")) at = Math.max(0, at - 1);
    else if (key === keyCharacter("arrow-right")) at = Math.min(characters.length, at + 1);
    else if (key === keyCharacter("home")) at = 0;
    else if (key === keyCharacter("end")) at = characters.length;
    else if (key === keyCharacter("delete")) characters.splice(at, 1);
    else if (key === CTRL_U) at = characters.length = 0;
    else if (BACKSPACES.includes(key) && at > 0) characters.splice(--at, 1);
    else if (/\P{Cc}/u.test(key) && !isCode(key)) characters.splice(at++, 0, key);
    const from = Math.min(at, shownAt);
    const wiped = Math.max(0, shownLength - characters.length);
    const redrawn = characters.slice(from).join("") + " ".repeat(wiped);
    rt.host.write("\b".repeat(shownAt - from) + redrawn + "\b".repeat(characters.length + wiped - at));
  }
  rt.output.print("\n");
  return characters.join("");
}
