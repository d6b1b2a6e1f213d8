import type { Column } from "../storage/column.js";
import type { Dictionary } from "../storage/dictionary.js";
import type { PackedTexts } from "../storage/packed-texts.js";
import { pickResults } from "./gather.js";
import { rowRange } from "./row-lists.js";

const MAX_PREPARED_BYTES = 1 << 29;

/** Where a writer collects bytes. */
export interface FieldSink {
  readonly length: number;
  copy(source: DataView, start: number, end: number): void;
  /** With a word to spare after the last byte. */
  reserve(count: number): Uint8Array;
}

/** How a file format writes cells. */
export interface FieldFormat<Sink extends FieldSink> {
  newSink(): Sink;
  /** `decimals` is 0 unless the last of them is a zero. False if it wants the cell as text. */
  number(sink: Sink, value: number, decimals: number): boolean;
  text(sink: Sink, text: string): void;
  writesAsTheyAre(texts: PackedTexts): boolean;
}

/** The first texts of a dictionary as finished fields, each made once. */
interface PreparedTexts {
  readonly words: DataView;
  readonly starts: Int32Array;
}

/** Turns cells into the fields of a file, a stretch of one column at a time. */
export class CellPrinter<Sink extends FieldSink> {
  /** Keeps V8 from dropping the reads that fetch the fields into the cache. */
  fetched = 0;
  private readonly prepared = new Map<Dictionary, PreparedTexts>();

  constructor(
    private readonly format: FieldFormat<Sink>,
    private readonly tableRows: number,
  ) {}

  /** Appends the fields of `ends.length` data rows from `first` on, and notes where each ends. */
  print(sink: Sink, column: Column, first: number, ends: Int32Array): void {
    if (column.sparse) return this.print(sink, pickResults(column, rowRange(first, first + ends.length)), 0, ends);
    const { format } = this;
    const { numbers, numberEnd, decimals, codes, dictionary } = column;
    const { words, starts } = this.prepared.get(dictionary) ?? this.prepare(dictionary);
    if (starts.length > ends.length) this.prefetch(codes.subarray(first, first + ends.length), words, starts);
    for (let index = 0, row = first; index < ends.length; index++, row++) {
      const code = row < codes.length ? codes[row] : 0;
      if (code >= starts.length) format.text(sink, dictionary.text(code));
      else if (code > 0) sink.copy(words, starts[code - 1], starts[code]);
      else if (row < numberEnd && numbers[row] === numbers[row]) {
        const isWritten = format.number(sink, numbers[row], row < decimals.length ? decimals[row] : 0);
        if (!isWritten) format.text(sink, column.text(row));
      }
      ends[index] = sink.length;
    }
  }

  /** After a sort the texts lie scattered. A loop this short lets the processor wait for many of them at once. */
  private prefetch(codes: Int32Array, words: DataView, starts: Int32Array): void {
    let bytes = 0;
    for (let index = 0; index < codes.length; index++) {
      const code = codes[index];
      if (code > 0 && code < starts.length) bytes ^= words.getUint8(starts[code - 1]) ^ words.getUint8(starts[code]);
    }
    this.fetched = bytes;
  }

  private prepare(dictionary: Dictionary): PreparedTexts {
    const { packed, size } = dictionary;
    // A small part of a large table still shares its dictionary, most of which it does not use.
    const isReady = packed && size <= 64 * this.tableRows && this.format.writesAsTheyAre(packed);
    const { bytes, starts } = isReady ? packed : this.encode(dictionary, size <= 2 * this.tableRows ? size : 0);
    const prepared = { words: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), starts };
    this.prepared.set(dictionary, prepared);
    return prepared;
  }

  private encode(dictionary: Dictionary, count: number): PackedTexts {
    const fields = this.format.newSink();
    const starts = new Int32Array(count + 1);
    let code = 0;
    while (code < count && fields.length < MAX_PREPARED_BYTES) {
      this.format.text(fields, dictionary.text(++code));
      starts[code] = fields.length;
    }
    return { bytes: fields.reserve(0), starts: starts.subarray(0, code + 1) };
  }
}
