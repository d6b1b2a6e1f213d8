import { inputType } from "../../declare/parameters.js";
import { checkSize, MAX_CELLS } from "../../../errors/limits.js";
import { isNoColumns, optionalColumn } from "../../../tables/access/column-arguments.js";
import { addMissingHeader } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { isSet, numberIn, Soft, stringIn, toSet, type Value, type ValueSet } from "../../../values/value.js";
import { matchCount, type Placement } from "./placement.js";
import type { ChangeListener } from "./transfer.js";

const isColumnOrNone = (part: Value): boolean => isNoColumns(part) || (numberIn(part) ?? stringIn(part)) !== undefined;

/** Columns that count: lookups in the lookup table and in the target, then changes in the one and the other. */
export const feedbackColumns = inputType<ValueSet>("a column, or a set of up to four columns or {}", (value) =>
  (!isSet(value) || value.length <= 4) && toSet(value).every(isColumnOrNone) ? toSet(value) : undefined,
)("feedback columns");

/** One table's part in a join: the headers of its output or destination columns. */
interface Side {
  readonly table: Table;
  readonly headers: readonly string[];
}

function increase(table: Table, column: number, row: number, amount: number): void {
  table.set(row, column, (table.columns[column]?.number(row) || 0) + amount);
}

const counterColumn = (table: Table, specifier: Value | undefined): number | undefined =>
  specifier === undefined ? undefined : optionalColumn(table, specifier, addMissingHeader);

/** Gives, for each transferred column, what counts its changes on one side. */
function changeCounter(
  { table, headers }: Side,
  specifier: Value | undefined,
  placement: Placement,
): ((position: number, match: number, row: number) => void) | undefined {
  if (specifier instanceof Soft && specifier.text.includes("*")) {
    const names = headers.map((header) => specifier.text.replace("*", () => header));
    const columns = names.map((name) => counterColumn(table, name)!);
    return (position, _match, row) => increase(table, columns[position], row, 1);
  }
  const column = counterColumn(table, specifier);
  if (column === undefined) return undefined;
  // A match that changes several columns counts once.
  const isCounted = new Uint8Array(checkSize("matches", matchCount(placement), MAX_CELLS));
  return (_position, match, row) => {
    if (!isCounted[match]) increase(table, column, row, 1);
    isCounted[match] = 1;
  };
}

function countLookupRows(lookup: Table, column: number, { starts, counts, members }: Placement): void {
  // Marks where each run begins and ends, so that a shared run is walked once.
  const edges = new Int32Array(members.length + 1);
  starts.forEach((start, index) => {
    edges[start]++;
    edges[start + counts[index]]--;
  });
  let uses = 0;
  members.forEach((row, at) => (uses += edges[at]) > 0 && increase(lookup, column, row, uses));
}

/** Counts the lookups, and returns what counts the changes to the nth transferred column. */
export function giveFeedback(
  specifiers: ValueSet,
  lookup: Side,
  target: Side,
  placement: Placement,
): (position: number) => ChangeListener | undefined {
  const { rows, counts } = placement;
  const lookupCounter = counterColumn(lookup.table, specifiers[0]);
  if (lookupCounter !== undefined) countLookupRows(lookup.table, lookupCounter, placement);
  const targetCounter = counterColumn(target.table, specifiers[1]);
  if (targetCounter !== undefined) {
    const isExpanded = rows.length > counts.length;
    rows.forEach((row, index) => increase(target.table, targetCounter, row, isExpanded ? 1 : counts[index]));
  }
  const inLookup = changeCounter(lookup, specifiers[2], placement);
  const inTarget = changeCounter(target, specifiers[3], placement);
  if (!inLookup && !inTarget) return () => undefined;
  return (position) => (match, targetRow, lookupRow) => {
    inLookup?.(position, match, lookupRow);
    inTarget?.(position, match, targetRow);
  };
}
