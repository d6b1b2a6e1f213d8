import { tablesDiffer } from "../../../errors/catalogue/jobs.js";
import { columnsByHeader, otherColumns } from "../../../tables/edit/columns.js";
import type { Column } from "../../../tables/storage/column.js";
import { Table } from "../../../tables/storage/table.js";
import { isWithin } from "../../../values/closeness.js";
import { isSet, stringIn, toSet } from "../../../values/value.js";
import { builtin } from "../../declare/builtin.js";
import { inputType, optional, table } from "../../declare/parameters.js";
import { tolerance } from "../../joins/shared/tolerance.js";

const MOST_SHOWN = 20;

const expectedTable = inputType("a table's name or a set of rows", (value, rt) => {
  const name = stringIn(value);
  if (name !== undefined) return rt.table(name);
  if (!isSet(value)) return undefined;
  const rows = new Table("");
  for (const row of value) rows.appendRow(toSet(row));
  return rows;
});

const shown = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
const shownRow = (source: Table, row: number): string => source.rowTexts(row).slice(0, 12).map(shown).join(", ");

const agree = (cells: Column, other: Column, row: number, within: number): boolean =>
  isWithin(cells.exactNumber(row), other.exactNumber(row), within) || cells.text(row) === other.text(row);

/** Each as a function, since only the first few are put into words. */
function* differences(actual: Table, expected: Table, within: number): Iterable<() => string> {
  const found = columnsByHeader(expected, actual);
  const header = (column: number): string => shown(expected.text(0, column));
  for (const [column, own] of found.entries()) if (own < 0) yield () => `The column ${header(column)} is missing.`;
  for (const own of otherColumns(actual.width(0), found))
    yield () => `The column ${shown(actual.text(0, own))} is not expected.`;
  const [cells, wanted] = [actual.columns, expected.columns];
  for (let row = 1; row < Math.max(actual.length, expected.length); row++) {
    if (row >= actual.length) yield () => `Row ${row} is missing: ${shownRow(expected, row)}.`;
    else if (row >= expected.length) yield () => `Row ${row} is not expected: ${shownRow(actual, row)}.`;
    else {
      for (const [column, own] of found.entries()) {
        if (own < 0 || agree(cells[own], wanted[column], row, within)) continue;
        const [text, other] = [cells[own].text(row), wanted[column].text(row)];
        yield () => `Row ${row}, ${header(column)}: ${shown(text)}, but ${shown(other)} is expected.`;
      }
      const [extra, otherExtra] = [actual, expected].map((one) =>
        one.rowTexts(row).slice(one.width(0)).join(" ").trim(),
      );
      if (extra !== otherExtra)
        yield () => `Row ${row}, past the headers: ${shown(extra)}, but ${shown(otherExtra)} is expected.`;
    }
  }
}

export const tableAssertEqual = builtin(
  {
    name: "table assert equal",
    summary: "Fails the run with a list of the differing cells unless a table is as expected.",
    parameters: [table("table"), expectedTable("expected"), optional(tolerance, 0)],
    returns: "nothing",
    addition: true,
    effects: ["reads tables", "uses the world"],
  },
  (_rt, actual, expected, within) => {
    const lines: string[] = [];
    let count = 0;
    for (const describe of differences(actual, expected, within)) if (count++ < MOST_SHOWN) lines.push(describe());
    if (count > 0) throw tablesDiffer(actual.name, count, lines);
  },
);
