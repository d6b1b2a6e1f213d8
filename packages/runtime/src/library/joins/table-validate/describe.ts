import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, table } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { Column } from "../../../tables/column.js";
import { oneColumn, requireAsMany } from "../../../tables/column-arguments.js";
import { columnAt, copyCells, writableColumn } from "../../../tables/columns.js";
import { RuleSieve } from "../shared/rule-sieve.js";
import { overRows, type RowScope } from "../../tables/shared/families.js";
import type { Fold } from "../../../tables/interning.js";
import { firstRows, groupByCode } from "../../../tables/key-index.js";
import { textMatcher } from "../../../tables/patterns.js";
import { dataRows } from "../../../tables/rows.js";
import { addMissingHeader, resolveColumns } from "../../../tables/specifiers.js";
import type { Table } from "../../../tables/table.js";
import { describeText } from "../../../locale/describe.js";
import { lowerCase } from "../../../values/letter-case.js";
import { Soft, type Value } from "../../../values/value.js";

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
    },
    (rt, target, rows, specifier, destination, lookup, patterns, output) => {
      if (lookup && output === undefined) throw badCall("A lookup table needs its pattern and description columns.");
      const cells = columnAt(target, oneColumn(target, specifier));
      const outputs = lookup ? resolveColumns(lookup, output!) : [];
      const descriptionsOf = lookup && readPatterns(lookup, patterns!, outputs, fold);
      const destinations = resolveColumns(target, destination, addMissingHeader);
      requireAsMany("destination columns", destinations.length, "descriptions", lookup ? outputs.length : 1);
      const groups = groupByCode(cells, rows);
      const firsts = firstRows(groups);
      const results = new Array<readonly string[]>(groups.count);
      for (let group = 0; group < groups.count; group++) {
        const text = cells.text(firsts[group]);
        results[group] = descriptionsOf?.(text) ?? [describeText(rt, text)];
      }
      destinations.forEach((column, position) => {
        const descriptions = new Column();
        results.forEach((texts, id) => descriptions.setText(id, texts[position] ?? ""));
        copyCells(writableColumn(target, column, rows), rows, descriptions, groups.groupOf);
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
