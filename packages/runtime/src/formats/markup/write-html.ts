import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { chartsAsSvg } from "../reports/chart-svg.js";
import { conditionsNow, type Look } from "../reports/conditions-now.js";
import { sheetStyleOf, SIDES, type Axis, type CellStyle, type SheetStyle } from "../style/style.js";
import { CellTyper } from "../xlsx/cell-content.js";
import { Numbering } from "../xlsx/write-styles.js";
import { attributeText, escapeMarkup } from "./escape.js";

const BORDER_WIDTHS = { hairline: "1px", thin: "1px", medium: "2px", thick: "3px" };
const PIXELS_PER_CHARACTER = 7;
/** Without this style, Excel starts a new row at each line break. */
const LINE_BREAK = '<br style="mso-data-placement:same-cell">';
const PAGE_STYLE =
  "body{font:11pt Calibri,Arial,sans-serif}table{border-collapse:collapse;margin-bottom:1em}td,th{padding:2px 6px}";

interface HtmlPage {
  readonly path: string;
  readonly title: string;
  readonly tables: readonly Table[];
  /** A heading for each table. */
  readonly headings?: readonly string[];
  readonly encoding: string;
  /** Markup to end the head with. */
  readonly head?: string;
  /** Only a browser will open it. */
  readonly isForViewing?: boolean;
}

const cssString = (text: string): string =>
  `"${text.replace(/[^\w ,.#%-]/gu, (character) => `\\${character.codePointAt(0)!.toString(16).padStart(4, "0")} `)}"`;

function declarations(style: CellStyle, isNumber: boolean): string {
  const either = (flag: boolean | undefined, on: string, off: string): string | undefined =>
    flag === undefined ? undefined : flag ? on : off;
  const { textColor, fillColor, fontName, fontSize, horizontal = "automatic", vertical, numberFormat } = style;
  const properties = {
    color: textColor && `#${textColor}`,
    background: fillColor && `#${fillColor}`,
    "font-family": fontName && cssString(fontName),
    "font-size": fontSize && `${fontSize}pt`,
    "font-weight": either(style.boldface, "bold", "normal"),
    "font-style": either(style.italic, "italic", "normal"),
    "text-decoration": either(style.underscore, "underline", "none"),
    "white-space": either(style.wrap, "normal", "nowrap"),
    "text-align": horizontal === "automatic" ? isNumber && "right" : horizontal,
    "vertical-align": vertical !== "automatic" && vertical?.replace("center", "middle"),
    "mso-number-format": numberFormat && cssString(numberFormat),
  };
  const borders = SIDES.map((side) => {
    const border = style[side];
    return [`border-${side}`, border && `${BORDER_WIDTHS[border.thickness]} solid #${border.color}`];
  });
  return [...Object.entries(properties), ...borders]
    .map(([name, value]) => (value ? `${name}:${value};` : ""))
    .join("");
}

function lookCss({ style, bar }: Look): string {
  const [color, length] = bar ?? [];
  return (
    declarations(style, false) + (bar ? `background-image:linear-gradient(90deg,#${color}99 ${length}%,#0000 0);` : "")
  );
}

type Merge = { rowspan: number; colspan: number } | "hidden";

/** Hidden rows and columns take no room, so they are not spanned. */
function mergesByCell({ length, columns: { length: width } }: Table, style: SheetStyle): Map<number, Merge> {
  const merges = new Map<number, Merge>();
  for (const { firstRow, lastRow, firstColumn, lastColumn } of style.report?.merged ?? []) {
    const lines = (first: number, last: number): number[] =>
      Array.from({ length: last - first + 1 }, (_, at) => first + at);
    const [rows, columns] = [
      lines(firstRow, Math.min(lastRow, length - 1)),
      lines(firstColumn, Math.min(lastColumn, width - 1)),
    ];
    if (rows.length === 0 || columns.length === 0) continue;
    for (const row of rows) for (const column of columns) merges.set(row * width + column, "hidden");
    const shown = (all: number[], axis: Axis): number => all.filter((line) => !axis.isHidden(line)).length || 1;
    merges.set(firstRow * width + firstColumn, {
      rowspan: shown(rows, style.rows),
      colspan: shown(columns, style.columns),
    });
  }
  return merges;
}

function* tableLines(typer: CellTyper, classes: Numbering, table: Table, style: SheetStyle): Iterable<string> {
  const { rows, columns } = style;
  const styleAt = style.resolve(table);
  const names = new Map<string, string | undefined>();
  const lookAt = conditionsNow(table, style.report?.conditions ?? [], typer);
  const merges = mergesByCell(table, style);

  function cell(row: number, column: number): string {
    const spans = merges.get(row * table.columns.length + column);
    if (spans === "hidden") return "";
    const number = styleAt(row, column);
    const own = style.styles[number];
    const text = table.text(row, column);
    const { kind } = typer.content(table, row, column, own.type);
    // Excel opens these files too, and would make a number of 007 and a formula of =A1.
    const staysText = kind === "text" && (own.type === "string" || /^[-+=@\d]/.test(text));
    const isNumber = kind === "number" && row > 0;
    const key = `${number} ${kind} ${staysText} ${isNumber} ${columns.isHidden(column)}`;
    if (!names.has(key)) {
      const implied = staysText ? { numberFormat: "@" } : kind === "date" ? { wrap: false } : {};
      const css = declarations({ ...own, ...implied }, isNumber) + (columns.isHidden(column) ? "display:none;" : "");
      names.set(key, css ? `c${classes.numberOf(css)}` : undefined);
    }
    const tag = row === 0 ? "th" : "td";
    const content = escapeMarkup(text).replaceAll("\n", LINE_BREAK);
    const look = lookAt(row, column);
    const attributes = {
      class: names.get(key),
      title: own.comment,
      ...spans,
      style: (look && lookCss(look)) || undefined,
    };
    return `<${tag}${attributeText(attributes)}>${content}</${tag}>`;
  }

  yield "<table>";
  for (let column = 0; column < table.columns.length; column++) {
    const width = columns.isHidden(column) ? undefined : columns.size(column);
    // A hidden cell takes no column in a browser, so its `col` must take none either.
    const css = columns.isHidden(column)
      ? "display:none"
      : width && `width:${Math.round(width * PIXELS_PER_CHARACTER + 5)}px`;
    yield `<col${attributeText({ style: css })}>`;
  }
  for (let row = 0; row < table.length; row++) {
    const css = rows.isHidden(row) ? "display:none" : rows.size(row) && `height:${rows.size(row)}pt`;
    yield `<tr${attributeText({ style: css })}>${table.columns.map((_, column) => cell(row, column)).join("")}</tr>`;
  }
  yield "</table>";
}

export function* htmlLines(
  rt: Runtime,
  { path, title, tables, headings, encoding, head = "", isForViewing }: HtmlPage,
): Iterable<string> {
  const typer = new CellTyper(rt, path, !isForViewing);
  const classes = new Numbering();
  const bodies = tables.map((table) => () => tableLines(typer, classes, table, sheetStyleOf(rt, table)));
  // The style sheet comes first in the file, so a first pass collects it.
  for (const body of bodies) for (const line of body()) void line;
  yield* [
    "<!DOCTYPE html>",
    "<html>",
    "<head>",
    `<meta charset="${encoding}">`,
    `<title>${escapeMarkup(title)}</title>`,
  ];
  yield `<style>${PAGE_STYLE}`;
  for (const [css, index] of classes.numbers) yield `.c${index}{${css}}`;
  yield* [`</style>${head}`, "</head>", "<body>"];
  for (const [index, body] of bodies.entries()) {
    if (headings) yield `<h2>${escapeMarkup(headings[index])}</h2>`;
    yield* body();
    for (const svg of chartsAsSvg(rt, tables[index])) yield `<p>${svg}</p>`;
  }
  yield* ["</body>", "</html>"];
}
