import { columnAt, columnsAt, columnsByHeader, otherColumns } from "../../../tables/edit/columns.js";
import { CellIds, type Fold, KeyIndex } from "../../../tables/kernels/keys.js";
import { dataRows, rowRun } from "../../../tables/kernels/row-lists.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { equateNearNumbers } from "./near-numbers.js";
import { RowPairing, type CodedColumn } from "./pair-rows.js";

/** A column of either table. In the table that lacks it, its number is -1 and its cells are blank. */
export interface ComparedColumn extends CodedColumn {
  readonly header: string;
  readonly isKey: boolean;
  readonly newColumn: number;
  readonly oldColumn: number;
  readonly newCells: Column;
  readonly oldCells: Column;
}

/** A row of either table. In the table that lacks it, its number is 0. */
export type RowPair = readonly [newRow: number, oldRow: number];

const BLANK_ID = 0;

export const differs = ({ newer, older }: CodedColumn, pair: RowPair): boolean => newer[pair[0]] !== older[pair[1]];

export function differsIn(columns: readonly CodedColumn[], pair: RowPair): boolean {
  for (let at = 0; at < columns.length; at++) if (differs(columns[at], pair)) return true;
  return false;
}

export const newText = ({ newCells }: ComparedColumn, [row]: RowPair): string => (row > 0 ? newCells.text(row) : "");
export const oldText = ({ oldCells }: ComparedColumn, [, row]: RowPair): string => (row > 0 ? oldCells.text(row) : "");

const isShared = ({ newColumn, oldColumn }: ComparedColumn): boolean => newColumn >= 0 && oldColumn >= 0;

function hasOrphans(table: Table): boolean {
  return table.columns.some((cells) => cells.isBlank(0) && dataRows(table).some((row) => !cells.isBlank(row)));
}

function countWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.reduce((count, item) => count + Number(test(item)), 0);
}

/** How the rows and columns of two tables correspond. Columns without a header take no part. */
export class Comparison {
  /** Those of the newer table, then the removed ones. */
  readonly columns: ComparedColumn[];
  /** Those of the newer table, then the removed ones. */
  readonly rows: RowPair[];
  readonly statistics: [string, string | number][];
  readonly outcome: "identical" | "equal" | "less" | "more" | "different";

  constructor(newer: Table, older: Table, [newKeys, oldKeys]: number[][], fold: Fold | undefined, tolerance?: number) {
    const oldColumnOf = columnsByHeader(newer, older);
    newKeys.forEach((column, index) => column < oldColumnOf.length && (oldColumnOf[column] = oldKeys[index]));
    const allRows = rowRun(0, Math.max(1, newer.length, older.length));
    const compared = (header: string, newColumn: number, oldColumn: number): ComparedColumn[] => {
      const isKey = newKeys.includes(newColumn);
      if (header === "" && !isKey) return [];
      const ids = new CellIds(fold);
      ids.textId("", true);
      // Row 0 stands for "no such row", so it reads as blank.
      const code = (cells: Column, { length }: Table): Int32Array => {
        const all = new Int32Array(Math.max(1, length));
        ids.encode(cells, allRows.subarray(1, all.length), true, all.subarray(1));
        return all;
      };
      const [newCells, oldCells] = [columnAt(newer, newColumn), columnAt(older, oldColumn)];
      return [
        {
          header,
          isKey,
          newColumn,
          oldColumn,
          newCells,
          oldCells,
          newer: code(newCells, newer),
          older: code(oldCells, older),
          count: ids.size,
        },
      ];
    };
    const columns = (this.columns = [
      ...oldColumnOf.flatMap((oldColumn, column) => compared(newer.text(0, column), column, oldColumn)),
      ...otherColumns(older.width(0), oldColumnOf).flatMap((column) => compared(older.text(0, column), -1, column)),
    ]);
    const values = columns.filter((column) => isShared(column) && !column.isKey);
    const keys = columns.filter((column) => column.isKey);
    const settlers = tolerance === undefined ? [] : values.map((column) => equateNearNumbers(column, tolerance));
    const { olderOf, addedRows, removedRows } = new RowPairing(newer.length, older.length, keys, values);
    for (const settle of settlers) settle(olderOf);
    this.rows = [];
    let [matchingRows, equalRows, movedRows] = [0, 0, 0];
    for (let row = 1; row < newer.length; row++) {
      const pair: RowPair = [row, olderOf[row]];
      this.rows.push(pair);
      if (pair[1] === 0) continue;
      matchingRows++;
      if (!differsIn(values, pair)) equalRows++;
      if (pair[1] !== row) movedRows++;
    }
    for (const row of removedRows) this.rows.push([0, row]);

    const addedColumns = countWhere(columns, ({ oldColumn }) => oldColumn < 0);
    const removedColumns = countWhere(columns, ({ newColumn }) => newColumn < 0);
    const movedColumns = countWhere(columns, (column) => isShared(column) && column.newColumn !== column.oldColumn);
    const cells = this.countCells(values);
    const repeatedKeys = (table: Table, keyColumns: number[]): number =>
      keyColumns.length &&
      Math.max(0, table.length - 1) - new KeyIndex(columnsAt(table, keyColumns), dataRows(table), fold).count;
    this.statistics = [
      ["New Table number of columns", columns.length - removedColumns],
      ["Old Table number of columns", columns.length - addedColumns],
      ["Columns added", addedColumns],
      ["Columns removed", removedColumns],
      ["Columns rearranged", movedColumns],
      ["New Table number of rows", newer.length],
      ["Old Table number of rows", older.length],
      ["Rows matching", matchingRows],
      ["Rows equal", equalRows],
      ["Rows added", addedRows.length],
      ["Rows removed", removedRows.length],
      ["Rows rearranged", movedRows],
      ["Values equal", cells.equal],
      ["Values added", cells.added],
      ["Values removed", cells.removed],
      ["Values modified", cells.modified],
      ["New table found orphan columns", hasOrphans(newer) ? "Yes" : "No"],
      ["Old table found orphan columns", hasOrphans(older) ? "Yes" : "No"],
      ["New table non-unique orientation identifiers", repeatedKeys(newer, newKeys)],
      ["Old table non-unique orientation identifiers", repeatedKeys(older, oldKeys)],
    ];
    const [hasMore, hasLess] = [addedColumns + addedRows.length > 0, removedColumns + removedRows.length > 0];
    if (equalRows < matchingRows || (hasMore && hasLess)) this.outcome = "different";
    else if (hasMore || hasLess) this.outcome = hasMore ? "more" : "less";
    else this.outcome = movedRows + movedColumns > 0 ? "equal" : "identical";
  }

  private countCells(values: readonly CodedColumn[]): Record<"equal" | "added" | "removed" | "modified", number> {
    const counts = { equal: 0, added: 0, removed: 0, modified: 0 };
    for (const { newer, older } of values) {
      for (let at = 0; at < this.rows.length; at++) {
        const newRow = this.rows[at][0];
        const oldRow = this.rows[at][1];
        if (newer[newRow] === older[oldRow]) counts.equal += Number(newRow > 0 && oldRow > 0);
        else counts[older[oldRow] === BLANK_ID ? "added" : newer[newRow] === BLANK_ID ? "removed" : "modified"]++;
      }
    }
    return counts;
  }
}
