// B4P maps one character to one character, so "ß" stays as it is.
function mapCharacters(text: string, convert: (text: string) => string): string {
  const whole = convert(text);
  if (whole.length === text.length) return whole;
  return text.replace(/./gsu, (character) => {
    const converted = convert(character);
    return converted.length === character.length ? converted : character;
  });
}

export const upperCase = (text: string): string => mapCharacters(text, (part) => part.toUpperCase());
export const lowerCase = (text: string): string => mapCharacters(text, (part) => part.toLowerCase());
export const capitalize = (text: string): string => text.replace(/^./u, upperCase);
export const withoutBlanks = (text: string): string => text.replace(/\s+/g, "");
