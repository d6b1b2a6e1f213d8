import { badCall } from "../../../errors/argument.js";
import { describeText } from "../../../locale/describe.js";
import { oneColumn, requireAsMany } from "../../../tables/access/column-arguments.js";
import { textMatcher } from "../../../tables/access/patterns.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { columnAt, writableColumn } from "../../../tables/edit/columns.js";
import { perDistinctText } from "../../../tables/kernels/distinct.js";
import type { Fold } from "../../../tables/kernels/keys.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { lowerCase } from "../../../values/letter-case.js";
import { Soft, type Value } from "../../../values/value.js";
import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, table } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { overRows, type RowScope } from "../../tables/shared/families.js";
import { RuleSieve } from "../shared/rule-sieve.js";

/** Gives the descriptions of the first pattern that a text fits. */
function readPatterns(
  lookup: Table,
  specifier: Value,
  outputs: readonly number[],
  fold?: Fold,
): (text: string) => readonly string[] | undefined {
  const column = oneColumn(lookup, specifier);
  const sieve = new RuleSieve(fold !== undefined);
  const known = Array.from(dataRows(lookup), (row, at) => {
    const pattern = lookup.text(row, column);
    sieve.addValues(
      at,
      pattern.split(",").map((choice) => new Soft(choice)),
    );
    return {
      fits: textMatcher(new Soft(pattern), fold),
      descriptions: outputs.map((output) => lookup.text(row, output)),
    };
  });
  return (text) => {
    const sifted = sieve.candidates(text).find((at) => known[at].fits(text)) ?? known.length;
    return known.at(sieve.unsifted.find((at) => at < sifted && known[at].fits(text)) ?? sifted)?.descriptions;
  };
}

function describer(name: string, scope: RowScope, fold?: Fold): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: `Writes what each cell looks like, by a table of patterns${fold ? " that ignore case" : ""} or as 'describe' does.`,
      parameters: [
        columns("column"),
        columns("destination columns"),
        optional(table("lookup table")),
        optional(columns("pattern column")),
        optional(columns("description columns")),
      ],
      returns: "nothing",
      tableSteps: [...needs("column"), ...adds("destination columns")],
    },
    (rt, target, rows, specifier, destination, lookup, patterns, output) => {
      if (lookup && output === undefined) throw badCall("A lookup table needs its pattern and description columns.");
      const cells = columnAt(target, oneColumn(target, specifier));
      const outputs = lookup ? resolveColumns(lookup, output!) : [];
      const descriptionsOf = lookup && readPatterns(lookup, patterns!, outputs, fold);
      const destinations = resolveColumns(target, destination, addMissingHeader);
      requireAsMany("destination columns", destinations.length, "descriptions", lookup ? outputs.length : 1);
      const { ids, results } = perDistinctText(
        cells,
        rows,
        (text) => descriptionsOf?.(text) ?? [describeText(rt, text)],
      );
      destinations.forEach((column, position) => {
        const descriptions = new Column(0);
        results.forEach((texts, id) => descriptions.setText(id, texts[position] ?? ""));
        copyCells(writableColumn(target, column, rows), rows, descriptions, ids);
      });
    },
  );
}

export const tableDescribe = describer("table describe", "all rows");
export const tableDescribeIgnoreCase = describer("table describe ignore case", "all rows", lowerCase);
export const tableDescribeSelectedRows = describer("table describe selected rows", "selected rows");
export const tableDescribeSelectedRowsIgnoreCase = describer(
  "table describe selected rows ignore case",
  "selected rows",
  lowerCase,
);
