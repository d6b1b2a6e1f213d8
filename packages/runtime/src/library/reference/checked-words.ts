// Parameters that are declared as plain strings or sets, and whose words the function checks as it runs. The words
// come from the tables that those checks use.
import { CHARACTER_SETS } from "../../formats/character-sets.js";
import { allColors } from "../../host/console/colors.js";
import { CONDITIONS } from "../../locale/formatting/format-value.js";
import { TEXT_OPTIONS } from "../../locale/formatting/text-template.js";
import { LOCALES } from "../../locale/locales.js";
import { DIRECTIONS } from "../../run/functions/heading.js";
import { TYPES } from "../../run/functions/parameter-types.js";
import { READERS, WRITERS } from "../files/table-files/formats.js";
import { CHOICES as BROWSER_CHOICES } from "../files/view/browser.js";
import { QUANTITIES } from "../joins/table-validate/reference.js";
import { UNITS as SCALES } from "../values/convert/units.js";
import { UNITS } from "../values/dates/reschedule.js";
import { SWITCHES as TOKEN_SWITCHES } from "../values/text-analysis/tokenize.js";
import type { Note, ParameterHelp } from "./help.js";

type Choice = Pick<ParameterHelp, "type" | "words" | "settings">;

const FORMAT = "a separator character, or one of";
const STEPS = ["next", "previous", "this", "begin", "end", "date", "time"];
const FORMATTERS = /^v?(str|soft)$|literal$|^table format numbers/;

const among = (type: string, ...lists: Iterable<string>[]): Choice => ({
  type,
  words: lists.flatMap((one) => [...one]),
});
const upperCase = (names: Iterable<string>): string[] => [...names].map((name) => name.toUpperCase());

const heading = (): Choice => ({
  type: "a set with one set for each parameter, made of the following",
  settings: [
    { name: "name", type: "a string" },
    {
      name: "type",
      ...among(
        "'numeral', 'string', 'boolean', 'date', 'set', several of them with 'or' between, or one of",
        TYPES.keys(),
      ),
    },
    { name: "direction", ...among("one of", DIRECTIONS), default: '"input"' },
  ],
});

export function checkedWords(): Note<Choice>[] {
  const locales = LOCALES.map(({ name }) => name);
  const terminalColors = allColors()
    .map(({ name }) => name)
    .sort();
  const formatOption: Choice = {
    type: "a word that depends on what is formatted",
    settings: [
      { name: "numeral, date or boolean", ...among("'local' or one of", locales) },
      { name: "string", ...among("any of", TEXT_OPTIONS) },
    ],
  };
  return [
    [/^table load/, /format/, among(FORMAT, upperCase(["csv", "text", ...READERS.keys()]))],
    [/^table save/, /format/, among(FORMAT, upperCase(["csv", "local", "text", ...WRITERS.keys()]))],
    [/^table save/, /character set/, among("one of", CHARACTER_SETS)],
    [/^table validate/, /quantity column/, among("a column whose cells are one of", Object.keys(QUANTITIES))],
    [/^tokenize/, /options/, among("any of", TOKEN_SWITCHES, ["thousand separator", "decimal separator"])],
    [/^reschedule/, /how/, among("a count, or one of", STEPS, UNITS.keys())],
    [/^reschedule/, /what/, among("a weekday, a value to set, or one of", UNITS.keys())],
    [/^browser/, /choice/, among("one of", BROWSER_CHOICES)],
    [
      /^(pure )?(date|time)( time)?$/,
      /value/,
      among("a date, a numeral, a date as text, or one of", ["today", "now", "utc"]),
    ],
    [/^smart/, /units/, among("your own units, as a string or a set. They replace", SCALES.keys())],
    [/^set locale/, /locale/, among("a country, a language, a name in the file, or one of", locales)],
    [/^(text|background) color/, /color or red/, among("'#RRGGBB', a numeral, or one of", terminalColors)],
    [/^define/, /parameters/, heading()],
    [FORMATTERS, /locale/, among("'local' or one of", locales)],
    [FORMATTERS, /option/, formatOption],
    [
      FORMATTERS,
      /template/,
      among(
        "a string such as '#,##0.00' or 'DD.MM.YYYY', or a set of rules. A rule is a set of a condition and a template, and the conditions are",
        CONDITIONS.keys(),
      ),
    ],
  ];
}
