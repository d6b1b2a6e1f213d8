import { tooLarge } from "./errors/catalogue/language.js";

/** Elements in a set, members in an array. docs/limits.md explains each limit. */
export const MAX_ELEMENTS = 50_000_000;
export const MAX_TEXT_LENGTH = 500_000_000;
export const MAX_ROWS = 100_000_000;
export const MAX_COLUMNS = 100_000;
export const MAX_CELLS = 1_000_000_000;
/** Brackets and blocks in source, levels in JSON or XML data. */
export const MAX_NESTING = 500;

/** Call this before allocating anything whose size a script chose. */
export function checkSize(what: string, size: number, limit: number = MAX_ELEMENTS): number {
  if (!(size <= limit)) throw tooLarge(what, size, limit);
  return size;
}
