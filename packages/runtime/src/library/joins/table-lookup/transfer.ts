import type { Column } from "../../../tables/column.js";
import { copyCells } from "../../../tables/columns.js";
import { toText } from "../../../values/text.js";
import { numberOf, OPERATIONS, type Cell, type Operation, type Step, type Verb } from "./operations.js";
import type { Placement } from "./placement.js";

interface Transfer {
  readonly verb: Verb;
  readonly from: Column;
  readonly to: Column;
  readonly operation: Operation;
}

/** Hears of each match that changed its cell. `match` counts through all of the placement's matches. */
export type ChangeListener = (match: number, targetRow: number, lookupRow: number) => void;

function lastMatches({ rows, starts, counts, members }: Placement): Int32Array {
  const sources = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) sources[index] = members[starts[index] + counts[index] - 1];
  return sources;
}

/** Target rows with the same key share their matches, so each run of matches is gathered once. */
function digestRuns({ verb, from, to, operation }: Transfer, { rows, starts, counts, members }: Placement): void {
  const gathered = new Array<Cell | undefined>(members.length);
  const step: Step = { verb, index: 0, count: 0, previous: "", spent: 0 };
  for (let index = 0; index < rows.length; index++) {
    const [start, count] = [starts[index], counts[index]];
    let total = gathered[start];
    if (total === undefined) {
      total = from.value(members[start]);
      for (let at = start + 1; at < start + count; at++) total = operation.gather(total, from.value(members[at]));
      gathered[start] = total;
    }
    step.index = (step.count = count) - 1;
    to.set(rows[index], operation.apply((step.previous = to.value(rows[index])), total, step));
  }
}

function applyEachMatch(
  { verb, from, to, operation }: Transfer,
  placement: Placement,
  onChange?: ChangeListener,
): void {
  const { rows, starts, counts, members } = placement;
  const expands = verb === "expand";
  const step: Step = { verb, index: 0, count: 0, previous: "", spent: 0 };
  for (let seeker = 0, match = 0; seeker < counts.length; seeker++) {
    const original = (step.previous = to.value(rows[expands ? match : seeker]));
    step.count = counts[seeker];
    step.spent = 0;
    for (step.index = 0; step.index < step.count; step.index++, match++) {
      const row = rows[expands ? match : seeker];
      const lookupRow = members[starts[seeker] + step.index];
      const held = expands ? original : step.previous;
      const result = (step.previous = operation.apply(held, from.value(lookupRow), step));
      if (onChange && toText(result) !== toText(held)) onChange(match, row, lookupRow);
      if (expands) step.spent += numberOf(result);
      if (expands || step.index === step.count - 1) to.set(row, result);
    }
  }
}

/** Brings one output column into its destination. */
export function transferColumn(transfer: Transfer, placement: Placement, onChange?: ChangeListener): void {
  if (onChange) return applyEachMatch(transfer, placement, onChange);
  const isRowForRow = placement.rows.length === placement.counts.length;
  if (transfer.operation === OPERATIONS.overwrite && isRowForRow)
    copyCells(transfer.to, placement.rows, transfer.from, (placement.last ??= lastMatches(placement)));
  else if (transfer.verb === "digest") digestRuns(transfer, placement);
  else applyEachMatch(transfer, placement);
}
