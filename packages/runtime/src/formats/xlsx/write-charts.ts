import type { Table } from "../../tables/storage/table.js";
import { element, escapeMarkup } from "../markup/escape.js";
import { colorAt, type Chart } from "../reports/report.js";
import type { CellTyper } from "./cell-content.js";
import { RELATIONSHIP } from "./namespaces.js";
import { fixedReference, rangeAt } from "./ranges.js";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const UNITS_PER_PIXEL = 9525;
const ROW_PIXELS = 20;
const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
/** A chart remembers its points for viewers that do not read the cells. Past so many, it is not worth the bytes. */
const MOST_REMEMBERED = 10_000;
/** For rows that are added later. LibreOffice leaves a slice without a colour of its own blank. */
const SPARE_SLICES = 20;

const tag = (name: string, ...content: (string | false)[]): string =>
  element(`c:${name}`, {}, content.filter(Boolean).join(""));
const setting = (name: string, val: string | number): string => element(`c:${name}`, { val });
const settings = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, val]) => setting(name, val))
    .join("");
const fill = (color: string, opacity = ""): string =>
  `<a:solidFill><a:srgbClr val="${color}">${opacity && `<a:alpha val="${opacity}"/>`}</a:srgbClr></a:solidFill>`;
const outline = (color: string, w = UNITS_PER_PIXEL): string => element("a:ln", { w }, fill(color));

function title(text: string, sz: number, isUpright = false): string {
  const run = `<a:p><a:r><a:rPr sz="${sz}" b="0"/><a:t>${escapeMarkup(text)}</a:t></a:r></a:p>`;
  return (
    text &&
    tag(
      "title",
      tag("tx", tag("rich", element("a:bodyPr", isUpright ? { rot: -5_400_000, vert: "horz" } : {}), run)),
      setting("overlay", 0),
    )
  );
}

/** One chart's part. Its series refer to the cells, so it changes with them. */
export class ChartWriter {
  constructor(
    private readonly chart: Chart,
    private readonly table: Table,
    private readonly sheetName: string,
    private readonly typer: CellTyper,
  ) {}

  part(): string {
    const { chart } = this;
    const content = tag(
      "chart",
      title(chart.title, 1400),
      setting("autoTitleDeleted", Number(!chart.title)),
      tag("plotArea", tag("layout"), this.plot(), chart.kind !== "pie" && this.axes()),
      chart.hasLegend && tag("legend", settings({ legendPos: "b", overlay: 0 })),
      settings({ plotVisOnly: 0, dispBlanksAs: "gap" }),
    );
    const namespaces = { "xmlns:c": `${DRAWING}/chart`, "xmlns:a": `${DRAWING}/main` };
    return element(
      "c:chartSpace",
      namespaces,
      setting("roundedCorners", 0) + content + tag("spPr", fill("FFFFFF"), outline("D9D9D9")),
    );
  }

  private plot(): string {
    const { kind, isStacked, series } = this.chart;
    const all =
      setting("varyColors", Number(kind === "pie")) +
      series.map((column, index) => this.series(column, index)).join("");
    const axes = setting("axId", CATEGORY_AXIS) + setting("axId", VALUE_AXIS);
    const grouping = (plain: string): string => setting("grouping", isStacked ? "stacked" : plain);
    if (kind === "pie") return tag("pieChart", all, setting("firstSliceAng", 0));
    if (kind === "scatter") return tag("scatterChart", setting("scatterStyle", "lineMarker"), all, axes);
    if (kind === "area") return tag("areaChart", grouping("standard"), all, axes);
    if (kind === "line") return tag("lineChart", grouping("standard"), all, setting("marker", 1), axes);
    const spacing = settings({ gapWidth: 50, overlap: isStacked ? 100 : 0 });
    return tag(
      "barChart",
      setting("barDir", kind === "bar" ? "bar" : "col"),
      grouping("clustered"),
      all,
      spacing,
      axes,
    );
  }

  private series(column: number, index: number): string {
    const { kind, categories } = this.chart;
    const [labels, values] = kind === "scatter" ? ["xVal", "yVal"] : ["cat", "val"];
    return tag(
      "ser",
      settings({ idx: index, order: index }),
      tag("tx", this.cells(column, 0, 1, false)),
      this.look(colorAt(this.chart, index)),
      tag(labels, this.cells(categories, 1, this.rows, this.labelFormat !== undefined)),
      tag(values, this.cells(column, 1, this.rows, true)),
      (kind === "line" || kind === "scatter") && setting("smooth", 0),
    );
  }

  private look(color: string): string {
    const { chart } = this;
    switch (chart.kind) {
      case "line":
        return tag("spPr", outline(color, 3 * UNITS_PER_PIXEL)) + tag("marker", setting("symbol", "none"));
      case "scatter":
        return (
          tag("spPr", "<a:ln><a:noFill/></a:ln>") +
          tag("marker", settings({ symbol: "circle", size: 7 }), tag("spPr", fill(color), outline(color)))
        );
      case "area":
        return tag("spPr", fill(color, chart.isStacked ? "" : "70000"));
      case "pie": {
        const slice = (_: unknown, at: number): string =>
          tag("dPt", settings({ idx: at, bubble3D: 0 }), tag("spPr", fill(colorAt(chart, at)), outline("FFFFFF")));
        return Array.from({ length: Math.min(this.rows + SPARE_SLICES, MOST_REMEMBERED) }, slice).join("");
      }
      default:
        return tag("spPr", fill(color)) + setting("invertIfNegative", 0);
    }
  }

  private get rows(): number {
    return Math.max(1, this.table.length - 1);
  }

  /** The number format of the categories, unless they are texts. */
  private get labelFormat(): string | undefined {
    let format: string | undefined;
    for (let row = 1; row < Math.min(this.table.length, MOST_REMEMBERED); row++) {
      const content = this.typer.content(this.table, row, this.chart.categories, undefined);
      if (content.kind === "text" || content.kind === "boolean") return undefined;
      if (content.kind !== "blank") format ??= content.format ?? "General";
    }
    return format;
  }

  private cells(column: number, firstRow: number, count: number, areNumbers: boolean): string {
    const { table, typer } = this;
    const point = (_: unknown, idx: number): string => {
      const content = typer.content(table, firstRow + idx, column, undefined);
      if (content.kind === "blank" || (areNumbers && content.kind !== "number" && content.kind !== "date")) return "";
      return element(
        "c:pt",
        { idx },
        tag("v", areNumbers ? String(content.value) : escapeMarkup(table.text(firstRow + idx, column))),
      );
    };
    const format = areNumbers && tag("formatCode", (column === this.chart.categories && this.labelFormat) || "General");
    const type = areNumbers ? "num" : "str";
    const cache =
      count <= MOST_REMEMBERED &&
      tag(`${type}Cache`, format, setting("ptCount", count), Array.from({ length: count }, point).join(""));
    return tag(
      `${type}Ref`,
      tag("f", escapeMarkup(fixedReference(this.sheetName, rangeAt(firstRow, column, count)))),
      cache,
    );
  }

  private axes(): string {
    const { kind, categoryTitle, valueTitle } = this.chart;
    const isBar = kind === "bar";
    const grid = tag("majorGridlines", tag("spPr", outline("D9D9D9")));
    const axis = (id: number, isBeside: boolean, text: string, formatCode: string): string =>
      setting("axId", id) +
      // A bar chart reads from the top down, as its table does.
      tag("scaling", setting("orientation", isBar && isBeside ? "maxMin" : "minMax")) +
      settings({ delete: 0, axPos: isBeside ? "l" : "b" }) +
      (id === VALUE_AXIS || kind === "scatter" ? grid : "") +
      title(text, 1000, isBeside) +
      element("c:numFmt", { formatCode, sourceLinked: 1 }) +
      settings({ majorTickMark: "none", minorTickMark: "none", tickLblPos: isBar && !isBeside ? "nextTo" : "low" }) +
      settings({ crossAx: CATEGORY_AXIS + VALUE_AXIS - id, crosses: isBar && !isBeside ? "max" : "autoZero" });
    const between = setting("crossBetween", kind === "area" || kind === "scatter" ? "midCat" : "between");
    const categories = axis(CATEGORY_AXIS, isBar, categoryTitle, this.labelFormat ?? "General");
    const first = kind === "scatter" ? tag("valAx", categories, between) : tag("catAx", categories, setting("auto", 0));
    return first + tag("valAx", axis(VALUE_AXIS, !isBar, valueTitle, "General"), between);
  }
}

/** Places the charts, whose relationships are rId1 and so on. Those without a position stand one below the other. */
export function drawingPart(charts: readonly Chart[], table: Table): string {
  let freeRow = 1;
  const anchors = charts.map(({ position, width, height, title: descr }, index) => {
    const { firstRow, firstColumn } = position ?? rangeAt(freeRow, table.columns.length + 1);
    if (!position) freeRow += Math.ceil(height / ROW_PIXELS) + 1;
    const from = `<xdr:from><xdr:col>${firstColumn}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${firstRow}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>`;
    const size = element("xdr:ext", { cx: width * UNITS_PER_PIXEL, cy: height * UNITS_PER_PIXEL });
    const name = element("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr });
    const chart = element("c:chart", {
      "xmlns:c": `${DRAWING}/chart`,
      "xmlns:r": RELATIONSHIP,
      "r:id": `rId${index + 1}`,
    });
    const frame =
      `<xdr:nvGraphicFramePr>${name}<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>` +
      '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>' +
      `<a:graphic><a:graphicData uri="${DRAWING}/chart">${chart}</a:graphicData></a:graphic>`;
    return `<xdr:oneCellAnchor>${from}${size}<xdr:graphicFrame macro="">${frame}</xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor>`;
  });
  return element(
    "xdr:wsDr",
    { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, "xmlns:a": `${DRAWING}/main` },
    anchors.join(""),
  );
}
