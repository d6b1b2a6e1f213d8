import type { Progress } from "../../host/console/progress.js";
import { CellPrinter } from "../../tables/kernels/print.js";
import type { Table } from "../../tables/storage/table.js";
import { ByteSink } from "../byte-sink.js";
import { type CsvLayout, CsvFields } from "./fields.js";

/** A block of rows is meant to fit the processor's cache. */
const BLOCK_BYTES = 1 << 17;
const BLOCK_CELLS = 1 << 16;

/** Up to four bytes, to be written as one word. */
interface Mark {
  readonly word: number;
  readonly length: number;
}

function markOf(text: string): Mark {
  const bytes = new Uint8Array(4);
  const { written } = new TextEncoder().encodeInto(text, bytes);
  return { word: new DataView(bytes.buffer).getInt32(0, true), length: written };
}

/** Makes the fields of a block of rows column by column, as they are stored, and then deals them out into lines. */
class CsvWriter {
  readonly lines = new ByteSink();
  private readonly fields = new ByteSink();
  private readonly format: CsvFields;
  private readonly printer: CellPrinter<ByteSink>;
  private evenWidths: Int32Array = new Int32Array(0);
  /** The field in column c of the block's row r lies between entry c * rows + r and the next. */
  private bounds = new Int32Array(1);
  private readonly separator: Mark;
  private readonly lineEnd: Mark;
  /** For a row of one blank cell, since an empty line would be no cell at all. */
  private readonly blankLine: Mark;

  constructor(
    private readonly table: Table,
    layout: CsvLayout,
  ) {
    this.format = new CsvFields(table, layout);
    this.printer = new CellPrinter(this.format, table.length);
    this.separator = markOf(layout.separator ?? layout.lineEnd);
    this.lineEnd = markOf(layout.lineEnd);
    this.blankLine = markOf(layout.separator ? '""' : "");
  }

  /** The header row must be a block of its own. */
  writeBlock(first: number, rows: number): void {
    const { table, fields } = this;
    const { shape } = table;
    if (typeof shape === "number" && this.evenWidths.length !== rows)
      this.evenWidths = new Int32Array(rows).fill(shape);
    const widths = typeof shape === "number" ? this.evenWidths : shape.subarray(first, first + rows);
    let width = 0;
    for (let row = 0; row < rows; row++) if (widths[row] > width) width = widths[row];
    if (this.bounds.length <= width * rows) this.bounds = new Int32Array(width * rows + 1);
    fields.length = 0;
    for (let index = 0; index < width; index++) {
      const column = table.columns[index];
      const ends = this.bounds.subarray(1 + index * rows, 1 + (index + 1) * rows);
      if (first > 0) this.printer.print(fields, column, first, ends);
      else {
        this.format.text(fields, column.header, true);
        ends[0] = fields.length;
      }
    }
    this.lines.reserve(fields.length + 4 * (width + 1) * rows);
    this.deal(widths, fields.words);
  }

  private deal(widths: Int32Array, fields: DataView): void {
    const { bounds, lines, lineEnd, blankLine } = this;
    const { word: separator, length: separatorLength } = this.separator;
    const { words } = lines;
    const rows = widths.length;
    let at = lines.length;
    for (let row = 0; row < rows; row++) {
      const width = widths[row];
      for (let field = row, last = row + width * rows; field < last; field += rows) {
        const end = bounds[field + 1];
        let from = bounds[field];
        const after = at + end - from;
        for (; from < end; from += 4, at += 4) words.setInt32(at, fields.getInt32(from, true), true);
        words.setInt32(after, separator, true);
        at = after + separatorLength;
      }
      if (width > 0) at -= separatorLength;
      if (width === 1 && bounds[row] === bounds[row + 1]) {
        words.setInt32(at, blankLine.word, true);
        at += blankLine.length;
      }
      words.setInt32(at, lineEnd.word, true);
      at += lineEnd.length;
    }
    lines.length = at;
  }
}

export function* csvChunks(table: Table, layout: CsvLayout, progress: Progress): Iterable<Uint8Array> {
  const writer = new CsvWriter(table, layout);
  const { lines } = writer;
  const mostRows = Math.ceil(BLOCK_CELLS / Math.max(1, table.columns.length));
  for (let row = 0, rows = 1; row < table.length;) {
    if (lines.isFull) yield lines.take();
    const before = lines.length;
    writer.writeBlock(row, rows);
    progress.update((row += rows));
    const fitting = Math.ceil((rows * BLOCK_BYTES) / (lines.length - before));
    rows = Math.min(2 * rows, fitting, mostRows, table.length - row);
  }
  if (table.length > 0 && !layout.endsLastLine) lines.length -= layout.lineEnd.length;
  progress.done();
  yield lines.take();
}
