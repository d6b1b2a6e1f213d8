import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { element } from "../markup/escape.js";
import { sheetStyleOf } from "../style/style.js";
import { colorAt, type Chart } from "./report.js";
import { plotShapes, type ChartData } from "./svg-plot.js";
import {
  FONT_SIZE,
  GRID,
  INK,
  label,
  LETTER_WIDTH,
  pointList,
  rounded,
  shape,
  shortened,
  turned,
  type Box,
} from "./svg-shapes.js";

const MARGIN = 12;
const LINE = 18;
const KEY_SIZE = 10;
const LONGEST_KEY = 160;

function dataOf(table: Table, chart: Chart): ChartData {
  const rows = Array.from({ length: Math.max(0, table.length - 1) }, (_, index) => index + 1);
  const numbers = (column: number): number[] =>
    rows.map((row) => table.columns[column]?.number(row) ?? NaN).map((value) => (Number.isFinite(value) ? value : NaN));
  const positions = chart.kind === "scatter" ? numbers(chart.categories) : [];
  return {
    labels: rows.map((row) => table.text(row, chart.categories)),
    // As in Excel, points are numbered if their x values are no numbers.
    positions: positions.every(Number.isNaN) ? rows : positions,
    series: chart.series.map((column) => ({ name: table.text(0, column), values: numbers(column) })),
  };
}

/** Each of these takes its room from the box. */
function legend(chart: Chart, names: readonly string[], box: Box): string[] {
  const lines: { name: string; index: number; x: number }[][] = [[]];
  const widths = [0];
  const mostLines = Math.max(1, Math.floor((box.bottom - box.top) / 3 / LINE));
  for (const [index, whole] of names.entries()) {
    const name = shortened(whole, LONGEST_KEY);
    const width = KEY_SIZE + 4 + name.length * LETTER_WIDTH + MARGIN;
    if (widths.at(-1)! > 0 && widths.at(-1)! + width > box.right - box.left) {
      if (lines.length === mostLines) break;
      lines.push([]);
      widths.push(0);
    }
    lines.at(-1)!.push({ name, index, x: widths.at(-1)! });
    widths[widths.length - 1] += width;
  }
  box.bottom -= lines.length * LINE + 4;
  return lines.flatMap((line, at) =>
    line.flatMap(({ name, index, x: offset }) => {
      const [x, y] = [(box.left + box.right - widths[at] + MARGIN) / 2 + offset, box.bottom + 4 + (at + 0.5) * LINE];
      const key = shape("rect", {
        x,
        y: y - KEY_SIZE / 2,
        width: KEY_SIZE,
        height: KEY_SIZE,
        fill: `#${colorAt(chart, index)}`,
      });
      return [key, label(name, x + KEY_SIZE + 4, y, "start")];
    }),
  );
}

function axisTitles({ kind, categoryTitle, valueTitle }: Chart, box: Box): string[] {
  const [below, beside] = kind === "bar" ? [valueTitle, categoryTitle] : [categoryTitle, valueTitle];
  const titles: string[] = [];
  if (below) titles.push(label(below, (box.left + box.right) / 2, (box.bottom -= LINE) + LINE / 2 + 2, "middle"));
  if (!beside) return titles;
  const [x, y] = [(box.left += LINE + 2) - LINE + 2, (box.top + box.bottom) / 2];
  return [...titles, label(beside, x, y, "middle", turned(-90, x, y))];
}

/** As in Excel, a negative value counts by its size. */
function slices(
  chart: Chart,
  { labels, series: [{ values }] }: ChartData,
  { left, top, right, bottom }: Box,
): string[] {
  const [cx, cy, r] = [(left + right) / 2, (top + bottom) / 2, Math.max(1, Math.min(right - left, bottom - top) / 2)];
  const total = values.reduce((sum, value) => sum + (Math.abs(value) || 0), 0);
  const rim = (share: number): string =>
    pointList([[cx + r * Math.sin(2 * Math.PI * share), cy - r * Math.cos(2 * Math.PI * share)]]);
  let done = 0;
  return values.map((value, at) => {
    const share = Math.abs(value) / total;
    if (!(share > 0)) return "";
    // In two arcs, since one cannot make a whole circle.
    const arcs = [done + share / 2, done + share]
      .map((end) => `A${rounded(r)},${rounded(r)} 0 0 1 ${rim(end)}`)
      .join("");
    const d = `M${pointList([[cx, cy]])}L${rim(done)}${arcs}Z`;
    done += share;
    return shape(
      "path",
      { d, fill: `#${colorAt(chart, at)}`, stroke: "#fff" },
      `${labels[at]}: ${value} (${Math.round(share * 100)}%)`,
    );
  });
}

/** One `svg` element that needs no style sheet or script. The table's texts are escaped. */
export function chartSvg(table: Table, chart: Chart): string {
  const { kind, title, width, height } = chart;
  const data = dataOf(table, chart);
  const names = data.series.map(({ name }) => name);
  const box = { left: MARGIN, top: MARGIN + (title ? LINE + 8 : 0), right: width - MARGIN, bottom: height - MARGIN };
  const parts = [
    shape("rect", { x: 0.5, y: 0.5, width: width - 1, height: height - 1, fill: "#fff", stroke: GRID }),
    title && label(shortened(title, width * 0.72), width / 2, MARGIN + LINE / 2, "middle", { "font-size": 16 }),
    ...(chart.hasLegend ? legend(chart, kind === "pie" ? data.labels : names, box) : []),
    ...axisTitles(chart, box),
  ].concat(kind === "pie" ? slices(chart, data, box) : plotShapes(chart, data, box));
  const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
  const look = { "font-family": "Calibri,Arial,sans-serif", "font-size": FONT_SIZE, fill: INK };
  return element(
    "svg",
    { ...frame, ...look, role: "img", "aria-label": title || `${kind} chart of ${names.join(", ")}` },
    parts.join(""),
  );
}

/** The charts that the script has added to a table, drawn from its present cells. */
export const chartsAsSvg = (rt: Runtime, table: Table): string[] =>
  sheetStyleOf(rt, table).report?.charts.map((chart) => chartSvg(table, chart)) ?? [];
