import { formatNumber, MAX_DECIMALS } from "../values/numeral.js";
import { Byte, POWERS_OF_TEN } from "./byte.js";

const CHUNK_BYTES = 1 << 18;

/** Writes a whole number below 100,000,000 and returns where it ends. */
function writeDigits(bytes: Uint8Array, start: number, whole: number): number {
  const short = whole < 100 ? (whole < 10 ? 1 : 2) : whole < 1000 ? 3 : 4;
  const end = start + (whole < 1e4 ? short : whole < 1e6 ? (whole < 1e5 ? 5 : 6) : whole < 1e7 ? 7 : 8);
  // `| 0` lets V8 divide integers, which it does by multiplying.
  for (let at = end - 1, digits = whole | 0; at >= start; at--) {
    const rest = (digits / 10) | 0;
    bytes[at] = Byte.Zero + digits - rest * 10;
    digits = rest;
  }
  return end;
}

/** Collects UTF-8 for a file, without making a string of each number. */
export class ByteSink {
  private bytes = new Uint8Array(64);
  /** A view of the bytes, which `reserve` may replace. */
  words = new DataView(this.bytes.buffer);
  length = 0;
  private encoder: InstanceType<typeof TextEncoder> | undefined = undefined;

  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  /** What has been written since the last call. The next write reuses its memory. */
  take(): Uint8Array {
    const chunk = this.bytes.subarray(0, this.length);
    this.length = 0;
    return chunk;
  }

  /** Appends four bytes at a time, so the source must have a word to spare. */
  copy(source: DataView, start: number, end: number): void {
    this.reserve(end - start);
    const { words } = this;
    for (let from = start, to = this.length; from < end; from += 4, to += 4) {
      words.setInt32(to, source.getInt32(from, true), true);
    }
    this.length += end - start;
  }

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  /** Writes nothing, and says so, if the text has an ASCII character that `special` flags. */
  text(text: string, special?: Uint8Array): boolean {
    const { length } = text;
    const bytes = this.reserve(length * 3);
    let at = this.length;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80) {
        if (special !== undefined && special[code] !== 0) return false;
        bytes[at++] = code;
      } else if (code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else if ((code & 0xf800) !== 0xd800) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else {
        const character = String.fromCodePoint(text.codePointAt(index)!);
        at += (this.encoder ??= new TextEncoder()).encodeInto(character, bytes.subarray(at)).written;
        index += character.length - 1;
      }
    }
    this.length = at;
    return true;
  }

  /** Writes a number as it prints, or else with so many decimals. */
  number(value: number, fixed = 0, point: number = Byte.Point): void {
    const size = Math.abs(value);
    const hundredths = Math.round(size * 100);
    if (fixed > 2 || hundredths > 0x7fffffff || hundredths / 100 !== size) {
      return this.anyNumber(value, fixed, point);
    }
    const bytes = this.reserve(16);
    const whole = ((hundredths | 0) / 100) | 0;
    const fraction = (hundredths | 0) - whole * 100;
    if (value < 0) bytes[this.length++] = Byte.Minus;
    let at = writeDigits(bytes, this.length, whole);
    if (fraction !== 0 || fixed > 0) {
      const tenths = (fraction / 10) | 0;
      const last = fraction - tenths * 10;
      bytes[at] = point;
      bytes[at + 1] = Byte.Zero + tenths;
      bytes[at + 2] = Byte.Zero + last;
      at += last !== 0 || fixed === 2 ? 3 : 2;
    }
    this.length = at;
  }

  private anyNumber(value: number, fixed: number, point: number): void {
    const size = Math.abs(value);
    let decimals = fixed;
    let digits = Math.round(size * POWERS_OF_TEN[decimals]);
    while (fixed === 0 && decimals < MAX_DECIMALS && digits / POWERS_OF_TEN[decimals] !== size) {
      digits = Math.round(size * POWERS_OF_TEN[++decimals]);
    }
    if (digits >= 1e15) {
      const text = fixed === 0 ? formatNumber(value) : value.toFixed(decimals);
      this.text(text.replace(".", String.fromCharCode(point)));
      return;
    }
    const bytes = this.reserve(20);
    if (value < 0) bytes[this.length++] = Byte.Minus;
    let count = 1;
    for (let limit = 10; digits >= limit; limit *= 10) count++;
    const start = this.length;
    let at = (this.length += decimals > 0 ? Math.max(count, decimals + 1) + 1 : count);
    const pointAt = decimals > 0 ? at - decimals - 1 : -1;
    while (--at >= start) {
      if (at === pointAt) bytes[at--] = point;
      const rest = digits < 0x7fffffff ? ((digits | 0) / 10) | 0 : Math.floor(digits / 10);
      bytes[at] = Byte.Zero + (digits - rest * 10);
      digits = rest;
    }
  }

  /** Always leaves a word to spare, for `copy`. */
  reserve(count: number): Uint8Array {
    return this.length + count + 4 > this.bytes.length ? this.enlarge(count) : this.bytes;
  }

  private enlarge(count: number): Uint8Array {
    const bytes = new Uint8Array((this.length + count) * 2);
    bytes.set(this.bytes);
    this.words = new DataView(bytes.buffer);
    return (this.bytes = bytes);
  }
}
