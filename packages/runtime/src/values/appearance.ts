import { plainWhitespace, trimText } from "./whitespace.js";

const SPACE = 32;
const BEYOND_LATIN = /[\u0300-\uffff\xa0\xad]/;

/** Soft hyphens, spaces of no width and direction marks. Joiners change how scripts and emoji look, so are not here. */
export const INVISIBLE = /[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

/** Equal for texts that a reader cannot tell apart. */
export const appearance = (text: string): string =>
  trimText(BEYOND_LATIN.test(text) ? plainWhitespace(text.replace(INVISIBLE, "")).normalize() : plainWhitespace(text));

/** Whether a text differs from its appearance. Most are ruled out without working that out. */
export const isOdd = (text: string): boolean =>
  text.charCodeAt(0) <= SPACE ||
  text.charCodeAt(text.length - 1) <= SPACE ||
  (BEYOND_LATIN.test(text) && appearance(text) !== text);
