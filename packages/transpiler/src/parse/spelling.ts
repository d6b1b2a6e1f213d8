import { tokenize } from "./lexer.js";

const KEYWORDS = /^(true|false|tab|new line|escape)$/;

/** Whether the text may stand without quotes, as the name of a variable or function does. */
export function isBareText(text: string): boolean {
  const { tokens } = tokenize(text, 0, () => {});
  return tokens.length === 2 && tokens[0].kind === "text" && tokens[0].text === text;
}

/** A name as a script has to write it: bare where that will do, and otherwise in quotes. */
export function spelled(name: string, prefersQuotes = false): string {
  if (!prefersQuotes && isBareText(name) && !KEYWORDS.test(name) && !/[*?]|^\.$/.test(name)) return name;
  if (!/["\r\n]/.test(name)) return `"${name}"`;
  return `'${name.replace(/[&'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;
}
