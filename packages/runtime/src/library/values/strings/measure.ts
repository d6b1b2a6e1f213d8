import { isCode, withoutCodes } from "../../../host/console/codes.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, optional, printed, seeing, SEES_NUMERAL_TEXT, validValue } from "../../declare/parameters.js";
import { checkSize, MAX_TEXT_LENGTH } from "../../../errors/limits.js";
import { codePoints } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { isSet } from "../../../values/value.js";

const lengthOf = (text: string): number => codePoints(text).length;

export const length = builtin(
  {
    name: "length",
    summary: "The number of characters in a value's text, or of elements in a set.",
    parameters: [seeing(SEES_NUMERAL_TEXT, validValue("value"))],
    returns: "numeral",
    functionOnly: true,
    fast: { string: lengthOf },
  },
  (_rt, value) => (isSet(value) ? value.length : lengthOf(toText(value))),
);

function measure(name: string, summary: string, count: (text: string) => number): Builtin {
  return builtin(
    { name, summary, parameters: [printed("text")], returns: "numeral", functionOnly: true, vectorised: 1 },
    (_rt, text) => count(text),
  );
}

export const vlength = measure("vlength", "The number of characters in each value of a set.", lengthOf);
export const height = measure("height", "The number of lines in a text.", (text) => text.split("\n").length);
export const width = measure("width", "The number of characters in the longest line of a text.", (text) =>
  text.includes("\n") ? text.split("\n").reduce((widest, line) => Math.max(widest, lengthOf(line)), 0) : lengthOf(text),
);

/** Console codes take no room, and are kept so that a colour that is switched on is also switched off. */
function fitted(line: string, room: number): string {
  let taken = 0;
  const kept = [...line].filter((character) => isCode(character) || taken++ < room).join("");
  return kept + " ".repeat(checkSize("characters", room, MAX_TEXT_LENGTH) - lengthOf(withoutCodes(kept)));
}

export const textRow = builtin(
  {
    name: "text row",
    summary: "One line of a text, counted from 0, optionally padded or cut to a width.",
    parameters: [printed("text"), integer("row"), optional(integer("width"), -1)],
    returns: "string",
    functionOnly: true,
  },
  (_rt, text, row, room) => {
    const line = text.split("\n")[row] ?? "";
    return room < 0 ? line : fitted(line, room);
  },
);
