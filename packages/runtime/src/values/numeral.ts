/** A numeral that remembers how it was written, such as `007` or `1.50`. Arithmetic drops the text. */
export class Numeral {
  constructor(
    readonly value: number,
    readonly text: string,
  ) {}
}

export const MAX_DECIMALS = 10;
const SCIENTIFIC = /^-?(\d+\.?\d*|\.\d+)[eE][+-]?\d+$/;

/** The number that `value` prints as: at most 10 decimals and, with decimals, at most 15 digits. */
export function roundAsPrinted(value: number): number {
  return value >= 0 && value < 1e5 ? roundScaled(value, 1e10) : roundOther(value);
}

function roundOther(value: number): number {
  if (value < 0) return 0 - roundAsPrinted(-value);
  if (Number.isInteger(value)) return value;
  let scale = 1e10;
  for (let limit = 1e5; value >= limit && scale > 1; limit *= 10) scale /= 10;
  return roundScaled(value, scale);
}

/** Rounds the exact binary value, as `toFixed` does, to a multiple of 1 / `scale`. */
function roundScaled(value: number, scale: number): number {
  const scaled = value * scale;
  const rounded = Math.floor(scaled + 0.5);
  if (rounded - scaled < 0.5) return rounded / scale;
  // The product may have been rounded up to the tie. In two halves it is exact (Dekker).
  const spread = value * 134217729;
  const high = spread - (spread - value);
  return (high * scale - (rounded - 0.5) + (value - high) * scale < 0 ? rounded - 1 : rounded) / scale;
}

/** Prints a plain numeral, never with an exponent. */
export function formatNumber(value: number): string {
  return (value | 0) === value ? `${value}` : formatOther(value);
}

/** Like `toFixed`, but faster, for a number that has no more decimals than these and at most 15 digits. */
export function withDecimals(value: number, decimals: number): string {
  const whole = Math.trunc(value);
  const fraction = `${Math.round((Math.abs(value - whole) + 1) * 10 ** decimals)}`.slice(1);
  return `${value < 0 && whole === 0 ? "-" : ""}${whole}.${fraction}`;
}

function formatOther(value: number): string {
  // Amounts of money, without the search for the shortest digits.
  const cents = Math.round(value * 100);
  if ((cents | 0) === cents && cents / 100 === value) return withDecimals(value, cents % 10 ? 2 : 1);
  const rounded = roundAsPrinted(value);
  const size = Math.abs(rounded);
  if (size < 1e-6 && size > 0) return rounded.toFixed(MAX_DECIMALS).replace(/0+$/, "");
  return size >= 1e21 && size < Infinity ? BigInt(rounded).toString() : String(rounded);
}

/** Reads digits with an optional minus sign and point. The text is kept only where printing would not restore it. */
export function parseNumeral(text: string): number | Numeral | undefined {
  const { length } = text;
  // Once a text has been read past its end, V8 no longer inlines `charCodeAt` there.
  if (length === 0) return undefined;
  const first = text.charCodeAt(0) === 45 ? 1 : 0;
  let point = length;
  let digits = 0;
  let scale = 1;
  for (let at = first; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit === -2 && point === length) point = at;
    else if (digit < 0 || digit > 9) return undefined;
    else {
      digits = digits * 10 + digit;
      if (at > point) scale *= 10;
    }
  }
  if (length - first <= (point < length ? 1 : 0)) return undefined;
  // Up to 15 digits are exact, so one division rounds as reading the text would.
  const value = length > 15 ? Number(text) : (first ? -digits : digits) / scale;
  const isPlain = length <= 15 && scale <= 1e10 && text[first] > "0" && (point === length || text[length - 1] > "0");
  return isPlain || formatNumber(value) === text ? value : new Numeral(value, text);
}

export function parseScientific(text: string): Numeral | undefined {
  return SCIENTIFIC.test(text) ? new Numeral(Number(text), text) : undefined;
}

/** Whether any numeral, however it was written or calculated, may have this text, as `+41` and `1e3` do. */
export const mayBeNumeralText = (text: string): boolean =>
  text === "NaN" || (text.trim() !== "" && !Number.isNaN(Number(text)));
