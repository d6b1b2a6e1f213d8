import { B4PDate } from "./date.js";
import { Numeral, parseNumeral, roundAsPrinted } from "./numeral.js";
import { toText } from "./text.js";
import { isSet, isVoid, type Value } from "./value.js";

const floatBits = new Float64Array(1);
const floatWords = new Int32Array(floatBits.buffer);

/** For a given `first`, no two values of `second` give the same. */
export function mix(first: number, second: number): number {
  let hash = Math.imul(first, 0x9e3779b1) ^ second;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function hashBits(value: number): number {
  floatBits[0] = value + 0;
  return mix(floatWords[0], floatWords[1]);
}

export function hashCharacters(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return mix(hash, text.length);
}

// Searches compare by number or by text, so 7, 7.0 and "007" all get one hash, and the caller tells them apart.

export const hashNumber = (value: number): number => hashBits((value | 0) === value ? value : roundAsPrinted(value));

export function hashText(text: string): number {
  const numeral = parseNumeral(text);
  if (numeral === undefined) return hashCharacters(text);
  return hashNumber(typeof numeral === "number" ? numeral : numeral.value);
}

/** The same for values that are equal by `==`, and by `=` without wildcards unless one of them is `isHardToHash`. */
export function hashValue(value: Value): number {
  if (typeof value === "string") return hashText(value);
  if (typeof value === "number") return hashNumber(value);
  if (value instanceof Numeral) return hashNumber(value.value);
  // `=` takes a set's elements in any order.
  if (isSet(value)) return value.reduce<number>((total, element) => (total + hashValue(element)) | 0, 1);
  return isVoid(value) ? 0 : hashText(toText(value));
}

/** A date with a time of day equals the date without it, and 1e3 equals both 1000 and "1e3". */
export function isHardToHash(value: Value): boolean {
  if (value instanceof B4PDate) return value.seconds !== undefined;
  return value instanceof Numeral && hashText(value.text) !== hashNumber(value.value);
}
