import type { Remote } from "../calls.js";
import type { Cell, Summary, TableAddress, TableOutline } from "../protocol.js";
import type { Run } from "../worker/run.js";
import { element, fill } from "./dom.js";

const ROW_PIXELS = 28;
const BAR_PIXELS = 24;
const NARROWEST_PIXELS = 112;
/** Browsers limit an element's height. A longer table moves by more than a pixel for each pixel scrolled. */
const MOST_PIXELS = 15_000_000;

function cellElement(tag: "td" | "th", { text, isNumber, css = {}, comment, was }: Cell): HTMLElement {
  const title = was === undefined ? (comment ?? (text.length > 12 ? text : "")) : `Before this step: "${was}"`;
  const cell = element(tag, { className: isNumber ? "number" : "", title }, text);
  cell.classList.toggle("changed", was !== undefined);
  for (const [name, value] of Object.entries(css)) if (value) cell.style.setProperty(name, value);
  return cell;
}

function summaryParts({ kind, blanks, distinct, hasMore, range, bars }: Summary): HTMLElement[] {
  const highest = Math.max(...bars.map(({ count }) => count));
  const columns = bars.map(({ label, count }) => {
    const bar = element("i", { title: `${label}: ${count.toLocaleString("en")}` });
    bar.style.setProperty("--height", `${Math.max(1, Math.round((count / highest) * BAR_PIXELS))}px`);
    return bar;
  });
  return [
    element("div", { className: `bars ${kind}` }, ...columns),
    element("div", { title: range ?? "" }, element("b", {}, kind)),
    element("div", {}, `${distinct.toLocaleString("en")}${hasMore ? "+" : ""} distinct`),
    element("div", { className: blanks > 0 ? "warning" : "" }, `${blanks.toLocaleString("en")} blank`),
  ];
}

/** Some columns of a table. Only the rows in sight exist; the worker supplies them as it scrolls. */
export function grid(
  run: Remote<Run>,
  address: TableAddress,
  { rows, marks }: TableOutline,
  columns: number[],
): HTMLElement {
  const head = element("thead");
  const body = element("tbody");
  const table = element("table", { ariaRowCount: String(rows + 2) }, head, body);
  const track = element("div", {}, table);
  const scroller = element(
    "div",
    { className: "grid", tabIndex: 0, role: "region", ariaLabel: `Table ${address.name}` },
    track,
  );
  let isDrawing = false;
  let drawn = "";

  async function draw(): Promise<void> {
    if (isDrawing || scroller.clientHeight === 0) return;
    const count = Math.max(1, Math.floor((scroller.clientHeight - head.offsetHeight) / ROW_PIXELS));
    const beyond = Math.max(0, rows - count);
    const range = Math.min(beyond * ROW_PIXELS, MOST_PIXELS);
    track.style.height = `${scroller.clientHeight + range}px`;
    const first = 1 + (range && Math.round(Math.min(1, Math.max(0, scroller.scrollTop / range)) * beyond));
    if (drawn === `${first} ${count}`) return;
    drawn = `${first} ${count}`;
    isDrawing = true;
    const cells = await run.cells(address, first, count + 1, columns);
    const line = (row: Cell[], at: number): HTMLElement =>
      element(
        "tr",
        { ariaRowIndex: String(first + at + 2) },
        element("th", { scope: "row" }, (first + at).toLocaleString("en")),
        ...row.map((cell) => cellElement("td", cell)),
      );
    fill(body, ...cells.map(line));
    isDrawing = false;
    return draw();
  }

  async function open(): Promise<void> {
    const { headers, widths, isStyled } = await run.layout(address, columns);
    table.classList.toggle("paper", isStyled);
    // A mark needs room beside its header.
    const pixelsOf = (width: number, at: number): number =>
      Math.max(
        NARROWEST_PIXELS,
        width * 8 + 24,
        marks[columns[at]] ? Math.min(40, headers[at].text.length) * 8 + 80 : 0,
      );
    const pixels = [24 + 8 * rows.toLocaleString("en").length, ...widths.map(pixelsOf)];
    const group = element("colgroup", {}, ...pixels.map((width) => element("col", { width: String(width) })));
    table.prepend(group);
    table.style.width = `${pixels.reduce((sum, width) => sum + width)}px`;
    const titles = headers.map((cell, at) => {
      const title = cellElement("th", cell);
      const mark = marks[columns[at]];
      if (mark) title.prepend(element("span", { className: `mark ${mark}` }, mark));
      return title;
    });
    const summaries = columns.map((column) => element("td", { className: marks[column] ?? "" }));
    fill(
      head,
      element("tr", {}, element("td"), ...titles),
      element("tr", { className: "summary" }, element("td"), ...summaries),
    );
    const marked = titles[columns.findIndex((column) => marks[column])];
    if (marked) scroller.scrollLeft = marked.offsetLeft + marked.offsetWidth - scroller.clientWidth;
    scroller.onscroll = draw;
    new ResizeObserver(() => requestAnimationFrame(draw)).observe(scroller);
    await draw();
    // One at a time, so that scrolling gets its turn.
    for (const [at, column] of columns.entries()) {
      if (scroller.isConnected) fill(summaries[at], ...summaryParts(await run.summary(address, column)));
    }
  }

  void open();
  return scroller;
}
