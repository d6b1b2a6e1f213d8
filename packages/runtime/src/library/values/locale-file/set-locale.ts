import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { loadCsv } from "../../../formats/csv/load.js";
import { chooseLocale, findLocale, NO_LOCALE, type Locale } from "../../../locale/locales.js";
import { knownLocales, resolveLocale } from "../../../locale/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { Table } from "../../../tables/storage/table.js";

/** "Decimal Separator" is `decimalSeparator`. Undefined for other headers. */
function settingOf(header: string): keyof Locale | undefined {
  const key = header
    .replaceAll(" ", "")
    .toLowerCase()
    .replace(/^locale$/, "name")
    .replace("countryname", "country");
  return (Object.keys(NO_LOCALE) as (keyof Locale)[]).find((setting) => setting.toLowerCase() === key);
}

/** What a row leaves out comes from the standard locale of that name, or else from `none`. */
function readLocales(rt: Runtime, path: string): Locale[] {
  const table = new Table(path);
  loadCsv(rt, table, path, { separator: undefined, isPlainText: false, readsDecimalCommas: false });
  const settings = table.headers().map(settingOf);
  if (!settings.includes("name")) throw badArgument("file", "a CSV file with a column 'Locale'", path);
  return Array.from({ length: table.length - 1 }, (_, index) => {
    const locale = { ...(findLocale(table.text(index + 1, settings.indexOf("name"))) ?? NO_LOCALE) };
    settings.forEach((setting, column) => setting && (locale[setting] = table.text(index + 1, column)));
    return locale;
  });
}

export const setLocale = builtin(
  {
    name: "set locale",
    summary: "Chooses the run's locale by name, country or language, optionally from a CSV file of locales.",
    parameters: [string("locale"), optional(string("file"))],
    returns: "nothing",
  },
  (rt, name, path) => {
    if (path !== undefined) rt.state(knownLocales).add(readLocales(rt, path));
    chooseLocale(rt, resolveLocale(rt, name));
  },
);
