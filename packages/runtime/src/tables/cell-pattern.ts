import { wildcardMatcher, type Matcher } from "../values/wildcard.js";
import { FIRST_TEXT, type Column } from "./column.js";

/** Text with a star at either end or both. Half of a surrogate pair has no bytes. */
const SIMPLE_PATTERN = /^(\*?)([^*?~^&#,\p{Surrogate}]+)(\*?)$/u;

/** A constant pattern for cells. The commonest kinds are looked for in a loaded text's bytes, which saves decoding it. */
export class CellPattern {
  private readonly matcher: Matcher;
  private readonly wanted: Uint8Array | undefined;
  private readonly mayStartLater: boolean;
  private readonly mayEndEarlier: boolean;

  constructor(pattern: string) {
    const [, before, text, after] = SIMPLE_PATTERN.exec(pattern) ?? [];
    this.matcher = wildcardMatcher(pattern);
    this.wanted = before || after ? new TextEncoder().encode(text) : undefined;
    this.mayStartLater = before === "*";
    this.mayEndEarlier = after === "*";
  }

  fits(cells: Column, row: number): boolean {
    const { wanted } = this;
    const { packed } = cells.dictionary;
    const index = row < cells.codes.length ? cells.codes[row] - FIRST_TEXT : -1;
    if (wanted === undefined || packed === undefined || index < 0 || index + 1 >= packed.starts.length)
      return this.matcher(cells.text(row));
    const { bytes, starts } = packed;
    const first = starts[index];
    const last = starts[index + 1] - wanted.length;
    if (last < first) return false;
    const end = this.mayStartLater ? last : first;
    for (let at = this.mayEndEarlier ? first : last; at <= end; at++) {
      if (bytes[at] !== wanted[0]) continue;
      let same = 1;
      while (same < wanted.length && bytes[at + same] === wanted[same]) same++;
      if (same === wanted.length) return true;
    }
    return false;
  }
}
