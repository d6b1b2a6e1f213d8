import { badArgument, badCall } from "../../errors/argument.js";
import { resolveLocale } from "../parameters.js";
import type { Runtime } from "../../run/runtime.js";
import { B4PDate } from "../../values/date.js";
import { toText } from "../../values/text.js";
import { isSet, numberIn, stringIn, toSet, typeName, type Value, type ValueSet } from "../../values/value.js";
import { formatDate } from "./date-template.js";
import { formatNumeral } from "./number-template.js";
import { formatBoolean, formatText, TEXT_OPTIONS } from "./text-template.js";

const isDate = (value: Value, hasDay: boolean, hasTime: boolean): boolean =>
  value instanceof B4PDate && (value.day !== undefined) === hasDay && (value.seconds !== undefined) === hasTime;

type Condition = (value: Value, epsilon: number) => boolean;

export const CONDITIONS: ReadonlyMap<string, Condition> = new Map<string, Condition>([
  ...["string", "void", "numeral", "date", "boolean", "set"].map((type): [string, Condition] => [
    type,
    (value) => typeName(value) === type,
  ]),
  ["blank string", (value) => stringIn(value) === ""],
  ["positive", (value) => (numberIn(value) ?? NaN) > 0],
  ["negative", (value) => (numberIn(value) ?? NaN) < 0],
  ["zero", (value) => numberIn(value) === 0],
  ["near zero", (value, epsilon) => Math.abs(numberIn(value) ?? NaN) <= epsilon],
  ["blank date", (value) => isDate(value, false, false)],
  ["date time", (value) => isDate(value, true, true)],
  ["time", (value) => isDate(value, false, true)],
]);

function textOptions(option: Value): string[] {
  if (option === "") return [];
  return toSet(option).map((element) => {
    const name = stringIn(element);
    if (name === "" || (name && TEXT_OPTIONS.includes(name))) return name;
    throw badArgument("option", `one of '${TEXT_OPTIONS.join("', '")}' when formatting a string`, element);
  });
}

/** Uses the first of the rules {condition, template, option, placeholder} whose condition the value meets. */
function formatByRules(rt: Runtime, value: Value, rules: ValueSet): string {
  for (const rule of rules.length > 0 && !isSet(rules[0]) ? [rules] : rules) {
    const [name = null, template, option, placeholder] = toSet(rule);
    const condition = CONDITIONS.get(stringIn(name) ?? "");
    if (!condition)
      throw badArgument("template", `rules that start with one of '${[...CONDITIONS.keys()].join("', '")}'`, rule);
    if (condition(value, rt.settings.epsilon)) return formatValue(rt, value, template, option, placeholder);
  }
  return toText(value);
}

/** What `str` does. The option is a locale, or for strings and void an alignment and truncation. */
export function formatValue(
  rt: Runtime,
  value: Value,
  template?: Value,
  option: Value = "",
  placeholder: Value = " ",
): string {
  if (template === undefined) return toText(value);
  if (typeof value === "number" && typeof template === "string" && typeof placeholder === "string" && !isSet(option))
    return formatNumeral(value, template, resolveLocale(rt, option, "option"), placeholder);
  if (isSet(template)) return formatByRules(rt, value, template);
  const pattern = stringIn(template);
  if (pattern === undefined) throw badArgument("template", "a string or a set of rules", template);
  const filler = stringIn(placeholder);
  if (filler === undefined) throw badArgument("placeholder", "a string", placeholder);
  if (isSet(value)) {
    if (stringIn(option) !== "") throw badCall("A set takes no formatting option.", "Use vstr to format each element.");
    return toText(value);
  }
  const type = typeName(value);
  if (type === "string" || type === "void") return formatText(toText(value), pattern, textOptions(option), filler);
  const locale = resolveLocale(rt, isSet(option) && option.length <= 1 ? (option[0] ?? "") : option, "option");
  if (value instanceof B4PDate) return formatDate(value, pattern, locale);
  if (typeof value === "boolean") return formatBoolean(value, pattern, locale);
  return formatNumeral(numberIn(value)!, pattern, locale, filler);
}
