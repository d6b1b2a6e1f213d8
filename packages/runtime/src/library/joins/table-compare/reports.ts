import type { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";
import {
  differs,
  differsIn,
  newText,
  oldText,
  type ComparedColumn,
  type Comparison,
  type RowPair,
} from "./comparison.js";

export const LAYOUTS = {
  "entire table": { showsEqual: true, allRows: true, allColumns: true },
  "entire rows": { showsEqual: true, allRows: false, allColumns: true },
  differences: { showsEqual: false, allRows: true, allColumns: true },
  "different columns": { showsEqual: false, allRows: true, allColumns: false },
  "different rows": { showsEqual: false, allRows: false, allColumns: true },
  condensed: { showsEqual: false, allRows: false, allColumns: false },
};

/** The script's own wording for a cell of the report; undefined leaves it to us. */
export type Indicator = (column: ComparedColumn, pair: RowPair) => Value | undefined;

const rowRemark = (pair: RowPair): string | undefined =>
  pair[1] === 0 ? "Row added" : pair[0] === 0 ? "Row deleted" : undefined;

const keyText = (column: ComparedColumn, pair: RowPair): string => (pair[0] > 0 ? newText : oldText)(column, pair);

export function writeTabular(
  report: Table,
  { columns, rows }: Comparison,
  { showsEqual, allRows, allColumns }: (typeof LAYOUTS)[keyof typeof LAYOUTS],
  indicate?: Indicator,
): void {
  const shown = columns.filter(
    (column) => column.newColumn >= 0 && (allColumns || column.isKey || rows.some((pair) => differs(column, pair))),
  );
  const cell = (column: ComparedColumn, pair: RowPair): string => {
    if (!differs(column, pair)) return showsEqual ? newText(column, pair) : "";
    return newText(column, pair) || `[${oldText(column, pair)}]`;
  };
  report.appendRow([...shown.map(({ header }) => header), "Change Remarks"]);
  const cells: Value[] = [];
  for (const pair of rows) {
    const remark = rowRemark(pair) ?? (differsIn(shown, pair) ? "Data modified" : undefined);
    if (!remark && !allRows) continue;
    for (let at = 0; at < shown.length; at++)
      cells[at] = shown[at].isKey ? keyText(shown[at], pair) : (indicate?.(shown[at], pair) ?? cell(shown[at], pair));
    cells[shown.length] = remark ?? "Data unchanged";
    report.appendRow(cells);
  }
}

export function writeJournal(report: Table, { columns, rows }: Comparison): void {
  const keys = columns.filter(({ isKey }) => isKey);
  const places = ["Old", "New"].flatMap((age) => [`${age} Table Row Number`, `${age} Table Column Number`]);
  report.appendRow([
    ...places,
    ...keys.map(({ header }) => header),
    "Header Name",
    "Old Value",
    "New Value",
    "Change Remarks",
  ]);
  const place = (row: number, column = -1): Value[] => [row || "", row > 0 && column >= 0 ? column : ""];
  for (const pair of rows) {
    const note = (column: ComparedColumn | undefined, change: string[], remark: string): void =>
      report.appendRow([
        ...place(pair[1], column?.oldColumn),
        ...place(pair[0], column?.newColumn),
        ...keys.map((key) => keyText(key, pair)),
        ...change,
        remark,
      ]);
    const remark = rowRemark(pair);
    const changed = columns.filter((column) => !column.isKey && differs(column, pair));
    if (remark && changed.length === 0) note(undefined, ["", "", ""], remark);
    for (const column of changed) {
      const columnRemark = column.oldColumn < 0 ? "Column added" : column.newColumn < 0 ? "Column deleted" : "";
      note(column, [column.header, oldText(column, pair), newText(column, pair)], remark ?? columnRemark);
    }
  }
}

export function addStatistics(report: Table, { statistics }: Comparison): void {
  const column = report.width(0);
  [["Statistics Parameters", "Statistics Values"], ...statistics].forEach(([name, value], row) => {
    report.set(row, column, name);
    report.set(row, column + 1, value);
  });
}
