import { remember } from "../../../locale/formatting/remember.js";

export const UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    "¢ pct %": 1e-2,
    "‰": 1e-3,
    "‱ bp": 1e-4,
    pcm: 1e-5,
    ppm: 1e-6,
    ppb: 1e-9,
    "k t tsd": 1e3,
    "lakh lk lac": 1e5,
    "m mn mln mio": 1e6,
    "crore cr": 1e7,
    "g b bn bln mrd md mia arab": 1e9,
  }).flatMap(([names, factor]) => names.split(" ").map((name): [string, number] => [name, factor])),
);

let currencies: ReadonlySet<string> | undefined;

/** As in kEUR or MUSD. */
function currencyPrefix(word: string): number | undefined {
  if (!/^[tkmb][a-z]{3}$/.test(word)) return undefined;
  currencies ??= new Set(Intl.supportedValuesOf("currency"));
  return currencies.has(word.slice(1).toUpperCase()) ? UNITS.get(word[0]) : undefined;
}

/** The product of the factors of all standard units in a text, in any letter case. */
export const standardScale = remember((text): number => {
  const words: string[] = text.toLowerCase().match(/\p{L}+|\S/gu) ?? [];
  return words.reduce((scale, word) => scale * (UNITS.get(word) ?? currencyPrefix(word) ?? 1), 1);
});

/** The same for the script's own units, whose case counts. A unit is not found inside a longer word. */
export function customScale(text: string, units: readonly string[], factors: readonly number[]): number {
  const isLetter = (at: number): boolean => /\p{L}/u.test(text[at] ?? "");
  const isWordEdge = (at: number): boolean => !isLetter(at - 1) || !isLetter(at);
  const longestFirst = units.filter(Boolean).sort((left, right) => right.length - left.length);
  let scale = 1;
  for (let at = 0; at < text.length;) {
    const unit = longestFirst.find(
      (name) => text.startsWith(name, at) && isWordEdge(at) && isWordEdge(at + name.length),
    );
    if (unit) scale *= factors[units.indexOf(unit)];
    at += unit?.length ?? 1;
  }
  return scale;
}
