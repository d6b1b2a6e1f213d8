import { Byte } from "../byte.js";
import { doubleCell, isPlainDouble } from "./cells.js";
import type { CellCollector } from "./collector.js";

const BLOCK = 1024;
/** With its comma, and room for reading past the last. */
const MOST_BYTES_EACH = 32;

/** It has too many digits for a numeral, and JavaScript writes it without an exponent. */
const isLong = (value: number): boolean => !isPlainDouble(value) && Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21;

/** Adds what `doubleCell` gives. JSON finds the digits of many numbers in half the time that a string for each takes. */
export function collectDoubles(values: Float64Array, into: CellCollector): void {
  const bytes = new Uint8Array(Math.min(values.length + 1, BLOCK) * MOST_BYTES_EACH);
  const source = { bytes, words: new DataView(bytes.buffer) };
  const encoder = new TextEncoder();
  for (let first = 0; first < values.length; first += BLOCK) {
    const last = Math.min(values.length, first + BLOCK);
    const long: number[] = [];
    for (let index = first; index < last; index++) if (isLong(values[index])) long.push(values[index]);
    bytes[encoder.encodeInto(JSON.stringify(long), bytes).written - 1] = Byte.Comma;
    for (let index = first, end = 0, next = 0; index < last; index++) {
      if (values[index] !== long[next]) {
        into.add(doubleCell(values[index]));
        continue;
      }
      const start = ++end;
      while (bytes[end] !== Byte.Comma) end++;
      into.addText(source, start, end);
      next++;
    }
  }
}
