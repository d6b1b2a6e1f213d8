import { badCall } from "../../../errors/argument.js";
import { headerInSomeFiles } from "../../../errors/catalogue/jobs.js";
import { checkSize, MAX_ROWS } from "../../../errors/limits.js";
import type { Runtime } from "../../../run/runtime.js";
import { checkShape } from "../../../tables/edit/columns.js";
import { dataRows, rowRange } from "../../../tables/kernels/row-lists.js";
import { copyCells, filledColumn } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import { Table } from "../../../tables/storage/table.js";

/** The columns that go below each other, by the position of their table. */
interface Stack {
  readonly header: string;
  readonly parts: (Column | undefined)[];
}

/** A repeated header pairs up in order. So do columns without a header, unless they are empty. */
function stacksOf(tables: readonly Table[]): Stack[] {
  const stacks = new Map<string, Stack>();
  tables.forEach((table, position) => {
    const counts = new Map<string, number>();
    for (const cells of table.columns) {
      const header = cells.text(0);
      if (header === "" && dataRows(table).every((row) => cells.isBlank(row))) continue;
      const key = `${counts.set(header, (counts.get(header) ?? 0) + 1).get(header)} ${header}`;
      if (!stacks.has(key)) stacks.set(key, { header, parts: [] });
      stacks.get(key)!.parts[position] = cells;
    }
  });
  return [...stacks.values()];
}

function warnOfGaps(rt: Runtime, tables: readonly Table[], stacks: readonly Stack[]): void {
  const gaps = stacks.flatMap(({ header, parts }) => {
    const lacking = tables.find((_, position) => !parts[position]);
    return lacking ? [[header, tables[parts.findIndex(Boolean)].name, lacking.name] as const] : [];
  });
  if (gaps.length > 0) rt.warn(headerInSomeFiles(gaps));
}

/** The tables' rows below each other, by header. A last column gets the tables' names, unless its header is blank. */
export function stacked(rt: Runtime, tables: readonly Table[], sourceHeader: string): Table {
  const stacks = stacksOf(tables);
  warnOfGaps(rt, tables, stacks);
  if (sourceHeader !== "") {
    if (stacks.some(({ header }) => header === sourceHeader))
      throw badCall(`The files have a column '${sourceHeader}' already.`, "Give the source column another name.");
    stacks.push({ header: sourceHeader, parts: tables.map(({ name, length }) => filledColumn("", name, length)) });
  }
  let length = 1;
  const places = tables.map((table) => rowRange(length, (length += Math.max(0, table.length - 1))));
  checkShape(checkSize("table rows", length, MAX_ROWS), stacks.length);
  const columns = stacks.map(({ header, parts }) => {
    const column = new Column();
    column.reserve(length);
    column.setText(0, header);
    parts.forEach((cells, position) => copyCells(column, places[position], cells!, dataRows(tables[position])));
    return column;
  });
  const result = new Table("");
  result.replace(columns, columns.length, columns.length > 0 ? length : 0);
  return result;
}
