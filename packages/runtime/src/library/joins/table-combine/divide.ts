import type { Runtime } from "../../../run/runtime.js";
import { isNoColumns, optionalColumns } from "../../../tables/access/column-arguments.js";
import { pickRows } from "../../../tables/access/selection.js";
import { resolveColumns, sequence } from "../../../tables/access/specifiers.js";
import { warnOfNumberKeys } from "../../../tables/doubts/number-keys.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { columnsAt } from "../../../tables/edit/columns.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { pickCells } from "../../../tables/kernels/gather.js";
import { firstRows, groupMembers, groupSizes } from "../../../tables/kernels/groups.js";
import { KeyIndex, groupsOfPairs } from "../../../tables/kernels/keys.js";
import { dataRows, withHeaderRow, rowRun } from "../../../tables/kernels/row-lists.js";
import { builtin } from "../../declare/builtin.js";
import { columns, expression, optional, string, table, type ConvertedAll } from "../../declare/parameters.js";

const parameters = [
  table("dividend table"),
  table("divisor table"),
  string("quotient table"),
  optional(columns("dividend columns"), []),
  optional(columns("category columns"), []),
] as const;

/** How many different ones of the divisor's rows each group has. */
function distinctHits(groups: KeyIndex, divisorRowOf: Int32Array, divisorRows: number): Int32Array {
  const hits = new Int32Array(groups.count);
  const pairs = groupsOfPairs(groups, { groupOf: divisorRowOf.map((row) => row + 1), count: divisorRows + 1 });
  for (const index of firstRows({ ...pairs, rows: rowRun(0, divisorRowOf.length) }))
    if (divisorRowOf[index] >= 0) hits[groups.groupOf[index]]++;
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
  warnOfNumberKeys(rt, [dividend, shared, rows], [divisor, [...shared.keys()]]);

  const groups = new KeyIndex(kept, rows);
  const firsts = firstRows(groups);
  const divisorRows = new KeyIndex(divisor.columns.slice(0, shared.length), dataRows(divisor));
  const hits = distinctHits(groups, divisorRows.find(columnsAt(dividend, shared), rows), divisorRows.count);
  // A divisor that has category columns too holds a divisor for each category.
  const split = categories.filter((column) => shared.includes(column));
  const splitColumns = split.map((column) => divisor.columns[shared.indexOf(column)]);
  const divisors = new KeyIndex(splitColumns, firstRows(divisorRows));
  const sizes = groupSizes(divisors);
  const divisorOf = divisors.find(columnsAt(dividend, split), firsts);
  const complete = firsts.filter((_, group) => hits[group] === (sizes[divisorOf[group]] ?? 0));

  const order = withHeaderRow(dividend, groupMembers(new KeyIndex(columnsAt(dividend, categories), complete)).members);
  const quotient = kept.map((column) => pickCells(column, order));
  resultTable(rt, name).replace(quotient, kept.length, order.length);
}

export const tableDivide = builtin(
  {
    name: "table divide",
    summary: "Lists the values of the other columns that occur with every row of the divisor.",
    parameters,
    returns: "nothing",
    tableSteps: [
      { does: "visits", table: "quotient table" },
      { does: "makes", table: "quotient table" },
      { does: "writes" },
    ],
  },
  (rt, ...args) => divide(rt, dataRows(args[0]), args),
);

export const tableDivideSelectedRows = builtin(
  {
    name: "table divide selected rows",
    summary: "Lists the values of the other columns that occur with every row of the divisor, in the selected rows.",
    parameters: [expression("rows"), ...parameters],
    returns: "nothing",
    tableSteps: [
      { does: "visits", table: "quotient table" },
      { does: "makes", table: "quotient table" },
      { does: "writes" },
    ],
  },
  (rt, selector, ...args) => divide(rt, pickRows(rt, args[0], selector), args),
);
