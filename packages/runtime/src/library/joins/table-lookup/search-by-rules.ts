import { progress } from "../../../host/console/progress.js";
import { checkSize } from "../../../errors/limits.js";
import { columnsAt } from "../../../tables/columns.js";
import { KeyIndex } from "../../../tables/key-index.js";
import { keepingRows } from "../../../tables/row-matches.js";
import { dataRows } from "../../../tables/rows.js";
import { columnRules, firstBrokenRule, isExpressionRule } from "../shared/rules.js";
import { withContext } from "../../../tables/selection.js";
import type { Table } from "../../../tables/table.js";
import type { Finder } from "./search.js";

const hasExpressions = (table: Table, columns: readonly number[]): boolean =>
  dataRows(table).some((row) => columns.some((column) => isExpressionRule(table.text(row, column))));

function findByRules(rulesAreIn: "lookup" | "target"): Finder {
  const isSmart = rulesAreIn === "lookup";
  return (rt, { target, rows, inputs, lookup, searched, ignoresCase, takes, isOnce }) => {
    const [ruleTable, ruleColumns] = isSmart ? [lookup, searched] : [target, inputs];
    const [valueTable, valueColumns] = isSmart ? [target, inputs] : [lookup, searched];
    const rules = ruleColumns.map((column) => columnRules(rt, ruleTable, column, ignoresCase));
    const end = lookup.length;
    // The last row of a table of rules is the default, which is never used up.
    const defaultRow = isSmart && takes === "first" ? end - 1 : -1;
    const isTaken = new Uint8Array(end);
    // Rows with the same input find the same, unless rows are used up or an expression looks elsewhere.
    const isRepeatable = !isOnce && !hasExpressions(ruleTable, ruleColumns);
    const alike = isRepeatable ? new KeyIndex(columnsAt(target, inputs), rows) : undefined;
    const firstAlike: number[] = [];
    const starts = new Int32Array(rows.length);
    const counts = new Int32Array(rows.length);
    const members: number[] = [];
    const meter = progress(rt, `Looking up ${lookup.name}`, rows.length * end);

    const searchAll = (fits: (row: number, candidate: number) => boolean): void =>
      rows.forEach((row, index) => {
        meter.update(index * end);
        const model = alike ? (firstAlike[alike.groupOf[index]] ??= index) : index;
        starts[index] = model < index ? starts[model] : checkSize("matches", members.length);
        for (let candidate = 1; candidate < end && model === index; candidate++) {
          if (isTaken[candidate] || !fits(row, candidate)) continue;
          members.push(candidate);
          counts[index]++;
          if (isOnce && candidate !== defaultRow) isTaken[candidate] = 1;
          if (takes !== "all") break;
        }
        counts[index] = counts[model];
      });

    try {
      keepingRows([target, lookup], () =>
        withContext(rt, valueTable, 1, undefined, (context) =>
          searchAll((row, candidate) => {
            context.row = isSmart ? row : candidate;
            return firstBrokenRule(rules, isSmart ? candidate : row, context, valueColumns) < 0;
          }),
        ),
      );
    } finally {
      meter.done();
    }
    return { starts, counts, members: new Int32Array(members) };
  };
}

export const findByLookupRules = findByRules("lookup");
export const findByTargetRules = findByRules("target");
