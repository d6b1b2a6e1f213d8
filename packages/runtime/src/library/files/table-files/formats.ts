import { Parser } from "htmlparser2";
import { reportPartsLost } from "../../../errors/catalogue/exchange.js";
import { readJsonOutline, readJsonTable } from "../../../formats/json/read-table.js";
import { warnOfRepeatedHeader } from "../../../formats/json/repeated-headers.js";
import { jsonLines, type JsonShape } from "../../../formats/json/write-table.js";
import { readHtmlTables } from "../../../formats/markup/html-table.js";
import { readOutline } from "../../../formats/markup/outline.js";
import { readMarkup } from "../../../formats/markup/read-markup.js";
import { saveMarkup } from "../../../formats/markup/save-markup.js";
import { htmlLines } from "../../../formats/markup/write-html.js";
import { readText } from "../../../formats/read-text.js";
import { sheetStyleOf } from "../../../formats/style/style.js";
import { utf8Chunks, withLineEnds } from "../../../formats/write-text.js";
import { xml2003Lines } from "../../../formats/xlsx/write-xml-2003.js";
import { filesOf } from "../../../host/capabilities.js";
import type { TableReader } from "../csv/load.js";
import type { TableWriter } from "../csv/save.js";
import { TYPED_READERS, TYPED_WRITERS } from "./typed-formats.js";

/** The first table after the pattern. */
const readHtml: TableReader = (rt, table, path, pattern) => {
  const text = readMarkup(rt, path);
  const from = text.indexOf(pattern?.[0] ?? "");
  const [found] = from < 0 ? [] : readHtmlTables(Parser, text, from, 1);
  if (found) table.replace(found.columns, found.widths, found.length);
  return found !== undefined;
};

export const READERS = new Map<string, TableReader>([
  ["html", readHtml],
  ["mhtml", readHtml],
  ["full html", (rt, table, path) => readOutline(table, path, readMarkup(rt, path), false)],
  ["xml", (rt, table, path, kept) => readOutline(table, path, readMarkup(rt, path), true, kept)],
  ["json", (rt, table, path) => readJsonOutline(rt, table, path, readText(rt, path))],
  ["json table", (rt, table, path, pattern) => readJsonTable(rt, table, path, readText(rt, path), pattern?.[0])],
  ...TYPED_READERS,
]);

const writeHtml: TableWriter = (rt, { tables, sheetNames, path, characterSet }) => {
  const names = sheetNames ?? tables.map(({ name }) => name);
  const headings = tables.length > 1 ? names : undefined;
  saveMarkup(rt, path, characterSet, (encoding) =>
    htmlLines(rt, { path, title: names.join(", "), tables, headings, encoding }),
  );
};

export const writeXml2003: TableWriter = (rt, { tables, sheetNames, path, characterSet }) => {
  for (const table of tables) if (sheetStyleOf(rt, table).report) rt.warn(reportPartsLost(path, table.name));
  // A table's name need not suit a sheet.
  const names = sheetNames ?? tables.map(({ name }) => name.replace(/[[\]:*?/\\']/g, "_").slice(0, 31));
  saveMarkup(rt, path, characterSet, (encoding) => xml2003Lines(rt, path, tables, names, encoding));
};

/** JSON is always UTF-8, and many readers refuse a byte-order mark. */
function jsonWriter(shape: JsonShape): TableWriter {
  return (rt, { tables, sheetNames, path }) => {
    if (shape !== "arrays") for (const table of tables) warnOfRepeatedHeader(rt, path, table);
    filesOf(rt).write(path, utf8Chunks(withLineEnds(rt, jsonLines(tables, shape, sheetNames))));
  };
}

export const WRITERS = new Map<string, TableWriter>([
  ["html", writeHtml],
  ["excel", writeXml2003],
  ["json arrays", jsonWriter("arrays")],
  ["json objects", jsonWriter("objects")],
  ["json lean", jsonWriter("lean")],
  ...TYPED_WRITERS,
]);
