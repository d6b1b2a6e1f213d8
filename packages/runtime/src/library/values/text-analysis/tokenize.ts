import { builtin } from "../../declare/builtin.js";
import { optional, string, strings } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { exactNumber } from "../../../locale/formatting/parse-number.js";
import type { Runtime } from "../../../run/runtime.js";
import { evidentDate } from "../../../locale/describe.js";
import { parseDate } from "../../../locale/formatting/parse-date.js";
import { trimText } from "../../../values/whitespace.js";
import type { Value } from "../../../values/value.js";
import { prepareMarks, scan, split, splitAt, type Marks, type Piece } from "./scanner.js";

export const SWITCHES = [
  "include blanks",
  "trim token",
  "allow new line inside quotations",
  "include quotations in text",
  "include quotations as tokens",
  "read numerals",
  "scientific notation",
  "read dates",
  "read booleans",
] as const;

interface Options {
  readonly switches: Set<(typeof SWITCHES)[number]>;
  readsTypes: boolean;
  "thousand separator": string;
  "decimal separator": string;
}

function readOptions(words: readonly string[]): Options {
  const options: Options = {
    switches: new Set(),
    readsTypes: false,
    "thousand separator": "",
    "decimal separator": ".",
  };
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const known = SWITCHES.find((name) => name === word || name === `${word}s`);
    if (known) options.switches.add(known);
    else if (word === "thousand separator" || word === "decimal separator") {
      if (++index === words.length) throw badCall(`The option '${word}' must be followed by a character.`);
      options[word] = words[index];
    } else if (word !== "") {
      throw badArgument(
        "options",
        `among '${SWITCHES.join("', '")}', 'thousand separator' and 'decimal separator'`,
        word,
      );
    }
  }
  options.readsTypes = [...options.switches].some((name) => /^(read|scientific)/.test(name));
  return options;
}

function readNumber(text: string, options: Options): number | undefined {
  const allowsExponent = options.switches.has("scientific notation");
  if (!allowsExponent && (!options.switches.has("read numerals") || /e/i.test(text))) return undefined;
  const parts = text.replaceAll(options["thousand separator"], "").split(options["decimal separator"] || ".");
  const number = parts.some((part) => part.includes(".")) ? undefined : exactNumber(parts.join("."));
  return Number.isFinite(number) ? number : undefined;
}

function readToken(rt: Runtime, token: string, options: Options): Value {
  if (!options.readsTypes) return token;
  const text = trimText(token);
  if (options.switches.has("read booleans") && /^(true|false)$/i.test(text)) return text.length === 4;
  const isDate = (): boolean => options.switches.has("read dates") && evidentDate(rt, text) !== undefined;
  return readNumber(text, options) ?? (isDate() ? parseDate(rt, text) : token);
}

function tokensOf(rt: Runtime, piece: Exclude<Piece, { kind: "separator" }>, options: Options): Value[] {
  const { switches } = options;
  if (piece.kind !== "quotation") {
    if (piece.kind === "symbol") return [piece.text];
    const text = switches.has("trim token") ? trimText(piece.text) : piece.text;
    return text === "" ? [] : [readToken(rt, text, options)];
  }
  const { opening, closing } = piece;
  if (piece.text.includes("\n") && !switches.has("allow new line inside quotations")) {
    throw badCall("A quotation runs over the end of a line.", "Add the option 'allow new line inside quotations'.");
  }
  const text = switches.has("include quotations in text") ? opening + piece.text + closing : piece.text;
  return switches.has("include quotations as tokens") ? [opening, text, closing] : [text];
}

type Lists = readonly (readonly string[])[];

interface Prepared {
  readonly lists: Lists;
  readonly options: Options;
  readonly marks: Marks;
  readonly onlySplits: boolean;
}

const MOST_REMEMBERED = 8;
const remembered: Prepared[] = [];

function areSame(left: Lists, right: Lists): boolean {
  for (let list = 0; list < left.length; list++) {
    if (left[list].length !== right[list].length) return false;
    for (let at = 0; at < left[list].length; at++) if (left[list][at] !== right[list][at]) return false;
  }
  return true;
}

/** A row loop passes the same few lists again and again. */
function prepare(lists: Lists): Prepared {
  for (let at = 0; at < remembered.length; at++) if (areSame(remembered[at].lists, lists)) return remembered[at];
  const [words, separators, quotes, tokens, blockComments, lineComments] = lists;
  const options = readOptions(words);
  const marks = prepareMarks({ separators, quotes, tokens, blockComments, lineComments });
  const onlySplits = options.switches.size === 0 && lists.slice(2).every((list) => list.length === 0);
  if (remembered.unshift({ lists, options, marks, onlySplits }) > MOST_REMEMBERED) remembered.pop();
  return remembered[0];
}

export const tokenize = builtin(
  {
    name: "tokenize",
    summary: "Splits a string at separators, with optional quotations, extra tokens, comments and type detection.",
    parameters: [
      string("text"),
      optional(strings("options"), []),
      optional(strings("separators"), [" ", "\n"]),
      optional(strings("quotation marks"), []),
      optional(strings("additional tokens"), []),
      optional(strings("block comments"), []),
      optional(strings("line comments"), []),
    ],
    returns: "set",
    functionOnly: true,
  },
  (rt, text, optionWords, separators, quotes, tokens, blockComments, lineComments) => {
    const extras = optionWords.length + quotes.length + tokens.length + blockComments.length + lineComments.length;
    if (extras === 0 && separators.length === 1 && separators[0] !== "") return splitAt(text, separators[0]);
    const { options, marks, onlySplits } = prepare([
      optionWords,
      separators,
      quotes,
      tokens,
      blockComments,
      lineComments,
    ]);
    if (onlySplits) return split(text, marks);
    const pieces = scan(text, marks);
    if (pieces.length > 0) pieces.push({ kind: "separator" });
    const result: Value[] = [];
    let fieldStart = 0;
    for (const piece of pieces) {
      if (piece.kind !== "separator") result.push(...tokensOf(rt, piece, options));
      else {
        if (result.length === fieldStart && options.switches.has("include blanks")) result.push("");
        fieldStart = result.length;
      }
    }
    return result;
  },
);
