import type { ColumnSource, ParquetWriter } from "hyparquet-writer";
import { engine } from "../engines/load.js";
import type { TypedColumn } from "../typed/column-types.js";
import { typedValues } from "../typed/values.js";

const GROUP_ROWS = 122_880;

type SchemaElement = ParquetWriter["schema"][number];
export type Codec = "SNAPPY" | "GZIP" | "UNCOMPRESSED";

function typeOf({ kind, scale, precision }: TypedColumn): Partial<SchemaElement> {
  const clock = { isAdjustedToUTC: false, unit: scale === 9 ? "NANOS" : "MICROS" } as const;
  switch (kind) {
    case "boolean":
      return { type: "BOOLEAN" };
    case "integer":
      return { type: "INT64" };
    case "number":
      return { type: "DOUBLE" };
    case "decimal":
      return {
        ...(precision <= 18 ? { type: "INT64" } : { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16 }),
        converted_type: "DECIMAL",
        logical_type: { type: "DECIMAL", scale, precision },
        scale,
        precision,
      };
    case "date":
      return { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } };
    case "time":
      return { type: "INT64", logical_type: { type: "TIME", ...clock } };
    case "timestamp":
      return { type: "INT64", logical_type: { type: "TIMESTAMP", ...clock } };
    case "text":
      return { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } };
  }
}

/** The writer judges repeats by a small sample, and so misses those among many texts, such as customers' names. */
function groupOf(column: TypedColumn, first: number, end: number): ColumnSource {
  const data = typedValues(column, first, end);
  const repeats = column.kind === "text" && new Set(data).size * 2 < data.length && data.some((text) => text !== null);
  return { name: column.name, data, encoding: repeats ? "RLE_DICTIONARY" : undefined };
}

/** `length` counts the header row. */
export function parquetBytes(columns: readonly TypedColumn[], length: number, codec: Codec): Uint8Array {
  const { ByteWriter, ParquetWriter, gzipSync } = engine("parquet");
  const fields = columns.map((column): SchemaElement => ({
    name: column.name,
    repetition_type: "OPTIONAL",
    ...typeOf(column),
  }));
  const writer = new ByteWriter();
  const file = new ParquetWriter({
    writer,
    schema: [{ name: "root", num_children: fields.length }, ...fields],
    codec,
    compressors: { GZIP: (bytes) => gzipSync(bytes, { mtime: 0 }) },
  });
  for (let first = 1; first < length; first += GROUP_ROWS) {
    const end = Math.min(length, first + GROUP_ROWS);
    file.write({
      columnData: columns.map((column) => groupOf(column, first, end)),
      rowGroupSize: GROUP_ROWS,
    });
  }
  file.finish();
  return new Uint8Array(writer.getBuffer());
}
