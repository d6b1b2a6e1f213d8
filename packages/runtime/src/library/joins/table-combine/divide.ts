import { warnOfLookalikes } from "../../../tables/lookalike-keys.js";
import { builtin } from "../../declare/builtin.js";
import { columns, expression, optional, string, table, type ConvertedAll } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { isNoColumns, optionalColumns } from "../../../tables/column-arguments.js";
import { columnsAt } from "../../../tables/columns.js";
import { PairIds } from "../../../tables/interning.js";
import { firstRows, groupMembers, groupSizes, KeyIndex } from "../../../tables/key-index.js";
import { resultTable } from "../../../tables/lifecycle.js";
import { dataRows, withHeaderRow } from "../../../tables/rows.js";
import { pickRows } from "../../../tables/selection.js";
import { resolveColumns, sequence } from "../../../tables/specifiers.js";
import { pickCells } from "../../../tables/copy-column.js";

const parameters = [
  table("dividend table"),
  table("divisor table"),
  string("quotient table"),
  optional(columns("dividend columns"), []),
  optional(columns("category columns"), []),
] as const;

/** How many different ones of the divisor's rows each group has. */
function distinctHits(groups: KeyIndex, divisorRowOf: Int32Array): Int32Array {
  const pairs = new PairIds().encode(groups.groupOf.slice(), divisorRowOf, true);
  const hits = new Int32Array(groups.count);
  let seen = 0;
  pairs.forEach((pair, index) => {
    if (pair < seen) return;
    seen++;
    if (divisorRowOf[index] >= 0) hits[groups.groupOf[index]]++;
  });
  return hits;
}

function divide(rt: Runtime, rows: Int32Array, args: ConvertedAll<typeof parameters>): void {
  const [dividend, divisor, name, specifier, categorySpecifier] = args;
  const shared = resolveColumns(dividend, divisor.headers());
  const categories = optionalColumns(dividend, categorySpecifier);
  const used = isNoColumns(specifier) ? sequence(0, dividend.width(0) - 1) : resolveColumns(dividend, specifier);
  const grouping = [...new Set([...categories, ...used.filter((column) => !shared.includes(column))])];
  const kept = columnsAt(dividend, grouping);
  warnOfLookalikes(rt, [[dividend, grouping, rows]]);
  warnOfLookalikes(rt, [
    [dividend, shared, rows],
    [divisor, [...shared.keys()], dataRows(divisor)],
  ]);

  const groups = new KeyIndex(kept, rows);
  const firsts = firstRows(groups);
  const divisorRows = new KeyIndex(divisor.columns.slice(0, shared.length), dataRows(divisor));
  const hits = distinctHits(groups, divisorRows.find(columnsAt(dividend, shared), rows));
  // A divisor that has category columns too holds a divisor for each category.
  const split = categories.filter((column) => shared.includes(column));
  const splitColumns = split.map((column) => divisor.columns[shared.indexOf(column)]);
  const divisors = new KeyIndex(splitColumns, firstRows(divisorRows));
  const sizes = groupSizes(divisors);
  const divisorOf = divisors.find(columnsAt(dividend, split), firsts);
  const complete = firsts.filter((_, group) => hits[group] === (sizes[divisorOf[group]] ?? 0));

  const order = withHeaderRow(dividend, groupMembers(new KeyIndex(columnsAt(dividend, categories), complete)).members);
  const quotient = kept.map((column) => pickCells(column, order));
  resultTable(rt, name).replace(quotient, new Int32Array(order.length).fill(kept.length));
}

export const tableDivide = builtin(
  {
    name: "table divide",
    summary: "Lists the values of the other columns that occur with every row of the divisor.",
    parameters,
    returns: "nothing",
  },
  (rt, ...args) => divide(rt, dataRows(args[0]), args),
);

export const tableDivideSelectedRows = builtin(
  {
    name: "table divide selected rows",
    summary: "Lists the values of the other columns that occur with every row of the divisor, in the selected rows.",
    parameters: [expression("rows"), ...parameters],
    returns: "nothing",
  },
  (rt, selector, ...args) => divide(rt, pickRows(rt, args[0], selector), args),
);
