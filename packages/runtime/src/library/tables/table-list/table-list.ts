import { builtin } from "../../declare/builtin.js";
import { integer, oneOf, repeatedGroup, table } from "../../declare/parameters.js";
import { maxWidth } from "../../../tables/edit/rows.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import { sequence } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { codePoints, padEnd } from "../../../values/code-points.js";

const GAP = -1;
const LABEL_WIDTH = 5;

const linesOf = (text: string): string[] => (text.includes("\n") ? text.split(/\r?\n/) : [text]);

function listedRows(first: number, last: number, briefly: number | undefined): number[] {
  const end = last + 1;
  if (briefly === undefined || briefly < 0 || end - first <= 2 * briefly) return [0, ...rowRange(first, end)];
  return [0, ...rowRange(first, first + briefly), GAP, ...rowRange(end - briefly, end)];
}

function columnWidth(source: Table, rows: readonly number[], column: number): number {
  let width = 0;
  for (const row of rows) {
    if (row === GAP) continue;
    for (const line of linesOf(source.text(row, column))) width = Math.max(width, codePoints(line).length);
  }
  return width;
}

function formatRow(cells: readonly string[][], widths: readonly number[], label: string, labelWidth: number): string {
  const height = cells.reduce((tallest, lines) => Math.max(tallest, lines.length), 1);
  let text = "";
  for (let line = 0; line < height; line++) {
    const padded = cells.map((lines, index) => padEnd(lines[line] ?? "", widths[index]));
    text += `${`${(line === 0 ? label : "").padStart(labelWidth)} : ${padded.join(" | ")}`.trimEnd()}\n`;
  }
  return text;
}

export const tableList = builtin(
  {
    name: "table list",
    summary: "Prints a table, or some of its rows and columns, with aligned columns and row numbers.",
    parameters: [
      table("table"),
      repeatedGroup([oneOf("option", ["1st row", "last row", "1st col", "last col", "briefly"]), integer("value")]),
    ],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, source, pairs) => {
    const options = new Map(pairs);
    const bound = (option: (typeof pairs)[number][0], fallback: number, size: number): number => {
      const index = options.get(option) ?? fallback;
      return index < 0 ? index + size : index;
    };
    const { length } = source;
    const width = maxWidth(source);
    const lastRow = Math.min(bound("last row", -1, length), length - 1);
    const lastColumn = Math.min(bound("last col", -1, width), width - 1);
    const rows =
      length === 0 ? [] : listedRows(Math.max(1, bound("1st row", 1, length)), lastRow, options.get("briefly"));
    const columns = sequence(Math.max(0, bound("1st col", 0, width)), lastColumn);
    const widths = columns.map((column) => columnWidth(source, rows, column));
    const labelWidth = Math.max(LABEL_WIDTH, String(lastRow).length);
    for (const row of rows) {
      const cells = row === GAP ? [] : columns.map((column) => linesOf(source.text(row, column)));
      rt.output.print(formatRow(cells, widths, row === GAP ? "..." : String(row), labelWidth));
    }
    rt.output.print("\n");
  },
);
