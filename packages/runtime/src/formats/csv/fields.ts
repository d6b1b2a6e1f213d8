import type { FieldFormat } from "../../tables/kernels/print.js";
import type { PackedTexts } from "../../tables/storage/packed-texts.js";
import type { Table } from "../../tables/storage/table.js";
import { ByteSink } from "../byte-sink.js";

const NUMERAL = /^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?$/;
const FORMULA = /^(\s*[-+=@]|[\t\r])/;

export interface CsvLayout {
  /** Undefined for plain text, which has each cell on a line of its own and no quotes. */
  readonly separator: string | undefined;
  readonly decimalSeparator: string;
  readonly lineEnd: string;
  readonly endsLastLine: boolean;
  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  readonly guardsFormulas: boolean;
}

/** It looks at four bytes at once, and so may also find the byte just past the texts. */
function containsByte({ bytes, starts }: PackedTexts, byte: number): boolean {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, (starts[starts.length - 1] + 3) >>> 2);
  const pattern = Math.imul(byte, 0x01010101);
  let found = 0;
  for (let at = 0; at < words.length; at++) found |= ((words[at] ^ pattern) - 0x01010101) & ~(words[at] ^ pattern);
  return (found & 0x80808080) !== 0;
}

/** Cells as CSV fields. */
export class CsvFields implements FieldFormat<ByteSink> {
  private readonly needQuotes: string[];
  private readonly special = new Uint8Array(256);
  private readonly copiesNumbers: boolean;
  private readonly copiesTexts: boolean;
  private readonly point: number;

  constructor(
    table: Table,
    private readonly layout: CsvLayout,
  ) {
    const { separator, decimalSeparator, guardsFormulas } = layout;
    // With one column, any of the usual separators would be detected as the file's on loading.
    const separators = table.columns.length > 1 ? [] : [",", ";", "\t"];
    this.needQuotes = separator === undefined ? [] : [separator, ...separators, '"', "\r", "\n"];
    for (const character of this.needQuotes) this.special[character.charCodeAt(0)] = 1;
    this.point = decimalSeparator.charCodeAt(0);
    this.copiesTexts = decimalSeparator === "." && !guardsFormulas && (separator ?? "") < "\x80";
    this.copiesNumbers =
      /^[ -~]$/.test(decimalSeparator) &&
      ![...`-0123456789${decimalSeparator}`].some((c) => this.needQuotes.includes(c));
  }

  newSink(): ByteSink {
    return new ByteSink();
  }

  writesAsTheyAre(texts: PackedTexts): boolean {
    return this.copiesTexts && !this.needQuotes.some((character) => containsByte(texts, character.charCodeAt(0)));
  }

  number(sink: ByteSink, value: number, decimals: number): boolean {
    if (this.copiesNumbers) sink.number(value, decimals, this.point);
    return this.copiesNumbers;
  }

  text(sink: ByteSink, text: string, isHeader = false): void {
    if (this.copiesTexts && !isHeader && sink.text(text, this.special)) return;
    if (NUMERAL.test(text)) text = text.replace(".", () => this.layout.decimalSeparator);
    else if (this.layout.guardsFormulas && FORMULA.test(text)) text = `'${text}`;
    const isDeclaration = isHeader && this.layout.separator !== undefined && /^sep=/i.test(text);
    const isQuoted = isDeclaration || this.needQuotes.some((character) => text.includes(character));
    sink.text(isQuoted ? `"${text.replaceAll('"', '""')}"` : text);
  }
}
