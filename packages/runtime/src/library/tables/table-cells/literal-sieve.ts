import { BLANK, FIRST_TEXT, type Column } from "../../../tables/column.js";
import { toText } from "../../../values/text.js";
import { Soft, type Value } from "../../../values/value.js";
import { hasWildcards } from "../../../values/wildcard.js";

export const isLiteral = (pattern: Value): boolean => !(pattern instanceof Soft && hasWildcards(pattern.text));

/** Rules out cells that are none of some texts, without printing a number or decoding a loaded text. */
export class LiteralSieve {
  private readonly numbers = new Set<number>();
  /** For each first byte in UTF-8, a bit for each length, modulo 32. */
  private readonly lengths = new Int32Array(256);

  constructor(patterns: readonly Value[]) {
    const encoder = new TextEncoder();
    for (const text of patterns.map(toText)) {
      if (/^-?\d/.test(text)) this.numbers.add(Number(text));
      const bytes = encoder.encode(text);
      this.lengths[bytes[0] ?? 0] |= 1 << bytes.length;
    }
  }

  mayHold(column: Column, row: number): boolean {
    const code = column.code(row);
    if (code === BLANK) return true;
    if (code < FIRST_TEXT) return this.numbers.size > 0 && this.numbers.has(column.number(row));
    const { packed } = column.dictionary;
    const index = code - FIRST_TEXT;
    if (packed === undefined || index + 1 >= packed.starts.length) return true;
    const start = packed.starts[index];
    return (this.lengths[packed.bytes[start]] & (1 << (packed.starts[index + 1] - start))) !== 0;
  }
}
