// The common types, read from Flechette's buffers without a string or a bigint for each cell.

import type { DataType } from "@uwdata/flechette";
import { engine } from "../engines/load.js";
import type { CellCollector } from "../typed/collector.js";
import { halvesOf, momentWriter } from "../typed/moments.js";

interface FlatBatch {
  readonly length: number;
  readonly nullCount: number;
  readonly values?: unknown;
  readonly offsets?: unknown;
  isValid(index: number): boolean;
  value(index: number): unknown;
}

type Add = (index: number) => void;

/** `parts` counts the 32-bit words of each number. */
function wholesAdder(batch: FlatBatch, words: Int32Array, parts: number, scale: number, into: CellCollector): Add {
  return (index) => {
    const low = words[index * parts];
    let isSmall = true;
    for (let part = 1; part < parts; part++) isSmall &&= words[index * parts + part] === low >> 31;
    into.addDecimal(isSmall ? low : (batch.value(index) as bigint), scale);
  };
}

function adderFor(batch: FlatBatch, type: DataType, into: CellCollector): Add | undefined {
  const { Type, TimeUnit } = engine("arrow");
  const { values, offsets, length } = batch;
  if (type.typeId === Type.Utf8 && values instanceof Uint8Array && offsets instanceof Int32Array) {
    const source = { bytes: values, words: new DataView(values.buffer, values.byteOffset, values.length) };
    return (index) => into.addBytes(source, offsets[index], offsets[index + 1]);
  }
  if (type.typeId === Type.Date && values instanceof Int32Array && values.length >= length) {
    const writer = momentWriter();
    return (index) => writer.addDay(into, values[index]);
  }
  if (values instanceof BigUint64Array && type.typeId === Type.Decimal && values.length * 64 >= length * type.bitWidth)
    return wholesAdder(batch, halvesOf(values), type.bitWidth / 32, type.scale, into);
  if (!(values instanceof BigInt64Array) || values.length < length) return undefined;
  const halves = halvesOf(values);
  if (type.typeId === Type.Int) return wholesAdder(batch, halves, 2, 0, into);
  if (type.typeId !== Type.Timestamp || type.unit === TimeUnit.SECOND) return undefined;
  const writer = momentWriter();
  return (index) => writer.addMoment(into, halves[2 * index + 1], halves[2 * index], 3 * type.unit);
}

/** False if it does not suit this batch. */
export function collectBatch(batch: FlatBatch, type: DataType, into: CellCollector): boolean {
  const add = adderFor(batch, type, into);
  for (let index = 0; add && index < batch.length; index++) {
    if (batch.nullCount > 0 && !batch.isValid(index)) into.add("");
    else add(index);
  }
  return add !== undefined;
}
