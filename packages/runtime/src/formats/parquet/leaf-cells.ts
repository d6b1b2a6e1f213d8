import type { SchemaElement } from "hyparquet";
import { MAX_TEXT_LENGTH } from "../../errors/limits.js";
import { engine } from "../engines/load.js";
import * as cells from "../typed/cells.js";
import type { Cell } from "../typed/cells.js";
import type { CellCollector } from "../typed/collector.js";
import { collectDoubles } from "../typed/doubles.js";
import { halvesOf, momentWriter } from "../typed/moments.js";
import { ByteRuns, type RawValues } from "./pages.js";

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const JULIAN_DAY_OF_1970 = 2_440_588n;
const NANOSECONDS_PER_DAY = 86_400_000_000_000n;
const MOST_SCALE = 400;

/** How a column's stored values become cells, and what those are in JSON. */
export interface LeafReading {
  readonly json: "number" | "literal" | "string";
  /** Gives the cell for each index of a page's values. */
  over(values: RawValues): (index: number) => Cell;
  /** A quicker way to the same cells. False if it does not suit these values. */
  collect?(values: RawValues, into: CellCollector): boolean;
}

function each<Raw>(json: LeafReading["json"], cell: (raw: Raw) => Cell): LeafReading {
  return { json, over: (values) => (index) => cell(values.at(index) as Raw) };
}

const signedBigEndian = (bytes: Uint8Array): bigint =>
  BigInt.asIntN(bytes.length * 8, BigInt(`0x0${cells.hexText(bytes)}`));

function collectWholes(values: RawValues, into: CellCollector, scale: number): boolean {
  if (values instanceof Int32Array) {
    for (let index = 0; index < values.length; index++) into.addDecimal(values[index], scale);
    return true;
  }
  if (!(values instanceof BigInt64Array)) return false;
  const halves = halvesOf(values);
  for (let index = 0; index < values.length; index++) {
    const whole = halves[2 * index + 1] * 2 ** 32 + (halves[2 * index] >>> 0);
    into.addDecimal(Number.isSafeInteger(whole) ? whole : values[index], scale);
  }
  return true;
}

function collectDays(values: RawValues, into: CellCollector): boolean {
  if (!(values instanceof Int32Array)) return false;
  const writer = momentWriter();
  for (let index = 0; index < values.length; index++) writer.addDay(into, values[index]);
  return true;
}

function collectMoments(values: RawValues, into: CellCollector, digits: number): boolean {
  if (!(values instanceof BigInt64Array && digits)) return false;
  const [halves, writer] = [halvesOf(values), momentWriter()];
  for (let at = 0; at < halves.length; at += 2) writer.addMoment(into, halves[at + 1], halves[at], digits);
  return true;
}

function collectTexts(values: RawValues, into: CellCollector): boolean {
  if (!(values instanceof ByteRuns)) return false;
  const { offsets, length } = values;
  for (let index = 0; index < length; index++) into.addBytes(values, offsets[index] + 4, offsets[index + 1]);
  return true;
}

/** Most 64-bit integers are small, and two halves make a number far sooner than a bigint does. */
function wholeNumbers(cell: (whole: bigint | number) => Cell): LeafReading {
  return {
    json: "number",
    over(values) {
      if (!(values instanceof BigInt64Array)) {
        return (index) => {
          const raw = values.at(index) as Uint8Array | number;
          return cell(typeof raw === "number" ? raw : signedBigEndian(raw));
        };
      }
      const halves = halvesOf(values);
      return (index) =>
        halves[2 * index + 1] === halves[2 * index] >> 31 ? cell(halves[2 * index]) : cell(values[index]);
    },
  };
}

/** A page of short ASCII texts is decoded at once, lengths and all, and then cut. */
function texts(json: LeafReading["json"]): LeafReading {
  return {
    json,
    collect: collectTexts,
    over(values) {
      const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      if (values instanceof ByteRuns && values.bytes.length <= MAX_TEXT_LENGTH) {
        const { bytes, offsets } = values;
        const all = decoder.decode(bytes);
        if (all.length === bytes.length && !all.includes("\ufffd"))
          return (index) => all.slice(offsets[index] + 4, offsets[index + 1]);
      }
      return (index) => decoder.decode(values.at(index) as Uint8Array);
    },
  };
}

function intervalCell(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return `P${months}M${days}DT${milliseconds / 1000}S`;
}

/** The days are in the top 32 bits. */
const legacyMoment = (raw: bigint): string =>
  cells.momentCell(((raw >> 64n) - JULIAN_DAY_OF_1970) * NANOSECONDS_PER_DAY + BigInt.asIntN(64, raw), 9);

export function leafReading({
  type,
  converted_type: old,
  logical_type: logical,
  ...element
}: SchemaElement): LeafReading {
  const oldName = old ?? "";
  const is = (name: string): boolean => logical?.type === name || oldName.split("_")[0] === name;
  const unit = logical && "unit" in logical ? logical.unit : (oldName.split("_")[1] as keyof typeof DIGITS);
  const isUnsigned = is("UINT") || (logical?.type === "INTEGER" && !logical.isSigned);
  if (is("DECIMAL")) {
    const scale = (logical?.type === "DECIMAL" ? logical.scale : element.scale) ?? 0;
    if (!(Math.abs(scale) <= MOST_SCALE)) throw new Error("a decimal has too many digits");
    return {
      ...wholeNumbers((whole) => cells.decimalCell(whole, scale)),
      collect: (values, into) => collectWholes(values, into, scale),
    };
  }
  if (is("DATE")) return { ...each("string", cells.dayCell), collect: collectDays };
  if (is("TIMESTAMP")) {
    return {
      ...each("string", (raw: bigint) => cells.momentCell(raw, DIGITS[unit])),
      collect: (values, into) => collectMoments(values, into, DIGITS[unit]),
    };
  }
  if (is("TIME")) return each("string", (raw: bigint | number) => cells.clockCell(raw, DIGITS[unit]));
  if (is("UUID"))
    return each("string", (raw: Uint8Array) => cells.hexText(raw).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"));
  if (is("FLOAT16")) return each("number", (raw: Uint8Array) => cells.floatCell(engine("parquet").parseFloat16(raw)!));
  if (is("INTERVAL")) return each("string", intervalCell);
  if ((type === "INT32" || type === "INT64") && !isUnsigned)
    return { ...wholeNumbers(cells.integerCell), collect: (values, into) => collectWholes(values, into, 0) };
  switch (type) {
    case "BOOLEAN":
      return each("literal", (raw: boolean) => (raw ? "true" : "false"));
    case "INT32":
      return each("number", (raw: number) => raw >>> 0);
    case "INT64":
      return wholeNumbers((whole) => cells.integerCell(whole < 0 ? BigInt.asUintN(64, BigInt(whole)) : whole));
    case "INT96":
      return each("string", legacyMoment);
    case "FLOAT":
      return each("number", cells.floatCell);
    case "DOUBLE":
      return {
        json: "number",
        over: (values) => (index) => cells.doubleCell((values as Float64Array)[index]),
        collect: (values, into) => values instanceof Float64Array && (collectDoubles(values, into), true),
      };
    default:
      return is("JSON")
        ? texts("literal")
        : is("STRING") || is("UTF8") || is("ENUM")
          ? texts("string")
          : each("string", cells.bytesCell);
  }
}
