import type { Runtime } from "../../run/runtime.js";
import { appearance, isOdd } from "../../values/appearance.js";
import { lowerCase } from "../../values/letter-case.js";
import { firstRows } from "../kernels/groups.js";
import { type Fold, KeyIndex } from "../kernels/keys.js";
import { joinHelp, type Wanted } from "../kernels/matches.js";
import type { Column } from "../storage/column.js";
import { hashRow, indexOn, longIdsAsText } from "./row-index.js";

/** A table has to be this many times as long as the list of keys that is looked up in it. */
const ROWS_PER_KEY = 16;

// Keys that look the same share a hash, so that the join can still warn of them.
const look: Fold = (text) => longIdsAsText(isOdd(text) ? appearance(text) : text);
const lookInLowerCase: Fold = (text) => look(lowerCase(text));

function likelyRows(searched: readonly Column[], length: number, wanted: Wanted): Int32Array | undefined {
  const { columns, rows, most, ignoresCase } = wanted;
  if (columns.length === 0 || length <= (rows.length + 1) * ROWS_PER_KEY) return undefined;
  const [fold, hashed] = ignoresCase ? [lowerCase, lookInLowerCase] : [String, look];
  const index = indexOn(searched, hashed);
  if (!index.paysOff(length, 2 * length)) return undefined;
  const found = new Set<number>();
  for (const seeker of rows.length > 1 ? firstRows(new KeyIndex(columns, rows)) : rows) {
    const texts = columns.map((column) => fold(column.text(seeker)));
    let row = index.first(hashRow(columns, seeker, hashed), 1, length);
    for (let matches = 0; row < length && matches < most; row = index.next(row)) {
      found.add(row);
      if (most < Infinity && searched.every((column, at) => fold(column.text(row)) === texts[at])) matches++;
    }
  }
  return new Int32Array(found).sort();
}

/** Compiled code calls this where a join may be repeated, so that other programs need not carry the indexes. */
export function indexJoins(rt: Runtime): void {
  rt.state(joinHelp).likelyRows = likelyRows;
}
