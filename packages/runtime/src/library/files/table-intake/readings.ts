// Strict readings of a cell. Unlike `clean num` and `date`, they pass over nothing that could change its meaning.

import { detectDate, hasOnlyDateWords } from "../../../locale/formatting/parse-date.js";
import type { Runtime } from "../../../run/runtime.js";
import { parseIsoDate } from "../../../values/date.js";
import { formatNumber } from "../../../values/numeral.js";

/** The cell's text as it is to be stored, or undefined if it does not fit. */
export type Reading = (text: string, rt: Runtime) => string | undefined;

export interface ColumnType {
  /** If there are several, each file's column gets the one that fits most of its cells. */
  readonly readings: readonly Reading[];
  /** Completes "is not ...". */
  readonly wanted: string;
  readonly isNumber?: boolean;
}

const LONGEST_VALUE = 100;

/** A currency sign is dropped. Parentheses, or a minus at either end, make it negative. */
function withoutSign(text: string): [digits: string, isNegative: boolean] {
  const bare = text.replace(/\s*\p{Sc}\s*(?!\d)|(?<!\d\s*)\p{Sc}\s*/u, "");
  const negative = /^\((.*)\)$|^[-−](.*)$|^(.*)[-−]$/.exec(bare);
  return negative ? [(negative[1] ?? negative[2] ?? negative[3]).trim(), true] : [bare.replace(/^\+/, ""), false];
}

/** It stays where printing would drop digits. */
function withoutExponent(text: string): string {
  const printed = formatNumber(Number(text));
  return Number(printed) === Number(text) ? printed : text;
}

function numberWith(decimal: "." | ","): Reading {
  const mark = `[${decimal === "." ? "," : "."}'’\\s]`;
  // In threes, or in twos before the last three as in India.
  const grouped = `[1-9]\\d{0,2}(?:${mark}\\d{3})+|[1-9]\\d?(?:${mark}\\d\\d)+${mark}\\d{3}`;
  const shape = new RegExp(`^(?=[${decimal}]?\\d)(\\d*|${grouped})(?:[${decimal}](\\d+))?([eE][-+]?\\d{1,2})?$`);
  return (text) => {
    if (text.length > LONGEST_VALUE) return undefined;
    const [digits, isNegative] = withoutSign(text);
    const [, whole, fraction, exponent] = (shape.exec(digits) ?? []) as (string | undefined)[];
    if (whole === undefined) return undefined;
    const plain = (whole.replace(/\D/g, "").replace(/^0+/, "") || "0") + (fraction ? `.${fraction}` : "");
    const size = exponent ? withoutExponent(plain + exponent) : plain;
    return isNegative && /[1-9]/.test(size) ? `-${size}` : size;
  };
}

function dateIn(order: string): Reading {
  return (text, rt) => {
    if (parseIsoDate(text)?.day !== undefined) return text;
    if (text.length > LONGEST_VALUE || !/\d/.test(text) || !hasOnlyDateWords(text)) return undefined;
    const found = detectDate(rt, text, order);
    return typeof found === "string" || found.dateParts < 3 || found.lostWord ? undefined : found.date.toString();
  };
}

/** Nobody who puts the month first writes 03.04.2025. */
const withoutDots =
  (read: Reading): Reading =>
  (text, rt) =>
    /^\d\d?\.\s?\d/.test(text) ? undefined : read(text, rt);

export const COLUMN_TYPES = {
  text: { readings: [(text) => text], wanted: "a text" },
  number: { readings: [numberWith("."), numberWith(",")], wanted: "a number", isNumber: true },
  "number with point": { readings: [numberWith(".")], wanted: "a number with a decimal point", isNumber: true },
  "number with comma": { readings: [numberWith(",")], wanted: "a number with a decimal comma", isNumber: true },
  date: { readings: [dateIn("DMY"), withoutDots(dateIn("MDY"))], wanted: "a date" },
  "date dmy": { readings: [dateIn("DMY")], wanted: "a date in the order day, month, year" },
  "date mdy": { readings: [dateIn("MDY")], wanted: "a date in the order month, day, year" },
  "date ymd": { readings: [dateIn("YMD")], wanted: "a date in the order year, month, day" },
} satisfies Record<string, ColumnType>;

/** Case does not count, and the cell gets the list's spelling. */
export function oneOfList(choices: readonly string[]): ColumnType {
  const spellings = new Map([
    ...choices.map((choice) => [choice.toLowerCase(), choice] as const),
    ...choices.map((choice) => [choice, choice] as const),
  ]);
  const shown = choices.slice(0, 8).join(", ") + (choices.length > 8 ? " and so on" : "");
  return { readings: [(text) => spellings.get(text) ?? spellings.get(text.toLowerCase())], wanted: `one of ${shown}` };
}
