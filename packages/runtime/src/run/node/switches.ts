import { invalidCall } from "../../errors/catalogue/language.js";
import type { Settings } from "../settings.js";

export interface Switches {
  /** The script's arguments and long options, in order. */
  readonly args: string[];
  readonly settings: Partial<Settings>;
  /** -c: no colours, cursor movement, progress or line editing. */
  plain: boolean;
  /** -d */
  keepsDirectory: boolean;
  /** -i */
  interactive: boolean;
}

/** What follows `--ignore-warning`. */
export function warningCodes(list: string): string[] {
  const codes = list.toUpperCase().split(",");
  if (codes.every((code) => /^[WL]\d{3}$/.test(code))) return codes;
  throw invalidCall(`'${list}' is not the code of a warning.`, "Write for example --ignore-warning=W530,W531.");
}

/** Splits a command line as B4P does: one-letter switches may stand anywhere. After `--`, all is the script's. */
export function parseSwitches(words: readonly string[]): Switches {
  const switches: Switches = { args: [], settings: {}, plain: false, keepsDirectory: false, interactive: false };
  const { args, settings } = switches;
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  for (let at = 0; at < end; at++) {
    const word = words[at];
    if (word === "--quiet") settings.verbose = "quiet";
    else if (word === "--formulas") settings.formulas = true;
    else if (word === "--guard-csv") settings.guardCsv = true;
    else if (word === "--fail-on-warning") settings.failOnWarning = true;
    else if (/^--ignore-warning(=|$)/.test(word)) {
      const codes = warningCodes(word.split("=")[1] ?? words[++at] ?? "");
      settings.ignoreWarnings = [...(settings.ignoreWarnings ?? []), ...codes];
    } else if (/^-[a-z]+$/i.test(word)) for (const letter of word.slice(1)) applyLetter(letter, switches);
    else args.push(word);
  }
  args.push(...words.slice(end + 1));
  return switches;
}

function applyLetter(letter: string, switches: Switches): void {
  if (letter === "q" || letter === "w") switches.settings.verbose = "quiet";
  else if (letter === "c" || letter === "I") switches.plain = true;
  else if (letter === "d") switches.keepsDirectory = true;
  else if (letter === "i") switches.interactive = true;
  // -x skips a closing prompt, and there is none.
  else if (letter !== "x")
    throw invalidCall(`Unknown switch -${letter}.`, "The switches are -c, -d, -i, -q, -w and -x.");
}
