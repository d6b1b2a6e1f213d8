import { badCall } from "../../../errors/argument.js";
import { parseIsoDate } from "../../../values/date.js";
import { parseNumeral } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";
import { isSet, numberIn, type Value, type ValueSet } from "../../../values/value.js";
import { choose, keysOf } from "../../tables/shared/options.js";

interface OptionType {
  /** Stands for the value in the help. */
  readonly placeholder: string;
  /** Completes "must be ...". */
  readonly wanted: string;
  /** Undefined for a text that does not fit. */
  read(text: string): Value | undefined;
}

export interface DeclaredOption {
  /** The member's name. */
  readonly name: string;
  /** As it is typed, with hyphens for spaces. */
  readonly flag: string;
  readonly type: OptionType;
  /** Undefined for a required one. */
  readonly fallback: Value | undefined;
  readonly help: string;
}

const numberOf = (text: string): number | undefined => numberIn(parseNumeral(text) ?? null);
const ANSWERS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

export const OPTION_TYPES = {
  string: { placeholder: "TEXT", wanted: "a text", read: (text) => text },
  numeral: { placeholder: "NUMBER", wanted: "a number", read: numberOf },
  integer: {
    placeholder: "N",
    wanted: "a whole number",
    read: (text) => (Number.isSafeInteger(numberOf(text)) ? numberOf(text) : undefined),
  },
  date: {
    placeholder: "YYYY-MM-DD",
    wanted: "a date such as 2025-03-31",
    read: (text) => (parseIsoDate(text)?.day === undefined ? undefined : parseIsoDate(text)),
  },
  boolean: { placeholder: "", wanted: "true or false", read: (text) => ANSWERS.get(text) },
  /** The words that are no options. */
  arguments: { placeholder: "", wanted: "a text", read: (text) => text },
} satisfies Record<string, OptionType>;

/** These never reach a script. */
const RESERVED = /^--(help|quiet|formulas|guard-csv|fail-on-warning|ignore-warning|no-optimize|report)$/;
const SHAPE_HINT = 'Write { week, integer, 1, "The week to close" }, or leave out the default to make it required.';

function choiceAmong(choices: ValueSet): OptionType {
  const texts = choices.map(toText);
  return {
    placeholder: texts.join("|"),
    wanted: `one of ${texts.join(", ")}`,
    read: (text) => choices[texts.indexOf(text)],
  };
}

export function declaredOption(parts: ValueSet): DeclaredOption {
  if (parts.length < 3 || parts.length > 4)
    throw badCall(`The option ${toText(parts)} needs 3 or 4 parts.`, SHAPE_HINT);
  const [name, help] = [toText(parts[0]), toText(parts.at(-1)!)];
  const flag = `--${name.replaceAll(" ", "-")}`;
  if (!/^[\p{L}\p{N}][\p{L}\p{N} _-]*$/u.test(name)) throw badCall(`'${name}' cannot be the name of an option.`);
  if (RESERVED.test(flag)) throw badCall(`${flag} is a switch of b4pjs itself.`, "Give the option another name.");
  const type: OptionType = isSet(parts[1])
    ? choiceAmong(parts[1])
    : OPTION_TYPES[choose("type of option", toText(parts[1]), keysOf(OPTION_TYPES))];
  if (parts.length === 3)
    return { name, flag, type, help, fallback: type === OPTION_TYPES.boolean ? false : undefined };
  const fallback = type === OPTION_TYPES.arguments && isSet(parts[2]) ? parts[2] : type.read(toText(parts[2]));
  if (fallback === undefined || (type === OPTION_TYPES.arguments && !isSet(fallback)))
    throw badCall(`The default of ${flag} must be ${type === OPTION_TYPES.arguments ? "a set" : type.wanted}.`);
  return { name, flag, type, help, fallback };
}
