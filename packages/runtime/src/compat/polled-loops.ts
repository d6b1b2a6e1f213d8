// The table loops as modules compiled by 0.1.0 drive them: `while (row.next())`, and then `row.leave()`.

import type { Value } from "../values/value.js";
import type { Runtime } from "../run/runtime.js";
import { cellsOf, currentCellsOf, rowsOf, selectedCellsOf, type Cursor } from "../run/table-loops.js";

const polled =
  <Args extends unknown[]>(open: (...args: Args) => Cursor) =>
  (...args: Args): Cursor => {
    const cursor = open(...args).enter();
    return Object.assign(cursor, { next: cursor.advance });
  };

export const tableRows = polled(rowsOf);
export const tableColumns = polled(cellsOf);
export const selectedColumns = polled(selectedCellsOf);
export const currentColumns = polled(currentCellsOf);

export function selectedRows(rt: Runtime, name: Value, selector: () => Value, column?: Value): Cursor {
  const cursor = rowsOf(rt, name, column).enter();
  const next = (): boolean => {
    while (cursor.advance()) if (cursor.isNamed ?? cursor.select(selector())) return true;
    return false;
  };
  return Object.assign(cursor, { next });
}
