import { backslashQuote } from "../../errors/catalogue/warnings.js";
import { progress } from "../../host/console/progress.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/table.js";
import { toUtf8 } from "../decode.js";
import { evidentEncoding, legacyEncoding, lineAt, readTextBytes } from "../read-text.js";
import { CsvParser, type CsvDialect } from "./parse.js";
import { declaredSeparator, detectSeparator } from "./separator.js";
import { NotUtf8 } from "./text-pool.js";
import { warnOfThousands } from "./thousands.js";

const END_OF_FILE_MARK = 0x1a;

function fill(rt: Runtime, table: Table, path: string, utf8: Uint8Array, dialect: CsvDialect): void {
  const bytes = utf8.at(-1) === END_OF_FILE_MARK ? utf8.subarray(0, -1) : utf8;
  const { separator: declared, body } = dialect.isPlainText ? { body: bytes } : declaredSeparator(bytes);
  const separator = dialect.isPlainText ? undefined : (dialect.separator ?? declared ?? detectSeparator(body));
  const parser = new CsvParser(path, body, { ...dialect, separator });
  const bar = progress(rt, `Loading ${path}`, body.length);
  try {
    parser.parse(bar);
  } finally {
    bar.done();
  }
  const { columns, widths, rows } = parser;
  table.replace(
    columns.map((column) => column.finish(rows)),
    widths.subarray(0, rows),
  );
  if (parser.firstBackslashQuote >= 0)
    rt.warn(backslashQuote(path, lineAt(bytes, bytes.length - body.length + parser.firstBackslashQuote)));
  if (dialect.readsDecimalCommas) warnOfThousands(rt, table, path, columns, separator);
}

/** Reads CSV or plain text. Without a separator in `dialect`, the file's own is used. */
export function loadCsv(rt: Runtime, table: Table, path: string, dialect: CsvDialect): void {
  const { encoding, body } = evidentEncoding(rt, readTextBytes(rt, path));
  try {
    fill(rt, table, path, encoding && encoding !== "utf-8" ? toUtf8(body, encoding) : body, dialect);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    fill(rt, table, path, toUtf8(body, legacyEncoding(rt, path, body, encoding)), dialect);
  }
}
