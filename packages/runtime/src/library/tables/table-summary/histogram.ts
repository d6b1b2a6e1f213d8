import { builtin } from "../../declare/builtin.js";
import { columns, convertAll, oneOf, optional, set, string, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { checkSize } from "../../../errors/limits.js";
import { countBelow } from "../../values/shared/numerics/interpolation.js";
import { cellNumbers, wholeNumber } from "../../../tables/kernels/numbers.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import { isSet, numberIn, type Value, type ValueSet } from "../../../values/value.js";

const OPERATORS = [">=", ">", "<=", "<"] as const;
type Operator = (typeof OPERATORS)[number];

function boundsOf(intervals: ValueSet): number[] {
  const bounds = convertAll(intervals, numberIn);
  if (!bounds?.length || bounds.some((bound, index) => index > 0 && bound <= bounds[index - 1])) {
    throw badArgument("intervals", "one or more numerals in ascending order", intervals);
  }
  return bounds;
}

/** The number of bounds that a value has passed; one more than their count for a value that is no number. */
function binOf(value: number, bounds: readonly number[], operator: Operator): number {
  if (Number.isNaN(value)) return bounds.length + 1;
  return countBelow(bounds, value, operator === ">=" || operator === "<");
}

const labelsOf = (intervals: ValueSet, operator: Operator): Value[] =>
  operator.startsWith(">") ? ["Below", ...intervals, "Others"] : [...intervals, "Above", "Others"];

export const tableHistogram = builtin(
  {
    name: "table histogram",
    summary: "Counts the values of one column, or the pairs of two, by interval into a new table.",
    parameters: [
      table("table"),
      string("new table"),
      columns("columns"),
      set("intervals"),
      optional(oneOf("comparison", OPERATORS), ">="),
    ],
    returns: "nothing",
    tableSteps: [...needs("columns"), { does: "makes", table: "new table" }],
  },
  (rt, source, name, specifier, intervals, operator) => {
    const listed = resolveColumns(source, specifier);
    const axes = intervals.length > 0 && intervals.every(isSet) ? intervals : [intervals];
    if (listed.length !== axes.length || axes.length > 2) {
      throw badCall(
        `One or two columns need as many sets of intervals, but there are ${listed.length} and ${axes.length}.`,
      );
    }
    const [down, across] = listed.map((column, axis) => {
      const bounds = boundsOf(axes[axis]);
      const values = cellNumbers(columnAt(source, column), dataRows(source), wholeNumber);
      return values.map((value) => binOf(value, bounds, operator));
    });
    const rowLabels = labelsOf(axes[0], operator);
    const headers = across ? labelsOf(axes[1], operator) : ["Count"];
    const counts = new Int32Array(checkSize("table cells", rowLabels.length * headers.length));
    down.forEach((bin, index) => counts[bin * headers.length + (across ? across[index] : 0)]++);

    const target = resultTable(rt, name);
    target.replace();
    target.appendRow(["Intervals", ...headers]);
    rowLabels.forEach((label, bin) => {
      target.appendRow([label, ...counts.subarray(bin * headers.length, (bin + 1) * headers.length)]);
    });
  },
);
