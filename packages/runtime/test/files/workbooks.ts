import { strToU8, zipSync } from "fflate";

const RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const relationships = (...targets) =>
  `<Relationships>${targets.map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

/** A workbook written by hand, with one sheet, Data. The cell styles 1 to 5 are a date, both, a time, money, a duration. */
export function workbook(rows, { properties = "", before = "", strings = "", parts = {}, change = (xml) => xml } = {}) {
  const formats =
    '<numFmt numFmtId="164" formatCode="[Red]0.00&quot; days&quot;"/><numFmt numFmtId="165" formatCode="[h]:mm"/>';
  const styles = [0, 14, 22, 21, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("");
  return zipOf({
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relationships(
      ["worksheet", "/xl/sheets/a.xml"],
      ["sharedStrings", "s.xml"],
      ["styles", "f.xml"],
    ),
    "xl/workbook.xml": change(
      `<workbook><workbookPr ${properties}/><sheets><sheet name="Data" rel:id="r0"/></sheets></workbook>`,
    ),
    "xl/s.xml": change(`<sst>${strings}</sst>`),
    "xl/f.xml": change(
      `<styleSheet><numFmts>${formats}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles}</cellXfs></styleSheet>`,
    ),
    "xl/sheets/a.xml": change(`<worksheet>${before}<sheetData>${rows}</sheetData></worksheet>`),
    ...parts,
  });
}

/** The content.xml of an OpenDocument spreadsheet with one sheet. */
export const odsContent = (rows, styles = "") =>
  `<office:document-content office:version="1.3"><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="Data">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`;
