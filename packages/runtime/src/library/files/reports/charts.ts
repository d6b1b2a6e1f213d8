import { builtin } from "../../declare/builtin.js";
import {
  boolean,
  columns,
  inputType,
  oneOf,
  optional,
  printed,
  table,
  type Parameter,
} from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { badCall } from "../../../errors/argument.js";
import { CHART_KINDS } from "../../../formats/reports/report.js";
import { EXCEL_COLUMNS, EXCEL_ROWS, parseRange } from "../../../formats/xlsx/cell-address.js";
import { holds, isOneCell, rangeAt } from "../../../formats/xlsx/ranges.js";
import { stringIn } from "../../../values/value.js";
import { attributePairs, between, unknownAttribute } from "../style/attributes.js";
import { colorList, reportOf, someColumns } from "./shared.js";

const MOST_SERIES = 255;
const PALETTE = ["4472C4", "ED7D31", "70AD47", "FFC000", "7E57A5", "2BA5B5", "C0504D", "8C8C8C", "264478", "9E480E"];

const cell = inputType("a cell such as H2", (value) => {
  const range = parseRange(stringIn(value) ?? "");
  return range && isOneCell(range) && holds(rangeAt(0, 0, EXCEL_ROWS, EXCEL_COLUMNS), range.firstRow, range.firstColumn)
    ? range
    : undefined;
});

export const CHART_SETTINGS = {
  title: optional(printed("title"), ""),
  categoryTitle: optional(printed("category title"), ""),
  valueTitle: optional(printed("value title"), ""),
  stacked: optional(boolean("stacked"), false),
  legend: boolean("legend"),
  colors: colorList("colors"),
  position: cell("position"),
  width: optional(between(200, 4000)("width"), 560),
  height: optional(between(150, 4000)("height"), 320),
};

export const tableAddChart = builtin(
  {
    name: "table add chart",
    summary: "Adds a chart of a table's columns, which workbooks show as a native chart and HTML as SVG.",
    parameters: [
      table("table"),
      oneOf("kind", CHART_KINDS),
      columns("category column"),
      columns("value columns"),
      attributePairs(0),
    ],
    returns: "nothing",
    tableSteps: needs("category column", "value columns"),
    addition: true,
  },
  (rt, table, kind, categorySpecifier, valueSpecifier, pairs) => {
    const known = Object.values(CHART_SETTINGS).map(({ name }) => name);
    for (const [name] of pairs) if (!known.includes(name)) throw unknownAttribute(name, known);
    function setting<Converted>(parameter: Parameter<Converted>): Converted | undefined {
      const given = pairs.findLast(([name]) => name === parameter.name);
      return given ? parameter.convert(given[1], rt) : (parameter.fallback as Converted | undefined);
    }
    const [[categories, ...more], series] = [someColumns(table, categorySpecifier), someColumns(table, valueSpecifier)];
    const [isStacked, categoryTitle, valueTitle] = [
      setting(CHART_SETTINGS.stacked)!,
      setting(CHART_SETTINGS.categoryTitle)!,
      setting(CHART_SETTINGS.valueTitle)!,
    ];
    if (more.length > 0) throw badCall("A chart has one category column.");
    if (series.length > (kind === "pie" ? 1 : MOST_SERIES)) {
      throw badCall(
        kind === "pie" ? "A pie chart has one value column." : `A chart has at most ${MOST_SERIES} value columns.`,
      );
    }
    if (isStacked && (kind === "pie" || kind === "scatter")) throw badCall(`A ${kind} chart cannot be stacked.`);
    if (kind === "pie" && (categoryTitle || valueTitle)) throw badCall("A pie chart has no axes to give titles to.");
    reportOf(rt, table).charts.push({
      kind,
      categories,
      series,
      isStacked,
      title: setting(CHART_SETTINGS.title)!,
      categoryTitle,
      valueTitle,
      hasLegend: setting(CHART_SETTINGS.legend) ?? (kind === "pie" || series.length > 1),
      colors: setting(CHART_SETTINGS.colors) ?? PALETTE,
      position: setting(CHART_SETTINGS.position),
      width: Math.round(setting(CHART_SETTINGS.width)!),
      height: Math.round(setting(CHART_SETTINGS.height)!),
    });
  },
);
