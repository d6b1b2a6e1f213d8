import { badArgument } from "../errors/argument.js";
import type { Runtime } from "../run/runtime.js";
import { stringIn, type Value } from "../values/value.js";
import { findLocale, localeOf, LOCALES, NO_LOCALE, type Locale } from "./locales.js";

const LOCAL = "local";
const LOCALE_TYPE = "a locale such as en_US, a country or a language";

/** The locales that this run can name: those from its own locale file, then the standard ones. */
class KnownLocales {
  private list = LOCALES;
  private readonly found = new Map<string, Locale>();

  add(locales: readonly Locale[]): void {
    this.list = [...locales, ...this.list];
    this.found.clear();
  }

  find(name: string): Locale | undefined {
    let locale = this.found.get(name);
    if (!locale && (locale = findLocale(name, this.list))) this.found.set(name, locale);
    return locale;
  }
}

export const knownLocales = (): KnownLocales => new KnownLocales();

/** A locale argument. `local` is the run's own, and a blank is `none`. */
export function resolveLocale(rt: Runtime, value: Value, parameter = "locale"): Readonly<Locale> {
  const name = stringIn(value);
  if (name === "") return NO_LOCALE;
  if (name?.length === LOCAL.length && name.toLowerCase() === LOCAL) return localeOf(rt);
  const locale = name && rt.state(knownLocales).find(name);
  if (!locale) throw badArgument(parameter, LOCALE_TYPE, value);
  return locale;
}
