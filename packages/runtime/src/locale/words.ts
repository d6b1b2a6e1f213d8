import { lowerCase } from "../values/letter-case.js";
import type { Locale } from "./locales.js";

/** What a language calls things, apart from months and weekdays. All in lower case. */
interface Words {
  /** For `Intl`. */
  readonly tag: string;
  readonly true: string;
  readonly false: string;
  readonly yes: string;
  readonly no: string;
  readonly today: string;
  readonly now: string;
  /** What follows an hour, as in "3 o'clock". */
  readonly clock: string;
  /** As a letter, abbreviated and in full. */
  readonly week: readonly string[];
  ordinal(day: number): string;
}

function words(tag: string, list: string, ordinal: Words["ordinal"]): Words {
  const [isTrue, isFalse, yes, no, today, now, clock, ...week] = list.split(" ");
  return { tag, true: isTrue, false: isFalse, yes, no, today, now, clock, week, ordinal };
}

const isTeen = (day: number): boolean => day > 10 && day < 20;

const ENGLISH = words("en", "true false yes no today now o'clock w wk week", (day) =>
  isTeen(day) ? "th" : (["th", "st", "nd", "rd"][day % 10] ?? "th"),
);
const HINDI = words("hi", "सत्य असत्य हाँ नहीं आज अभी बजे स सप्ताह सप्ताह", () => "");

export const LANGUAGES: ReadonlyMap<string, Words> = new Map(
  Object.entries({
    English: ENGLISH,
    German: words("de", "wahr falsch ja nein heute jetzt uhr w kw woche", () => "."),
    French: words("fr", "vrai faux oui non aujourd'hui maintenant heures s sem semaine", (day) =>
      day > 1 ? "e" : "er",
    ),
    Italian: words("it", "vero falso sì no oggi adesso ore s sett settimana", () => "º"),
    Spanish: words("es", "verdadero falso sí no hoy ahora horas s sem semana", () => "º"),
    Swedish: words("sv", "sant falskt ja nej idag nu kl v v vecka", (day) =>
      !isTeen(day) && [1, 2].includes(day % 10) ? ":a" : ":e",
    ),
    Dutch: words("nl", "waar onwaar ja nee vandaag nu uur w wk week", () => "e"),
    Hindi: HINDI,
    Indian: HINDI,
  }),
);

export const wordsOf = (locale: Locale): Words => LANGUAGES.get(locale.language) ?? ENGLISH;

const TRUE_WORDS = new Set(["1", "si", ...[...LANGUAGES.values()].flatMap((one) => [one.true, one.yes])]);

/** Whether a text is "1", or "true" or "yes" in any language. */
export function meansTrue(text: string): boolean {
  return TRUE_WORDS.has(lowerCase(text.trim()));
}
