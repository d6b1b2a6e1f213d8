import { badCall } from "../../../errors/argument.js";
import type { Runtime } from "../../../run/runtime.js";
import { oneColumn } from "../../../tables/access/column-arguments.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { checkShape } from "../../../tables/edit/columns.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { gatherRows } from "../../../tables/edit/rows.js";
import { dataRows, otherRows, picked, rowsWhere, withHeaderRow } from "../../../tables/kernels/row-lists.js";
import { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import type { ValueSet } from "../../../values/value.js";
import { builtin } from "../../declare/builtin.js";
import { repeated, set, string, table } from "../../declare/parameters.js";
import { choose } from "../../tables/shared/options.js";
import { tolerance } from "../shared/tolerance.js";
import { pairRows, RULE_KINDS, type Rule } from "./pairing.js";
import { threshold } from "./threshold.js";

const RULE_HINT =
  "Write { equal, Left, Right }, { amount, Left, Right, 0.05 }, { date, Left, Right, 3 } or { similar, Left, Right, 0.8 }.";

const criterion = {
  ...set("criterion"),
  type: "a set of 'equal', 'amount', 'date' or 'similar', a left and a right column, and a tolerance or threshold",
};

function readRule(rt: Runtime, given: ValueSet, left: Table, right: Table): Rule {
  const kind = choose("kind of rule", toText(given[0] ?? ""), RULE_KINDS);
  if (given.length < (kind === "similar" ? 4 : 3) || given.length > (kind === "equal" ? 3 : 4))
    throw badCall(`The rule ${toText(given)} has too few or too many parts.`, RULE_HINT);
  const limit = (kind === "similar" ? threshold : tolerance).convert(given[3] ?? 0, rt);
  return { kind, columns: [oneColumn(left, given[1]), oneColumn(right, given[2])], limit };
}

function withRows(source: Table, rows: Int32Array): Table {
  const part = new Table(source.name);
  gatherRows(source, rows, part);
  return part;
}

/** A header of the right table that the left one has too gets the right one's name in front. */
function sideBySide(left: Table, right: Table): Table {
  right.headers().forEach((header, column) => {
    if (header !== "" && left.findColumn(header) >= 0) right.set(0, column, `${right.name} ${header}`);
  });
  const columns = [...left.columns, ...right.columns];
  checkShape(left.length, columns.length);
  const both = new Table("");
  both.replace(columns, columns.length, left.length);
  return both;
}

export const tableReconcile = builtin(
  {
    name: "table reconcile",
    summary: "Pairs the rows of two tables one to one, the closest first, and counts the pairs.",
    parameters: [
      table("left table"),
      table("right table"),
      string("pairs table"),
      string("left remainder table"),
      string("right remainder table"),
      repeated(criterion, 1),
    ],
    returns: "numeral",
    addition: true,
    tableSteps: [
      { does: "copies", into: "left remainder table" },
      { does: "copies", table: "right table", into: "right remainder table" },
      { does: "makes", table: "pairs table" },
    ],
  },
  (rt, left, right, pairsName, leftName, rightName, given) => {
    const names = [pairsName, leftName, rightName];
    if (new Set(names).size < names.length) throw badCall("The three results need different names.");
    const rules = given.map((rule) => readRule(rt, rule, left, right));
    const keys = (side: 0 | 1): number[] =>
      rules.flatMap(({ kind, columns }) => (kind === "equal" ? columns[side] : []));
    warnOfLookalikes(rt, [
      [left, keys(0), dataRows(left)],
      [right, keys(1), dataRows(right)],
    ]);
    const partners = pairRows(left, right, rules);
    const leftRows = rowsWhere(1, left.length, (row) => partners[row] > 0);
    const rightRows = picked(partners, leftRows);
    const results = [
      sideBySide(withRows(left, withHeaderRow(left, leftRows)), withRows(right, withHeaderRow(right, rightRows))),
      withRows(left, otherRows(left, leftRows)),
      withRows(right, otherRows(right, rightRows)),
    ];
    results.forEach(({ columns, shape, length }, at) => resultTable(rt, names[at]).replace(columns, shape, length));
    return leftRows.length;
  },
);
