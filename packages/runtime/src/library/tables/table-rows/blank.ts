import { builtin } from "../../declare/builtin.js";
import { columns, integer, oneOf, optional, table } from "../../declare/parameters.js";
import { isAllColumns } from "../../../tables/access/column-arguments.js";
import { columnAt, looksBlank } from "../../../tables/edit/columns.js";
import { gatherRows } from "../../../tables/edit/rows.js";
import { rowsWhere } from "../../../tables/kernels/row-lists.js";
import { resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";

type RowTest = (row: number) => boolean;

function criteria(source: Table, specifier: Value | undefined): Record<Criterion, RowTest> {
  const isEveryCell = specifier === undefined || isAllColumns(specifier);
  const checked = isEveryCell ? source.columns : resolveColumns(source, specifier).map((at) => columnAt(source, at));
  const isBlank: RowTest = (row) => row < 0 || checked.every((column) => looksBlank(column, row));
  const between = (isAboveBlank: boolean, isBelowBlank: boolean): RowTest => {
    return (row) => !isBlank(row) && isBlank(row - 1) === isAboveBlank && isBlank(row + 1) === isBelowBlank;
  };
  return {
    "entirely empty row": (row) => source.width(row) === 0,
    "empty row": (row) => source.width(row) <= 1 && source.text(row, 0) === "",
    "empty fields": (row) => checked.every((column) => column.isBlank(row)),
    "blank fields": isBlank,
    "not blank begin": between(true, false),
    "not blank middle": between(false, false),
    "not blank end": between(false, true),
    "not blank lone": between(true, true),
    "not blank": (row) => !isBlank(row),
  };
}

const CRITERIA = [
  "entirely empty row",
  "empty row",
  "empty fields",
  "blank fields",
  "not blank begin",
  "not blank middle",
  "not blank end",
  "not blank lone",
  "not blank",
] as const;
type Criterion = (typeof CRITERIA)[number];

const PARAMETERS = [optional(oneOf("criterion", CRITERIA), "blank fields"), optional(columns("columns"))] as const;

export const tableCheckRow = builtin(
  {
    name: "table check row",
    summary: "Whether a row is blank, or meets another criterion of blankness.",
    parameters: [table("table"), integer("row"), ...PARAMETERS],
    returns: "boolean",
    functionOnly: true,
  },
  (_rt, source, row, criterion, specifier) => criteria(source, specifier)[criterion](rowNumber(source, row)),
);

export const tableDeleteBlankRows = builtin(
  {
    name: "table delete blank rows",
    summary: "Deletes blank rows, or shortens each run of them, and counts those deleted.",
    parameters: [table("table"), optional(integer("rows to keep"), 0), ...PARAMETERS],
    returns: "numeral",
    tableSteps: [],
  },
  (_rt, target, allowed, criterion, specifier) => {
    const meets = criteria(target, specifier)[criterion];
    // A blank first row goes, but headers are not deleted for being filled.
    const firstRow = criterion.startsWith("not blank") ? 1 : 0;
    let run = 0;
    const kept = rowsWhere(0, target.length, (row) => {
      run = row >= firstRow && meets(row) ? run + 1 : 0;
      return run <= Math.max(0, allowed);
    });
    const deleted = target.length - kept.length;
    if (deleted > 0) gatherRows(target, kept);
    return deleted;
  },
);
