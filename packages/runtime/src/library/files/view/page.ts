import { saveMarkup } from "../../../formats/markup/save-markup.js";
import { htmlLines } from "../../../formats/markup/write-html.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import type { Table } from "../../../tables/storage/table.js";
import { show } from "./show.js";

export const VIEW_PREFIX = "_b4p_view_";

const SORTING = `<script>
addEventListener("DOMContentLoaded", () => {
  const [header, ...rows] = document.querySelectorAll("tr");
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  rows.forEach((row, index) => (row.dataset.row = index + 1));
  header?.addEventListener("click", ({ target }) => {
    const direction = target.ariaSort === "ascending" ? -1 : 1;
    for (const cell of header.cells) cell.ariaSort = null;
    target.ariaSort = direction > 0 ? "ascending" : "descending";
    const text = (row) => row.cells[target.cellIndex].textContent;
    rows.sort((a, b) => direction * (text(a) - text(b) || compare(text(a), text(b))));
    for (const row of rows) header.parentNode.append(row);
  });
});
</script>`;

const ALWAYS =
  "th{position:sticky;top:0;background:#fff;cursor:pointer;text-align:left;border-bottom:2px solid #888}" +
  'th[aria-sort=ascending]::after{content:" \\25b2"}th[aria-sort=descending]::after{content:" \\25bc"}';
const ROW_NUMBERS =
  'colgroup::before{content:"";display:table-column}' +
  "tr::before{vertical-align:middle;content:attr(data-row);display:table-cell;padding:2px 6px;color:#888;text-align:right}";
const STRIPES = "tr:nth-child(even){background:#f0f3f7}";

export const viewPath = (name: string, extension: string): string =>
  `${VIEW_PREFIX}${name.replace(/[^\p{L}\d -]/gu, "_").slice(0, 60)}.${extension}`;

/** Writes a page that needs no other file and sorts by a click on a header, and shows it. */
export function showPage(rt: Runtime, table: Table, title: string, options: readonly string[] = []): void {
  const css = [
    ALWAYS,
    `td{white-space:${options.includes("wrap") ? "pre-wrap" : "pre"}}`,
    options.includes("hide row numbers") ? "" : ROW_NUMBERS,
    options.includes("no deco") ? "" : STRIPES,
  ];
  const path = viewPath(table.name, "html");
  const page = { path, title, tables: [table], headings: [title], head: `<style>${css.join("")}</style>${SORTING}` };
  saveMarkup(rt, path, "utf-8", (encoding) => htmlLines(rt, { ...page, encoding, isForViewing: true }));
  show(rt, filesOf(rt).resolve(path), "browser");
}
