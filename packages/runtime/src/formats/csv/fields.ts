import { BLANK, FIRST_TEXT, type Column, type Dictionary, type PackedTexts } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
import { ByteSink } from "../byte-sink.js";

const NUMERAL = /^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?$/;
const FORMULA = /^(\s*[-+=@]|[\t\r])/;
const MAX_PREPARED_BYTES = 1 << 29;

export interface CsvLayout {
  /** Undefined for plain text, which has each cell on a line of its own and no quotes. */
  readonly separator: string | undefined;
  readonly decimalSeparator: string;
  readonly lineEnd: string;
  readonly endsLastLine: boolean;
  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  readonly guardsFormulas: boolean;
}

/** The first texts of a dictionary as finished fields, each made once. */
interface PreparedTexts {
  readonly words: DataView;
  readonly starts: Int32Array;
}

const wordsOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

/** It looks at four bytes at once, and so may also find the byte just past the texts. */
function containsByte({ bytes, starts }: PackedTexts, byte: number): boolean {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, (starts[starts.length - 1] + 3) >>> 2);
  const pattern = Math.imul(byte, 0x01010101);
  let found = 0;
  for (let at = 0; at < words.length; at++) found |= ((words[at] ^ pattern) - 0x01010101) & ~(words[at] ^ pattern);
  return (found & 0x80808080) !== 0;
}

/** Turns cells into CSV fields, a stretch of one column at a time. */
export class FieldWriter {
  readonly sink = new ByteSink();
  /** The first byte of each prepared field. Storing it is what fetches the field into the cache. */
  private firstBytes = new Uint8Array(0);
  private readonly needQuotes: string[];
  private readonly special = new Uint8Array(256);
  private readonly copiesNumbers: boolean;
  private readonly copiesTexts: boolean;
  private readonly prepared = new Map<Dictionary, PreparedTexts>();

  constructor(
    private readonly table: Table,
    private readonly layout: CsvLayout,
  ) {
    const { separator, decimalSeparator, guardsFormulas } = layout;
    // With one column, any of the usual separators would be detected as the file's on loading.
    const separators = table.columns.length > 1 ? [] : [",", ";", "\t"];
    this.needQuotes = separator === undefined ? [] : [separator, ...separators, '"', "\r", "\n"];
    for (const character of this.needQuotes) this.special[character.charCodeAt(0)] = 1;
    this.copiesTexts = decimalSeparator === "." && !guardsFormulas && (separator ?? "") < "\x80";
    this.copiesNumbers =
      /^[ -~]$/.test(decimalSeparator) &&
      ![...`-0123456789${decimalSeparator}`].some((c) => this.needQuotes.includes(c));
  }

  writeHeader(text: string): void {
    this.writeText(this.sink, text, true);
  }

  /** Appends the fields of `ends.length` rows from `first` on, and notes where each ends. */
  writeCells(column: Column, first: number, ends: Int32Array): void {
    const { sink, copiesNumbers } = this;
    const { codes, numbers, dictionary } = column;
    const { words, starts } = this.prepared.get(dictionary) ?? this.prepare(dictionary);
    const point = this.layout.decimalSeparator.charCodeAt(0);
    const count = Math.max(0, Math.min(ends.length, codes.length - first));
    if (starts.length > ends.length) this.prefetch(codes.subarray(first, first + count), words, starts);
    for (let index = 0; index < count; index++) {
      const code = codes[first + index];
      const text = code - FIRST_TEXT;
      if (text >= 0 && text < starts.length - 1) sink.copy(words, starts[text], starts[text + 1]);
      else if (text < 0 && code !== BLANK && copiesNumbers) sink.number(numbers[first + index], code, point);
      else if (code !== BLANK) this.writeText(sink, column.text(first + index), false);
      ends[index] = sink.length;
    }
    ends.fill(sink.length, count);
  }

  /** After a sort the texts lie scattered. A loop this short lets the processor wait for many of them at once. */
  private prefetch(codes: Uint32Array, words: DataView, starts: Int32Array): void {
    if (this.firstBytes.length < codes.length) this.firstBytes = new Uint8Array(codes.length);
    const { firstBytes } = this;
    for (let index = 0; index < codes.length; index++) {
      const text = codes[index] - FIRST_TEXT;
      if (text >= 0 && text < starts.length) firstBytes[index] = words.getUint8(starts[text]);
    }
  }

  private prepare(dictionary: Dictionary): PreparedTexts {
    // A small part of a large table still shares its dictionary, most of which it does not use.
    const isWorthwhile = dictionary.size <= 2 * this.table.length;
    const packed = this.copiesTexts ? dictionary.packed : undefined;
    const isReady =
      packed &&
      dictionary.size <= 64 * this.table.length &&
      !this.needQuotes.some((character) => containsByte(packed, character.charCodeAt(0)));
    const { bytes, starts } = isReady ? packed : this.encode(dictionary, isWorthwhile ? dictionary.size : 0);
    const prepared = { words: wordsOf(bytes), starts };
    this.prepared.set(dictionary, prepared);
    return prepared;
  }

  private encode(dictionary: Dictionary, count: number): PackedTexts {
    const fields = new ByteSink();
    const starts = new Int32Array(count + 1);
    let index = 0;
    for (; index < count && fields.length < MAX_PREPARED_BYTES; starts[++index] = fields.length) {
      this.writeText(fields, dictionary.text(FIRST_TEXT + index), false);
    }
    return { bytes: fields.reserve(0), starts: starts.subarray(0, index + 1) };
  }

  private writeText(sink: ByteSink, text: string, isHeader: boolean): void {
    if (this.copiesTexts && !isHeader && sink.text(text, this.special)) return;
    if (NUMERAL.test(text)) text = text.replace(".", () => this.layout.decimalSeparator);
    else if (this.layout.guardsFormulas && FORMULA.test(text)) text = `'${text}`;
    const isDeclaration = isHeader && this.layout.separator !== undefined && /^sep=/i.test(text);
    const isQuoted = isDeclaration || this.needQuotes.some((character) => text.includes(character));
    sink.text(isQuoted ? `"${text.replaceAll('"', '""')}"` : text);
  }
}
