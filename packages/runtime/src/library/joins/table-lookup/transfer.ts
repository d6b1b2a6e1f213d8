import { picked } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import type { Column } from "../../../tables/storage/column.js";
import type { OperationName, Verb } from "./operations.js";
import type { Placement } from "./placement.js";

export interface Transfer {
  readonly verb: Verb;
  readonly from: Column;
  readonly to: Column;
  readonly name: OperationName | undefined;
}

/** Hears of each match that changed its cell. `match` counts through all of the placement's matches. */
export type ChangeListener = (match: number, targetRow: number, lookupRow: number) => void;

function everyMatch({ rows, starts, counts, members }: Placement): Int32Array {
  const all = new Int32Array(rows.length);
  for (let seeker = 0, match = 0; seeker < counts.length; seeker++)
    for (let at = starts[seeker], end = at + counts[seeker]; at < end; at++) all[match++] = members[at];
  return all;
}

function lastMatches(placement: Placement): Int32Array {
  const { rows, starts, counts, members } = placement;
  if (rows.length > counts.length) return everyMatch(placement);
  const isSingle = counts instanceof Uint8Array;
  return picked(members, isSingle ? starts : starts.map((start, index) => start + counts[index] - 1));
}

/** Copies each row's last match. A listener can be served only if no row has several. */
export function overwriteColumn({ from, to }: Transfer, placement: Placement, onChange?: ChangeListener): void {
  const { rows } = placement;
  const sources = (placement.last ??= lastMatches(placement));
  if (!onChange) return copyCells(to, rows, from, sources);
  rows.forEach((row, match) => {
    const text = from.text(sources[match]);
    if (text !== to.text(row)) onChange(match, row, sources[match]);
    to.setText(row, text);
  });
}
