import { groupMembers, groupSizes, type Groups } from "../../../tables/kernels/groups.js";
import { PairIds } from "../../../tables/kernels/keys.js";
import { pairInOrder } from "../../../tables/kernels/matches.js";
import { rowRange, rowsWhere, picked } from "../../../tables/kernels/row-lists.js";

/** A column of both tables, by row number. Cells are equal exactly if their ids are. */
export interface CodedColumn {
  readonly newer: Int32Array;
  readonly older: Int32Array;
  readonly count: number;
}

/** The old rows that share a cell with each of some new rows, ascending. */
interface Candidates {
  readonly groupOf: Int32Array;
  /** Moves past the rows that are taken. */
  readonly heads: Int32Array;
  readonly ends: Int32Array;
  readonly members: Int32Array;
}

function dropUnequal(
  wanted: Int32Array,
  newRows: Int32Array,
  oldRows: Int32Array,
  { newer, older }: CodedColumn,
): void {
  for (let index = 0; index < wanted.length; index++)
    if (wanted[index] >= 0 && newer[newRows[index]] !== older[oldRows[wanted[index]]]) wanted[index] = -1;
}

/** Finds each new row's old self: first identical rows, then those with one difference, then two, and so on. */
export class RowPairing {
  /** For each new row its old row, and the other way round; 0 for none. */
  readonly olderOf: Int32Array;
  readonly newerOf: Int32Array;

  constructor(
    newLength: number,
    oldLength: number,
    private readonly keys: readonly CodedColumn[],
    private readonly values: readonly CodedColumn[],
  ) {
    this.olderOf = new Int32Array(newLength);
    this.newerOf = new Int32Array(oldLength);
    if (keys.length + values.length === 0) return;
    this.pairEqual([...keys, ...values], false);
    if (keys.length > 0) this.pairEqual(keys, true);
    this.pairSimilar();
    if (keys.length > 0) this.pairEqual(keys, false);
  }

  get addedRows(): Int32Array {
    return rowsWhere(1, this.olderOf.length, (row) => this.olderOf[row] === 0);
  }

  get removedRows(): Int32Array {
    return rowsWhere(1, this.newerOf.length, (row) => this.newerOf[row] === 0);
  }

  private pair(newRow: number, oldRow: number): void {
    this.olderOf[newRow] = oldRow;
    this.newerOf[oldRow] = newRow;
  }

  /** Groups old rows by these columns, and finds the new rows' groups. */
  private group(columns: readonly CodedColumn[], newRows: Int32Array, rows: Int32Array): [Groups, Int32Array] {
    const [groupOf, wanted] = [new Int32Array(rows.length), new Int32Array(newRows.length)];
    let count = 0;
    for (const column of columns) {
      const { newer, older } = column;
      // Once each old row is a group of its own, further columns can only rule it out.
      if (count > 0 && count === rows.length) {
        dropUnequal(wanted, newRows, rows, column);
        continue;
      }
      const pairs = new PairIds(Math.max(1, count), column.count, rows.length);
      pairs.encode(groupOf, picked(older, rows), true);
      pairs.encode(wanted, picked(newer, newRows), false);
      count = pairs.size;
    }
    return [{ rows, groupOf, count }, wanted];
  }

  private pairEqual(columns: readonly CodedColumn[], onlyIfUnique: boolean): void {
    const { addedRows } = this;
    const [groups, wanted] = this.group(columns, addedRows, this.removedRows);
    const sizes = groupSizes(groups).slice();
    for (const group of wanted) if (group >= 0) sizes[group]++;
    pairInOrder(groups, wanted).forEach((oldRow, index) => {
      if (oldRow > 0 && (!onlyIfUnique || sizes[wanted[index]] === 2)) this.pair(addedRows[index], oldRow);
    });
  }

  /**
   * A row that differs in at most n cells shares one of any n + 1. So each round needs to look only at the rows that
   * share one of the n + 1 rarest cells, and not at all pairs.
   */
  private pairSimilar(): void {
    const { addedRows, removedRows, values } = this;
    if (addedRows.length === 0 || removedRows.length === 0) return;
    const byColumn = values.map((column): Candidates => {
      const [groups, groupOf] = this.group([...this.keys, column], addedRows, removedRows);
      const { starts, members } = groupMembers(groups);
      return { groupOf, heads: starts.slice(), ends: starts.subarray(1), members };
    });
    const rarestFirst = Array.from(addedRows, (_, index) => {
      const size = ({ groupOf, heads, ends }: Candidates): number => ends[groupOf[index]] - heads[groupOf[index]];
      return byColumn.filter(({ groupOf }) => groupOf[index] >= 0).sort((left, right) => size(left) - size(right));
    });
    let waiting = rowRange(0, addedRows.length).filter((index) => rarestFirst[index].length > 0);
    for (let tolerance = 1; tolerance < values.length && waiting.length > 0; tolerance++) {
      waiting = waiting.filter((index) => {
        const shared = rarestFirst[index];
        // Cells that no old row has are the rarest of all.
        const needed = tolerance + 1 - (values.length - shared.length);
        let best = Infinity;
        for (let at = 0; at < needed; at++)
          best = this.firstWithin(tolerance, addedRows[index], shared[at], index, best);
        if (best < Infinity) this.pair(addedRows[index], best);
        return best === Infinity;
      });
    }
  }

  private firstWithin(tolerance: number, newRow: number, candidates: Candidates, index: number, best: number): number {
    const { groupOf, heads, ends, members } = candidates;
    const { values, newerOf } = this;
    const group = groupOf[index];
    while (heads[group] < ends[group] && newerOf[members[heads[group]]] > 0) heads[group]++;
    for (let at = heads[group]; at < ends[group] && members[at] < best; at++) {
      const oldRow = members[at];
      if (newerOf[oldRow] > 0) continue;
      let differences = 0;
      for (let column = 0; column < values.length && differences <= tolerance; column++) {
        if (values[column].newer[newRow] !== values[column].older[oldRow]) differences++;
      }
      if (differences <= tolerance) return oldRow;
    }
    return best;
  }
}
