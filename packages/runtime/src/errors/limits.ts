import { outOfMemory, tooLarge } from "./catalogue/language.js";

/** Elements in a set, members in an array. docs/limits.md explains each limit. */
export const MAX_ELEMENTS = 20_000_000;
export const MAX_TEXT_LENGTH = 500_000_000;
export const MAX_ROWS = 50_000_000;
export const MAX_COLUMNS = 100_000;
export const MAX_CELLS = 500_000_000;
/** Brackets and blocks in source, levels in JSON or XML data. */
export const MAX_NESTING = 500;
/** Written in one call. Each takes room on the stack. */
export const MAX_ARGUMENTS = 30_000;

/** Call this before allocating anything whose size a script chose. */
export function checkSize(what: string, size: number, limit: number = MAX_ELEMENTS): number {
  if (!(size <= limit)) throw tooLarge(what, size, limit);
  return size;
}

const VALUES_BETWEEN_LOOKS = 100_000;
const BYTES_PER_VALUE = 16;

// The heap belongs to the process, so all runs share these.
let valuesSinceLook = 0;
let freeBytes: ((wanted: number) => number) | undefined;

/** For a platform that can tell how much more the heap takes. It may tidy up if that is less than is wanted. */
export function watchHeap(measure: typeof freeBytes): void {
  freeBytes = measure;
}

/** Announces new values. An engine whose heap is full ends the process, so the error has to come before that. */
export function claimMemory(values: number): number {
  if ((valuesSinceLook += values) > VALUES_BETWEEN_LOOKS) lookAtHeap(values);
  return values;
}

/** Announces a text of this many characters, which may take two bytes each. */
export const claimText = (length: number): number => claimMemory(Math.ceil((2 * length) / BYTES_PER_VALUE));

function lookAtHeap(values: number): void {
  valuesSinceLook = 0;
  const wanted = values * BYTES_PER_VALUE;
  if (freeBytes && freeBytes(wanted) < wanted) throw outOfMemory("the memory is used up");
}

/** Checks the length of a set that is about to be made. */
export const checkNewSet = (length: number): number => claimMemory(Math.max(0, checkSize("set elements", length)));
