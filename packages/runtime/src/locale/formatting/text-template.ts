import { checkSize } from "../../errors/limits.js";
import { NO_LOCALE, type Locale } from "../locales.js";
import { wordsOf } from "../words.js";
import { codePoints, sliceText } from "../../values/code-points.js";
import { lowerCase, upperCase } from "../../values/letter-case.js";
import { remember } from "./remember.js";
import { casedLike, splitTemplate, type TemplatePart } from "./template.js";

export const TEXT_OPTIONS = ["align left", "align middle", "align right", "truncate left", "truncate right"];

const MAX_REPETITIONS = 1_000_000;

const isPlace = ({ text, isLiteral }: TemplatePart): boolean =>
  !isLiteral && (text === "#" || text === "X" || text === "x");

/** A number repeats the character after it. */
function expand(template: string): TemplatePart[] {
  return splitTemplate(template, /\d+[^\d'"]/).flatMap((part) => {
    const [, count, text] = (!part.isLiteral && /^(\d+)(\D)$/su.exec(part.text)) || [];
    if (!count) return part;
    const length = checkSize("repetitions in a template", Number(count), MAX_REPETITIONS);
    return new Array<TemplatePart>(length).fill({ text, isLiteral: false });
  });
}

const parse = remember((template) => {
  const parts = expand(template);
  return {
    parts,
    places: parts.filter(isPlace).length,
    star: parts.findIndex((part) => !part.isLiteral && part.text === "*"),
  };
});

const parseForBoolean = remember((template) => splitTemplate(template, /[Tt]+|[Yy]+/));

/** Pours text into a template such as `###-XXX *`. Of each kind of option, the last one counts. */
export function formatText(text: string, template: string, options: readonly string[] = [], placeholder = " "): string {
  const { parts, places, star } = parse(template);
  const characters = codePoints(text);
  const align = options.findLast((option) => option.startsWith("align"));
  const dropsStart = options.findLast((option) => option.startsWith("truncate")) === "truncate left";
  const spare = places - characters.length;
  let next = spare < 0 && star < 0 && dropsStart ? -spare : 0;
  if (spare > 0) next = align === "align right" ? -spare : align === "align middle" ? -Math.floor(spare / 2) : 0;

  const render = (part: TemplatePart, index: number): string => {
    if (index === star) return spare < 0 ? sliceText(text, next, (next -= spare)) : "";
    if (!isPlace(part)) return part.text;
    const character: string | undefined = characters[next++];
    if (character === undefined) return placeholder;
    return part.text === "X" ? upperCase(character) : part.text === "x" ? lowerCase(character) : character;
  };
  return parts.reduce((result, part, index) => result + render(part, index), "");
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
  return parseForBoolean(template).reduce((result, part) => result + render(part), "");
}
