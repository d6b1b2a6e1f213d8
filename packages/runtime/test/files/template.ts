// A template written by hand: the named table Sales in Data!A1:C4 with a totals row, and much that refers to it.
import { relationships, zipOf } from "./workbooks.js";

const text = (address, value, style = 0) => `<c r="${address}" s="${style}" t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (address, value, style = 0) => `<c r="${address}" s="${style}"><v>${value}</v></c>`;
const formula = (address, element, result, style = 0) =>
  `<c r="${address}" s="${style}">${element}<v>${result}</v></c>`;
const sheet = (rows, after = "") =>
  `<worksheet><dimension ref="A1:C4"/><sheetData>${rows.join("")}</sheetData>${after}</worksheet>`;
export const [BOLD, MONEY] = [1, 2];

export const PARTS = {
  "[Content_Types].xml": '<Types><Override PartName="/xl/calcChain.xml" ContentType="x"/></Types>',
  "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
  "xl/_rels/workbook.xml.rels": relationships(
    ["worksheet", "data.xml"],
    ["worksheet", "notes.xml"],
    ["worksheet", "apart.xml"],
    ["styles", "styles.xml"],
    ["calcChain", "calcChain.xml"],
    ["pivotCacheDefinition", "cache.xml"],
  ),
  "xl/workbook.xml":
    '<workbook xmlns:r="r"><workbookPr/><sheets><sheet name="Data" sheetId="1" r:id="r0"/><sheet name="Q1 notes" sheetId="2" r:id="r1"/><sheet name="Apart" sheetId="7" r:id="r2"/></sheets>' +
    "<definedNames><definedName name=\"Title\">'Q1 notes'!$A$8:$B$8</definedName><definedName name=\"Block\">'Q1 notes'!$F$1:$F$2</definedName>" +
    '<definedName name="Units">Data!$B$2:$B$3</definedName><definedName name="Vat">0.2</definedName></definedNames></workbook>',
  "xl/styles.xml":
    '<styleSheet><cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="0" fontId="1"/><xf numFmtId="4"/></cellXfs></styleSheet>',
  "xl/data.xml": sheet(
    [
      `<row r="1">${text("A1", "Item", BOLD)}${text("B1", "Units", BOLD)}${text("C1", "Twice", BOLD)}</row>`,
      `<row r="2" hidden="1">${text("A2", "a")}${number("B2", 1, MONEY)}${formula("C2", '<f t="shared" ref="C2:C3" si="0">B2*2</f>', 2)}</row>`,
      `<row r="3" ht="30" customHeight="1">${text("A3", "b")}${number("B3", 2, MONEY)}${formula("C3", '<f t="shared" si="0"/>', 4)}${text("E3", "beside")}</row>`,
      `<row r="4">${text("A4", "Total", BOLD)}${formula("B4", "<f>SUM(B2:B3)</f>", 3, BOLD)}</row>`,
      `<row r="9">${text("A9", "footnote")}</row>`,
    ],
    '<conditionalFormatting sqref="B2:B3"><cfRule/></conditionalFormatting>',
  ),
  "xl/_rels/data.xml.rels": relationships(["table", "table.xml"]),
  "xl/table.xml":
    '<table name="Sales" displayName="Sales" ref="A1:C4" totalsRowCount="1"><autoFilter ref="A1:C3"><filterColumn colId="0"><filters/></filterColumn></autoFilter>' +
    '<tableColumns><tableColumn name="Item"/><tableColumn name="Units"/><tableColumn name="Twice"><calculatedColumnFormula>B2*2</calculatedColumnFormula></tableColumn></tableColumns></table>',
  "xl/notes.xml": sheet(
    [
      `<row r="1">${number("A1", 5, MONEY)}${formula("B1", '<f t="shared" ref="B1:B3" si="0">A1+$A$1&amp;"A1"</f>', 10)}${formula("C1", "<f>D1</f>", 3)}${formula("D1", "<f>Data!B4</f>", 3)}${number("F1", 1)}</row>`,
      `<row r="2">${formula("B2", '<f t="shared" si="0"/>', 5)}${formula("C2", "<f>SUM(Units)</f>", 3)}${formula("D2", "<f>SUM(Sales[Units])</f>", 3)}${number("F2", 2)}</row>`,
      `<row r="3">${formula("B3", '<f t="shared" si="0"/>', 5)}</row>`,
      `<row r="5">${formula("D5", '<f t="array" ref="D5:E5">F1:G1</f>', 1)}${number("E5", 0)}${text("F5", "below")}</row>`,
    ],
    '<mergeCells><mergeCell ref="A8:B8"/></mergeCells>',
  ),
  "xl/apart.xml": sheet([
    `<row r="1">${number("A1", 4, MONEY)}${formula("B1", "<f>A1*Vat+'Q1 notes'!Z9</f>", 0.8)}</row>`,
  ]),
  "xl/calcChain.xml": "<calcChain/>",
  "xl/cache.xml":
    '<pivotCacheDefinition><cacheSource><worksheetSource ref="A1:C3" sheet="Data"/></cacheSource></pivotCacheDefinition>',
  "xl/charts/chart1.xml":
    "<c:ser><c:tx><c:strRef><c:f>Data!$B$1</c:f></c:strRef></c:tx><c:val><c:numRef><c:f>Data!$B$2:$B$3</c:f><c:numCache><c:pt/></c:numCache></c:numRef></c:val></c:ser>",
  "xl/vbaProject.bin": "macros",
};

export const template = (changed = {}) => zipOf({ ...PARTS, ...changed });
