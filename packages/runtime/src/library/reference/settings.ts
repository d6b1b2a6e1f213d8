// Parameters that name settings, and the values that each setting takes. These come from the tables that the functions
// read their arguments with.
import { DEFAULT_SETTINGS } from "../../tables/storage/table.js";
import type { Parameter } from "../declare/parameters.js";
import { CHART_SETTINGS } from "../files/reports/charts.js";
import { border, CONDITIONAL_ATTRIBUTES, SETTERS } from "../files/style/attributes.js";
import { OPTIONS as WIDTH_OPTIONS } from "../files/style/auto-width.js";
import { color } from "../files/colors/palette.js";
import { ATTRIBUTES as THEME_ATTRIBUTES, SLATE, STRIPE_ROWS } from "../files/themes/theme.js";
import { YES_OR_NO } from "../tables/shared/options.js";
import { MISSING_COLUMN, MISSING_ROW, SWITCHES } from "../tables/table-basics/configure.js";
import { DEFAULTS as SUMMARY_DEFAULTS, READERS } from "../tables/table-summary/attributes.js";
import { SETTINGS as TEXT_SETTINGS } from "../values/console/format.js";
import { asSource, declaredHelp, type Note, type ParameterHelp } from "./help.js";

type Settings = Pick<ParameterHelp, "type" | "settings">;

const declared = (parameter: Parameter): ParameterHelp => ({
  ...declaredHelp(parameter),
  default: parameter.fallback === undefined ? undefined : asSource(parameter.fallback),
});

const choice = (name: string, words: readonly string[], fallback: unknown): ParameterHelp => ({
  name,
  type: "one of",
  words,
  default: asSource(fallback),
});

const tableSettings = (): ParameterHelp[] => [
  choice("row not found", MISSING_ROW, DEFAULT_SETTINGS.rowNotFound),
  choice("column not found", MISSING_COLUMN, DEFAULT_SETTINGS.columnNotFound),
  ...Object.entries(SWITCHES).map(([name, key]) => choice(name, YES_OR_NO, DEFAULT_SETTINGS[key])),
];

function summarySetting(name: string): ParameterHelp {
  const fallback: unknown = Reflect.get(SUMMARY_DEFAULTS, name);
  if (typeof fallback === "boolean") return choice(name, YES_OR_NO, fallback);
  if (fallback === undefined)
    return { name, type: "one of", words: YES_OR_NO, ifLeftOut: "shown only where it is needed" };
  if (Array.isArray(fallback)) return { name, type: "a header for each data column", ifLeftOut: "their own headers" };
  return { name, type: typeof fallback === "number" ? "a number of levels" : "a string", default: asSource(fallback) };
}

function themeSettings(): ParameterHelp[] {
  const styles = `attributes and values of 'table style table', in a set or a string`;
  const settings: Record<(typeof THEME_ATTRIBUTES)[number], Omit<ParameterHelp, "name">> = {
    "border color": { ...declared(color("")), ifLeftOut: "a shade of the fill color" },
    "fill color": { ...declared(color("")), default: asSource(SLATE) },
    sheet: { type: `${styles}, for the whole sheet` },
    table: { type: `${styles}, for the table's cells` },
    frame: declared(border("")),
    pattern: { ...declared(STRIPE_ROWS), type: `the rows in each stripe, ${STRIPE_ROWS.type}` },
    "rule 0": { type: "a condition on a row, in a string. Further rules are 'rule 1' and so on" },
    "style 0": { type: `${styles}, for the rows that pass the rule of the same number` },
  };
  return THEME_ATTRIBUTES.map((name) => ({ ...settings[name], name }));
}

export function namedSettings(): Note<Settings>[] {
  const single = (settings: ParameterHelp[]): Settings => ({
    type: "one of these names, followed by its value",
    settings,
  });
  const pairs = (settings: ParameterHelp[]): Settings => ({
    type: "a set of these names, each followed by its value",
    settings,
  });
  return [
    [/^table style auto width/, /attribute/, single(Object.values(WIDTH_OPTIONS).map(declared))],
    [/^table style theme/, /attribute/, single(themeSettings())],
    [
      /^table style condition/,
      /attribute/,
      single(CONDITIONAL_ATTRIBUTES.map((name) => declared(SETTERS.get(name)!.type(name)))),
    ],
    [/^table add chart/, /attribute/, single(Object.values(CHART_SETTINGS).map(declared))],
    [/^table style/, /attribute/, single([...SETTERS].map(([name, { type }]) => declared(type(name))))],
    [/^table configure/, /setting/, single(tableSettings())],
    [/^table summarize/, /attributes/, pairs(Object.keys(READERS).map(summarySetting))],
    [/^format/, /settings/, pairs(Object.values(TEXT_SETTINGS).map(declared))],
  ];
}
