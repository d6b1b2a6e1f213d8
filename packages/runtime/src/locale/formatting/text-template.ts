import { checkSize } from "../../errors/limits.js";
import { NO_LOCALE, type Locale } from "../locales.js";
import { wordsOf } from "../words.js";
import { lowerCase, upperCase } from "../../values/letter-case.js";
import { casedLike, splitTemplate, type TemplatePart } from "./template.js";

export const TEXT_OPTIONS = ["align left", "align middle", "align right", "truncate left", "truncate right"];

const MAX_REPETITIONS = 1_000_000;

const isPlace = ({ text, isLiteral }: TemplatePart): boolean => !isLiteral && "#Xx".includes(text);

/** A number repeats the character after it. */
function expand(template: string): TemplatePart[] {
  return splitTemplate(template, /\d+[^\d'"]/).flatMap((part) => {
    const [, count, text] = (!part.isLiteral && /^(\d+)(\D)$/su.exec(part.text)) || [];
    if (!count) return part;
    const length = checkSize("repetitions in a template", Number(count), MAX_REPETITIONS);
    return new Array<TemplatePart>(length).fill({ text, isLiteral: false });
  });
}

/** Pours text into a template such as `###-XXX *`. Of each kind of option, the last one counts. */
export function formatText(text: string, template: string, options: readonly string[] = [], placeholder = " "): string {
  const parts = expand(template);
  const characters = [...text];
  const places = parts.filter(isPlace).length;
  const star = parts.findIndex((part) => !part.isLiteral && part.text === "*");
  const align = options.findLast((option) => option.startsWith("align"));
  const dropsStart = options.findLast((option) => option.startsWith("truncate")) === "truncate left";
  const spare = places - characters.length;
  let next = spare < 0 && star < 0 && dropsStart ? -spare : 0;
  if (spare > 0) next = align === "align right" ? -spare : align === "align middle" ? -Math.floor(spare / 2) : 0;

  const render = (part: TemplatePart, index: number): string => {
    if (index === star) return spare < 0 ? characters.slice(next, (next -= spare)).join("") : "";
    if (!isPlace(part)) return part.text;
    const character: string | undefined = characters[next++];
    if (character === undefined) return placeholder;
    return part.text === "X" ? upperCase(character) : part.text === "x" ? lowerCase(character) : character;
  };
  return parts.map(render).join("");
}

/** Writes a boolean by a template: `Tt` for True or False, `Yy` for Yes or No, `#` for 1 or 0. */
export function formatBoolean(value: boolean, template: string, locale: Locale = NO_LOCALE): string {
  const words = wordsOf(locale);
  const render = ({ text, isLiteral }: TemplatePart): string => {
    if (isLiteral || !/^[#ty]/i.test(text)) return text;
    if (text === "#") return value ? "1" : "0";
    const word = /^t/i.test(text) ? words[`${value}`] : words[value ? "yes" : "no"];
    return casedLike(text, text.length === 1 ? word[0] : word);
  };
  return splitTemplate(template, /[Tt]+|[Yy]+/)
    .map(render)
    .join("");
}
