import { builtin } from "../../declare/builtin.js";
import { columns, convertAll, inputType, oneOf, optional, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { badCall } from "../../../errors/argument.js";
import { OPERATORS, type Comparison } from "../../../formats/reports/report.js";
import { dateToSerial } from "../../../formats/xlsx/dates.js";
import { parseIsoDate } from "../../../values/date.js";
import { toText } from "../../../values/text.js";
import { isSet, isVoid, numberIn, toSet, type Value } from "../../../values/value.js";
import { toColor, toHex } from "../colors/palette.js";
import { attributePairs, CONDITIONAL_ATTRIBUTES, readFormatting } from "../style/attributes.js";
import { colorList, reportOf, someColumns } from "./shared.js";

/** The longest text that a formula can hold. */
const LONGEST_LIMIT = 255;
const [RED_TO_GREEN, BAR_BLUE] = [["F8696B", "FFEB84", "63BE7B"], "638EC6"];

/** What a cell with this value would hold in a sheet. */
function limitOf(value: Value): Comparison["limits"][number] | undefined {
  if (isSet(value) || isVoid(value)) return undefined;
  const text = toText(value);
  if (text === "true" || text === "false") return text === "true";
  const date = parseIsoDate(text);
  const number = date ? dateToSerial(date) : /^-?0\d/.test(text) ? undefined : numberIn(value);
  return number ?? (text.length <= LONGEST_LIMIT ? text : undefined);
}

const limits = inputType("a numeral, date or short string, or a set of two", (value) =>
  convertAll(toSet(value), limitOf),
);
const hexColor = inputType("a color", (value, rt) => toHex(toColor(value, rt)));

export const tableStyleCondition = builtin(
  {
    name: "table style condition",
    summary: "Formats the cells of columns that pass a comparison. In a workbook the condition stays live.",
    parameters: [
      table("table"),
      columns("columns"),
      oneOf("comparison", OPERATORS),
      limits("limit"),
      attributePairs(1),
    ],
    returns: "nothing",
    tableSteps: needs("columns"),
    addition: true,
  },
  (rt, table, specifier, operator, limits, pairs) => {
    const needed = operator.endsWith("between") ? 2 : 1;
    if (limits.length !== needed)
      throw badCall(`'${operator}' needs ${needed === 2 ? "a set of two limits" : "one limit"}.`);
    const { cell: style } = readFormatting(rt, pairs);
    const [refused] = pairs.find(([name]) => !CONDITIONAL_ATTRIBUTES.includes(name)) ?? [];
    if (refused)
      throw badCall(`A condition cannot set '${refused}'.`, `It can set ${CONDITIONAL_ATTRIBUTES.join(", ")}.`);
    const columns = someColumns(table, specifier);
    reportOf(rt, table).conditions.push({ kind: "comparison", columns, operator, limits, style });
  },
);

export const tableStyleColorScale = builtin(
  {
    name: "table style color scale",
    summary: "Fills cells by their numbers, with two or three colors from the lowest to the highest.",
    parameters: [table("table"), columns("columns"), optional(colorList("colors"))],
    returns: "nothing",
    tableSteps: needs("columns"),
    addition: true,
  },
  (rt, table, specifier, colors = RED_TO_GREEN) => {
    if (colors.length < 2 || colors.length > 3) throw badCall("A color scale has two or three colors.");
    const columns = someColumns(table, specifier);
    reportOf(rt, table).conditions.push({ kind: "color scale", columns, colors });
  },
);

export const tableStyleDataBars = builtin(
  {
    name: "table style data bars",
    summary: "Draws a bar in each cell, the longer the higher its number.",
    parameters: [table("table"), columns("columns"), optional(hexColor("color"))],
    returns: "nothing",
    tableSteps: needs("columns"),
    addition: true,
  },
  (rt, table, specifier, color = BAR_BLUE) => {
    const columns = someColumns(table, specifier);
    reportOf(rt, table).conditions.push({ kind: "data bar", columns, color });
  },
);
