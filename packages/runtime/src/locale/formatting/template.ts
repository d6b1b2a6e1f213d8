import { capitalize, lowerCase, upperCase } from "../../values/letter-case.js";
import { remember } from "./remember.js";

export interface TemplatePart {
  readonly text: string;
  /** It stood in quotation marks, so it is no symbol. */
  readonly isLiteral: boolean;
}

/** Cuts a template into quoted text, symbols that match `symbol`, and single characters. */
export function splitTemplate(template: string, symbol: RegExp): TemplatePart[] {
  const pattern = new RegExp(`'(?<single>[^']*)'?|"(?<double>[^"]*)"?|${symbol.source}|.`, "gsu");
  return Array.from(template.matchAll(pattern), (match) => {
    const quoted = match.groups!.single ?? match.groups!.double;
    return { text: quoted ?? match[0], isLiteral: quoted !== undefined };
  });
}

export const isUpper = (letter: string): boolean => letter !== lowerCase(letter);

const casings = remember((symbol) =>
  remember((word) => {
    const [first = "", ...rest] = word;
    const tail = rest.join("");
    return (
      (isUpper(symbol[0]) ? capitalize(first) : first) + (isUpper(symbol[1] ?? symbol[0]) ? upperCase(tail) : tail)
    );
  }),
);

/** The symbol's first letter sets the case of the word's first letter, and its second that of the rest. */
export const casedLike = (symbol: string, word: string): string => casings(symbol)(word);
