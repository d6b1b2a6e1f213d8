import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { columnAt } from "../../../tables/edit/columns.js";
import type { WholeGroups } from "../../../tables/kernels/matches.js";
import { cellNumbers } from "../../../tables/kernels/numbers.js";
import { sums } from "../../../tables/kernels/reduce.js";
import type { Column } from "../../../tables/storage/column.js";
import { toText } from "../../../values/text.js";
import type { Builtin } from "../../declare/builtin.js";
import { optional } from "../../declare/parameters.js";
import { joiner, type Combining } from "./join.js";
import { isArithmetic, numberOf, operations, OPERATIONS, type Cell, type Operation, type Step } from "./operations.js";
import { expandRows, foundRows, type Placement } from "./placement.js";
import type { Finder } from "./search.js";
import { overwriteColumn, type ChangeListener, type Transfer } from "./transfer.js";

function numberAt(column: Column, row: number): number {
  const number = column.exactNumber(row);
  return number === number ? number : numberOf(column.value(row));
}

/** `digestRuns` for the usual operation, as one sum by groups. */
function addGroups({ from, to }: Transfer, { rows, starts }: Placement, { groups, bounds }: WholeGroups): void {
  const totals = sums(cellNumbers(from, groups.rows, numberOf, true), groups);
  const totalAt = new Float64Array(groups.rows.length);
  for (let group = 0; group < totals.length; group++)
    if (bounds[group] < bounds[group + 1]) totalAt[bounds[group]] = totals[group];
  for (let index = 0; index < rows.length; index++)
    to.setNumber(rows[index], numberAt(to, rows[index]) + totalAt[starts[index]] || 0);
}

/** Target rows with the same key share their matches, so each run of matches is gathered once. */
function digestRuns(
  { verb, from, to }: Transfer,
  operation: Operation,
  { rows, starts, counts, members }: Placement,
): void {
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
  { verb, from, to }: Transfer,
  operation: Operation,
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

const COMBINING: Combining = {
  parameter: optional(operations, []),
  place(rt, { verb, addsAtEnd, target, destinations, lookup, sources, names }, found) {
    names.forEach((name, position) => {
      if (!isArithmetic(name) || position >= destinations.length) return;
      warnOfTextAsNumber(rt, target.name, columnAt(target, destinations[position]), found.rows, numberOf);
      let isFound: Uint8Array | undefined;
      const matters = (row: number): boolean => (isFound ??= foundRows(found, lookup.length))[row] === 1;
      warnOfTextAsNumber(
        rt,
        lookup.name,
        sources[position],
        found.whole?.groups.rows ?? found.members,
        numberOf,
        matters,
      );
    });
    return verb === "expand" ? expandRows(target, found, addsAtEnd) : found;
  },
  transfer(transfer, placement, onChange) {
    const { verb, name = "overwrite" } = transfer;
    if (onChange) applyEachMatch(transfer, OPERATIONS[name], placement, onChange);
    else if (name === "overwrite") overwriteColumn(transfer, placement);
    else if (verb !== "digest") applyEachMatch(transfer, OPERATIONS[name], placement);
    else if (name === "add" && placement.whole) addGroups(transfer, placement, placement.whole);
    else digestRuns(transfer, OPERATIONS[name], placement);
  },
};

/** A form of `table integrate`, `table expand` or `table digest`. */
export const combiningJoiner = (name: string, find?: Finder): Builtin => joiner(name, find, COMBINING);
