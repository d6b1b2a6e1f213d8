import { backslashQuote } from "../../errors/catalogue/warnings.js";
import { B4PError } from "../../errors/error.js";
import { filesOf } from "../../host/capabilities.js";
import { progress, type Progress } from "../../host/console/progress.js";
import type { OpenFile } from "../../host/system.js";
import type { Runtime } from "../../run/runtime.js";
import { columnFrom } from "../../tables/storage/built-column.js";
import type { Column } from "../../tables/storage/column.js";
import { isUtf8 } from "../../tables/storage/packed-texts.js";
import type { Table } from "../../tables/storage/table.js";
import { toUtf8, type Sniffed } from "../decode.js";
import { binaryKind } from "../file-kind.js";
import { evidentEncoding, legacyEncoding, lineAt, readTextBytes } from "../read-text.js";
import type { ReadColumn } from "./column-reader.js";
import { CsvParser, type CsvDialect } from "./parse.js";
import { declaredSeparator, detectSeparator } from "./separator.js";
import { END_OF_FILE_MARK, shareOfColumns, streamCsv, type ReadTable } from "./stream.js";
import { warnOfThousands } from "./thousands.js";

/** In bytes. Tests pass smaller ones. */
const SIZES = {
  window: 1 << 20,
  /** From here on a file is read in windows. */
  large: 1 << 22,
  /** From here on a second core saves more time than starting it takes. */
  shared: 1 << 24,
};
const SAMPLE_BYTES = 1 << 17;
const MAX_FILE_BYTES = 2 ** 31 - 1;

/** Only the texts are checked, so that most files need no separate pass to prove them UTF-8. */
class NotUtf8 extends Error {}

function columnOf({ cells, commaRows }: ReadColumn): Column {
  if (!isUtf8(cells.texts)) throw new NotUtf8();
  const column = columnFrom(cells);
  for (const row of commaRows) column.setText(row, column.text(row).replace(",", "."));
  return column;
}

/** The file's own separator unless one is given, and the bytes after a line that declares it. */
function settle(bytes: Uint8Array, dialect: CsvDialect): { dialect: CsvDialect; body: Uint8Array } {
  if (dialect.isPlainText) return { dialect: { ...dialect, separator: undefined }, body: bytes };
  const { separator, body } = declaredSeparator(bytes);
  return { dialect: { ...dialect, separator: dialect.separator ?? separator ?? detectSeparator(body) }, body };
}

function withProgress<Result>(rt: Runtime, path: string, size: number, action: (bar: Progress) => Result): Result {
  const bar = progress(rt, `Loading ${path}`, size);
  try {
    return action(bar);
  } finally {
    bar.done();
  }
}

function fill(table: Table, { columns, widths, rows }: ReadTable): ReadColumn[] {
  table.replace((columns as ReadColumn[]).map(columnOf), widths, rows);
  return columns as ReadColumn[];
}

function loadWhole(rt: Runtime, table: Table, path: string, utf8: Uint8Array, given: CsvDialect): void {
  const bytes = utf8.at(-1) === END_OF_FILE_MARK ? utf8.subarray(0, -1) : utf8;
  const { dialect, body } = settle(bytes, given);
  const parser = new CsvParser(path, body.length, dialect);
  withProgress(rt, path, body.length, (bar) => parser.parse(body, bar));
  const columns = fill(table, parser.finish());
  if (parser.firstBackslashQuote >= 0)
    rt.warn(backslashQuote(path, lineAt(bytes, bytes.length - body.length + parser.firstBackslashQuote)));
  if (dialect.readsDecimalCommas) warnOfThousands(rt, table, path, columns, dialect.separator);
}

/** Undefined for a file that must be loaded whole. */
function readInWindows(
  rt: Runtime,
  path: string,
  file: OpenFile,
  given: CsvDialect,
  sizes: typeof SIZES,
): { read: ReadTable; dialect: CsvDialect } | undefined {
  const head = new Uint8Array(Math.min(file.size, SAMPLE_BYTES));
  if (file.size > MAX_FILE_BYTES || file.read(head, 0) < head.length || binaryKind(head)) return undefined;
  const { encoding = "utf-8", body: text } = evidentEncoding(rt, head);
  if (encoding !== "utf-8") return undefined;
  const { dialect, body } = settle(text, given);
  const job = { dialect, start: head.length - body.length, windowBytes: sizes.window };
  try {
    const shared = file.size >= sizes.shared ? shareOfColumns(body, dialect) : [];
    const awaitShare = shared.length > 0 ? file.shareCsv?.({ ...job, shared }) : undefined;
    const own = { ...job, shared: awaitShare ? shared : [] };
    const read = withProgress(rt, path, file.size, (bar) => streamCsv(file, own, false, bar));
    if (!read || !awaitShare) return read && { read, dialect };
    const others = awaitShare() as ReadTable["columns"] | undefined;
    const columns = read.columns.map((column, index) => column ?? others?.[index]);
    return columns.every((column) => column?.rows === read.widths.length)
      ? { read: { ...read, columns }, dialect }
      : undefined;
  } catch (error) {
    if (error instanceof B4PError) return undefined;
    throw error;
  }
}

/** Whether the file was large and ordinary enough. */
function loadLarge(rt: Runtime, table: Table, path: string, given: CsvDialect, sizes: typeof SIZES): boolean {
  const file = given.isPlainText ? undefined : filesOf(rt).read.open?.(path, sizes.large);
  try {
    const { read, dialect } = (file && readInWindows(rt, path, file, given, sizes)) ?? {};
    if (!read || !dialect) return false;
    const columns = fill(table, read);
    if (dialect.readsDecimalCommas) warnOfThousands(rt, table, path, columns, dialect.separator);
    return true;
  } finally {
    file?.close();
  }
}

/** Reads CSV or plain text. Without a separator in `dialect`, the file's own is used. */
export function loadCsv(rt: Runtime, table: Table, path: string, dialect: CsvDialect, sizes = SIZES): void {
  let sniffed: Sniffed | undefined;
  try {
    if (loadLarge(rt, table, path, dialect, sizes)) return;
    const { encoding, body } = (sniffed = evidentEncoding(rt, readTextBytes(rt, path)));
    loadWhole(rt, table, path, encoding && encoding !== "utf-8" ? toUtf8(body, encoding) : body, dialect);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    const { encoding, body } = sniffed ?? evidentEncoding(rt, readTextBytes(rt, path));
    loadWhole(rt, table, path, toUtf8(body, legacyEncoding(rt, path, body, encoding)), dialect);
  }
}
