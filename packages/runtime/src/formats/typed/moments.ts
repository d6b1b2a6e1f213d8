// What `dayCell` and `momentCell` give, written straight as bytes. Bigints and strings take ten times as long.

import { SECONDS_PER_DAY } from "../../values/date.js";
import { Byte, POWERS_OF_TEN } from "../byte.js";
import { dayCell } from "./cells.js";
import type { CellCollector } from "./collector.js";

/** Room for the date of any 64-bit count of milliseconds. */
const DAY_BYTES = 16;
const KEPT_DAYS = 4096;
const [SPACE, COLON] = [0x20, 0x3a];

export const halvesOf = ({ buffer, byteOffset, length }: BigInt64Array | BigUint64Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length * 2);

class MomentWriter {
  readonly bytes = new Uint8Array(64);
  readonly words = new DataView(this.bytes.buffer);
  /** The dates last written, each in the place that its day gives. */
  private readonly days = new Float64Array(KEPT_DAYS).fill(NaN);
  private readonly dates = new DataView(new ArrayBuffer(KEPT_DAYS * DAY_BYTES));
  private readonly lengths = new Uint8Array(KEPT_DAYS);

  addDay(cells: CellCollector, day: number): void {
    cells.addText(this, 0, this.writeDay(day));
  }

  /** The halves of a 64-bit count of units, of which a second has 10 to the power of `digits`. */
  addMoment(cells: CellCollector, high: number, low: number, digits: number): void {
    const { bytes } = this;
    const unit = POWERS_OF_TEN[digits];
    // A long division in two steps, each of which floating point does exactly.
    const upper = high * 65_536 + (low >>> 16);
    const upperSeconds = Math.floor(upper / unit);
    const lower = (upper - upperSeconds * unit) * 65_536 + (low & 65_535);
    const lowerSeconds = Math.floor(lower / unit);
    const upperDays = Math.floor(upperSeconds / SECONDS_PER_DAY);
    const seconds = (upperSeconds - upperDays * SECONDS_PER_DAY) * 65_536 + lowerSeconds;
    const lowerDays = Math.floor(seconds / SECONDS_PER_DAY);
    const inDay = (seconds - lowerDays * SECONDS_PER_DAY) | 0;

    let end = this.writeDay(upperDays * 65_536 + lowerDays);
    end = this.writePair(end, SPACE, (inDay / 3600) | 0);
    end = this.writePair(end, COLON, ((inDay / 60) | 0) % 60);
    end = this.writePair(end, COLON, inDay % 60);
    let fraction = (lower - lowerSeconds * unit) | 0;
    if (fraction !== 0) {
      bytes[end] = Byte.Point;
      for (let at = end + digits; at > end; at--, fraction = (fraction / 10) | 0)
        bytes[at] = Byte.Zero + (fraction % 10);
      for (end += digits + 1; bytes[end - 1] === Byte.Zero;) end--;
    }
    cells.addText(this, 0, end);
  }

  private writePair(at: number, separator: number, number: number): number {
    const { bytes } = this;
    bytes[at] = separator;
    bytes[at + 1] = Byte.Zero + ((number / 10) | 0);
    bytes[at + 2] = Byte.Zero + (number % 10);
    return at + 3;
  }

  private writeDay(day: number): number {
    const { dates, words } = this;
    const place = day & (KEPT_DAYS - 1);
    const start = place * DAY_BYTES;
    if (this.days[place] !== day) {
      const text = dayCell((this.days[place] = day));
      for (let at = 0; at < text.length; at++) dates.setUint8(start + at, text.charCodeAt(at));
      this.lengths[place] = text.length;
    }
    for (let at = 0; at < DAY_BYTES; at += 4) words.setInt32(at, dates.getInt32(start + at, true), true);
    return this.lengths[place];
  }
}

let writer: MomentWriter | undefined;

export const momentWriter = (): MomentWriter => (writer ??= new MomentWriter());
