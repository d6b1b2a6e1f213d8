import { unreadableFile } from "../../errors/catalogue/files.js";
import { filesOf } from "../../host/capabilities.js";
import type { Runtime } from "../../run/runtime.js";
import { startsWith } from "../../values/bytes.js";
import { decodeText } from "../decode.js";
import { binaryKind, OLE_SIGNATURE, ZIP_SIGNATURE } from "../file-kind.js";
import { readMarkup } from "../markup/read-markup.js";
import { isOpenDocument, openFlatOds, openOds } from "../ods/open.js";
import { isEncrypted, OfficePackage } from "../xlsx/package.js";
import { readArea } from "../xlsx/read-sheet.js";
import { qualifiedName, Workbook } from "../xlsx/workbook.js";
import { openHtml, openWithSheetJs } from "./other-formats.js";
import type { Spreadsheet } from "./spreadsheet.js";

/** Excel 2 to 4 wrote their records straight into the file. */
const BARE_BIFF = ["\x09\x00\x04\x00", "\x09\x02\x06\x00", "\x09\x04\x06\x00"];
const HEAD_BYTES = 1 << 16;

function openXlsx(office: OfficePackage): Spreadsheet {
  const workbook = new Workbook(office);
  return {
    sheetNames: workbook.sheets.map(({ name }) => name),
    areaNames: (kind) => workbook.areas(kind).map((area) => (kind === "table" ? area.name : qualifiedName(area))),
    read(wanted, values, formulas) {
      const area = workbook.find(wanted);
      return {
        name: area.name,
        isPart: !!area.range,
        hasTotalsRow: workbook.hasTotalsRow(area),
        uncalculated: readArea(workbook, area, values, formulas),
      };
    },
    reuse: () => office.resetLimit(),
  };
}

/** The contents decide the format, since many files are named .xls whatever they hold. */
export function openSpreadsheet(rt: Runtime, path: string, bytes = filesOf(rt).read(path)): Spreadsheet {
  if (startsWith(bytes, ZIP_SIGNATURE)) {
    const office = new OfficePackage(path, bytes, filesOf(rt));
    if (isOpenDocument(office)) return openOds(office);
    return office.has("xl/workbook.bin")
      ? openWithSheetJs(rt, path, "an .xlsb workbook", bytes, office)
      : openXlsx(office);
  }
  const isOle = startsWith(bytes, OLE_SIGNATURE);
  if (isOle && isEncrypted(bytes)) {
    throw unreadableFile(path, "it is an encrypted Office file", "Save a copy without the password.");
  }
  if (isOle || BARE_BIFF.some((start) => startsWith(bytes, start)))
    return openWithSheetJs(rt, path, "an .xls workbook", bytes);
  const kind = binaryKind(bytes);
  if (kind || bytes.length === 0) throw unreadableFile(path, kind ? `it is ${kind}, not a workbook` : "it is empty");
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  const root = /^\s*(?:<[?!][^>]*>\s*)*<((?:\w+:)?Workbook|office:document)\s/.exec(head)?.[1];
  if (root === "office:document") return openFlatOds(path, readMarkup(rt, path));
  if (root) return openWithSheetJs(rt, path, "an XML spreadsheet", readMarkup(rt, path));
  if (/^\s*(<|MIME-Version:)/i.test(head) && /<(html|table)/i.test(head)) return openHtml(path, readMarkup(rt, path));
  throw unreadableFile(path, "it is not a workbook", "For CSV and other text, use 'table load'.");
}
