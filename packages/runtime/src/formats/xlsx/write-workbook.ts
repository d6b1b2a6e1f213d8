import { progress } from "../../host/console/progress.js";
import { unsavable } from "../../errors/catalogue/files.js";
import { filesOf } from "../../host/capabilities.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/table.js";
import { element, escapeMarkup } from "../markup/escape.js";
import { sheetStyleOf } from "../style/style.js";
import { utf8Chunks } from "../write-text.js";
import { saveZip, type ZipInput } from "../zip/write.js";
import { CellTyper, checkSheets } from "./cell-content.js";
import { PACKAGE, RELATIONSHIP, SPREADSHEET, XML_DECLARATION } from "./namespaces.js";
import { textElement } from "./strings.js";
import { commentBoxesPart, commentsPart } from "./write-comments.js";
import { filterRange, SheetWriter } from "./write-sheet.js";
import type { SharedParts } from "./write-cells.js";
import { Numbering, StyleSheet } from "./write-styles.js";

const MAX_STYLES = 65_490;
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
const PACKAGE_TYPE = "application/vnd.openxmlformats-package";

interface WorkbookRequest {
  readonly path: string;
  readonly tables: readonly Table[];
  readonly sheetNames: readonly string[];
  readonly activeSheet: number;
}

const sheetPart = (index: number): string => `worksheets/sheet${index + 1}.xml`;

/** They are numbered rId1, rId2 and so on. */
function relationships(...targets: [type: string, target: string][]): string {
  const list = targets.map(([type, Target], index) =>
    element("Relationship", {
      Id: `rId${index + 1}`,
      Type: type.includes(":") ? type : `${RELATIONSHIP}/${type}`,
      Target,
    }),
  );
  return element("Relationships", { xmlns: `${PACKAGE}/relationships` }, list.join(""));
}

function contentTypes(sheetCount: number, commentParts: readonly string[]): string {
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
    ...commentParts.map((part) => override(part, "comments")),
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
  const commentParts: string[] = [];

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
    if (writer.comments.length === 0) continue;
    const [comments, boxes] = [`comments${index + 1}.xml`, `drawings/vmlDrawing${index + 1}.vml`];
    commentParts.push(comments);
    yield part(`xl/${comments}`, commentsPart(writer.comments));
    yield part(`xl/${boxes}`, commentBoxesPart(writer.comments));
    const related = relationships(["comments", `../${comments}`], ["vmlDrawing", `../${boxes}`]);
    yield part(`xl/worksheets/_rels/sheet${index + 1}.xml.rels`, related);
  }

  if (shared.styles.size > MAX_STYLES) throw unsavable(path, `Excel holds at most ${MAX_STYLES} different cell styles`);
  yield { name: "xl/sharedStrings.xml", updated, chunks: utf8Chunks(sharedStringsPart(shared.strings)) };
  yield part("xl/styles.xml", element("styleSheet", { xmlns: SPREADSHEET }, shared.styles.content()));
  yield part("[Content_Types].xml", contentTypes(tables.length, commentParts));
}

export function saveWorkbook(rt: Runtime, request: WorkbookRequest): void {
  checkSheets(request.path, request.tables, request.sheetNames);
  saveZip(filesOf(rt), request.path, parts(rt, request), 1);
}
