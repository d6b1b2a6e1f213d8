import { decodePieces } from "./decode.js";

const SAMPLE_WORDS = 500;
const LONGEST_WORD = 40;

/** What other character sets look like when they are read as Windows-1252, and Western languages do not. */
const IMPLAUSIBLE = [
  /[\x80-\x9fƒ]/,
  // Cyrillic, Greek, Hebrew, Arabic and East Asian text has no ASCII letters.
  /[^\0-\x7f]{5}|^[¡-ÿ]*[À-ÿ]{3}[¡-ÿ]*$/,
  // The letters of Central European, DOS and Macintosh sets land on symbols and capitals.
  /\p{L}[‚„†‡ˆ‰‹›”˜¡-©«¬¯±³¶¸¹¼-¿÷]\p{Ll}|\p{Ll}[ŠŒŽŸÀ-ÖØ-Þ]\p{Ll}/u,
];

const isInWord = (byte: number): boolean => byte >= 0x80 || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);

/** The first word that makes no sense in Windows-1252, if a fair share of those with accents make none. */
export function findForeignWord(bytes: Uint8Array): { word: string; at: number } | undefined {
  const foreign: { word: string; at: number }[] = [];
  let words = 0;
  for (let at = 0; at < bytes.length && words < SAMPLE_WORDS; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (at - start < LONGEST_WORD / 2 && isInWord(bytes[start - 1])) start--;
    while (at - start < LONGEST_WORD && isInWord(bytes[at])) at++;
    const word = [...decodePieces(bytes.subarray(start, at), "windows-1252")].join("");
    words++;
    if (IMPLAUSIBLE.some((pattern) => pattern.test(word))) foreign.push({ word, at: start });
  }
  return foreign.length * 10 >= words ? foreign[0] : undefined;
}
