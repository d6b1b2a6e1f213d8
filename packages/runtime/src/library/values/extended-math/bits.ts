import { reject } from "../math/unary.js";
import { binary, ofOneNumber } from "./support.js";

const WORD = 2 ** 32;
const LIMIT = 2 ** 53;
const OPERANDS: [string, string] = ["first", "second"];
const SHIFT: [string, string] = ["value", "count"];

const fitsWord = (left: number, right: number): boolean => (left | 0) === left && (right | 0) === right;
const fitsBits = (value: number): boolean => Number.isInteger(value) && value >= -LIMIT && value < LIMIT;

function bits(name: string, parameter: string, value: number): number {
  return fitsBits(value) ? value : reject(name, parameter, "a whole number of at most 53 bits", value);
}

/** JavaScript's operators see 32 bits, so wider numbers are combined in two halves. */
function inHalves(name: string, left: number, right: number, combine: (left: number, right: number) => number): number {
  const high = combine(Math.floor(bits(name, "first", left) / WORD), Math.floor(bits(name, "second", right) / WORD));
  return high * WORD + (combine(left, right) >>> 0);
}

const and = (left: number, right: number): number => left & right;
const or = (left: number, right: number): number => left | right;
const xor = (left: number, right: number): number => left ^ right;

export const bitAnd = binary("bit and", "The bits that are set in both numbers.", OPERANDS, (left, right) =>
  fitsWord(left, right) ? left & right : inHalves("bit and", left, right, and),
);
export const bitOr = binary("bit or", "The bits that are set in either number.", OPERANDS, (left, right) =>
  fitsWord(left, right) ? left | right : inHalves("bit or", left, right, or),
);
export const bitXor = binary("bit xor", "The bits that are set in just one of two numbers.", OPERANDS, (left, right) =>
  fitsWord(left, right) ? left ^ right : inHalves("bit xor", left, right, xor),
);
export const bitNot = ofOneNumber(
  "bit not",
  "Every bit inverted, in two's complement.",
  (value) => -1 - bits("bit not", "value", value),
);

function factorOf(name: string, count: number): number {
  return Number.isInteger(count) && count >= 0
    ? 2 ** Math.min(count, 64)
    : reject(name, "count", "a whole number from 0", count);
}

const isShortShift = (value: number, count: number): boolean => (value | 0) === value && (count & 31) === count;

export const shiftLeft = binary(
  "shift left",
  "Moves the bits up; the result must fit 53 bits.",
  SHIFT,
  (value, count) => {
    if (isShortShift(value, count) && (value << count) >> count === value) return value << count;
    const shifted = bits("shift left", "value", value) * factorOf("shift left", count);
    return fitsBits(shifted) ? shifted : reject("shift left", "count", "small enough for a result of 53 bits", count);
  },
);
export const shiftRight = binary("shift right", "Moves the bits down, keeping the sign.", SHIFT, (value, count) =>
  isShortShift(value, count)
    ? value >> count
    : Math.floor(bits("shift right", "value", value) / factorOf("shift right", count)),
);
