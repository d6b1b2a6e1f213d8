import type { Runtime } from "../run/runtime.js";

/** What `local settings[]` shows. */
export interface Locale {
  name: string;
  country: string;
  language: string;
  currencySymbol: string;
  decimalSeparator: string;
  thousandSeparator: string;
  dateFormat: string;
  /** "DMY", "MDY" or "YMD": how an ambiguous date is read. */
  dateFormatShort: string;
  dateSeparator: string;
  timeFormat: string;
  timeSeparator: string;
  listSeparator: string;
}

const LANGUAGES: Record<string, string> = {
  en: "English",
  de: "German",
  fr: "French",
  it: "Italian",
  es: "Spanish",
  sv: "Swedish",
  nl: "Dutch",
  hi: "Hindi",
  in: "Indian",
};

const COUNTRIES: Record<string, [name: string, currencySymbol: string]> = {
  US: ["USA", "$"],
  GB: ["Great Britain", "£"],
  UK: ["United Kingdom", "£"],
  CA: ["Canada", "$"],
  DE: ["Germany", "€"],
  CH: ["Switzerland", "CHF"],
  AT: ["Austria", "€"],
  FR: ["France", "€"],
  BE: ["Belgium", "€"],
  IT: ["Italy", "€"],
  ES: ["Spain", "€"],
  SE: ["Sweden", "kr"],
  NL: ["Netherlands", "€"],
  IN: ["India", "₹"],
};

type Row = readonly [name: string, decimal: string, thousand: string, dateFormat: string, list: string];

/** A country or a language alone stands for its first row. */
const ROWS: readonly Row[] = [
  ["none", ".", "", "YYYY-MM-DD", ","],
  ["en_US", ".", ",", "M/D/YYYY", ","],
  ["en_GB", ".", ",", "DD/MM/YYYY", ","],
  ["en_UK", ".", ",", "DD/MM/YYYY", ","],
  ["en_CA", ".", ",", "DD/MM/YYYY", ","],
  ["en_FR", ",", " ", "DD/MM/YYYY", ";"],
  ["en_IN", ".", ",", "D/M/YYYY", ","],
  ["in_IN", ".", ",", "D/M/YYYY", ","],
  ["hi_IN", ".", ",", "D/M/YYYY", ","],
  ["de_DE", ",", ".", "YYYY-MM-DD", ";"],
  ["en_DE", ",", ".", "DD/MM/YYYY", ";"],
  ["de_CH", ".", "'", "DD.MM.YYYY", ";"],
  ["de_CH_HP", ".", "’", "DD.MM.YYYY", ";"],
  ["en_CH", ",", ".", "DD/MM/YYYY", ";"],
  ["de_AT", ",", " ", "DD.MM.YYYY", ";"],
  ["en_AT", ",", ".", "DD/MM/YYYY", ";"],
  ["fr_CA", ".", " ", "YYYY-MM-DD", ";"],
  ["fr_FR", ",", " ", "DD.MM.YYYY", ";"],
  ["fr_CH", ",", " ", "DD.MM.YYYY", ";"],
  ["fr_BE", ",", " ", "D/MM/YYYY", ";"],
  ["it_IT", ",", ".", "DD/MM/YYYY", ";"],
  ["it_CH", ".", "'", "DD.MM.YYYY", ";"],
  ["it_CH_HP", ".", "’", "DD.MM.YYYY", ";"],
  ["de_IT", ",", ".", "DD.MM.YYYY", ";"],
  ["es_ES", ".", ",", "D/MM/YYYY", ";"],
  ["es_US", ".", ",", "M/D/YYYY", ","],
  ["sv_SE", ",", " ", "YYYY-MM-DD", ";"],
  ["en_SE", ",", " ", "YYYY-MM-DD", ";"],
  ["nl_NL", ",", ".", "DD-MM-YYYY", ";"],
];

function toLocale([name, decimalSeparator, thousandSeparator, dateFormat, listSeparator]: Row): Locale {
  const [country, currencySymbol] = COUNTRIES[name.slice(3, 5)] ?? ["none", ""];
  return {
    name,
    country,
    language: LANGUAGES[name.slice(0, 2)] ?? "none",
    currencySymbol,
    decimalSeparator,
    thousandSeparator,
    dateFormat,
    // Germany's standard puts the year first, but people there write 05.06.24.
    dateFormatShort: name === "de_DE" ? "DMY" : dateFormat.replace(/(\w)\1*\W?/g, "$1"),
    dateSeparator: /\W/.exec(dateFormat)![0],
    timeFormat: "HH:II:SS",
    timeSeparator: ":",
    listSeparator,
  };
}

export const LOCALES: readonly Readonly<Locale>[] = ROWS.map(toLocale);
export const NO_LOCALE: Readonly<Locale> = LOCALES[0];

/** The first locale with this name, language or country, in any letter case. */
export function findLocale(name: string, among = LOCALES): Readonly<Locale> | undefined {
  const wanted = name.toLowerCase();
  return among.find((locale) =>
    [locale.name, locale.language, locale.country].some((part) => part.toLowerCase() === wanted),
  );
}

/** For an unlisted country, the home country of the language, as de_DE for de_LU. */
function startingLocale({ host }: Runtime): { locale: Locale; isChosen: boolean } {
  const setting = host.environment("LC_ALL") || host.environment("LANG") || host.environment("LANGUAGE");
  const [, language = "", country = ""] =
    /^([a-z]{2})(?:[_-]([a-z]{2}))?\b/i.exec(setting || host.locale?.() || "") ?? [];
  const listed = findLocale(`${language}_${country}`);
  const locale =
    listed ?? findLocale(`${language}_${language}`) ?? LOCALES.find(({ name }) => name.startsWith(`${language}_`));
  return { locale: { ...(locale ?? findLocale("en_US")!) }, isChosen: !!setting && !!listed };
}

/** This run's locale. `set locale` and writes to `local settings[]` change it in place. */
export const localeOf = (rt: Runtime): Locale => rt.state(startingLocale).locale;

/** Whether the script or the environment named the locale, so that it is more than a guess. */
export const isLocaleChosen = (rt: Runtime): boolean => rt.state(startingLocale).isChosen;

export function markLocaleChosen(rt: Runtime): void {
  rt.state(startingLocale).isChosen = true;
}

export function chooseLocale(rt: Runtime, locale: Readonly<Locale>): void {
  Object.assign(localeOf(rt), locale);
  markLocaleChosen(rt);
}
