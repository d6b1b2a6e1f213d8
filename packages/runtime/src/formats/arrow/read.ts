import type { DataType } from "@uwdata/flechette";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { MAX_CELLS } from "../../errors/limits.js";
import type { Column } from "../../tables/storage/column.js";
import type { Table } from "../../tables/storage/table.js";
import { startsWith } from "../../values/bytes.js";
import { SECONDS_PER_DAY } from "../../values/date.js";
import { engine } from "../engines/load.js";
import * as cells from "../typed/cells.js";
import { CellCollector } from "../typed/collector.js";
import { checkShape, chosenFields, readingFile, takeColumns } from "../typed/loading.js";
import { collectBatch } from "./collect.js";
import { expandLz4Frame } from "./lz4.js";

const MOST_BUFFER_BYTES = 2 ** 30;
const MOST_SCALE = 400;

/** Gives a cell; within a nested value, what `jsonText` takes. */
type Reader = (value: never) => unknown;

const orNull = (read: Reader) => (value: unknown) =>
  value === null || value === undefined ? null : read(value as never);

function readerFor(type: DataType, isNested: boolean): Reader {
  const { Type, Precision, IntervalUnit } = engine("arrow");
  const number = <Raw>(cell: (raw: Raw) => cells.Cell): Reader =>
    isNested ? (raw: Raw) => cells.numberLiteral(cell(raw)) : cell;
  const inner = (child: { type: DataType }): ((value: unknown) => unknown) => orNull(readerFor(child.type, true));
  const whole = <Raw>(read: (raw: Raw) => unknown): Reader =>
    isNested ? read : (raw: Raw) => cells.jsonText(read(raw));
  switch (type.typeId) {
    case Type.Dictionary:
      return readerFor(type.dictionary, isNested);
    case Type.RunEndEncoded:
      return readerFor(type.children[1].type, isNested);
    case Type.Bool:
      return isNested ? Boolean : String;
    case Type.Int:
      return number(cells.integerCell);
    case Type.Float:
      return number(type.precision === Precision.DOUBLE ? cells.doubleCell : cells.floatCell);
    case Type.Decimal:
      if (!(Math.abs(type.scale) <= MOST_SCALE)) throw new Error("a decimal has too many digits");
      return number((raw: bigint | number) => cells.decimalCell(raw, type.scale));
    case Type.Date:
      return (milliseconds: number) => cells.dayCell(Math.floor(milliseconds / 1000 / SECONDS_PER_DAY));
    case Type.Time:
    case Type.Duration:
      return (units: bigint | number) => cells.clockCell(units, 3 * type.unit);
    case Type.Timestamp:
      return (units: bigint) => cells.momentCell(units, 3 * type.unit);
    case Type.Interval:
      if (type.unit === IntervalUnit.YEAR_MONTH) return (months: number) => `P${months}M`;
      if (type.unit === IntervalUnit.DAY_TIME) return ([days, time]: number[]) => `P${days}DT${time / 1e3}S`;
      return ([months, days, time]: number[]) => `P${months}M${days}DT${cells.doubleCell(time / 1e9)}S`;
    case Type.List:
    case Type.LargeList:
    case Type.FixedSizeList:
    case Type.ListView:
    case Type.LargeListView: {
      const element = inner(type.children[0]);
      return whole((list: ArrayLike<unknown>) => Array.from(list, element));
    }
    case Type.Struct: {
      const members = type.children.map((child) => [child.name, inner(child)] as const);
      return whole(
        (struct: Record<string, unknown>) => new Map(members.map(([name, read]) => [name, read(struct[name])])),
      );
    }
    case Type.Map: {
      const [key, value] = (type.children[0].type as { children: { type: DataType }[] }).children.map(inner);
      return whole((entries: unknown[][]) => new Map(entries.map((entry) => [key(entry[0]), value(entry[1])])));
    }
    default:
      return (value: unknown) => {
        if (value instanceof Uint8Array) return cells.bytesCell(value);
        return typeof value === "string" || isNested ? value : cells.jsonText(value);
      };
  }
}

interface StoredBatch {
  readonly length: number;
  readonly type?: { readonly stride?: number; readonly typeId: number };
  readonly values?: ArrayLike<unknown>;
  readonly offsets?: ArrayLike<number | bigint>;
  readonly sizes?: ArrayLike<number | bigint>;
  readonly children?: readonly StoredBatch[];
}

/** Flechette follows offsets wherever they lead. */
function checkBatch({ length, type, values, offsets, sizes, children }: StoredBatch): void {
  const room = (children?.[0] ?? values)?.length ?? 0;
  let isSound = length >= 0 && length <= MAX_CELLS && (!children || (type?.stride ?? 0) * length <= room);
  if (offsets && length > 0 && type?.typeId !== engine("arrow").Type.Union) {
    for (let at = 0; isSound && at < length; at++) {
      const [start, end] = [
        Number(offsets[at]),
        sizes ? Number(offsets[at]) + Number(sizes[at]) : Number(offsets[at + 1]),
      ];
      isSound = start >= 0 && start <= end && end <= room;
    }
  }
  if (!isSound) throw new Error("a value lies outside its column");
  children?.forEach(checkBatch);
}

function provideCodecs(): void {
  const { setCompressionCodec, CompressionType, decompressZstd } = engine("arrow");
  const codec = (
    expand: (bytes: Uint8Array, size: number) => Uint8Array,
  ): Parameters<typeof setCompressionCodec>[1] => ({
    decode(bytes, size = 0) {
      if (size > MOST_BUFFER_BYTES) throw new Error("a buffer has more than the limit of 1 GiB");
      return expand(bytes, size);
    },
    // Flechette stores a buffer as it is unless this makes it smaller.
    encode: (bytes) => bytes,
  });
  setCompressionCodec(CompressionType.LZ4_FRAME, codec(expandLz4Frame));
  setCompressionCodec(
    CompressionType.ZSTD,
    codec((bytes, size) => decompressZstd(bytes, new Uint8Array(size))),
  );
}

/** The file format, which is also Feather 2, or the stream format. */
export function readArrow(
  table: Table,
  path: string,
  bytes: Uint8Array,
  wanted?: readonly string[],
  withRows = true,
): void {
  if (startsWith(bytes, "FEA1"))
    throw unreadableFile(path, "it is a Feather file of version 1", "Save it as version 2.");
  const isFile = startsWith(bytes, "ARROW1");
  if (!isFile && !startsWith(bytes, "\xff\xff\xff\xff")) throw unreadableFile(path, "it is not an Arrow file");
  if (isFile && !startsWith(bytes, "ARROW1", bytes.length - 6))
    throw unreadableFile(path, "it is a truncated Arrow file");
  readingFile(path, "Arrow", () => {
    provideCodecs();
    const options = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };
    const source = engine("arrow").tableFromIPC(bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes), options);
    const { fields } = source.schema;
    const chosen = chosenFields(
      path,
      fields.map(({ name }) => name),
      wanted,
    );
    const rows = withRows ? source.numRows : 0;
    if (!(rows >= 0)) throw new Error("a batch has no size");
    checkShape(rows, chosen.length);
    const columns = chosen.map((index) => {
      const { name, type } = fields[index];
      const read = readerFor(type, false);
      const values = source.getChildAt(index);
      if (values.length !== source.numRows) throw new Error("its columns differ in length");
      const columnOf = (takesBytes: boolean): Column | undefined => {
        const into = new CellCollector();
        for (const batch of rows > 0 ? values.data : []) {
          checkBatch(batch as StoredBatch);
          into.reserve(batch.length, rows + 1);
          if (takesBytes && collectBatch(batch, type, into)) continue;
          for (let at = 0; at < batch.length; at++) {
            const value: unknown = batch.at(at);
            if (value === undefined) throw new Error("a column ends too soon");
            into.add(value === null ? "" : (read(value as never) as cells.Cell));
          }
        }
        return into.finish(name, rows);
      };
      // Decoding each text mends those that are not UTF-8.
      return columnOf(true) ?? columnOf(false)!;
    });
    takeColumns(table, columns, rows);
  });
}
