import type { Progress } from "../../console/progress.js";
import { BLANK, FIRST_TEXT } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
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

/** A column's texts as finished fields, each made once. Text n ends where text n + 1 starts. */
interface EncodedTexts {
  readonly fields: ByteSink;
  readonly starts: Int32Array;
}

class CsvWriter {
  readonly sink = new ByteSink();
  private readonly needQuotes: string[];
  private readonly special = new Uint8Array(128);
  private readonly copiesNumbers: boolean;
  private readonly copiesTexts: boolean;
  private readonly encoded: (EncodedTexts | undefined)[];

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
    this.encoded = table.columns.map(({ dictionary: { texts } }) =>
      texts.length * 2 < table.length ? this.encode(texts) : undefined,
    );
  }

  writeRow(row: number): void {
    const { sink, layout } = this;
    const { columns } = this.table;
    const width = this.table.width(row);
    const separator = layout.separator ?? layout.lineEnd;
    const separatorByte = separator.length === 1 && separator.charCodeAt(0) < 0x80 ? separator.charCodeAt(0) : 0;
    const point = layout.decimalSeparator.charCodeAt(0);
    for (let index = 0; index < width; index++) {
      if (index > 0 && separatorByte > 0) sink.byte(separatorByte);
      else if (index > 0) sink.text(separator);
      const column = columns[index];
      const code = column.code(row);
      if (code === BLANK) {
        // An empty line would be no cell at all.
        if (width === 1 && layout.separator) sink.text('""');
      } else if (code < FIRST_TEXT && this.copiesNumbers) sink.number(column.numbers[row], code, point);
      else {
        const encoded = code >= FIRST_TEXT && row > 0 ? this.encoded[index] : undefined;
        if (encoded)
          sink.copy(encoded.fields, encoded.starts[code - FIRST_TEXT], encoded.starts[code - FIRST_TEXT + 1]);
        else this.writeText(sink, column.text(row), row === 0);
      }
    }
  }

  private encode(texts: readonly string[]): EncodedTexts {
    const fields = new ByteSink();
    const starts = new Int32Array(texts.length + 1);
    texts.forEach((text, index) => {
      this.writeText(fields, text, false);
      starts[index + 1] = fields.length;
    });
    return { fields, starts };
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

export function* csvChunks(table: Table, layout: CsvLayout, progress: Progress): Iterable<Uint8Array> {
  const writer = new CsvWriter(table, layout);
  const { sink } = writer;
  for (let row = 0; row < table.length; row++) {
    writer.writeRow(row);
    if (layout.endsLastLine || row < table.length - 1) sink.text(layout.lineEnd);
    if (!sink.isFull) continue;
    yield sink.take();
    progress.update(row);
  }
  progress.done();
  yield sink.take();
}
