import { badArgument } from "../errors/argument.js";
import type { Runtime } from "../runtime.js";
import { stringIn, type Value } from "../values/value.js";
import { findLocale, localeOf, LOCALES, NO_LOCALE, type Locale } from "./locales.js";

export const LOCALE_TYPE = "a locale such as en_US, a country or a language";

/** The locales that this run can name: those from its own locale file, then the standard ones. */
export const knownLocales = (): { list: readonly Locale[] } => ({ list: LOCALES });

/** A locale argument. `local` is the run's own, and a blank is `none`. */
export function resolveLocale(rt: Runtime, value: Value, parameter = "locale"): Readonly<Locale> {
  const name = stringIn(value);
  if (name === "") return NO_LOCALE;
  if (name?.toLowerCase() === "local") return localeOf(rt);
  const locale = name && findLocale(name, rt.state(knownLocales).list);
  if (!locale) throw badArgument(parameter, LOCALE_TYPE, value);
  return locale;
}
