import { unsavable } from "../../errors/catalogue/files.js";
import type { Table } from "../../tables/storage/table.js";
import { element, escapeMarkup } from "../markup/escape.js";
import type { Comparison, Condition, Report } from "../reports/report.js";
import { SPREADSHEET } from "./namespaces.js";
import { rangeAt, rangeText } from "./ranges.js";
import { escapeCellText } from "./strings.js";
import type { StyleSheet } from "./write-styles.js";

const LONGEST_HEADER = 255;
const OPERATOR_NAMES: Record<Comparison["operator"], string> = {
  "=": "equal",
  "<>": "notEqual",
  "<": "lessThan",
  "<=": "lessThanOrEqual",
  ">": "greaterThan",
  ">=": "greaterThanOrEqual",
  between: "between",
  "not between": "notBetween",
};

const color = (hex: string): string => element("color", { rgb: `FF${hex}` });

/** A text is always a constant, never a formula. */
const constant = (limit: Comparison["limits"][number]): string =>
  element(
    "formula",
    {},
    escapeMarkup(typeof limit === "string" ? `"${limit.replaceAll('"', '""')}"` : String(limit).toUpperCase()),
  );

function rule(condition: Condition, priority: number, styles: StyleSheet): string {
  const ends = (middle: string): string => `<cfvo type="min"/>${middle}<cfvo type="max"/>`;
  if (condition.kind === "comparison") {
    const { operator, limits, style } = condition;
    const attributes = {
      type: "cellIs",
      dxfId: styles.conditionalNumberOf(style),
      priority,
      operator: OPERATOR_NAMES[operator],
    };
    return element("cfRule", attributes, limits.map(constant).join(""));
  }
  const [type, colors] =
    condition.kind === "data bar" ? ["dataBar", [condition.color]] : ["colorScale", condition.colors];
  const points = ends(colors.length === 3 ? '<cfvo type="percentile" val="50"/>' : "");
  return element("cfRule", { type, priority }, element(type, {}, points + colors.map(color).join("")));
}

/** A sheet's elements for merged cells and conditions. */
export function reportElements({ merged, conditions }: Report, table: Table, styles: StyleSheet): string {
  const merges = merged.map((range) => element("mergeCell", { ref: rangeText(range) })).join("");
  const formats = conditions.map((condition, index) => {
    const sqref = condition.columns
      .map((column) => rangeText(rangeAt(1, column, Math.max(1, table.length - 1))))
      .join(" ");
    return element("conditionalFormatting", { sqref }, rule(condition, conditions.length - index, styles));
  });
  return (merges && element("mergeCells", { count: merged.length }, merges)) + formats.join("");
}

/** Refuses what Excel would repair. */
export function excelTablePart(path: string, { excelTable, merged }: Report, table: Table, id: number): string {
  const { name, style } = excelTable!;
  const refusal = (problem: string, hint?: string): Error =>
    unsavable(path, `the Excel table '${name}' ${problem}`, hint);
  if (table.columns.length === 0) throw refusal("has no columns");
  if (merged.length > 0) throw refusal("cannot have merged cells");
  const seen = new Set<string>();
  const columns = table.columns.map((cells, index) => {
    const header = cells.text(0);
    if (header === "" || header.length > LONGEST_HEADER || seen.has(header.toLowerCase())) {
      throw refusal(
        `needs a header of its own, of 1 to ${LONGEST_HEADER} characters, for column ${index}`,
        "Use 'table correct headers' first.",
      );
    }
    seen.add(header.toLowerCase());
    return element("tableColumn", {
      id: index + 1,
      name: escapeCellText(header).replaceAll("\n", "_x000a_").replaceAll("\t", "_x0009_"),
    });
  });
  const ref = rangeText(rangeAt(0, 0, Math.max(2, table.length), columns.length));
  const content =
    element("autoFilter", { ref }) +
    element("tableColumns", { count: columns.length }, columns.join("")) +
    element("tableStyleInfo", { name: style, showRowStripes: true });
  return element("table", { xmlns: SPREADSHEET, id, name, displayName: name, ref, totalsRowShown: 0 }, content);
}
