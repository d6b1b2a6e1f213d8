// What the reference says of a parameter: its option words and its default.
import { CHARACTER_SETS } from "@b4pjs/runtime/formats/character-sets.js";
import type { Parameter } from "@b4pjs/runtime/library/declare/parameters.js";
import { SETTERS } from "@b4pjs/runtime/library/files/style/attributes.js";
import { OPTIONS as WIDTH_OPTIONS } from "@b4pjs/runtime/library/files/style/auto-width.js";
import { READERS, WRITERS } from "@b4pjs/runtime/library/files/table-files/formats.js";
import { ATTRIBUTES as THEME_ATTRIBUTES, THEMES } from "@b4pjs/runtime/library/files/themes/theme.js";
import { BROWSERS } from "@b4pjs/runtime/library/files/view/browser.js";
import { wordsOf } from "@b4pjs/runtime/library/declare/words.js";
import { SWITCHES as TABLE_SWITCHES } from "@b4pjs/runtime/library/tables/table-basics/configure.js";
import { READERS as SUMMARY_ATTRIBUTES } from "@b4pjs/runtime/library/tables/table-summary/attributes.js";
import { SETTING } from "@b4pjs/runtime/library/values/console/format.js";
import { UNITS } from "@b4pjs/runtime/library/values/dates/reschedule.js";
import { SWITCHES as TOKEN_SWITCHES } from "@b4pjs/runtime/library/values/text-analysis/tokenize.js";
import { TEXT_OPTIONS } from "@b4pjs/runtime/locale/formatting/text-template.js";

export interface ReferenceParameter {
  readonly name: string;
  /** What to pass, such as "a numeral". Where there are `words`, it reads on into them: "one of". */
  readonly type: string;
  readonly optional: boolean;
  readonly words?: readonly string[];
  /** As B4P source. Absent where the function decides from its other arguments. */
  readonly default?: string;
}

type Words = readonly [functions: RegExp, parameter: string, type: string, words: readonly string[]];

const PAIRS = "a set of names, each followed by its value. The names are";
const FORMAT = "a separator character, or one of";
const STEPS = ["next", "previous", "this", "begin", "end", "date", "time"];
const formats = (names: Iterable<string>): string[] => [...names].map((name) => name.toUpperCase());

/** Parameters that are declared as plain strings or sets, and whose words the function checks as it runs. */
const CHECKED_WORDS: readonly Words[] = [
  [/^table load/, "format", FORMAT, formats(["csv", "text", ...READERS.keys()])],
  [/^table save/, "format", FORMAT, formats(["csv", "local", "text", ...WRITERS.keys()])],
  [/^table save/, "character set", "one of", CHARACTER_SETS],
  [/^table style auto width/, "attribute", "one of", WIDTH_OPTIONS],
  [/^table style theme/, "attribute", "one of", THEME_ATTRIBUTES],
  [/^table style theme/, "theme", "one of", THEMES],
  [/^table style/, "attribute", "one of", [...SETTERS.keys()]],
  [/^table configure/, "setting", "one of", ["row not found", "column not found", ...Object.keys(TABLE_SWITCHES)]],
  [/^table summarize/, "attributes", PAIRS, Object.keys(SUMMARY_ATTRIBUTES)],
  [/^format/, "settings", PAIRS, wordsOf(SETTING)!.words],
  [/^tokenize/, "options", "any of", [...TOKEN_SWITCHES, "thousand separator", "decimal separator"]],
  [/^reschedule/, "how", "a count, or one of", [...STEPS, ...UNITS.keys()]],
  [/^reschedule/, "what", "a weekday, a value to set, or one of", [...UNITS.keys()]],
  [/^browser/, "choice", "one of", ["get", "info", "reset", "set", ...BROWSERS]],
  [/^v?(str|soft)$|literal$/, "option", "a locale for a numeral or date. For a string, one of", TEXT_OPTIONS],
];

/** Defaults that a declaration holds in converted form, by chapter and parameter. */
const CONVERTED_DEFAULTS: Record<string, string> = {
  "finance:time base": '"years"',
  "table-rows:count": "1",
  "table-sort:options": '"alphabetic"',
  "table-sort:scheme": "123",
  "variables:protection": '"full access"',
};

const DIRECTIONS: Record<string, string> = { output: " to write to", io: " to read and then write to" };

function asSource(value: unknown): string {
  if (typeof value === "function") throw new Error("A default that is code needs a line in CONVERTED_DEFAULTS.");
  if (typeof value === "object" && value) return `{${Object.values(value).map(asSource).join(", ")}}`;
  if (typeof value === "string") return value === "\n" ? "new line" : `"${value}"`;
  return value === null ? "null()" : String(value);
}

function defaultOf(chapter: string, { name, fallback }: Parameter): string | undefined {
  if (fallback === undefined || fallback === Infinity) return undefined;
  return CONVERTED_DEFAULTS[`${chapter}:${name}`] ?? asSource(fallback);
}

export function describeParameter(chapter: string, functionName: string, parameter: Parameter): ReferenceParameter {
  const { name, kind, type, optional = false } = parameter;
  const common = { name, optional, default: defaultOf(chapter, parameter) };
  const declared = wordsOf(parameter);
  if (declared) return { ...common, type: declared.isList ? "any of" : "one of", words: declared.words };
  const checked = CHECKED_WORDS.find(([functions, named]) => named === name && functions.test(functionName));
  if (checked) return { ...common, type: checked[2], words: checked[3] };
  return { ...common, type: type + (DIRECTIONS[kind] ?? "") };
}
