// B4P maps one character to one character, so "ß" stays as it is.
function mapCharacters(text: string, convert: (text: string) => string): string {
  return text.replace(/./gsu, (character) => {
    const converted = convert(character);
    return converted.length === character.length ? converted : character;
  });
}

export function upperCase(text: string): string {
  const whole = text.toUpperCase();
  return whole.length === text.length ? whole : mapCharacters(text, (part) => part.toUpperCase());
}

export function lowerCase(text: string): string {
  const whole = text.toLowerCase();
  return whole.length === text.length ? whole : mapCharacters(text, (part) => part.toLowerCase());
}

export function capitalize(text: string): string {
  const size = text.codePointAt(0)! > 0xffff ? 2 : 1;
  return upperCase(text.slice(0, size)) + text.slice(size);
}

export const withoutBlanks = (text: string): string => text.replace(/\s+/g, "");

/** The text that decides an order which ignores case. B4P compares capitals, so `[` and `_` follow all letters. */
export const forOrdering = (text: string): string => upperCase(lowerCase(text));
