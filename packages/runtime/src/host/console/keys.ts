import { KEY } from "./codes.js";

export const ESCAPE = "\x1b";

const INVALID_SEQUENCE = 0xfff;
const SHIFT_TAB = 0x220;
const FIRST_FUNCTION_KEY = 0x11;
const NAVIGATION = "insert end arrow-down pgdn arrow-left center arrow-right home arrow-up pgup delete".split(" ");
/** Each adds 0x100 times its position to a key's index. */
const MODIFIERS = ["", "ctrl-", "shift-", "ctrl-shift-", "alt-", "ctrl-alt-", "alt-shift-", "ctrl-alt-shift-"];

/** Every key's entity name and code. */
export function keyNames(): [name: string, code: number][] {
  const keys = NAVIGATION.map((name, index): [string, number] => [name, index]);
  for (let index = 0; index < 12; index++) keys.push([`f${index + 1}`, FIRST_FUNCTION_KEY + index]);
  return [
    ...MODIFIERS.flatMap((prefix, modifier) =>
      keys.map(([name, index]): [string, number] => [prefix + name, KEY + modifier * 0x100 + index]),
    ),
    ["shift-tab", KEY + SHIFT_TAB],
    ["invalid-sequence", KEY + INVALID_SEQUENCE],
  ];
}

/** Key indexes by the final letter of an xterm sequence, and by the number before a final `~`. */
const BY_LETTER: Record<string, number> = { A: 8, B: 2, C: 6, D: 4, E: 5, F: 1, H: 7, P: 17, Q: 18, R: 19, S: 20 };
const BY_NUMBER: Record<string, number> = { 1: 7, 2: 0, 3: 10, 4: 1, 5: 9, 6: 3, 7: 7, 8: 1 };
const FUNCTION_KEY_NUMBERS = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];

function keyIndex(sequence: string): number {
  const [, number, modifiers = "1", final] = /^[[O](\d*)(?:;(\d+))?([A-Z~])$/.exec(sequence) ?? [];
  if (final === "Z") return SHIFT_TAB;
  const functionKey = FUNCTION_KEY_NUMBERS.indexOf(Number(number));
  const numbered = functionKey < 0 ? BY_NUMBER[number] : FIRST_FUNCTION_KEY + functionKey;
  const index: number | undefined = final === "~" ? numbered : BY_LETTER[final];
  if (index === undefined) return INVALID_SEQUENCE;
  const held = Number(modifiers) - 1;
  return index + (held & 4 ? 0x100 : 0) + (held & 1 ? 0x200 : 0) + (held & 2 ? 0x400 : 0);
}

/** The one character that B4P gives for what a key sends. */
export function decodeKey(sent: string): string {
  if (sent === "\r") return "\n";
  return sent.length > 1 && sent[0] === ESCAPE ? String.fromCodePoint(KEY + keyIndex(sent.slice(1))) : sent;
}

export const keyCharacter = (name: string): string => String.fromCodePoint(KEY + NAVIGATION.indexOf(name));
