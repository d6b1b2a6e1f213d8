import type { DataType } from "@uwdata/flechette";
import { SECONDS_PER_DAY } from "../../values/date.js";
import { engine } from "../engines/load.js";
import type { TypedColumn } from "../typed/column-types.js";
import { typedValues } from "../typed/values.js";

const BATCH_ROWS = 122_880;

function typeOf({ kind, scale, precision }: TypedColumn): DataType {
  const arrow = engine("arrow");
  const unit = scale === 9 ? arrow.TimeUnit.NANOSECOND : arrow.TimeUnit.MICROSECOND;
  const types = {
    boolean: arrow.bool,
    integer: arrow.int64,
    number: arrow.float64,
    decimal: () => arrow.decimal128(precision, scale),
    date: arrow.dateDay,
    time: () => arrow.time(unit),
    timestamp: () => arrow.timestamp(unit),
    text: arrow.utf8,
  };
  return types[kind]();
}

/** `length` counts the header row. */
export function arrowBytes(columns: readonly TypedColumn[], length: number, format: "file" | "stream"): Uint8Array {
  const { columnFromArray, tableFromColumns, tableToIPC } = engine("arrow");
  const built = columns.map((column) => {
    const stored = typedValues(column, 1, length);
    // Flechette takes a date as milliseconds.
    const values =
      column.kind === "date" ? stored.map((days) => days && Number(days) * SECONDS_PER_DAY * 1000) : stored;
    return [
      column.name,
      columnFromArray(values, typeOf(column), { maxBatchRows: BATCH_ROWS, useBigIntTimestamp: true }),
    ] as [string, ReturnType<typeof columnFromArray>];
  });
  return tableToIPC(tableFromColumns(built), { format })!;
}
