import { badCall } from "../../../errors/argument.js";
import { unsavable } from "../../../errors/catalogue/files.js";
import { readArrow } from "../../../formats/arrow/read.js";
import { arrowBytes } from "../../../formats/arrow/write.js";
import { readJsonRecords } from "../../../formats/json/read-records.js";
import { recordLines } from "../../../formats/json/write-records.js";
import { readParquet } from "../../../formats/parquet/read.js";
import { parquetBytes } from "../../../formats/parquet/write.js";
import { readText } from "../../../formats/read-text.js";
import { typedColumns, type TypedColumn } from "../../../formats/typed/column-types.js";
import { utf8Chunks, withLineEnds } from "../../../formats/write-text.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import type { TableReader } from "../csv/load.js";
import type { TableWriter } from "../csv/save.js";

const readRecords: TableReader = (rt, table, path, inner) =>
  readJsonRecords(rt, table, path, readText(rt, path), inner);

/** The formats that b4pjs has added to B4P. */
export const TYPED_READERS = new Map<string, TableReader>([
  ["parquet", (rt, table, path, wanted) => readParquet(table, path, filesOf(rt).read(path), wanted)],
  ["arrow", (rt, table, path, wanted) => readArrow(table, path, filesOf(rt).read(path), wanted)],
  ["json records", readRecords],
  ["json lines", readRecords],
]);

function writer(chunksOf: (columns: TypedColumn[], length: number, rt: Runtime) => Iterable<Uint8Array>): TableWriter {
  return (rt, { tables: [table, ...others], path }) => {
    if (!table || others.length > 0) throw badCall("A file of this format holds exactly one table.");
    filesOf(rt).write(path, chunksOf(typedColumns(rt, path, table), table.length, rt));
  };
}

function binaryWriter(bytesOf: (columns: TypedColumn[], length: number) => Uint8Array): TableWriter {
  return (rt, request) => {
    if (request.tables[0]?.columns.length === 0)
      throw unsavable(request.path, `'${request.tables[0].name}' has no columns`);
    writer((columns, length) => [bytesOf(columns, length)])(rt, request);
  };
}

const recordWriter = (isArray: boolean): TableWriter =>
  writer((columns, length, rt) => utf8Chunks(withLineEnds(rt, recordLines(columns, length, isArray))));

export const TYPED_WRITERS = new Map<string, TableWriter>([
  ["parquet", binaryWriter((columns, length) => parquetBytes(columns, length, "SNAPPY"))],
  ["parquet gzip", binaryWriter((columns, length) => parquetBytes(columns, length, "GZIP"))],
  ["parquet uncompressed", binaryWriter((columns, length) => parquetBytes(columns, length, "UNCOMPRESSED"))],
  ["arrow", binaryWriter((columns, length) => arrowBytes(columns, length, "file"))],
  ["arrow stream", binaryWriter((columns, length) => arrowBytes(columns, length, "stream"))],
  ["json records", recordWriter(true)],
  ["json lines", recordWriter(false)],
]);

/** The format is the third argument. */
export const ADDED_READERS = { argument: 2, words: Array.from(TYPED_READERS.keys()) };
export const ADDED_WRITERS = { argument: 2, words: Array.from(TYPED_WRITERS.keys()) };
