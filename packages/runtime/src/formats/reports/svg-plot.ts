// The axes and marks of every chart but the pie.

import { colorAt, type Chart } from "./report.js";
import { Scale } from "./scale.js";
import {
  FONT_SIZE,
  GRID,
  INK,
  label,
  LETTER_WIDTH,
  pointList,
  shape,
  shortened,
  turned,
  type Box,
} from "./svg-shapes.js";

const GAP = 6;
/** Of the room for one category. */
const BAR_SHARE = 0.7;
const LONGEST_SLANTED_LABEL = 90;

export interface ChartData {
  readonly labels: readonly string[];
  /** For a scatter chart. NaN where a cell is no number, as in `series`. */
  readonly positions: readonly number[];
  readonly series: readonly { readonly name: string; readonly values: readonly number[] }[];
}

type Span = readonly [from: number, to: number];

const widest = (texts: readonly string[]): number =>
  LETTER_WIDTH * texts.reduce((most, { length }) => Math.max(most, length), 0);

/** Where each value starts and ends. As in Excel, negative bars stack apart, while lines and areas add up. */
function spansOf({ kind, isStacked }: Chart, { labels, series }: ChartData): Span[][] {
  const [above, below] = [labels.map(() => 0), labels.map(() => 0)];
  return series.map(({ values }) =>
    values.map((value, at): Span => {
      if (!isStacked) return [0, kind === "area" ? value || 0 : value];
      const totals = value < 0 && (kind === "column" || kind === "bar") ? below : above;
      return [totals[at], (totals[at] += value || 0)];
    }),
  );
}

class Plot {
  readonly shapes: string[] = [];
  private readonly spans: Span[][];
  private readonly scale: Scale;
  private readonly across: Scale | undefined;
  private readonly isBar: boolean;
  private readonly isSlanted: boolean;
  private readonly box: Box;

  constructor(
    private readonly chart: Chart,
    private readonly data: ChartData,
    room: Box,
  ) {
    const { kind } = chart;
    this.spans = spansOf(chart, data);
    this.scale = new Scale(
      this.spans.flatMap((spans) => spans.map(([, to]) => to)),
      kind !== "scatter",
    );
    this.across = kind === "scatter" ? new Scale(data.positions, false) : undefined;
    this.isBar = kind === "bar";
    const sideLabels = this.isBar ? data.labels : this.scale.ticks.map((tick) => this.scale.label(tick));
    const left = room.left + Math.min(widest(sideLabels), (room.right - room.left) / 3) + GAP;
    const right = room.right - (this.isBar || this.across || kind === "area" ? 16 : 0);
    this.isSlanted = !this.isBar && !this.across && widest(data.labels) + GAP > (right - left) / data.labels.length;
    const slant = this.isSlanted
      ? 0.7 * Math.min(widest(data.labels), LONGEST_SLANTED_LABEL, (room.bottom - room.top) / 3)
      : 0;
    this.box = {
      left,
      right,
      top: room.top + GAP,
      bottom: Math.max(room.top + 2 * GAP, room.bottom - FONT_SIZE - GAP - slant),
    };
    this.drawValueAxis();
    if (this.across) this.drawNumberAxis(this.across);
    else this.drawCategories(left - room.left - GAP);
    data.series.forEach((_, index) => this.drawSeries(index));
  }

  /** `along` runs from 0 to 1 over the categories, which a bar chart has from the top down. */
  private point(along: number, value: number): [x: number, y: number] {
    const { left, right, top, bottom } = this.box;
    const share = this.scale.share(value);
    return this.isBar
      ? [left + share * (right - left), top + along * (bottom - top)]
      : [left + along * (right - left), bottom - share * (bottom - top)];
  }

  private along(at: number): number {
    const count = this.data.labels.length;
    if (this.across) return this.across.share(this.data.positions[at]);
    return this.chart.kind === "area" && count > 1 ? at / (count - 1) : (at + 0.5) / count;
  }

  private drawValueAxis(): void {
    const { box, scale } = this;
    for (const tick of scale.ticks) {
      const [[x1, y1], [x2, y2]] = [this.point(0, tick), this.point(1, tick)];
      this.shapes.push(
        shape("line", { x1, y1, x2, y2, stroke: tick === 0 ? INK : GRID }),
        this.isBar
          ? label(scale.label(tick), x1, box.bottom + FONT_SIZE, "middle")
          : label(scale.label(tick), x1 - GAP, y1, "end"),
      );
    }
  }

  private drawNumberAxis(scale: Scale): void {
    const { left, right, top, bottom } = this.box;
    for (const tick of scale.ticks) {
      const x = left + scale.share(tick) * (right - left);
      this.shapes.push(
        shape("line", { x1: x, y1: top, x2: x, y2: bottom, stroke: GRID }),
        label(scale.label(tick), x, bottom + FONT_SIZE, "middle"),
      );
    }
  }

  private drawCategories(sideRoom: number): void {
    const { labels } = this.data;
    const { left, right, top, bottom } = this.box;
    const every = Math.ceil(
      (labels.length * FONT_SIZE * (this.isBar ? 1.1 : 1.6)) / Math.max(1, this.isBar ? bottom - top : right - left),
    );
    for (let at = 0; at < labels.length; at += every) {
      const [x, y] = this.point(this.along(at), 0);
      const below = bottom + FONT_SIZE;
      if (this.isBar) this.shapes.push(label(shortened(labels[at], sideRoom + 1), left - GAP, y, "end"));
      else if (!this.isSlanted) this.shapes.push(label(labels[at], x, below, "middle"));
      else
        this.shapes.push(label(shortened(labels[at], LONGEST_SLANTED_LABEL), x, below, "end", turned(-45, x, below)));
    }
  }

  private drawSeries(index: number): void {
    const { chart, data, shapes } = this;
    const { name, values } = data.series[index];
    const color = `#${colorAt(chart, index)}`;
    const ends = (side: 0 | 1): number[][] =>
      this.spans[index].map((span, at) => this.point(this.along(at), span[side]));
    if (chart.kind === "area") {
      const points = pointList([...ends(1), ...ends(0).reverse()]);
      shapes.push(shape("polygon", { points, fill: color, "fill-opacity": chart.isStacked ? undefined : "0.7" }, name));
    } else if (chart.kind === "line") {
      // A blank cell leaves a gap. Each point starts with a step of no length, so that a lone one shows.
      const isThere = (at: number): boolean => at >= 0 && !Number.isNaN(this.spans[index][at][1]);
      const d = ends(1)
        .map((point, at) =>
          !isThere(at) ? "" : isThere(at - 1) ? `L${pointList([point])}` : `M${pointList([point])}h0`,
        )
        .join("");
      shapes.push(
        shape(
          "path",
          {
            d,
            fill: "none",
            stroke: color,
            "stroke-width": 2.5,
            "stroke-linejoin": "round",
            "stroke-linecap": "round",
          },
          name,
        ),
      );
    } else {
      values.forEach((value, at) => {
        if (Number.isNaN(value) || (this.across && Number.isNaN(data.positions[at]))) return;
        const [cx, cy] = this.point(this.along(at), value);
        const tip = `${name}, ${data.labels[at]}: ${value}`;
        shapes.push(
          this.across
            ? shape("circle", { cx, cy, r: 4, fill: color }, tip)
            : shape("rect", { ...this.bar(index, at), fill: color }, tip),
        );
      });
    }
  }

  private bar(index: number, at: number): Record<string, number> {
    const [lanes, lane] = this.chart.isStacked ? [1, 0] : [this.spans.length, index];
    const thickness = BAR_SHARE / this.data.labels.length / lanes;
    const start = this.along(at) + (lane - lanes / 2) * thickness;
    const [from, to] = this.spans[index][at];
    const [[x1, y1], [x2, y2]] = [this.point(start, from), this.point(start + thickness, to)];
    return {
      x: Math.min(x1, x2),
      y: Math.min(y1, y2),
      width: Math.max(0.1, Math.abs(x2 - x1)),
      height: Math.max(0.1, Math.abs(y2 - y1)),
    };
  }
}

export const plotShapes = (chart: Chart, data: ChartData, room: Box): string[] => new Plot(chart, data, room).shapes;
