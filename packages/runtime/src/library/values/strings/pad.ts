import { builtin, type Builtin } from "../../declare/builtin.js";
import { numeral, optional, string } from "../../declare/parameters.js";
import { checkSize, MAX_TEXT_LENGTH } from "../../../errors/limits.js";
import { codePoints, sliceText } from "../../../values/code-points.js";

const TRAITS = { returns: "string", functionOnly: true, vectorised: 1 } as const;

function repeatText(text: string, times: number): string {
  if (!(times >= 1) || text === "") return "";
  checkSize("characters", text.length * Math.floor(times), MAX_TEXT_LENGTH);
  return text.repeat(times);
}

function repeatToLength(text: string, count: number): string {
  if (text.length === 1) return repeatText(text, count);
  const { length } = codePoints(text);
  return count >= 1 && length > 0
    ? repeatText(text, count / length) + sliceText(text, 0, Math.floor(count) % length)
    : "";
}

function replicator(name: string, summary: string, repeat: (text: string, count: number) => string): Builtin {
  return builtin({ name, summary, parameters: [string("text"), numeral("count")], ...TRAITS }, (_rt, text, count) =>
    repeat(text, count),
  );
}

export const replicate = replicator("replicate", "A string repeated a number of times.", repeatText);
export const replicateCharacters = replicator(
  "replicate characters",
  "A string repeated up to a number of characters.",
  repeatToLength,
);

function padder(name: string, summary: string): Builtin {
  const [cuts, isRightAligned] = [name.startsWith("align"), name.endsWith("right")];
  return builtin(
    {
      name,
      summary,
      parameters: [string("text"), numeral("width"), optional(string("padding"), " "), optional(string("overflow"))],
      ...TRAITS,
    },
    (_rt, text, givenWidth, padding, overflow) => {
      const width = Math.max(0, Math.floor(givenWidth));
      const missing = width - codePoints(text).length;
      if (missing < 0) return cuts ? sliceText(text, 0, width) : (overflow ?? text);
      const filler = repeatToLength(padding || " ", missing);
      return isRightAligned ? filler + text : text + filler;
    },
  );
}

export const pad = padder("pad", "Fills a string up to a width; a longer one stays, or becomes the overflow text.");
export const padRight = padder("pad right", "Like pad, with the filling on the left.");
export const align = padder("align", "Fills or cuts a string to exactly a width.");
export const alignRight = padder("align right", "Like align, with the filling on the left.");
