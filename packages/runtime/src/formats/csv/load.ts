import { commaAsDecimal } from "../../errors/catalogue/warnings.js";
import { progress } from "../../host/console/progress.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/table.js";
import { sniffEncoding, toUtf8 } from "../decode.js";
import { legacyEncoding, readTextBytes } from "../read-text.js";
import { CsvParser, type CsvDialect } from "./parse.js";
import { declaredSeparator, detectSeparator } from "./separator.js";
import { NotUtf8 } from "./text-pool.js";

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
  // Where commas separate the fields, numbers rarely have decimal commas.
  const doubtful = separator === "," ? columns.findIndex((column) => column.doubtfulRow >= 0) : -1;
  if (doubtful < 0) return;
  const row = columns[doubtful].doubtfulRow;
  rt.warn(commaAsDecimal(path, row, table.text(row, doubtful)));
}

/** Reads CSV or plain text. Without a separator in `dialect`, the file's own is used. */
export function loadCsv(rt: Runtime, table: Table, path: string, dialect: CsvDialect): void {
  const { encoding, body } = sniffEncoding(readTextBytes(rt, path));
  try {
    fill(rt, table, path, encoding && encoding !== "utf-8" ? toUtf8(body, encoding) : body, dialect);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    fill(rt, table, path, toUtf8(body, legacyEncoding(rt, path, body, encoding)), dialect);
  }
}
