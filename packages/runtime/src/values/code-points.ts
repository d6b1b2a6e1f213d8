const SURROGATE = /[\ud800-\udfff]/;
const WORTH_CACHING = 24;

// Scanning loops index one long string many times, so the last two answers are kept.
let recent: string | undefined;
let recentCharacters: string | readonly string[] = "";
let older: string | undefined;
let olderCharacters: string | readonly string[] = "";

/** `text` in a form whose `length`, `[]` and `slice` count code points: itself, unless it has surrogate pairs. */
export function codePoints(text: string): string | readonly string[] {
  return text.length >= WORTH_CACHING && text === recent ? recentCharacters : split(text);
}

function split(text: string): string | readonly string[] {
  if (text.length < WORTH_CACHING) {
    for (let index = 0; index < text.length; index++) {
      if ((text.charCodeAt(index) & 0xf800) === 0xd800) return [...text];
    }
    return text;
  }
  const characters = text === older ? olderCharacters : SURROGATE.test(text) ? [...text] : text;
  older = recent;
  olderCharacters = recentCharacters;
  recent = text;
  return (recentCharacters = characters);
}

export function sliceText(text: string, start: number, end?: number): string {
  const part = codePoints(text).slice(start, end);
  return typeof part === "string" ? part : part.join("");
}

export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - codePoints(text).length));
}

/** Orders by code point. JavaScript's `<` would put U+10000 before U+FFFF. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) !== right.charCodeAt(index)) return left.codePointAt(index)! - right.codePointAt(index)!;
  }
  return left.length - right.length;
}
