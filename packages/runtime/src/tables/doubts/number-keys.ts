import { numberSpeltTwice } from "../../errors/catalogue/warnings.js";
import type { Runtime } from "../../run/runtime.js";
import { columnAt } from "../edit/columns.js";
import { groupAlike } from "../kernels/distinct.js";
import { firstRows } from "../kernels/groups.js";
import { dataRows } from "../kernels/row-lists.js";
import type { Column } from "../storage/column.js";
import type { Table } from "../storage/table.js";
import { isWorthALook } from "./patience.js";

type Side = readonly [table: Table, columns: readonly number[], rows?: Int32Array];

/** Longer numerals can be equal as numbers and still be two ids. */
const LONG_ID = 1e15;

/** Whether it may write a number as `other` does not: with a last zero as in 10.50, or as the text 007. */
const mayDiffer = (column: Column, other: Column): boolean =>
  column.decimals.length > 0 || (column.kind !== "numbers" && other.kind === "numbers");

/** Warns of the first key that the other table has only in another spelling. Whole numbers and words cost nothing. */
export function warnOfNumberKeys(rt: Runtime, [table, keys, rows]: Side, [otherTable, otherKeys]: Side): void {
  for (const [at, key] of keys.entries()) {
    const [own, other] = [columnAt(table, key), columnAt(otherTable, otherKeys[at])];
    if (!(mayDiffer(own, other) || mayDiffer(other, own)) || !isWorthALook(other, otherTable.length)) continue;
    const offered = firstRows(groupAlike(other, dataRows(otherTable)));
    const texts = new Set(Array.from(offered, (row) => other.text(row)));
    const rowOf = new Map(Array.from(offered, (row) => [other.number(row), row]));
    for (const row of firstRows(groupAlike(own, rows ?? dataRows(table)))) {
      const twin = Math.abs(own.number(row)) < LONG_ID ? rowOf.get(own.number(row)) : undefined;
      if (twin === undefined || texts.has(own.text(row))) continue;
      return rt.warn(
        numberSpeltTwice(
          { table: table.name, header: own.header, row, text: own.text(row) },
          { table: otherTable.name, header: other.header, row: twin, text: other.text(twin) },
        ),
      );
    }
  }
}
