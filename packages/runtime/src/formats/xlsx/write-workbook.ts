import { progress } from "../../host/console/progress.js";
import { unsavable } from "../../errors/catalogue/files.js";
import { filesOf } from "../../host/capabilities.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { element, escapeMarkup } from "../markup/escape.js";
import type { Report } from "../reports/report.js";
import { sheetStyleOf } from "../style/style.js";
import { utf8Chunks } from "../write-text.js";
import { saveZip, type ZipInput } from "../zip/write.js";
import { CellTyper, checkSheets } from "./cell-content.js";
import { PACKAGE, RELATIONSHIP, SPREADSHEET, XML_DECLARATION } from "./namespaces.js";
import { textElement } from "./strings.js";
import { ChartWriter, drawingPart } from "./write-charts.js";
import { commentBoxesPart, commentsPart, type Comment } from "./write-comments.js";
import { excelTablePart } from "./write-report.js";
import { filterRange, SHEET_LINKS, SheetWriter } from "./write-sheet.js";
import type { SharedParts } from "./write-cells.js";
import { Numbering, StyleSheet } from "./write-styles.js";

const MAX_STYLES = 65_490;
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
const PACKAGE_TYPE = "application/vnd.openxmlformats-package";

const ATTACHMENT_TYPES: Record<string, string> = {
  comments: "spreadsheetml.comments",
  table: "spreadsheetml.table",
  drawing: "drawing",
  chart: "drawingml.chart",
};

interface WorkbookRequest {
  readonly path: string;
  readonly tables: readonly Table[];
  readonly sheetNames: readonly string[];
  readonly activeSheet: number;
}

const sheetPart = (index: number): string => `worksheets/sheet${index + 1}.xml`;

type Link = [type: string, target: string, id?: string];

/** Those without an id are numbered rId1, rId2 and so on. */
function relationships(...targets: Link[]): string {
  const list = targets.map(([type, Target, id], index) =>
    element("Relationship", {
      Id: id ?? `rId${index + 1}`,
      Type: type.includes(":") ? type : `${RELATIONSHIP}/${type}`,
      Target,
    }),
  );
  return element("Relationships", { xmlns: `${PACKAGE}/relationships` }, list.join(""));
}

function contentTypes(sheetCount: number, attached: readonly [part: string, type: string][]): string {
  const override = (part: string, type: string): string =>
    element("Override", { PartName: `/xl/${part}`, ContentType: `${OFFICE_TYPE}.spreadsheetml.${type}+xml` });
  const list = [
    element("Default", { Extension: "rels", ContentType: `${PACKAGE_TYPE}.relationships+xml` }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    element("Default", { Extension: "vml", ContentType: `${OFFICE_TYPE}.vmlDrawing` }),
    element("Override", { PartName: "/docProps/core.xml", ContentType: `${PACKAGE_TYPE}.core-properties+xml` }),
    override("workbook.xml", "sheet.main"),
    override("styles.xml", "styles"),
    override("sharedStrings.xml", "sharedStrings"),
    ...Array.from({ length: sheetCount }, (_, index) => override(sheetPart(index), "worksheet")),
    ...attached.map(([part, type]) =>
      element("Override", { PartName: `/xl/${part}`, ContentType: `${OFFICE_TYPE}.${type}+xml` }),
    ),
  ];
  return element("Types", { xmlns: `${PACKAGE}/content-types` }, list.join(""));
}

function coreProperties(now: Date): string {
  const namespaces = {
    "xmlns:cp": `${PACKAGE}/metadata/core-properties`,
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
    "xmlns:dcterms": "http://purl.org/dc/terms/",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  };
  const time = (name: string): string =>
    element(`dcterms:${name}`, { "xsi:type": "dcterms:W3CDTF" }, now.toISOString().replace(/\.\d+/, ""));
  const people = "<dc:creator>b4pjs</dc:creator><cp:lastModifiedBy>b4pjs</cp:lastModifiedBy>";
  return element("cp:coreProperties", namespaces, people + time("created") + time("modified"));
}

function workbookPart(rt: Runtime, { tables, sheetNames, activeSheet }: WorkbookRequest): string {
  const sheets = sheetNames.map((name, index) =>
    element("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const filters = tables.map((table, index) => {
    const range = filterRange(table, sheetStyleOf(rt, table))?.replace(/[A-Z]+|\d+/g, "$$$&");
    const reference = escapeMarkup(`'${sheetNames[index].replaceAll("'", "''")}'!${range}`);
    return range
      ? element("definedName", { name: "_xlnm._FilterDatabase", localSheetId: index, hidden: true }, reference)
      : "";
  });
  const content = [
    element("bookViews", {}, element("workbookView", { activeTab: activeSheet })),
    element("sheets", {}, sheets.join("")),
    filters.some(Boolean) ? element("definedNames", {}, filters.join("")) : "",
    rt.settings.formulas ? '<calcPr fullCalcOnLoad="1"/>' : "",
  ];
  return element("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIP }, content.join(""));
}

function* sharedStringsPart({ numbers }: Numbering): Iterable<string> {
  yield `${XML_DECLARATION}<sst xmlns="${SPREADSHEET}" uniqueCount="${numbers.size}">`;
  for (const text of numbers.keys()) yield `<si>${textElement(text)}</si>`;
  yield "</sst>";
}

/** The parts that belong to one sheet. */
function* attachments(
  shared: SharedParts,
  table: Table,
  sheetName: string,
  number: number,
  report: Report | undefined,
  comments: readonly Comment[],
): Iterable<{ type: string; name: string; xml: string }> {
  if (comments.length > 0) {
    yield { type: "comments", name: `comments${number}.xml`, xml: commentsPart(comments) };
    yield { type: "vmlDrawing", name: `drawings/vmlDrawing${number}.vml`, xml: commentBoxesPart(comments) };
  }
  if (report?.excelTable)
    yield { type: "table", name: `tables/table${number}.xml`, xml: excelTablePart(shared.path, report, table, number) };
  if (!report?.charts.length) return;
  const names = report.charts.map((_, index) => `charts/chart${number}_${index + 1}.xml`);
  for (const [index, chart] of report.charts.entries()) {
    yield { type: "chart", name: names[index], xml: new ChartWriter(chart, table, sheetName, shared.typer).part() };
  }
  yield { type: "drawing", name: `drawings/drawing${number}.xml`, xml: drawingPart(report.charts, table) };
  const links = names.map((name): Link => ["chart", `../${name}`]);
  yield { type: "relationships", name: `drawings/_rels/drawing${number}.xml.rels`, xml: relationships(...links) };
}

/** Lazily and in this order, because writing the sheets is what collects the strings, styles and comments. */
function* parts(rt: Runtime, request: WorkbookRequest): Iterable<ZipInput> {
  const { path, tables, activeSheet } = request;
  const updated = rt.host.now();
  const part = (name: string, xml: string): ZipInput => ({ name, updated, chunks: utf8Chunks([XML_DECLARATION, xml]) });
  const shared: SharedParts = {
    path,
    typer: new CellTyper(rt, path),
    strings: new Numbering(),
    styles: new StyleSheet(),
  };
  const overrides: [part: string, type: string][] = [];

  const properties = `${PACKAGE}/relationships/metadata/core-properties`;
  yield part("_rels/.rels", relationships(["officeDocument", "xl/workbook.xml"], [properties, "docProps/core.xml"]));
  yield part("docProps/core.xml", coreProperties(updated));
  yield part("xl/workbook.xml", workbookPart(rt, request));
  const sheets = tables.map((_, index): [string, string] => ["worksheet", sheetPart(index)]);
  yield part(
    "xl/_rels/workbook.xml.rels",
    relationships(...sheets, ["styles", "styles.xml"], ["sharedStrings", "sharedStrings.xml"]),
  );

  for (const [index, table] of tables.entries()) {
    const writer = new SheetWriter(shared, table, sheetStyleOf(rt, table));
    const chunks = writer.chunks(index === activeSheet, progress(rt, `Saving ${path}`, table.length));
    yield { name: `xl/${sheetPart(index)}`, updated, chunks };
    const links: Link[] = [];
    for (const { type, name, xml } of attachments(
      shared,
      table,
      request.sheetNames[index],
      index + 1,
      sheetStyleOf(rt, table).report,
      writer.comments,
    )) {
      yield part(`xl/${name}`, xml);
      if (type in ATTACHMENT_TYPES) overrides.push([name, ATTACHMENT_TYPES[type]]);
      if (type in SHEET_LINKS) links.push([type, `../${name}`, SHEET_LINKS[type as keyof typeof SHEET_LINKS]]);
    }
    if (links.length > 0) yield part(`xl/worksheets/_rels/sheet${index + 1}.xml.rels`, relationships(...links));
  }

  if (shared.styles.size > MAX_STYLES) throw unsavable(path, `Excel holds at most ${MAX_STYLES} different cell styles`);
  yield { name: "xl/sharedStrings.xml", updated, chunks: utf8Chunks(sharedStringsPart(shared.strings)) };
  yield part("xl/styles.xml", element("styleSheet", { xmlns: SPREADSHEET }, shared.styles.content()));
  yield part("[Content_Types].xml", contentTypes(tables.length, overrides));
}

export function saveWorkbook(rt: Runtime, request: WorkbookRequest): void {
  checkSheets(request.path, request.tables, request.sheetNames);
  const names = request.tables.flatMap((table) => sheetStyleOf(rt, table).report?.excelTable?.name.toLowerCase() ?? []);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw unsavable(request.path, `two Excel tables are named '${repeated}'`);
  saveZip(filesOf(rt), request.path, parts(rt, request), 1);
}
