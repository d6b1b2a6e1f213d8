import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, columns, expression, integer, optional, table } from "../../declare/parameters.js";
import { keywords, refuseTogether } from "../shared/options.js";
import { selectRows } from "../../../tables/access/selection.js";
import { resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import { isVoid, toSet, type Value } from "../../../values/value.js";
import { edited } from "./edit-text.js";

const OPTIONS = [
  "overwrite if blank",
  "overwrite nonblanks",
  "refuse overwriting",
  "stay inside",
  "strictly stay inside",
  "append",
  "strip",
] as const;
type Option = (typeof OPTIONS)[number];

const PARAMETERS = [
  columns("columns"),
  anyValue("values"),
  optional(keywords("options", "option", OPTIONS), []),
] as const;

interface Cell {
  readonly row: number;
  readonly column: number;
  readonly value: Value;
}

function writeBlock(target: Table, cells: readonly Cell[], options: readonly Option[]): number {
  const isInside = ({ row, column }: Cell): boolean => column < target.width(row);
  const isBlank = ({ row, column }: Cell): boolean => target.text(row, column) === "";
  if (options.includes("strictly stay inside") && !cells.every(isInside)) return 0;
  let written = options.includes("stay inside") ? cells.filter(isInside) : cells;
  if (options.includes("overwrite nonblanks")) written = written.filter(({ value }) => toText(value) !== "");
  if (options.includes("refuse overwriting") && !written.every(isBlank)) return 0;
  if (options.includes("overwrite if blank")) written = written.filter(isBlank);
  for (const { row, column, value } of written)
    target.set(row, column, edited(target.text(row, column), value, options));
  return written.length;
}

function writeBlocks(target: Table, rows: number[], specifier: Value, values: Value, options: Option[]): number {
  refuseTogether(options, "overwrite if blank", "overwrite nonblanks");
  refuseTogether(options, "stay inside", "strictly stay inside");
  refuseTogether(options, "append", "strip");
  const block = toSet(values)
    .flatMap((line, row) => toSet(line).map((value, column) => ({ row, column, value })))
    .filter(({ value }) => !isVoid(value));
  const lefts = resolveColumns(target, specifier);
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const top = rows[at];
    for (const left of lefts) {
      if (options.length === 0) {
        for (const { row, column, value } of block) target.set(top + row, left + column, value);
        count += block.length;
      } else {
        const cells = block.map(({ row, column, value }) => ({ row: top + row, column: left + column, value }));
        count += writeBlock(target, cells, options);
      }
    }
  }
  return count;
}

export const tableWriteCells = builtin(
  {
    name: "table write cells",
    summary: "Writes a value, a column of values or a block of them at a row and each given column.",
    parameters: [table("table"), integer("row"), ...PARAMETERS],
    returns: "numeral",
    tableSteps: [{ does: "writes" }],
  },
  (_rt, target, row, ...rest) => writeBlocks(target, [rowNumber(target, row)], ...rest),
);

function selectedRowsWriter(name: string): Builtin {
  return builtin(
    {
      name,
      summary: "Writes a value, a column of values or a block of them at each selected row and given column.",
      parameters: [table("table"), expression("rows"), ...PARAMETERS],
      returns: "numeral",
      tableSteps: [{ does: "writes" }],
      takesKeys: true,
    },
    (rt, target, selector, ...rest) => writeBlocks(target, selectRows(rt, target, selector), ...rest),
  );
}

export const tableWriteCellsSelectedRows = selectedRowsWriter("table write cells selected rows");
// The manual lists this spelling and uses the other.
export const tableWriteCellsSeletedRows = selectedRowsWriter("table write cells seleted rows");
