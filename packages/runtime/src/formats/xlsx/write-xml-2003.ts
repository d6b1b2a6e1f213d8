import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { B4PDate } from "../../values/date.js";
import { capitalize } from "../../values/letter-case.js";
import { attributeText, element, escapeMarkup } from "../markup/escape.js";
import { sheetStyleOf, SIDES, THICKNESSES, type CellStyle, type SheetStyle } from "../style/style.js";
import { columnOf } from "./cell-address.js";
import { CellTyper, checkCellLength, checkSheets, type CellContent } from "./cell-content.js";
import { Numbering } from "./write-styles.js";

const SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet";
const EXCEL = "urn:schemas-microsoft-com:office:excel";
const POINTS_PER_CHARACTER = 5.25;
const COLUMN_PADDING = 3.75;
/** 1899-12-31, on which this format puts times that have no date. */
const DAY_ZERO = -25_568;

const hashed = (hex: string | undefined): string | undefined => hex && `#${hex}`;
const position = (word: string | undefined): string | undefined => word && capitalize(word);
const cellText = (text: string): string => escapeMarkup(text).replaceAll("\n", "&#10;");
const points = (width: number | undefined): number | undefined =>
  width && width * POINTS_PER_CHARACTER + COLUMN_PADDING;

function styleContent(style: CellStyle): string {
  const borders = SIDES.filter((side) => style[side]).map((side) =>
    element("Border", {
      "ss:Position": capitalize(side),
      "ss:LineStyle": "Continuous",
      "ss:Weight": THICKNESSES.indexOf(style[side]!.thickness),
      "ss:Color": hashed(style[side]!.color),
    }),
  );
  return [
    element("Alignment", {
      "ss:Horizontal": position(style.horizontal),
      "ss:Vertical": position(style.vertical),
      "ss:WrapText": style.wrap,
    }),
    element("Borders", {}, borders.join("")),
    element("Font", {
      "ss:FontName": style.fontName ?? "Calibri",
      "ss:Size": style.fontSize ?? 11,
      "ss:Color": hashed(style.textColor),
      "ss:Bold": style.boldface,
      "ss:Italic": style.italic,
      "ss:Underline": style.underscore && "Single",
    }),
    element("Interior", { "ss:Color": hashed(style.fillColor), "ss:Pattern": style.fillColor && "Solid" }),
    element("NumberFormat", { "ss:Format": style.numberFormat ?? "General" }),
  ].join("");
}

/** This format takes only R1C1 references: $B3, seen from row 1, is R[2]C2. Quoted text stays as it is. */
function toR1C1(formula: string, row: number, column: number): string {
  const axis = (letter: string, isFixed: string, index: number, from: number): string =>
    isFixed ? letter + (index + 1) : index === from ? letter : `${letter}[${index - from}]`;
  return formula.replace(
    /"[^"]*"|'[^']*'|(?<![\w.])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(!])/gi,
    (quoted, fixesColumn: string, letters: string | undefined, fixesRow: string, digits: string) =>
      letters
        ? axis("R", fixesRow, Number(digits) - 1, row) + axis("C", fixesColumn, columnOf(letters), column)
        : quoted,
  );
}

function data(content: CellContent): string {
  const typed = (type: string, text: string | number): string => `<Data ss:Type="${type}">${text}</Data>`;
  if (content.kind === "text") return typed("String", cellText(content.value));
  if (content.kind === "number") return typed("Number", content.value);
  if (content.kind === "boolean") return typed("Boolean", Number(content.value));
  if (content.kind !== "date") return "";
  const { day = DAY_ZERO, seconds = 0 } = content.date;
  return typed("DateTime", `${String(new B4PDate(day, seconds)).replace(" ", "T")}.000`);
}

function sheetOptions(table: Table, { rows, columns, gridlines, filterRow }: SheetStyle): string {
  const options = gridlines === false ? ["<DoNotDisplayGridlines/>"] : [];
  const number = (name: string, value: number): string => `<${name}>${value}</${name}>`;
  if (rows.frozen || columns.frozen) options.push("<FreezePanes/><FrozenNoSplit/>");
  if (rows.frozen) options.push(number("SplitHorizontal", rows.frozen), number("TopRowBottomPane", rows.frozen));
  if (columns.frozen)
    options.push(number("SplitVertical", columns.frozen), number("LeftColumnRightPane", columns.frozen));
  if (rows.frozen || columns.frozen)
    options.push(number("ActivePane", (rows.frozen ? 0 : 1) + (columns.frozen ? 0 : 2)));
  const hasFilter = filterRow !== undefined && filterRow < table.length && table.columns.length > 0;
  const filter = hasFilter
    ? element("AutoFilter", { "x:Range": `R${filterRow + 1}C1:R${table.length}C${table.columns.length}`, xmlns: EXCEL })
    : "";
  return element("WorksheetOptions", { xmlns: EXCEL }, options.join("")) + filter;
}

function* worksheet(
  typer: CellTyper,
  styles: Numbering,
  path: string,
  table: Table,
  style: SheetStyle,
): Iterable<string> {
  const { rows, columns } = style;
  const styleAt = style.resolve(table);
  const ids = new Map<string, string>();

  function styleId(number: number, numberFormat?: string, wrap?: true): string | undefined {
    if (number === 0 && !numberFormat && !wrap) return undefined;
    const key = `${number} ${numberFormat} ${wrap}`;
    if (!ids.has(key))
      ids.set(key, `s${styles.numberOf(styleContent({ numberFormat, wrap, ...style.styles[number] }))}`);
    return ids.get(key);
  }

  function cell(row: number, column: number): string {
    const number = styleAt(row, column);
    const { type, comment } = style.styles[number];
    const content = typer.content(table, row, column, type);
    const hasLines = content.kind === "text" && checkCellLength(path, table, row, content.value).includes("\n");
    const attributes = {
      "ss:StyleID": styleId(number, content.format, hasLines || undefined),
      "ss:Formula": content.kind === "formula" && `=${toR1C1(content.value, row, column)}`,
    };
    return element(
      "Cell",
      attributes,
      data(content) + (comment ? `<Comment><Data>${cellText(comment)}</Data></Comment>` : ""),
    );
  }

  const defaults = { "ss:DefaultColumnWidth": points(columns.defaultSize), "ss:DefaultRowHeight": rows.defaultSize };
  yield `<Table${attributeText({ "ss:StyleID": styleId(style.base), ...defaults })}>`;
  for (let column = 0; column < table.columns.length; column++) {
    const layout = { "ss:Width": points(columns.size(column)), "ss:Hidden": columns.isHidden(column) };
    yield element("Column", { "ss:StyleID": styleId(style.background(-1, column)), ...layout });
  }
  for (let row = 0; row < table.length; row++) {
    const attributes = {
      "ss:StyleID": rows.style(row) !== 0 && styleId(style.background(row, -1)),
      "ss:AutoFitHeight": rows.size(row) && 0,
      "ss:Height": rows.size(row),
      "ss:Hidden": rows.isHidden(row),
    };
    yield element("Row", attributes, table.columns.map((_, column) => cell(row, column)).join(""));
  }
  yield `</Table>${sheetOptions(table, style)}`;
}

export function* xml2003Lines(
  rt: Runtime,
  path: string,
  tables: readonly Table[],
  names: readonly string[],
  encoding: string,
): Iterable<string> {
  checkSheets(path, tables, names);
  const typer = new CellTyper(rt, path);
  const styles = new Numbering();
  const sheets = tables.map((table) => () => worksheet(typer, styles, path, table, sheetStyleOf(rt, table)));
  // The styles come first in the file, so a first pass collects them.
  for (const sheet of sheets) for (const line of sheet()) void line;
  yield `<?xml version="1.0" encoding="${encoding}"?>`;
  yield '<?mso-application progid="Excel.Sheet"?>';
  yield `<Workbook xmlns="${SPREADSHEET}" xmlns:ss="${SPREADSHEET}" xmlns:x="${EXCEL}">`;
  yield `<Styles>${element("Style", { "ss:ID": "Default", "ss:Name": "Normal" }, styleContent({}))}`;
  for (const [content, index] of styles.numbers) yield element("Style", { "ss:ID": `s${index}` }, content);
  yield "</Styles>";
  for (const [index, sheet] of sheets.entries()) {
    yield `<Worksheet${attributeText({ "ss:Name": names[index] })}>`;
    yield* sheet();
    yield "</Worksheet>";
  }
  yield "</Workbook>";
}
