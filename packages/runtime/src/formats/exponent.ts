const SCIENTIFIC = /^(-?)(\d+)\.?(\d*)[eE]([-+]?\d+)$/;
const MAX_EXPONENT = 400;

/** Writes 1.5e-12 out in full, digit for digit, since cells do not read exponents. Other text stays as it is. */
export function withoutExponent(text: string): string {
  const [, sign, whole, fraction, exponent] = SCIENTIFIC.exec(text) ?? [];
  if (!(Math.abs(Number(exponent)) <= MAX_EXPONENT)) return text;
  const point = whole.length + Number(exponent);
  const digits = ("0".repeat(Math.max(0, 1 - point)) + whole + fraction).padEnd(point, "0");
  const wholeDigits = Math.max(1, point);
  const decimals = digits.slice(wholeDigits).replace(/0+$/, "");
  return sign + digits.slice(0, wholeDigits).replace(/^0+(?=\d)/, "") + (decimals && `.${decimals}`);
}
