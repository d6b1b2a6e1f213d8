import { withoutCodes } from "../../../host/console/codes.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { comparison, oneOf, optional, printed, string, type ComparisonPiece } from "../../declare/parameters.js";
import { readDate } from "../../../locale/formatting/parse-date.js";
import { exactNumber } from "../../../locale/formatting/parse-number.js";
import type { Runtime } from "../../../run/runtime.js";
import { lowerCase, upperCase } from "../../../values/letter-case.js";
import type { Value } from "../../../values/value.js";
import { readKey, readLine } from "./keyboard.js";
import { editLine } from "./line-editor.js";

/** Undefined for an answer that does not fit. */
type Reader = (answer: string, rt: Runtime) => Value | undefined;

function numberReader(fits: (number: unknown) => boolean): Reader {
  return (answer) => {
    const number = exactNumber(answer.trim());
    return fits(number) ? number : undefined;
  };
}

function dateReader(wantsDay: boolean, wantsTime: boolean): Reader {
  return (answer, rt) => {
    const found = readDate(rt, answer);
    if (typeof found === "string") return undefined;
    const { day, seconds } = found.date;
    return (day !== undefined) === wantsDay && (seconds !== undefined) === wantsTime ? found.date : undefined;
  };
}

const READERS = {
  string: (answer) => answer,
  numeral: numberReader(Number.isFinite),
  integer: numberReader(Number.isInteger),
  character: (answer) => (/^.$/su.test(answer) ? answer : undefined),
  boolean: (answer) =>
    /^(true|t|yes|y|1)$/i.test(answer.trim()) ? true : /^(false|f|no|n|0)$/i.test(answer.trim()) ? false : undefined,
  date: dateReader(true, false),
  time: dateReader(false, true),
  "date and time": dateReader(true, true),
} satisfies Record<string, Reader>;

type AnswerType = keyof typeof READERS;

const QUESTION = [
  optional(string("prompt"), ""),
  optional(oneOf("type", Object.keys(READERS) as AnswerType[]), "string"),
  optional(comparison("check")),
] as const;

function ask(
  rt: Runtime,
  initial: string,
  prompt: string,
  type: AnswerType,
  check: ComparisonPiece | undefined,
): Value {
  for (;;) {
    rt.output.print(prompt);
    const answer = initial && rt.host.terminal?.takesInput ? editLine(rt, initial) : readLine(rt);
    const value = READERS[type](answer, rt);
    if (value !== undefined && (!check || check(value))) return value;
    rt.status(
      value === undefined
        ? `That is no valid ${type}. Please try again.`
        : "That value is not allowed. Please try again.",
    );
  }
}

export const input = builtin(
  {
    name: "input",
    summary: "Asks for a line until the answer has the right type and passes the check.",
    parameters: QUESTION,
    returns: "any",
  },
  (rt, ...question) => ask(rt, "", ...question),
);

export const inputToComplete = builtin(
  {
    name: "input to complete",
    summary: "Like input, with a first answer that a person at a terminal can edit.",
    parameters: [printed("initial text"), ...QUESTION],
    returns: "any",
  },
  ask,
);

const ALLOWED = optional(string("allowed characters"), "");

function chooseKey(rt: Runtime, allowed: string, ignoresCase: boolean): string {
  const fold = ignoresCase ? lowerCase : String;
  for (;;) {
    const key = readKey(rt);
    if (allowed === "" || fold(allowed).includes(fold(key))) return ignoresCase ? upperCase(key) : key;
  }
}

function silentKey(name: string, summary: string, ignoresCase: boolean): Builtin {
  return builtin({ name, summary, parameters: [ALLOWED], returns: "string" }, (rt, allowed) =>
    chooseKey(rt, allowed, ignoresCase),
  );
}

function promptedKey(name: string, summary: string, ignoresCase: boolean): Builtin {
  return builtin(
    { name, summary, parameters: [string("prompt"), ALLOWED], returns: "string" },
    (rt, prompt, allowed) => {
      rt.output.print(prompt);
      const key = chooseKey(rt, allowed, ignoresCase);
      rt.output.print(`${withoutCodes(key).replace(/\p{Cc}/u, "")}\n`);
      return key;
    },
  );
}

export const getch = silentKey("getch", "Waits for one key, without showing it.", false);
export const getchIgnoreCase = silentKey("getch ignore case", "Like getch in either case; gives the capital.", true);
export const inputQuick = promptedKey("input quick", "Shows a prompt and waits for one key, without Enter.", false);
export const inputQuickIgnoreCase = promptedKey(
  "input quick ignore case",
  "Like input quick in either case; gives the capital.",
  true,
);
