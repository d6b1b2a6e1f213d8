import { driftedHeader } from "../../errors/catalogue/warnings.js";
import { isSlipOf } from "../../errors/nearest.js";
import type { Runtime } from "../../run/runtime.js";
import { otherColumns } from "../edit/columns.js";
import type { Table } from "../storage/table.js";

const MOST_PAIRS = 10_000;

const wordsOf = (header: string): string[] => header.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];

/** Amt and Amount: it has the other's first letter, and some of the rest in their order. */
function abbreviates(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return short.length > 1 && short[0] === long[0] && found === short.length && /\p{L}/u.test(short);
}

/** Whether the second is the first spelt out, or with more words, as in Amount (EUR). */
const grows = (short: readonly string[], long: readonly string[]): boolean =>
  short.length > 0 && short.every((word) => long.some((other) => other === word || abbreviates(word, other)));

function areAlike(header: string, other: string): boolean {
  const [left, right] = [wordsOf(header), wordsOf(other)];
  return isSlipOf(header, other) || grows(left, right) || grows(right, left);
}

/** `sources` has the source's column for each of the destination's, or -1. Equal headers cost nothing. */
export function warnOfDriftedHeader(rt: Runtime, source: Table, destination: Table, sources: readonly number[]): void {
  const unfed = sources.flatMap((from, column) => (from < 0 ? destination.text(0, column) : []));
  const dropped = unfed.length > 0 ? otherColumns(source.width(0), sources) : [];
  for (const column of dropped.slice(0, MOST_PAIRS / unfed.length)) {
    const header = source.text(0, column);
    const other = unfed.find((one) => areAlike(header, one));
    for (let row = 1; other !== undefined && row < source.length; row++) {
      if (source.text(row, column) !== "") return rt.warn(driftedHeader(source.name, header, destination.name, other));
    }
  }
}
