import type { Runtime } from "../../../run/runtime.js";
import { insertionColumn } from "../../../tables/access/column-arguments.js";
import { forEachRow, withContext } from "../../../tables/access/selection.js";
import { checkShape, insertColumns } from "../../../tables/edit/columns.js";
import { filledColumn } from "../../../tables/kernels/scatter.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  columns,
  expression,
  optional,
  repeated,
  setOrValue,
  strings,
  table,
  type ExpressionPiece,
} from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";

/** Without a header row nothing is inserted, and the result is -1. */
function insertFilled(target: Table, at: number, entries: readonly (readonly [string, Value])[]): number {
  if (target.length === 0) return -1;
  checkShape(target.length, entries.length);
  const inserted = entries.map(([header, value]) => filledColumn(header, value, target.length));
  insertColumns(target, at, inserted);
  return inserted.length;
}

function inserter(name: string, summary: string, onlyMissing: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [
        table("table"),
        strings("headers"),
        optional(setOrValue("values"), []),
        optional(columns("destination"), -1),
      ],
      returns: "numeral",
      tableSteps: onlyMissing
        ? adds("headers")
        : [...needs("destination"), { does: "inserts", columns: "headers", before: "destination" }],
    },
    (_rt, target, headers, values, destination) => {
      const entries = headers.map((header, index) => [header, values[index % values.length] ?? ""] as const);
      const taken = new Set(onlyMissing ? target.headers() : []);
      const isWanted = (header: string): boolean => !onlyMissing || taken.size < taken.add(header).size;
      const wanted = entries.filter(([header]) => isWanted(header));
      return insertFilled(target, insertionColumn(target, destination), wanted);
    },
  );
}

export const tableInsertColumns = inserter(
  "table insert columns",
  "Inserts columns, each filled with one value.",
  false,
);
export const tableInsertMissingColumns = inserter(
  "table insert missing columns",
  "Inserts those of the columns that the table lacks, each filled with one value.",
  true,
);

function insertCalculated(
  rt: Runtime,
  target: Table,
  destination: Value,
  headers: readonly string[],
  formulas: readonly ExpressionPiece[],
): number {
  const at = insertionColumn(target, destination);
  const blanks = headers.map((header) => [header, ""] as const);
  const count = insertFilled(target, at, blanks);
  const used = Math.min(headers.length, formulas.length);
  withContext(rt, target, 1, undefined, (context) =>
    forEachRow(rt, context, 1, (row) => {
      for (let index = 0; index < used; index++) target.set(row, at + index, formulas[index]());
    }),
  );
  return count;
}

export const tableAddCalculatedColumns = builtin(
  {
    name: "table add calculated columns",
    summary: "Adds columns after the last header, each worked out row by row from an expression.",
    parameters: [table("table"), strings("headers"), repeated(expression("value"), 1)],
    returns: "numeral",
    tableSteps: [{ does: "inserts", columns: "headers" }],
  },
  (rt, target, headers, formulas) => insertCalculated(rt, target, -1, headers, formulas),
);

export const tableInsertCalculatedColumns = builtin(
  {
    name: "table insert calculated columns",
    summary: "Inserts columns, each worked out row by row from an expression.",
    parameters: [table("table"), columns("destination"), strings("headers"), repeated(expression("value"))],
    returns: "numeral",
    tableSteps: [...needs("destination"), { does: "inserts", columns: "headers", before: "destination" }],
  },
  insertCalculated,
);
