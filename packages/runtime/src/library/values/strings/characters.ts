import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, numeral, optional, string } from "../../declare/parameters.js";
import { attributeTo, badArgument } from "../../../errors/argument.js";
import { checkSize } from "../../../errors/limits.js";
import { codePoints } from "../../../values/code-points.js";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

function characterOf(code: number): string {
  return code >= 1 && code < 0xd7ff ? String.fromCharCode(Math.round(code)) : rareCharacter(Math.round(code));
}

function rareCharacter(code: number): string {
  if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff))
    return code === 0 ? "" : String.fromCodePoint(code);
  throw attributeTo("chr", badArgument("code", "a character's code from 0 to 1114111", code));
}

export const chr = builtin(
  {
    name: "chr",
    summary: "The character with a Unicode code point; blank for 0.",
    parameters: [numeral("code")],
    returns: "string",
    functionOnly: true,
    vectorised: 1,
    fast: { number: characterOf },
  },
  (_rt, code) => characterOf(code),
);

function codeAt(text: string, position: number): number {
  if (text === "") return 0;
  const all = codePoints(text);
  const whole = Math.round(position);
  const index = whole < 0 ? whole + all.length : whole;
  if (!(index >= 0 && index < all.length)) return -1;
  return typeof all === "string" ? all.charCodeAt(index) : all[index].codePointAt(0)!;
}

export const code = builtin(
  {
    name: "code",
    summary: "The Unicode code point at a position; 0 for a blank string, -1 outside the string.",
    parameters: [string("text"), optional(numeral("position"), 0)],
    returns: "numeral",
    functionOnly: true,
    vectorised: 1,
    fast: { string: (text) => text.codePointAt(0) ?? 0, stringNumber: codeAt },
  },
  (_rt, text, position) => codeAt(text, position),
);

export const characters = builtin(
  {
    name: "characters",
    summary: "A string's characters as a set.",
    parameters: [string("text")],
    returns: "set",
    functionOnly: true,
  },
  (_rt, text) => {
    checkSize("set elements", text.length);
    return [...text];
  },
);

function randomText(name: string, what: string, alphabet: string): Builtin {
  return builtin(
    {
      name,
      summary: `A string of random ${what}, or a set of such strings.`,
      effects: ["uses the world"],
      parameters: [integer("length"), optional(integer("count"))],
      returns: "any",
      functionOnly: true,
    },
    (rt, length, count) => {
      checkSize("random characters", Math.max(1, length) * Math.max(1, count ?? 1));
      const pick = (): string => alphabet[Math.floor(rt.host.random() * alphabet.length)];
      const make = (): string => Array.from({ length }, pick).join("");
      return count === undefined ? make() : Array.from({ length: count }, make);
    },
  );
}

export const randomLetters = randomText("random letters", "capital letters", LETTERS);
export const randomString = randomText("random string", "capital letters and digits", `${LETTERS}0123456789`);
