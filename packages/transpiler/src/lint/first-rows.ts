// Reads the start of a data file with the runtime's own readers, so that its headers are those that a run would see.

import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { readArrow } from "@b4pjs/runtime/formats/arrow/read.js";
import { loadCsv } from "@b4pjs/runtime/formats/csv/load.js";
import { sniffEncoding, toUtf8 } from "@b4pjs/runtime/formats/decode.js";
import { ZIP_SIGNATURE } from "@b4pjs/runtime/formats/file-kind.js";
import type { XmlListener } from "@b4pjs/runtime/formats/markup/scan.js";
import { readParquet } from "@b4pjs/runtime/formats/parquet/read.js";
import { readDatabase } from "@b4pjs/runtime/formats/sqlite/database.js";
import { queryDatabase } from "@b4pjs/runtime/formats/sqlite/query.js";
import { openSpreadsheet } from "@b4pjs/runtime/formats/workbooks/open.js";
import { OfficePackage } from "@b4pjs/runtime/formats/xlsx/package.js";
import { readArea } from "@b4pjs/runtime/formats/xlsx/read-sheet.js";
import { Workbook } from "@b4pjs/runtime/formats/xlsx/workbook.js";
import { filesOf } from "@b4pjs/runtime/host/capabilities.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { READERS } from "@b4pjs/runtime/library/files/table-files/formats.js";
import { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { Table } from "@b4pjs/runtime/tables/storage/table.js";
import { startsWith } from "@b4pjs/runtime/values/bytes.js";
import type { DataRequest, FirstRows } from "../analyze/tables/steps.js";

export interface DataFile {
  readonly size: number;
  /** Its first bytes. */
  read(length: number): Uint8Array;
}

const ROWS = 6;
/** As much as a run looks at to tell the separator. */
const HEAD_BYTES = 1 << 17;
/** For the formats whose headers may stand anywhere in the file. */
const MOST_WHOLE_BYTES = 1 << 20;
const MOST_WORKBOOK_BYTES = 1 << 28;
const MOST_CUTS = 20;
const HEADER_READERS = new Map([
  ["parquet", readParquet],
  ["arrow", readArrow],
]);

type Reader = (rt: Runtime, table: Table, path: string) => void;

const rowsOf = (table: Table): string[][] =>
  Array.from({ length: Math.min(ROWS, table.length) }, (_, row) => table.rowTexts(row));

function attempt(read: () => Table): string[][] | undefined {
  try {
    return rowsOf(read());
  } catch (error) {
    if (error instanceof B4PError) return undefined;
    throw error;
  }
}

function load(bytes: Uint8Array, path: string, read: Reader): string[][] | undefined {
  const name = `data${/\.\w+$/.exec(path)?.[0] ?? ""}`;
  const table = new Table(name);
  return attempt(() => (read(new Runtime(memoryHost({ files: { [name]: bytes } })), table, name), table));
}

/** Cuts a file's head after a byte that ends a record. If that byte was inside one, the reader fails, and it tries again. */
function loadHead(file: DataFile, path: string, ender: string, tail: string, read: Reader): string[][] | undefined {
  let head = file.read(HEAD_BYTES);
  if (file.size <= HEAD_BYTES) return load(head, path, read);
  const { encoding, body } = sniffEncoding(head);
  if (encoding?.startsWith("utf-16")) head = toUtf8(body, encoding);
  for (let cuts = 0, end = head.length; cuts < MOST_CUTS; cuts++) {
    if ((end = head.lastIndexOf(ender.charCodeAt(0), end - 1)) <= 0) break;
    const bytes = new Uint8Array(end + 1 + tail.length);
    bytes.set(head.subarray(0, end + 1));
    bytes.set(new TextEncoder().encode(tail), end + 1);
    const rows = load(bytes, path, read);
    if (rows) return rows;
  }
  return undefined;
}

/** Stops reading a sheet after the rows that are wanted. */
class SheetHead extends OfficePackage {
  sheet: string | undefined;
  lastRow = 0;

  override scan(part: string, listener: XmlListener): void {
    if (part !== this.sheet) return super.scan(part, listener);
    const enough = new Error("enough rows");
    let row = 0;
    try {
      super.scan(part, {
        open: (name, attribute) => {
          if (name === "row" && (row = Number(attribute("r") ?? row + 1)) > this.lastRow + 1) throw enough;
          listener.open?.(name, attribute);
        },
        text: (text) => listener.text?.(text),
        close: (name) => listener.close?.(name),
      });
    } catch (error) {
      if (error !== enough) throw error;
    }
  }
}

function sheetRows(file: DataFile, path: string, sheet: string | number): string[][] | undefined {
  if (file.size > MOST_WORKBOOK_BYTES) return undefined;
  const bytes = file.read(file.size);
  const readWhole: Reader = (rt, table, name) => void openSpreadsheet(rt, name).read(sheet, table);
  const head = attempt(() => {
    const table = new Table(path);
    const office = startsWith(bytes, ZIP_SIGNATURE) ? new SheetHead(path, bytes) : undefined;
    if (!office || office.has("content.xml") || office.has("xl/workbook.bin")) return table;
    const workbook = new Workbook(office);
    const area = workbook.find(sheet);
    office.sheet = area.sheet.part;
    office.lastRow = Math.min((area.range?.firstRow ?? 0) + ROWS - 1, area.range?.lastRow ?? Infinity);
    readArea(workbook, { ...area, range: area.range && { ...area.range, lastRow: office.lastRow } }, table, undefined);
    return table;
  });
  return head?.length === 0 && file.size <= MOST_WHOLE_BYTES ? load(bytes, path, readWhole) : head;
}

/** A small file is read whole, which gives samples of its cells too. */
function headerReader({ size }: DataFile, format: string, selection: DataRequest["selection"]): Reader | undefined {
  const read = size > MOST_WHOLE_BYTES ? HEADER_READERS.get(format.toLowerCase()) : undefined;
  return read && ((rt, table, name) => read(table, name, filesOf(rt).read(name), selection, false));
}

/** The query is only prepared, since running it could take any time. */
const queryHeaders =
  (query: string): Reader =>
  (rt, table, name) =>
    queryDatabase(table, readDatabase(filesOf(rt), name), query, undefined);

/** Undefined for a file that cannot be read, or whose headers only the whole of it would tell. */
export function firstRows(
  file: DataFile,
  { path, sheet, query, format = "csv", selection }: DataRequest,
): FirstRows | undefined {
  const found = (rows: string[][] | undefined, isOpen = false): FirstRows | undefined => rows && { rows, isOpen };
  if (sheet !== undefined) return found(sheetRows(file, path, sheet));
  const readHeaders = query === undefined ? headerReader(file, format, selection) : queryHeaders(query);
  if (readHeaders)
    return file.size > MOST_WORKBOOK_BYTES ? undefined : found(load(file.read(file.size), path, readHeaders));
  const reader = READERS.get(format.toLowerCase());
  if (reader) {
    const read: Reader = (rt, table, name) => reader(rt, table, name, selection?.length ? [...selection] : undefined);
    if (file.size <= MOST_WHOLE_BYTES) return found(load(file.read(file.size), path, read));
    if (!/^json/i.test(format)) return undefined;
    return found(loadHead(file, path, "}", "]", read) ?? loadHead(file, path, "\n", "", read), true);
  }
  const isDetected = /^(csv|\?)$/i.test(format);
  if (!isDetected && (format.length !== 1 || /["\n]/.test(format))) return undefined;
  const dialect = { separator: isDetected ? undefined : format, isPlainText: false, readsDecimalCommas: false };
  return found(loadHead(file, path, "\n", "", (rt, table, name) => loadCsv(rt, table, name, dialect)));
}
