// Walks the pages of one column with hyparquet's decoders. Its own walk is asynchronous, rounds decimals and
// timestamps, and looks up a dictionary's value for each row, where a table only needs the index.

import type { ColumnMetaData, DataReader, Encoding, SchemaElement } from "hyparquet";
import { engine } from "../engines/load.js";
import { readRuns } from "./runs.js";

const MOST_PAGE_BYTES = 2 ** 30;

/** Runs of bytes, each after its length. An array of its own for each would keep the garbage collector busy. */
export class ByteRuns {
  /** Run n lies from four bytes after offset n up to the next offset. */
  readonly offsets: Int32Array;
  readonly words: DataView;

  constructor(
    readonly bytes: Uint8Array,
    readonly length: number,
  ) {
    const view = (this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    this.offsets = new Int32Array(length + 1);
    for (let index = 1, at = 0; index <= length; index++) {
      at += 4 + view.getUint32(at, true);
      if (at > bytes.length) throw new Error("a page ends too soon");
      this.offsets[index] = at;
    }
  }

  at(index: number): Uint8Array {
    return this.bytes.subarray(this.offsets[index] + 4, this.offsets[index + 1]);
  }
}

/** As stored: numbers, bigints, booleans or bytes. */
export interface RawValues {
  readonly length: number;
  at(index: number): unknown;
}

export interface Leaf {
  readonly element: SchemaElement;
  readonly path: readonly string[];
  /** The greatest definition and repetition levels. */
  readonly defined: number;
  readonly repeated: number;
}

export interface Page {
  /** With nulls and empty lists, which have no value. */
  readonly count: number;
  /** Empty where the greatest level is 0. */
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
  /** The page has one of these two. */
  readonly values?: RawValues;
  readonly indexes?: Int32Array;
}

export interface PageListener {
  dictionary(values: RawValues): void;
  page(page: Page): void;
}

export function checkIndex(index: number, count: number): number {
  if (index < 0 || index >= count) throw new Error("a value is missing from its dictionary");
  return index;
}

const readerOf = (bytes: Uint8Array): DataReader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  offset: 0,
});

function levelsIn(bytes: Uint8Array, greatest: number, count: number): Uint8Array {
  const levels = new Uint8Array(greatest > 0 ? count : 0);
  readRuns(bytes, 32 - Math.clz32(greatest), levels);
  return levels;
}

function countOf(levels: Uint8Array, wanted: number): number {
  if (wanted === 1 && !levels.includes(0)) return levels.length;
  let count = 0;
  for (let at = 0; at < levels.length; at++) if (levels[at] === wanted) count++;
  return count;
}

function valuesIn(bytes: Uint8Array, encoding: Encoding, count: number, element: SchemaElement): RawValues {
  const parquet = engine("parquet");
  const [reader, type] = [readerOf(bytes), element.type!];
  const filled = <Output>(
    output: Output,
    fill: (reader: DataReader, count: number, output: Output) => void,
  ): Output => {
    fill(reader, count, output);
    return output;
  };
  if (count === 0) return [];
  switch (encoding) {
    case "PLAIN":
      if (count > bytes.length * 8) throw new Error("a page ends too soon");
      return type === "BYTE_ARRAY"
        ? new ByteRuns(bytes, count)
        : parquet.readPlain(reader, type, count, element.type_length);
    case "RLE":
      return Array.from(levelsIn(bytes.subarray(4), 1, count), Boolean);
    case "DELTA_BINARY_PACKED":
      return filled(type === "INT32" ? new Int32Array(count) : new BigInt64Array(count), parquet.deltaBinaryUnpack);
    case "DELTA_LENGTH_BYTE_ARRAY":
      return filled(new Array<Uint8Array>(count), parquet.deltaLengthByteArray);
    case "DELTA_BYTE_ARRAY":
      return filled(new Array<Uint8Array>(count), parquet.deltaByteArray);
    case "BYTE_STREAM_SPLIT":
      return parquet.byteStreamSplit(reader, count, type, element.type_length);
    case "ALP":
      return parquet.alpDecode(reader, count, type);
    default:
      throw new Error("a page has an unknown encoding");
  }
}

function pageOf(leaf: Leaf, count: number, encoding: Encoding, [repeats, defines, data]: Uint8Array[]): Page {
  const definitions = levelsIn(defines, leaf.defined, count);
  const levels = { count, definitions, repetitions: levelsIn(repeats, leaf.repeated, count) };
  const present = leaf.defined > 0 ? countOf(definitions, leaf.defined) : count;
  if (!encoding?.endsWith("_DICTIONARY")) return { ...levels, values: valuesIn(data, encoding, present, leaf.element) };
  const indexes = new Int32Array(present);
  if (present > 0) readRuns(data.subarray(1), data[0], indexes);
  return { ...levels, indexes };
}

/** In pages of the first version, each kind of levels comes after its length. */
function sectionsOf(page: Uint8Array, { repeated, defined }: Leaf): Uint8Array[] {
  let at = 0;
  const levels = [repeated, defined].map((greatest) => {
    if (greatest === 0) return page.subarray(0, 0);
    const length = readerOf(page).view.getUint32(at, true);
    return page.subarray(at + 4, (at += 4 + length));
  });
  return [...levels, page.subarray(at)];
}

/** Reads pages until they have given `total` entries. */
export function readPages(
  file: Uint8Array,
  chunk: ColumnMetaData,
  leaf: Leaf,
  total: number,
  listener: PageListener,
): void {
  const parquet = engine("parquet");
  const reader = readerOf(file);
  const [data, dictionary] = [Number(chunk.data_page_offset), Number(chunk.dictionary_page_offset ?? 0)];
  reader.offset = dictionary > 0 && (dictionary < data || data === 0) ? dictionary : data;
  const unpacked = (bytes: Uint8Array, size: number): Uint8Array =>
    size === 0 ? bytes.subarray(0, 0) : parquet.decompressPage(bytes, size, chunk.codec, parquet.compressors);

  for (let done = 0; done < total;) {
    const header = parquet.parquetHeader(reader);
    const { compressed_page_size: packedSize, uncompressed_page_size: size } = header;
    const { data_page_header: first, data_page_header_v2: second, dictionary_page_header: entries } = header;
    if (!(packedSize >= 0 && reader.offset + packedSize <= file.length)) throw new Error("a page ends too soon");
    if (!(size >= 0 && size <= MOST_PAGE_BYTES)) throw new Error("a page has more than the limit of 1 GiB");
    const bytes = file.subarray(reader.offset, (reader.offset += packedSize));
    const count = (first ?? second)?.num_values ?? 0;
    if (!(count >= 0 && (done += count) <= total)) throw new Error("a column has too many values");
    if (entries) listener.dictionary(valuesIn(unpacked(bytes, size), "PLAIN", entries.num_values, leaf.element));
    else if (first) listener.page(pageOf(leaf, count, first.encoding, sectionsOf(unpacked(bytes, size), leaf)));
    else if (second) {
      const repeats = second.repetition_levels_byte_length;
      const levels = repeats + second.definition_levels_byte_length;
      const values = second.is_compressed ? unpacked(bytes.subarray(levels), size - levels) : bytes.subarray(levels);
      listener.page(
        pageOf(leaf, count, second.encoding, [bytes.subarray(0, repeats), bytes.subarray(repeats, levels), values]),
      );
    }
  }
}
